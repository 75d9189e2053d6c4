import type { Book } from "../book";
import { sourceNote, type Row } from "../row";
import type { Settings } from "../settings";
import { addTo } from "../../groups";
import type { Problem } from "../../problem";
import type { Report } from "../../records";
import { eachInSteps, type Steps } from "../../steps";
import { dashed, dollars } from "../../words";
import { isIntact, type Archive } from "../store/archive";
import { claimFilesOf, replayedFilesOf, type StoredFile } from "../store/stored-files";
import { storedStateOf, historyWarnings, type BookContext } from "./book-history";
import type { History } from "../../history/history";
import { ACTION_NAMES, showValue, type ShownValues } from "../../history/labels";
import { pairAnswers, type ReceivedAnswer } from "../../history/pairing";
import { readStored, storedReport, type StoredVersion } from "../store/store";
import { differencesBetween, type FieldDifference } from "../../reports/changes";
import { prefixLayout } from "../../layouts";
import { contentOf, statementsOf } from "../../reports/content";
import { outgoing } from "../../reporting/outgoing";
import { hasOrm, ormEndOf, tpocsOf } from "../../reporting/payments";
import { Decisions, describeSubject, type Decision, type Signature } from "../todo/decisions";
import { recordedChangesIn, type RecordedChange } from "./recorded-changes";

/** All that a workbook has stored, indexed for lookups. */
export interface StoredHistory {
  readonly imported: History<StoredVersion>;
  readonly warnings: readonly Problem[];
  readonly bySource: ReadonlyMap<string, StoredVersion>;
  readonly reasons: ReadonlyMap<StoredVersion, string>;
  /** What was made from each row: claim files, batches, dumps, and edits that an import overrode. */
  readonly byRowId: ReadonlyMap<number, StoredVersion[]>;
  /** What lists and fixes did to each row. */
  readonly changesByRowId: ReadonlyMap<number, RecordedChange[]>;
  readonly ownAnswers: ReadonlyMap<StoredVersion, ReceivedAnswer>;
}

export function* readStoredHistory(
  archive: Archive,
  settings: Settings,
  context: BookContext,
): Steps<StoredHistory> {
  const state = yield* storedStateOf(archive, replayedFilesOf(settings), context);
  const { versions, responses, history: imported } = state;
  const made = settings.files.filter(
    ({ origin, kind, holds }) =>
      (origin === "made" || origin === "edits") &&
      (kind === "m" || kind === "cms") &&
      holds !== "nothing",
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
  const changesByRowId = new Map<number, RecordedChange[]>();
  for (const file of settings.files) {
    if (file.kind !== "changes" || file.holds !== "bytes" || !isIntact(archive, file.blocks))
      continue;
    yield* eachInSteps(recordedChangesIn(archive, file), (one) =>
      addTo(changesByRowId, one.rowId, one),
    );
  }
  return {
    imported,
    warnings: yield* historyWarnings(imported, responses, archive, claimFilesOf(settings)),
    bySource: new Map(versions.map((version) => [sourceNote(version), version])),
    reasons: new Map(imported.dropped.map(({ version, reason }) => [version, reason])),
    byRowId,
    changesByRowId,
    ownAnswers: (yield* pairAnswers(sent, responses)).answers,
  };
}

export interface TimelineEntry {
  readonly heading: string;
  /** The day and the name, where the record stands, what became of it, and what CMS answered. */
  readonly facts: readonly string[];
  /** The fields that changed at this step. */
  readonly changes: readonly ShownValues[];
  /** Of a record that udsm made: each field that is not empty, with its value in `theirs`. */
  readonly sent?: readonly ShownValues[];
  /** Of a change to the row: the day on which it was made or found, and its place in that day. */
  readonly changed?: Signature & { readonly order: number; readonly isTyped?: boolean };
}

/** Something that happened to a report. Within one day, the order is that of the files' ids. */
interface TimelineStep {
  readonly on: string;
  readonly order: number;
  readonly entry: TimelineEntry;
  /** What it wrote into the row. */
  readonly wrote?: readonly FieldDifference[];
  /** The whole report as it was at this step, where the step shows that. */
  readonly saw?: Report;
  /** The step is the user's version of the row, stored before an import overwrote it. */
  readonly isHerVersion?: boolean;
}

export const LAST = Number.MAX_SAFE_INTEGER;
const inOrder = (a: TimelineStep, b: TimelineStep): number =>
  Number(a.on) - Number(b.on) || a.order - b.order;
const timeOf = ({ storedOn: on, id: order }: StoredFile): Pick<TimelineStep, "on" | "order"> => ({
  on,
  order,
});

/** Where a report came from and what has happened to it, oldest first. */
export function timelineOf(
  { book, settings, today }: { book: Book; settings: Settings; today: string },
  row: Row,
  stored: StoredHistory,
): TimelineEntry[] {
  const { source } = row.content.notes;
  const version = stored.bySource.get(source);
  const imports = version ? importSteps(version, stored) : [];
  const steps = [
    ...imports,
    ...(stored.byRowId.get(row.id) ?? []).map((one) => stepOfRecord(one, imports, stored)),
    ...(stored.changesByRowId.get(row.id) ?? []).map(stepOfChange),
    ...Decisions.of(settings).all.flatMap((one) => (one.rowId === row.id ? stepsOf(one) : [])),
  ].sort(inOrder);

  const entries: TimelineEntry[] = [];
  if (!version) {
    const heading = source ? "Imported" : "Entered in this workbook";
    entries.push({ heading, facts: source ? [source] : [], changes: [] });
  }
  const typing = new TypedChanges();
  for (const { on, order, entry, wrote = [], saw, isHerVersion } of steps) {
    const found = saw ? typing.foundIn(saw, on, order - 0.5) : [];
    typing.explain(wrote);
    if (isHerVersion) entries.push({ ...entry, ...found[0], heading: entry.heading });
    else entries.push(...found, entry);
  }
  return [...entries, ...typing.foundIn(book.reportOf(row), today, LAST)];
}

/**
 * Infers the user's edits, which udsm does not record: whatever differs between two known states of
 * a row, and was not written by a step between them, was typed.
 */
class TypedChanges {
  private last: { report: Report; on: string } | undefined;
  private readonly written = new Map<string, FieldDifference>();

  explain(differences: readonly FieldDifference[]): void {
    for (const one of differences) this.written.set(placeOf(one), one);
  }

  foundIn(report: Report, on: string, order: number): TimelineEntry[] {
    const { last, written } = this;
    const found = new Map(
      (last ? differences(last.report, report) : []).map((one) => [placeOf(one), one]),
    );
    const values = new Map(fieldsOf(report).map((one) => [placeOf(one), one.new]));
    for (const [place, one] of written) {
      // A record for CMS lacks the M columns, and says nothing of them.
      if (!report.detail.prefix && prefixLayout.fields.includes(one.field)) continue;
      found.set(place, { ...one, old: one.new, new: values.get(place) ?? "" });
    }
    written.clear();
    this.last = { report, on };
    const changes = shown([...found.values()].filter((one) => one.old.trim() !== one.new.trim()));
    if (changes.length === 0) return [];
    const facts = [describeSpan(last?.on ?? "", on)];
    const changed = { on, by: "", order, isTyped: true };
    return [{ heading: "Changed in this workbook", facts, changes, changed }];
  }
}

const placeOf = ({ part, field }: FieldDifference): string => `${part} ${field.key}`;

function describeSpan(from: string, to: string): string {
  if (from === to) return `Made on ${dashed(to)}.`;
  return from
    ? `Made between ${dashed(from)} and ${dashed(to)}.`
    : `Made on or before ${dashed(to)}.`;
}

/** "Imported on 2025-03-01 by Ana Ruiz." An earlier format kept no name, and some kept no day. */
function signed(verb: string, { on, by }: Signature): string[] {
  return on || by ? [`${verb}${on && ` on ${dashed(on)}`}${by && ` by ${by}`}.`] : [];
}

const signatureOf = ({ storedOn: on, by }: StoredFile): Signature => ({ on, by });

const versionsOf = (
  version: StoredVersion,
  { imported }: StoredHistory,
): readonly StoredVersion[] => imported.reportOf.get(version)?.versions ?? [];

/** The imported records of one report. */
export function chainOf(version: StoredVersion, stored: StoredHistory): TimelineEntry[] {
  const { imported, reasons } = stored;
  let before: Report | undefined;
  return versionsOf(version, stored).map((one) => {
    const { date, rreId } = one.submission;
    const report = storedReport(one);
    const isDelete = one.action === "delete";
    const changes = before && !isDelete ? shown(differences(before, report)) : [];
    if (!isDelete && (!imported.answers.get(one)?.rejected || !before)) before = report;
    const facts = [
      [sourceNote(one), rreId && `RRE ID ${rreId}`].filter(Boolean).join(" · "),
      ...signed("Imported", signatureOf(one.storedFile)),
      ...describeAnswer(imported.answers.get(one)),
      reasons.get(one) ?? "This is the latest version in the files.",
    ];
    return { heading: ACTION_NAMES[one.action] + (date && ` of ${dashed(date)}`), facts, changes };
  });
}

/**
 * A step for each imported record. Those up to the row's own changed the row, except deletes and
 * records that CMS rejected.
 */
function importSteps(own: StoredVersion, stored: StoredHistory): TimelineStep[] {
  const versions = versionsOf(own, stored);
  const entries = chainOf(own, stored);
  let before: Report | undefined;
  const steps = versions.map((one, at): TimelineStep => {
    const step = { ...timeOf(one.storedFile), entry: entries[at]! };
    const isPassedOver = one.action === "delete" || stored.imported.answers.get(one)?.rejected;
    if (one !== own && (isPassedOver || at > versions.indexOf(own))) return step;
    const [earlier, report] = [before, storedReport(one)];
    before = report;
    return earlier ? { ...step, wrote: differences(earlier, report) } : { ...step, saw: report };
  });
  // An older file that was imported later still comes first.
  return steps.map((step, at) => {
    const { on, order } = steps.slice(at).sort(inOrder)[0]!;
    return { ...step, on, order };
  });
}

function stepOfRecord(
  version: StoredVersion,
  imports: readonly TimelineStep[],
  { ownAnswers }: StoredHistory,
): TimelineStep {
  const { storedFile: file, action, submission } = version;
  const { origin, kind, name, naic, addressee } = file;
  const report = storedReport(version);
  const step = { ...timeOf(file), saw: action === "delete" ? undefined : report };
  const day = dashed(submission.date || file.storedOn);
  if (origin === "edits") {
    const entry = { heading: `Your version before the import of ${day}`, facts: [], changes: [] };
    // This version is stored after the import's files, but belongs before them.
    const overriding = imports.findLast(({ order }) => order < file.id);
    return { ...step, order: (overriding?.order ?? file.id) - 0.5, entry, isHerVersion: true };
  }
  const heading =
    kind === "cms"
      ? `${ACTION_NAMES[action]} made for CMS on ${day}`
      : `${action === "delete" ? "Delete exported" : "Exported"} for ${`${naic} ${addressee}`.trim()} on ${day}`;
  const facts = [
    sourceNote({ file: name, line: version.line }),
    [...signed("Made", signatureOf(file)), describeSending(file)].join(" ").trim(),
    `It says: ${describePayments(report)}.`,
    ...describeAnswer(ownAnswers.get(version)),
  ];
  return { ...step, entry: { heading, facts, changes: [], sent: shown(fieldsOf(report)) } };
}

/** Formats 1 and 2 had no mark for this, and their files count as sent. */
export function describeSending({ isWithdrawn, sentOn, holds }: StoredFile): string {
  if (isWithdrawn) return "It was not sent.";
  if (holds !== "bytes") return "";
  return sentOn ? `Marked as sent on ${dashed(sentOn)}.` : "It is not marked as sent.";
}

/** "ORM; TPOC of $85,000.00 on 2026-05-15". */
export function describePayments(report: Report): string {
  const end = ormEndOf(report);
  const tpocs = tpocsOf(report).map(
    ({ date, cents, fundingDate }) =>
      `TPOC of ${dollars(cents)} on ${dashed(date)}${fundingDate && `, funded ${dashed(fundingDate)}`}`,
  );
  const orm = hasOrm(report) ? `ORM${end && `, ended ${dashed(end)}`}` : "no ORM";
  return [orm, ...(tpocs.length > 0 ? tpocs : ["no TPOC"])].join("; ");
}

function stepOfChange({ file, differences: wrote }: RecordedChange): TimelineStep {
  const changed = { ...signatureOf(file), order: file.id };
  const entry = { heading: file.name, facts: signed("Done", changed), changes: shown(wrote) };
  return { ...timeOf(file), wrote, entry: { ...entry, changed } };
}

/** A decision has a day and no file, so it comes last on its day. */
function stepsOf(decision: Decision): TimelineStep[] {
  const { reason, made, takenBack } = decision;
  const facts = [
    describeSubject(decision),
    ...signed("Decided", made),
    ...(takenBack ? signed("Taken back", takenBack) : []),
  ];
  const entry = { heading: `Decision: ${reason}`, facts, changes: [] };
  return [{ on: made.on, order: LAST, entry }];
}

function describeAnswer(answer: ReceivedAnswer | undefined): string[] {
  if (!answer) return [];
  const { disposition, errors, complianceFlags, response } = answer;
  return [
    `CMS answered ${disposition.code}: ${disposition.summary} (${sourceNote(response)}).`,
    ...[...errors, ...complianceFlags].map(({ code, summary }) => `${code}: ${summary}`),
  ];
}

/** All that a report says, as its difference from an empty one. */
export function fieldsOf(report: Report): FieldDifference[] {
  return statementsOf(contentOf(report), report.edition).map(({ value, ...statement }) => ({
    ...statement,
    old: "",
    new: value,
  }));
}

/**
 * Compares M columns only if both versions have them, and ignores the reformatting done for CMS.
 */
function differences(before: Report, after: Report): FieldDifference[] {
  if (before.detail.prefix !== undefined && after.detail.prefix !== undefined) {
    return differencesBetween(before, after);
  }
  return differencesBetween(outgoing(before, "add", ""), outgoing(after, "add", ""));
}

function shown(differences: readonly FieldDifference[]): ShownValues[] {
  return differences.map((one) => showValue(one.field, one.old, one.new));
}
