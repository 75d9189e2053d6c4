import { isRealDate } from "../dates";
import { auxiliaryLayout, detailLayouts, valueOf, type Field, type Layout } from "../layouts";
import type { CmsRecord, Report } from "../records";
import { prefixValue } from "../reports/label";
import { firstDaysByNaic, type Profile } from "./profile";
import { plainValue } from "../known";

// These fields stand at the same place in every edition.
const DETAIL = detailLayouts.current;
const ORM = DETAIL.field("orm");
const INCIDENT = DETAIL.field("cmsIncidentDate");
const ORM_END = DETAIL.field("ormTerminationDate");

/** A settlement, judgment or award. Dates are CCYYMMDD, or "" where empty. */
export interface Tpoc {
  readonly record: CmsRecord;
  readonly dateField: Field;
  readonly date: string;
  readonly fundingDate: string;
  readonly cents: number;
}

const tpocFields = (layout: Layout): (readonly Field[])[] =>
  layout.blocks.filter(({ key }) => key.startsWith("tpoc")).map(({ fields }) => fields);
const IN_DETAIL = tpocFields(DETAIL);
const IN_AUXILIARY = tpocFields(auxiliaryLayout);

export function tpocsOf({ detail, auxiliaries }: Report): Tpoc[] {
  const tpocs: Tpoc[] = [];
  for (const record of [detail, ...auxiliaries]) {
    for (const fields of record === detail ? IN_DETAIL : IN_AUXILIARY) {
      const [date = "", amount = "", fundingDate = ""] = fields.map((field) =>
        valueOf(record.text, field),
      );
      if (date === "" && amount === "") continue;
      tpocs.push({ record, dateField: fields[0]!, date, fundingDate, cents: Number(amount) });
    }
  }
  return tpocs;
}

export function hasOrm({ detail }: Report): boolean {
  return plainValue(detail.text, ORM) === "Y";
}

/** "" where ORM has no end. */
export function ormEndOf({ detail }: Report): string {
  return valueOf(detail.text, ORM_END);
}

export function isOrmOpenOn(report: Report, day: string): boolean {
  return hasOrm(report) && !isBefore(ormEndOf(report), day);
}

/** The day from which the fund reports this report's company. "" where the profile gives none. */
export function firstDayFor({ detail }: Report, profile: Profile): string {
  return firstDaysByNaic(profile).get(prefixValue(detail.prefix, "naic")) ?? profile.reportsFrom;
}

/** With neither ORM nor a TPOC, there is nothing to tell CMS yet. */
export function awaitsSettlement(report: Report): boolean {
  const hasNoOrm = plainValue(report.detail.text, ORM) === "N";
  return hasNoOrm && tpocsOf(report).length === 0 && !hasUnreadableTpoc(report);
}

/**
 * Whether all that the report tells had ended before the day on which the fund began to report.
 * A value that cannot be read proves nothing, so such a report is checked and not held back.
 */
export function isInsurerHistory(report: Report, profile: Profile): boolean {
  const firstDay = firstDayFor(report, profile);
  if (firstDay === "" || isOrmOpenOn(report, firstDay) || awaitsSettlement(report)) return false;
  if (!hasOrm(report) && plainValue(report.detail.text, ORM) !== "N") return false;
  return !hasUnreadableTpoc(report) && tpocsFrom(firstDay, report).length === 0;
}

/** The TPOCs that were agreed or funded on that day or later. */
export function tpocsFrom(day: string, report: Report): Tpoc[] {
  return tpocsOf(report).filter(
    ({ date, fundingDate }) =>
      !isBefore(date, day) || (fundingDate !== "" && !isBefore(fundingDate, day)),
  );
}

/** The report's ORM and TPOCs as one text, to tell whether any of them has changed. */
export function paymentsOf(report: Report): string {
  const orm = hasOrm(report) ? [valueOf(report.detail.text, INCIDENT), ormEndOf(report)] : [];
  const tpocs = tpocsOf(report).map(({ date, cents, fundingDate }) => [date, cents, fundingDate]);
  return [orm, ...tpocs].join(";");
}

/** What a later version of a report seldom takes back. */
export interface EventTally {
  readonly tpocs: number;
  readonly hasOrmEnd: boolean;
}

export function eventTallyOf(report: Report): EventTally {
  return { tpocs: tpocsOf(report).length, hasOrmEnd: ormEndOf(report) !== "" };
}

/** In words, what the earlier version has and the later lacks. */
export function lostEvent(earlier: EventTally, later: EventTally): string | undefined {
  if (later.tpocs < earlier.tpocs) return "a TPOC";
  return earlier.hasOrmEnd && !later.hasOrmEnd ? "an ORM Termination Date" : undefined;
}

function hasUnreadableTpoc({ detail, auxiliaries }: Report): boolean {
  return [detail, ...auxiliaries].some(({ unfit }) =>
    [...(unfit ?? [])].some((key) => key.startsWith("tpoc")),
  );
}

function isBefore(date: string, day: string): boolean {
  return isRealDate(date) && date < day;
}
