import { LONGEST_NOTE } from "../../../core/audit/spot-findings";
import { plainTable } from "../../../core/book/record-tables";
import type { Settings } from "../../../core/book/settings";
import type { SampleChoice } from "../../../core/book/settings/audit";
import type { TableSpec } from "../../../core/book/table";
import { OWN_REPORTS } from "./inputs";

/** The verdicts and notes of all spot-checks. Rows are only added, and a report's last row wins. */
export const marksTable: TableSpec = {
  ...plainTable("udsm_SpotChecks", "udsm spot-checks", { Report: 40, Mark: 80 }, 3 * LONGEST_NOTE),
  hiddenSheet: true,
};

export function sampleChoiceOf(settings: Settings, dump: string): SampleChoice | undefined {
  return dump === OWN_REPORTS ? settings.spotCheck : settings.spotChecks[dump];
}
