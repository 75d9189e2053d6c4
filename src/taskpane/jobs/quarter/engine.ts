import { applyChanges, changeNote, type Change } from "../../../core/book/changes";
import { Plan } from "../../../core/book/plan";
import { NOTES } from "../../../core/book/record-tables";
import { responseNote } from "../../../core/book/response-note";
import type { Archive } from "../../../core/book/store/archive";
import { madeFilesOf, responsesOf, type StoredFile } from "../../../core/book/store/stored-files";
import { proposedMedicareId } from "../../../core/reporting/advice";
import { lastSent } from "../../../core/reporting/due";
import type { TypedProfile } from "../../../core/reporting/profile";
import { typedProfileIn } from "../../../core/reporting/profile";
import { fundSample, sampleResponse, withoutFundSample } from "../../../core/samples/fund-sample";
import type { Correspondence } from "../../../core/reporting/sent";
import { recordThatCounts, standingOf, STANDINGS } from "../../../core/reporting/standing";
import {
  filesOfRre,
  readStoredCorrespondence,
  savedProfile,
  storeSubmission,
  storeTinFile,
} from "../../../core/book/quarter/stored";
import type { RowSpan } from "../../../workbook/workbook";
import type { RowFeed } from "../../sync/feeds";
import type { Handle } from "../../sync/handles";
import type { PlanHandle } from "../../sync/plan-writer";
import type { EditFeed, WorkbookCopy } from "../../sync/workbook-copy";
import { editedSince, hasChangedSince, rowTextsOf, type RowTexts } from "./edited-rows";
import type { Entry, ListName } from "./entries";
import { importedAnswerNotes } from "./imported-answers";
import { rowsWithOthersAnswer } from "./others-answers";
import { outlookOf, reportsToTakeOver, type Outlook, type QuarterSummary } from "./outlook";
import {
  feedInCurrentEdition,
  planLeavingOut,
  planTakeOver,
  rowIdsIn,
  setMedicareId,
  setReporter,
  type TakeOverOptions,
  type TakeOverPlan,
} from "./row-plans";

export interface NoteEdits {
  readonly edits: EditFeed;
  /** The headings of hidden columns that get their first values. */
  readonly newColumns: readonly string[];
  /** A rejection is a warning on its row, so the rows must be checked again. */
  readonly changesAnswers: boolean;
}

const EDITED = "Edited: open the CMS step";

/** A new one after every change of the book. */
const stateOfBook = (): object => ({});

const fileOf = (name: string, lines: readonly string[]): File =>
  new File(
    lines.map((line) => `${line}\r\n`),
    name,
  );

/** A fund's reporting to CMS. */
export class QuarterEngine {
  private stored: { files: string; archive: Archive; correspondence: Correspondence } | undefined;
  private seen: { outlook: Outlook; book: object; settings: string } | undefined;
  /** The reports as they were when their statuses were last written. */
  private marked: RowTexts | undefined;

  constructor(private readonly copy: WorkbookCopy) {}

  /** Whether the workbook has submissions or responses that have not been read yet. */
  needsHistory(): boolean {
    return this.stored?.files !== JSON.stringify(this.files());
  }

  async readHistory(held: Handle<Archive>): Promise<void> {
    const [archive, files] = [this.copy.handles.get(held), this.files()];
    const { rreId } = savedProfile(this.copy.settings, "claims");
    const correspondence = await this.copy.pacer.run(
      readStoredCorrespondence(archive, files, rreId),
    );
    this.stored = { files: JSON.stringify(files), archive, correspondence };
  }

  /** Works out the next file. Gives the edits that bring each row's CMS columns up to date. */
  async look(): Promise<NoteEdits> {
    const { copy } = this;
    const { book } = copy;
    const profile = savedProfile(copy.settings, "claims");
    const outlook = await copy.pacer.run(outlookOf(copy, profile, this.stored!.correspondence));
    const changes: Change[] = [];
    for (const entry of outlook.result.quarter.reports) {
      const row = book.detail.byId.get(entry.item.report.detail.line)!;
      changeNote(changes, book.detail, row, "cmsStatus", STANDINGS[standingOf(entry)]);
      if (!lastSent(entry)) continue;
      const answer = recordThatCounts(entry)?.answer;
      changeNote(changes, book.detail, row, "response", answer ? responseNote(answer) : "");
    }
    for (const row of rowsWithOthersAnswer(book, outlook.result)) {
      changeNote(changes, book.detail, row, "response", "");
    }
    this.marked = rowTextsOf(book);
    this.seen = { outlook, book: {}, settings: "" };
    return this.noteEdits(changes);
  }

  /** Whether a report has changed, come or gone since the statuses were written. */
  hasEdits(): boolean {
    return this.marked !== undefined && hasChangedSince(this.marked, this.copy.book);
  }

  /** In place of `look`, which takes too long to follow every edit of a large workbook. */
  markEdited(): NoteEdits {
    const { book } = this.copy;
    const changes: Change[] = [];
    for (const row of editedSince(this.marked!, book)) {
      changeNote(changes, book.detail, row, "cmsStatus", EDITED);
    }
    this.marked = rowTextsOf(book);
    return this.noteEdits(changes);
  }

  /** Whether an import can have changed what a CMS Response cell should say. */
  hasAnswers(): boolean {
    const { book, settings } = this.copy;
    return (
      responsesOf(settings).length > 0 ||
      book.detail.rows.some(({ content }) => content.notes.response !== "")
    );
  }

  /** Call it after `look`, where there is a profile. */
  async importedAnswers(archive: Handle<Archive>): Promise<NoteEdits> {
    const { copy, seen } = this;
    const reports = (copy.settings.profile && seen?.outlook.result.quarter.reports) ?? [];
    const sentRows = new Set(reports.filter(lastSent).map(({ item }) => item.report.detail.line));
    const steps = importedAnswerNotes(copy, copy.handles.get(archive), sentRows);
    return this.noteEdits(await copy.pacer.run(steps));
  }

  /** These notes follow from the history, so they are no step of Undo. */
  private noteEdits(changes: readonly Change[]): NoteEdits {
    const { book } = this.copy;
    const newColumns = (["cmsStatus", "response"] as const)
      .filter((note) => changes.some(({ what }) => what === note))
      .filter((note) => book.detail.rows.every(({ content }) => content.notes[note] === ""))
      .map((note) => NOTES[note].heading);
    const edits = this.copy.editsFor(changes);
    applyChanges(book, changes);
    return { edits, newColumns, changesAnswers: changes.some(({ what }) => what === "response") };
  }

  /** To be called once those edits are written, since they change the book too. */
  markCurrent(): void {
    const { copy, seen } = this;
    if (!seen) return;
    this.seen = {
      ...seen,
      book: copy.remember(stateOfBook),
      settings: JSON.stringify(copy.settings),
    };
  }

  /** Undefined until the first look. */
  summary(): (QuarterSummary & { isCurrent: boolean }) | undefined {
    const { copy, seen } = this;
    if (!seen || !copy.settings.profile) return undefined;
    const isCurrent =
      seen.book === copy.remember(stateOfBook) &&
      seen.settings === JSON.stringify(copy.settings) &&
      seen.outlook.date === copy.surroundings.today();
    return { ...seen.outlook.summary, isCurrent };
  }

  entries(list: ListName, first: number, count: number): Entry[] {
    const entries = this.seen?.outlook.lists.get(list) ?? [];
    return entries.slice(first, first + count).map((entry) => entry(this.copy.book));
  }

  /**
   * Puts the file of the last look on record, after a TIN file if asked. The rows that go or went to
   * CMS get the TIN and contact that they go out with.
   */
  async planFile(withTinFile: boolean): Promise<PlanHandle> {
    const { settings, pacer, handles } = this.copy;
    const { name, date, profile, records, result } = this.seen!.outlook;
    const plan = this.withReporter(new Plan("Make the file for CMS"));
    plan.canBeUndone = false;
    if (withTinFile) await this.addTinFile(plan);
    const steps = storeSubmission({ name, date, rreId: profile.rreId }, records);
    plan.addFile(settings, await pacer.run(steps));
    // The deletes in this file stay asked for, in case the file is withdrawn.
    plan.settings.deletesAtCms = result.quarter.leftAtCms.flatMap(({ due }) =>
      typeof due === "string" ? [] : due.deletes.map(({ version }) => version.dcn),
    );
    return handles.hold(plan);
  }

  async planTinFile(): Promise<PlanHandle> {
    const plan = new Plan("Make the TIN file");
    plan.canBeUndone = false;
    await this.addTinFile(plan);
    return this.copy.handles.hold(plan);
  }

  /** For when the sample's import has been undone: its profile and its files go too. */
  planSampleEnd(): PlanHandle {
    const { settings, handles } = this.copy;
    const plan = new Plan("Remove the sample data");
    plan.canBeUndone = false;
    plan.settings = withoutFundSample(settings);
    for (const file of madeFilesOf(settings)) plan.removeFile(file);
    return handles.hold(plan);
  }

  private async addTinFile(plan: Plan): Promise<void> {
    const { settings, pacer, surroundings } = this.copy;
    const steps = storeTinFile(savedProfile(settings, "tin"), surroundings.today());
    plan.addFile(settings, await pacer.run(steps));
  }

  /** Gives the rows that go or went to CMS the TIN and contact that they go out with. */
  planReporter(): PlanHandle {
    return this.copy.handles.hold(this.withReporter(new Plan("Write your TIN and contact")));
  }

  private withReporter(plan: Plan): Plan {
    const { result, profile } = this.seen!.outlook;
    for (const report of reportsToTakeOver(result, profile)) {
      setReporter(plan, this.copy.book, report, profile);
    }
    return plan;
  }

  /** For one row, or without `rowId` for all. */
  planMedicareIds(rowId?: number): { plan: PlanHandle; reports: number } {
    const plan = new Plan("Accept the Medicare IDs from CMS");
    let reports = 0;
    for (const entry of this.seen!.outlook.result.quarter.reports) {
      const id = proposedMedicareId(entry);
      if (!id || (rowId !== undefined && rowId !== entry.item.rowId)) continue;
      setMedicareId(plan, this.copy.book, entry.item.report, id);
      reports++;
    }
    return { plan: this.copy.handles.hold(plan), reports };
  }

  /** Without `spans`, of every row. */
  rowIdsIn(spans: readonly RowSpan[] | undefined): number[] {
    return rowIdsIn(this.copy.book, spans);
  }

  planTakeOver(ids: readonly number[], options: TakeOverOptions): Promise<TakeOverPlan> {
    return this.copy.pacer.run(planTakeOver(this.copy, ids, options));
  }

  planLeavingOut(ids: readonly number[]): PlanHandle {
    return planLeavingOut(this.copy, ids);
  }

  feedInCurrentEdition(): RowFeed {
    return feedInCurrentEdition(this.copy);
  }

  profileIn(file: File): TypedProfile {
    return typedProfileIn(this.copy.surroundings.sourceOf(file));
  }

  today(): string {
    return this.copy.surroundings.today();
  }

  sample(): { profile: TypedProfile; files: File[] } {
    const { profile, files } = fundSample(this.today());
    return { profile, files: files.map(({ name, lines }) => fileOf(name, lines)) };
  }

  /** A made-up response to the records that have none. */
  sampleResponse(): File | undefined {
    const { result, profile, date } = this.seen!.outlook;
    const waiting = result.sent.records.filter(({ outcome }) => outcome === "waiting");
    if (waiting.length === 0) return undefined;
    const lines = sampleResponse(
      waiting.map(({ version }) => version.report()),
      { rreId: profile.rreId, date, isFirst: waiting.length === result.sent.records.length },
    );
    return fileOf(`sample-response-to-${waiting.at(-1)!.version.file}`, lines);
  }

  private files(): StoredFile[] {
    const { settings } = this.copy;
    return filesOfRre(settings, savedProfile(settings, "claims").rreId);
  }
}
