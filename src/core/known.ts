import { dateAt } from "./dates";
import { UDS_UNKNOWN_DATE, UDS_UNKNOWN_TEXT, valueOf, type Field } from "./layouts";

const UNKNOWN_DATE = Number(UDS_UNKNOWN_DATE);
/** What databases and spreadsheets hold where they have no date. */
export const NO_DATES = [17530101, 18991230, 19000101, UNKNOWN_DATE];

/** No-break spaces pad a field as spaces do. */
export function unpadded(text: string, field: Field): string {
  return text.slice(field.from, field.to).trimEnd();
}

/** The field without the letter case and the spaces around it. */
export function plainValue(record: string, field: Field): string {
  return valueOf(record, field).trimStart().toUpperCase();
}

/** "" where the field is blank or says that it is unknown. */
export function knownText(text: string, field: Field): string {
  const value = unpadded(text, field);
  const isUnknown =
    value.length === UDS_UNKNOWN_TEXT.length && value.toUpperCase() === UDS_UNKNOWN_TEXT;
  return isUnknown ? "" : value;
}

/** CCYYMMDD as a number; 0 where there is no real date or it stands for unknown. */
export function knownDate(record: string, field: Field): number {
  const date = dateAt(record, field.from);
  return date === UNKNOWN_DATE ? 0 : date;
}
