import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { Home20Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { SCREENS } from "../jobs/screens";
import { statusOfSteps, stepOf, type StepStatus } from "../jobs/todo/steps";
import { workflowOf, WORKFLOWS, type WorkflowStep } from "../jobs/workflows";
import { usePaneState, useShow } from "./hooks";

const useStyles = makeStyles({
  bar: { display: "flex", alignItems: "center", paddingLeft: "4px" },
  name: { margin: "8px 4px", fontSize: tokens.fontSizeBase400 },
  unseen: {
    position: "absolute",
    width: "1px",
    height: "1px",
    overflow: "hidden",
    clipPath: "inset(50%)",
  },
  step: {
    flex: "1 1 auto",
    fontSize: "13px",
    flexDirection: "column",
    minWidth: 0,
    padding: "8px 2px 5px",
    borderRadius: 0,
    borderBottom: "3px solid transparent",
    whiteSpace: "nowrap",
    fontWeight: tokens.fontWeightRegular,
    "@media (forced-colors: active)": { borderBottomColor: "Canvas" },
  },
  current: {
    fontWeight: tokens.fontWeightSemibold,
    borderBottomColor: tokens.colorBrandStroke1,
    ":hover": { borderBottomColor: tokens.colorBrandStroke1 },
    "@media (forced-colors: active)": { borderBottomColor: "Highlight" },
  },
  state: {
    fontSize: "11px",
    lineHeight: "14px",
    minHeight: "14px",
    fontWeight: tokens.fontWeightRegular,
  },
  todo: { color: tokens.colorNeutralForeground3 },
  done: { color: tokens.colorStatusSuccessForeground2 },
  attention: { color: tokens.colorStatusDangerForeground2 },
});

/** The way home, and the steps of the user's work with where each stands. */
export function Navigation(): ReactElement {
  const styles = useStyles();
  const show = useShow();
  const view = usePaneState((state) => state.view);
  const workflow = usePaneState(workflowOf);
  // The ribbon can lead to a step before any work has been chosen.
  const steps = workflow || view !== "home" ? WORKFLOWS[workflow ?? "mFile"].steps : [];
  const todo = usePaneState((state) => (state.isStale ? undefined : state.todo));
  const entry = usePaneState(({ todo, todoEntry }) =>
    todo?.entries.find(({ key }) => key === todoEntry),
  );
  const statuses = statusOfSteps(
    steps.map((step) => step.view),
    todo,
  );
  const current = view === "items" && entry ? stepOf(entry) : SCREENS[view].step;
  return (
    <nav className={styles.bar} aria-label="Steps">
      <Button
        appearance="subtle"
        icon={<Home20Regular />}
        aria-label="Home"
        title="Home: what is left to do"
        aria-current={view === "home" ? "page" : undefined}
        onClick={() => show("home")}
      />
      <h1 className={steps.length > 0 ? styles.unseen : styles.name}>udsm</h1>
      {steps.map((step, i) => (
        <Step
          key={`${workflow} ${step.view}`}
          step={step}
          number={i + 1}
          isCurrent={step.view === view || step.view === current}
          status={statuses[i]!}
        />
      ))}
    </nav>
  );
}

function Step({
  step,
  number,
  isCurrent,
  status: [tone, words],
}: {
  step: WorkflowStep;
  number: number;
  isCurrent: boolean;
  status: StepStatus;
}): ReactElement {
  const styles = useStyles();
  const show = useShow();
  const { view, name } = step;
  return (
    <Button
      appearance="subtle"
      className={mergeClasses(styles.step, isCurrent && styles.current)}
      aria-current={isCurrent ? "step" : undefined}
      onClick={() => show(view)}
    >
      <span>{`${number} ${name}`}</span>{" "}
      <span className={mergeClasses(styles.state, styles[tone])}>{words}</span>
    </Button>
  );
}
