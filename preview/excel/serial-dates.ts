const DAY = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const DAYS_TO_1904 = 1462;
/** Excel counts a February 29, 1900, which did not exist. */
const FALSE_LEAP_DAY = 60;

/** Undefined before the first day of the date system. A month or day too many runs over. */
export function serialOf(
  year: number,
  month: number,
  day: number,
  uses1904Dates: boolean,
): number | undefined {
  if (year < 1900) return undefined;
  const first = (Date.UTC(year, month - 1, 1) - DAY_ZERO) / DAY;
  const serial = (first > FALSE_LEAP_DAY ? first : first - 1) + day - 1;
  if (!uses1904Dates) return serial;
  return serial >= DAYS_TO_1904 ? serial - DAYS_TO_1904 : undefined;
}

export function dayOf(serial: number, uses1904Dates: boolean): [number, number, number] {
  const days = Math.floor(serial) + (uses1904Dates ? DAYS_TO_1904 : 0);
  if (days === FALSE_LEAP_DAY) return [1900, 2, 29];
  const date = new Date(DAY_ZERO + (days < FALSE_LEAP_DAY ? days + 1 : days) * DAY);
  return [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
}
