import { detach } from "../files";
import { ACTION_TYPES, detailLayouts, prefixLayout, textOf, valueOf, type Field } from "../layouts";
import { prefixKeyOf } from "../matching";
import type { Location, Report } from "../records";
import { prefixValue } from "../reports/label";
import { numbersOf, withoutNumbers, type KnownSsns } from "../reports/privacy";
import { traitsOf, type Traits } from "./pairing";
import type { ReportNames } from "./verdicts";

/** What the audit keeps of a report: a tenth of its record, and what the A files say of it. */
export interface KeptReport extends Location {
  readonly claimant: string;
  /** The five M fields, then the detail's kept fields. */
  readonly text: string;
  /** The funds that hold its claim: none if no A file has it, and two if the A files conflict. */
  readonly holders: readonly string[];
}

// These fields have the same position in every edition.
const detail = detailLayouts.current;
const STRETCHES = [
  ["recordId", "cmsIncidentDate"],
  ["planType", "policyNumber"],
  ["orm", "ormTerminationDate"],
].map(([first, last]) => ({ from: detail.field(first!).from, to: detail.field(last!).to }));

/** Each kept field, with its position in the kept text. */
const KEPT_FIELDS = new Map<string, Field>();
let end = prefixLayout.length;
for (const { from, to } of STRETCHES) {
  for (const field of detail.fields.filter((each) => each.from >= from && each.to <= to)) {
    KEPT_FIELDS.set(field.key, {
      ...field,
      from: field.from - from + end,
      to: field.to - from + end,
    });
  }
  end += to - from;
}

export function keep({ detail: record }: Report, holders: readonly string[]): KeptReport {
  const { file, line, prefix = prefixLayout.blank } = record;
  const text = [prefix, ...STRETCHES.map(({ from, to }) => record.text.slice(from, to))].join("");
  return { file, line, claimant: detach(prefixKeyOf(prefix)), text, holders };
}

/** One of the five M fields, or a kept field of the detail. */
export function keptValue({ text }: KeptReport, key: string): string {
  const field = KEPT_FIELDS.get(key);
  return field ? valueOf(text, field) : prefixValue(text, key);
}

export function isDelete({ text }: KeptReport): boolean {
  return textOf(text, KEPT_FIELDS.get("action")!) === ACTION_TYPES.delete;
}

export function withTraits<T extends KeptReport>(report: T): T & Traits {
  return { ...report, ...traitsOf((key) => keptValue(report, key)) };
}

/** The kept text begins, after the M fields, as the detail does. */
export function startOfDetail({ text }: KeptReport): string {
  return text.slice(prefixLayout.length);
}

export function namesOf(report: KeptReport, ssns: KnownSsns): ReportNames & { line: number } {
  const numbers = numbersOf(startOfDetail(report));
  const safe = (key: string): string =>
    ssns.withhold(withoutNumbers(keptValue(report, key), numbers));
  return {
    line: report.line,
    insolventClaimNumber: safe("insolventClaimNumber"),
    claimantNumber: safe("claimantNumber"),
    fundClaimNumber: safe("fundClaimNumber"),
    dcn: safe("dcn"),
  };
}
