import type { Book } from "../book";
import { isDamaged, type Surveyed } from "../intake";
import { sourceNote, type Row } from "../row";
import type { Settings } from "../settings";
import { readARecords } from "../../addressing/a-records";
import { IGNORE_PROBLEMS } from "../../reports/source";
import type { MatcherOptions } from "../../matching";
import type { Problem } from "../../problem";
import type { CmsRecord, Report } from "../../records";
import type { Steps } from "../../steps";
import { archiveOf, isIntact, unpack, type Archive } from "../store/archive";
import { withoutClosedEstates } from "../estate/abridging";
import { storedStateOf, historyWarnings } from "../history/book-history";
import type { History } from "../../history/history";
import { leftoversWithNewCandidates } from "../history/leftovers";
import { readStored, storedReport, type StoredVersion } from "../store/store";
import {
  claimFilesOf,
  importsOf,
  isImported,
  replayedFilesOf,
  type StoredFile,
} from "../store/stored-files";
import { aRecordsAfter } from "./a-files";
import {
  correctionByHeader,
  correctionsByContent,
  type Correction,
} from "../../history/corrected-files";
import { storeArrival, type StoredArrival } from "./incoming";
import { rowChangesFor, withLackingFields, type RowChange } from "./row-changes";
import { storeEarlierImports } from "./stored-rows";

/** The workbook as an import finds it. */
export interface ImportTarget extends Pick<MatcherOptions, "fundClaims"> {
  readonly book: Book;
  readonly settings: Settings;
  readonly archive: Archive;
  readonly today: string;
}

export interface ImportRequest {
  /** As `arrivalsOf` gives them. */
  readonly files: readonly Surveyed[];
  /** The names of imported files to take out again. */
  readonly removing?: readonly string[];
  /** By a new file's name, whether it replaces the file that it seems to correct. */
  readonly replaces?: Readonly<Record<string, boolean>>;
  readonly keepsEveryRecord?: boolean;
  readonly isSample?: boolean;
}

export interface ArrivingFile extends Surveyed {
  readonly correction?: Correction;
  /** Whether it takes the place of `correction.of`. */
  readonly replaces: boolean;
}

/** All that an import would do. Nothing has been written. */
export interface PreparedImport {
  readonly request: ImportRequest;
  readonly files: readonly ArrivingFile[];
  /** The names of the files that are removed or replaced. */
  readonly leaving: ReadonlySet<string>;
  /** The imported files that the settings will list, and the rows for the history table. */
  readonly stored: readonly StoredFile[];
  readonly storedRows: readonly string[][];
  readonly strays: readonly CmsRecord[];
  readonly keepsEveryRecord: boolean;
  readonly history: History<StoredVersion>;
  readonly placeholders: number[];
  readonly warnings: readonly Problem[];
  readonly wanted: ReadonlySet<StoredVersion>;
  readonly changes: readonly RowChange[];
  /** Rows that were set aside, and may have a claimant now. They count again. */
  readonly broughtBack: readonly Row[];
  /** Files whose stored records could not be read. */
  readonly unreadable: readonly string[];
}

/**
 * Works out the latest state of all files, old and new, and compares it with the rows. So the result
 * is the same whether files come together or one by one, and in whatever order.
 */
export function* prepareImport(
  target: ImportTarget,
  request: ImportRequest,
): Steps<PreparedImport> {
  const { book, settings, today } = target;
  const { removing = [], keepsEveryRecord = settings.history.keepsEveryRecord } = request;
  const replayed = replayedFilesOf(settings);
  const intact = replayed.filter(({ blocks }) => isIntact(target.archive, blocks));
  const adopted = yield* storeEarlierImports(book, importsOf(settings), intact);
  const arrived: StoredArrival[] = [];
  for (const file of request.files) {
    const whole = yield* storeArrival(file, book.edition, today);
    arrived.push({ ...whole, ...(yield* withoutClosedEstates(settings, target.archive, whole)) });
  }
  const storedRows = [...adopted, ...arrived].flatMap(({ rows }) => rows);
  const archive = new Map([...target.archive, ...archiveOf(storedRows)]);
  const lost = replayed.filter((file) => !intact.includes(file));
  const all = [
    ...settings.files.filter(isImported).flatMap((file) => {
      const standIn = adopted.find((one) => one.file.id === file.id)?.file;
      return standIn ?? (lost.includes(file) ? [] : file);
    }),
    ...arrived.map(({ file }) => file),
  ];

  const files = yield* withCorrections(settings, request, archive, all);
  const replacedBy = new Map(
    files.flatMap(({ correction, replaces, entry }) =>
      correction && replaces ? [[correction.of, entry.name] as const] : [],
    ),
  );
  // `replacedBy` is permanent: removing the replacement does not bring the replaced file back.
  const marked = all.map((file) =>
    replacedBy.has(file.name) ? { ...file, replacedBy: replacedBy.get(file.name) } : file,
  );
  const leaving = new Set([...removing, ...replacedBy.keys()]);

  const imported = replayedFilesOf({ files: marked });
  const hasReports = imported.length > 0 || book.detail.records().length > 0;
  const aFiles = hasReports ? files.filter(({ entry }) => entry.kind === "a") : [];
  const aRecords = aRecordsAfter(book, settings, aFiles, leaving);
  const { claimants } = yield* readARecords(aRecords, IGNORE_PROBLEMS);
  const { role } = settings;
  const fundClaims = role === "fund" ? target.fundClaims : undefined;
  const context = { book, matcher: { claimants, role, fundClaims }, today };
  const staying = imported.filter(({ name }) => !removing.includes(name));
  const state = yield* storedStateOf(archive, staying, context);
  const { history, responses, matcher } = state;
  // A removed file's records still tell which earlier version a row goes back to.
  const before = removing.length > 0 ? yield* storedStateOf(archive, imported, context) : state;
  const wanted = new Set(
    keepsEveryRecord
      ? everyRecordOf(history)
      : history.reports.flatMap(({ current }) => current ?? []),
  );

  const isAdopted = ({ file }: StoredVersion): boolean =>
    adopted.some((one) => one.file.name === file);
  const shown = new Set([...shownIn(target), ...before.versions.filter(isAdopted).map(sourceNote)]);
  const sources = new Set([...wanted].map(sourceNote));
  const asked = yield* rowChangesFor(book, {
    history: before.history,
    wanted: new Set(before.versions.filter((version) => sources.has(sourceNote(version)))),
    shown,
  });
  const exported = history.versions.filter(
    ({ file, submission }) => submission.isExport && files.some(({ entry }) => entry.name === file),
  );
  const changes = yield* withLackingFields(asked, exported);
  return {
    request,
    files,
    leaving,
    stored: marked.filter(({ name }) => !removing.includes(name)),
    storedRows,
    strays: arrived.flatMap(({ strays }) => strays),
    keepsEveryRecord,
    history,
    placeholders: matcher.placeholders(),
    warnings: yield* historyWarnings(history, responses, archive, claimFilesOf(settings)),
    wanted,
    changes,
    broughtBack: yield* leftoversWithNewCandidates(book, matcher, reportsAfter(book, changes)),
    unreadable: lost.map(({ name }) => name),
  };
}

/**
 * Each row's report after the import. It ignores the user's edits, which is close enough for
 * matching.
 */
function reportsAfter(book: Book, changes: readonly RowChange[]): (row: Row) => Report | undefined {
  const byRow = new Map(changes.flatMap((one) => ("row" in one ? [[one.row, one]] : [])));
  return (row) => {
    const change = byRow.get(row);
    if (!change) return book.reportOf(row);
    return change.kind === "changed" ? storedReport(change.version) : undefined;
  };
}

function everyRecordOf({ versions, dropped }: History<StoredVersion>): StoredVersion[] {
  const replaced = new Set(
    dropped.flatMap((one) => (one.why === "file-replaced" ? one.version : [])),
  );
  return versions.filter((version) => !replaced.has(version));
}

function shownIn({ book, settings: { history }, archive }: ImportTarget): Iterable<string> {
  if (isIntact(archive, history.shown)) return unpack<string>(archive, history.shown);
  return book.detail.records().map(({ content }) => content.notes.source);
}

function* withCorrections(
  settings: Settings,
  { files, replaces = {} }: ImportRequest,
  archive: Archive,
  stored: readonly StoredFile[],
): Steps<ArrivingFile[]> {
  const imports = importsOf(settings);
  const names = files.map(({ entry }) => entry.name);
  const counting = importsOf({ files: stored }).filter(({ kind }) => kind !== "a");
  const isCompared = counting.length > 1 && counting.some(({ name }) => names.includes(name));
  const { versions } = yield* readStored(archive, isCompared ? counting : []);
  const byContent = correctionsByContent(versions, names);
  return files.map(({ file, entry }, i) => {
    const others = [...imports, ...files.flatMap((other, j) => (i === j ? [] : other.entry))];
    const namesake = imports.findLast(
      ({ name, kind }) => name === file.name && kind === entry.kind,
    );
    const repaired = imports.find(({ checksum }) => checksum === entry.checksum);
    const found = [
      correctionByHeader(entry, others, others.slice(0, imports.length + i)),
      repaired && isDamaged(repaired) && { of: repaired.name, certainty: "likely" },
      byContent.get(entry.name),
      namesake && { of: namesake.name, certainty: "possible" },
    ].filter((one): one is Correction => Boolean(one));
    const correction = found.find(({ certainty }) => certainty !== "possible") ?? found[0];
    // A damaged file does not replace another by default, as every report that it lacks would be
    // removed.
    const isWhole = correction?.certainty === "likely" && !isDamaged(entry);
    // An export does not replace the last by default, so that removing the new one brings the old
    // one back.
    const isRepair = imports.some((one) => one.name === correction?.of && isDamaged(one));
    const byDefault = isWhole && (!entry.isExport || isRepair);
    const isChosen = correction?.certainty === "certain" || (replaces[entry.name] ?? byDefault);
    return { file, entry, correction, replaces: correction !== undefined && isChosen };
  });
}
