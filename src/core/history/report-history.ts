import { addTo } from "../groups";
import { personKeys } from "../reports/identity";
import { claimKeys, hasSameSubject, isSameClaim, mayBeOnePerson } from "./same-report";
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

/** Finds the reports of the person that a record is about. */
export class ReportIndex<V extends Version> {
  readonly all: ReportHistory<V>[] = [];
  readonly ofVersion = new Map<V, ReportHistory<V>>();
  private readonly persons: Map<V, string>;
  private readonly byClaim = new Map<string, ReportHistory<V>[]>();
  private readonly byCmsKey = new Map<string, ReportHistory<V>[]>();

  constructor(versions: readonly V[]) {
    const persons = personKeys(versions.map(({ identity }) => identity));
    this.persons = new Map(versions.map((version, i) => [version, persons[i]!]));
  }

  /** The person's reports on the record's claim, live and deleted. */
  onSameClaim(version: V): ReportHistory<V>[] {
    const found = claimKeys(version, this.personOf(version)).flatMap(
      (key) => this.byClaim.get(key) ?? [],
    );
    return [...new Set(found)].filter(
      ({ last }) => mayBeOnePerson(last, version) && isSameClaim(last, version),
    );
  }

  /** The reports that CMS would take the record to be about, whatever their claim number. */
  withSameKey(version: V): ReportHistory<V>[] {
    const found = this.byCmsKey.get(this.cmsKeyOf(version)) ?? [];
    return found.filter(
      ({ last }) => mayBeOnePerson(last, version) && hasSameSubject(last, version),
    );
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
    const isNew = report.last === version;
    const list = (index: Map<string, ReportHistory<V>[]>, key: string): void => {
      if (isNew || !index.get(key)?.includes(report)) addTo(index, key, report);
    };
    for (const key of claimKeys(version, this.personOf(version))) list(this.byClaim, key);
    list(this.byCmsKey, this.cmsKeyOf(version));
    report.current = report.last = version;
  }

  private personOf(version: V): string {
    return this.persons.get(version) ?? "";
  }

  private cmsKeyOf(version: V): string {
    return `${this.personOf(version)}\n${version.identity.subject}`;
  }
}
