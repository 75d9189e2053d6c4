import { addToCount } from "../groups";
import type { Report } from "../records";
import { retiredFieldsOf } from "../reporting/take-over";
import { isInsurerHistory } from "../reporting/payments";
import type { Profile } from "../reporting/profile";
import { reporterChanges, takenOver } from "../reporting/take-over";
import type { Steps } from "../steps";
import { eachItem, IGNORE_PROBLEMS, type ReportSource } from "../reports/source";
import { isDelete } from "../reports/key";

/** One old value of one field, and what becomes of it. */
export interface ValueChange {
  readonly name: string;
  readonly old: string;
  readonly new: string;
  reports: number;
}

export interface TakeOverResult {
  /** The reports that are the fund's from now on, as they will be. */
  readonly reports: Report[];
  /** How many are the insurer's history. They stay as they are. */
  readonly history: number;
  /** The commonest first. */
  readonly changes: ValueChange[];
  /** For each field that today's layout has no place for, how many reports have a value in it. */
  readonly retired: Map<string, number>;
}

/** Gives the reports the profile's TIN, Office Code and contact, and today's layout. */
export function* takeOver(
  source: ReportSource,
  profile: Profile,
  isChosenByName: (report: Report) => boolean,
): Steps<TakeOverResult> {
  const reports: Report[] = [];
  const changes = new Map<string, ValueChange>();
  const retired = new Map<string, number>();
  let history = 0;
  yield* eachItem(source, IGNORE_PROBLEMS, ({ report }) => {
    const isHistory = !isChosenByName(report) && isInsurerHistory(report, profile);
    if (isHistory || isDelete(report)) return void history++;
    for (const { field, ...values } of reporterChanges(report, profile)) {
      const key = `${field.key} ${values.old}`;
      const change = changes.get(key) ?? { name: field.name, ...values, reports: 0 };
      changes.set(key, change);
      change.reports++;
    }
    countRetired(retired, report);
    reports.push(takenOver(report, profile));
  });
  const commonestFirst = [...changes.values()].sort((a, b) => b.reports - a.reports);
  return { reports, history, changes: commonestFirst, retired };
}

export function countRetired(counts: Map<string, number>, report: Report): void {
  for (const { name } of retiredFieldsOf(report)) addToCount(counts, name);
}
