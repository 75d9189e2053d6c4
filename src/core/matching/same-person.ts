import { isOff } from "../people/grade";
import { isFull } from "../people/ssn";
import type { ARow } from "./claimant";
import type { Comparison } from "./comparison";
import { mayBeNamed } from "./names";

/**
 * Why a claimant is the report's injured party, or "no". "doubtful" is a claimant whose own rows
 * disagree about it: it is never matched, but neither is it ruled out in favor of another.
 */
export type Likeness = "ssn" | "name" | "doubtful" | "no";

export function likeness(comparison: Comparison): Likeness {
  const { party, rows } = comparison;
  if (comparison.hasSameSsn) {
    if (!comparison.hasDissentingRow("ssn")) return "ssn";
    // Rows with two SSNs under one name hold a typing error; under two names, two people.
    return comparison.hasSameName && !comparison.hasDissentingRow("name") ? "ssn" : "doubtful";
  }
  if (isOff(comparison.ssn) || isOff(comparison.birthDate)) return "no";
  if (!rows.some((row) => mayBeNamed(row, party.name)) || !comparison.hasSameName) return "no";
  return areRowsInDoubt(comparison) ? "doubtful" : "name";
}

/** Whether some rows agree with the report where others do not, and no one SSN makes them one person. */
export function areRowsInDoubt(comparison: Comparison): boolean {
  if (comparison.rows.length === 1 || hasOneSsn(comparison.rows)) return false;
  return (
    (comparison.ssn === "agrees" && comparison.hasDissentingRow("ssn")) ||
    (comparison.birthDate === "agrees" && comparison.hasDissentingRow("birthDate")) ||
    (comparison.hasSameName && comparison.hasDissentingRow("name"))
  );
}

function hasOneSsn(rows: readonly ARow[]): boolean {
  return rows.every(({ ssn }) => isFull(ssn) && ssn === rows[0]?.ssn);
}
