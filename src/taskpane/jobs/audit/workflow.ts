import type { Workflow } from "../workflows";
import { isAuditing } from "../../../core/book/audit/stored-files";

export const auditWorkflow: Workflow = {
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
