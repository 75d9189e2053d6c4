import { count, number } from "../../../core/words";
import { usePaneState } from "../../components/hooks";
import type { StepStatus, WorkflowStep } from "../workflows";
import type { Overview } from "../check/engine";

/** Steps that more than one kind of user takes. */
export const importStep: WorkflowStep = {
  view: "import",
  name: "Import",
  task: "Import the files",
  useStatus: useImportStatus,
};
export const fillStep = stepOnReports(
  "fill",
  "Fill",
  "Match the reports to claims",
  ({ reports, matched, unfilled, setAside }) => {
    if (unfilled > 0) return ["todo", "To do"];
    const left = reports - matched - setAside;
    return left === 0 ? ["done", "✓ Matched"] : ["attention", `${number(left)} left`];
  },
);
export const checkStep = stepOnReports("check", "Check", "Correct the errors", ({ errors }) => {
  if (errors === 0) return ["done", "✓ No errors"];
  return ["attention", errors > 9999 ? "Errors" : count(errors, "error")];
});
// Only the export itself can tell that it is ready, since that also depends on its form.
export const exportStep = stepOnReports(
  "export",
  "Export",
  "Export the M files",
  ({ errors, unfilled, open }) =>
    errors + unfilled + open === 0 ? ["todo", "Next"] : ["todo", "Not yet"],
);

function useImportStatus(): StepStatus {
  const files = usePaneState(({ settings }) => settings.imports.length);
  return files > 0 ? ["done", `✓ ${count(files, "file")}`] : ["todo", "Start here"];
}

function stepOnReports(
  view: WorkflowStep["view"],
  name: string,
  task: string,
  statusOf: (overview: Overview) => StepStatus,
): WorkflowStep {
  function useStatus(): StepStatus {
    const overview = usePaneState((state) => state.overview);
    // A workbook that could not be read to the end, as after a deleted column, is never ready.
    const isUnknown = usePaneState(({ isStale, task }) => isStale && !task);
    if (isUnknown) return ["attention", "Unknown"];
    return overview?.reports ? statusOf(overview) : ["todo", ""];
  }
  return { view, name, task, useStatus };
}
