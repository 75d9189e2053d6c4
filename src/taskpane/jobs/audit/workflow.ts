import { count, number } from "../../../core/words";
import { usePaneState } from "../../components/hooks";
import type { StepStatus, Workflow } from "../workflows";
import { useAuditState } from "./hooks";

function useFilesStatus(): StepStatus {
  const files = usePaneState(({ settings }) => settings.auditFiles.length);
  return files > 0 ? ["done", `✓ ${count(files, "file")}`] : ["todo", "Start here"];
}

function useFundsStatus(): StepStatus {
  const { verdicts } = useAuditState();
  if (!verdicts) return ["todo", ""];
  const left = verdicts.funds.filter(({ verdict }) => verdict !== "accept").length;
  if (left > 0) return ["attention", `${number(left)} to follow up`];
  return verdicts.unreadable.length > 0 ? ["attention", "See the files"] : ["done", "✓ Accepted"];
}

function useSendStatus(): StepStatus {
  const letters = useAuditState().verdicts?.funds.filter(
    ({ reasons }) => reasons.length > 0,
  ).length;
  return ["todo", letters ? `${number(letters)} to send` : ""];
}

export const auditWorkflow: Workflow = {
  title: "Check the dumps that funds sent",
  about:
    "For a receiver in January. See who has not sent a dump and which files to send back, and " +
    "get a findings workbook for each fund.",
  steps: [
    {
      view: "auditFiles",
      name: "Files",
      task: "Add the dumps and the A files",
      useStatus: useFilesStatus,
    },
    { view: "auditFunds", name: "Funds", task: "See the verdicts", useStatus: useFundsStatus },
    { view: "auditSend", name: "Send", task: "Send the findings", useStatus: useSendStatus },
  ],
  more: [
    { view: "spotCheck", name: "Spot-check", about: "Read a sample of one fund's dump" },
    { view: "compare", name: "Compare with earlier files", about: "Added, removed and changed" },
  ],
  takeSample: (jobs) => jobs.audit.files.takeSample(),
  isInUse: ({ auditFiles }) => auditFiles.some(({ role }) => role !== "earlier"),
};
