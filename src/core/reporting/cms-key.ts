import { addTo } from "../groups";
import type { Version } from "../history/version";

/** What CMS knows a report by, and what helps to tell its person. */
export interface CmsKey {
  /** The date of incident, plan type, ORM indicator and policy number. */
  readonly subject: string;
  /** The report's own, and the one that CMS returned for it. */
  readonly medicareIds: readonly string[];
  /** "" unless all nine digits are known. */
  readonly ssn: string;
  /** Last name, first name and birth date, a line each. */
  readonly name: string;
  readonly claimNumber: string;
}

export function cmsKeyOf(
  { identity, echo }: Pick<Version, "identity" | "echo">,
  knownIds: readonly string[] = [],
): CmsKey {
  const { medicareId, ssn, name, claimNumber } = echo;
  const medicareIds = [...new Set([medicareId, ...knownIds])].filter(Boolean);
  return { subject: identity.subject, medicareIds, ssn, name, claimNumber };
}

/** Whether CMS finds the same beneficiary for both. */
export function isSameBeneficiary(a: CmsKey, b: CmsKey): boolean {
  if (sharesMedicareId(a, b)) return true;
  const bothHaveIds = a.medicareIds.length > 0 && b.medicareIds.length > 0;
  if (a.ssn && b.ssn) {
    // A spouse is sometimes reported under the policyholder's SSN.
    const differing = [1, 2].filter((at) => namePart(a, at) !== namePart(b, at)).length;
    return a.ssn === b.ssn && differing < (bothHaveIds ? 1 : 2);
  }
  // One person can have an old HICN and an MBI, but not two MBIs at once.
  const areRivalIds = bothHaveIds && a.medicareIds.some(isMbi) === b.medicareIds.some(isMbi);
  return a.name !== "" && a.name === b.name && !areRivalIds;
}

/** Whether one could be the other with a wrong number corrected. */
export function mayBeSamePerson(a: CmsKey, b: CmsKey): boolean {
  return isSameBeneficiary(a, b) || (a.name !== "" && a.name === b.name);
}

export const partsOf = ({ subject }: CmsKey): string[] => subject.split("\n");
export const isSamePlanType = (a: CmsKey, b: CmsKey): boolean => partsOf(a)[1] === partsOf(b)[1];

const sharesMedicareId = (a: CmsKey, b: CmsKey): boolean =>
  a.medicareIds.some((id) => b.medicareIds.includes(id));
const namePart = ({ name }: CmsKey, at: number): string | undefined => name.split("\n")[at];
const isMbi = (id: string): boolean => /^\d[A-Z]/.test(id);

/** Finds the few items that may be about a person, among those that agree in `scopeOf`. */
export class PersonIndex<T> {
  private readonly items = new Map<string, T[]>();

  constructor(private readonly scopeOf: (key: CmsKey) => string) {}

  add(key: CmsKey, item: T): void {
    for (const term of this.termsOf(key)) {
      if (this.items.get(term)?.at(-1) !== item) addTo(this.items, term, item);
    }
  }

  /** Those that share a Medicare ID come first. */
  candidates(key: CmsKey): T[] {
    if (this.items.size === 0) return [];
    return [...new Set(this.termsOf(key).flatMap((term) => this.items.get(term) ?? []))];
  }

  private termsOf(key: CmsKey): string[] {
    const { medicareIds, ssn, name, claimNumber } = key;
    const scope = this.scopeOf(key);
    return [...medicareIds, ssn, name && `${name}\n${claimNumber}`]
      .filter(Boolean)
      .map((term) => `${term}\r${scope}`);
  }
}
