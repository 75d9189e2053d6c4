import { claimantNamedBy } from "../matching";
import {
  eachItem,
  filterReports,
  IGNORE_PROBLEMS,
  type ReadListener,
  type ReportSource,
  type SourcedReport,
} from "../reports/source";
import type { Steps } from "../steps";
import { historyOf, type History } from "./history";
import { createSubmissions } from "./submission";
import { versionOf, type Version } from "./version";

/**
 * The records of M files as `historyOf` takes them, each on the claimant that its M fields name.
 * `keep` gives what else the caller needs of a record, or nothing to leave it out.
 */
export function* readBatches<Kept extends object>(
  source: ReportSource,
  listener: ReadListener,
  keep: (item: SourcedReport) => Kept | undefined,
): Steps<(Version & Kept)[]> {
  const submissionAt = createSubmissions();
  const versions: (Version & Kept)[] = [];
  yield* eachItem(source, listener, (item) => {
    const kept = keep(item);
    if (!kept) return;
    const claimant = claimantNamedBy(item.report);
    const version = versionOf(item.report, submissionAt(item.origin), { claimant });
    versions.push(Object.assign(version, kept));
  });
  return versions;
}

/** The reports that M files leave: no deletes, and nothing that was deleted or replaced. */
export function* standingReportsOf(source: ReportSource): Steps<ReportSource> {
  const versions = yield* readBatches(source, IGNORE_PROBLEMS, () => ({}));
  const standing = new Set(standingWithRepeats(yield* historyOf(versions)));
  return filterReports(source, (index) => standing.has(versions[index]!));
}

/** Each report that is left, and each repeat of it in its own file, in the order of sending. */
export function standingWithRepeats<V extends Version>(history: History<V>): V[] {
  const { versions, reports, dropped } = history;
  const standing = new Set(reports.flatMap(({ current }) => current ?? []));
  for (const { version, why, by } of dropped.toReversed()) {
    const isRepeated = why === "replaced" && by?.submission === version.submission;
    if (isRepeated && standing.has(by)) standing.add(version);
  }
  return versions.filter((version) => standing.has(version));
}
