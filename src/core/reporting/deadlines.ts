import { daysBetween, isRealDate } from "../dates";
import { detailLayouts, valueOf } from "../layouts";
import type { Report } from "../records";
import { acceptedVersions, recordsSent } from "./due";
import { namesOf, namesOfGone, type Names } from "./names";
import { identifiesAlike } from "./outgoing";
import {
  firstDayFor,
  hasOrm,
  isInsurerHistory,
  isOrmOpenOn,
  ormEndOf,
  tpocsFrom,
} from "./payments";
import type { Profile } from "./profile";
import type { Quarter } from "./quarter";
import { needsNoReport } from "./sent";

/** CMS flags a TPOC or an end of ORM that reaches it later than this. */
export const DAYS_UNTIL_FLAGGED = 135;
/** CMS may fine a report that it has not accepted within this time. */
const DAYS_TO_ACCEPTANCE = 365;
/** Earlier events are not fined. */
const FIRST_FINED_EVENT = "20241011";

const INCIDENT = detailLayouts.current.field("cmsIncidentDate");

/** Something in a report that CMS has not accepted yet. */
export interface Deadline {
  readonly event: "orm" | "orm-end" | "tpoc";
  /** The day from which the days count, as CCYYMMDD. */
  readonly date: string;
  /** What that day is, such as "the funding date". */
  readonly countsFrom: string;
  /** Below zero once the deadline has passed. */
  readonly daysLeft: number;
}

/** The most urgent first. */
export function deadlinesIn(
  { reports, leftAtCms, abandoned }: Quarter,
  profile: Profile,
  today: string,
): (Deadline & Names)[] {
  const listed = (report: Report, told: readonly Report[], names: Names): (Deadline & Names)[] =>
    deadlinesOf(report, told, profile, today).map((deadline) => ({
      ...deadline,
      ...names,
    }));
  const ofReports = reports.flatMap((entry) => {
    const { report, isDelete, heldBack } = entry.item;
    if (isDelete || entry.due === heldBack || entry.due === "unchanged") return [];
    // A 51 counts only if the person's identifiers have not been corrected since.
    const refused = recordsSent(entry)
      .filter((record) => record.action !== "delete" && needsNoReport(record))
      .map(({ version }) => version.report())
      .filter((sent) => identifiesAlike(sent, report));
    return listed(report, [...acceptedVersions(entry), ...refused], namesOf(report));
  });
  const gone = [...abandoned, ...leftAtCms.filter(({ due }) => typeof due === "string")];
  const ofGone = gone.flatMap((left) => {
    const { last, held } = left.holding;
    if (last.action === "delete" || needsNoReport(last)) return [];
    return listed(last.version.report(), held ? [held.version.report()] : [], namesOfGone(left));
  });
  return [...ofReports, ...ofGone].sort((a, b) => a.daysLeft - b.daysLeft);
}

/** `told` are the versions of this report that CMS holds, or needs no report of. */
function deadlinesOf(
  report: Report,
  told: readonly Report[],
  profile: Profile,
  today: string,
): Deadline[] {
  const firstDay = firstDayFor(report, profile);
  // Earlier events were the insurer's to report, unless the report goes for their sake alone.
  const since = isInsurerHistory(report, profile) ? "" : firstDay;
  const hasOwnOrm = isOrmOpenOn(report, since);
  const deadlines: Deadline[] = [];
  const add = (event: Deadline["event"], days: number, starts: Record<string, string>): void => {
    const [countsFrom, date] = latestOf(starts);
    if (date === "" || (days === DAYS_TO_ACCEPTANCE && date < FIRST_FINED_EVENT)) return;
    deadlines.push({ event, date, countsFrom, daysLeft: days - daysBetween(date, today) });
  };
  if (hasOwnOrm && !told.some(hasOrm)) {
    const incident = valueOf(report.detail.text, INCIDENT);
    add("orm", DAYS_TO_ACCEPTANCE, {
      "the date of incident": incident,
      "your first day": firstDay,
    });
  }
  const end = ormEndOf(report);
  if (hasOwnOrm && !told.some((version) => ormEndOf(version) === end)) {
    add("orm-end", DAYS_UNTIL_FLAGGED, { "the ORM termination date": end });
  }
  // A TPOC is known by its date, so a corrected amount is no new event. One day can have two.
  const tpocs = tpocsFrom(since, report);
  const countOn = (day: string, some: readonly { date: string }[]): number =>
    some.filter(({ date }) => date === day).length;
  tpocs.forEach(({ date, fundingDate }, at) => {
    const earlier = countOn(date, tpocs.slice(0, at));
    if (told.some((version) => countOn(date, tpocsFrom(since, version)) > earlier)) return;
    add("tpoc", DAYS_TO_ACCEPTANCE, { "the TPOC date": date, "the funding date": fundingDate });
  });
  return deadlines;
}

/** The name and date of the latest; of the first where two are equal, and "" where none is real. */
function latestOf(dates: Record<string, string>): [name: string, date: string] {
  return Object.entries(dates).reduce(
    (latest, each) => (isRealDate(each[1]) && each[1] > latest[1] ? each : latest),
    ["", ""],
  );
}
