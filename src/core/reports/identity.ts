import { detailLayouts, valueOf, type Field } from "../layouts";
import { isFull, ssnAt } from "../people/ssn";

// These fields have the same position in every edition.
const field = (key: string): Field => detailLayouts.current.field(key);
const MEDICARE_ID = field("medicareId");
const SSN = field("ssn");
const LIKENESS = ["firstName", "birthDate"].map(field);
const WITHOUT_SSN = [...LIKENESS, ...["ssn", "lastName", "claimNumber"].map(field)];

/** With the person, these four are CMS's key for a report. */
export const SUBJECT_FIELDS = ["cmsIncidentDate", "planType", "orm", "policyNumber"].map(field);

/** What identifies a report. It holds no slice of the record, so it is cheap to keep. */
export interface Identity {
  readonly medicareId: string;
  readonly ssn: string;
  /** Tells people apart where the two numbers cannot. It begins with first name and birth date. */
  readonly likeness: string;
  /** The values of `SUBJECT_FIELDS`, one to a line. */
  readonly subject: string;
}

export function identityOf(detail: string): Identity {
  const medicareId = usableMedicareId(plainValue(detail, MEDICARE_ID));
  const ssn = fullSsn(detail, SSN);
  return {
    medicareId,
    ssn,
    likeness: keyOf(detail, ssn ? LIKENESS : WITHOUT_SSN),
    subject: keyOf(detail, SUBJECT_FIELDS),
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
  return /\d/.test(id) && !/^(.)\1*$|^(\d)\2{8}/.test(id) ? id : "";
}

/**
 * One key per identity, equal for the same person. A record with both numbers links the records
 * that have only one of them, so the keys are known only once all records are.
 */
export function personKeys(identities: readonly Identity[]): string[] {
  const sharedIds = sharedNumbers(identities, "medicareId");
  const sharedSsns = sharedNumbers(identities, "ssn");
  const distinct = identities.map((identity) => {
    const { medicareId, ssn } = identity;
    if (!sharedIds.has(medicareId) && !sharedSsns.has(ssn)) return identity;
    const own = (number: string, shared: ReadonlySet<string>): string =>
      shared.has(number) ? [number, ...nameAndBirthOf(identity)].join(" ") : number;
    return { ...identity, medicareId: own(medicareId, sharedIds), ssn: own(ssn, sharedSsns) };
  });
  return distinct.map(linkPeople(distinct));
}

/** The numbers under which two records differ in both first name and birth date. */
function sharedNumbers(identities: readonly Identity[], key: "medicareId" | "ssn"): Set<string> {
  const shared = new Set<string>();
  const holders = new Map<string, Identity[]>();
  for (const identity of identities) {
    const number = identity[key];
    if (!number || shared.has(number)) continue;
    const earlier = holders.get(number) ?? [];
    if (earlier.some(({ likeness }) => likeness === identity.likeness)) continue;
    if (earlier.some((other) => areStrangers(other, identity))) shared.add(number);
    else if (earlier.length < MOST_SPELLINGS) holders.set(number, [...earlier, identity]);
  }
  return shared;
}

const MOST_SPELLINGS = 20;

function nameAndBirthOf({ likeness }: Identity): string[] {
  return likeness.split("\n", LIKENESS.length);
}

function areStrangers(a: Identity, b: Identity): boolean {
  const others = nameAndBirthOf(b);
  return nameAndBirthOf(a).every((value, i) => value && others[i] && value !== others[i]);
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
