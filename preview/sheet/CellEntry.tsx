import {
  useEffect,
  useRef,
  type ClipboardEvent,
  type KeyboardEvent,
  type ReactElement,
} from "react";
import {
  changeSelection,
  copy,
  correctCell,
  editDraft,
  finishDraft,
  jump,
  KEYBOARD_ID,
  move,
  openCellMenu,
  paste,
} from "./commands";
import { act, useSheet } from "./store";

type Command = () => void;

const PAGE_ROWS = 25;
const STEPS: Readonly<Record<string, readonly [down: number, right: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE_ROWS, 0],
  PageDown: [PAGE_ROWS, 0],
};

function finishAndMove(down: number, right: number): Command {
  return () => {
    finishDraft(true);
    move(down, right);
  };
}

function commandFor({
  key,
  shiftKey,
  altKey,
  ctrlKey,
  metaKey,
}: KeyboardEvent): Command | undefined {
  const { draft } = useSheet.getState();
  const step = STEPS[key];
  if (key === "Enter") return finishAndMove(shiftKey ? -1 : 1, 0);
  if (key === "Tab") return finishAndMove(0, shiftKey ? -1 : 1);
  if (draft) {
    if (key === "Escape") return () => finishDraft(false);
    return step && !draft.isCorrection ? finishAndMove(...step) : undefined;
  }
  if (altKey && key === "ArrowDown") {
    return () => document.querySelector<HTMLElement>(".cell.active .arrow")?.click();
  }
  if (ctrlKey || metaKey) {
    if (step) return () => jump(...step, shiftKey);
    return {
      c: copy,
      z: () => act({ type: "undo" }),
      y: () => act({ type: "redo" }),
      d: () => changeSelection("fillDown"),
      Home: () => jump(-1, -1, shiftKey),
      End: () => jump(1, 1, shiftKey),
    }[key];
  }
  if (step) return () => move(...step, shiftKey);
  return {
    F2: correctCell,
    ContextMenu: () => openCellMenu(document.querySelector(".cell.active")),
    // Tab moves between cells, so the keyboard needs another way out.
    F6: () => document.querySelector("iframe")?.focus(),
    Home: () => jump(0, -1, shiftKey),
    Delete: () => changeSelection("clear"),
    Backspace: () => editDraft("", false),
  }[key];
}

function onKeyDown(event: KeyboardEvent): void {
  const command = event.nativeEvent.isComposing ? undefined : commandFor(event);
  if (!command) return;
  event.preventDefault();
  command();
}

function onPaste(event: ClipboardEvent): void {
  if (useSheet.getState().draft) return;
  event.preventDefault();
  paste(event.clipboardData.getData("text/plain"));
}

function layOverActiveCell(entry: HTMLElement): void {
  const grid = entry.parentElement;
  const cell = grid?.querySelector(".cell.active")?.getBoundingClientRect();
  if (!grid || !cell) return;
  const { left, top } = grid.getBoundingClientRect();
  entry.style.translate = `${cell.left - left}px ${cell.top - top}px`;
  entry.style.minWidth = `${cell.width}px`;
}

/** Holds the keyboard for the whole grid, unseen until something is typed, so no key is lost. */
export function CellEntry(): ReactElement {
  const entry = useRef<HTMLTextAreaElement>(null);
  const draft = useSheet((state) => state.draft);
  const isEditing = draft !== undefined;

  useEffect(() => {
    if (!isEditing) return;
    let frame = requestAnimationFrame(function follow() {
      if (entry.current) layOverActiveCell(entry.current);
      frame = requestAnimationFrame(follow);
    });
    return () => cancelAnimationFrame(frame);
  }, [isEditing]);

  return (
    <textarea
      id={KEYBOARD_ID}
      ref={entry}
      className={isEditing ? "entry editing" : "entry"}
      aria-label="Active cell. F6 goes to the pane."
      rows={1}
      spellCheck={false}
      value={draft?.text ?? ""}
      onChange={(event) => editDraft(event.target.value, false)}
      onKeyDown={onKeyDown}
      onPaste={onPaste}
    />
  );
}
