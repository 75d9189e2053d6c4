import { fits, isOff } from "../people/grade";
import type { NameSlip } from "../people/name-comparison";
import { isCloserPerson } from "../people/policies";
import type { Claimant } from "./claimant";
import type { ClaimantLookup } from "./claimant-lookup";
import type { Comparison } from "./comparison";
import type { InjuredParty } from "./injured-party";
import { objectionTo, WITHIN_FAMILY } from "./rivals";
import { areRowsInDoubt } from "./same-person";
import { describeDifferences } from "./wording";

export type NearDifference = NameSlip | "birthDate" | "ssn" | "partOfName";
export type NearKind = NearDifference | "several";

/**
 * The only claimant of the report's claim who differs from the person only by typing errors. The
 * user must confirm it.
 */
export interface NearMatch {
  readonly claimant: Claimant;
  readonly kind: NearKind;
  /** A sentence that names the fields that differ, without their values. */
  readonly description: string;
}

/**
 * Whether a claimant on the report's claim differs from the report by no more than typing errors.
 */
function isNear(comparison: Comparison): boolean {
  const { lossDate, ssn, birthDate } = comparison;
  if (lossDate !== "agrees" || ssn === "differs" || birthDate === "differs") return false;
  const { lastName, firstName, suffix, slips } = comparison.name;
  const known = [lastName, firstName, birthDate].filter((grade) => grade !== "unknown");
  const hasExact = known.includes("agrees") || slips.includes("exchanged");
  return suffix !== "differs" && known.length >= 2 && hasExact && !known.includes("differs");
}

function differencesOf({ name, birthDate, ssn }: Comparison): NearDifference[] {
  const differences: NearDifference[] = [...name.slips];
  if (name.lastName === "unknown" || name.firstName === "unknown") differences.push("partOfName");
  if (birthDate === "slips") differences.push("birthDate");
  if (ssn === "slips") differences.push("ssn");
  return differences;
}

/**
 * Whether another claimant who fits the report rules out the near match. One who shares only the
 * name does so unless the near match's first name and birth date fit.
 */
function contests(other: Comparison, near: Comparison): boolean {
  if (other.hasSameSsn || other.birthDate === "agrees" || other.claimNumber === "agrees")
    return true;
  return near.firstName !== "agrees" || !fits(near.birthDate);
}

/**
 * Whether the report may be about another claimant, who is no near match only because of an initial
 * or a married name.
 */
function mayBeMeant(other: Comparison, near: Comparison): boolean {
  if (other.claimant === near.claimant) return false;
  if (isCloserPerson(other, near)) return !isOff(other.lossDate);
  const hasOnlyInitial = other.firstName === "unknown" && other.name.isEasilyConfused;
  return hasOnlyInitial && ![other.ssn, other.birthDate, other.lossDate, other.suffix].some(isOff);
}

/** `fitting` are those whom the report fits without a slip, though no rule chose one of them. */
export function nearMatchOf(
  lookup: ClaimantLookup,
  party: InjuredParty,
  fitting: readonly Comparison[],
): NearMatch | undefined {
  const { claimants, isWhole } = lookup.similarPeople(lookup.namedBy(party), party);
  const named = claimants.map((claimant) => lookup.compare(party, claimant));
  const [near, second] = named.filter(isNear);
  if (!near || second || !isWhole || areRowsInDoubt(near) || objectionTo(lookup, near))
    return undefined;
  if (fitting.some((other) => contests(other, near))) return undefined;
  const holders = lookup.membersOf([lookup.withSsn(party.ssn)], party);
  const closerHolders = holders.filter((holder) => isCloserPerson(holder, near, WITHIN_FAMILY));
  if (closerHolders.length > 0 || named.some((other) => mayBeMeant(other, near))) return undefined;
  const differences = differencesOf(near);
  const [first] = differences;
  if (!first) return undefined;
  return {
    claimant: near.claimant,
    kind: differences.length === 1 ? first : "several",
    description: describeDifferences(differences),
  };
}
