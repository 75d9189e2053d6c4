import { detach } from "../files/content";
import { addTo } from "../groups";
import { plainValue } from "../known";
import { M_CLAIM_NUMBERS, ACTION_TYPES, detailLayouts, type Field } from "../layouts";
import {
  comparePeople,
  nameAndBirthOf,
  numbersOfPerson,
  personInDetail,
  type Person,
} from "../people/person";
import { areDifferentPeople, cannotShareNumber } from "../people/policies";
import type { Report } from "../records";
import { prefixValue } from "./label";
import { isFull } from "../people/ssn";

// These fields have the same position in every edition.
const field = (key: string): Field => detailLayouts.current.field(key);
const SUBJECT = ["cmsIncidentDate", "planType", "orm", "policyNumber"] as const;
const SUBJECT_FIELDS = SUBJECT.map(field);
const [CLAIM_NUMBER, ACTION] = [field("claimNumber"), field("action")];

/**
 * What a report is known by. CMS goes by the person and the subject, exactly. The claim number and
 * a looser reading of the subject find the report again after a correction.
 */
export interface ReportKey {
  readonly person: Person;
  /** CMS Date of Incident, Plan Insurance Type, ORM Indicator and Policy Number, a line each. */
  readonly subject: string;
  readonly claimNumber: string;
}

/** It holds no slice of the record, so it is cheap to keep. */
export function keyOf({ detail: { text } }: Pick<Report, "detail">): ReportKey {
  return {
    person: personInDetail(text),
    subject: SUBJECT_FIELDS.map((one) => plainValue(text, one)).join("\n"),
    claimNumber: detach(plainValue(text, CLAIM_NUMBER)),
  };
}

/** The key of someone who is also known by these Medicare IDs. */
export function withMedicareIds(key: ReportKey, ids: readonly string[]): ReportKey {
  const medicareIds = [...new Set([...key.person.medicareIds, ...ids])].filter(Boolean);
  return { ...key, person: { ...key.person, medicareIds } };
}

export type Action = "add" | "update" | "delete";

/** An Action Type that is none of the three counts as an add, so that its record is not lost. */
export function actionFor(code: string): Action {
  return code === ACTION_TYPES.delete ? "delete" : code === ACTION_TYPES.update ? "update" : "add";
}

export function actionOf({ detail }: Pick<Report, "detail">): Action {
  return actionFor(plainValue(detail.text, ACTION));
}

/** Whether the record has Action Type 1, and so deletes a report. */
export function isDelete(report: Pick<Report, "detail">): boolean {
  return actionOf(report) === "delete";
}

/**
 * Whether two records of one claimant are the same report, even if they give the person different
 * numbers.
 */
export function isSameReport(a: ReportKey, b: ReportKey): boolean {
  return a.subject === b.subject && !areDifferentPeople(comparePeople(a.person, b.person));
}

export function subjectValue({ subject }: ReportKey, key: (typeof SUBJECT)[number]): string {
  return subject.split("\n")[SUBJECT.indexOf(key)]!;
}

/** The fields of the subject in which two keys differ. */
export function subjectDifferences(a: ReportKey, b: ReportKey): Field[] {
  if (a.subject === b.subject) return [];
  const [ones, others] = [a.subject.split("\n"), b.subject.split("\n")];
  return SUBJECT_FIELDS.filter((_, i) => ones[i] !== others[i]);
}

/** One claim can have a no-fault and a liability report, and neither corrects the other. */
export function isSamePlanType(a: ReportKey, b: ReportKey): boolean {
  return subjectValue(a, "planType") === subjectValue(b, "planType");
}

export function differsOnlyInPolicySpelling(a: ReportKey, b: ReportKey): boolean {
  const [first, second] = subjectDifferences(a, b);
  const policyOf = (key: ReportKey): string => plainNumber(subjectValue(key, "policyNumber"));
  return first?.key === "policyNumber" && !second && policyOf(a) === policyOf(b);
}

/**
 * Ever looser readings of the subject, under which a corrected report is found: with the policy
 * number in its plain spelling, and then without each field, the one most often corrected first.
 */
export const looseSubjects: readonly ((key: ReportKey) => string)[] = (
  [undefined, "policyNumber", "cmsIncidentDate", "orm", "planType"] as const
).map(
  (without) => (key) =>
    SUBJECT.filter((one) => one !== without)
      .map((one) => plainNumber(subjectValue(key, one)))
      .join("\n"),
);

/** A claim or policy number without case, punctuation and leading zeros: gl-00123 is GL123. */
export function plainNumber(number: string): string {
  return number
    .toUpperCase()
    .replace(/[^\p{L}\d]/gu, "")
    .replace(/^0+|(?<=\D)0+(?=\d)/g, "");
}

/**
 * Whether a report that has the key of a record at CMS is on another claim, or about another
 * person. A fund may put its own number in Claim Number: the M fields then still have the old one.
 */
export function wouldOverwrite(report: Report, held: ReportKey): boolean {
  const { person, claimNumber } = keyOf(report);
  if (cannotShareNumber(comparePeople(person, held.person))) return true;
  const inPrefix = M_CLAIM_NUMBERS.map((key) => prefixValue(report.detail.prefix, key));
  const claim = plainNumber(held.claimNumber);
  return claim !== "" && ![claimNumber, ...inPrefix].map(plainNumber).includes(claim);
}

/** A number that more than this many have within one scope is a placeholder, and finds nobody. */
const MOST_HOLDERS = 16;
/** Only the newest are kept under a name, so that no file makes a lookup slow. */
const MOST_NAMESAKES = 64;

/** Finds the few items that may be about a person, among those that agree in `scopeOf`. */
export class PersonIndex<T> {
  private readonly items = new Map<string, T[]>();

  constructor(private readonly scopeOf: (key: ReportKey) => string) {}

  add(key: ReportKey, item: T): void {
    for (const term of this.termsOf(key)) {
      const items = this.items.get(term) ?? [];
      if (isPlaceholder(term, items) || items.includes(item)) continue;
      addTo(this.items, term, item);
      if (items.length > MOST_NAMESAKES) items.shift();
    }
  }

  /** Those that share a Medicare ID come first. */
  candidates(key: ReportKey): T[] {
    if (this.items.size === 0) return [];
    const found = this.termsOf(key).flatMap((term) => {
      const items = this.items.get(term) ?? [];
      return isPlaceholder(term, items) ? [] : items;
    });
    return [...new Set(found)];
  }

  /** Each number alone, marked with #. Then the name, with the claim and with the SSN. */
  private termsOf(key: ReportKey): string[] {
    const { person, claimNumber } = key;
    const name = nameAndBirthOf(person);
    const terms = numbersOfPerson(person).map((number) => `#${number}`);
    if (name) terms.push(`=${name}\n${plainNumber(claimNumber)}`);
    if (name && isFull(person.ssn)) terms.push(`=${name}\r${person.ssn}`);
    const scope = this.scopeOf(key);
    return terms.map((term) => [term, scope].join("\r"));
  }
}

function isPlaceholder(term: string, holders: readonly unknown[]): boolean {
  return holders.length > MOST_HOLDERS && term.startsWith("#");
}
