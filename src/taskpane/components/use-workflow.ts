import { workflowInUse, type WorkflowName } from "../jobs/workflows";
import { usePaneState } from "./hooks";

/** The work that the user has chosen or, until she does, the one that the workbook is used for. */
export function useWorkflow(): WorkflowName | undefined {
  return usePaneState(({ workflow, settings }) => workflow ?? workflowInUse(settings));
}
