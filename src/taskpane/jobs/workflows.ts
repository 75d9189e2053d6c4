import type { Settings } from "../../core/book/settings";
import type { Actions } from "./actions";
import { auditWorkflow } from "./audit/workflow";
import { mFileWorkflow } from "./home/m-file-workflow";
import { fundWorkflow } from "./quarter/workflow";
import type { View } from "./screens";

export interface WorkflowStep {
  readonly view: View;
  /** One short word: four or five steps share 320 px. */
  readonly name: string;
}

/** What one kind of user does with udsm, step by step. */
export interface Workflow {
  readonly title: string;
  /** Who it is for, and what it gives her. */
  readonly about: string;
  readonly steps: readonly WorkflowStep[];
  /** Her other jobs, which the first screen lists under the steps. */
  readonly more: readonly { view: View; name: string; about: string }[];
  /** Loads invented data for this work. */
  takeSample(jobs: Actions): Promise<void>;
  isInUse(settings: Settings): boolean;
}

export type WorkflowName = "mFile" | "fund" | "audit";

export const WORKFLOWS: Record<WorkflowName, Workflow> = {
  mFile: mFileWorkflow,
  fund: fundWorkflow,
  audit: auditWorkflow,
};

/** The work that a workbook is used for. Any imported file counts as a start on M files. */
export function workflowInUse(settings: Settings): WorkflowName | undefined {
  return (["audit", "fund", "mFile"] as const).find((name) => WORKFLOWS[name].isInUse(settings));
}
