import { addToCount } from "../../groups";
import { aLayout, isNaic, prefixLayout, valueOf } from "../../layouts";
import { checksumOfSsn } from "../../people/ssn";
import type { Cell } from "../../records";
import { plainNumber } from "../../reports/key";
import { prefixValue } from "../../reports/label";
import type { Steps } from "../../steps";
import { aboutKind, TODO_KINDS, type TodoItem, type TodoKind } from "../../todo";
import { count, number } from "../../words";
import { marksTable } from "../audit/spot-checks";
import type { Book } from "../book";
import { icdWordsTable } from "../claimants/diagnosis-words";
import { lastQueryOf, rosterOf } from "../claimants/roster";
import { claimantsTable } from "../claimants/sheet";
import { changesOfRows } from "../history/recorded-changes";
import { fundClaimsTable, icdTable } from "../list-tables";
import { Plan, type SettingsChange } from "../plan";
import { outlookOf } from "../quarter/outlook";
import { recordIdOf, recordKey } from "../quarter/stored";
import { recordTables } from "../record-tables";
import { sameHeading, sourceFileOf, sourceNote } from "../row";
import { settingsTable, type Settings } from "../settings";
import {
  historyTable,
  isIntact,
  oldAuditTable,
  pack,
  unpack,
  type Archive,
} from "../store/archive";
import { storedSource, type NewFile } from "../store/store";
import { isImported, withFileChanges, type StoredFile } from "../store/stored-files";
import { Decisions, storedDecisions, type Decision } from "../todo/decisions";
import type { CheckedWorkbook } from "../todo/list";
import { abridge, isOwnClaimFile, withoutContent, type Division } from "./abridging";
import { Mentions } from "./mentions";
import type { OwnedRecord, Ownership } from "./owners";

export interface Company {
  readonly naic: string;
  readonly aRecords: number;
  readonly reports: number;
}

/** The companies that the rows or the files name. */
export function companiesOf(book: Book, { files }: Settings): Company[] {
  const field = aLayout.field("naic");
  const ofA = book.a.records().map(({ content }) => valueOf(content.text, field));
  const ofReports = book.detail.records().map(({ content }) => prefixValue(content.prefix, "naic"));
  const ofFiles = files.flatMap(({ naic, isAbridged }) => (isAbridged ? [] : naic));
  const among = (naics: readonly string[], naic: string): number =>
    naics.filter((one) => one === naic).length;
  return [...new Set([...ofA, ...ofReports, ...ofFiles])]
    .filter(isNaic)
    .sort()
    .map((naic) => ({ naic, aRecords: among(ofA, naic), reports: among(ofReports, naic) }));
}

/** A line for each place with records that udsm can tie to no company. */
export function describeUnclaimed({ rows, files }: Ownership): string[] {
  const unclaimed = (records: readonly OwnedRecord[]): number =>
    records.filter(({ owner }) => owner === "unclaimed").length;
  const places = [...files].map(
    ([{ name }, records]) => [name, unclaimed(records), "record"] as const,
  );
  return [["The sheets", unclaimed(rows), "row"] as const, ...places].flatMap(([place, n, noun]) =>
    n > 0 ? `${place}: ${count(n, noun)}` : [],
  );
}

/** The tables that hold results or lists, also those that an earlier release or run left behind. */
export function isOtherTable(name: string, { edition }: Settings): boolean {
  const own = [settingsTable, historyTable, oldAuditTable, icdTable, icdWordsTable];
  const isOwn = [...own, ...Object.values(recordTables(edition))].some((one) => one.name === name);
  return !isOwn && /^(udsm|Earlier)_/.test(name);
}

export interface ClosingRequest {
  readonly naic: string;
  /** Whether the records that udsm can tie to no company go too. */
  readonly takesUnclaimed: boolean;
  readonly today: string;
}

export interface ClosingSummary {
  readonly aRecords: number;
  readonly reports: number;
  /**
   * Of those reports, how many name no company and were tied to it by their person, claim or file.
   */
  readonly unmatched: number;
  readonly removedFiles: number;
  /** The names of the files that keep only the other companies' records. */
  readonly abridged: string[];
  /** The names of the files that could not be divided, and so keep no content. */
  readonly emptied: string[];
}

/** Takes one company's people out of everything that a workbook holds. */
export class Closing {
  private readonly records: Record<keyof Division, OwnedRecord[]>;
  private readonly mentions: Mentions;
  /** The ids of the details that go. */
  private readonly rowIds: ReadonlySet<number>;
  /** Those of the details that stay, and of deleted ones that went out for another company. */
  private readonly keptRowIds: ReadonlySet<number>;
  private readonly divisions = new Map<StoredFile, Division>();
  private readonly plan: Plan;

  constructor(
    private readonly book: Book,
    private readonly settings: Settings,
    private readonly ownership: Ownership,
    private readonly request: ClosingRequest,
  ) {
    this.records = this.divide<OwnedRecord>([
      ...ownership.rows,
      ...[...ownership.files.values()].flat(),
    ]);
    this.mentions = new Mentions(request.naic, this.records.leaving, this.records.staying);
    const details = this.divide(ownership.rows).leaving.filter((one) => one.sheet === book.detail);
    this.rowIds = new Set(details.map(({ row }) => row.id));
    for (const [file, records] of ownership.files) this.divisions.set(file, this.divide(records));
    const sent = [...this.divisions.values()].flatMap(({ staying }) => staying);
    const ids = [...book.detail.byId.keys(), ...sent.flatMap(({ rowId }) => rowId || [])];
    this.keptRowIds = new Set(ids.filter((id) => !this.rowIds.has(id)));
    this.plan = new Plan(`Close the estate ${request.naic}`);
  }

  private divide<T extends OwnedRecord>(records: readonly T[]): { leaving: T[]; staying: T[] } {
    const leaves = ({ owner }: T): boolean =>
      owner === "closing" || (owner === "unclaimed" && this.request.takesUnclaimed);
    return { leaving: records.filter(leaves), staying: records.filter((one) => !leaves(one)) };
  }

  /** The caller must write the rows from `otherRows` in the same commit as this plan. */
  *makePlan(archive: Archive): Steps<{ plan: Plan; summary: ClosingSummary }> {
    const { book, settings, plan } = this;
    const { leaving } = this.divide(this.ownership.rows);
    for (const { sheet, row } of leaving) {
      if (sheet === book.detail) plan.removeReport(book, row);
      else plan.removeRow(sheet, row);
    }
    const sources = this.sourceFiles();
    for (const file of settings.files) {
      const after = yield* this.fileAfter(archive, file, sources);
      if (!after) plan.removeFile(file);
      else if (after.file !== file) {
        plan.changeFile(after.file);
        plan.addBlocks(after.rows);
      }
    }
    const history = yield* this.historyAfter(archive);
    plan.settings = { ...this.settingsAfter(), history };
    // Whatever no file uses goes too: removed imports, and what it took to undo imports.
    plan.eraseUnusedBlocks(settings, archive);

    const changed = [...plan.files.values()].filter((file) => file?.origin !== "edits");
    const namesOf = (isEmptied: boolean): string[] =>
      changed.flatMap((file) =>
        file?.blocks && (file.holds === "nothing") === isEmptied ? file.name : [],
      );
    const reports = leaving.filter(({ sheet }) => sheet === book.detail);
    const summary = {
      aRecords: leaving.filter(({ sheet }) => sheet === book.a).length,
      reports: reports.length,
      unmatched: reports.filter(({ naic }) => naic === "").length,
      removedFiles: settings.files.filter(
        ({ id, origin }) => origin !== "edits" && plan.files.has(id) && !plan.files.get(id),
      ).length,
      abridged: namesOf(false),
      emptied: namesOf(true),
    };
    return { plan, summary };
  }

  /** The names of the imported files that the rows come from. */
  private sourceFiles(): Record<keyof Division, Set<string>> {
    const { leaving, staying } = this.divide(this.ownership.rows);
    const namesOf = (rows: typeof leaving): Set<string> =>
      new Set(rows.map(({ row }) => sourceFileOf(row)));
    return { leaving: namesOf(leaving), staying: namesOf(staying) };
  }

  /** Undefined for a file that leaves the list. */
  private *fileAfter(
    archive: Archive,
    file: StoredFile,
    sources: Record<keyof Division, Set<string>>,
  ): Steps<NewFile | undefined> {
    const { settings, mentions } = this;
    const { naic } = this.request;
    const unchanged = { file, rows: [] };
    if (file.origin === "made" && isNaic(file.naic)) {
      return file.naic === naic ? undefined : unchanged;
    }
    if (file.kind === "changes") {
      const name = mentions.withoutPeople(file.name);
      return yield* changesOfRows(archive, { ...file, name }, (id) => this.keptRowIds.has(id));
    }
    const division = this.divisions.get(file);
    const has = (side: keyof Division): boolean =>
      Boolean(division?.[side].length) || (isImported(file) && sources[side].has(file.name));
    if (!has("staying") && (has("leaving") || file.naic === naic)) {
      if (!division || !isOwnClaimFile(settings, file)) return undefined;
    }
    if (division) {
      if (division.leaving.length === 0) return unchanged;
      const abridged = yield* abridge(settings, archive, file, division, naic);
      // An audit has no use for a file that it cannot read.
      const isLost = file.origin === "audit" && abridged.file.holds === "nothing";
      return isLost ? { ...abridged, file: unusable(abridged.file) } : abridged;
    }
    if (isImported(file) || file.kind === "tin") return unchanged;
    if (file.origin !== "made" && mentions.hasPerson(file.name)) return undefined;
    const isMentioned = file.holds === "bytes" && mentions.areInFile(storedSource(archive, file));
    return isMentioned ? withoutContent(file) : unchanged;
  }

  private *historyAfter(archive: Archive): Steps<Settings["history"]> {
    const { history, files } = this.settings;
    const gone = new Set<string>();
    for (const [file, { leaving }] of this.divisions) {
      for (const { lines } of isImported(file) ? leaving : []) {
        gone.add(sourceNote({ file: file.name, line: lines[0]! }));
      }
    }
    const stays = (source: string): boolean => !gone.has(source);
    let { shown } = history;
    if (isIntact(archive, shown)) {
      const packed = yield* pack([...unpack<string>(archive, shown)].filter(stays));
      this.plan.addBlocks(packed.rows);
      shown = packed.blocks;
    }
    const { leaving, staying } = this.records;
    const checksums = new Set(leaving.map(({ person }) => checksumOfSsn(person.ssn)));
    for (const { person } of staying) checksums.delete(checksumOfSsn(person.ssn));
    const left = withFileChanges(files, this.plan.files);
    return {
      keepsEveryRecord: history.keepsEveryRecord,
      shown,
      doubts: history.doubts.filter(({ sources, rowId }) => rowId || sources.some(stays)),
      placeholders: history.placeholders.filter((checksum) => !checksums.has(checksum)),
      sampleFiles: history.sampleFiles.filter((name) => left.some((file) => file.name === name)),
    };
  }

  private settingsAfter(): SettingsChange {
    const { settings, mentions } = this;
    const { naic, today } = this.request;
    const isOthers = (key = ""): boolean => !key.startsWith(naic);
    const ofOthers = <T>(byKey: Readonly<Record<string, T>>): Record<string, T> =>
      Object.fromEntries(Object.entries(byKey).filter(([key]) => isOthers(key)));
    const gone = this.leavingRecords();
    const decisions = Decisions.of(settings)
      .all.filter((decision) => !this.isAbout(decision))
      .map((decision) => ({ ...decision, reason: this.reasonAfter(decision) }));
    return {
      decisions: storedDecisions(decisions),
      recordsToDelete: settings.recordsToDelete.filter((id) => !gone.has(recordKey(id))),
      mappings: settings.mappings.filter(
        ({ headings, mapping: { values, constants } }) =>
          !mentions.hasPerson(JSON.stringify([headings, values, constants])),
      ),
      exportedBatches: ofOthers(settings.exportedBatches),
      spotChecks: ofOthers(settings.spotChecks),
      comparisons: ofOthers(settings.comparisons),
      auditedDump: isOthers(settings.auditedDump) ? settings.auditedDump : undefined,
      changesShown: isOthers(settings.changesShown) ? settings.changesShown : undefined,
      closedEstates: [...settings.closedEstates, { naic, on: today, by: settings.userName }],
    };
  }

  /** The stored records that go, by `recordKey`. */
  private leavingRecords(): Set<string> {
    return new Set(
      [...this.divisions].flatMap(([{ id }, { leaving }]) =>
        leaving.map(({ lines }) => recordKey({ file: id, line: lines[0]! })),
      ),
    );
  }

  /** The decision's reason without the closed estate's people. Only typed reasons can name any. */
  private reasonAfter({ kind, reason }: Decision): string {
    const offered = kind in TODO_KINDS ? aboutKind(kind as TodoKind).reasons : undefined;
    return offered?.includes(reason) ? reason : this.mentions.withoutPeople(reason);
  }

  /** Whether an item of the to-do list, or a decision on one, is the closed company's. */
  private isAbout(
    subject: Pick<TodoItem, "rowId" | "naic" | "insolventClaimNumber" | "about">,
  ): boolean {
    const { rowId = 0, naic, insolventClaimNumber, about } = subject;
    if (this.book.detail.byId.has(rowId)) return this.rowIds.has(rowId);
    if (isNaic(naic)) return naic === this.request.naic;
    if (insolventClaimNumber) return this.mentions.claims.has(plainNumber(insolventClaimNumber));
    const isOfItsFile = this.settings.files.some(
      ({ id, name }) => about === name && this.plan.files.has(id),
    );
    return isOfItsFile || about.startsWith(this.request.naic);
  }

  /** A line for each kind of item that is still open. Call it after `makePlan`. */
  describeOpen(items: readonly TodoItem[]): string[] {
    const isOfNoCompany = ({ rowId, naic, insolventClaimNumber, about }: TodoItem): boolean =>
      !rowId &&
      naic + insolventClaimNumber === "" &&
      !/^\d{5}/.test(about) &&
      !this.settings.files.some(({ name }) => name === about);
    const isAlone = companiesOf(this.book, this.settings).length === 1;
    const counts = new Map<string, number>();
    for (const item of items) {
      const isOwn = isAlone || this.isAbout(item);
      if (!isOwn && !isOfNoCompany(item)) continue;
      const title = aboutKind(item.kind).title + (isOwn ? "" : ", of any company");
      addToCount(counts, title, item.count);
    }
    return [...counts].map(([title, n]) => `${title}: ${number(n)}`);
  }

  /**
   * The names of this company's files that CMS has not answered yet. The to-do list does not show
   * them, as it waits 60 days before it asks for an answer.
   */
  *awaitedFiles(workbook: CheckedWorkbook, archive: Archive): Steps<string[]> {
    if (!this.settings.profile) return [];
    const gone = this.leavingRecords();
    const { quarter } = (yield* outlookOf(workbook, archive)).result;
    const names = quarter.holdings
      .filter(({ isWaiting, last }) => isWaiting && gone.has(recordKey(recordIdOf(last.version))))
      .map(({ last }) => last.version.file);
    const query = lastQueryOf(this.settings, yield* rosterOf(workbook, archive));
    for (const [{ name }, { leaving }] of this.divisions) {
      if (name === query?.name && !query.isAnswered && leaving.length > 0) names.push(name);
    }
    return [...new Set(names)];
  }

  /** The rows that stay in one of the other tables, under its headings as they are now. */
  otherRows(
    table: string,
    headings: readonly string[],
    rows: readonly (readonly Cell[])[],
  ): (readonly Cell[])[] {
    const { mentions } = this;
    const { naic } = this.request;
    const cellUnder = (row: readonly Cell[], heading: string): string =>
      String(row[headings.map(sameHeading).indexOf(sameHeading(heading))] ?? "").trim();
    const stays = (row: readonly Cell[]): boolean => {
      if (table === marksTable.name) {
        const key = cellUnder(row, "Report");
        return key.startsWith("row ")
          ? this.keptRowIds.has(Number(key.slice(4)))
          : !key.startsWith(naic);
      }
      const named = cellUnder(row, prefixLayout.field("naic").name);
      if (/^\d{1,5}$/.test(named)) return named.padStart(5, "0") !== naic;
      if (table !== fundClaimsTable.name) return !mentions.areIn(row.join(";"));
      const claim = cellUnder(row, prefixLayout.field("insolventClaimNumber").name);
      return !mentions.claims.has(plainNumber(claim.toUpperCase()));
    };
    const reasons =
      table === claimantsTable.name
        ? headings.map(sameHeading).indexOf(sameHeading("Decision"))
        : -1;
    return rows.filter(stays).map((row) => {
      const reason = String(row[reasons] ?? "");
      return mentions.hasPerson(reason) ? row.with(reasons, mentions.withoutPeople(reason)) : row;
    });
  }
}

function unusable(file: StoredFile): StoredFile {
  const refusal = `${file.name} held a closed estate's records, and could not be divided. Ask for it again without them.`;
  return { ...file, role: "unusable", refusal };
}
