import { yearsAfter } from "../dates";
import type { Field } from "../layouts";
import type { Cell } from "../records";
import { dateOf, dateOfSerial, mayBeYear, serialOf } from "./calendar";
import { tidy } from "./characters";
import type { CellOptions } from "./codec";
import { certainDate, withoutTimeAndWeekday } from "./date-spellings";
import { assumptions } from "./wording";

/** How a column writes 04/03/2021. It is "mixed" where its cells show both orders. */
export type DateOrder = "monthFirst" | "dayFirst" | "mixed";

export interface DateOptions extends CellOptions {
  /** CCYYMMDD. */
  readonly today: string;
  /** From `judgeDateColumn`. Month first if left out, as these are US files. */
  readonly dateOrder?: DateOrder;
}

interface LikelyDate {
  /** CCYYMMDD. */
  readonly date: string;
  readonly assumption: string;
}

const IN_DIGITS = /^(\d{1,2})([-/. ])(\d{1,2})\2(\d{4}|\d{2})$/;
const MONTH_NAME_AND_SHORT_YEAR = /^(.*[a-z]{3}.*?[-/., ]?)(?<!\d)(\d{2})$/i;
const SERIAL = /^[1-9]\d{3,4}(?:\.\d+)?$/;
const WITHOUT_SLASHES = /^(\d\d?)(\d\d)((?:19|20)?\d\d)$/;
const MONTHS = 12;
const LONGEST_DATE = 40;

/** These may be in the future. Every other date of a report is in the past. */
const FUTURE_DATES = /^(?:ormTerminationDate|fundingDelayedDate\d|noFaultExhaustDate)$/;
const YEARS_AHEAD = 50;
const USUAL_YEARS_AHEAD = 10;
/** Medicare became a secondary payer in 1980, so no payment that concerns it is older. */
const PAYMENT_DATES = /^(?:ormTermination|tpoc|fundingDelayed|noFaultExhaust)Date/;
const EARLIEST_PAYMENT = "19800101";

/** More than half of a day-first column's dates show it. A few slips in a long column do not. */
const LEAST_SHARE_DAY_FIRST = 0.2;

/**
 * A column is day first only when several dates such as 25/03/2021 say so, and none says otherwise.
 * Of such a column, US Excel converts just the dates up to the 12th, and swaps their day and month.
 * So a converted date after the 12th shows that the column has another source too.
 */
export function judgeDateColumn(cells: Iterable<Cell>, options: CellOptions): DateOrder {
  const orders = [...new Set(cells)].flatMap((cell) => orderShownBy(cell, options) ?? []);
  const dayFirst = orders.filter((order) => order === "dayFirst").length;
  if (dayFirst < 2) return "monthFirst";
  const isClear = dayFirst >= orders.length * LEAST_SHARE_DAY_FIRST;
  return isClear && !orders.includes("monthFirst") ? "dayFirst" : "mixed";
}

/** Undefined for a cell that is no date, or that spells its month out or begins with its year. */
export function orderShownBy(
  cell: Cell,
  { uses1904Dates }: CellOptions,
): "monthFirst" | "dayFirst" | "either" | undefined {
  if (typeof cell === "number") {
    const date = dateOfSerial(cell, uses1904Dates);
    if (!date) return undefined;
    return Number(date.slice(6)) > MONTHS ? "monthFirst" : "either";
  }
  if (typeof cell !== "string" || cell.length > LONGEST_DATE) return undefined;
  const text = withoutTimeAndWeekday(tidy(cell)).replace(WITHOUT_SLASHES, "$1/$2/$3");
  const [, first = "", , second = ""] = SERIAL.test(cell) ? [] : (IN_DIGITS.exec(text) ?? []);
  // A leap year, so that the year's spelling plays no part.
  const [monthFirst, dayFirst] = [dateOf("2000", first, second), dateOf("2000", second, first)];
  if (monthFirst) return dayFirst ? "either" : "monthFirst";
  return dayFirst ? "dayFirst" : undefined;
}

/** The day that a cell most likely means, where that takes an assumption. */
export function likelyDate(
  field: Field,
  cell: string | number,
  options: DateOptions,
): LikelyDate | undefined {
  const text = withoutTimeAndWeekday(String(cell));
  const typed = typedWithoutSlashes(field, text, options);
  if (typed) return typed;
  if (typeof cell === "number") return swappedBack(cell, options);
  const latest = latestFor(field, options.today, YEARS_AHEAD);
  if (SERIAL.test(text)) {
    const date = mayBeYear(Number(text))
      ? undefined
      : dateOfSerial(Number(text), options.uses1904Dates);
    return date && date <= latest ? { date, assumption: assumptions.serial } : undefined;
  }
  const [, first, , second, year] = IN_DIGITS.exec(text) ?? [];
  if (first && second && year) return fromDigits(first, second, year, latest, options.dateOrder);
  const [, dayAndMonth, shortYear] = MONTH_NAME_AND_SHORT_YEAR.exec(text) ?? [];
  const date =
    shortYear && inLatestCentury(shortYear, latest, (full) => certainDate(dayAndMonth + full));
  return date ? { date, assumption: assumptions.century } : undefined;
}

function latestFor(field: Field, today: string, yearsAhead: number): string {
  return FUTURE_DATES.test(field.key) ? String(yearsAfter(Number(today), yearsAhead)) : today;
}

/**
 * 063026 or 01181957. Excel drops the leading zero and takes the rest for its own number of a day,
 * so five digits count only where that day is not one that the field would hold.
 */
function typedWithoutSlashes(
  field: Field,
  digits: string,
  { today, uses1904Dates, dateOrder = "monthFirst" }: DateOptions,
): LikelyDate | undefined {
  const [, month, day, year] = WITHOUT_SLASHES.exec(digits) ?? [];
  if (!month || !day || !year || dateOrder !== "monthFirst" || certainDate(digits))
    return undefined;
  const isSerial =
    digits.length === 5 && isUsual(field, dateOfSerial(Number(digits), uses1904Dates), today);
  const isShort = year.length === 2;
  const latest = latestFor(field, today, USUAL_YEARS_AHEAD);
  const date = isShort
    ? inLatestCentury(year, latest, (full) => dateOf(full, month, day))
    : dateOf(year, month, day);
  if (isSerial || !date || !isUsual(field, date, today)) return undefined;
  const assumed = [assumptions.withoutSlashes, ...(isShort ? [assumptions.century] : [])];
  return { date, assumption: assumed.join(" ") };
}

function isUsual(field: Field, date: string | undefined, today: string): boolean {
  if (!date || date > latestFor(field, today, USUAL_YEARS_AHEAD)) return false;
  return date >= EARLIEST_PAYMENT || !PAYMENT_DATES.test(field.key);
}

/** Whether this real date is what Excel makes of a likelier one that was typed without slashes. */
export function isMadeFromDigits(field: Field, date: string, today: string): boolean {
  if (isUsual(field, date, today)) return false;
  return [false, true].some((uses1904Dates) => {
    const digits = String(serialOf(date, uses1904Dates));
    const meant = typedWithoutSlashes(field, digits, { today, uses1904Dates });
    return Number(meant?.date) >= yearsAfter(Number(today), -USUAL_YEARS_AHEAD);
  });
}

function swappedBack(
  serial: number,
  { dateOrder, uses1904Dates }: DateOptions,
): LikelyDate | undefined {
  const taken =
    dateOrder === "dayFirst" && !mayBeYear(serial) && dateOfSerial(serial, uses1904Dates);
  const date = taken && dateOf(taken.slice(0, 4), taken.slice(6), taken.slice(4, 6));
  return date && date !== taken ? { date, assumption: assumptions.swappedByExcel } : undefined;
}

function fromDigits(
  first: string,
  second: string,
  year: string,
  latest: string,
  order: DateOrder = "monthFirst",
): LikelyDate | undefined {
  const read = (month: string, day: string): string | undefined =>
    year.length === 4
      ? dateOf(year, month, day)
      : inLatestCentury(year, latest, (full) => dateOf(full, month, day));
  const [monthFirst, dayFirst] = [read(first, second), read(second, first)];
  const assumed = year.length === 4 ? [] : [assumptions.century];
  let date = monthFirst ?? dayFirst;
  if (monthFirst && dayFirst && monthFirst !== dayFirst) {
    if (order === "mixed") return undefined;
    if (order === "dayFirst") date = dayFirst;
    assumed.push(assumptions[order]);
  } else if (!monthFirst && order === "monthFirst") assumed.push(assumptions.oneDayFirst);
  return date && assumed.length > 0 ? { date, assumption: assumed.join(" ") } : undefined;
}

function inLatestCentury(
  shortYear: string,
  latest: string,
  read: (year: string) => string | undefined,
): string | undefined {
  const century = Number(latest.slice(0, 2));
  return [century, century - 1]
    .map((each) => read(each + shortYear))
    .find((date) => date !== undefined && date <= latest);
}
