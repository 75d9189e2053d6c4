import { acceptedVersions } from "./advice";
import { deadlinesOf, type Deadline } from "./deadlines";
import { lastSent } from "./due";
import { firstDayFor } from "./first-day";
import { namesOf, type Names } from "./names";
import type { Profile } from "./profile";
import type { ReportInQuarter } from "./quarter";
import type { SentRecord } from "./sent";

/** Where a report stands with CMS, in the words of the column that users filter by. */
export const STANDINGS = {
  accepted: "Accepted",
  waiting: "Waiting for CMS",
  unsent: "Not sent yet",
  changed: "Change to send",
  rejected: "Rejected",
  "in-process": "In process at CMS",
  "no-beneficiary": "No Medicare coverage",
  deleted: "Deleted",
  "insurer-history": "Insurer's history",
  "not-chosen": "Not taken over",
} as const;

export type Standing = keyof typeof STANDINGS;

export function standingOf(entry: ReportInQuarter): Standing {
  const { due, item } = entry;
  if (due === "waiting" || due === "insurer-history" || due === "not-chosen") return due;
  if (due === "not-beneficiary") return "no-beneficiary";
  if (typeof due === "string") return item.isDelete ? "deleted" : "accepted";
  if (due.why === "new") return "unsent";
  const outcome = lastSent(entry)?.outcome;
  return due.why === "resent" && outcome && outcome !== "accepted" ? outcome : "changed";
}

/**
 * The record whose answer counts today. A rejection no longer does once the report is back to what
 * CMS holds, since nothing will ever go out to end it.
 */
export function recordThatCounts(entry: ReportInQuarter): SentRecord | undefined {
  const last = lastSent(entry);
  return entry.due === "unchanged" && last?.outcome !== "accepted" ? entry.own?.accepted : last;
}

/** "Not a beneficiary", and "no overlap with coverage". With DP, CMS could not tell. */
const NOT_REPORTABLE = ["51", "03"];

/** What CMS has not accepted yet, the most urgent first. */
export function deadlinesIn(
  reports: readonly ReportInQuarter[],
  profile: Profile,
  today: string,
): (Deadline & Names)[] {
  return reports
    .flatMap((entry) => {
      const { due, item } = entry;
      const isSettled = due === "unchanged" || due === "insurer-history" || due === "not-chosen";
      if (isSettled || item.isDelete) return [];
      if (NOT_REPORTABLE.includes(lastSent(entry)?.answer?.disposition.code ?? "")) return [];
      const dates = { today, reportsFrom: firstDayFor(item.report, profile) };
      const deadlines = deadlinesOf(item.report, acceptedVersions(entry), dates);
      return deadlines.map((deadline) => ({ ...deadline, ...namesOf(item.report) }));
    })
    .sort((a, b) => a.daysLeft - b.daysLeft);
}
