import { Book } from "../../core/book/book";
import { FUND_CLAIM_COLUMNS, fundClaimsTable, icdListsOf } from "../../core/book/list-tables";
import type { RecordKind } from "../../core/book/record-tables";
import type { RowContent } from "../../core/book/row";
import type { Settings } from "../../core/book/settings";
import type { Touch } from "../../core/book/sheet";
import type { ColumnEdit, RowBlock } from "../../core/book/table";
import type { Problem } from "../../core/problem";
import type { Cell } from "../../core/records";
import { readClaimList } from "../../core/lists";
import type { Estate } from "./estate";

const ROWS_PER_FETCH = 500;

/**
 * Newer Excels make a mark a step of their Undo. Writing it again as soon as it is undone would keep
 * people from ever reaching their own edit.
 */
function isOnlyMarkChanged({ row: { content }, before }: Touch): boolean {
  if (!before || before.notes.problems === content.notes.problems) return false;
  const rest = ({ text, prefix, cellProblems, notes }: RowContent): string =>
    JSON.stringify([text, prefix, cellProblems, { ...notes, problems: "" }]);
  return rest(before) === rest(content);
}

/** Keeps the engine's copy in step with the workbook, and hands out what is to be written. */
export class Mirror {
  private next: { book: Book; touches: Touch[][] } | undefined;
  private claimListProblems: Problem[] = [];

  constructor(private readonly estate: Estate) {}

  useSettings(settings: Settings): void {
    this.estate.circumstances = { ...this.estate.circumstances, settings };
    this.estate.forget();
  }

  useIcdRows(rows: readonly (readonly Cell[])[]): void {
    this.estate.circumstances = { ...this.estate.circumstances, icdLists: icdListsOf(rows) };
  }

  /** The rows of the workbook's claim list, under their headings. */
  useFundClaims(rows: readonly (readonly Cell[])[] | undefined): void {
    const columns = { headerRow: 0, ...FUND_CLAIM_COLUMNS };
    const list =
      rows && rows.length > 1
        ? readClaimList({ name: fundClaimsTable.sheetName, rows }, columns)
        : undefined;
    this.estate.fundClaims = list?.claims;
    this.estate.forget();
    this.claimListProblems = list?.problems ?? [];
  }

  fundClaimProblems(limit: number): Problem[] {
    return this.claimListProblems.slice(0, limit);
  }

  /** Starts a new copy. The old one serves until `finishReading`. */
  startReading(uses1904Dates: boolean): void {
    this.next = {
      book: new Book(this.estate.circumstances.settings.edition, { uses1904Dates }),
      touches: [],
    };
  }

  read(kind: RecordKind, block: RowBlock): void {
    if (!this.next) return;
    const { book } = this.estate;
    const isAlike =
      book.edition === this.next.book.edition &&
      book.options.uses1904Dates === this.next.book.options.uses1904Dates;
    this.next.touches.push(this.next.book[kind].take(block, isAlike ? book[kind] : undefined));
  }

  async finishReading(): Promise<void> {
    if (!this.next) return;
    const { book, touches } = this.next;
    this.next = undefined;
    book.settle(touches.flat());
    await this.estate.checkAll(book);
  }

  /** For when the rules have changed and the cells have not. */
  async checkAgain(): Promise<void> {
    await this.estate.checkAll(this.estate.book);
  }

  /** False where rows have moved unnoticed, so that everything must be read again. */
  takeEdited(kind: RecordKind, block: RowBlock): boolean {
    const sheet = this.estate.book[kind];
    if (!sheet.fits(block)) return false;
    this.estate.recheck(sheet.take(block).filter((touch) => !isOnlyMarkChanged(touch)));
    return true;
  }

  rowCount(kind: RecordKind): number {
    return this.estate.book[kind].rows.length;
  }

  followSort(kind: RecordKind, ids: readonly string[]): boolean {
    this.estate.forget();
    return this.estate.book[kind].reorder(ids);
  }

  nextEdit(): [RecordKind, ColumnEdit] | undefined {
    return this.estate.outbox.shift();
  }

  nextRows(feed: string): string[][] {
    const rows: string[][] = [];
    const source = this.estate.rowFeeds.get(feed);
    while (source && rows.length < ROWS_PER_FETCH) {
      const next = source.next();
      if (next.done) break;
      rows.push(next.value);
    }
    if (rows.length === 0) this.estate.rowFeeds.delete(feed);
    return rows;
  }

  onProgress(listener: (share: number) => void): void {
    this.estate.onProgress = listener;
  }

  setCancelled(isCancelled: boolean): void {
    this.estate.isCancelled = isCancelled;
  }
}
