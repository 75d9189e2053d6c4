import { addTo, only } from "../groups";
import { prefixLayout } from "../layouts";
import type { Problem } from "../problem";
import type { Cell, FundClaim } from "../records";
import type { Source } from "../source";
import { runToEnd } from "../steps";
import { textIn } from "./cell-text";
import type { Grid } from "./grid";
import { CLAIM_LIST_KEYS } from "./kinds";
import type { ListRow } from "./list-rows";
import { NO_MAPPING } from "./mapping";
import { MappedTables, openTables } from "./open-lists";
import type { ListTable } from "./tables";
import { claimProblems } from "./wording";

export interface ClaimList {
  claims: FundClaim[];
  problems: Problem[];
}

const INSOLVENT = prefixLayout.field("insolventClaimNumber");
const ANY = "*";

/** A row without a NAIC or claimant number applies to all of them, so any row can conflict with it. */
const filedUnder = (value: string): string[] => [value, ANY];
const conflictsWith = (value: string): string[] => (value === "" ? [ANY] : [value, ""]);

const isRead = (row: FundClaim): boolean => row.fundClaimNumber !== "";

function keysOf(claim: FundClaim, spread: (value: string) => string[]): string[] {
  return spread(claim.naic).flatMap((naic) =>
    spread(claim.claimantNumber).map((claimant) => `${naic} ${claimant}`),
  );
}

/** For each row of one claim number, a row that gives the same claim another fund number. */
function findRivals(rows: readonly FundClaim[], rivals: Map<FundClaim, FundClaim>): void {
  // Two rows with different numbers under a key are enough: any row differs from one of them.
  const filed = new Map<string, FundClaim[]>();
  for (const row of rows) {
    for (const key of keysOf(row, filedUnder)) {
      const [first, second] = filed.get(key) ?? [];
      if (!first) filed.set(key, [row]);
      else if (!second && first.fundClaimNumber !== row.fundClaimNumber)
        filed.set(key, [first, row]);
    }
  }
  for (const row of rows) {
    const rival = keysOf(row, conflictsWith)
      .flatMap((key) => filed.get(key) ?? [])
      .find(({ fundClaimNumber }) => fundClaimNumber !== row.fundClaimNumber);
    if (rival) rivals.set(row, rival);
  }
}

/**
 * Leaves out every row whose claim has two fund numbers. Numbers that differ in zeros or
 * punctuation may be two claims: only the A file can tell, so they are left to matching. A row
 * whose fund number could not be read has "" for it, and already has its problem.
 */
function withoutConflicts(rows: readonly FundClaim[]): ClaimList {
  const byNumber = new Map<string, FundClaim[]>();
  for (const row of rows) addTo(byNumber, row.insolventClaimNumber.toUpperCase(), row);
  const rivals = new Map<FundClaim, FundClaim>();
  for (const same of byNumber.values()) if (same.length > 1) findRivals(same, rivals);
  return {
    claims: rows.filter((row) => !rivals.has(row) && isRead(row)),
    problems: [...rivals]
      .filter(([row]) => isRead(row))
      .map(([{ file, line }, rival]) => ({
        file,
        line,
        field: "fundClaimNumber",
        severity: "warning",
        code: "M33",
        message: claimProblems.conflict(`${rival.file}:${rival.line}`),
      })),
  };
}

/** The row may be for a claim without a report, so this is a warning. A report that needs it has M13. */
function leftOut({ message, code, ...problem }: Omit<Problem, "severity">): Problem {
  return {
    ...problem,
    severity: "warning",
    code: code === "M37" ? "M32" : code,
    message: claimProblems.leftOut(message),
  };
}

function readClaim(
  { file, line, values, faults }: ListRow,
  company: string,
  list: ClaimList,
): void {
  const {
    insolventClaimNumber = "",
    fundClaimNumber = "",
    naic = company,
    claimantNumber = "",
  } = values;
  const claim = { file, line, insolventClaimNumber, fundClaimNumber, naic, claimantNumber };
  const [fault] = CLAIM_LIST_KEYS.flatMap((key) => faults.filter(({ field }) => field === key));
  if (!fault) return void list.claims.push(claim);
  const hasNeither =
    insolventClaimNumber + fundClaimNumber === "" &&
    fault.message === claimProblems.missing(INSOLVENT.name);
  if (hasNeither) return;
  const { field, message, code = "M32" } = fault;
  list.problems.push(leftOut({ file, line, field, code, message }));
  // A fund number that cannot be read still conflicts with the claim's other rows.
  if (faults.length === 1 && field === "fundClaimNumber" && code !== "M30") {
    list.claims.push({ ...claim, fundClaimNumber: "" });
  }
}

/**
 * Reads the files as one list. Each row that cannot be used is a problem, and none is guessed at.
 * `companies` has, by a sheet's name, the NAIC number of its rows that name none.
 */
export function readClaimLists(
  files: readonly MappedTables[],
  companies: ReadonlyMap<string, string | undefined> = new Map(),
): ClaimList {
  const list: ClaimList = { claims: [], problems: [] };
  for (const tables of files) {
    const { rows, errors, warnings } = runToEnd(tables.read());
    for (const row of rows) readClaim(row, companies.get(row.file) ?? "", list);
    list.problems = list.problems.concat(errors.map(leftOut), warnings);
  }
  const { claims, problems } = withoutConflicts(list.claims);
  const sheets = files.flatMap(({ grids }) => grids.map(({ name }) => name));
  const inListOrder = (a: Problem, b: Problem): number =>
    sheets.indexOf(a.file) - sheets.indexOf(b.file) || a.line - b.line;
  return { claims, problems: [...list.problems, ...problems].sort(inListOrder) };
}

/** The claim list that the workbook keeps, under udsm's own headings. */
export function readStoredClaimList(grid: Grid): ClaimList {
  return readClaimLists([new MappedTables([grid], "claims", NO_MAPPING)]);
}

/** The one company of `naics` that the sheet's name, its title or else the file's name gives. */
export function companyNamedBy(
  { grid, headerRow }: ListTable,
  naics: readonly string[],
): string | undefined {
  const title = grid.rows.slice(0, Math.max(0, headerRow)).flat().join(" ");
  for (const label of [grid.sheet ?? "", title, grid.name.replace(/.*[\\/]/, "")]) {
    const numbers: readonly string[] = label.match(/\d+/g) ?? [];
    const named = naics.filter((naic) => numbers.includes(naic));
    if (named.length > 0) return only(named);
  }
  return undefined;
}

/** `naics` are the companies of the A files: a list that is named for one applies to it alone. */
export async function openClaimLists(
  sources: readonly Source[],
  naics: readonly string[] = [],
): Promise<ClaimList> {
  const files: MappedTables[] = [];
  for (const source of sources) files.push(await openTables(source, "claims"));
  const tables = files.flatMap(({ usable }) => usable.map(({ table }) => table)).reverse();
  return readClaimLists(
    files,
    new Map(tables.map((table) => [table.grid.name, companyNamedBy(table, naics)])),
  );
}

/** A row of the workbook's claim list: the two claim numbers, NAIC and claimant number. */
type ClaimListRow = readonly Cell[];

const numberIn = (row: ClaimListRow): string => textIn(row[0]).toUpperCase();
const digits = (cell: Cell | undefined): string => textIn(cell).replace(/^0+/, "");
const claimIn = (row: ClaimListRow): string =>
  [numberIn(row), digits(row[2]), digits(row[3])].join("\n");
const asRow = (claim: FundClaim): ClaimListRow => CLAIM_LIST_KEYS.map((key) => claim[key]);

/** How a new claim list overlaps the rows that the workbook has. */
export interface Overlap {
  /** How many stored rows are for a claim to which it gives a different fund number. */
  readonly renumbered: number;
  /** Stored rows without a company share claim numbers with new rows that have one. */
  readonly needsCompany: boolean;
}

/** `naic` is the company of the stored rows that name none. */
function withCompany(stored: readonly ClaimListRow[], naic: string): ClaimListRow[] {
  return stored.map((row) => (textIn(row[2]) === "" ? row.with(2, naic) : row));
}

export function overlapOf(
  stored: readonly ClaimListRow[],
  claims: readonly FundClaim[],
  naic = "",
): Overlap {
  const rows = withCompany(stored, naic);
  const numbers = new Map(claims.map((claim) => [claimIn(asRow(claim)), claim.fundClaimNumber]));
  const same = rows.filter((row) => numbers.has(claimIn(row)));
  const ofCompanies = new Set(
    claims
      .filter((claim) => claim.naic)
      .map(asRow)
      .map(numberIn),
  );
  return {
    renumbered: same.filter((row) => numbers.get(claimIn(row)) !== textIn(row[1])).length,
    needsCompany: rows.some((row) => textIn(row[2]) === "" && ofCompanies.has(numberIn(row))),
  };
}

/** The stored rows and then the new ones, each of which replaces a stored row for its claim. */
export function mergedRows(
  stored: readonly ClaimListRow[],
  claims: readonly FundClaim[],
  naic = "",
): string[][] {
  const added = claims.map(asRow);
  const replaced = new Set(added.map(claimIn));
  const kept = withCompany(stored, naic).filter((row) => !replaced.has(claimIn(row)));
  return [...kept, ...added].map((row) => row.map(String));
}
