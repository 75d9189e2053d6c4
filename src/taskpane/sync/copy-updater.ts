import { Book } from "../../core/book/book";
import { icdListsOf } from "../../core/book/list-tables";
import type { RecordKind } from "../../core/book/record-tables";
import type { Settings } from "../../core/book/settings";
import type { Touch } from "../../core/book/sheet";
import type { RowBlock } from "../../core/book/table";
import type { Cell } from "../../core/records";
import type { Feed, Handle } from "./handles";
import type { EditFeed, WorkbookCopy } from "./workbook-copy";

/** A new copy while its tables are being read. The old one serves until it is whole. */
export type Reading = Handle<{ book: Book; touches: Touch[][] }>;

/**
 * Newer Excels make a mark a step of their Undo. Writing it again as soon as it is undone would keep
 * people from ever reaching their own edit.
 */
function isOnlyMarkChanged({ row: { content }, before }: Touch): boolean {
  if (!before || before.notes.problems === content.notes.problems) return false;
  const rest = ({ text, prefix, cellProblems, notes }: typeof content): string =>
    JSON.stringify([text, prefix, cellProblems, { ...notes, problems: "" }]);
  return rest(before) === rest(content);
}

/** The worker's side of `WorkbookSync`: takes what was read, and gives the marks to be written. */
export class CopyUpdater {
  constructor(private readonly copy: WorkbookCopy) {}

  useSettings(settings: Settings): void {
    this.copy.circumstances = { ...this.copy.circumstances, settings };
    this.copy.forget();
  }

  useIcdRows(rows: readonly (readonly Cell[])[]): void {
    this.copy.circumstances = { ...this.copy.circumstances, icdLists: icdListsOf(rows) };
  }

  startReading(uses1904Dates: boolean): Reading {
    const { edition, lastRowIds } = this.copy.settings;
    const book = new Book(edition, { uses1904Dates });
    for (const sheet of book.sheets) sheet.numberNewcomers(lastRowIds[sheet.table.kind]);
    return this.copy.handles.hold({ book, touches: [] });
  }

  read(reading: Reading, kind: RecordKind, block: RowBlock): void {
    const next = this.copy.handles.get(reading);
    const { book } = this.copy;
    const isAlike =
      book.edition === next.book.edition &&
      book.options.uses1904Dates === next.book.options.uses1904Dates;
    next.touches.push(next.book[kind].take(block, isAlike ? book[kind] : undefined));
  }

  finishReading(reading: Reading): Promise<EditFeed> {
    const { book, touches } = this.copy.handles.get(reading);
    book.settle(touches.splice(0).flat());
    return this.copy.checkAll(book);
  }

  /** For when the rules have changed and the cells have not. */
  checkAgain(): Promise<EditFeed> {
    return this.copy.checkAll(this.copy.book);
  }

  /** Undefined where rows have moved unnoticed, so that everything must be read again. */
  takeEdited(kind: RecordKind, block: RowBlock): EditFeed | undefined {
    const sheet = this.copy.book[kind];
    if (!sheet.fits(block)) return undefined;
    return this.copy.recheck(sheet.take(block).filter((touch) => !isOnlyMarkChanged(touch)));
  }

  rowCount(kind: RecordKind): number {
    return this.copy.book[kind].rows.length;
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
    this.copy.pacer.isCancelled = false;
    this.copy.handles.clear();
  }

  cancelTask(): void {
    this.copy.pacer.isCancelled = true;
  }
}
