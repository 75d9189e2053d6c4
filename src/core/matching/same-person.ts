import { closerOf, GRADE_RANKS, isOff, type Grade } from "../people/grade";
import { PERSONAL_FIELDS } from "../people/policies";
import { gradeSsns, isFull } from "../people/ssn";
import type { ARow, Claimant } from "./claimant";
import type { ComparedField, Comparison } from "./comparison";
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

/** The other claimant agrees in something personal in which this one is off, and is off in nothing more. */
export function isCloserPerson(
  other: Comparison,
  one: Comparison,
  fields: readonly ComparedField[] = PERSONAL_FIELDS,
): boolean {
  const isWorse = (field: ComparedField): boolean =>
    isOff(other[field]) && GRADE_RANKS[other[field]] < GRADE_RANKS[one[field]];
  const isBetter = (field: ComparedField): boolean =>
    other[field] === "agrees" && isOff(one[field]);
  return fields.some(isBetter) && !PERSONAL_FIELDS.some(isWorse);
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

/** Whether their own rows show it, by SSN or else by birth date. */
export function areTwoPeople(one: Claimant, other: Claimant): boolean {
  let ssns: Grade = "unknown";
  let birthDates: Grade = "unknown";
  for (const a of one.rows) {
    for (const b of other.rows) {
      if (isFull(a.ssn) && a.ssn === b.ssn) return false;
      ssns = closerOf(ssns, gradeSsns(a.ssn, b.ssn));
      if (!a.birthDate || !b.birthDate) continue;
      birthDates = closerOf(birthDates, a.birthDate === b.birthDate ? "agrees" : "differs");
    }
  }
  return isOff(ssns) || isOff(birthDates);
}
