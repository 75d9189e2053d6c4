import { historyOf, type History } from "./history";
import { correctionsByContent } from "./corrected-files";
import type { ResponseRecord } from "./pairing";
import { createSubmissions } from "./submission";
import { versionOf, type Version, type VersionFacts } from "./version";
import type { Location, Report } from "../records";
import { createReportCheck, type CheckContext } from "../rules";
import type { Steps } from "../steps";
import { eachItem, IGNORE_PROBLEMS, type ReportSource } from "../reports/source";
import { type ARecordSource } from "../matching/a-batches";
import { isDelete } from "../reports/key";
import type { Gate } from "../reports/gate";

export interface LatestStateOptions {
  /** CMS's response files. */
  readonly responses?: ARecordSource;
  /** The key of the claimant that a record is matched to, if any. */
  readonly claimantOf: (report: Report) => string | undefined;
}

export interface DroppedRecord extends Location {
  readonly reason: string;
}

export interface LatestState {
  /** The live reports, in the order of the source. Reading it reports the files' own faults. */
  readonly reports: ReportSource;
  /** Every other report that went in. */
  readonly dropped: DroppedRecord[];
  /** How many reports went in. */
  readonly total: number;
}

/** Reads the source once, and tells the gate the history's warnings and notes. */
export function* latestState(
  source: ReportSource,
  { responses, claimantOf }: LatestStateOptions,
  context: { readonly gate: Gate; readonly today: string },
): Steps<LatestState> {
  const { gate } = context;
  const submissionFor = createSubmissions();
  const factsOf = createVersionFacts(claimantOf, context);
  const versions: Version[] = [];
  yield* eachItem(source, IGNORE_PROBLEMS, ({ report, origin }) => {
    versions.push(versionOf(report, submissionFor(origin), factsOf(report)));
  });
  const answers: ResponseRecord[] = [];
  if (responses) {
    yield* eachItem(responses, gate, ({ record, origin }) => {
      answers.push({ ...record, submission: submissionFor(origin) });
    });
  }
  const history = yield* historyOf(versions, answers);
  for (const note of [...history.notes, ...correctionNotes(history.versions)]) gate.note(note);
  for (const problem of history.problems) gate.problem(problem);
  const isLive = versions.map((version) => history.reportOf.get(version)?.current === version);
  return { reports: only(source, isLive), dropped: droppedRecords(history), total: isLive.length };
}

/** The pane asks whether such a file replaces the earlier one. The command cannot ask. */
function correctionNotes(versions: readonly Version[]): string[] {
  const names = [...new Set(versions.map(({ file }) => file))];
  return [...correctionsByContent(versions, names)]
    .filter(([, { certainty }]) => certainty === "likely")
    .map(
      ([name, { of }]) =>
        `${name} looks like a corrected copy of ${of}, but both were counted. If it takes that file's place, leave ${of} out.`,
    );
}

/** What the history needs to know of a record beyond its own text. */
export function createVersionFacts(
  claimantOf: LatestStateOptions["claimantOf"],
  { today }: Pick<CheckContext, "today">,
): (report: Report) => VersionFacts {
  // Without ICD lists: today's list says nothing of what CMS took years ago.
  const check = createReportCheck({ today });
  const hasErrors = ({ edition, detail }: Report): boolean =>
    check({ edition, detail: { ...detail, prefix: undefined }, auxiliaries: [] }).some(
      // The M codes are udsm's own rules, which CMS does not apply.
      ({ severity, code }) => severity === "error" && !code.startsWith("M"),
    );
  return (report) => ({
    claimant: claimantOf(report),
    hasErrors: isDelete(report) && hasErrors(report),
  });
}

function droppedRecords({ dropped }: Pick<History<Version>, "dropped">): DroppedRecord[] {
  return dropped.map(({ version: { file, line, auxiliaries }, reason }) => ({
    file,
    line,
    reason: auxiliaries > 0 ? `${reason} Its auxiliary record goes with it.` : reason,
  }));
}

function only(source: ReportSource, isLive: readonly boolean[]): ReportSource {
  return {
    origins: source.origins,
    *read(listener) {
      let index = 0;
      for (const item of source.read(listener)) if (isLive[index++]) yield item;
    },
  };
}
