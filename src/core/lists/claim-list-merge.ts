import type { Cell, FundClaim } from "../records";
import { textIn } from "./cell-text";

/** A row of the workbook's claim list: the two claim numbers, NAIC and claimant number. */
type StoredRow = readonly Cell[];

const numberIn = (row: StoredRow): string => textIn(row[0]).toUpperCase();
const digits = (cell: Cell | undefined): string => textIn(cell).replace(/^0+/, "");
const claimIn = (row: StoredRow): string =>
  [numberIn(row), digits(row[2]), digits(row[3])].join("\n");
const asRow = (claim: FundClaim): StoredRow => [
  claim.insolventClaimNumber,
  claim.fundClaimNumber,
  claim.naic,
  claim.claimantNumber,
];

/** How a new claim list overlaps the rows that the workbook has. */
export interface Overlap {
  /** How many stored rows are for a claim to which it gives a different fund number. */
  readonly renumbered: number;
  /** Stored rows without a company share claim numbers with new rows that have one. */
  readonly needsCompany: boolean;
}

/** `naic` is the company of the stored rows that name none. */
function withCompany(stored: readonly StoredRow[], naic: string): StoredRow[] {
  return stored.map((row) => (textIn(row[2]) === "" ? row.with(2, naic) : row));
}

export function overlapOf(
  stored: readonly StoredRow[],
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
  stored: readonly StoredRow[],
  claims: readonly FundClaim[],
  naic = "",
): string[][] {
  const added = claims.map(asRow);
  const replaced = new Set(added.map(claimIn));
  const kept = withCompany(stored, naic).filter((row) => !replaced.has(claimIn(row)));
  return [...kept, ...added].map((row) => row.map(String));
}
