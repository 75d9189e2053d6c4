import { addTo } from "../groups";
import type { Problem } from "../problem";
import type { Steps } from "../steps";
import { doubtsAbout } from "./doubts";
import { pairAnswers, type Pairing, type ResponseRecord } from "./pairing";
import { Replay, type Dropped } from "./replay";
import type { ReportHistory } from "./report-history";
import {
  bySubmission,
  inSendingOrder,
  orderNotes,
  replacedSubmissions,
  type Submission,
} from "./submission";
import { personIdentifiersOf, type Version } from "./version";
import { reasons, warnings } from "./wording";
import { pairWithEarlierExport } from "./later-export";

/** Where every report stands. Each version given is either a report's `current` or in `dropped`. */
export interface History<V> extends Pairing<V> {
  /** In the order of sending. */
  readonly versions: readonly V[];
  readonly reports: readonly ReportHistory<V>[];
  readonly reportOf: ReadonlyMap<V, ReportHistory<V>>;
  readonly dropped: readonly Dropped<V>[];
  /** Warnings only. */
  readonly problems: readonly Problem[];
  /** Two live reports, of which the first may be the correction of the second. */
  readonly nearlySame: readonly (readonly [V, V])[];
  readonly notes: readonly string[];
}

/** Takes the records in the order in which their files were given, and sorts the files by date. */
export function* historyOf<V extends Version>(
  given: readonly V[],
  responses: readonly ResponseRecord[] = [],
): Steps<History<V>> {
  const sent = inOrderSent(given);
  const versions = [...sent.values()].flat();
  const answered = [...inOrderSent(responses).values()].flat();
  const { answers, unpaired } = yield* pairAnswers(versions, answered);

  const replaced = replacedSubmissions([...sent.keys()]);
  const counted = [...sent.keys()].filter((submission) => !replaced.has(submission));
  const replay = new Replay(answers);
  for (const submission of counted) yield* replay.apply(sent.get(submission) ?? []);
  const doubts = yield* doubtsAbout(replay.reports, answers);
  const corrected = dropReplacedFiles(replay, sent, replaced);

  const positions = new Map([...sent.keys()].map((submission, i) => [submission, i]));
  const position = ({ version }: Dropped<V>): number => positions.get(version.submission) ?? 0;
  return {
    versions,
    reports: replay.reports.all,
    reportOf: replay.reports.ofVersion,
    answers,
    unpaired,
    dropped: [...replay.dropped, ...corrected].sort(
      (a, b) => position(a) - position(b) || a.version.line - b.version.line,
    ),
    problems: [...replay.problems, ...doubts.problems, ...unpaired.map(warnings.unpaired)],
    nearlySame: doubts.nearlySame,
    notes: orderNotes(counted),
  };
}

function inOrderSent<T extends { submission: Submission }>(
  records: readonly T[],
): Map<Submission, T[]> {
  const groups = bySubmission(records);
  return new Map(inSendingOrder([...groups.keys()]).map((key) => [key, groups.get(key) ?? []]));
}

/** A record of a replaced file becomes an earlier version of its counterpart in the replacement. */
function dropReplacedFiles<V extends Version>(
  { reports }: Replay<V>,
  sent: ReadonlyMap<Submission, V[]>,
  replaced: ReadonlyMap<Submission, string>,
): Dropped<V>[] {
  const dropped: Dropped<V>[] = [];
  const counterparts = new Map<V, V>();
  for (const [submission, file] of replaced) {
    const later = [...sent].flatMap(([other, versions]) =>
      other.file === file && other !== submission ? versions : [],
    );
    const byKey = new Map<string, V[]>();
    for (const version of later)
      for (const key of counterpartKeysOf(version)) addTo(byKey, key, version);
    const own = sent.get(submission) ?? [];
    const rows = new Map(
      [...(submission.isExport ? pairWithEarlierExport(own, later) : [])].map(([row, one]) => [
        one,
        row,
      ]),
    );
    for (const version of own) {
      const found = counterpartKeysOf(version).map((key) => byKey.get(key));
      const by = rows.get(version) ?? found.find((group) => group?.length === 1)?.[0];
      if (by) counterparts.set(version, by);
      dropped.push({ version, why: "file-replaced", by, reason: reasons.fileReplaced(file, by) });
    }
  }
  for (const { version } of [...dropped].reverse()) {
    let by = counterparts.get(version);
    for (let i = 0; by && !reports.ofVersion.has(by) && i < replaced.size; i++) {
      by = counterparts.get(by);
    }
    const { versions } = reports.attach(version, by && reports.ofVersion.get(by));
    versions.unshift(versions.pop()!);
  }
  return dropped;
}

/**
 * Keys by which to find a record in a corrected file, the most reliable first. A correction rarely
 * changes more than one of them.
 */
function counterpartKeysOf(version: Version): string[] {
  const { dcn, action, key } = version;
  return personIdentifiersOf(version).flatMap((person) => [
    [action, person, key.claimNumber, key.subject].join("\n"),
    [action, person, dcn].join("\n"),
  ]);
}
