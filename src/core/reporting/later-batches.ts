import { isNewer } from "../matching/a-batches";
import { historyOf } from "../history/history";
import { submissionOf } from "../history/submission";
import { claimantAndSubject, type Version } from "../history/version";
import { filterReports, IGNORE_PROBLEMS, type ReportSource } from "../reports/source";
import { problemAt, type OnProblem } from "../problem";
import type { Steps } from "../steps";
import { eventTallyOf, lostEvent, type EventTally } from "./payments";
import { wording } from "./wording";
import { readBatches } from "../history/batches";
import { isSameReport } from "../reports/key";

/**
 * M files without the records that a later batch replaces or deletes. Only UDS headers can prove
 * which batch is the later, so two versions in files without them both stay, and are an error.
 */
export function* withoutOutdated(source: ReportSource, onProblem: OnProblem): Steps<ReportSource> {
  if (!source.origins.some(({ file, header }) => submissionOf(file, "m", header).batch))
    return source;
  // Only reading shows the batches that are joined into one file.
  const versions = yield* readBatches(source, IGNORE_PROBLEMS, ({ report }) =>
    eventTallyOf(report),
  );
  const submissions = new Set(versions.map(({ submission }) => submission));
  const naics = [...submissions].flatMap(({ batch }) => batch?.naic ?? []);
  if (new Set(naics).size === naics.length) return source;

  const { dropped, reports, reportOf, problems } = yield* historyOf(versions);
  // Both versions would go to CMS. The history's other warnings change nothing that is sent.
  problems.filter(({ code }) => code === "M45").forEach(onProblem);
  const live = new Map(
    reports.flatMap(({ current }) => (current ? [[claimantAndSubject(current), current]] : [])),
  );
  const broughtBack = (deletion: Version & EventTally): (Version & EventTally) | undefined => {
    const same = live.get(claimantAndSubject(deletion));
    return same && isSameReport(same.key, deletion.key) ? same : reportOf.get(deletion)?.current;
  };
  const outdated = new Set<Version>();
  for (const { version, why, by } of dropped) {
    // A delete stays, as the instruction to delete at CMS, unless a later batch brings the report
    // back.
    const later = why === "delete" ? broughtBack(version) : by;
    if (why !== "file-replaced" && !(later && isInLaterBatch(later, version))) continue;
    outdated.add(version);
    const lost = later && later.action !== "delete" ? lostEvent(version, later) : undefined;
    const message = wording.outdated(later) + (lost ? wording.lostWithOutdated(lost) : "");
    onProblem(problemAt(version, "warning", "M59", message));
  }
  return filterReports(source, (index) => !outdated.has(versions[index]!));
}

function isInLaterBatch({ submission: { batch } }: Version, { submission }: Version): boolean {
  return batch !== undefined && submission.batch !== undefined && isNewer(batch, submission.batch);
}
