import { Book } from "../../core/book/book";
import { followDetails } from "../../core/book/follow-detail";
import { icdListsOf } from "../../core/book/list-tables";
import type { RecordKind } from "../../core/book/record-tables";
import type { RowContent } from "../../core/book/row";
import type { Settings } from "../../core/book/settings";
import type { Touch } from "../../core/book/sheet";
import { archiveOf, hasBlock, type Archive } from "../../core/book/store/archive";
import { storedSource } from "../../core/book/store/store";
import { blocksOf, type StoredFile } from "../../core/book/store/stored-files";
import type { RowBlock } from "../../core/book/table";
import { usualForms } from "../../core/book/usual-forms";
import { chunksOf } from "../../core/files";
import type { Cell } from "../../core/records";
import type { Feed, Handle } from "./handles";
import type { EditFeed, WorkbookCopy } from "./workbook-copy";
import { settleSharedIds } from "../../core/book/shared-ids";

/** A new copy while its tables are being read. The old one serves until it is whole. */
export type PartlyReadBook = Handle<{ book: Book; touches: Touch[][] }>;

/** Whether the row differs only in what udsm writes by itself after an edit: its mark and its ids. */
function hasOnlyLostMarks({ row: { content }, before }: Touch): boolean {
  if (!before) return false;
  const marks = ({ notes }: RowContent): string =>
    [notes.problems, notes.id, notes.detailId].join();
  const rest = ({ text, prefix, cellProblems, notes }: RowContent): string =>
    JSON.stringify([text, prefix, cellProblems, { ...notes, problems: "", id: "", detailId: "" }]);
  return marks(before) !== marks(content) && rest(before) === rest(content);
}

/** The worker's side of `WorkbookSync`: takes what was read, and gives the marks to be written. */
export class CopyUpdater {
  /** Rows whose marks have been removed, and are yet to be written again. */
  private unmarked: Touch[] = [];

  constructor(private readonly copy: WorkbookCopy) {}

  useSettings(settings: Settings): void {
    this.copy.circumstances = { ...this.copy.circumstances, settings };
    this.copy.forget();
  }

  useIcdRows(rows: readonly (readonly Cell[])[]): void {
    this.copy.circumstances = { ...this.copy.circumstances, icdLists: icdListsOf(rows) };
  }

  startReading(uses1904Dates: boolean): PartlyReadBook {
    const { edition, lastRowIds } = this.copy.settings;
    const book = new Book(edition, { uses1904Dates });
    for (const sheet of book.sheets) sheet.numberNewcomers(lastRowIds[sheet.table.kind]);
    return this.copy.handles.hold({ book, touches: [] });
  }

  read(reading: PartlyReadBook, kind: RecordKind, block: RowBlock): void {
    const next = this.copy.handles.get(reading);
    const { book } = this.copy;
    const isAlike =
      book.edition === next.book.edition &&
      book.options.uses1904Dates === next.book.options.uses1904Dates;
    next.touches.push(next.book[kind].take(block, isAlike ? book[kind] : undefined));
  }

  hasSharedIds(reading: PartlyReadBook): boolean {
    return this.copy.handles.get(reading).book.detail.sharingIds().length > 0;
  }

  settleSharedIds(reading: PartlyReadBook, archive: Handle<Archive>): Promise<void> {
    const { handles, pacer, settings, book } = this.copy;
    return pacer.run(
      settleSharedIds(handles.get(reading).book, settings, handles.get(archive), book),
    );
  }

  finishReading(reading: PartlyReadBook): Promise<EditFeed> {
    const { book, touches } = this.copy.handles.get(reading);
    this.unmarked = [];
    book.settle(touches.splice(0).flat());
    return this.copy.checkAll(book);
  }

  /** Where the workbook has lost stored files, the copy must not go on as if it had them. */
  forgetBlocksIfFewer(rowCount: number): void {
    if (rowCount < this.copy.archive.size) this.copy.archive = new Map();
  }

  lacksBlocks(): boolean {
    const { settings, archive } = this.copy;
    return !settings.files.flatMap(blocksOf).every((block) => hasBlock(archive, block));
  }

  startArchive(): Handle<Map<string, string>> {
    return this.copy.handles.hold(new Map<string, string>());
  }

  readBlocks(archive: Handle<Map<string, string>>, rows: readonly (readonly Cell[])[]): void {
    for (const [part, data] of archiveOf(rows)) this.copy.handles.get(archive).set(part, data);
  }

  finishArchive(archive: Handle<Archive>): void {
    this.copy.archive = this.copy.handles.get(archive);
  }

  blobOf(archive: Handle<Archive>, file: StoredFile): Blob {
    const source = storedSource(this.copy.handles.get(archive), file);
    // A blob for each piece, as the browser may then keep them outside the worker's memory.
    const pieces = Array.from(chunksOf(source, 0, source.size), (one) => new Blob([one.slice()]));
    return new Blob(pieces, { type: "text/plain" });
  }

  /** For when the rules have changed and the cells have not. */
  checkAgain(): Promise<EditFeed> {
    return this.copy.checkAll(this.copy.book);
  }

  /**
   * Undefined where rows have moved unnoticed, so that everything must be read again. With
   * `leavesMarksOff`, marks that were removed wait for `restoreMarks`.
   */
  takeEdited(kind: RecordKind, block: RowBlock, leavesMarksOff: boolean): EditFeed | undefined {
    const { book } = this.copy;
    if (!book[kind].fits(block)) return undefined;
    const edited: Touch[] = [];
    for (const touch of book[kind].take(block)) {
      (leavesMarksOff && hasOnlyLostMarks(touch) ? this.unmarked : edited).push(touch);
    }
    return this.copy.recheck(edited, followDetails(book, edited));
  }

  hasUnmarkedRows(): boolean {
    return this.unmarked.length > 0;
  }

  restoreMarks(): EditFeed {
    const { book } = this.copy;
    const current = this.unmarked.splice(0).filter(({ sheet }) => book.sheets.includes(sheet));
    return this.copy.recheck(current.map((touch) => ({ ...touch, before: touch.row.content })));
  }

  /** As `takeEdited`, for a block of the id column and some others. */
  takeColumns(kind: RecordKind, block: RowBlock): EditFeed | undefined {
    const touches = this.copy.book[kind].takeColumns(block);
    return touches && this.copy.recheck(touches);
  }

  usualForms(): Map<string, string> {
    return usualForms(this.copy.book);
  }

  rowCount(kind: RecordKind): number {
    return this.copy.book[kind].rows.length;
  }

  /** On the sheet. */
  lastRowNumber(kind: RecordKind): number {
    const sheet = this.copy.book[kind];
    return sheet.rowNumber({ index: sheet.rows.length - 1 });
  }

  lastRowIds(): Record<RecordKind, number> {
    const { a, detail, auxiliary } = this.copy.book;
    return { a: a.nextId - 1, detail: detail.nextId - 1, auxiliary: auxiliary.nextId - 1 };
  }

  followSort(kind: RecordKind, ids: readonly string[]): boolean {
    this.copy.forget();
    return this.copy.book[kind].reorder(ids);
  }

  next<T>(feed: Feed<T>, count: number): T[] {
    return this.copy.handles.next(feed, count);
  }

  onProgress(listener: (share: number) => void): void {
    this.copy.pacer.onProgress = listener;
  }

  beginTask(): void {
    this.copy.pacer.isCanceled = false;
    this.copy.handles.clear();
  }

  cancelTask(): void {
    this.copy.pacer.isCanceled = true;
  }
}
