import type { Field } from "../layouts";
import type { Cell } from "../records";
import { dateOf, dateOfSerial, mayBeYear } from "./calendar";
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
const MONTHS = 12;

/** These may be in the future. Every other date of a report is in the past. */
const FUTURE_DATES = /^(?:ormTerminationDate|fundingDelayedDate\d)$/;
const YEARS_AHEAD = 50;

/**
 * One 25/03/2021 makes a column day first. Of such a column, US Excel converts just the dates up to
 * the 12th, and swaps their day and month. So a converted date after the 12th shows that the column
 * has another source too, and it counts as mixed.
 */
export function judgeDateColumn(cells: Iterable<Cell>, options: CellOptions): DateOrder {
  let isDayFirst = false;
  let isOtherwise = false;
  for (const cell of cells) {
    if (typeof cell === "number") {
      isOtherwise ||= Number(dateOfSerial(cell, options.uses1904Dates)?.slice(6)) > MONTHS;
    } else if (typeof cell === "string" && cell.length > 0 && cell.length < 40) {
      const [, first = "", , second = ""] = IN_DIGITS.exec(withoutTimeAndWeekday(tidy(cell))) ?? [];
      // A leap year, so that the year's spelling plays no part.
      const [monthFirst, dayFirst] = [dateOf("2000", first, second), dateOf("2000", second, first)];
      isDayFirst ||= dayFirst !== undefined && monthFirst === undefined;
      isOtherwise ||= monthFirst !== undefined && dayFirst === undefined;
    }
  }
  if (!isDayFirst) return "monthFirst";
  return isOtherwise ? "mixed" : "dayFirst";
}

/** The day that a cell most likely means, where that takes an assumption. */
export function likelyDate(
  field: Field,
  cell: string | number,
  options: DateOptions,
): LikelyDate | undefined {
  if (typeof cell === "number") return swappedBack(cell, options);
  const text = withoutTimeAndWeekday(cell);
  const latest = String(
    Number(options.today) + (FUTURE_DATES.test(field.key) ? YEARS_AHEAD * 10000 : 0),
  );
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
  }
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
