import type { FieldContent, Field } from "../layouts";
import { codesWithMeanings, count, listed } from "../words";

// `{field}` stands for the field's name. No sentence quotes a cell, which may hold a stray SSN.

const CONTENTS: Record<FieldContent, (length: number) => string> = {
  ssn: () => "9 digits, or the last 5, without dashes",
  tin: () => "9 digits, without dashes",
  phone: () => "10 digits with the area code, without punctuation",
  zip: () => "5 digits, with the next 4 in the ZIP+4 column",
  zip4: () => "4 digits",
  number: (length) => `A whole number of up to ${count(length, "digit")}`,
  medicareId: (length) => `Up to ${length} letters and digits, without dashes`,
  icd: (length) => `An ICD code of up to ${length} characters, without the dot`,
  reference: (length) => `Up to ${length} letters and digits`,
};

const MOST_CODES_LISTED = 8;

export const formats = {
  text: ({ holds, length }: Field): string =>
    holds ? CONTENTS[holds](length) : `Text of up to ${count(length, "character")}`,
  digits: ({ holds, length }: Field): string =>
    holds ? CONTENTS[holds](length) : count(length, "digit"),
  code: ({ codes, length }: Field): string =>
    codes && codes.size <= MOST_CODES_LISTED
      ? `The code ${codesWithMeanings(codes)}`
      : `A code of ${count(length, "character")}${codes ? " from the list, or its name" : ""}`,
  date: (): string => "A date, such as 2024-01-31",
  amount: ({ codes }: Field): string =>
    ["An amount in dollars, such as 1234.50", ...(codes?.values() ?? [])].join(", or "),
  signed: (): string => "An amount in dollars, such as 1234.50 or -1234.50",
  reserved: (): string => "Blank, because CMS reserves this part of the record",
};

const inSentence = (format: string): string => format.charAt(0).toLowerCase() + format.slice(1);

export const wording = {
  errorValue: "{field} contains an Excel error. Correct the formula, or type the value.",
  misreadAsDate:
    "Excel turned {field} into a date, so what was typed is lost. Format the cell as Text, and type the value again.",
  unread:
    "{field} could not be read from the spreadsheet. Type the right value. The Source column names the spreadsheet's row.",
  controlCharacter: "{field} contains a line break, a tab or another control character. Remove it.",
  foreignCharacter:
    "{field} contains a character that UDS and CMS files cannot hold. Replace it with the closest letter from A to Z.",
  typography:
    "{field} contains a non-breaking space, a curly quote or a long dash. Replace it with a plain space, quote or hyphen.",
  tooLong: (length: number, format: string): string =>
    `{field} is too long, at ${count(length, "character")}. It must be ${inSentence(format)}.`,
  notAllowed: (format: string): string => `{field} must be ${inSentence(format)}.`,
  digitsLost:
    "{field} is a number of more than 15 digits, so Excel has lost some of them. Format the cell as Text, and type it again.",
  zerosAdded: (zeros: number): string =>
    `{field} is ${count(zeros, "digit")} short, so it will be written with leading zeros. Check that this is right.`,

  noSuchDay: "{field} must be a real date, such as 2024-01-31.",
  dayFirst:
    "{field} has the day before the month. Put the month first, or type it like 2024-01-31.",
  shortYear: "{field} has a two-digit year. Type all four digits, as in 2024-01-31.",
  mayBeYear:
    "{field} is a number that looks like a year, but Excel reads it as a day in the early 1900s. Type the whole date, such as 1950-01-31.",

  negative: "{field} cannot be negative.",
  subCent: "{field} has a fraction of a cent. Round it to two decimal places.",
  tooLarge: (largest: string): string => `{field} is too large. The most that fits is ${largest}.`,
  centsOrDollars:
    "{field} could be cents or dollars. Type dollars with a decimal point, as in 1234.50.",

  bothNames:
    "A claimant can have a person's name or an Entity Name, but not both. Clear {field} or the other name.",
  entityHidden: (codes: readonly string[]): string =>
    `{field} is used only when Relationship is ${listed(codes, "or")}. Change Relationship, or use the columns for a person's name.`,
  personHidden: (codes: readonly string[]): string =>
    `{field} is not used when Relationship is ${listed(codes, "or")}. Change Relationship, or use the Entity Name column.`,
};

/** What a proposed fix assumes. The preview shows each once. */
export const assumptions = {
  century: "Two-digit years were given a century, so check them, especially dates of birth.",
  monthFirst: "Dates such as 09-01-2023 were read with the month first.",
  dayFirst: "Some dates in this column can only be day first, so all of them were read that way.",
  oneDayFirst:
    "A date such as 13/1/2025 was read with the day first, unlike the rest of its column, so check that it is not mistyped.",
  withoutSlashes: "Digits such as 063026 or 01181957 were read as month, day and year.",
  swappedByExcel:
    "Excel converted some of this column's day-first dates with the month first, so their day and month were swapped back.",
  serial: "Numbers such as 45322 were read as Excel's serial numbers for dates.",
  lostZeros: "Numbers of 7 or 8 digits were given leading zeros, which spreadsheets often drop.",
  plainLetters: "Accented letters were replaced with plain ones, because CMS accepts only A to Z.",
};
