import { detach } from "../files/content";
import { knownDate, plainValue } from "../known";
import { detailLayouts, type Layout } from "../layouts";
import type { Grade } from "./grade";
import { compareNames, type NameComparison } from "./name-comparison";
import { nameOfReport } from "./names";
import { isDateSlip } from "./slips";
import { gradeSsns, isFull, ssnOf, type Ssn } from "./ssn";

/** What a record says of a person. What it does not know, or fills with a placeholder, is "" or 0. */
export interface Person {
  readonly ssn: Ssn;
  /** The record's own comes first. Any other is one that CMS has returned for it. */
  readonly medicareIds: readonly string[];
  /** In capitals. */
  readonly lastName: string;
  readonly firstName: string;
  /** CCYYMMDD. */
  readonly birthDate: number;
}

/** Two people, field by field. What follows from it is in `policies.ts`. */
export interface PersonGrades {
  /** By the last five digits, unless `hasFullSsns`. */
  readonly ssn: Grade;
  readonly hasFullSsns: boolean;
  readonly medicareId: Grade;
  /** One has an old HICN and the other an MBI, as one person can. */
  readonly hasIdsOfTwoKinds?: boolean;
  readonly birthDate: Grade;
  readonly lastName: Grade;
  readonly firstName: Grade;
  readonly suffix: Grade;
}

const NO_IDS: readonly string[] = [];

/** The injured party of a detail, an auxiliary or a response. An auxiliary has no birth date. */
export function personIn(layout: Layout, record: string): Person {
  const value = (key: string): string => detach(plainValue(record, layout.field(key)));
  const birthDate = layout.find("birthDate");
  return {
    ssn: ssnOf(value("ssn")),
    medicareIds: medicareIdsOf(value("medicareId")),
    lastName: value("lastName"),
    firstName: value("firstName"),
    birthDate: birthDate ? knownDate(record, birthDate) : 0,
  };
}

/** The person's fields stand at the same place in every edition. */
export function personInDetail(detail: string): Person {
  return personIn(detailLayouts.current, detail);
}

/** From a list's or a form's texts. The birth date is CCYYMMDD, with or without hyphens. */
export function personFrom(
  texts: Partial<Record<"ssn" | "medicareId" | "lastName" | "firstName" | "birthDate", string>>,
): Person {
  const plain = (text = ""): string => text.trim().toUpperCase();
  const bare = (text?: string): string => plain(text).replaceAll("-", "");
  return {
    ssn: ssnOf(bare(texts.ssn)),
    medicareIds: medicareIdsOf(bare(texts.medicareId)),
    lastName: plain(texts.lastName),
    firstName: plain(texts.firstName),
    birthDate: Number(bare(texts.birthDate)) || 0,
  };
}

/** Words such as UNKNOWN and runs of one digit would make strangers one person. */
export function usableMedicareId(id: string): string {
  return /\d/.test(id) && !/^(.)\1*$|^(\d)\2{8}/.test(id) ? id : "";
}

function medicareIdsOf(text: string): readonly string[] {
  return usableMedicareId(text) ? [text] : NO_IDS;
}

/** Equal for people who have the same name and birth date, letter for letter; "" without a name. */
export function nameAndBirthOf({ lastName, firstName, birthDate }: Person): string {
  return lastName && `${lastName}\n${firstName}\n${birthDate}`;
}

/** The Medicare IDs, and the SSN if all of it is known. */
export function numbersOfPerson({ medicareIds, ssn }: Person): readonly string[] {
  return isFull(ssn) ? [...medicareIds, `SSN ${ssn}`] : medicareIds;
}

export function comparePeople(a: Person, b: Person): PersonGrades {
  return new ComparedPeople(a, b);
}

export function gradeDates(a: number, b: number): Grade {
  if (!a || !b) return "unknown";
  return a === b ? "agrees" : isDateSlip(a, b) ? "slips" : "differs";
}

const isMbi = (id: string): boolean => /^\d[A-Z]/.test(id);

/** Names are compared only when a policy asks for them, as the numbers mostly decide. */
class ComparedPeople implements PersonGrades {
  readonly ssn: Grade;
  readonly hasFullSsns: boolean;
  readonly medicareId: Grade = "unknown";
  readonly hasIdsOfTwoKinds: boolean = false;
  readonly birthDate: Grade;
  private names: NameComparison | undefined;

  constructor(
    private readonly a: Person,
    private readonly b: Person,
  ) {
    this.ssn = gradeSsns(a.ssn, b.ssn);
    this.hasFullSsns = isFull(a.ssn) && isFull(b.ssn);
    this.birthDate = gradeDates(a.birthDate, b.birthDate);
    const [ours, theirs] = [a.medicareIds, b.medicareIds];
    if (ours.length === 0 || theirs.length === 0) return;
    this.medicareId = ours.some((id) => theirs.includes(id)) ? "agrees" : "differs";
    this.hasIdsOfTwoKinds = ours.some(isMbi) !== theirs.some(isMbi);
  }

  get lastName(): Grade {
    return this.name.lastName;
  }

  get firstName(): Grade {
    return this.name.firstName;
  }

  get suffix(): Grade {
    return this.name.suffix;
  }

  private get name(): NameComparison {
    const { a, b } = this;
    return (this.names ??= compareNames(
      nameOfReport(a.lastName, a.firstName, ""),
      nameOfReport(b.lastName, b.firstName, ""),
    ));
  }
}
