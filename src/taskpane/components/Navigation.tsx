import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { MoreVertical20Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { STEPS, type PaneState, type Step } from "../state";
import { count, number } from "../../core/words";
import { usePane, usePaneState } from "./context";

const NAMES: Record<Step, string> = {
  import: "Import",
  fill: "Fill",
  check: "Check",
  export: "Export",
};

const useStyles = makeStyles({
  bar: { display: "flex", alignItems: "center", paddingLeft: "4px" },
  unseen: {
    position: "absolute",
    width: "1px",
    height: "1px",
    overflow: "hidden",
    clipPath: "inset(50%)",
  },
  step: {
    flex: "1 1 0",
    flexDirection: "column",
    minWidth: 0,
    padding: "8px 0 5px",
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

type StepState = [tone: "todo" | "done" | "attention", words: string];

function stateOf(
  step: Step,
  { overview, settings }: Pick<PaneState, "overview" | "settings">,
): StepState {
  if (step === "import") {
    return settings.imports.length > 0
      ? ["done", `✓ ${count(settings.imports.length, "file")}`]
      : ["todo", "Start here"];
  }
  if (!overview?.reports) return ["todo", ""];
  const { reports, placed, unfilled, errors } = overview;
  if (step === "fill") {
    if (unfilled > 0) return ["todo", "To do"];
    return placed === reports
      ? ["done", "✓ Placed"]
      : ["attention", `${number(reports - placed)} open`];
  }
  if (step === "check")
    return errors > 0
      ? ["attention", errors > 9999 ? "Errors" : count(errors, "error")]
      : ["done", "✓ No errors"];
  return overview.export.errors + overview.export.unfit === 0
    ? ["done", "Ready"]
    : ["todo", "Not yet"];
}

export function Navigation(): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const view = usePaneState((state) => state.view);
  const overview = usePaneState((state) => state.overview);
  const settings = usePaneState((state) => state.settings);
  const current = view === "review" || view === "coverage" ? "fill" : view;
  return (
    <nav className={styles.bar} aria-label="Steps">
      <h1 className={styles.unseen}>udsm</h1>
      {STEPS.map((step, i) => {
        const [tone, words] = stateOf(step, { overview, settings });
        return (
          <Button
            key={step}
            appearance="subtle"
            className={mergeClasses(styles.step, step === current && styles.current)}
            aria-current={step === current ? "step" : undefined}
            onClick={() => pane.show(step)}
          >
            <span>{`${i + 1} ${NAMES[step]}`}</span>{" "}
            <span className={mergeClasses(styles.state, styles[tone])}>{words}</span>
          </Button>
        );
      })}
      <Button
        appearance="subtle"
        icon={<MoreVertical20Regular />}
        aria-label="More jobs"
        title="More jobs"
        onClick={() => pane.show("jobs")}
      />
    </nav>
  );
}
