import { importStep } from "../home/steps";
import type { Workflow } from "../workflows";

export const auditWorkflow: Workflow = {
  title: "Check the dumps that funds sent",
  about:
    "For a receiver in January. See who has not sent a dump and which files to send back, and " +
    "get a findings workbook for each fund.",
  steps: [importStep],
  more: [
    { view: "summary", name: "Accept an M file", about: "Counts, totals and problems at a glance" },
    { view: "spotCheck", name: "Spot-check", about: "Read a sample, and send back findings" },
    { view: "compare", name: "Compare with an earlier dump", about: "Added, removed and changed" },
  ],
  takeSample: (jobs) => jobs.import.takeSample(),
  isInUse: ({ spotCheck }) => spotCheck !== undefined,
};
