import type { Submission } from "../history/submission";
import { dashed } from "../words";
import type { Profile } from "./profile";
import { wording } from "./wording";

// CMS takes one claim file a quarter, in a week that it assigns. Dates are CCYYMMDD.

/** A running number for the date's calendar quarter, so that quarters can be subtracted. */
export function quarterNumber(date: string): number {
  return Number(date.slice(0, 4)) * 4 + Math.floor((Number(date.slice(4, 6)) - 1) / 3);
}

function dayIn(quarter: number, monthsAfter: number, day: number): string {
  const month = (quarter % 4) * 3 + monthsAfter + 1;
  return String(Math.floor(quarter / 4) * 10000 + month * 100 + day);
}

/** CMS's twelve groups have the 1st to 7th, and so on up to the 28th, of each month of a quarter. */
function weekOf(group: number, quarter: number): { from: string; to: string } {
  const [month, week] = [Math.floor((group - 1) / 4), (group - 1) % 4];
  return { from: dayIn(quarter, month, week * 7 + 1), to: dayIn(quarter, month, week * 7 + 7) };
}

export const SUBMISSION_GROUPS = Array.from({ length: 12 }, (_, at) => at + 1);

/** "Jan/Apr/Jul/Oct 1 to 7". */
export function describeWeek(group: number): string {
  const months = ["Jan/Apr/Jul/Oct", "Feb/May/Aug/Nov", "Mar/Jun/Sep/Dec"];
  const day = ((group - 1) % 4) * 7;
  return `${months[Math.floor((group - 1) / 4)]} ${day + 1} to ${day + 7}`;
}

/** Why a file should not be sent on this date. */
export interface BadTiming {
  readonly fault: "second" | "early" | "late";
  readonly message: string;
}

/** `sent` are the RRE's earlier files, and `events` what CMS has not accepted yet. */
export function timingOf(
  date: string,
  sent: readonly Submission[],
  events: readonly { readonly date: string }[],
  { submissionGroup }: Profile,
): BadTiming | undefined {
  const quarter = quarterNumber(date);
  const fileOf = (wanted: number): Submission | undefined =>
    sent.findLast((one) => one.date && quarterNumber(one.date) === wanted);
  const earlier = fileOf(quarter);
  if (earlier) return { fault: "second", message: wording.secondFile(earlier.file) };
  const isSkipped =
    !fileOf(quarter - 1) && events.some((event) => quarterNumber(event.date) < quarter - 1);
  const skipped = isSkipped
    ? ({ fault: "late", message: wording.skippedQuarter } as const)
    : undefined;
  if (submissionGroup === "") return skipped;
  const { from, to } = weekOf(Number(submissionGroup), quarter);
  const week = `${dashed(from)} to ${dashed(to)}`;
  if (date < from)
    return { fault: "early", message: `Your week for this quarter's file is ${week}.` };
  if (date <= to) return skipped;
  const message = `Your week for this quarter's file was ${week}. Send it now, and tell your EDI representative.`;
  return { fault: "late", message };
}
