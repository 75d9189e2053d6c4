import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { ArrowNext16Regular, Form20Regular, Search16Regular } from "@fluentui/react-icons";
import { useEffect, type ReactElement } from "react";
import { useActions, usePaneState, useShow } from "./hooks";

const NEXT_PROBLEM_KEY = "F8";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    justifyContent: "space-between",
    padding: "2px 4px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    whiteSpace: "nowrap",
    "& > *": { minWidth: 0, paddingLeft: "4px", paddingRight: "4px" },
  },
});

/** What is needed all day, on every screen. */
export function Tools(): ReactElement | null {
  const styles = useStyles();
  const show = useShow();
  const check = useActions("check");
  const report = useActions("report");
  const hasRecords = usePaneState(({ overview }) => Boolean(overview?.reports || overview?.aRows));
  const isAsking = usePaneState(({ question }) => question !== undefined);
  useEffect(() => {
    if (!hasRecords || isAsking) return;
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== NEXT_PROBLEM_KEY) return;
      event.preventDefault();
      // Leaving a field of the form saves what was typed in it.
      if (event.target instanceof HTMLInputElement) event.target.blur();
      void check.goToNextProblem();
    };
    document.addEventListener("keydown", onKeyDown);
    return () => document.removeEventListener("keydown", onKeyDown);
  }, [check, hasRecords, isAsking]);
  if (!hasRecords) return null;
  const look = { size: "small", appearance: "subtle" } as const;
  return (
    <nav className={styles.bar} aria-label="Tools">
      <Button {...look} icon={<Search16Regular />} onClick={() => show("find")}>
        Find
      </Button>
      <Button {...look} icon={<Form20Regular />} onClick={() => void report.openSelected()}>
        Open report
      </Button>
      <Button
        {...look}
        icon={<ArrowNext16Regular />}
        title={NEXT_PROBLEM_KEY}
        aria-keyshortcuts={NEXT_PROBLEM_KEY}
        onClick={() => void check.goToNextProblem()}
      >
        Next problem
      </Button>
    </nav>
  );
}
