import { Refusal, type Problem } from "../problem";
import type { Cell, FundClaim } from "../records";
import type { Source } from "../source";
import { cellAt, textIn } from "./cell-text";
import { findClaimListColumns, type ClaimListColumns } from "./claim-columns";
import { withoutConflicts } from "./claim-conflicts";
import { claimField, claimValue, type ClaimKey, type Fault } from "./claim-values";
import { isBlank, looksLikeTable, type Grid } from "./grid";
import { readGrids } from "./read-grids";
import { shiftedRowTest } from "./shifted-rows";
import { areQuotable, causes, claimProblems, quotedHeadings, refusals } from "./wording";

export interface ClaimList {
  claims: FundClaim[];
  problems: Problem[];
}

/** One sheet or text file of a claim list. */
export interface ClaimListPart {
  readonly grid: Grid;
  readonly columns: ClaimListColumns;
  /** The company of the rows that name none. */
  readonly naic?: string;
}

const KEYS: readonly ClaimKey[] = [
  "insolventClaimNumber",
  "fundClaimNumber",
  "naic",
  "claimantNumber",
];
const CLAIM_KEYS = KEYS.filter((key) => key !== "fundClaimNumber");
const TOTAL = /^(?:grand |sub)?totals?:?$/i;

function readRow(
  { grid, columns, naic = "" }: ClaimListPart,
  index: number,
  keys: readonly ClaimKey[],
): FundClaim | (Fault & { field: string }) {
  const values = { insolventClaimNumber: "", fundClaimNumber: "", naic: "", claimantNumber: "" };
  for (const key of keys) {
    const column = columns[key];
    if (column === undefined) continue;
    const value = claimValue(claimField(key), cellAt(grid, index, column));
    if (typeof value !== "string") return { field: key, ...value };
    values[key] = value;
  }
  return { file: grid.name, line: index + 1, ...values, naic: values.naic || naic };
}

function readRows(part: ClaimListPart, list: ClaimList): void {
  const { grid, columns } = part;
  const numbersIn = (row: readonly Cell[] = []): string =>
    textIn(row[columns.insolventClaimNumber]) + textIn(row[columns.fundClaimNumber]);
  const header = numbersIn(grid.rows[columns.headerRow]);
  const isShifted = shiftedRowTest(grid, columns.headerRow);
  for (let index = columns.headerRow + 1; index < grid.rows.length; index++) {
    const numbers = numbersIn(grid.rows[index]);
    const isUncalculated = cellAt(grid, index, columns.insolventClaimNumber).isUncalculated;
    // Reports repeat their header on each page, and so do files that were joined.
    if ((numbers === "" && !isUncalculated) || numbers === header || TOTAL.test(numbers)) continue;
    // The row may be for a claim without a report. A report that needs it has an error (M13).
    const leaveOut = ({ message, ...fault }: Fault & { field: string }): void => {
      const where = { file: grid.name, line: index + 1, severity: "warning" } as const;
      list.problems.push({ ...where, ...fault, message: claimProblems.leftOut(message) });
    };
    if (isShifted(index)) {
      leaveOut({ field: "", code: "M32", message: causes.shifted });
      continue;
    }
    const read = readRow(part, index, KEYS);
    if ("code" in read) {
      leaveOut(read);
      // A fund number that cannot be read still conflicts with the claim's other rows.
      const rest = read.code === "M30" ? read : readRow(part, index, CLAIM_KEYS);
      if (!("code" in rest)) list.claims.push(rest);
    } else {
      list.claims.push(read);
    }
  }
}

/** The rows below each header. Each one that cannot be used is a problem, and none is guessed at. */
export function readClaimLists(parts: readonly ClaimListPart[]): ClaimList {
  const list: ClaimList = { claims: [], problems: [] };
  for (const part of parts) readRows(part, list);
  const settled = withoutConflicts(list.claims);
  const order = new Map(parts.map(({ grid }, index) => [grid.name, index]));
  const placeInList = ({ file }: Problem): number => order.get(file) ?? 0;
  return {
    claims: settled.claims,
    problems: [...list.problems, ...settled.problems].sort(
      (a, b) => placeInList(a) - placeInList(b) || a.line - b.line,
    ),
  };
}

export function readClaimList(grid: Grid, columns: ClaimListColumns): ClaimList {
  return readClaimLists([{ grid, columns }]);
}

/** The one company of `naics` that the sheet's name, its title or else the file's name gives. */
export function companyNamedBy(
  grid: Grid,
  headerRow: number,
  naics: readonly string[],
): string | undefined {
  const title = grid.rows.slice(0, headerRow).flat().join(" ");
  for (const label of [grid.sheet ?? "", title, grid.name.replace(/.*[\\/]/, "")]) {
    const numbers: readonly string[] = label.match(/\d+/g) ?? [];
    const named = naics.filter((naic) => numbers.includes(naic));
    if (named.length > 0) return named.length === 1 ? named[0] : undefined;
  }
  return undefined;
}

function unsureOf(grid: Grid): string {
  const { headerRow, headings } = findClaimListColumns(grid);
  return areQuotable(headings)
    ? refusals.unsureColumns(grid.name, headerRow + 1, quotedHeadings(headings))
    : refusals.noHeadings(grid.name);
}

/**
 * Reads the files' sheets whose columns are certain as one list, and refuses a file that has none.
 * `naics` are the companies of the A files: a list that is named for one applies to it alone.
 */
export async function openClaimLists(
  sources: readonly Source[],
  naics: readonly string[] = [],
): Promise<ClaimList> {
  const parts: ClaimListPart[] = [];
  const passedOver: Problem[] = [];
  for (const source of sources) {
    const grids = await readGrids(source);
    const own: ClaimListPart[] = [];
    for (const grid of grids) {
      const { columns, headerRow } = findClaimListColumns(grid);
      if (columns) own.push({ grid, columns, naic: companyNamedBy(grid, headerRow, naics) });
      else if (looksLikeTable(grid)) {
        const where = { file: grid.name, line: headerRow + 1, field: "" };
        const { notAClaimList: message } = claimProblems;
        passedOver.push({ ...where, severity: "warning", code: "M38", message });
      }
    }
    if (own.length === 0) {
      throw new Refusal(unsureOf(grids.reduce((a, b) => (b.rows.length > a.rows.length ? b : a))));
    }
    const hasRows = ({ grid, columns }: ClaimListPart): boolean =>
      grid.rows.some((row, index) => index > columns.headerRow && !row.every(isBlank));
    if (!own.some(hasRows)) throw new Refusal(refusals.noClaims(source.name));
    parts.push(...own);
  }
  const { claims, problems } = readClaimLists(parts);
  return { claims, problems: [...problems, ...passedOver] };
}
