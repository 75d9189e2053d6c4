import { Refusal, type Problem } from "../problem";
import type { Cell, FundClaim } from "../records";
import type { Source } from "../source";
import { findClaimListColumns, type ClaimListColumns } from "./claim-columns";
import { withoutConflicts } from "./claim-conflicts";
import { claimValue, textIn, type ClaimKey, type Fault } from "./claim-values";
import { isBlank, placeOf, type Grid } from "./grid";
import { readGrids } from "./read-grids";
import { problems, refusals } from "./wording";

interface ClaimList {
  claims: FundClaim[];
  problems: Problem[];
}

const KEYS: readonly ClaimKey[] = [
  "insolventClaimNumber",
  "fundClaimNumber",
  "naic",
  "claimantNumber",
];
const CLAIM_KEYS = KEYS.filter((key) => key !== "fundClaimNumber");
const TOTAL = /^(?:grand |sub)?totals?:?$/i;
const MOST_HEADINGS_NAMED = 20;
const LONGEST_HEADING_NAMED = 40;

function readRow(
  grid: Grid,
  columns: ClaimListColumns,
  index: number,
  keys = KEYS,
): FundClaim | (Fault & { field: string }) {
  const row = grid.rows[index] ?? [];
  const width = grid.rows[columns.headerRow]?.length ?? Infinity;
  if (grid.isDelimited && !row.slice(width).every(isBlank)) {
    return { field: "", code: "M32", message: problems.shifted };
  }
  const values = { insolventClaimNumber: "", fundClaimNumber: "", naic: "", claimantNumber: "" };
  for (const key of keys) {
    const column = columns[key];
    if (column === undefined) continue;
    const isDate = grid.dates?.has(placeOf(index, column)) ?? false;
    const value = claimValue(key, row[column] ?? "", isDate);
    if (typeof value !== "string") return { field: key, ...value };
    values[key] = value;
  }
  return { file: grid.name, line: index + 1, ...values };
}

function readRows(grid: Grid, columns: ClaimListColumns, list: ClaimList): void {
  const numbersIn = (row: readonly Cell[] = []): string =>
    textIn(row[columns.insolventClaimNumber]) + textIn(row[columns.fundClaimNumber]);
  const header = numbersIn(grid.rows[columns.headerRow]);
  for (let index = columns.headerRow + 1; index < grid.rows.length; index++) {
    const numbers = numbersIn(grid.rows[index]);
    // Reports repeat their header on each page, and so do files that were joined.
    if (numbers === "" || numbers === header || TOTAL.test(numbers)) continue;
    const read = readRow(grid, columns, index);
    if ("code" in read) {
      // The row may be for a claim without a report. A report that needs it has an error (M13).
      list.problems.push({ file: grid.name, line: index + 1, severity: "warning", ...read });
      // A fund number that cannot be read is still a rival to the claim's other rows.
      const rest = read.code === "M30" ? read : readRow(grid, columns, index, CLAIM_KEYS);
      if (!("code" in rest)) list.claims.push(rest);
    } else {
      list.claims.push(read);
    }
  }
}

function readParts(parts: readonly { grid: Grid; columns: ClaimListColumns }[]): ClaimList {
  const list: ClaimList = { claims: [], problems: [] };
  for (const { grid, columns } of parts) readRows(grid, columns, list);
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

/** The rows below the header. Each one that cannot be used is a problem, and none is guessed at. */
export function readClaimList(grid: Grid, columns: ClaimListColumns): ClaimList {
  return readParts([{ grid, columns }]);
}

function unsureOf(grid: Grid): string {
  const { headerRow, headings } = findClaimListColumns(grid);
  const named = headings.filter((heading) => heading !== "");
  // A row with long numbers is a claim, and may hold a name and an SSN.
  if (named.some((heading) => heading.replace(/\D/g, "").length > 4)) {
    return refusals.noHeadings(grid.name);
  }
  const quoted = named.slice(0, MOST_HEADINGS_NAMED).map((heading) => {
    const shown = heading.slice(0, LONGEST_HEADING_NAMED).replace(/\p{C}/gu, "?");
    return `"${shown}${heading.length > LONGEST_HEADING_NAMED ? "…" : ""}"`;
  });
  if (named.length > quoted.length) quoted.push("and more");
  return refusals.unsureColumns(grid.name, headerRow + 1, quoted.join(", "));
}

/** Reads every sheet whose columns are certain as one list, and refuses a file that has none. */
export async function openClaimList(source: Source): Promise<ClaimList> {
  const grids = await readGrids(source);
  const parts = grids.flatMap((grid) => {
    const { columns } = findClaimListColumns(grid);
    return columns ? [{ grid, columns }] : [];
  });
  if (parts.length === 0) {
    throw new Refusal(unsureOf(grids.reduce((a, b) => (b.rows.length > a.rows.length ? b : a))));
  }
  const list = readParts(parts);
  if (list.claims.length + list.problems.length === 0) {
    throw new Refusal(refusals.noClaims(source.name));
  }
  return list;
}
