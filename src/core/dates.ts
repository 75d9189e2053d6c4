export const DAY_MS = 86_400_000;

const ZERO = 48;
const DAYS_IN_MONTH = [0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Whether the calendar has this day. */
export function isRealDate(ccyymmdd: string): boolean {
  return ccyymmdd.length === 8 && dateAt(ccyymmdd, 0) !== 0;
}

/** The date that begins at `from`, as the number CCYYMMDD; 0 if it is not a real date. */
export function dateAt(text: string, from: number): number {
  let date = 0;
  for (let i = from; i < from + 8; i++) {
    const digit = text.charCodeAt(i) - ZERO;
    if (!(digit >= 0 && digit <= 9)) return 0;
    date = date * 10 + digit;
  }
  return isRealDay(date) ? date : 0;
}

/** Takes CCYYMMDD as a number, which sorts as the dates do. */
function isRealDay(date: number): boolean {
  const year = (date / 10000) | 0;
  const month = ((date / 100) | 0) % 100;
  const day = date % 100;
  const days = month === 2 && isLeapYear(year) ? 29 : (DAYS_IN_MONTH[month] ?? 0);
  return year > 0 && day > 0 && day <= days;
}

/** The result is only for comparing: February 29 is kept even in a year that has none. */
export function yearsAfter(date: number, years: number): number {
  return date + years * 10000;
}

/** Both are real dates, as CCYYMMDD. */
export function daysBetween(from: string, to: string): number {
  return (timeOf(to) - timeOf(from)) / DAY_MS;
}

export function daysAfter(date: string, days: number): string {
  return new Date(timeOf(date) + days * DAY_MS).toISOString().slice(0, 10).replaceAll("-", "");
}

function timeOf(date: string): number {
  return Date.UTC(Number(date.slice(0, 4)), Number(date.slice(4, 6)) - 1, Number(date.slice(6)));
}

function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** The calendar day in the user's own time zone, as CCYYMMDD. */
export function localDate(now: Date): string {
  return String(now.getFullYear() * 10_000 + (now.getMonth() + 1) * 100 + now.getDate());
}
