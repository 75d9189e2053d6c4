import type { Book } from "../../../core/book/book";
import type { Row } from "../../../core/book/row";

/** What each report said at one time, by its row's id. The strings are the book's own, not copies. */
export type RowTexts = ReadonlyMap<number, readonly unknown[]>;

export function rowTextsOf(book: Book): RowTexts {
  return new Map(reportRows(book).map((row) => [row.id, textsOf(book, row)]));
}

/** The rows that are new, or whose report has changed. */
export function editedSince(before: RowTexts, book: Book): Row[] {
  return reportRows(book).filter((row) => {
    const [now, then] = [textsOf(book, row), before.get(row.id)];
    return now.length !== then?.length || now.some((text, at) => text !== then[at]);
  });
}

export function hasChangedSince(before: RowTexts, book: Book): boolean {
  return reportRows(book).length !== before.size || editedSince(before, book).length > 0;
}

/** Unsorted, since this runs after every edit. */
const reportRows = (book: Book): Row[] => book.detail.rows.filter((row) => !row.content.isBlank);

function textsOf(book: Book, row: Row): unknown[] {
  return [row, ...book.auxiliariesOf(row)].flatMap(({ content }) => [
    content.text,
    content.prefix,
    content.cellProblems.length,
  ]);
}
