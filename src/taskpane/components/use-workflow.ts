import type { View } from "../jobs/screens";
import { workflowInUse, WORKFLOWS, type WorkflowName, type WorkflowStep } from "../jobs/workflows";
import { usePaneState } from "./hooks";

/** The work that the user has chosen or, until she does, the one that the workbook is used for. */
export function useWorkflow(): WorkflowName | undefined {
  return usePaneState(({ workflow, settings }) => workflow ?? workflowInUse(settings));
}

/** The step that follows `view` in the user's work. */
export function useNextStep(view: View): WorkflowStep | undefined {
  const { steps } = WORKFLOWS[useWorkflow() ?? "mFile"];
  const at = steps.findIndex((step) => step.view === view);
  return at < 0 ? undefined : steps[at + 1];
}
