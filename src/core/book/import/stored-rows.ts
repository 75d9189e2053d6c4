import type { Book } from "../book";
import { sourceFileOf, sourceLineOf, type Row } from "../row";
import { addTo } from "../../groups";
import type { CmsRecord } from "../../records";
import type { Steps } from "../../steps";
import { countsOf, storeRecords, type ItemToStore, type NewFile } from "../store/store";
import { type ImportedFile, type StoredFile } from "../store/stored-files";

/**
 * A workbook of format 1 kept no copy of the files that it imported. Their rows are then the only
 * known version, and are stored in the files' place before anything is merged into them.
 */
export function* storeEarlierImports(
  book: Book,
  imports: readonly ImportedFile[],
  known: readonly StoredFile[],
): Steps<NewFile[]> {
  const stored: NewFile[] = [];
  const unstored = imports.filter((file) => file.kind !== "a" && !known.includes(file));
  if (unstored.length === 0) return stored;
  const byFile = new Map<string, Row[]>();
  for (const row of book.detail.records()) addTo(byFile, sourceFileOf(row), row);
  for (const entry of unstored) {
    const items = itemsOf(book, entry, byFile.get(entry.name) ?? []);
    const origin = isAsImported(entry, items) ? "imported" : "rows";
    const { edition } = book;
    stored.push(yield* storeRecords({ ...entry, origin, edition, isOfFormat1: true }, items));
  }
  return stored;
}

/** The rows as the file's records. Of rows with the same Source, only the first is the file's. */
function itemsOf(book: Book, { kind }: ImportedFile, rows: readonly Row[]): ItemToStore[] {
  const asRead = (record: CmsRecord, row: Row): CmsRecord => ({
    ...record,
    line: sourceLineOf(row),
    prefix: kind === "m" ? record.prefix : undefined,
  });
  const byLine = new Map<number, ItemToStore>();
  for (const row of rows) {
    if (byLine.has(sourceLineOf(row))) continue;
    const { detail, auxiliaries } = book.reportOf(row);
    byLine.set(sourceLineOf(row), {
      detail: asRead(detail, row),
      auxiliaries: book.auxiliariesOf(row).map((own, i) => asRead(auxiliaries[i]!, own)),
    });
  }
  return [...byLine.values()].sort((a, b) => a.detail.line - b.detail.line);
}

/** Rows that still give the file's checksum have not been edited. */
function isAsImported({ checksum }: ImportedFile, items: readonly ItemToStore[]): boolean {
  return countsOf(items).checksum === checksum;
}
