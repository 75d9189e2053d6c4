import { importsOf } from "../../../core/book/store/stored-files";
import type { Workflow } from "../workflows";

export const mFileWorkflow: Workflow = {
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
    { view: "coverage", name: "See what is missing", about: "Claimants who have no report" },
    {
      view: "proposals",
      name: "Changes in later A batches",
      about: "Corrections to accept for your reports",
    },
    { view: "history", name: "A report's history", about: "Its versions, and CMS's answers" },
    { view: "leftovers", name: "Leftovers", about: "Reports that match no A record" },
    { view: "split", name: "Split by fund", about: "One M file for each fund" },
    { view: "toCms", name: "Back to Section 111", about: "For claims that you report yourself" },
  ],
  takeSample: (jobs) => jobs.import.takeSample(),
  isInUse: (settings) => importsOf(settings).length > 0,
};
