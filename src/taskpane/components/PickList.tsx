import { Checkbox, makeStyles, tokens } from "@fluentui/react-components";
import { useState, type DependencyList, type ReactElement, type ReactNode } from "react";
import type { Engine } from "../engine/engine";
import { useAnswer } from "./hooks";
import { Pager } from "./parts";

const PAGE = 25;

const useStyles = makeStyles({
  list: { listStyleType: "none", margin: 0, padding: 0 },
  row: {
    display: "flex",
    alignItems: "start",
    padding: "6px 0",
    borderTop: `1px solid ${tokens.colorNeutralStroke3}`,
    fontSize: tokens.fontSizeBase200,
    lineHeight: "17px",
  },
  box: { margin: "-7px 0 0 -8px", flexShrink: 0 },
  words: { flexGrow: 1, minWidth: 0 },
});

interface Picking<Line> {
  readonly total: number;
  readonly lines: readonly Line[];
  readonly page: number;
  readonly setPage: (page: number) => void;
  readonly picked: ReadonlySet<string>;
  readonly setPicked: (keys: ReadonlySet<string>) => void;
}

/** One page of a long list, and the keys of the lines that the user has checked on any page. */
export function usePicking<Line>(
  fetch: (
    engine: Engine,
    first: number,
    count: number,
  ) => Promise<{ total: number; rows: readonly Line[] }>,
  inputs: DependencyList,
): Picking<Line> | undefined {
  const filter = JSON.stringify(inputs);
  const [chosen, setChosen] = useState({
    filter,
    page: 0,
    picked: new Set<string>() as ReadonlySet<string>,
  });
  const { page, picked } = chosen.filter === filter ? chosen : { page: 0, picked: NONE };
  const answer = useAnswer(
    async (engine) => {
      const { total } = await fetch(engine, 0, 0);
      const shown = Math.max(0, Math.min(page, Math.ceil(total / PAGE) - 1));
      return { ...(await fetch(engine, shown * PAGE, PAGE)), shown };
    },
    [filter, page],
  );
  return (
    answer && {
      total: answer.total,
      lines: answer.rows,
      page: answer.shown,
      setPage: (next) => setChosen({ filter, page: next, picked }),
      picked,
      setPicked: (keys) => setChosen({ filter, page, picked: keys }),
    }
  );
}

const NONE: ReadonlySet<string> = new Set();

interface PickListProps<Line> {
  readonly label: string;
  readonly picking: Picking<Line>;
  /** What the line's check box is called. A line without a name cannot be checked. */
  readonly nameOf: (line: Line) => string | undefined;
  readonly show: (line: Line) => ReactNode;
}

export function PickList<Line extends { key: string }>({
  label,
  picking: { total, lines, page, setPage, picked, setPicked },
  nameOf,
  show,
}: PickListProps<Line>): ReactElement {
  const styles = useStyles();
  const toggle = (key: string): void =>
    setPicked(
      new Set(picked.has(key) ? [...picked].filter((each) => each !== key) : [...picked, key]),
    );
  return (
    <>
      <ul className={styles.list} aria-label={label}>
        {lines.map((line, i) => (
          <li key={`${i} ${line.key}`} className={styles.row}>
            {nameOf(line) !== undefined && (
              <Checkbox
                className={styles.box}
                aria-label={nameOf(line)}
                checked={picked.has(line.key)}
                onChange={() => toggle(line.key)}
              />
            )}
            <div className={styles.words}>{show(line)}</div>
          </li>
        ))}
      </ul>
      <Pager page={page} pages={Math.ceil(total / PAGE)} onChange={setPage} />
    </>
  );
}
