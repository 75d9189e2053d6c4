import type { Field } from "../layouts";
import { dateOf, dateOfSerial, mayBeYear } from "./calendar";
import { doubtful, fitted, unfit, type CellOptions, type Codec, type Encoded } from "./codec";
import { certainDate } from "./date-spellings";
import { formats, wording } from "./wording";

const EIGHT_DIGITS = /^\d{8}$/;
const YEAR_FIRST = /^(\d{4})[-/](\d{1,2})[-/](\d{1,2})$/;
const MONTH_FIRST = /^(\d{1,2})\/(\d{1,2})\/(\d{4})$/;
const SHORT_YEAR = /^\d{1,2}[-/.](?:\d{1,2}|[a-z]{3})[-/.]\d{2}$/i;

function show(_: Field, value: string): string {
  if (!EIGHT_DIGITS.test(value)) return value;
  const [year, month, day] = [value.slice(0, 4), value.slice(4, 6), value.slice(6)];
  return dateOf(year, month, day) ? `${year}-${month}-${day}` : value;
}

function encodeDay(field: Field, date: string | undefined): Encoded {
  return date ? fitted(field, date) : unfit(field, wording.noSuchDay);
}

function encodeText(field: Field, padded: string): Encoded {
  const text = padded.trimStart();
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst) {
    const [, year = "", month = "", day = ""] = yearFirst;
    return encodeDay(field, dateOf(year, month, day));
  }
  const monthFirst = MONTH_FIRST.exec(text);
  if (monthFirst) {
    const [, month = "", day = "", year = ""] = monthFirst;
    const date = dateOf(year, month, day);
    if (!date && dateOf(year, day, month)) return unfit(field, wording.dayFirst);
    return encodeDay(field, date);
  }
  if (SHORT_YEAR.test(text)) return unfit(field, wording.shortYear);
  if (text.length > field.length) return unfit(field, wording.notAllowed(formats.date()));
  return fitted(field, EIGHT_DIGITS.test(text) || padded.length > field.length ? text : padded);
}

function encodeNumber(field: Field, value: number, { uses1904Dates }: CellOptions): Encoded {
  // Excel's last day has seven digits, so eight can only be CCYYMMDD.
  if (value >= 1e7 && EIGHT_DIGITS.test(String(value))) return fitted(field, String(value));
  // A formula that points at an empty cell gives 0.
  if (value === 0 && !uses1904Dates) return fitted(field, field.empty);
  const date = dateOfSerial(value, uses1904Dates);
  if (date && mayBeYear(value)) return doubtful(field, date, "M08", wording.mayBeYear);
  return encodeDay(field, date);
}

function fix(field: Field, text: string): string | undefined {
  const date = certainDate(text);
  return date && show(field, date);
}

export const dateCodec: Codec = { show, encodeText, encodeNumber, fix, describe: formats.date };
