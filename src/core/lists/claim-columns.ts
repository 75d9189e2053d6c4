import type { Cell } from "../records";
import { firstRows, isBlank, type Grid } from "./grid";

/** The positions of a claim list's header and columns, from 0. */
export interface ClaimListColumns {
  readonly headerRow: number;
  readonly insolventClaimNumber: number;
  readonly fundClaimNumber: number;
  readonly naic?: number;
  readonly claimantNumber?: number;
}

/** "claim" is a claim number that does not say whose. "claimant" may be a number or a name. */
type Meaning = "insolvent" | "fund" | "claim" | "naic" | "claimantNumber" | "claimant";

const ROWS_SEARCHED = 100;

// Headings are read without spaces, so a longer word comes before any that it starts with.
const WORDS = new RegExp(
  [
    "(?<naic>naic|cocode)",
    "(?<claimant>claimant|clmn?t)s?",
    "(?<claim>claim|clm|file)s?",
    "(?<number>number|num|nbr|no|nr|sequence|seq|reference|ref|code|#)",
    "(?<id>id)",
    "(?<fund>guarant(?:y|ee)|fund|association|assoc|assn|iga|gf|ga|our)s?",
    "(?<insolvent>insolvent|insolv|insurer|carrier|estate|legacy|original|orig)s?",
    "(?<company>company|co|insurance|ins(?=co))s?",
    "the|of|own",
  ].join("|"),
  "gy",
);

export function meaningOf(heading: Cell): Meaning | undefined {
  const letters = String(heading)
    .toLowerCase()
    .replace(/\((?:optional|required)\)|[^a-z\d#]/g, "");
  const words = [...letters.matchAll(WORDS)];
  // A word that is not known may change everything, as in "Fund Claim Status".
  if (words.map(([word]) => word).join("") !== letters) return undefined;
  const has = (kind: string): boolean => words.some(({ groups }) => groups?.[kind]);
  if (has("naic")) return has("claim") || has("fund") ? undefined : "naic";
  // In UDS, a claimant's ID is the SSN.
  if (has("claimant")) return has("id") ? undefined : has("number") ? "claimantNumber" : "claimant";
  if (!has("claim")) return undefined;
  if (has("fund")) return has("insolvent") ? undefined : "fund";
  return has("insolvent") || has("company") ? "insolvent" : "claim";
}

export function holdsSmallNumbers({ rows }: Grid, headerRow: number, column: number): boolean {
  const cells = rows.slice(headerRow + 1, headerRow + ROWS_SEARCHED).map((row) => row[column]);
  return cells.some((cell) => /^\s*\d{1,5}\s*$/.test(String(cell)));
}

function columnsAt(grid: Grid, headerRow: number): ClaimListColumns | undefined {
  const meanings = (grid.rows[headerRow] ?? []).map(meaningOf);
  const all = (meaning: Meaning): number[] =>
    meanings.flatMap((found, column) => (found === meaning ? [column] : []));
  const either = (first: number[], second: number[]): number[] => (first.length ? first : second);

  const insolvent = either(all("insolvent"), all("claim"));
  const fund = either(all("fund"), all("claim"));
  const naic = all("naic");
  const claimant = either(
    all("claimantNumber"),
    all("claimant").filter((column) => holdsSmallNumbers(grid, headerRow, column)),
  );
  const [insolventClaimNumber, fundClaimNumber] = [insolvent[0], fund[0]];
  if (insolventClaimNumber === undefined || fundClaimNumber === undefined) return undefined;
  if (insolventClaimNumber === fundClaimNumber) return undefined;
  if ([insolvent, fund, naic, claimant].some(({ length }) => length > 1)) return undefined;
  const optional = { naic: naic[0], claimantNumber: claimant[0] };
  return { headerRow, insolventClaimNumber, fundClaimNumber, ...optional };
}

/** A header has more values than a title, and unlike the rows below it they are words. */
export function likenessToHeader(row: readonly Cell[]): number {
  const filled = row.filter((cell) => !isBlank(cell));
  const words = filled.filter((cell) => !/\d/.test(String(cell)));
  return filled.length < 2 ? 0 : 1 + words.length + 2 * words.filter(meaningOf).length;
}

/** Where the headings are unclear it gives no `columns`, only the likeliest header row. */
export function findClaimListColumns(grid: Grid): {
  columns?: ClaimListColumns;
  headerRow: number;
  headings: string[];
} {
  const headingsAt = (row: number): string[] =>
    (grid.rows[row] ?? []).map((cell) => String(cell).replace(/\s+/g, " ").trim());
  const rows = firstRows(grid, ROWS_SEARCHED);
  for (const [headerRow] of rows) {
    const columns = columnsAt(grid, headerRow);
    if (columns) return { columns, headerRow, headings: headingsAt(headerRow) };
  }
  const scores = rows.map(([, row]) => likenessToHeader(row));
  const [headerRow = 0] = rows[scores.indexOf(Math.max(...scores))] ?? [];
  return { headerRow, headings: headingsAt(headerRow) };
}
