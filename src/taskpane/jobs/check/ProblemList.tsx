import { Button, Caption1, makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { GroupSummary, ListedProblem } from "./engine";
import { number } from "../../../core/words";
import { useActions, usePaneState } from "../../components/hooks";
import { LongList } from "../../components/LongList";
import { Action, Row, SeverityIcon, Stack } from "../../components/parts";

const AT_FIRST = 20;

const useStyles = makeStyles({
  list: { listStyleType: "none", margin: 0, padding: 0 },
  group: { padding: "2px 0", borderTop: `1px solid ${tokens.colorNeutralStroke3}` },
  toggle: {
    flexGrow: 1,
    justifyContent: "start",
    gap: "6px",
    minWidth: 0,
    padding: "5px 4px",
    textAlign: "left",
    fontWeight: tokens.fontWeightRegular,
  },
  words: { minWidth: 0 },
  message: { color: tokens.colorNeutralForeground3 },
  count: { marginLeft: "auto", flexShrink: 0, fontWeight: tokens.fontWeightSemibold },
  fix: { flexShrink: 0, minWidth: "44px" },
});

/** Problems by rule and field. A group opens into its cells. */
export function ProblemList(): ReactElement {
  const styles = useStyles();
  const bulk = useActions("bulk");
  const groups = usePaneState(({ overview }) => overview?.groups) ?? [];
  const [openKey, setOpenKey] = useState<string>();
  const [shown, setShown] = useState(AT_FIRST);
  return (
    <>
      <ul className={styles.list} aria-label="Problems">
        {groups.slice(0, shown).map((group) => {
          const { key, severity, code, title, count, hasFix, message } = group;
          return (
            <li key={key} className={styles.group}>
              <Row spread>
                <Button
                  appearance="subtle"
                  className={styles.toggle}
                  aria-expanded={key === openKey}
                  onClick={() => setOpenKey(key === openKey ? undefined : key)}
                >
                  <SeverityIcon severity={severity} />
                  <span className={styles.words}>
                    {title} <Caption1>{code}</Caption1>{" "}
                    <Caption1
                      block
                      truncate={key !== openKey}
                      wrap={key === openKey}
                      className={styles.message}
                    >
                      {message}
                    </Caption1>
                  </span>{" "}
                  <span className={styles.count}>{number(count)}</span>
                </Button>
                {hasFix && (
                  <Action
                    size="small"
                    className={styles.fix}
                    aria-label={`Fix ${title} ${code}`}
                    onClick={() => bulk.fixGroup(key)}
                  >
                    Fix
                  </Action>
                )}
              </Row>
              {key === openKey && <Cells group={group} />}
            </li>
          );
        })}
      </ul>
      {groups.length > shown && (
        <Button onClick={() => setShown(shown + AT_FIRST)}>
          Show more ({groups.length - shown} groups left)
        </Button>
      )}
    </>
  );
}

function Cells({ group: { key, title, count, message } }: { group: GroupSummary }): ReactElement {
  const check = useActions("check");
  const [current, setCurrent] = useState<{ index: number; message: string }>();
  return (
    <Stack>
      {current && current.message !== message && <Caption1>{current.message}</Caption1>}
      <LongList<ListedProblem>
        label={`Cells: ${title}`}
        count={count}
        visibleRows={5}
        current={current && Math.min(current.index, count - 1)}
        fetch={({ check }, first, size) => check.problemsIn(key, first, size)}
        show={(problem) => (
          <>
            <b>{problem.where}</b>
            <span>{problem.person || problem.message}</span>
          </>
        )}
        onChoose={(index) => {
          setCurrent({ index, message: current?.message ?? message });
          void check.goToProblem(key, index).then((problem) => {
            if (problem)
              setCurrent((now) =>
                now?.index === index ? { index, message: problem.message } : now,
              );
          });
        }}
      />
    </Stack>
  );
}
