import type { Location } from "../records";
import { fileAndLine } from "../words";
import type { NearDifference, NearKind } from "./near";

const withPerson = (number: string): Record<"ssn" | "name" | "nameAndBirth", string> => ({
  ssn: `${number} and SSN`,
  name: `${number} and name`,
  nameAndBirth: `${number}, name and birth date`,
});

export const evidenceWording = {
  claimNumber: withPerson("Claim number"),
  fundNumber: withPerson("Fund's claim number"),
  ssnAndDate: "SSN and date of loss",
  ssnAndDateAgainstNumber: "SSN and date of loss; the report's claim number is another claim's",
  nameBirthAndDate: "Name, birth date and date of loss",
  inEarlierBatch: (evidence: string): string => `${evidence}, as an earlier A batch gave them`,
};

export const reviewWording = {
  alike: "More than one claimant matches, and nothing in the report tells them apart.",
  twoClaims:
    "This person may have more than one claim with this date of loss, and the claim number " +
    "does not say which is meant.",
  stranger:
    "The claim number is in the A records, but none of its claimants is clearly this person.",
  otherSsn: "A claimant has this name, but a different SSN.",
  hasOtherReport:
    "A claimant is very like this person, but already has an exact report about someone else.",
  rowsDisagree: "The A rows of the matching claimant disagree about who that claimant is.",
  ssnAgainstPerson:
    "The SSN belongs to one claimant, but the name or birth date is closer to another's.",
  onlySsn: "A claimant has this SSN, but the name and birth date suggest a different person.",
  sharedSsn:
    "A claimant has this SSN, but a different first name, and the reports of different people " +
    "share the SSN.",
  slipAway:
    "One claimant matches, but another differs only by what may be a typing error, a nickname or an initial.",
  otherSsnFitsBetter:
    "One claimant matches, but another with this name is closer in everything except the SSN.",
  oneFieldAway:
    "One claimant matches, but another is closer in first name, birth date or SSN, and differs " +
    "in only one detail.",
  renumbered:
    "This person was a claimant in an earlier A batch, but a later batch gives that claimant " +
    "number to someone else.",
  otherClaim: "This person has another claim that matches the report better in some ways.",
  onlyName:
    "The claim number is not in the A records. A claimant has this name and date of loss, but " +
    "no SSN or birth date confirms it.",
  tooLittle: "No claimant has this claim number, and none matches closely enough on other details.",
  nobody: "No claimant has this claim number, and none matches on SSN or name.",
};

export type ReviewReason = keyof typeof reviewWording;

const DIFFERENCES: Record<NearDifference, string> = {
  lastName: "the last name is spelled differently",
  firstName: "the first name is spelled differently",
  nickname: "one first name is a nickname",
  middleName: "the middle name or initial differs",
  exchanged: "the first and last names are swapped",
  partOfName: "part of the name is missing",
  birthDate: "the birth date looks mistyped",
  ssn: "the SSN looks mistyped",
};

export function describeDifferences(differences: readonly NearDifference[]): string {
  const all = differences.map((difference) => DIFFERENCES[difference]).join(", and ");
  return `The claim number and date of loss agree, but ${all}.`;
}

/** The headings of the groups in Review, in their order. */
export const NEAR_KINDS: Record<NearKind, string> = {
  lastName: "Last name spelled differently",
  firstName: "First name spelled differently",
  nickname: "Nickname",
  exchanged: "First and last names swapped",
  partOfName: "Part of the name missing",
  middleName: "Different middle name or initial",
  birthDate: "Birth date looks mistyped",
  ssn: "SSN looks mistyped",
  several: "Several small differences",
};

export const fundNumberWording = {
  notListed: "The fund's claim list has no row for this claim.",
  twoNumbers: (one: Location, other: Location): string =>
    `The fund's claim list gives this claimant two different numbers (${fileAndLine(one)} and ${fileAndLine(other)}).`,
  twoClaims: (row: Location): string =>
    `The row of the fund's claim list (${fileAndLine(row)}) matches more than one claim. Give it the NAIC ` +
    "number, and the claim number as the A file spells it.",
  notReported: "The report has no Claim Number, and the fund's claim list is not loaded.",
  tooLong: (length: number, room: number): string =>
    `The fund's claim number has ${length} characters, and Fund Claim Number holds ${room}.`,
};
