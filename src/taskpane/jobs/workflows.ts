import { isAuditing } from "../../core/book/audit/stored-files";
import type { Settings } from "../../core/book/settings";
import { importsOf } from "../../core/book/store/stored-files";
import type { PaneState } from "../state";
import type { Actions } from "./actions";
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
  /** Her other jobs, which the first screen lists under what is left to do. */
  readonly more: readonly { view: View; name: string; about: string }[];
  /** Loads invented data for this work. */
  takeSample(jobs: Actions): Promise<void>;
  isInUse(settings: Settings): boolean;
}

const mFileWorkflow: Workflow = {
  title: "Make M files for the funds",
  about:
    "For a receiver's analyst. Match the insurer's Section 111 reports to the A file's claims, " +
    "correct them, and write one M file for each fund.",
  steps: [
    { view: "import", name: "Import" },
    { view: "fill", name: "Fill" },
    { view: "check", name: "Check" },
    { view: "export", name: "Export" },
  ],
  more: [
    { view: "claimants", name: "Claimants", about: "Who is on Medicare, and who has no report" },
    { view: "history", name: "A report's history", about: "Its versions, and CMS's answers" },
    { view: "files", name: "Files that you made", about: "Download one again, or withdraw it" },
    { view: "setUp", name: "Report to CMS", about: "For the claims that you pay yourself" },
  ],
  takeSample: (jobs) => jobs.import.takeSample(),
  isInUse: (settings) => importsOf(settings).length + settings.waitingFiles.length > 0,
};

const fundWorkflow: Workflow = {
  title: "Report to CMS, and send the yearly dump",
  about:
    "For a guaranty fund. Take over the claims in a receiver's M file, send CMS what is due " +
    "each quarter, and send your M records back each January.",
  steps: [
    { view: "import", name: "Import" },
    { view: "setUp", name: "Set up" },
    { view: "check", name: "Check" },
    { view: "quarter", name: "CMS" },
    { view: "dump", name: "Dump" },
  ],
  more: [
    {
      view: "claimants",
      name: "Claimants",
      about: "Ask CMS who is on Medicare, and draft reports",
    },
    { view: "answers", name: "CMS's responses", about: "What became of each file and report" },
    { view: "deadlines", name: "Deadlines", about: "What CMS has not accepted yet" },
    { view: "files", name: "Files that you made", about: "Download one again, or withdraw it" },
    {
      view: "fill",
      name: "Match reports",
      about: "For reports that came without M columns",
    },
  ],
  takeSample: (jobs) => jobs.quarter.takeSample(),
  isInUse: ({ role }) => role === "fund",
};

const auditWorkflow: Workflow = {
  title: "Check the dumps that funds sent",
  about:
    "For a receiver in January. See who has not sent a dump and which files to send back, and " +
    "get a findings workbook for each fund.",
  steps: [
    { view: "import", name: "Import" },
    { view: "auditFunds", name: "Funds" },
    { view: "auditSend", name: "Send" },
  ],
  more: [
    { view: "spotCheck", name: "Spot-check", about: "Read a sample of one fund's dump" },
    { view: "compare", name: "Compare with earlier files", about: "Added, removed and changed" },
    { view: "files", name: "Files that you made", about: "Download again, or mark as sent" },
  ],
  takeSample: (jobs) => jobs.audit.files.takeSample(),
  isInUse: isAuditing,
};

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

/** The work that the user has chosen or, until she does, the one that the workbook is used for. */
export function workflowOf({ workflow, settings }: PaneState): WorkflowName | undefined {
  return workflow ?? workflowInUse(settings);
}
