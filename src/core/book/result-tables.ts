import { FINDINGS_HEADINGS } from "../audit/findings";
import type { Diff } from "../audit/diff";
import type { ReportLabel } from "../reports/label";
import { plainTable } from "./record-tables";

export const findingsTable = plainTable(
  "udsm_Findings",
  "Findings",
  Object.fromEntries(
    FINDINGS_HEADINGS.map((heading, i, all) => [
      heading,
      i === all.length - 1 ? 60 : heading.length + 8,
    ]),
  ),
);

export const changesTable = plainTable("udsm_Changes", "Changes", {
  Change: 11,
  NAIC: 9,
  "Claim Number": 20,
  "Claimant Number": 18,
  DCN: 18,
  Field: 30,
  Old: 26,
  New: 26,
});

export function* changesRows({ added, removed, changed }: Diff): Generator<string[]> {
  const row = (
    change: string,
    report: ReportLabel,
    field = "",
    before = "",
    after = "",
  ): string[] => [
    change,
    report.naic,
    report.insolventClaimNumber,
    report.claimantNumber,
    report.dcn,
    field,
    before,
    after,
  ];
  for (const report of added) yield row("Added", report);
  for (const report of removed) yield row("Removed", report);
  for (const report of changed) {
    for (const change of report.changes)
      yield row("Changed", report, change.name, change.old, change.new);
  }
}
