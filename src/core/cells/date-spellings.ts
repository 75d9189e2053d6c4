import { dateOf } from "./calendar";

// prettier-ignore
const MONTHS = [
  "january", "february", "march", "april", "may", "june",
  "july", "august", "september", "october", "november", "december",
];

/** A time with a zone is left alone: the day depends on where it is read. */
const TIME = /(?:T|,? )\d{1,2}:\d{2}(?::\d{2}(?:\.\d+)?)?(?: ?[ap]m)?$|T00:00:00(?:\.0+)?Z$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;

type Parts = [string, string, string];

function monthOf(name: string): string {
  const start = name.toLowerCase();
  return String(MONTHS.findIndex((month) => month.startsWith(start)) + 1);
}

/** The one date that month-first and day-first leave, if they leave only one. */
function eitherOrder(first: string, second: string, year: string): string | undefined {
  const monthFirst = dateOf(year, first, second);
  const dayFirst = dateOf(year, second, first);
  return monthFirst && dayFirst && monthFirst !== dayFirst ? undefined : (monthFirst ?? dayFirst);
}

const SPELLINGS: [RegExp, (...parts: Parts) => string | undefined][] = [
  [/^(\d{2})(\d{2})((?:19|20)\d{2})$/, eitherOrder],
  [/^(\d{4})(\d{2})(\d{2})$/, dateOf],
  [/^(\d{4})[-/. ](\d{1,2})[-/. ](\d{1,2})$/, dateOf],
  [/^(\d{1,2})\/(\d{1,2})\/(\d{4})$/, (m, d, y) => dateOf(y, m, d) ?? dateOf(y, d, m)],
  [/^(\d{1,2})[-. ](\d{1,2})[-. ](\d{4})$/, eitherOrder],
  [
    /^([a-z]{3,9})[-/. ]+(\d{1,2})(?:st|nd|rd|th)?[-/, ]+(\d{4})$/i,
    (m, d, y) => dateOf(y, monthOf(m), d),
  ],
  [
    /^(\d{1,2})(?:st|nd|rd|th)?[-/. ]*([a-z]{3,9})[-/., ]*(\d{4})$/i,
    (d, m, y) => dateOf(y, monthOf(m), d),
  ],
  [/^(\d{4})[-/ ]([a-z]{3,9})[-/ ](\d{1,2})$/i, (y, m, d) => dateOf(y, monthOf(m), d)],
];

export function withoutTimeAndWeekday(text: string): string {
  return text.replace(TIME, "").replace(WEEKDAY, "");
}

/** CCYYMMDD for a date in any spelling that can mean one day only. */
export function certainDate(text: string): string | undefined {
  const day = withoutTimeAndWeekday(text);
  for (const [pattern, read] of SPELLINGS) {
    const parts = pattern.exec(day);
    if (parts) return read(...(parts.slice(1) as Parts));
  }
  return undefined;
}
