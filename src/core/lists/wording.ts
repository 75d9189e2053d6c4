import type { Field } from "../layouts";
import { count, listed, number } from "../words";
import { ALL_FIELDS } from "./kinds";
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

export type UnreadableFormat = keyof typeof FORMATS;

const FROM_CMS = "Load the list as CMS publishes it.";
const MOST_HEADINGS_NAMED = 20;
const LONGEST_HEADING_NAMED = 40;

/** A row with long numbers is data, and may hold a name and an SSN. */
export function areQuotable(headings: readonly string[]): boolean {
  return headings.every((heading) => heading.replace(/\D/g, "").length <= 4);
}

function quotedHeading(heading: string): string {
  const shown = heading.slice(0, LONGEST_HEADING_NAMED).replace(/\p{C}/gu, "?");
  const safe = areQuotable([heading]) ? shown : shown.replace(/\d/g, "#");
  return `"${safe}${heading.length > LONGEST_HEADING_NAMED ? "…" : ""}"`;
}

function quotedHeadings(headings: readonly string[]): string {
  const named = headings.filter((heading) => heading !== "");
  const quoted = named.slice(0, MOST_HEADINGS_NAMED).map(quotedHeading).join(", ");
  return named.length > MOST_HEADINGS_NAMED ? `${quoted}, and more` : quoted;
}

export const refusals = {
  empty: (file: string): string => `${file} is empty.`,
  format: (file: string, format: UnreadableFormat): string => `${file} ${FORMATS[format]}`,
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
  hashes: (name: string): string =>
    `${name} holds only # signs, which a spreadsheet shows in a column that is too narrow. Widen the column, and save the file again.`,
  dottedThousands: (name: string): string =>
    `${name} has three digits after a period, which could be thousands or cents. Write it as in 12,500.00 or 12.50.`,
  dollars: (name: string): string => `${name} holds a dollar amount, not a date.`,
  yesOrNo: (name: string): string =>
    `${name} holds a yes or a no. Put the number there, or leave it empty.`,
  notYesOrNo: (name: string): string => `${name} must be yes or no.`,
  splitAmount:
    "A comma in an amount seems to have split it over two columns. Put the amount in quotation marks, or remove the comma.",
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
};

// No sentence quotes a cell below the headings, as any of them may hold an SSN.

const EXAMPLE = '{"columns": {"Juris": "venueState", "Adjuster": null}}';

/** Only exports and lists of changes take `--map`. */
const orMap = (takesMap: boolean, example = EXAMPLE): string =>
  takesMap ? `, or name the fields in a file for --map, such as ${example}.` : ".";

export const mapRefusals = {
  notJson: (file: string): string =>
    `${file} is not a mapping, because it is not valid JSON. A mapping looks like ${EXAMPLE}.`,
  shape: (file: string, path: readonly string[]): string =>
    `${file} is not a valid mapping${path.length > 0 ? ` at ${path.map(quotedHeading).join(", ")}` : ""}. ` +
    `It may have "columns", "values", "constants", "dateOrders" and "reference", such as ${EXAMPLE}.`,
  unknownField: (file: string, given: string): string =>
    `${file} names the field ${quotedHeading(given)}, which udsm does not have. Use a field's name or key, such as "Date of Birth" or "birthDate".`,
  noHeadings: (file: string, takesMap: boolean): string =>
    `${file} has no row of headings. Add one that names the fields${orMap(takesMap, '{"columns": {"Column A": "claimNumber"}}')}`,
  noRows: (file: string): string => `${file} has headings but no rows.`,
  lacking: (place: string, lack: string, headings: readonly string[], takesMap: boolean): string =>
    `${place} cannot be used. ${lack} Its headings are ${quotedHeadings(headings)}. Rename the headings to udsm's field names${orMap(takesMap)}`,
  questions: (place: string, asked: readonly string[], takesMap: boolean): string =>
    `${place} can be read in more than one way. ${asked.join(" ")} Correct the list` +
    orMap(
      takesMap,
      '{"columns": {"State": "venueState", "Date": null}, "dateOrders": {"birthDate": "dayFirst"}}',
    ),
};

export const questions = {
  unlike: (heading: string, { name }: Field): string =>
    `The values in the column ${quotedHeading(heading)} do not look like ${name}.`,
  unsure: (heading: string, fields: readonly Field[]): string =>
    `The column ${quotedHeading(heading)} may be ${listed([...fields.map(({ name }) => name), "something else"], "or")}.`,
  doubled: (headings: readonly string[], { name }: Field): string =>
    `The columns ${listed(headings.map(quotedHeading), "and")} could each be ${name}, and only one can be used.`,
  dateOrder: (heading: string): string =>
    `The dates in the column ${quotedHeading(heading)} could have the day or the month first.`,
  constant: (fault: string): string => `A constant cannot be used: ${fault}`,
};

export const assumptions = {
  name: "A word such as NULL or NA was kept as a name, because some people have that name.",
  firstNameFirst: "Names without a comma were read with the first name first.",
  middleName:
    "The word after the first name was read as a middle name, and only its initial was kept.",
  suffix: "A suffix such as Jr. was left out, because CMS has no field for it.",
};

export const valueFaults = {
  fullName:
    "udsm cannot tell which part of the name is the last name. Write it with a comma, as in VALE, OTIS.",
  manyDiagnoses: "A report has room for 19 diagnosis codes, and this cell has more.",
  twoValues: (key: string): string =>
    `Two columns give ${ALL_FIELDS.get(key)?.name} different values. Correct one of them.`,
};

export const listProblems = {
  unused: (headings: readonly string[]): string =>
    `${headings.length === 1 ? "This column was" : "These columns were"} not used: ${headings.map(quotedHeading).join(", ")}.`,
  assumed: (heading: string, cells: number, assumption: string): string =>
    `Check ${count(cells, "value")} in the column ${quotedHeading(heading)}, starting at this row. ${assumption}`,
  remark: "This row has only one value, so it was not read as a report.",
  total: "This row looks like a total, so it was not read.",
  rule: "This row holds only dashes or notes on formats, so it was not read.",
  struck: "This row is struck through, so it was not read. To use it, remove the strikethrough.",
  above: (rows: number, headings: number): string =>
    `udsm did not read ${count(rows, "row")} above the headings in row ${headings}, starting with this one. If it is a table, give it headings of its own.`,
  table: (rows: number, lack: string): string =>
    `The table of ${count(rows, "row")} that starts here was not read. ${lack}`,
  hidden: (rows: number): string =>
    `The sheet has ${count(rows, "hidden or filtered row")}, starting with this one. Hidden and filtered rows are read like any others.`,
  sheet: (lack: string): string => `This sheet was not read. ${lack}`,
};

export const listNotes = {
  fixed(file: string, counts: readonly (readonly [heading: string, cells: number])[]): string {
    const total = counts.reduce((sum, [, cells]) => sum + cells, 0);
    const each = counts.map(([heading, cells]) => `${number(cells)} in ${quotedHeading(heading)}`);
    return `Fixed the format of ${count(total, "value")} from ${file}: ${each.join(", ")}.`;
  },
  titles: (file: string, lines: readonly number[]): string =>
    `Skipped the title of ${file}, in ${lines.length === 1 ? "row" : "rows"} ${listed(lines.map(String), "and")}.`,
  notes: (sheet: string): string => `Skipped ${sheet}, which holds only notes.`,
  absentHeadings: (headings: readonly string[]): string =>
    `The mapping names ${count(headings.length, "column")} that the spreadsheet does not have: ${quotedHeadings(headings)}.`,
  unusedConstant: (key: string): string =>
    `The mapping's constant for ${ALL_FIELDS.get(key)?.name} was not used, because this kind of spreadsheet does not give that field.`,
  missing: (file: string, fields: readonly Field[]): string =>
    `${file} has no column for ${listed(
      fields.map(({ name }) => name),
      "or",
    )}, which every report needs. Add a column, or give a constant with --map.`,
};
