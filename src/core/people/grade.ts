/**
 * How one field of a report compares with a claimant's. A slip is a difference that a typist makes.
 */
export type Grade = "agrees" | "slips" | "unknown" | "differs";

/** Not knowing a field speaks for a claimant more than a difference does. */
export const GRADE_RANKS: Record<Grade, number> = { agrees: 3, slips: 2, unknown: 1, differs: 0 };

export function fits(grade: Grade): boolean {
  return grade === "agrees" || grade === "slips";
}

/** Both sides know the field, and it is not the same. */
export function isOff(grade: Grade): boolean {
  return grade === "slips" || grade === "differs";
}

/** Of two rows of one claimant, the closer one that knows the field counts. */
export function closerOf(a: Grade, b: Grade): Grade {
  if (a === "unknown" || b === "unknown") return a === "unknown" ? b : a;
  return GRADE_RANKS[a] >= GRADE_RANKS[b] ? a : b;
}
