import type { Problem } from "../problem";
import type { FundClaim } from "../records";
import { claimProblems } from "./wording";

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
export function withoutConflicts(rows: readonly FundClaim[]): {
  claims: FundClaim[];
  problems: Problem[];
} {
  const byNumber = new Map<string, FundClaim[]>();
  for (const row of rows) {
    const number = row.insolventClaimNumber.toUpperCase();
    if (!byNumber.get(number)?.push(row)) byNumber.set(number, [row]);
  }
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
