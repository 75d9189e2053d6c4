import type { Field } from "../layouts";
import type { Cell } from "../records";

const NOT_PLAIN = /[^ -~]/;
const CONTROL = /\p{Cc}/gu;
const CONTROL_OR_SIGN = /[\p{Cc}\u2400-\u2421\u2426]/u;
const TYPOGRAPHY = /[\u00a0\u00ad\u2013\u2014\u2018-\u201e]/;
const FIRST_CONTROL_SIGN = 0x2400;

// prettier-ignore
const ERROR_VALUES = new Set([
  "#N/A", "#VALUE!", "#REF!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!",
  "#GETTING_DATA", "#FIELD!", "#BLOCKED!", "#CONNECT!", "#BUSY!", "#UNKNOWN!", "#PYTHON!",
  "#EXTERNAL!", "#TIMEOUT!",
]);

/** Stands for a value that Excel has turned into a date, the way "#N/A" stands for an error. */
export const MISREAD_AS_DATE = "#DATE!";

/** Begins a value that could not be read from a spreadsheet. It fits a field of one character. */
export const UNREAD_MARK = "✖";

export function isErrorValue(text: string): boolean {
  return text.startsWith("#") && ERROR_VALUES.has(text);
}

/** Printable ASCII, as nearly every value is. */
export function isPlain(text: string): boolean {
  return !NOT_PLAIN.test(text);
}

export function hasControl(text: string): boolean {
  return CONTROL_OR_SIGN.test(text);
}

/** What a word processor puts in place of a plain space, quote or hyphen. */
export function hasTypography(text: string): boolean {
  return TYPOGRAPHY.test(text);
}

/** Excel hides control characters and may alter them, so a cell gets Unicode's sign for each. */
export function withControlSigns(text: string): string {
  return text.replace(CONTROL, (control) => {
    const code = control.charCodeAt(0);
    if (code < 0x20) return String.fromCharCode(FIRST_CONTROL_SIGN + code);
    return code === 0x7f ? "␡" : "␦";
  });
}

/** Unlike `trimEnd`, leaves the line breaks and non-breaking spaces that must be marked. */
export function withoutTrailingSpaces(text: string): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) === 0x20) end--;
  return text.slice(0, end);
}

/** The same words with plain spaces, quotes and hyphens, and nothing stray around them. */
export function tidy(text: string): string {
  return text
    .normalize("NFC")
    .replace(/[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, "")
    .replace(/[\u2018-\u201b\u02bc\u2032]/g, "'")
    .replace(/[\u201c-\u201f]/g, '"')
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/[\s␉␊␋␌␍]+/g, (gap) => (isPlain(gap) ? gap : " "))
    .replace(/␀+$/, "")
    .trim();
}

/** The letters that are not a plain letter with an accent. */
// prettier-ignore
const OTHER_LETTERS: Readonly<Record<string, string>> = {
  Æ: "AE", æ: "ae", Œ: "OE", œ: "oe", Ø: "O", ø: "o", Ł: "L", ł: "l",
  Đ: "D", đ: "d", Ð: "D", ð: "d", Þ: "TH", þ: "th", ß: "ss", ı: "i",
};

/** MUNOZ for MUÑOZ. Other alphabets are left as they are. */
export function withPlainLetters(text: string): string {
  return text
    .normalize("NFD")
    .replace(/[^ -~]/g, (letter) => OTHER_LETTERS[letter] ?? letter)
    .replace(/(?<=[A-Za-z])\p{M}+/gu, "")
    .normalize("NFC");
}

/**
 * The cell for a number that has a date format. Outside a date field, Excel has made it from
 * something like 1-2 or MAR1, and what was typed is lost: it must not pass for the number 45293.
 */
export function dateFormattedCell(field: Field, serial: number): Cell {
  return field.type === "date" ? serial : MISREAD_AS_DATE;
}
