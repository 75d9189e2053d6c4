import { addTo } from "../groups";
import { personKeys } from "../reports/identity";
import { lookupKeys, mayBeOnePerson } from "./same-report";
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
  private readonly byKey = new Map<string, ReportHistory<V>[]>();

  constructor(versions: readonly V[]) {
    const persons = personKeys(versions.map(({ identity }) => identity));
    this.persons = new Map(versions.map((version, i) => [version, persons[i]!]));
  }

  /** Live and deleted ones. */
  ofSamePerson(version: V): ReportHistory<V>[] {
    const found = new Set<ReportHistory<V>>();
    for (const key of this.keysOf(version)) {
      for (const report of this.byKey.get(key) ?? []) {
        if (mayBeOnePerson(report.last, version)) found.add(report);
      }
    }
    return [...found];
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
    report.current = report.last = version;
    for (const key of this.keysOf(version)) {
      if (!this.byKey.get(key)?.includes(report)) addTo(this.byKey, key, report);
    }
  }

  private keysOf(version: V): string[] {
    return lookupKeys(version, this.persons.get(version) ?? "");
  }
}
