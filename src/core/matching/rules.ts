import type { Group } from "./buckets";
import { hasNumber } from "./claim-numbers";
import { areOnOneClaim, claimantOf, type Claimant } from "./claimant";
import type { ClaimantId } from "./claimant-table";
import { LOSS, SSN } from "./crowds";
import type { Estate, Named } from "./estate";
import type { InjuredParty } from "./injured-party";
import { givenNamesAgree, namesOfRow } from "./names";
import {
  agreesAtAll,
  areTwoPeople,
  birthDateVerdict,
  fullSsnVerdict,
  likeness,
  nameVerdict,
  ssnVerdict,
  type Likeness,
} from "./same-person";
import { isFull } from "./ssn";
import { evidenceWording as evidence, reviewWording as review } from "./wording";

export interface Placed {
  readonly placed: true;
  readonly claimant: Claimant;
  readonly rule: 1 | 2 | 3;
  /** In words, without the values. */
  readonly evidence: string;
}

/** No rule gives exactly one claimant. The reason is left out where nobody came close. */
interface Undecided {
  readonly placed: false;
  readonly reason?: string;
  readonly fitting: Group;
}

interface Fitting {
  readonly ids: Group;
  readonly claimants: readonly Claimant[];
  /** That of the last of them. */
  readonly like: Likeness;
  /** False where so many fit that not all were collected. */
  readonly isWhole: boolean;
}

export function applyRules(estate: Estate, party: InjuredParty): Placed | Undecided {
  const named = estate.namedBy(party);
  const groups = [named.inARecords, named.inFundList];
  const byNumber = samePeople(estate, groups, party);
  const [only] = byNumber.claimants;
  if (only && byNumber.claimants.length === 1 && byNumber.isWhole) {
    return byNumber.like === "doubtful"
      ? { placed: false, reason: review.rowsDisagree, fitting: byNumber.ids }
      : byClaimNumber(party, only, byNumber.like, named);
  }

  // A later rule only chooses among those that the claim number leaves.
  const namedOnDate = groups.flatMap((group) => estate.crowds.sharing(group, LOSS, party));
  const isTied = only !== undefined || !byNumber.isWhole;
  const onDate = isTied ? namedOnDate : estate.onDatesOf(party);
  const byDate = samePeople(estate, onDate, party);
  const undecided = (reason?: string): Undecided => ({
    placed: false,
    reason,
    fitting: [...byNumber.ids, ...byDate.ids],
  });
  if (!byDate.isWhole) return undecided(review.alike);

  const isNamed = groups.some((group) => group.length > 0);
  const chosen = byDateOfLoss(party, byDate.claimants);
  if (typeof chosen === "string") return undecided(chosen);
  if (!chosen) {
    if (isTied || byDate.claimants.length > 1) return undecided(review.alike);
    if (isNamed) return undecided(strangerReason(estate, groups, party));
    return undecided(byDate.claimants.length > 0 ? review.onlyName : undefined);
  }
  if (chosen.rule === 3 && hasSecondClaim(estate, onDate, chosen.claimant)) {
    return undecided(review.twoClaims);
  }
  if (isTied || !isNamed) return chosen;
  if (chosen.rule === 3) {
    const isOtherMeant = isOtherClaimMeant(estate, namedOnDate, chosen.claimant);
    return isOtherMeant ? undecided(review.stranger) : chosen;
  }
  const isOwn = estate.membersOf(groups).some((other) => areOnOneClaim(chosen.claimant, other));
  return isOwn ? chosen : { ...chosen, evidence: evidence.ssnAndDateAgainstNumber };
}

function samePeople(
  { crowds, table }: Estate,
  groups: readonly Group[],
  party: InjuredParty,
): Fitting {
  const found: ClaimantId[] = [];
  let isWhole = true;
  for (const group of groups) isWhole = crowds.collect(group, party, found) && isWhole;
  const ids: ClaimantId[] = [];
  const claimants: Claimant[] = [];
  let like: Likeness = "no";
  for (const id of found) {
    // Most of a day's claimants are ruled out by their rows, before the rest of them is read.
    const rows = table.rowsOf(id);
    const verdict = likeness(party, { rows });
    if (verdict === "no") continue;
    ids.push(id);
    claimants.push(claimantOf(rows));
    like = verdict;
  }
  return { ids, claimants, like, isWhole };
}

/** Rule 1: claim number and same person. */
function byClaimNumber(
  party: InjuredParty,
  claimant: Claimant,
  like: Likeness,
  named: Named,
): Placed {
  const isFunds = named.inFundList.length > 0 && !hasNumber(claimant, party.claimKey);
  let words = isFunds ? evidence.fundNumberAndSsn : evidence.numberAndSsn;
  if (like === "name" && birthDateVerdict(party, claimant) === "same") {
    words = isFunds ? evidence.fundNumberNameAndBirth : evidence.numberNameAndBirth;
  } else if (like === "name") words = isFunds ? evidence.fundNumberAndName : evidence.numberAndName;
  return { placed: true, claimant, rule: 1, evidence: words };
}

/**
 * Rules 2 and 3, among those who may be the person and have the date of loss. Gives the reason
 * where a rule finds someone but something speaks against it.
 */
function byDateOfLoss(
  party: InjuredParty,
  fitting: readonly Claimant[],
): Placed | string | undefined {
  const bySsn = fitting.filter((claimant) => agreesAtAll(fullSsnVerdict(party, claimant)));
  const hasNameAndBirth = (claimant: Claimant): boolean =>
    agreesAtAll(birthDateVerdict(party, claimant)) && agreesAtAll(nameVerdict(party, claimant));
  const winners =
    bySsn.length === 1 ? bySsn : (bySsn.length > 0 ? bySsn : fitting).filter(hasNameAndBirth);
  const [claimant] = winners.length > 0 ? winners : bySsn;
  if (!claimant) return undefined;

  // That the person's other claim lacks an SSN or a birth date is no reason to prefer this one.
  const others = fitting.filter((other) => other !== claimant);
  if (others.some((other) => !areOnOneClaim(claimant, other) && !areTwoPeople(claimant, other))) {
    return review.twoClaims;
  }
  if (winners.length !== 1) return review.alike;
  if ([claimant, ...bySsn].some((one) => likeness(party, one) === "doubtful")) {
    return review.rowsDisagree;
  }

  if (bySsn.length === 1) {
    if (others.some((other) => fitsBetter(party, other, claimant))) return review.ssnAgainstName;
    return { placed: true, claimant, rule: 2, evidence: evidence.ssnAndDate };
  }
  if (birthDateVerdict(party, claimant) === "mixed") return review.rowsDisagree;
  if (bySsn.some((other) => other !== claimant && mayShareFirstName(party, other))) {
    return review.alike;
  }
  return { placed: true, claimant, rule: 3, evidence: evidence.nameBirthAndDate };
}

/** Families share SSNs on forms: the SSN may be a relative's, and the name the party's own. */
function fitsBetter(party: InjuredParty, namesake: Claimant, holderOfSsn: Claimant): boolean {
  const holdersBirth = birthDateVerdict(party, holderOfSsn);
  const hasBirthDate = agreesAtAll(birthDateVerdict(party, namesake));
  if (agreesAtAll(nameVerdict(party, holderOfSsn)))
    return hasBirthDate && holdersBirth === "differs";
  const hasChangedSurname = holdersBirth === "same" && mayShareFirstName(party, holderOfSsn);
  return hasBirthDate || !hasChangedSurname;
}

function mayShareFirstName({ name }: InjuredParty, { rows }: Claimant): boolean {
  const theirs = rows.flatMap(namesOfRow);
  return !name || theirs.length === 0 || theirs.some((other) => givenNamesAgree(name, other));
}

/** The A records can show a second claim, under another surname, that the report cannot. */
function hasSecondClaim(
  { crowds, table }: Estate,
  groups: readonly Group[],
  claimant: Claimant,
): boolean {
  return claimant.rows
    .filter(({ ssn }) => isFull(ssn))
    .flatMap(({ ssn }) => groups.flatMap((group) => crowds.first(crowds.having(group, SSN, ssn))))
    .some((id) => !areOnOneClaim(claimant, table.at(id)));
}

/**
 * Numbers of different systems and of sister companies can coincide. But where number and date
 * both name another claim of the claimant's own company, the person may be missing from that one,
 * and a name is too little to go against them.
 */
function isOtherClaimMeant(
  estate: Estate,
  namedOnDate: readonly Group[],
  claimant: Claimant,
): boolean {
  const named = estate.membersOf(namedOnDate).filter(({ naic }) => naic === claimant.naic);
  return named.length > 0 && !named.some((other) => areOnOneClaim(claimant, other));
}

function strangerReason(estate: Estate, groups: readonly Group[], party: InjuredParty): string {
  const hasNamesake = estate
    .membersOf(groups)
    .some(
      (other) => ssnVerdict(party, other) === "differs" && agreesAtAll(nameVerdict(party, other)),
    );
  return hasNamesake ? review.otherSsn : review.stranger;
}
