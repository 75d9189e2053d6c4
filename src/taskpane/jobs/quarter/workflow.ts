import type { Workflow } from "../workflows";

export const fundWorkflow: Workflow = {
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
