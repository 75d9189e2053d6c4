import type { Field } from "../../layouts";
import { count, listed, number } from "../../words";
import { quotedHeading, quotedHeadings } from "../wording";
import { ALL_FIELDS } from "../kinds";

// No sentence quotes a cell below the headings, as any of them may hold an SSN.

const EXAMPLE = '{"columns": {"Juris": "venueState", "Adjuster": null}}';
const HOW_TO_MAP = `Rename the headings to udsm's field names, or name the fields in a file for --map, such as ${EXAMPLE}.`;

export const mapRefusals = {
  notJson: (file: string): string =>
    `${file} is not a mapping, because it is not valid JSON. A mapping looks like ${EXAMPLE}.`,
  shape: (file: string, path: readonly string[]): string =>
    `${file} is not a valid mapping${path.length > 0 ? ` at ${path.map(quotedHeading).join(", ")}` : ""}. ` +
    `It may have "columns", "values", "constants" and "dateOrders", such as ${EXAMPLE}.`,
  unknownField: (file: string, given: string): string =>
    `${file} names the field ${quotedHeading(given)}, which udsm does not have. Use a field's name or key, such as "Date of Birth" or "birthDate".`,
  noHeadings: (file: string): string =>
    `${file} has no row of headings. Add one that names the fields, such as "Claim Number", or map "Column A" and the others with --map.`,
  noRows: (file: string): string => `${file} has headings but no rows.`,
  lacking: (place: string, lack: string, headings: readonly string[]): string =>
    `${place} cannot be used. ${lack} Its headings are ${quotedHeadings(headings)}. ${HOW_TO_MAP}`,
  questions: (place: string, asked: readonly string[]): string =>
    `${place} can be read in more than one way. ${asked.join(" ")} Correct the list, or answer in a file for --map, such as ` +
    '{"columns": {"State": "venueState", "Date": null}, "dateOrders": {"birthDate": "dayFirst"}}.',
};

export const questions = {
  noFields: "udsm recognizes fewer than three of its columns as fields of a report.",
  noKey:
    "It has no column that identifies the report, such as Claim Number, DCN or one of the five M fields.",
  noValues: "It has no column of new values, such as ORM Termination Date.",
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
