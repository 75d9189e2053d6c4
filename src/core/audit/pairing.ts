import { addTo } from "../groups";

/** What tells one claimant's reports apart. Each value is in capitals, and "" where it is unknown. */
export interface Traits {
  /** Policy Number, CMS Date of Incident, ORM Indicator and Plan Insurance Type. */
  readonly subject: readonly string[];
  /** Name with birth date, SSN, and Medicare ID. Any one that agrees shows the same person. */
  readonly person: readonly string[];
}

/** The field that is most likely to be corrected comes first. */
const SUBJECT = ["policyNumber", "cmsIncidentDate", "orm", "planType"];
const PERSON_MARKS = [0, 1, 2];
const WHOLE_SUBJECT = -1;

/** `read` gives the value of a detail field by its key. */
export function traitsOf(read: (key: string) => string): Traits {
  const plain = (key: string): string => read(key).trimStart().toUpperCase();
  const number = (key: string, shape: RegExp): string => {
    const value = plain(key);
    return shape.test(value) && !/^(.)\1*$/.test(value) ? value : "";
  };
  return {
    subject: SUBJECT.map((key) => plain(key).replace(/[^\p{L}\d]/gu, "")),
    person: [
      `${plain("lastName")}\n${plain("firstName")}\n${plain("birthDate")}`,
      number("ssn", /^\d{9}$/),
      number("medicareId", /\d/),
    ],
  };
}

/** Undefined where the report lacks this identifier of its person. */
function keyOf({ subject, person }: Traits, mark: number, without: number): string | undefined {
  if (!person[mark]) return undefined;
  return `${subject.filter((_, index) => index !== without).join("\n")}\n${mark}${person[mark]}`;
}

/**
 * Gives one claimant's new reports their old versions: first where the subject is the same, then
 * where one of its four fields was corrected. If each side has just one report, the two are always
 * paired.
 */
export function pairReports<T extends Traits>(
  olds: readonly T[],
  news: readonly T[],
  contentOf?: (report: T) => string,
): Map<T, T> {
  const oldOf = new Map<T, T>();
  if (olds.length === 0 || news.length === 0) return oldOf;
  if (olds.length === 1 && news.length === 1) return oldOf.set(news[0]!, olds[0]!);
  const taken = new Set<T>();

  function pairBy(key: (report: T) => string | undefined): void {
    if (taken.size === olds.length || oldOf.size === news.length) return;
    const waiting = new Map<string | undefined, T[]>();
    for (const old of olds.toReversed()) if (!taken.has(old)) addTo(waiting, key(old), old);
    waiting.delete(undefined);
    for (const report of news) {
      const old = oldOf.has(report) ? undefined : waiting.get(key(report))?.pop();
      if (!old) continue;
      oldOf.set(report, old);
      taken.add(old);
    }
  }

  if (contentOf) pairBy(contentOf);
  for (const without of [WHOLE_SUBJECT, ...SUBJECT.keys()]) {
    for (const mark of PERSON_MARKS) pairBy((report) => keyOf(report, mark, without));
  }
  return oldOf;
}

/** One claimant's reports in groups that are the same report to CMS, each in the order given. */
export function sameReports<T extends Traits>(reports: readonly T[]): T[][] {
  if (reports.length === 1) return [[...reports]];
  const groups: T[][] = [];
  const byKey = new Map<string, T[]>();
  for (const report of reports) {
    const keys = PERSON_MARKS.flatMap((mark) => keyOf(report, mark, WHOLE_SUBJECT) ?? []);
    const group = keys.map((key) => byKey.get(key)).find(Boolean) ?? [];
    if (group.push(report) === 1) groups.push(group);
    for (const key of keys) byKey.set(key, group);
  }
  return groups;
}

export interface Sent extends Traits {
  /** The position of its file in date order. */
  readonly rank: number;
  readonly isDelete: boolean;
}

/**
 * One claimant's reports, given in the order of their lines, as the last file to hold each left them. A delete there removes the
 * version that stood before that file or, where there is none, an add above it in its own.
 */
export function lastVersions<T extends Sent>(reports: readonly T[]): T[][] {
  return sameReports(reports)
    .map((versions) => {
      const last = versions.reduce((rank, version) => Math.max(rank, version.rank), 0);
      const isNew = versions.every(({ rank }) => rank === last);
      const from = isNew ? versions.findLastIndex(({ isDelete }) => isDelete) + 1 : 0;
      return versions.slice(from).filter(({ rank, isDelete }) => rank === last && !isDelete);
    })
    .filter((versions) => versions.length > 0);
}
