import { comparePeople, type PersonGrades } from "../people/person";
import {
  areDifferentPeople,
  hasOtherSsn,
  isSameUnmatchedPerson,
  sharesNumber,
} from "../people/policies";
import { PersonIndex, plainNumber } from "../reports/key";
import type { Version } from "./version";

/** One report through time. */
export interface ReportHistory<V> {
  /** Every add, update and delete that concerns it, in the order in which they counted. */
  readonly versions: V[];
  /** The latest state. None once it is deleted. */
  current: V | undefined;
  /** The last add or update that counted, whether or not it has been deleted since. */
  last: V;
  /** What CMS is known to hold: the last version that it accepted, unless it accepted a delete. */
  accepted: V | undefined;
}

/**
 * Caps the reports indexed for one claimant, as a faulty file can give one thousands. Older ones
 * are still found by their keys.
 */
const MOST_OF_CLAIMANT = 32;

/** Finds the reports of the person that a record is about. */
export class ReportIndex<V extends Version> {
  readonly all: ReportHistory<V>[] = [];
  readonly ofVersion = new Map<V, ReportHistory<V>>();
  private readonly byClaimant = new Map<string, ReportHistory<V>[]>();
  private readonly byClaim = new PersonIndex<ReportHistory<V>>(({ claimNumber }) =>
    plainNumber(claimNumber),
  );
  private readonly bySubject = new PersonIndex<ReportHistory<V>>(({ subject }) => subject);

  /** The person's reports on the record's claim, live and deleted. */
  onSameClaim(version: V): ReportHistory<V>[] {
    const { claimant, key } = version;
    const found = [
      ...this.byClaim.candidates(key),
      ...(this.byClaimant.get(claimant ?? "") ?? []),
      ...this.bySubject.candidates(key),
    ];
    return [...new Set(found)].filter(
      (report) => isSameClaim(report.last, version) && isAboutPersonOf(report, version),
    );
  }

  /** The reports that CMS would take the record to be about, whatever their claim number. */
  withSameKey(version: V): ReportHistory<V>[] {
    return this.bySubject
      .candidates(version.key)
      .filter(({ last }) => last.key.subject === version.key.subject)
      .filter(({ last }) => sharesNumber(comparePeople(last.key.person, version.key.person)))
      .filter((report) => isAboutPersonOf(report, version));
  }

  /** Adds a record to a report's versions, or to those of a new report. */
  attach(version: V, to: ReportHistory<V> | undefined): ReportHistory<V> {
    const report = to ?? { versions: [], current: undefined, last: version, accepted: undefined };
    if (!to) this.all.push(report);
    report.versions.push(version);
    this.ofVersion.set(version, report);
    return report;
  }

  makeCurrent(version: V, report: ReportHistory<V>): void {
    const { claimant, key } = version;
    const ofClaimant = this.byClaimant.get(claimant ?? "") ?? [];
    if (claimant !== undefined && !ofClaimant.includes(report)) {
      this.byClaimant.set(claimant, [...ofClaimant, report].slice(-MOST_OF_CLAIMANT));
    }
    this.byClaim.add(key, report);
    this.bySubject.add(key, report);
    report.current = report.last = version;
  }
}

const areMatched = (a: Version, b: Version): boolean =>
  a.claimant !== undefined && b.claimant !== undefined;

/** Compares the claimants where both records are matched, and otherwise the claim numbers. */
function isSameClaim(a: Version, b: Version): boolean {
  if (areMatched(a, b)) return a.claimant === b.claimant;
  return plainNumber(a.key.claimNumber) === plainNumber(b.key.claimNumber);
}

/** Any version counts, since one may give only the SSN and the next only the Medicare ID. */
function isAboutPersonOf({ last, versions }: ReportHistory<Version>, version: Version): boolean {
  const compared = ({ key }: Version): PersonGrades =>
    comparePeople(key.person, version.key.person);
  if (areDifferentPeople(compared(last))) return false;
  if (areMatched(last, version)) return last.claimant === version.claimant;
  return !hasOtherSsn(compared(last)) && versions.map(compared).some(isSameUnmatchedPerson);
}
