import { isOff } from "../people/grade";
import { isFull } from "../people/ssn";
import { areTwoPeople } from "../people/policies";
import { LOSS, SSN } from "./candidate-filter";
import { areOnOneClaim, type Claimant } from "./claimant";
import type { ClaimantLookup } from "./claimant-lookup";
import type { ClaimantGroup } from "./claimant-table";
import type { Comparison } from "./comparison";
import type { InjuredParty } from "./injured-party";
import { likeness } from "./same-person";
import { evidenceWording as evidence, type ReviewReason } from "./wording";

/** The one claimant that a rule gives. It may still have a rival. */
export interface RuleMatch {
  readonly comparison: Comparison;
  readonly rule: 1 | 2 | 3;
  /** In words, without the values. */
  readonly evidence: string;
}

/** No rule gives exactly one claimant. */
export interface Undecided {
  readonly comparison?: undefined;
  /** Left out where nobody came close. */
  readonly reason?: ReviewReason;
  /** Those who may be the person, on the report's claim or on its date. */
  readonly fitting: readonly Comparison[];
}

export function applyRules(lookup: ClaimantLookup, party: InjuredParty): RuleMatch | Undecided {
  const named = lookup.namedBy(party);
  const byNumber = lookup.samePeople(named, party);
  const [only] = byNumber.comparisons;
  if (only && byNumber.comparisons.length === 1 && byNumber.isWhole) {
    if (likeness(only) === "doubtful") return { reason: "rowsDisagree", fitting: [only] };
    return byClaimNumber(only);
  }

  // A later rule only chooses among those that the claim number leaves.
  const namedOnDate = named.flatMap((group) => lookup.filter.sharing(group, LOSS, party));
  const hasSeveral = only !== undefined || !byNumber.isWhole;
  const onDate = hasSeveral ? namedOnDate : lookup.onDatesOf(party);
  const byDate = lookup.samePeople(onDate, party);
  const undecided = (reason?: ReviewReason): Undecided => ({
    reason,
    fitting: [...byNumber.comparisons, ...byDate.comparisons],
  });
  if (!byDate.isWhole) return undecided("alike");

  const isNamed = named.some((group) => group.length > 0);
  const chosen = byDateOfLoss(byDate.comparisons);
  if (typeof chosen === "string") return undecided(chosen);
  if (!chosen) {
    if (hasSeveral || byDate.comparisons.length > 1) return undecided("alike");
    if (isNamed)
      return undecided(lookup.membersOf(named, party).some(isNamesake) ? "otherSsn" : "stranger");
    return undecided(byDate.comparisons.length > 0 ? "onlyName" : undefined);
  }
  const { claimant } = chosen.comparison;
  if (chosen.rule === 3 && hasSecondClaim(lookup, onDate, claimant)) return undecided("twoClaims");
  if (hasSeveral || !isNamed) return chosen;
  if (chosen.rule === 3) {
    const isOtherMeant = isOtherClaimMeant(lookup.membersOf(namedOnDate, party), claimant);
    return isOtherMeant ? undecided("stranger") : chosen;
  }
  const isOwn = lookup
    .membersOf(named, party)
    .some((other) => areOnOneClaim(claimant, other.claimant));
  return isOwn ? chosen : { ...chosen, evidence: evidence.ssnAndDateAgainstNumber };
}

export function isNamesake(comparison: Comparison): boolean {
  return isOff(comparison.ssn) && comparison.hasSameName;
}

/** Rule 1: the claim number and the same person. */
function byClaimNumber(comparison: Comparison): RuleMatch {
  const isFundsNumber = comparison.hasFundsNumber && comparison.claimNumberInARecords !== "agrees";
  const words = isFundsNumber ? evidence.fundNumber : evidence.claimNumber;
  const person = comparison.hasSameSsn
    ? "ssn"
    : comparison.birthDate === "agrees"
      ? "nameAndBirth"
      : "name";
  return { comparison, rule: 1, evidence: words[person] };
}

/**
 * Rules 2 and 3, among those who may be the person and have the date of loss. Gives the reason
 * where a rule finds someone, but not that one alone.
 */
function byDateOfLoss(fitting: readonly Comparison[]): RuleMatch | ReviewReason | undefined {
  const bySsn = fitting.filter(({ hasSameSsn }) => hasSameSsn);
  const hasNameAndBirth = (one: Comparison): boolean =>
    one.birthDate === "agrees" && one.hasSameName;
  const winners =
    bySsn.length === 1 ? bySsn : (bySsn.length > 0 ? bySsn : fitting).filter(hasNameAndBirth);
  const [comparison] = winners.length > 0 ? winners : bySsn;
  if (!comparison) return undefined;

  // That the person's other claim lacks an SSN or a birth date is no reason to prefer this one.
  const { claimant } = comparison;
  const isSecondClaim = (other: Comparison): boolean =>
    other !== comparison &&
    !areOnOneClaim(claimant, other.claimant) &&
    !areTwoPeople(claimant.rows, other.claimant.rows);
  if (fitting.some(isSecondClaim)) return "twoClaims";
  if (winners.length !== 1) return "alike";
  if ([comparison, ...bySsn].some((one) => likeness(one) === "doubtful")) return "rowsDisagree";
  if (bySsn.length === 1) return { comparison, rule: 2, evidence: evidence.ssnAndDate };
  if (comparison.hasDissentingRow("birthDate")) return "rowsDisagree";
  const mayShareFirstName = (other: Comparison): boolean =>
    other !== comparison && !isOff(other.firstName);
  if (bySsn.some(mayShareFirstName)) return "alike";
  return { comparison, rule: 3, evidence: evidence.nameBirthAndDate };
}

/** The A records can show a second claim, under another last name, that the report cannot. */
function hasSecondClaim(
  { filter }: ClaimantLookup,
  groups: readonly ClaimantGroup[],
  claimant: Claimant,
): boolean {
  return claimant.rows
    .filter(({ ssn }) => isFull(ssn))
    .flatMap(({ ssn }) => groups.flatMap((group) => filter.first(filter.having(group, SSN, ssn))))
    .some((other) => !areOnOneClaim(claimant, other));
}

/**
 * Whether the report's claim number and date both name another claim of the same company. The
 * person may then just be missing from that claim, and a name alone is too little to match them
 * elsewhere. Other companies' claims do not count, since their numbers can coincide.
 */
function isOtherClaimMeant(namedOnDate: readonly Comparison[], claimant: Claimant): boolean {
  const named = namedOnDate.map((one) => one.claimant).filter(({ naic }) => naic === claimant.naic);
  return named.length > 0 && !named.some((other) => areOnOneClaim(claimant, other));
}
