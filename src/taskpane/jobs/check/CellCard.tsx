import { Caption1, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useActions, usePaneState } from "../../components/hooks";
import { Action, Hint } from "../../components/parts";
import { ProblemLine } from "../../components/ProblemLine";

const useStyles = makeStyles({
  // It stays in sight at the foot of the screen, however long the list above it is.
  card: {
    position: "sticky",
    bottom: "-14px",
    display: "flex",
    flexDirection: "column",
    alignItems: "start",
    gap: "4px",
    margin: "auto -12px -14px",
    padding: "8px 12px",
    maxHeight: "32vh",
    overflowY: "auto",
    borderTop: `2px solid ${tokens.colorNeutralStroke1}`,
    backgroundColor: tokens.colorNeutralBackground2,
    "& > *": { flexShrink: 0 },
  },
});

export function CellCard(): ReactElement | null {
  const styles = useStyles();
  const bulk = useActions("bulk");
  const cell = usePaneState((state) => state.cell);
  if (!cell) return null;
  const { field, person, problems, fix } = cell;
  return (
    <div role="group" aria-label="Selected cell" tabIndex={0} className={styles.card}>
      <span>
        <b>{field?.name ?? "This row"}</b> {person && <Caption1>{person}</Caption1>}
      </span>
      {problems.map((problem, i) => (
        <ProblemLine key={i} problem={problem} heading={field ? undefined : problem.heading} />
      ))}
      {fix && (
        <Action size="small" onClick={() => bulk.fixCell(fix.spot)}>
          {fix.text === "" ? "Clear the cell" : `Change to ${fix.text}`}
        </Action>
      )}
      {field && <Hint>{`${field.format}. ${field.position}.`}</Hint>}
      {!field && problems.length === 0 && <Hint>This row has no problems.</Hint>}
    </div>
  );
}
