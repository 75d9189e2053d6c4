import { checkStep, exportStep, fillStep, importStep } from "../home/steps";
import type { Workflow } from "../workflows";

export const fundWorkflow: Workflow = {
  title: "Report to CMS, and send the yearly dump",
  about:
    "For a guaranty fund. Take over the claims in a receiver's M file, send CMS what is due " +
    "each quarter, and send your M records back each January.",
  steps: [importStep, fillStep, checkStep, exportStep],
  more: [{ view: "response", name: "CMS's response", about: "Each answer beside its report" }],
  takeSample: (jobs) => jobs.import.takeSample(),
  isInUse: ({ role }) => role === "fund",
};
