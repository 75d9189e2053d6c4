import type { Claimant } from "./claimant";
import type { InjuredParty } from "./injured-party";
import { mayBeNamed, namesAgree, namesOfRow } from "./names";
import { isFull, ssnsConflict } from "./ssn";

type Rows = Pick<Claimant, "rows">;

/** How one fact of a report stands to a claimant's rows. "mixed": some rows agree, some differ. */
export type Verdict = "same" | "differs" | "unknown" | "mixed";

/**
 * Why a claimant is the report's injured party, or "no". "doubtful" is a claimant whose own rows
 * disagree about it: never placed on, but never ruled out in favour of another.
 */
export type Likeness = "ssn" | "name" | "doubtful" | "no";

/** The verdict so far, with one more row that knows the fact. */
function withRow(verdict: Verdict, agrees: boolean): Verdict {
  const own = agrees ? "same" : "differs";
  return verdict === "unknown" || verdict === own ? own : "mixed";
}

export function fullSsnVerdict({ ssn }: InjuredParty, { rows }: Rows): Verdict {
  let verdict: Verdict = "unknown";
  for (const row of rows) {
    if (isFull(ssn) && isFull(row.ssn)) verdict = withRow(verdict, ssn === row.ssn);
  }
  return verdict;
}

/** By the last five digits, where one side has no more. */
export function ssnVerdict({ ssn }: InjuredParty, { rows }: Rows): Verdict {
  let verdict: Verdict = "unknown";
  for (const row of rows) {
    if (ssn && row.ssn) verdict = withRow(verdict, !ssnsConflict(ssn, row.ssn));
  }
  return verdict;
}

export function birthDateVerdict({ birthDate }: InjuredParty, { rows }: Rows): Verdict {
  let verdict: Verdict = "unknown";
  for (const row of rows) {
    if (birthDate && row.birthDate) verdict = withRow(verdict, birthDate === row.birthDate);
  }
  return verdict;
}

export function lossDateVerdict(party: InjuredParty, { rows }: Rows): Verdict {
  const { cmsDate, industryDate } = party;
  let verdict: Verdict = "unknown";
  for (const { lossDate } of rows) {
    if (lossDate && (cmsDate || industryDate)) {
      verdict = withRow(verdict, lossDate === cmsDate || lossDate === industryDate);
    }
  }
  return verdict;
}

export function nameVerdict(party: InjuredParty, { rows }: Rows): Verdict {
  let verdict: Verdict = "unknown";
  const { name } = party;
  if (!name) return verdict;
  for (const row of rows) {
    const theirs = namesOfRow(row);
    const agrees = theirs.some((other) => namesAgree(name, other));
    if (theirs.length > 0) verdict = withRow(verdict, agrees);
  }
  return verdict;
}

export function agreesAtAll(verdict: Verdict): boolean {
  return verdict === "same" || verdict === "mixed";
}

export function likeness(party: InjuredParty, claimant: Rows): Likeness {
  const fullSsn = fullSsnVerdict(party, claimant);
  if (fullSsn === "same") return "ssn";
  if (fullSsn === "differs") return "no";
  // Rows under one name with two SSNs hold a slip of the pen; under two names, two people.
  if (fullSsn === "mixed") return nameVerdict(party, claimant) === "same" ? "ssn" : "doubtful";

  const birthDate = birthDateVerdict(party, claimant);
  const lastFive = ssnVerdict(party, claimant);
  if (birthDate === "differs" || lastFive === "differs") return "no";
  const reported = party.name;
  if (!reported || !claimant.rows.some((row) => mayBeNamed(row, reported))) return "no";
  const name = nameVerdict(party, claimant);
  if (!agreesAtAll(name)) return "no";
  const isMixed = name === "mixed" || birthDate === "mixed" || lastFive === "mixed";
  return isMixed && !hasOneSsn(claimant) ? "doubtful" : "name";
}

/** Rows under one SSN are one person, whatever else they disagree on. */
function hasOneSsn({ rows }: Rows): boolean {
  return rows.every(({ ssn }) => isFull(ssn) && ssn === rows[0]?.ssn);
}

/** Whether their own rows show it, by SSN or else by birth date. */
export function areTwoPeople(one: Claimant, other: Claimant): boolean {
  let ssns: Verdict = "unknown";
  let birthDates: Verdict = "unknown";
  for (const a of one.rows) {
    for (const b of other.rows) {
      if (isFull(a.ssn) && a.ssn === b.ssn) return false;
      if (a.ssn && b.ssn) ssns = withRow(ssns, !ssnsConflict(a.ssn, b.ssn));
      if (a.birthDate && b.birthDate) birthDates = withRow(birthDates, a.birthDate === b.birthDate);
    }
  }
  return ssns === "differs" || birthDates === "differs";
}
