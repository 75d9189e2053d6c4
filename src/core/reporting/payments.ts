import { isRealDate } from "../dates";
import { auxiliaryLayout, detailLayouts, valueOf, type Field, type Layout } from "../layouts";
import type { CmsRecord, Report } from "../records";
import { firstDayFor } from "./first-day";
import type { Profile } from "./profile";
import { plainValue } from "../known";

// These fields stand at the same place in every edition.
const DETAIL = detailLayouts.current;
const ORM = DETAIL.field("orm");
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

/**
 * Whether all that the report tells had ended before the day on which the fund began to report.
 * A value that cannot be read proves nothing, so such a report is checked and not held back.
 */
export function isInsurerHistory(report: Report, profile: Profile): boolean {
  const reportsFrom = firstDayFor(report, profile);
  if (reportsFrom === "" || isOrmOpenOn(report, reportsFrom)) return false;
  if (!hasOrm(report) && plainValue(report.detail.text, ORM) !== "N") return false;
  const unfit = [report.detail, ...report.auxiliaries].flatMap((each) => [...(each.unfit ?? [])]);
  if (unfit.some((key) => key.startsWith("tpoc"))) return false;
  return tpocsOf(report).every(({ date }) => isBefore(date, reportsFrom));
}

function isBefore(date: string, day: string): boolean {
  return isRealDate(date) && date < day;
}
