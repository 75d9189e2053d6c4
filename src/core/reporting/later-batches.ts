import { isNewer } from "../matching/a-batches";
import { historyOf } from "../history/history";
import { submissionOf, type Submission } from "../history/submission";
import { versionOf, type Version } from "../history/version";
import { eachItem, IGNORE_PROBLEMS, type Origin, type ReportSource } from "../reports/source";
import { prefixKeyOf } from "../matching";
import type { OnProblem } from "../problem";
import { isMatched } from "../reports/prefix";
import type { Steps } from "../steps";
import { problemAt } from "./advice";
import { wording } from "./wording";

/**
 * M files without the records that a later batch replaces or deletes. Only UDS headers can prove
 * which batch is the later, so two versions in files without them both stay, and are an error.
 */
export function* withoutOutdated(source: ReportSource, onProblem: OnProblem): Steps<ReportSource> {
  const naics = source.origins.flatMap(
    ({ file, header }) => submissionOf(file, "m", header).batch?.naic ?? [],
  );
  if (new Set(naics).size === naics.length) return source;

  const submissions = new Map<Origin, Submission>();
  const versions: Version[] = [];
  yield* eachItem(source, IGNORE_PROBLEMS, ({ report, origin }) => {
    const submission = submissions.get(origin) ?? submissionOf(origin.file, "m", origin.header);
    submissions.set(origin, submission);
    const claimant = isMatched(report) ? prefixKeyOf(report.detail.prefix!) : undefined;
    versions.push(versionOf(report, submission, { claimant }));
  });
  const { dropped, reportOf, problems } = yield* historyOf(versions);
  // Both versions would go to CMS. The history's other warnings change nothing that is sent.
  problems.filter(({ code }) => code === "M45").forEach(onProblem);
  const outdated = new Set<Version>();
  for (const { version, why, by } of dropped) {
    // A delete stays, as the instruction to delete at CMS, unless a later batch brings the report
    // back.
    const later = why === "delete" ? reportOf.get(version)?.current : by;
    if (why !== "file-replaced" && !(later && isInLaterBatch(later, version))) continue;
    outdated.add(version);
    onProblem(problemAt(version, "warning", "M59", wording.outdated(later)));
  }
  return {
    origins: source.origins,
    *read(listener) {
      let index = 0;
      for (const item of source.read(listener)) if (!outdated.has(versions[index++]!)) yield item;
    },
  };
}

function isInLaterBatch({ submission: { batch } }: Version, { submission }: Version): boolean {
  return batch !== undefined && submission.batch !== undefined && isNewer(batch, submission.batch);
}
