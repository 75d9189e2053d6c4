import { prefixLayout } from "../layouts";
import type { Report } from "../records";
import { labelOf, prefixValue } from "../reports/label";
import { numbersOf, withoutAnyNumbers, withoutNumbers } from "../reports/privacy";

export interface Finding {
  readonly report: Report;
  /** None where nobody has looked at the report yet. */
  readonly verdict?: "fine" | "questioned";
  readonly note: string;
}

export const FINDINGS_HEADINGS: readonly string[] = [
  ...prefixLayout.fields.map((field) => field.name),
  "DCN",
  "Finding",
  "Note",
];

const VERDICTS = { fine: "Fine", questioned: "Questioned", none: "Not looked at" };

/** One row of text per finding, under FINDINGS_HEADINGS, with no SSN or Medicare ID in it. */
export function findingsRows(findings: readonly Finding[]): string[][] {
  return findings.map(({ report, verdict, note }) => {
    const { prefix, text } = report.detail;
    const numbers = numbersOf(text);
    const names = prefixLayout.fields.map(({ key }) =>
      withoutNumbers(prefixValue(prefix, key), numbers),
    );
    return [
      ...names,
      withoutNumbers(labelOf(report).dcn, numbers),
      VERDICTS[verdict ?? "none"],
      withoutAnyNumbers(note, text),
    ];
  });
}
