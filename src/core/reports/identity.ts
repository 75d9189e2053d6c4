import { detailLayouts, valueOf, type Field } from "../layouts";
import { isFull, ssnAt } from "../matching";

// These fields stand at the same place in every edition.
const field = (key: string): Field => detailLayouts.current.field(key);
const MEDICARE_ID = field("medicareId");
const SSN = field("ssn");
const LIKENESS = ["firstName", "birthDate"].map(field);
const WITHOUT_SSN = ["ssn", "lastName", "firstName", "birthDate", "claimNumber"].map(field);
const SUBJECT = ["cmsIncidentDate", "planType", "orm", "policyNumber"].map(field);

/** What identifies a report. It holds no slice of the record, so it is cheap to keep. */
export interface Identity {
  readonly medicareId: string;
  readonly ssn: string;
  /** Tells people apart where the two numbers cannot. */
  readonly likeness: string;
  /** The date of incident, plan type, ORM indicator and policy number. */
  readonly subject: string;
}

export function identityOf(detail: string): Identity {
  const medicareId = usableMedicareId(plainValue(detail, MEDICARE_ID));
  const ssn = fullSsn(detail, SSN);
  return {
    medicareId,
    ssn,
    likeness: keyOf(detail, ssn ? LIKENESS : WITHOUT_SSN),
    subject: keyOf(detail, SUBJECT),
  };
}

/** The field without the letter case and the spaces around it. */
export function plainValue(record: string, field: Field): string {
  return valueOf(record, field).trimStart().toUpperCase();
}

function keyOf(detail: string, fields: readonly Field[]): string {
  return fields.map((field) => plainValue(detail, field)).join("\n");
}

/** "" for a placeholder, and for the last five digits alone. */
export function fullSsn(record: string, field: Field): string {
  return isFull(ssnAt(record, field)) ? valueOf(record, field) : "";
}

/** Words such as UNKNOWN and runs of one digit would make strangers one person. */
export function usableMedicareId(id: string): string {
  return /\d/.test(id) && !/^(.)\1*$/.test(id) ? id : "";
}

/**
 * One key per identity, equal for the same report. A record with both numbers links the records
 * that have only one of them, so the keys are known only once all records are.
 */
export function reportKeys(identities: readonly Identity[]): string[] {
  const personOf = linkPeople(identities);
  return identities.map((identity) => `${personOf(identity)}\n${identity.subject}`);
}

/**
 * One SSN under two Medicare IDs is one person with a new ID, or a spouse who was reported under
 * the policyholder's SSN. The first name and the birth date tell which.
 */
function linkPeople(identities: readonly Identity[]): (identity: Identity) => string {
  const sameAs = new Map<string, string>();
  const personWith = (medicareId: string): string => {
    let person = medicareId;
    for (let next = sameAs.get(person); next; next = sameAs.get(person)) person = next;
    if (person !== medicareId) sameAs.set(medicareId, person);
    return person;
  };

  const linked = identities.filter(({ medicareId, ssn }) => medicareId && ssn);
  const idByLikeness = new Map<string, string>();
  for (const { medicareId, ssn, likeness } of linked) {
    const earlier = idByLikeness.get(ssn + likeness);
    if (earlier === undefined) idByLikeness.set(ssn + likeness, medicareId);
    else if (personWith(earlier) !== personWith(medicareId)) {
      sameAs.set(personWith(medicareId), personWith(earlier));
    }
  }

  // By full SSN or, where there is none, by all else that the record says of the person.
  const onlyHolder = new Map<string, string | undefined>();
  for (const { medicareId, ssn, likeness } of identities) {
    if (!medicareId) continue;
    const person = personWith(medicareId);
    const mark = ssn || likeness;
    const isOnly = !onlyHolder.has(mark) || onlyHolder.get(mark) === person;
    onlyHolder.set(mark, isOnly ? person : undefined);
  }

  return ({ medicareId, ssn, likeness }) => {
    const id = medicareId || onlyHolder.get(ssn || likeness) || idByLikeness.get(ssn + likeness);
    if (id) return `id ${personWith(id)}`;
    return ssn ? `ssn ${ssn}` : `name ${likeness}`;
  };
}
