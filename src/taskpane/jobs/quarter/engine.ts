import { applyChanges, type Change } from "../../../core/book/changes";
import { rowsInCurrentEdition } from "../../../core/book/editions";
import { Plan } from "../../../core/book/plan";
import { planFundNumbers, rowsWithoutFundNumber } from "../../../core/book/quarter/dump";
import type { ScreenEntry, ListName } from "../../../core/book/quarter/entries";
import {
  editedNotes,
  hasChangedSince,
  importedAnswerNotes,
  rowTextsOf,
  statusNotes,
  type RowTexts,
} from "../../../core/book/quarter/notes";
import {
  outlookOf,
  reportsGoneFrom,
  whyNotWithdrawn,
  type Outlook,
  type QuarterSummary,
} from "../../../core/book/quarter/outlook";
import {
  missingRecords,
  planBringingBack,
  planClaimFile,
  planDeletes,
  planLeavingOut,
  planMedicareIds,
  planReporter,
  planTakeOver,
  planTinFile,
  type TakeOverPlan,
} from "../../../core/book/quarter/plans";
import type { RecordId } from "../../../core/book/quarter/stored";
import { NOTES } from "../../../core/book/record-tables";
import { madeFilesOf, responsesOf } from "../../../core/book/store/stored-files";
import type { CheckedWorkbook } from "../../../core/book/todo/list";
import { isNaic } from "../../../core/layouts";
import { Refusal } from "../../../core/problem";
import { typedProfileIn, type TypedProfile } from "../../../core/reporting/profile";
import { prefixValue } from "../../../core/reports/label";
import { fundSample, sampleResponse, withoutFundSample } from "../../../core/samples/fund-sample";
import type { TodoItem } from "../../../core/todo";
import type { RowSpan } from "../../../workbook/workbook";
import type { RowFeed } from "../../sync/feeds";
import type { PlanHandle } from "../../sync/plan-writer";
import type { EditFeed, WorkbookCopy } from "../../sync/workbook-copy";

export interface NoteEdits {
  readonly edits: EditFeed;
  /** The headings of hidden columns that get their first values. */
  readonly newColumns: readonly string[];
  /** A rejection is a warning on its row, so the rows must be checked again. */
  readonly changesAnswers: boolean;
}

export type TakeOverPreview = Omit<TakeOverPlan, "plan"> & { readonly plan: PlanHandle };

const fileOf = (name: string, lines: readonly string[]): File =>
  new File(
    lines.map((line) => `${line}\r\n`),
    name,
  );

/** A fund's reporting to CMS. */
export class QuarterEngine {
  private seen: { outlook: Outlook; workbook: CheckedWorkbook } | undefined;
  /** The reports as they were when their statuses were last written. */
  private marked: RowTexts | undefined;

  constructor(private readonly copy: WorkbookCopy) {}

  /** Whether the day has changed since the rows were checked. */
  isNewDay(): boolean {
    return this.copy.circumstances.today !== this.copy.surroundings.today();
  }

  /** Works out the next file. Gives the edits that bring each row's CMS columns up to date. */
  async look(): Promise<NoteEdits> {
    const { workbook } = this;
    const outlook = await this.copy.pacer.run(outlookOf(workbook, this.copy.archive));
    this.marked = rowTextsOf(workbook.book);
    this.seen = { outlook, workbook };
    return this.noteEdits(statusNotes(workbook.book, outlook.result));
  }

  /** Whether a report has changed, come or gone since the statuses were written. */
  hasEdits(): boolean {
    return this.marked !== undefined && hasChangedSince(this.marked, this.copy.book);
  }

  markEdited(): NoteEdits {
    const changes = editedNotes(this.marked!, this.copy.book);
    this.marked = rowTextsOf(this.copy.book);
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
  async importedAnswers(): Promise<NoteEdits> {
    const { copy, seen } = this;
    const own = copy.settings.profile && seen?.outlook.result;
    const steps = importedAnswerNotes(this.workbook, copy.archive, own);
    return this.noteEdits(await copy.pacer.run(steps));
  }

  /** Undefined until the first look. */
  summary(): (QuarterSummary & { isCurrent: boolean }) | undefined {
    const { seen } = this;
    if (!seen || !this.copy.settings.profile) return undefined;
    const isCurrent = seen.workbook === this.workbook && !this.isNewDay();
    return { ...seen.outlook.summary, isCurrent };
  }

  entries(list: ListName, first: number, count: number): ScreenEntry[] {
    const entries = this.seen?.outlook.lists.get(list) ?? [];
    return entries.slice(first, first + count).map((entry) => entry(this.copy.book));
  }

  /** The NAIC numbers of the workbook's reports. */
  companies(): string[] {
    const naics = this.copy.book.detail.rows.map(({ content }) =>
      prefixValue(content.prefix, "naic"),
    );
    return [...new Set(naics)].filter(isNaic).sort();
  }

  // Each of the following uses the result of the last call of `look`.

  whyNotWithdrawn(name: string): string | undefined {
    return whyNotWithdrawn(this.copy.settings, this.outlook, name);
  }

  reportsGoneFrom(name: string): string[] {
    return reportsGoneFrom(this.outlook, name);
  }

  async planFile(withTinFile: boolean): Promise<PlanHandle> {
    return this.held(
      await this.copy.pacer.run(planClaimFile(this.workbook, this.outlook, withTinFile)),
    );
  }

  async planTinFile(): Promise<PlanHandle> {
    return this.held(await this.copy.pacer.run(planTinFile(this.workbook)));
  }

  planReporter(): PlanHandle {
    return this.held(planReporter(this.copy.book, this.outlook));
  }

  missingRecords(): { id: RecordId; item: TodoItem }[] {
    return missingRecords(this.copy.settings, this.outlook);
  }

  async planBringingBack(): Promise<PlanHandle> {
    const steps = planBringingBack(this.workbook, this.outlook, this.copy.archive);
    return this.held(await this.copy.pacer.run(steps));
  }

  planDeletes(ids: readonly RecordId[], areToBeDeleted: boolean): PlanHandle {
    return this.held(planDeletes(this.outlook, ids, areToBeDeleted));
  }

  planMedicareIds(rowIds: readonly number[]): PlanHandle {
    return this.held(planMedicareIds(this.copy.book, this.outlook, new Set(rowIds)));
  }

  /** Without `spans`, the rows that were neither taken over nor left out. */
  rowIdsIn(spans: readonly RowSpan[] | undefined): number[] {
    const { detail } = this.copy.book;
    if (!spans) return this.outlook.undecided.map(({ rowId }) => rowId);
    const ids = detail.rowsIn(spans).flatMap(({ id, content }) => (content.isBlank ? [] : id));
    if (ids.length > 0) return ids;
    throw new Refusal(
      `There is no report in those rows. Choose rows on the sheet "${detail.table.sheetName}".`,
    );
  }

  async planTakeOver(ids: readonly number[], includesHistory: boolean): Promise<TakeOverPreview> {
    const planned = await this.copy.pacer.run(planTakeOver(this.workbook, ids, includesHistory));
    return { ...planned, plan: this.held(planned.plan) };
  }

  planLeavingOut(ids: readonly number[]): PlanHandle {
    return this.held(planLeavingOut(this.workbook, ids));
  }

  feedInCurrentEdition(): RowFeed {
    return this.copy.handles.feed(rowsInCurrentEdition(this.workbook));
  }

  /** How many reports lack the fund's claim number, and for how many its claim list has one. */
  fundNumbers(): { lacking: number; listed: number } {
    const { workbook } = this;
    return {
      lacking: rowsWithoutFundNumber(workbook.book).length,
      listed: planFundNumbers(workbook).reports,
    };
  }

  planFundNumbers(): { plan: PlanHandle; reports: number } {
    const { plan, reports } = planFundNumbers(this.workbook);
    return { plan: this.held(plan), reports };
  }

  profileIn(file: File): TypedProfile {
    return typedProfileIn(this.copy.surroundings.sourceOf(file));
  }

  sample(): { profile: TypedProfile; files: File[] } {
    const { profile, files } = fundSample(this.copy.surroundings.today());
    return { profile, files: files.map(({ name, lines }) => fileOf(name, lines)) };
  }

  /** A made-up response to the records that have none. */
  sampleResponse(): File | undefined {
    const { result, profile, date } = this.outlook;
    const waiting = result.sent.records.filter(({ outcome }) => outcome === "waiting");
    if (waiting.length === 0) return undefined;
    const lines = sampleResponse(
      waiting.map(({ version }) => version.report()),
      { rreId: profile.rreId, date, isFirst: waiting.length === result.sent.records.length },
    );
    return fileOf(`sample-response-to-${waiting.at(-1)!.version.file}`, lines);
  }

  /** For when the sample's import has been undone: its profile and its files go too. */
  planSampleEnd(): PlanHandle {
    const { settings } = this.copy;
    const plan = new Plan("Remove the sample data", { canBeUndone: false });
    plan.settings = withoutFundSample(settings);
    for (const file of madeFilesOf(settings)) plan.removeFile(file);
    return this.held(plan);
  }

  private get workbook(): CheckedWorkbook {
    this.copy.updateMatcher();
    return this.copy.checked;
  }

  private get outlook(): Outlook {
    return this.seen!.outlook;
  }

  private held(plan: Plan): PlanHandle {
    return this.copy.handles.hold(plan);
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
}
