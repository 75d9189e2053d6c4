import type { Diff } from "../audit/diff";
import { LETTER_COLUMNS } from "../audit/letters";
import { LONGEST_NOTE, SPOT_CHECK_COLUMNS } from "../audit/spot-findings";
import type { ReportLabel } from "../reports/label";
import { plainTable } from "./record-tables";
import type { TableSpec } from "./table";

const findings = plainTable("udsm_Findings", "Findings", SPOT_CHECK_COLUMNS, 2 * LONGEST_NOTE);

/** The findings of a spot-check. Format 1 had no column for the fund. */
export const findingsTable: TableSpec = {
  ...findings,
  columns: findings.columns.map((column) => ({ ...column, isAdded: column.heading === "Fund" })),
};

/** What one fund is told, for an Excel that cannot download the fund's workbook. */
export const letterTable = plainTable(
  "udsm_FundFindings",
  "Fund findings",
  LETTER_COLUMNS,
  2 * LONGEST_NOTE,
);

export const changesTable = plainTable("udsm_Changes", "Changes", {
  Change: 11,
  NAIC: 9,
  "Claim Number": 22,
  "Claimant Number": 18,
  DCN: 19,
  Field: 30,
  Old: 26,
  New: 26,
});

export function* changesRows({ added, removed, changed }: Diff): Generator<string[]> {
  const named = (change: string, report: ReportLabel): string[] => [
    change,
    report.naic,
    report.insolventClaimNumber,
    report.claimantNumber,
    report.dcn,
  ];
  for (const report of added) yield [...named("Added", report), "", "", ""];
  for (const report of removed) yield [...named("Removed", report), "", "", ""];
  for (const report of changed) {
    for (const change of report.changes) {
      yield [...named("Changed", report), change.name, change.old, change.new];
    }
  }
}
