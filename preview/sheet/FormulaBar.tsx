import { useState, type KeyboardEvent, type ReactElement } from "react";
import { columnLetters } from "../excel/areas";
import { editDraft, finishDraft, focusCells, goToAddress, move } from "./commands";
import { attempt, keyOf, useSheet } from "./store";

function NameBox(): ReactElement {
  const active = useSheet((state) => state.active);
  const [typed, setTyped] = useState<string>();

  function go(event: KeyboardEvent): void {
    if (event.key !== "Enter" && event.key !== "Escape") return;
    event.preventDefault();
    finishDraft(true);
    if (event.key === "Enter" && typed) void attempt(() => goToAddress(typed));
    focusCells();
  }

  return (
    <input
      aria-label="Name box"
      value={typed ?? `${columnLetters(active.column)}${active.row + 1}`}
      onFocus={(event) => event.target.select()}
      onChange={(event) => setTyped(event.target.value)}
      onBlur={() => setTyped(undefined)}
      onKeyDown={go}
    />
  );
}

function finishOnKey(event: KeyboardEvent): void {
  if (event.key !== "Enter" && event.key !== "Escape") return;
  event.preventDefault();
  finishDraft(event.key === "Enter");
  if (event.key === "Enter") move(1, 0);
  focusCells();
}

export function FormulaBar(): ReactElement {
  const text = useSheet(
    (state) => state.draft?.text ?? state.cells.get(keyOf(state.active))?.entry,
  );
  return (
    <div className="formula-bar">
      <NameBox />
      <i aria-hidden>fx</i>
      <div>
        <textarea
          aria-label="Formula bar"
          rows={1}
          spellCheck={false}
          value={text ?? ""}
          onChange={(event) => editDraft(event.target.value, true)}
          onKeyDown={finishOnKey}
        />
      </div>
    </div>
  );
}
