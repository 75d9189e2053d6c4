import type { Book } from "../book";
import { sourceNote, type Row } from "../row";
import type { Settings } from "../settings";
import { addTo } from "../../groups";
import type { Problem } from "../../problem";
import type { Report } from "../../records";
import type { Steps } from "../../steps";
import { dashed } from "../../words";
import { isIntact, type Archive } from "../store/archive";
import { batchesOf, claimFilesOf, replayedFilesOf } from "../store/stored-files";
import { storedStateOf, warningsOf, type BookContext } from "./book-history";
import type { History } from "../../history/history";
import { showValue, type ShownValues } from "../../history/labels";
import { pairAnswers, type ReceivedAnswer } from "../../history/pairing";
import { readStored, storedReport, type StoredVersion } from "../store/store";
import { differencesBetween } from "../../reports/changes";

/** All that a workbook has stored, indexed for lookups. */
export interface StoredHistory {
  readonly imported: History<StoredVersion>;
  readonly warnings: readonly Problem[];
  readonly bySource: ReadonlyMap<string, StoredVersion>;
  readonly reasons: ReadonlyMap<StoredVersion, string>;
  /** What was made from each row: submissions, batches, and edits that an import overrode. */
  readonly byRowId: ReadonlyMap<number, StoredVersion[]>;
  readonly ownAnswers: ReadonlyMap<StoredVersion, ReceivedAnswer>;
}

export function* readStoredHistory(
  archive: Archive,
  settings: Settings,
  context: BookContext,
): Steps<StoredHistory> {
  const state = yield* storedStateOf(archive, replayedFilesOf(settings), context);
  const { versions, responses, history: imported } = state;
  const edits = settings.files.filter(({ origin }) => origin === "edits");
  const made = [...edits, ...claimFilesOf(settings), ...batchesOf(settings)].sort(
    (a, b) => a.id - b.id,
  );
  const own = (yield* readStored(
    archive,
    made.filter(({ blocks }) => isIntact(archive, blocks)),
  )).versions;
  const sent = own.filter(
    ({ storedFile: { kind, isWithdrawn } }) => kind === "cms" && !isWithdrawn,
  );
  const byRowId = new Map<number, StoredVersion[]>();
  for (const version of own) addTo(byRowId, version.rowId, version);
  return {
    imported,
    warnings: yield* warningsOf(imported, responses, archive, claimFilesOf(settings)),
    bySource: new Map(versions.map((version) => [sourceNote(version), version])),
    reasons: new Map(imported.dropped.map(({ version, reason }) => [version, reason])),
    byRowId,
    ownAnswers: (yield* pairAnswers(sent, responses)).answers,
  };
}

export interface TimelineEntry {
  readonly heading: string;
  /** Where the record stands, what became of it, and what CMS answered. */
  readonly facts: readonly string[];
  /** Against the version before it; for what was made from the row, against the row today. */
  readonly changes: readonly ShownValues[];
}

const ACTIONS = { add: "Add", update: "Update", delete: "Delete" };

/** Where a report came from and what has happened to it, oldest first. */
export function timelineOf(book: Book, row: Row, stored: StoredHistory): TimelineEntry[] {
  const { source } = row.content.notes;
  const version = stored.bySource.get(source);
  const now = book.reportOf(row);
  const origin = {
    heading: source ? "Imported" : "Entered in this workbook",
    facts: source ? [source] : [],
    changes: [],
  };
  const entries = version ? chainOf(version, stored) : [origin];
  const edits = version ? differences(storedReport(version), now) : [];
  if (edits.length > 0)
    entries.push({ heading: "Changed in this workbook", facts: [], changes: edits });
  const made = (stored.byRowId.get(row.id) ?? []).toSorted(
    (a, b) => Number(a.storedFile.storedOn) - Number(b.storedFile.storedOn),
  );
  return [...entries, ...made.map((one) => madeFromRow(one, now, stored))];
}

/** The imported records of one report. */
export function chainOf(
  version: StoredVersion,
  { imported, reasons }: StoredHistory,
): TimelineEntry[] {
  let before: Report | undefined;
  return (imported.reportOf.get(version)?.versions ?? []).map((one) => {
    const { date, rreId } = one.submission;
    const report = storedReport(one);
    const isDelete = one.action === "delete";
    const changes = before && !isDelete ? differences(before, report) : [];
    if (!isDelete && (!imported.answers.get(one)?.rejected || !before)) before = report;
    const facts = [
      [sourceNote(one), rreId && `RRE ID ${rreId}`].filter(Boolean).join(" · "),
      ...describeAnswer(imported.answers.get(one)),
      reasons.get(one) ?? "This is the latest version in the files.",
    ];
    return { heading: ACTIONS[one.action] + (date && ` of ${dashed(date)}`), facts, changes };
  });
}

function madeFromRow(
  version: StoredVersion,
  now: Report,
  { ownAnswers }: StoredHistory,
): TimelineEntry {
  const { origin, kind, name, storedOn, isWithdrawn, naic, addressee } = version.storedFile;
  const day = dashed(version.submission.date || storedOn);
  const changes = version.action === "delete" ? [] : differences(storedReport(version), now);
  if (origin === "edits")
    return { heading: `Your version before the import of ${day}`, facts: [], changes };
  const heading =
    kind === "cms"
      ? `${ACTIONS[version.action]} made for CMS on ${day}`
      : `Exported for ${`${naic} ${addressee}`.trim()} on ${day}`;
  const fate = isWithdrawn ? ["It was not sent."] : describeAnswer(ownAnswers.get(version));
  return { heading, facts: [name, ...fate], changes };
}

function describeAnswer(answer: ReceivedAnswer | undefined): string[] {
  if (!answer) return [];
  const { disposition, errors, complianceFlags, response } = answer;
  return [
    `CMS answered ${disposition.code}: ${disposition.summary} (${sourceNote(response)}).`,
    ...[...errors, ...complianceFlags].map(({ code, summary }) => `${code}: ${summary}`),
  ];
}

/** M columns count only where both versions have them. */
function differences(before: Report, after: Report): ShownValues[] {
  const prefix = before.detail.prefix === undefined ? undefined : after.detail.prefix;
  const theirs = { ...after, detail: { ...after.detail, prefix } };
  return differencesBetween(before, theirs).map((one) => showValue(one.field, one.old, one.new));
}
