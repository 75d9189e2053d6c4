import { isRealDate } from "../dates";
import { detailLayouts, valueOf } from "../layouts";
import type { Report } from "../records";
import { hasOrm, tpocsOf } from "./payments";

/** CMS flags a TPOC or an end of ORM that reaches it later than this. */
export const DAYS_UNTIL_FLAGGED = 135;
/** CMS may fine a report that it has not accepted within this time. */
const DAYS_TO_ACCEPTANCE = 365;
/** Earlier events are not fined. */
const FIRST_FINED_EVENT = "20241011";

const INCIDENT = detailLayouts.current.field("cmsIncidentDate");
const MILLISECONDS_PER_DAY = 86_400_000;

/** Something in a report that CMS has not accepted yet. */
export interface Deadline {
  readonly event: "orm" | "tpoc";
  /** The day from which the 365 days count, as CCYYMMDD. */
  readonly date: string;
  /** Below zero once the 365 days are over. */
  readonly daysLeft: number;
}

/** `accepted` are the versions of this report that CMS holds. */
export function deadlinesOf(
  report: Report,
  accepted: readonly Report[],
  { today, reportsFrom }: { today: string; reportsFrom: string },
): Deadline[] {
  const known = accepted.flatMap(tpocsOf);
  const events: Omit<Deadline, "daysLeft">[] = tpocsOf(report)
    .filter(({ date, cents }) => !known.some((each) => each.date === date && each.cents === cents))
    .map(({ date, fundingDate }) => ({ event: "tpoc", date: latestOf(date, fundingDate) }));
  if (hasOrm(report) && !accepted.some(hasOrm)) {
    const incident = valueOf(report.detail.text, INCIDENT);
    events.unshift({ event: "orm", date: latestOf(incident, reportsFrom) });
  }
  return events
    .filter(({ date }) => date >= FIRST_FINED_EVENT)
    .map((event) => ({ ...event, daysLeft: DAYS_TO_ACCEPTANCE - daysBetween(event.date, today) }));
}

/** Both are real dates. */
export function daysBetween(from: string, to: string): number {
  return (timeOf(to) - timeOf(from)) / MILLISECONDS_PER_DAY;
}

function timeOf(date: string): number {
  return Date.UTC(Number(date.slice(0, 4)), Number(date.slice(4, 6)) - 1, Number(date.slice(6)));
}

/** "" where neither is a real date. */
function latestOf(...dates: string[]): string {
  return dates.filter(isRealDate).sort().at(-1) ?? "";
}
