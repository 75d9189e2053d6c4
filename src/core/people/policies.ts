import { closerOf, fits, GRADE_RANKS, isOff, type Grade } from "./grade";
import type { PersonGrades } from "./person";
import { gradeSsns, isFull, type Ssn } from "./ssn";

// People are compared in one way, but each job needs its own threshold. All thresholds are here,
// from the surest "the same" to the surest "someone else".

/** What tells the members of a family apart. */
export const PERSONAL_FIELDS = ["ssn", "birthDate", "firstName", "suffix"] as const;
type PersonalField = (typeof PERSONAL_FIELDS)[number];

const count = (grades: readonly Grade[], test: (grade: Grade) => boolean): number =>
  grades.filter(test).length;

const fullSsn = (one: PersonGrades): Grade => (one.hasFullSsns ? one.ssn : "unknown");

/** The Medicare ID or the full SSN is the same. */
export function sharesNumber(one: PersonGrades): boolean {
  return one.medicareId === "agrees" || fullSsn(one) === "agrees";
}

function sharesNameAndBirth(one: PersonGrades): boolean {
  return (
    !isOff(one.birthDate) &&
    one.lastName === "agrees" &&
    !isOff(one.firstName) &&
    one.suffix !== "differs"
  );
}

/** CMS finds one beneficiary for both. It goes by the Medicare ID, and then by the SSN. */
export function isSameBeneficiary(one: PersonGrades): boolean {
  if (one.medicareId === "agrees") return true;
  if (one.hasFullSsns) {
    if (one.ssn !== "agrees" || cannotShareNumber(one)) return false;
    // A spouse is sometimes reported under the policyholder's SSN.
    return count([one.firstName, one.birthDate], isOff) < (one.medicareId === "differs" ? 1 : 2);
  }
  // Other last five digits may lead CMS to a namesake.
  if (isOff(one.ssn)) return false;
  return (one.medicareId === "unknown" || !!one.hasIdsOfTwoKinds) && sharesNameAndBirth(one);
}

/** One could be the other with a wrong number corrected. */
export function mayBeSamePerson(one: PersonGrades): boolean {
  return !areDifferentPeople(one) && (isSameBeneficiary(one) || sharesNameAndBirth(one));
}

/** Most of what both say of the person agrees, as when a claims system has corrected the rest. */
export function isMostlySamePerson(one: PersonGrades): boolean {
  const grades = [one.ssn, one.medicareId, one.lastName, one.firstName, one.birthDate];
  const agreeing = count(grades, (grade) => grade === "agrees");
  return agreeing > count(grades, isOff) && !areDifferentPeople(one);
}

/** Where nothing else links two records, such as a claimant, this makes them namesakes. */
export function hasOtherSsn(one: PersonGrades): boolean {
  return isOff(fullSsn(one)) && one.medicareId !== "agrees";
}

/** Two records of one claim that no claimant ties together are about one person. */
export function isSameUnmatchedPerson(one: PersonGrades): boolean {
  if (!sharesNumber(one)) return !hasOtherSsn(one) && sharesNameAndBirth(one);
  // A number that people with different first names and birth dates share identifies nobody.
  return isSameBeneficiary(one) && !(isOff(one.birthDate) && isOff(one.firstName));
}

/** An auxiliary record is not about its detail's person. It has no birth date to tell by. */
export function isOtherPersonsAuxiliary(one: PersonGrades): boolean {
  const hasOtherNumber = isOff(one.ssn) || one.medicareId === "differs";
  // Spouses are reported under one SSN, and one person can get a new Medicare ID.
  if (sharesNumber(one)) return hasOtherNumber && isOff(one.firstName);
  return hasOtherNumber || isOff(one.lastName) || isOff(one.firstName);
}

/** A list's row has another first name than its report, and no number says that they are one. */
export function mayBeSomeoneElse(one: PersonGrades): boolean {
  return one.firstName === "differs" && one.ssn !== "agrees" && one.medicareId !== "agrees";
}

/** The SSN is the claimant's, but it is not this person's. A MRS or JR on one side only may tell. */
export function isRelativeOfSsnHolder(
  one: PersonGrades,
  names: { hasOtherTitle(): boolean; hasOtherSuffix(): boolean },
): boolean {
  if (one.birthDate === "agrees") return false;
  if (one.suffix === "differs") return true;
  if (one.firstName === "differs") return isOff(one.birthDate) || names.hasOtherTitle();
  // PAULA beside PAUL is no slip where the birth dates are far apart.
  return one.birthDate === "differs" && (one.firstName === "slips" || names.hasOtherSuffix());
}

/** A row is typed over with someone else: another birth date, with another SSN or first name. */
export function isTypedOver(
  one: PersonGrades,
  edited: { readonly firstName: boolean; readonly birthDate: boolean },
): boolean {
  const { firstName, birthDate, ssn } = one;
  if (!edited.birthDate || fits(birthDate)) return false;
  if (birthDate === "differs" && ssn === "differs") return true;
  return edited.firstName && !fits(firstName) && (birthDate === "differs" || !fits(ssn));
}

/** Two rows that differ in these fields are about different people, not one corrected. */
export function isAnotherPerson(differing: readonly string[]): boolean {
  const hasOtherNumber = differing.includes("ssn") || differing.includes("medicareId");
  if (hasOtherNumber && differing.includes("firstName")) return true;
  const others = differing.filter((key) => key !== "ssn" && key !== "medicareId");
  return others.length + Number(hasOtherNumber) >= 3;
}

/** A claimant differs from a report by more than a correction would explain. */
export function isSomeoneElse(one: PersonGrades): boolean {
  if (one.firstName === "differs" && !fits(one.birthDate) && !fits(one.ssn)) return true;
  return PERSONAL_FIELDS.filter((field) => one[field] === "differs").length > 1;
}

/** Name and birth date both differ by more than a slip. A number that they share is a placeholder. */
export function cannotShareNumber(
  one: Pick<PersonGrades, "birthDate" | "lastName" | "firstName">,
): boolean {
  return one.birthDate === "differs" && (one.lastName === "differs" || one.firstName === "differs");
}

/** Two reports are about different people, whatever claimant they are matched to. */
export function areDifferentPeople(one: PersonGrades): boolean {
  if (isOff(fullSsn(one)) && one.medicareId === "differs") return true;
  return !sharesNumber(one) && isOff(one.birthDate) && isOff(one.firstName);
}

/** A list's row has another first and last name than its report, and no number says that they are one. */
export function hasWholeOtherName(one: PersonGrades): boolean {
  return mayBeSomeoneElse(one) && one.lastName === "differs";
}

/** A row that says who is on Medicare is not about this claimant: any slip in the SSN counts. */
export function isAnswerForAnother(one: PersonGrades): boolean {
  const hasOtherSurname =
    one.lastName === "differs" && one.firstName !== "agrees" && one.ssn !== "agrees";
  return isOff(one.ssn) || mayBeSomeoneElse(one) || hasOtherSurname;
}

/** With five digits of an SSN, CMS has matched the wrong person before. */
export function mayBeWrongBeneficiary(one: PersonGrades): boolean {
  return one.ssn !== "unknown" && !one.hasFullSsns && isOff(one.birthDate);
}

/** The other claimant agrees in something personal in which this one is off, and is off in nothing more. */
export function isCloserPerson(
  other: PersonGrades,
  one: PersonGrades,
  fields: readonly PersonalField[] = PERSONAL_FIELDS,
): boolean {
  const isWorse = (field: PersonalField): boolean =>
    isOff(other[field]) && GRADE_RANKS[other[field]] < GRADE_RANKS[one[field]];
  const isBetter = (field: PersonalField): boolean =>
    other[field] === "agrees" && isOff(one[field]);
  return fields.some(isBetter) && !PERSONAL_FIELDS.some(isWorse);
}

interface SsnAndBirth {
  readonly ssn: Ssn;
  readonly birthDate: number;
}

/** Whether the A rows of two claimants show it, by SSN or else by birth date. */
export function areTwoPeople(one: readonly SsnAndBirth[], other: readonly SsnAndBirth[]): boolean {
  let ssns: Grade = "unknown";
  let birthDates: Grade = "unknown";
  for (const a of one) {
    for (const b of other) {
      if (isFull(a.ssn) && a.ssn === b.ssn) return false;
      ssns = closerOf(ssns, gradeSsns(a.ssn, b.ssn));
      if (!a.birthDate || !b.birthDate) continue;
      birthDates = closerOf(birthDates, a.birthDate === b.birthDate ? "agrees" : "differs");
    }
  }
  return isOff(ssns) || isOff(birthDates);
}
