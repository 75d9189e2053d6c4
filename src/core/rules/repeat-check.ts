import { detailLayouts } from "../layouts";
import { claimantNamedBy } from "../matching";
import type { Problem } from "../problem";
import type { Report } from "../records";
import { actionOf, keyOf } from "../reports/key";
import { createRepeatFinder } from "../reports/repeats";
import { problemAt } from "./engine/program";
import { REPEATED_REPORT } from "./entries/records";

const DCN = detailLayouts.current.field("dcn");

/** M06, on the later report. Make one check for each M file. */
export function createRepeatCheck(): (report: Report) => Problem | undefined {
  const findRepeated = createRepeatFinder();
  return (report) => {
    const claimant = claimantNamedBy(report);
    const repeated = findRepeated({ claimant, key: keyOf(report), action: actionOf(report) });
    return repeated && problemAt(report.detail, DCN, REPEATED_REPORT);
  };
}
