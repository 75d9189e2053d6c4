import { DAY_MS, isRealDate } from "../dates";
import { dashed } from "../words";

const LAST_SERIAL_DAY = Date.UTC(9999, 11, 31);
const DAY_ZERO_1904 = Date.UTC(1904, 0, 1);
const DAY_ZERO_1900 = Date.UTC(1899, 11, 31);
/** Excel counts a February 29, 1900, which did not exist. */
const FALSE_LEAP_DAY = 60;

/** CCYYMMDD, if the calendar has that day. */
export function dateOf(year: string, month: string, day: string): string | undefined {
  const date = year + month.padStart(2, "0") + day.padStart(2, "0");
  // 0024 is a two-digit year that some program has filled.
  return !year.startsWith("0") && isRealDate(date) ? date : undefined;
}

/** The day of one of Excel's date numbers, whose fraction is the time of that day. */
export function dateOfSerial(serial: number, uses1904Dates: boolean): string | undefined {
  const days = Math.floor(serial);
  if (!(days >= (uses1904Dates ? 0 : 1))) return undefined;
  if (!uses1904Dates && days === FALSE_LEAP_DAY) return undefined;
  const time = uses1904Dates
    ? DAY_ZERO_1904 + days * DAY_MS
    : DAY_ZERO_1900 + (days > FALSE_LEAP_DAY ? days - 1 : days) * DAY_MS;
  if (time > LAST_SERIAL_DAY) return undefined;
  const day = new Date(time);
  return String(day.getUTCFullYear() * 10000 + (day.getUTCMonth() + 1) * 100 + day.getUTCDate());
}

/** Excel's number for a real date from March 1900 on. */
export function serialOf(date: string, uses1904Dates: boolean): number {
  const days =
    (Date.parse(dashed(date)) - (uses1904Dates ? DAY_ZERO_1904 : DAY_ZERO_1900)) / DAY_MS;
  return uses1904Dates ? days : days + 1;
}

/** As a date number, 1950 is a day in 1905. Whoever typed it more likely meant the year. */
export function mayBeYear(serial: number): boolean {
  return Number.isInteger(serial) && serial >= 1900 && serial <= 2100;
}
