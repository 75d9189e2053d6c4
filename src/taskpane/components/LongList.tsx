import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useVirtualizer } from "@tanstack/react-virtual";
import {
  useEffect,
  useId,
  useRef,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from "react";
import type { Engine } from "../engine/engine";
import { useAnswer } from "./hooks";

const ROW_HEIGHT = 44;
const PAGE = 50;
const STEP_BY_KEY: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

const useStyles = makeStyles({
  list: {
    overflowY: "auto",
    position: "relative",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground1,
  },
  entry: {
    position: "absolute",
    boxSizing: "border-box",
    width: "100%",
    minHeight: `${ROW_HEIGHT}px`,
    padding: "5px 8px",
    cursor: "pointer",
    fontSize: tokens.fontSizeBase200,
    lineHeight: "17px",
    "& > *": { display: "block" },
    ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover },
  },
  current: {
    backgroundColor: tokens.colorBrandBackground2,
    ":hover": { backgroundColor: tokens.colorBrandBackground2 },
    borderLeft: `3px solid ${tokens.colorBrandStroke1}`,
    paddingLeft: "5px",
  },
});

interface LongListProps<Entry> {
  readonly label: string;
  readonly count: number;
  readonly visibleRows: number;
  readonly current: number | undefined;
  /** The chosen entry has left the list, and `current` is where it was. */
  readonly isCurrentGone?: boolean;
  readonly fetch: (engine: Engine, first: number, count: number) => Promise<Entry[]>;
  /** Usually two lines. */
  readonly show: (entry: Entry) => ReactNode;
  readonly onChoose: (index: number) => void;
}

/** A list of any length: only the entries in sight are fetched from the engine and drawn. */
export function LongList<Entry>({
  label,
  count,
  visibleRows,
  current,
  isCurrentGone,
  fetch,
  show,
  onChoose,
}: LongListProps<Entry>): ReactElement {
  const styles = useStyles();
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 3,
  });
  const items = virtualizer.getVirtualItems();
  const first = Math.floor((items[0]?.index ?? 0) / PAGE) * PAGE;
  const page = useAnswer(
    async (engine) => ({ first, entries: await fetch(engine, first, 2 * PAGE) }),
    [first],
  );
  useEffect(() => {
    if (current !== undefined && current < count) virtualizer.scrollToIndex(current);
  }, [current, count, virtualizer]);

  const move = (event: KeyboardEvent): void => {
    const step = event.key === "Enter" ? 0 : STEP_BY_KEY[event.key];
    if (step === undefined) return;
    event.preventDefault();
    // The next entry has moved up into the place of one that is gone.
    const from = (current ?? -1) - (isCurrentGone && step > 0 ? 1 : 0);
    onChoose(Math.max(0, Math.min(count - 1, from + step)));
  };
  return (
    <div
      ref={scroller}
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={
        items.some(({ index }) => index === current) ? `${id}-${current}` : undefined
      }
      className={styles.list}
      style={{ height: Math.min(virtualizer.getTotalSize(), visibleRows * ROW_HEIGHT) }}
      onKeyDown={move}
    >
      <div style={{ height: virtualizer.getTotalSize() }}>
        {items.map(({ index, start }) => {
          const entry = page?.entries[index - page.first];
          return (
            <div
              key={index}
              id={`${id}-${index}`}
              ref={virtualizer.measureElement}
              data-index={index}
              role="option"
              aria-selected={index === current && !isCurrentGone}
              aria-posinset={index + 1}
              aria-setsize={count}
              className={mergeClasses(
                styles.entry,
                index === current && !isCurrentGone && styles.current,
              )}
              style={{ top: start }}
              onClick={() => onChoose(index)}
            >
              {entry ? show(entry) : "…"}
            </div>
          );
        })}
      </div>
    </div>
  );
}
