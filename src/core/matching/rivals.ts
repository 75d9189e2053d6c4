import { fits, GRADE_RANKS, isOff } from "../people/grade";
import type { Name } from "../people/names";
import { BIRTH, LAST_FIVE } from "./candidate-filter";
import { areOnOneClaim } from "./claimant";
import type { ClaimantLookup } from "./claimant-lookup";
import type { ClaimantGroup } from "./claimant-table";
import type { ComparedField, Comparison } from "./comparison";
import { namesOfRow } from "./names";
import type { ReviewReason } from "./wording";
import { isRelativeOfSsnHolder } from "../people/policies";

/** What speaks against the claimant that was found. */
export interface Objection {
  readonly reason: ReviewReason;
  readonly rivals: readonly Comparison[];
}

type ComparedFields = readonly ComparedField[];

/**
 * The birth date is first because it is quick to compare, and mostly makes comparing names
 * needless.
 */
const PERSON: ComparedFields = ["birthDate", "lastName", "firstName", "suffix"];
export const WITHIN_FAMILY = ["birthDate", "firstName", "suffix"] as const;
const LIFELONG: ComparedFields = ["ssn", "birthDate", "firstName"];
const BESIDE_NAME: ComparedFields = ["ssn", "birthDate", "lossDate", "policyNumber", "claimNumber"];

const BY_NUMBERS = [BIRTH, LAST_FIVE];

const fitsBetter = (rival: Comparison, found: Comparison, field: ComparedField): boolean =>
  fits(rival[field]) && GRADE_RANKS[rival[field]] > GRADE_RANKS[found[field]];

const differsIn = (one: Comparison, fields: ComparedFields): boolean =>
  fields.some((field) => one[field] === "differs");

const isOffIn = (one: Comparison, fields: ComparedFields): boolean =>
  fields.some((field) => isOff(one[field]));

/**
 * Objects to a match where another claimant fits some of the evidence better, or where only the SSN
 * agrees.
 */
export function objectionTo(
  lookup: ClaimantLookup,
  found: Comparison,
  isFoundByNumber = false,
): Objection | undefined {
  if (
    isExact(found) &&
    (isFoundByNumber || lookup.namedBy(found.party).every(({ length }) => length === 0))
  ) {
    return undefined;
  }
  const nearby = claimantsAround(lookup, found, isFoundByNumber);
  const others = (some: readonly Comparison[], test: typeof isRelative): Comparison[] =>
    some.filter((other) => test(other, found) && other.claimant.key !== found.claimant.key);

  const relatives = found.hasSameSsn ? others(nearby, isRelative) : [];
  if (relatives.length > 0) return { reason: "ssnAgainstPerson", rivals: relatives };
  if (found.hasSameSsn && hasBorrowedSsn(found)) return { reason: "onlySsn", rivals: [] };
  const mistyped = others(nearby, missesBySlips);
  if (mistyped.length > 0) return { reason: "slipAway", rivals: mistyped };
  const namesakes = others(nearby, missesOnlyBySsn);
  if (namesakes.length > 0) return { reason: "otherSsnFitsBetter", rivals: namesakes };
  const changed = found.hasSameSsn ? [] : others(nearby, missesByOneField);
  if (changed.length > 0) return { reason: "oneFieldAway", rivals: changed };
  const claims = others(samePersonElsewhere(lookup, found), isBetterClaim);
  return claims.length > 0 ? { reason: "otherClaim", rivals: claims } : undefined;
}

/** Most reports agree with their claimant in everything, and then nobody can fit better. */
function isExact(found: Comparison): boolean {
  return (
    found.ssn === "agrees" &&
    found.lossDate === "agrees" &&
    found.isExactPerson &&
    !found.isPolicyOff
  );
}

/**
 * The possible rivals: claimants on the claim that was found, and on the claim that the report
 * names. Without a claim number, or where the person differs, also those with the same date of
 * loss, since each member of a family may have a claim of their own.
 */
function claimantsAround(
  lookup: ClaimantLookup,
  found: Comparison,
  isFoundByNumber: boolean,
): readonly Comparison[] {
  const { party, isExactPerson } = found;
  const groups = [lookup.onClaimOf(found.claimant), ...lookup.namedBy(party)];
  const hasNumber = isFoundByNumber || found.claimNumber === "agrees";
  if (!hasNumber || (found.hasSameSsn && isOffIn(found, WITHIN_FAMILY))) {
    groups.push(...lookup.onDatesOf(party));
  }
  if (groups.every((group) => isNobodyElse(group, found))) return [];
  // Where name and birth date match exactly, only someone with nearly that birth date can be a
  // rival.
  const { claimants } = lookup.similarPeople(groups, party, isExactPerson ? BY_NUMBERS : undefined);
  return claimants
    .filter(
      (claimant) =>
        claimant !== found.claimant && (!isExactPerson || lookup.mayBeBornAs(party, claimant)),
    )
    .map((claimant) => lookup.compare(party, claimant));
}

function isNobodyElse(group: ClaimantGroup, { claimant }: Comparison): boolean {
  return group.length === 0 || (group.length === 1 && group[0] === claimant);
}

function hasBorrowedSsn(found: Comparison): boolean {
  const differsBy = (read: (name: Name) => string | boolean): boolean =>
    !found.rows.some((row) =>
      namesOfRow(row).some((name) => read(name) === read(found.party.name)),
    );
  return isRelativeOfSsnHolder(found, {
    hasOtherTitle: () => differsBy((name) => name.isMrs),
    hasOtherSuffix: () => differsBy((name) => name.suffix),
  });
}

/** Families share SSNs on forms, so the report may be a relative's with the holder's SSN. */
function isRelative(rival: Comparison, holder: Comparison): boolean {
  const differences = PERSON.filter((field) => rival[field] === "differs").length;
  if (differences > 1) return false;
  // That the holder's birth date is unknown does not make a twin with another name a rival.
  const tellsApart = (field: ComparedField): boolean =>
    fitsBetter(rival, holder, field) && (holder[field] !== "unknown" || differences === 0);
  if (WITHIN_FAMILY.some(tellsApart)) return true;
  if (differences > 0 || !(fits(rival.firstName) || rival.name.isEasilyConfused)) return false;
  if (differsIn(holder, WITHIN_FAMILY)) return true;
  // Last names change and numbers coincide, so they count only where nothing else favors the holder.
  return (
    (fitsBetter(rival, holder, "lastName") || isOnlyOneNamed(rival, holder)) &&
    !WITHIN_FAMILY.some((field) => fitsBetter(holder, rival, field))
  );
}

function isOnlyOneNamed(rival: Comparison, found: Comparison): boolean {
  return (
    rival.claimNumber === "agrees" &&
    found.claimNumber !== "agrees" &&
    !areOnOneClaim(rival.claimant, found.claimant)
  );
}

/** The report may carry the SSN of a relative whose own A row has none. */
function missesOnlyBySsn(rival: Comparison, found: Comparison): boolean {
  return (
    rival.ssn === "differs" &&
    rival.birthDate !== "differs" &&
    !fits(found.ssn) &&
    rival.hasSameName &&
    (WITHIN_FAMILY.some((field) => fitsBetter(rival, found, field)) || isOnlyOneNamed(rival, found))
  );
}

/**
 * Whether only typing errors ruled the rival out, while the claimant that was found may fit just
 * because its A record says less.
 */
function missesBySlips(rival: Comparison, found: Comparison): boolean {
  if (rival.ssn === "differs" || differsIn(rival, PERSON)) return false;
  if (!fits(found.ssn) && isOneSlipApart(rival, found)) return true;
  if (!LIFELONG.some((field) => fits(rival[field]))) return false;
  return (
    (["ssn", "birthDate", "suffix"] as const).some((field) => fitsBetter(rival, found, field)) ||
    isOnlyOneNamed(rival, found) ||
    (["lossDate", "policyNumber"] as const).some(
      (field) => rival[field] === "agrees" && isOff(found[field]),
    )
  );
}

/** Where no SSN tells them apart, MARIA may be a slip for her twin MARIO, and 1948 for 1978. */
function isOneSlipApart(rival: Comparison, found: Comparison): boolean {
  if (!fits(found.birthDate)) return rival.name.isEasilyConfused;
  if (rival.claimNumber !== "agrees" && !areOnOneClaim(rival.claimant, found.claimant))
    return false;
  if (isOff(rival.lossDate) && !isOff(found.lossDate)) return false;
  return rival.birthDate === "slips" ? rival.hasSameName : rival.name.isEasilyConfused;
}

/**
 * One field ruled the rival out, such as a married name, but the details that never change favor
 * it.
 */
function missesByOneField(rival: Comparison, found: Comparison): boolean {
  if (rival.ssn === "differs" && rival.birthDate === "differs") return false;
  const differences = [...PERSON, "ssn" as const].filter((field) => rival[field] === "differs");
  return (
    differences.length === 1 &&
    fits(rival.firstName) &&
    LIFELONG.some((field) => fitsBetter(rival, found, field)) &&
    !LIFELONG.some((field) => found[field] === "agrees" && rival[field] !== "agrees")
  );
}

/** The person's other claims, looked up by whatever the found one does not agree in. */
function samePersonElsewhere(lookup: ClaimantLookup, found: Comparison): readonly Comparison[] {
  const { party } = found;
  const { filter, everyone } = lookup;
  const groups = [lookup.withSsn(party.ssn)];
  if (found.isPolicyOff) groups.push(...filter.sharing(everyone, BIRTH, party));
  if (found.isPolicyOff || found.lossDate !== "agrees") groups.push(...lookup.onDatesOf(party));
  else if (found.birthDate !== "agrees") {
    groups.push(...lookup.onDatesOf(party).flatMap((day) => filter.sharing(day, BIRTH, party)));
  }
  if (groups.every((group) => isNobodyElse(group, found))) return [];
  return lookup.samePeople(groups, party, found).comparisons;
}

/** The claim number, or else the date, may be mistyped, and another claim of this person meant. */
function isBetterClaim(rival: Comparison, found: Comparison): boolean {
  if (areOnOneClaim(rival.claimant, found.claimant)) return false;
  const gained = BESIDE_NAME.filter(
    (field) => rival[field] === "agrees" && found[field] !== "agrees",
  );
  const lost = BESIDE_NAME.filter((field) => found[field] === "agrees" && isOff(rival[field]));
  if (gained.length > 1 && !lost.includes("lossDate")) return true;
  return gained.length > 0 && lost.length <= 1 && lost.every((field) => rival[field] === "slips");
}
