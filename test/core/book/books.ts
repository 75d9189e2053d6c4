import { Book } from "../../../src/core/book/book";
import { applyChanges, type Change } from "../../../src/core/book/changes";
import type { Note, RecordKind } from "../../../src/core/book/record-tables";
import { cellsOfRow, readRow, rowCells } from "../../../src/core/book/row";
import { DEFAULT_SETTINGS, type Settings } from "../../../src/core/book/settings";
import type { Sheet, Touch } from "../../../src/core/book/sheet";
import { BookChecker } from "../../../src/core/book/book-checker";
import type { Cell } from "../../../src/core/records";
import { runToEnd } from "../../../src/core/steps";
import { person } from "../../builders/estate";
import { auxiliaryOf, type Texts } from "../../builders/records";

export interface RowData {
  text: string;
  prefix?: string;
  notes?: Partial<Record<Note, string>>;
}

const FIRST_NAMES = ["ODESSA", "BRAM", "IMOGEN", "LUCAN", "PERPETUA", "WENDELL"];

export function aRow(n: number, texts: Texts = {}): RowData {
  return { text: person(n, {}, { claimantName2: FIRST_NAMES[n], ...texts }).a };
}

/** The report of `aRow(n)`'s claimant, with its M columns. */
export function detailRow(n: number, texts: Texts = {}, notes = {}): RowData {
  const { detail, prefix } = person(n, { firstName: FIRST_NAMES[n], ...texts });
  return { text: detail, prefix, notes };
}

/** `detailId` is the id of its detail's row, or "" for a row that was typed in. */
export function auxiliaryRow(of: RowData, detailId: number | "", texts = {}, notes = {}): RowData {
  const text = auxiliaryOf(of.text, texts);
  return { text, prefix: of.prefix, notes: { detailId: String(detailId), ...notes } };
}

export function cellsFor({ table }: Sheet, { notes, ...record }: RowData): Cell[] {
  return rowCells(table, record, notes ?? {});
}

export const put = (sheet: Sheet, index: number, cells: readonly Cell[]): Touch =>
  sheet.put(index, readRow(sheet.table, cells, sheet.options));

function read(cellsOf: (sheet: Sheet) => Cell[][]): Book {
  const book = new Book("current", { uses1904Dates: false });
  book.settle(book.sheets.flatMap((sheet) => cellsOf(sheet).map((row, i) => put(sheet, i, row))));
  return book;
}

/** Ids count from 1 in each table, unless a row's notes give another. */
export function bookOf(rows: Partial<Record<RecordKind, RowData[]>>): Book {
  return read((sheet) =>
    (rows[sheet.table.kind] ?? []).map((row, i) =>
      cellsFor(sheet, { ...row, notes: { id: String(i + 1), ...row.notes } }),
    ),
  );
}

export const cellsIn = ({ table, rows }: Sheet): Cell[][] =>
  rows.map(({ content }) => cellsOfRow(table, content));

/** What the pane would read from the same cells at its next opening. */
export const readAgain = (book: Book): Book => read(({ table }) => cellsIn(book[table.kind]));

/** Types into one row, by the keys of its fields or notes. The book is not settled yet. */
export function type(sheet: Sheet, index: number, values: Record<string, Cell>): Touch {
  const { table } = sheet;
  const cells = cellsOfRow(table, sheet.rows[index].content);
  for (const [key, value] of Object.entries(values)) {
    cells[table.columnOf(table.field(key) ?? (key as Note))] = value;
  }
  return put(sheet, index, cells);
}

export function clear(sheet: Sheet, index: number): Touch {
  return put(sheet, index, Array(sheet.table.columns.length).fill(""));
}

export function write(book: Book, changes: readonly Change[]): void {
  book.settle(applyChanges(book, changes));
}

export function checked(book: Book, settings: Partial<Settings> = {}): BookChecker {
  const all = { ...DEFAULT_SETTINGS, ...settings };
  book.use(all, undefined);
  const verdicts = new BookChecker(book, { today: "20260115", settings: all, icdLists: [] });
  runToEnd(verdicts.checkAll());
  return verdicts;
}

export const allRows = (book: Book) =>
  book.sheets.flatMap((sheet) => sheet.rows.map((row) => ({ sheet, row })));

export const brief = (changes: readonly Change[]): string[] =>
  changes.map(
    ({ kind, id, what, after }) =>
      `${kind} ${id} ${typeof what === "string" ? what : what.key} ${after}`,
  );
