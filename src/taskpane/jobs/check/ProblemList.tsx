import { Button, Caption1, makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { ListedProblem } from "./engine";
import type { GroupSummary } from "./overview";
import { number } from "../../../core/words";
import { useActions, useAnswer, usePaneState } from "../../components/hooks";
import { LongList } from "../../components/LongList";
import { Action, Row, SeverityIcon } from "../../components/parts";

const AT_FIRST = 20;

const useStyles = makeStyles({
  list: { listStyleType: "none", margin: 0, padding: 0 },
  group: { padding: "2px 0", borderTop: `1px solid ${tokens.colorNeutralStroke3}` },
  toggle: {
    flexGrow: 1,
    justifyContent: "start",
    alignItems: "start",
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
                    <Caption1 block className={styles.message}>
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
  const [chosen, setChosen] = useState<{ index: number; problem?: ListedProblem }>();
  // Correcting the chosen cell takes it off the list.
  const isGone = useAnswer(
    async (engine) => {
      if (!chosen?.problem) return undefined;
      const [there] = await engine.check.problemsIn(key, chosen.index, 1);
      return there?.spot?.id === chosen.problem.spot?.id ? undefined : chosen;
    },
    [chosen],
  );
  const choose = async (index: number): Promise<void> => {
    setChosen({ index });
    const problem = await check.goToProblem(key, index);
    setChosen((now) => (now?.index === index ? { index, problem } : now));
  };
  return (
    <LongList<ListedProblem>
      label={`Cells: ${title}`}
      count={count}
      visibleRows={5}
      current={chosen?.index}
      isCurrentGone={isGone !== undefined && isGone === chosen}
      fetch={(engine, first, size) => engine.check.problemsIn(key, first, size)}
      show={(problem) => (
        <>
          <b>{problem.where}</b>
          {problem.person && <span>{problem.person}</span>}
          {problem.message !== message && <span>{problem.message}</span>}
        </>
      )}
      onChoose={(index) => void choose(index)}
    />
  );
}
