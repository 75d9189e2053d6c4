import { MIB } from "./limits";

const number = (value: number): string => value.toLocaleString("en-US");
const size = (bytes: number): string =>
  bytes >= 1024 * MIB ? `${bytes / (1024 * MIB)} GiB` : `${bytes / MIB} MiB`;

const SAVE = "open it in Excel and save it as .xlsx";
const TRIM = "save a copy with only the sheets, rows and columns that are needed";
const CHOOSE = "choose a CSV or an .xlsx file";

const FORMATS = {
  oldOffice: `is an older .xls or a password-protected workbook; ${SAVE}, without a password`,
  ods: `is an OpenDocument (.ods) file; ${SAVE}`,
  xlsb: `is a binary (.xlsb) workbook; ${SAVE}`,
  markup: `is a web page or XML, whatever its name says; ${SAVE}`,
  pdf: `is a PDF, whose table cannot be read for certain; ${CHOOSE}`,
  document: `is a document, not a spreadsheet; ${CHOOSE}`,
  innerZip: "is a zip inside a zip; unpack it first",
  binary: `is neither text nor a workbook; ${CHOOSE}`,
};

export type Format = keyof typeof FORMATS;

const CLAIM_HEADINGS = '"Insolvent Co Claim Number" and "Fund Claim Number"';
const FROM_CMS = "load the list as CMS publishes it";

export const refusals = {
  empty: (file: string): string => `${file} is empty.`,
  format: (file: string, format: Format): string => `${file} ${FORMATS[format]}.`,
  noWorkbook: (file: string): string => `${file} is not an .xlsx workbook; ${SAVE}.`,
  damaged: (file: string): string => `${file} is a damaged workbook; ${SAVE} again.`,
  large: (file: string, limit: number): string =>
    `${file} is larger than the limit of ${size(limit)}; ${TRIM}.`,
  unpacksLarge: (file: string, limit: number): string =>
    `${file} unpacks to more than the limit of ${size(limit)}; ${TRIM}.`,
  largePart: (file: string, limit: number): string =>
    `${file} holds more text or formatting than the limit of ${size(limit)}; ${TRIM}.`,
  packing: (file: string, limit: number): string =>
    `${file} unpacks to more than the limit of ${limit} times its size, as no real table does; ${CHOOSE}.`,
  many: (file: string, limit: number, what: "parts" | "rows" | "cells"): string =>
    `${file} has more than the limit of ${number(limit)} ${what}; ${TRIM}.`,
  longLine: (file: string, line: number, limit: number): string =>
    `${file}:${line} is longer than the limit of ${limit / 1024} KiB for a line; ${CHOOSE}.`,
  quote: (file: string, line: number): string =>
    `${file}:${line} has a quotation mark that is out of place or never closed; correct that line.`,

  noHeadings: (file: string): string =>
    `${file} has no row of headings; add one that names ${CLAIM_HEADINGS}.`,
  unsureColumns: (file: string, line: number, headings: string): string =>
    `${file}:${line} does not show which columns to use; it has ${headings}. ` +
    `Name one each ${CLAIM_HEADINGS}, and at most one "NAIC" and one "Claimant Number".`,
  noClaims: (file: string): string => `${file} has headings but no claims.`,

  noCodes: (file: string): string => `${file} holds no ICD codes; ${FROM_CMS}.`,
  notACode: (file: string, line: number): string =>
    `${file}:${line} does not start with an ICD code, or has lost the zeros in front; ${FROM_CMS}.`,
  mixedVersions: (file: string): string =>
    `${file} holds both ICD-9 and ICD-10 codes; put each in a file or sheet of its own.`,
  unsureVersion: (file: string): string =>
    `${file} does not show whether it is ICD-9 or ICD-10; put "ICD9" or "ICD10" in its name.`,
  unsureKind: (file: string): string =>
    `${file} does not show whether its codes are valid or excluded; put one of "valid", ` +
    `"excluded" and "no-fault excluded" in its name, to agree with its headings.`,
  unsureMark: (file: string, line: number): string =>
    `${file}:${line} has neither Y nor N in the no-fault column; ${FROM_CMS}.`,
};

const LEFT_OUT = "The row was left out.";
const AS_TEXT = "Enter it again as text.";

export const problems = {
  missing: (name: string): string => `${name} is empty. ${LEFT_OUT}`,
  digitsLost: (name: string): string =>
    `${name} has lost digits to a spreadsheet's rounding. ${LEFT_OUT} ${AS_TEXT}`,
  date: (name: string): string =>
    `${name} was made a date by a spreadsheet. ${LEFT_OUT} ${AS_TEXT}`,
  errorValue: (name: string): string =>
    `${name} holds an Excel error or TRUE/FALSE. ${LEFT_OUT} ${AS_TEXT}`,
  tooLong: (name: string, limit: number): string =>
    `${name} is over ${limit} characters long, and is never cut. ${LEFT_OUT}`,
  character: (name: string): string =>
    `${name} holds a line break or a character that an M file cannot carry. ${LEFT_OUT}`,
  digits: (name: string, limit: number): string =>
    `${name} is not a number of up to ${limit} digits. ${LEFT_OUT}`,
  shifted: `The row has more values than there are headings: look for a stray separator. ${LEFT_OUT}`,
  conflict: (other: string): string =>
    `The same claim has another fund number at ${other}. Neither is used. Keep the right one.`,
};
