import { detach } from "../files";
import { addTo, addToCount, byText } from "../groups";
import { standingWithRepeats } from "../history/batches";
import { historyOf, type History } from "../history/history";
import { claimantAndSubject, type Version } from "../history/version";
import type { Location, Report } from "../records";
import {
  asChange,
  differencesBetween,
  type FieldChange,
  type ReportContent,
} from "../reports/changes";
import { contentOf } from "../reports/content";
import { isSameReport } from "../reports/key";
import { labelOf, safeLabel, type ReportLabel } from "../reports/label";
import { numbersOf } from "../reports/privacy";
import { eachInSteps, type Steps } from "../steps";
import { pairReports } from "./pairing";

/** The label and the location are the new report's. */
export interface ChangedReport extends ReportLabel {
  readonly old: Location;
  readonly changes: FieldChange[];
}

/** The lists are in the order of the files. They hold no SSN or Medicare ID. */
export interface Diff {
  readonly added: readonly ReportLabel[];
  readonly removed: readonly ReportLabel[];
  readonly changed: readonly ChangedReport[];
  readonly counts: Readonly<Record<"added" | "removed" | "changed" | "unchanged", number>>;
  /** The names of the ignored fields that did change, each with the number of its changes. */
  readonly ignored: ReadonlyMap<string, number>;
}

/** What a comparison keeps of a record, beside its version. */
interface ComparedContent extends ReportContent {
  readonly label: ReportLabel;
  readonly numbers: readonly string[];
}

export type ComparedVersion = Version & ComparedContent;

export function toCompare(report: Report): ComparedContent {
  const label = labelOf(report);
  return {
    edition: report.edition,
    content: contentOf(report),
    label: {
      ...label,
      insolventClaimNumber: detach(label.insolventClaimNumber),
      dcn: detach(label.dcn),
    },
    numbers: numbersOf(report.detail.text).map(detach),
  };
}

/**
 * Compares the reports as the earlier files leave them with those of the new file. `ignored` holds
 * field keys.
 */
export function* compare(
  earlier: History<ComparedVersion>,
  current: readonly ComparedVersion[],
  ignoredKeys: ReadonlySet<string> = new Set(),
): Steps<Diff> {
  const olds = standingWithRepeats(earlier);
  const news = standingWithRepeats(yield* historyOf(current));
  const isWithdrawn = withdrawnBy(current, news);
  // Sorted, so that the order of a file does not decide which reports are paired.
  const sorted = (all: ComparedVersion[]): ComparedVersion[] =>
    all.toSorted((a, b) => byText(a.content, b.content));
  const staying = olds.filter((old) => !isWithdrawn(old));
  const oldOf = pairReports(sorted(staying), sorted(news), ({ content }) => content);

  const changed: ChangedReport[] = [];
  const ignored = new Map<string, number>();
  yield* eachInSteps(news, (now) => {
    const old = oldOf.get(now);
    if (!old) return;
    const numbers = [...old.numbers, ...now.numbers];
    const changes: FieldChange[] = [];
    for (const difference of differencesBetween(old, now)) {
      const { key, name } = difference.field;
      if (ignoredKeys.has(key)) addToCount(ignored, name);
      else changes.push(asChange(difference, numbers));
    }
    const place = { file: old.file, line: old.line };
    if (changes.length > 0) changed.push({ ...safeLabel(now.label, numbers), old: place, changes });
  });

  const paired = new Set([...oldOf.keys(), ...oldOf.values()]);
  const unpaired = (all: readonly ComparedVersion[]): ReportLabel[] =>
    all.filter((one) => !paired.has(one)).map(({ label, numbers }) => safeLabel(label, numbers));
  const [added, removed] = [unpaired(news), unpaired(olds)];
  const counts = {
    added: added.length,
    removed: removed.length,
    changed: changed.length,
    unchanged: oldOf.size - changed.length,
  };
  return { added, removed, changed, counts, ignored };
}

/** Finds the reports that the new file deletes and does not add again. No other is their successor. */
function withdrawnBy(
  current: readonly Version[],
  standing: readonly Version[],
): (old: Version) => boolean {
  const finder = (records: readonly Version[]): ((old: Version) => boolean) => {
    const groups = new Map<string, Version[]>();
    for (const record of records) addTo(groups, claimantAndSubject(record), record);
    return (old) =>
      (groups.get(claimantAndSubject(old)) ?? []).some(({ key }) => isSameReport(key, old.key));
  };
  const isDeleted = finder(current.filter(({ action }) => action === "delete"));
  const stands = finder(standing);
  return (old) => isDeleted(old) && !stands(old);
}
