import type { Field } from "../layouts";
import { SUBJECT_FIELDS } from "../reports/identity";
import type { Version } from "./version";

/** Under these keys the records of one person and claim find each other. `person` is CMS's view. */
export function claimKeys({ claimant, echo }: Version, person: string): string[] {
  const claim = plainNumber(echo.claimNumber);
  const keys = [`${claim}\n${person}`];
  if (claimant !== undefined) keys.push(`claimant ${claimant}`);
  if (echo.name && claim) keys.push(`${claim}\nnamed ${echo.name}`);
  return keys;
}

/** False where two records that share a key are still about different claimants or people. */
export function mayBeOnePerson(a: Version, b: Version): boolean {
  if (a.claimant !== undefined && b.claimant !== undefined) return a.claimant === b.claimant;
  const [one, other] = [a.identity, b.identity];
  if (!one.ssn || !other.ssn || one.ssn === other.ssn) return true;
  return one.medicareId !== "" && one.medicareId === other.medicareId;
}

/** Without both claimants, the claim number has to tell. */
export function isSameClaim(a: Version, b: Version): boolean {
  if (a.claimant !== undefined && b.claimant !== undefined) return a.claimant === b.claimant;
  return plainNumber(a.echo.claimNumber) === plainNumber(b.echo.claimNumber);
}

export function hasSameSubject(a: Version, b: Version): boolean {
  return a.identity.subject === b.identity.subject;
}

/** The fields of CMS's key, the person aside, in which two records differ. */
export function subjectDifferences(a: Version, b: Version): Field[] {
  const [ones, others] = [a.identity.subject.split("\n"), b.identity.subject.split("\n")];
  return SUBJECT_FIELDS.filter((_, i) => ones[i] !== others[i]);
}

export function differsOnlyInPolicySpelling(a: Version, b: Version): boolean {
  const [first, ...more] = subjectDifferences(a, b);
  return (
    first?.key === "policyNumber" &&
    more.length === 0 &&
    plainNumber(a.echo.policyNumber) === plainNumber(b.echo.policyNumber)
  );
}

/** Without punctuation, spaces and zeros in front of its digits: GL-00123 is GL123. */
function plainNumber(number: string): string {
  return number.replace(/[^A-Z0-9]/g, "").replace(/(^|[A-Z])0+(?=\d)/g, "$1");
}

export function haveOtherRres({ submission: a }: Version, { submission: b }: Version): boolean {
  return a.rreId !== "" && b.rreId !== "" && a.rreId !== b.rreId;
}
