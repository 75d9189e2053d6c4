import { number } from "../words";
import { MIB } from "./limits";

const size = (bytes: number): string =>
  bytes >= 1024 * MIB ? `${bytes / (1024 * MIB)} GiB` : `${bytes / MIB} MiB`;

const SAVE = "Open it in Excel and save it as .xlsx";
const TRIM = "Save a copy with only the sheets, rows and columns that you need.";
const CHOOSE = "Choose a CSV or .xlsx file.";

const FORMATS = {
  oldOffice: `is an older .xls or a password-protected workbook. ${SAVE}, without a password.`,
  ods: `is an OpenDocument (.ods) file. ${SAVE}.`,
  xlsb: `is a binary (.xlsb) workbook. ${SAVE}.`,
  markup: `is a web page or XML, despite its name. ${SAVE}.`,
  pdf: `is a PDF, and a table in a PDF cannot be read reliably. ${CHOOSE}`,
  document: `is a document, not a spreadsheet. ${CHOOSE}`,
  innerZip: "is a zip inside a zip. Extract it first.",
  binary: `is neither text nor a workbook. ${CHOOSE}`,
};

export type Format = keyof typeof FORMATS;

const CLAIM_HEADINGS = '"Insolvent Co Claim Number" and "Fund Claim Number"';
const FROM_CMS = "Load the list as CMS publishes it.";
const MOST_HEADINGS_NAMED = 20;
const LONGEST_HEADING_NAMED = 40;

/** A row with long numbers is data, and may hold a name and an SSN. */
export function areQuotable(headings: readonly string[]): boolean {
  return headings.every((heading) => heading.replace(/\D/g, "").length <= 4);
}

export function quotedHeading(heading: string): string {
  const shown = heading.slice(0, LONGEST_HEADING_NAMED).replace(/\p{C}/gu, "?");
  const safe = areQuotable([heading]) ? shown : shown.replace(/\d/g, "#");
  return `"${safe}${heading.length > LONGEST_HEADING_NAMED ? "…" : ""}"`;
}

export function quotedHeadings(headings: readonly string[]): string {
  const named = headings.filter((heading) => heading !== "");
  const quoted = named.slice(0, MOST_HEADINGS_NAMED).map(quotedHeading).join(", ");
  return named.length > MOST_HEADINGS_NAMED ? `${quoted}, and more` : quoted;
}

export const refusals = {
  empty: (file: string): string => `${file} is empty.`,
  format: (file: string, format: Format): string => `${file} ${FORMATS[format]}`,
  noWorkbook: (file: string): string => `${file} is not an .xlsx workbook. ${SAVE}.`,
  damaged: (file: string): string => `${file} is a damaged workbook. ${SAVE} again.`,
  large: (file: string, limit: number): string =>
    `${file} is larger than the limit of ${size(limit)}. ${TRIM}`,
  unpacksLarge: (file: string, limit: number): string =>
    `${file} unpacks to more than the limit of ${size(limit)}. ${TRIM}`,
  largePart: (file: string, limit: number): string =>
    `${file} holds more text or formatting than the limit of ${size(limit)}. ${TRIM}`,
  packing: (file: string, limit: number): string =>
    `${file} unpacks to more than the limit of ${limit} times its size, which no real table does. ${CHOOSE}`,
  many: (file: string, limit: number, what: "parts" | "rows" | "cells"): string =>
    `${file} has more than the limit of ${number(limit)} ${what}. ${TRIM}`,
  longLine: (file: string, line: number, limit: number): string =>
    `${file}:${line} is longer than the limit of ${limit / 1024} KiB for a line. ${CHOOSE}`,
  quote: (file: string, line: number): string =>
    `${file}:${line} has a quotation mark that is out of place or never closed. Correct that line.`,

  noHeadings: (file: string): string =>
    `${file} has no row of headings. Add one that names ${CLAIM_HEADINGS}.`,
  unsureColumns: (file: string, line: number, headings: string): string =>
    `${file}:${line} does not show which columns to use. Its headings are ${headings}. ` +
    `A claim list needs one column each for ${CLAIM_HEADINGS}, and may have one for "NAIC" and one for "Claimant Number".`,
  noClaims: (file: string): string => `${file} has headings but no claims.`,

  noCodes: (file: string): string => `${file} holds no ICD codes. ${FROM_CMS}`,
  notACode: (file: string, line: number): string =>
    `${file}:${line} does not start with an ICD code, or the code has lost its leading zeros. ${FROM_CMS}`,
  mixedVersions: (file: string): string =>
    `${file} holds both ICD-9 and ICD-10 codes. Put each in a file or sheet of its own.`,
  unsureVersion: (file: string): string =>
    `${file} does not show whether it is ICD-9 or ICD-10. Put "ICD9" or "ICD10" in its name.`,
  unsureKind: (file: string): string =>
    `${file} does not show whether its codes are valid or excluded. Put "valid", ` +
    `"excluded" or "no-fault excluded" in its name. The name must agree with its headings.`,
  unsureMark: (file: string, line: number): string =>
    `${file}:${line} has neither Y nor N in the no-fault column. ${FROM_CMS}`,
};

const AS_TEXT = "Format the cell as Text and type the value again.";

/** Why a cell or a row of any list cannot be used. */
export const causes = {
  digitsLost: (name: string): string =>
    `${name} has lost digits because a spreadsheet treated it as a number. ${AS_TEXT}`,
  date: (name: string): string => `${name} was turned into a date by a spreadsheet. ${AS_TEXT}`,
  errorValue: (name: string): string => `${name} holds an Excel error, TRUE or FALSE. ${AS_TEXT}`,
  uncalculated: (name: string): string =>
    `${name} is a formula that was never calculated. Open the file in Excel and save it again.`,
  shifted:
    "This row has more values than there are headings. Look for a comma or another separator inside a value, and put that value in quotation marks.",
};

export const claimProblems = {
  leftOut: (cause: string): string => `${cause} The row was left out.`,
  missing: (name: string): string => `${name} is empty.`,
  placeholder: (name: string): string =>
    `${name} holds a placeholder such as NULL, N/A, TBD or 0, which is not a claim number.`,
  tooLong: (name: string, limit: number): string => `${name} is over ${limit} characters long.`,
  character: (name: string): string =>
    `${name} holds a line break or a character that is not allowed in an M file.`,
  digits: (name: string, limit: number): string =>
    `${name} must be a number of up to ${limit} digits.`,
  conflict: (other: string): string =>
    `This claim has a different fund number at ${other}, so neither is used. Keep the right one. If they are claims of two companies, add a NAIC column.`,
  notAClaimList: `This sheet was not read, because it does not have the headings ${CLAIM_HEADINGS}.`,
};
