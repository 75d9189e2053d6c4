import { number } from "../../../core/words";
import { usePaneState } from "../../components/hooks";
import { checkStep, importStep } from "../home/steps";
import type { StepStatus, Workflow } from "../workflows";
import { useLastSummary } from "./use-summary";

function useSetUpStatus(): StepStatus {
  const { profile, takenOver } = usePaneState(({ settings }) => settings);
  const summary = useLastSummary();
  const hasOwnReports =
    takenOver.yes.length + takenOver["by-name"].length > 0 ||
    Object.keys(summary?.standings ?? {}).some((standing) => standing !== "not-chosen");
  return profile && hasOwnReports ? ["done", "✓ Done"] : ["todo", "To do"];
}

/** Says nothing that an edit may have outdated. */
function useCmsStatus(): StepStatus {
  const summary = useLastSummary();
  if (!summary?.isCurrent) return ["todo", ""];
  const { records, standings, whyNotSent } = summary;
  if (standings.rejected ?? whyNotSent.errors ?? whyNotSent.missing) return ["attention", "To do"];
  if (records > 0) return ["todo", records > 9999 ? "Due" : `${number(records)} due`];
  if (standings.waiting) return ["done", "Waiting"];
  return standings.accepted ? ["done", "✓ Done"] : ["todo", ""];
}

export const fundWorkflow: Workflow = {
  title: "Report to CMS, and send the yearly dump",
  about:
    "For a guaranty fund. Take over the claims in a receiver's M file, send CMS what is due " +
    "each quarter, and send your M records back each January.",
  steps: [
    importStep,
    { view: "setUp", name: "Set up", task: "Take over the claims", useStatus: useSetUpStatus },
    checkStep,
    { view: "quarter", name: "CMS", task: "See what is due for CMS", useStatus: useCmsStatus },
    {
      view: "dump",
      name: "Dump",
      task: "Make January's dump",
      useStatus: () => ["todo", "January"],
    },
  ],
  more: [
    { view: "answers", name: "CMS's response", about: "Load it, and work through the list" },
    { view: "deadlines", name: "Deadlines", about: "What CMS has not accepted yet" },
    {
      view: "fill",
      name: "Fill the M columns",
      about: "Match reports, and add your claim numbers",
    },
    {
      view: "fromSpreadsheet",
      name: "Start from a spreadsheet",
      about: "Turn a claims system's export into reports",
    },
    {
      view: "listOfChanges",
      name: "Apply a list of changes",
      about: "New settlements or ends of ORM, from a spreadsheet",
    },
  ],
  takeSample: (jobs) => jobs.quarter.takeSample(),
  isInUse: ({ role }) => role === "fund",
};
