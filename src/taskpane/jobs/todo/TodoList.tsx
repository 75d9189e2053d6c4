import { Body1, Button, Caption1, makeStyles, tokens } from "@fluentui/react-components";
import { CheckmarkCircle24Filled } from "@fluentui/react-icons";
import { useEffect, type ReactElement } from "react";
import { aboutKind, type BlockedFile, type Urgency } from "../../../core/todo";
import { listed, number } from "../../../core/words";
import { useActions, usePaneState } from "../../components/hooks";
import { Action, Hint, Row, Section } from "../../components/parts";
import type { TodoEntry } from "./engine";

const useStyles = makeStyles({
  list: { listStyleType: "none", margin: 0, padding: 0 },
  item: { borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  entry: {
    width: "100%",
    justifyContent: "space-between",
    alignItems: "start",
    gap: "8px",
    padding: "8px 4px",
    textAlign: "left",
    color: tokens.colorNeutralForeground1,
  },
  about: { color: tokens.colorNeutralForeground3, fontWeight: tokens.fontWeightRegular },
  late: { color: tokens.colorStatusDangerForeground2 },
  count: { flexShrink: 0 },
  done: { color: tokens.colorStatusSuccessForeground1, flexShrink: 0 },
});

const FILES: Record<BlockedFile, string> = {
  cms: "the file for CMS",
  dump: "the yearly dump",
  batch: "the M files",
};

export function whatItHoldsUp({ blocks }: Pick<TodoEntry, "blocks">): string {
  const files = blocks.map((file) => FILES[file]);
  return files.length > 0 ? `Holds up ${listed(files, "and")}.` : "";
}

/** The first screen of a workbook in use. */
export function TodoList(): ReactElement | null {
  const styles = useStyles();
  const actions = useActions("todo");
  const todo = usePaneState((state) => state.todo);
  const isKnown = usePaneState(({ todo, isStale }) => todo?.isCurrent === true && !isStale);
  const mayBeOutdated = usePaneState(({ task }) => !isKnown && !task && actions.isLarge);
  const isRead = todo !== undefined;
  useEffect(() => {
    if (isRead) void actions.refresh();
  }, [actions, isRead]);
  if (!todo) return null;
  const of = (test: (urgency: Urgency) => boolean): TodoEntry[] =>
    todo.entries.filter(({ urgency }) => test(urgency));
  const [now, later] = [of((each) => each !== "later"), of((each) => each === "later")];
  return (
    <>
      <Section title="To do">
        {mayBeOutdated && (
          <Row spread>
            <Hint>The workbook has changed, so there may be more.</Hint>
            <Action size="small" style={{ flexShrink: 0 }} onClick={() => actions.refresh()}>
              Look again
            </Action>
          </Row>
        )}
        <Entries label="To do" entries={now} />
        {isKnown && todo.entries.length === 0 && (
          <Row>
            <CheckmarkCircle24Filled className={styles.done} aria-hidden />
            <Body1>Nothing is left to do.</Body1>
          </Row>
        )}
        {isKnown && now.length === 0 && later.length > 0 && (
          <Body1>Nothing holds up your next file.</Body1>
        )}
      </Section>
      {later.length > 0 && (
        <Section title="When you can">
          <Entries label="When you can" entries={later} />
        </Section>
      )}
    </>
  );
}

function Entries({ label, entries }: { label: string; entries: TodoEntry[] }): ReactElement | null {
  const styles = useStyles();
  const actions = useActions("todo");
  if (entries.length === 0) return null;
  return (
    <ul className={styles.list} aria-label={label}>
      {entries.map((entry) => (
        <li key={entry.key} className={styles.item}>
          <Button appearance="subtle" className={styles.entry} onClick={() => actions.open(entry)}>
            <span>
              <span className={entry.urgency === "late" ? styles.late : undefined}>
                {aboutKind(entry.kind).title}
              </span>{" "}
              <Caption1 block className={styles.about}>
                {entry.items === 1 && `${entry.message} `}
                {whatItHoldsUp(entry)}
              </Caption1>
            </span>{" "}
            <span className={styles.count}>{number(entry.count)}</span>
          </Button>
        </li>
      ))}
    </ul>
  );
}
