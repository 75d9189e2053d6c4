import {
  claimantNamedBy,
  createMatcher,
  type ClaimantIndex,
  type Matcher,
  type MatcherOptions,
} from "../matching";
import type { Location, Report } from "../records";
import type { Gate } from "../reports/gate";
import { isDelete } from "../reports/key";
import { withDcn } from "../reports/prefix";
import {
  eachItem,
  IGNORE_PROBLEMS,
  reportsIn,
  type ItemSource,
  type ReportSource,
  type SourcedRecord,
} from "../reports/source";
import { createReportCheck } from "../rules";
import type { Steps } from "../steps";
import { correctionsByContent } from "./corrected-files";
import { historyOf, type History } from "./history";
import type { ResponseRecord } from "./pairing";
import { createSubmissions } from "./submission";
import { personIdentifiersOf, versionOf, type Version, type VersionFacts } from "./version";

interface Records<V> {
  readonly versions: readonly V[];
  readonly responses: readonly ResponseRecord[];
}

/** An estate's files: those on a command line, or those that a workbook has stored. */
export interface EstateFiles<V extends Version> {
  readonly reports: () => Iterable<Report>;
  read(factsOf: (report: Report) => VersionFacts): Steps<Records<V>>;
}

export interface Matching extends Pick<MatcherOptions, "role" | "fundClaims"> {
  readonly claimants: ClaimantIndex;
  readonly today: string;
  readonly acceptNear?: boolean;
  /** The claimant of a record's row in a workbook, where a person may have chosen. */
  readonly claimantOfRow?: (record: Location) => string | undefined;
}

export interface LatestState<V> extends Records<V> {
  readonly history: History<V>;
  /** It knows all of the files' reports, also the deleted ones. */
  readonly matcher: Matcher;
}

/**
 * Where every report stands after these files, for the pane and the command alike. A record's
 * claimant is the one that its M fields name, or else its row's, or else the one that it matches.
 */
export function* latestStateOf<V extends Version>(
  files: EstateFiles<V>,
  { claimants, role, fundClaims, today, acceptNear, claimantOfRow }: Matching,
): Steps<LatestState<V>> {
  const matcher = createMatcher(claimants, { role, fundClaims, reports: files.reports });
  const matchedClaimant = (report: Report): string | undefined => {
    const result = matcher.match(report);
    return (result.matched ? result : acceptNear ? result.near : undefined)?.claimant.key;
  };
  const hasErrors = createCmsCheck(today);
  const read = yield* files.read((report) => ({
    claimant: claimantNamedBy(report) ?? matchedClaimant(report),
    hasErrors: isDelete(report) && hasErrors(report),
  }));
  const { responses } = read;
  const versions = claimantOfRow ? yield* withClaimantsOfRows(read, claimantOfRow) : read.versions;
  return { versions, responses, matcher, history: yield* historyOf(versions, responses) };
}

/** Checks without ICD lists, since today's lists do not show what CMS accepted years ago. */
function createCmsCheck(today: string): (report: Report) => boolean {
  const check = createReportCheck({ today });
  return ({ edition, detail }) =>
    check({ edition, detail: { ...detail, prefix: undefined }, auxiliaries: [] }).some(
      // The M codes are udsm's own rules, which CMS does not apply.
      ({ severity, code }) => severity === "error" && !code.startsWith("M"),
    );
}

/**
 * Where a row has another claimant than the matcher gives its record, all records of that report
 * get the row's claimant. Otherwise they would count as a second report.
 */
function* withClaimantsOfRows<V extends Version>(
  { versions, responses }: Records<V>,
  claimantOfRow: (record: Location) => string | undefined,
): Steps<readonly V[]> {
  const ofRow = (one: V): string | undefined =>
    one.submission.kind === "m" ? undefined : claimantOfRow(one);
  const overruled = versions.filter((one) => (ofRow(one) ?? one.claimant) !== one.claimant);
  if (overruled.length === 0) return versions;
  const claimants = new Set(overruled.map(({ claimant }) => claimant));
  const concerned = versions.filter(({ claimant }) => claimants.has(claimant));
  const { reportOf } = yield* historyOf(concerned, responses);
  const moved = new Map<V, string | undefined>();
  for (const version of overruled) {
    const marks = personIdentifiersOf(version);
    for (const other of reportOf.get(version)?.versions ?? []) {
      if (personIdentifiersOf(other).some((mark) => marks.includes(mark)))
        moved.set(other, ofRow(version));
    }
  }
  return versions.map((version) => {
    const claimant = ofRow(version) ?? moved.get(version) ?? version.claimant;
    return claimant === version.claimant ? version : { ...version, claimant };
  });
}

export interface DroppedRecord extends Location {
  readonly reason: string;
}

export interface LatestReports {
  /** The live reports, in the order of the source. Reading it reports the files' own faults. */
  readonly reports: ReportSource;
  /** Every other report that went in. */
  readonly dropped: DroppedRecord[];
  /** How many reports went in. */
  readonly total: number;
  readonly matcher: Matcher;
}

/** The latest state of a command's files. It tells the gate the history's warnings and notes. */
export function* latestReportsOf(
  source: ReportSource,
  answers: ItemSource<SourcedRecord> | undefined,
  matching: Matching,
  gate: Gate,
): Steps<LatestReports> {
  const submissionAt = createSubmissions();
  const files: EstateFiles<Version> = {
    reports: () => reportsIn(source),
    *read(factsOf) {
      const versions: Version[] = [];
      yield* eachItem(source, IGNORE_PROBLEMS, ({ report, origin }) => {
        versions.push(versionOf(report, submissionAt(origin), factsOf(report)));
      });
      const responses: ResponseRecord[] = [];
      if (!answers) return { versions, responses };
      yield* eachItem(answers, gate, ({ record, origin }) => {
        responses.push({ ...record, submission: submissionAt(origin) });
      });
      return { versions, responses };
    },
  };
  const { versions, history, matcher } = yield* latestStateOf(files, matching);
  for (const note of [...history.notes, ...correctionNotes(history.versions)]) gate.note(note);
  for (const problem of history.problems) gate.problem(problem);
  const dropped = history.dropped.map(({ version: { file, line, auxiliaries }, reason }) => ({
    file,
    line,
    reason: auxiliaries > 0 ? `${reason} Its auxiliary record goes with it.` : reason,
  }));
  return { reports: liveIn(source, versions, history), dropped, total: versions.length, matcher };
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

/** `versions` are the source's, in its order. A report keeps the DCN of its first export. */
function liveIn(
  source: ReportSource,
  versions: readonly Version[],
  { reportOf }: History<Version>,
): ReportSource {
  const live = versions.map((version) => {
    const report = reportOf.get(version);
    if (report?.current !== version) return undefined;
    const first = version.submission.isExport ? report.versions[0]! : version;
    return first.dcn === version.dcn ? {} : { dcn: first.dcn };
  });
  return {
    origins: source.origins,
    *read(listener) {
      let index = 0;
      for (const item of source.read(listener)) {
        const kept = live[index++];
        if (kept) yield kept.dcn ? { ...item, report: withDcn(item.report, kept.dcn) } : item;
      }
    },
  };
}
