import { number } from "../words";
import { lastSent } from "./due";
import { identifiesAlike } from "./outgoing";
import type { ReportInQuarter } from "./quarter";
import { hasSeveralMatches, type SentToCms } from "./sent";

/** What can become of a record, in the words of the column that users filter by. */
const RESULTS = {
  accepted: "Accepted",
  waiting: "Waiting for CMS",
  rejected: "Rejected",
  "in-process": "In process at CMS",
  "left-out": "Left out of the response",
  "several-matches": "Several people match",
  "no-beneficiary": "Not on Medicare",
  "no-overlap": "On Medicare, no overlap",
} as const;

/** Where a report stands with CMS. */
export const STANDINGS = {
  ...RESULTS,
  unsent: "Not sent yet",
  changed: "Change to send",
  deleted: "Deleted",
  "awaiting-settlement": "Awaiting settlement",
  "insurer-history": "Insurer's history",
  "not-chosen": "Not taken over",
} as const;

export type RecordResult = keyof typeof RESULTS;
export type Standing = keyof typeof STANDINGS;

export function resultOf(record: SentToCms): RecordResult {
  if (hasSeveralMatches(record)) return "several-matches";
  return record.answer?.disposition.code === "03" ? "no-overlap" : record.outcome;
}

/** Accounts for every record of a file: "Accepted: 17. Rejected: 2. Not on Medicare: 1." */
export function describeResults({
  results,
}: {
  results: Partial<Record<RecordResult, number>>;
}): string {
  return (Object.keys(RESULTS) as RecordResult[])
    .flatMap((result) => (results[result] ? `${RESULTS[result]}: ${number(results[result])}.` : []))
    .join(" ");
}

export function standingOf(entry: ReportInQuarter): Standing {
  const { due, item } = entry;
  const last = lastSent(entry);
  if (due === "unchanged") return item.isDelete ? "deleted" : "accepted";
  if (due === "not-beneficiary") return resultOf(last!);
  if (typeof due === "string") return due;
  if (due.why === "new") return "unsent";
  return due.why === "resent" && last && last.outcome !== "accepted" ? resultOf(last) : "changed";
}

/** The file in which a report got 51. */
export interface NotFound {
  readonly file: string;
  readonly date: string;
  readonly goesAgain: boolean;
}

/** Where CMS never accepted the report, and found no beneficiary for the person as it stands. */
export function notFoundIn(entry: ReportInQuarter): NotFound | undefined {
  const { due, item, onceAccepted } = entry;
  const last = lastSent(entry);
  if (!last || resultOf(last) !== "no-beneficiary" || onceAccepted || due === item.heldBack) {
    return undefined;
  }
  if (last.action === "delete" || !identifiesAlike(item.report, last.version.report())) {
    return undefined;
  }
  const { file, date } = last.version.submission;
  return { file, date, goesAgain: due !== "not-beneficiary" };
}

/**
 * The record whose answer counts today. Once a report is again what CMS holds, a rejected change no
 * longer counts, since nothing will be sent to clear it.
 */
export function recordThatCounts(entry: ReportInQuarter): SentToCms | undefined {
  const last = lastSent(entry);
  return entry.due === "unchanged" && last?.outcome !== "accepted" ? entry.own?.held : last;
}
