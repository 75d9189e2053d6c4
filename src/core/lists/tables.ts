import { columnLetters } from "../cells/address";
import type { Cell } from "../records";
import { textIn } from "./cell-text";
import { likenessToHeader } from "./claim-columns";
import { firstRows, isBlank, type Grid } from "./grid";
import { shiftedRowTest } from "./shifted-rows";
import { areQuotable } from "./wording";
import type { ListJob } from "./kinds";
import { recognize } from "./headings";
import { comparable, type Mapping } from "./mapping";

export interface TableColumn {
  /** From 0, at column A. */
  readonly index: number;
  /** Unique in its table: the second "Name" is "Name (2)", and one without any is "Column F". */
  readonly heading: string;
  /** As the sheet has it. */
  readonly text: string;
}

/** A sheet or a text file, with its headings found. Rows count from 0. */
export interface ListTable {
  readonly grid: Grid;
  /** `NO_HEADER` where the first row is data already. */
  readonly headerRow: number;
  readonly columns: readonly TableColumn[];
  /** The rows below the header that hold data. */
  readonly rows: readonly number[];
  /** The rows whose values a stray separator has pushed out of place. */
  readonly shiftedRows: readonly number[];
  readonly totalRows: readonly number[];
}

export const NO_HEADER = -1;

const ROWS_SEARCHED = 100;
const COLUMNS_SEARCHED = 400;
const TOTAL = /^(?:grand |sub-?)?totals?(?: *[:(].*)?$/i;

const headingIn = (cell: Cell | undefined): string => textIn(cell).replace(/\s+/g, " ");

/** The row with the most known headings, or else the one that looks most like a header. */
function findHeaderRow(grid: Grid, job: ListJob, mapping?: Mapping): number {
  const mapped = new Set(Object.keys(mapping?.columns ?? {}).map(comparable));
  const isKnown = (cell: Cell): boolean =>
    typeof cell === "string" &&
    cell !== "" &&
    (mapped.has(comparable(cell)) || recognize(headingIn(cell), job) !== undefined);
  const rows = firstRows(grid, ROWS_SEARCHED);
  const known = rows.map(([, row]) => row.slice(0, COLUMNS_SEARCHED).filter(isKnown).length);
  const best = (scores: number[]): (typeof rows)[number] | undefined =>
    rows[scores.indexOf(Math.max(...scores))];
  // One known word may be a title, or a value such as "Settled".
  if (Math.max(...known) > 1) return best(known)![0];
  const [index, row = []] = best(rows.map(([, each]) => likenessToHeader(each))) ?? [];
  return index !== undefined && areQuotable(row.map(String)) ? index : NO_HEADER;
}

function columnsOf(grid: Grid, headerRow: number, rows: readonly number[]): TableColumn[] {
  const texts = (grid.rows[headerRow] ?? []).map(headingIn);
  const used = new Set(texts.flatMap((text, index) => (text === "" ? [] : index)));
  for (const row of rows) {
    grid.rows[row]?.forEach((cell, index) => used.has(index) || isBlank(cell) || used.add(index));
  }
  const seen = new Map<string, number>();
  return [...used]
    .sort((a, b) => a - b)
    .map((index) => {
      const text = texts[index] ?? "";
      const name = text || `Column ${columnLetters(index)}`;
      const nth = (seen.get(comparable(name)) ?? 0) + 1;
      seen.set(comparable(name), nth);
      return { index, text, heading: nth === 1 ? name : `${name} (${nth})` };
    });
}

/** "Total" and nothing but numbers. */
function isTotal(row: readonly Cell[]): boolean {
  const first = row.findIndex((cell) => !isBlank(cell));
  const isNumber = (cell: Cell): boolean => /^[\d\s$,.()-]*$/.test(String(cell));
  return TOTAL.test(String(row[first]).trim()) && row.slice(first + 1).every(isNumber);
}

export function findListTable(grid: Grid, job: ListJob, mapping?: Mapping): ListTable {
  const headerRow = findHeaderRow(grid, job, mapping);
  const header = grid.rows[headerRow] ?? [];
  // Reports repeat their header on each page, and so do files that were joined.
  const isHeader = (row: readonly Cell[]): boolean =>
    header.length > 0 && header.every((cell, column) => headingIn(cell) === headingIn(row[column]));
  const isShifted = shiftedRowTest(grid, Math.max(headerRow, firstRows(grid, 1)[0]?.[0] ?? 0));
  const [rows, shiftedRows, totalRows]: [number[], number[], number[]] = [[], [], []];
  for (let index = headerRow + 1; index < grid.rows.length; index++) {
    const row = grid.rows[index] ?? [];
    if (row.every(isBlank) || isHeader(row)) continue;
    (isTotal(row) ? totalRows : isShifted(index) ? shiftedRows : rows).push(index);
  }
  const columns = columnsOf(grid, headerRow, rows);
  return { grid, headerRow, columns, rows, shiftedRows, totalRows };
}
