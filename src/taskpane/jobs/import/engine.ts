import { createLatestState, inDateOrder } from "../../../core/history/latest";
import { openFiles, type InputFile } from "../../../core/files";
import type { Edition } from "../../../core/layouts";
import { Refusal } from "../../../core/problem";
import { sampleFiles } from "../../../core/samples";
import { Book } from "../../../core/book/book";
import {
  headerOver,
  importedRows,
  latestOf,
  MAX_RECORDS,
  survey,
  tooManyRecords,
  type Surveyed,
} from "../../../core/book/intake";
import { RECORD_KINDS, recordTables, type RecordKind } from "../../../core/book/record-tables";
import { rowCells, sourceFileOf, type Row } from "../../../core/book/row";
import type { ImportedFile } from "../../../core/book/settings/index";
import type { Sheet } from "../../../core/book/sheet";
import type { RowFeed } from "../../sync/feeds";
import type { Handle } from "../../sync/handles";
import type { WorkbookCopy } from "../../sync/workbook-copy";

export interface FoundFile {
  readonly entry: ImportedFile;
  readonly edition: Edition | undefined;
}

export interface RowsToDelete {
  readonly kind: RecordKind;
  readonly rows: number[];
  readonly ids: string[];
}

/** Reads the files that the user picks, and feeds their rows to the workbook. */
export class ImportEngine {
  constructor(private readonly copy: WorkbookCopy) {}

  sampleEstate(): File[] {
    const estate = sampleFiles().filter(({ kind }) => kind === "a" || kind === "cms");
    return estate.map(({ name, bytes }) => new File([new Uint8Array(bytes)], name));
  }

  /** Which job takes each file. Whatever is in doubt goes to the import, which says what it is. */
  jobsFor(files: readonly File[]): ("import" | "response" | "claimList")[] {
    return files.map((file) => {
      try {
        const opened = openFiles(this.copy.surroundings.sourceOf(file));
        return opened.every(({ kind }) => kind === "response") ? "response" : "import";
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        return /\.[ct]sv$/i.test(file.name) ? "claimList" : "import";
      }
    });
  }

  /** Reads every file through, so that a bad one is refused before anything is written. */
  async survey(files: readonly File[]): Promise<{ found: FoundFile[]; read: Handle<Surveyed[]> }> {
    const opened = files.flatMap((file) => openFiles(this.copy.surroundings.sourceOf(file)));
    const read: Surveyed[] = [];
    for (const file of inDateOrder(opened)) {
      read.push(await this.copy.pacer.run(survey(file, importableKind(file))));
    }
    const found = read.map(({ entry, file }) => ({ entry, edition: file.edition }));
    return { found, read: this.copy.handles.hold(read) };
  }

  /**
   * Feeds the rows of the surveyed files that have a name in `names`, under that name. Gives the
   * row counts, which are upper bounds when `latestOnly` is set.
   */
  async feed(
    read: Handle<Surveyed[]>,
    names: readonly (string | undefined)[],
    {
      edition,
      latestOnly,
      replacing,
    }: { edition: Edition; latestOnly: boolean; replacing: readonly string[] },
  ): Promise<{
    counts: Record<RecordKind, number>;
    superseded: number;
    feeds: Record<RecordKind, RowFeed>;
  }> {
    const { copy } = this;
    const files = copy.handles.get(read).flatMap((found, i) => {
      const name = names[i];
      return name === undefined ? [] : { ...found, entry: { ...found.entry, name } };
    });
    const book = edition === copy.book.edition ? copy.book : withEdition(copy.book, edition);
    const survivors = latestOnly ? await copy.pacer.run(latestOf(files, edition)) : undefined;
    const counts = { a: 0, detail: 0, auxiliary: 0 };
    for (const kind of RECORD_KINDS) {
      const kept = book[kind]
        .records()
        .filter((row) => !replacing.includes(sourceFileOf(row))).length;
      for (const file of files) {
        counts[kind] += file.counts[kind];
        if (kept + counts[kind] > MAX_RECORDS) throw tooManyRecords(file.entry.name);
      }
    }
    const feed = (kind: RecordKind): RowFeed =>
      copy.handles.feed(importedRows(book, kind, files, survivors));
    const feeds = { a: feed("a"), detail: feed("detail"), auxiliary: feed("auxiliary") };
    return { counts, feeds, superseded: survivors?.filter((survives) => !survives).length ?? 0 };
  }

  /** Feeds the same details, byte for byte, in the columns of another edition. */
  feedInEdition(edition: Edition): RowFeed {
    const { detail } = this.copy.book;
    const rows = detail.records();
    const unfit = rows.find(({ content }) => content.unfit);
    if (unfit) {
      throw new Refusal(
        `Row ${detail.rowNumber(unfit)} has a value that does not fit its field (M01). Correct it first.`,
      );
    }
    const table = recordTables(edition).detail;
    function* cells(): Generator<string[]> {
      for (const { content } of rows) yield rowCells(table, content, content.notes);
    }
    return this.copy.handles.feed(cells());
  }

  /** The rows that came from these files, or only those of them with an id below `before`'s. */
  rowsFrom(names: readonly string[], before?: Record<RecordKind, number>): RowsToDelete[] {
    return this.copy.book.sheets.map(({ table: { kind }, rows }) => {
      const own = rows.filter(
        (row) => names.includes(sourceFileOf(row)) && (!before || row.id < before[kind]),
      );
      return {
        kind,
        rows: own.map(({ index }) => index),
        ids: own.map(({ content }) => content.notes.id),
      };
    });
  }

  /** The reports that a later update or delete has replaced, with their auxiliaries. */
  superseded(): RowsToDelete[] {
    const { book, circumstances } = this.copy;
    const state = createLatestState();
    const rows = book.detail.records();
    for (const row of rows)
      state.add(book.reportOf(row), headerOver(circumstances.settings, row)?.date);
    const survivors = state.survivors();
    const details = rows.filter((_, i) => !survivors[i]);
    const toDelete = ({ table }: Sheet, list: Row[]): RowsToDelete => {
      const sorted = list.toSorted((a, b) => a.index - b.index);
      return {
        kind: table.kind,
        rows: sorted.map(({ index }) => index),
        ids: sorted.map(({ content }) => content.notes.id),
      };
    };
    return [
      toDelete(book.detail, details),
      toDelete(
        book.auxiliary,
        details.flatMap((row) => book.auxiliariesOf(row)),
      ),
    ];
  }

  nextIds(): Record<RecordKind, number> {
    const { a, detail, auxiliary } = this.copy.book;
    return { a: a.nextId, detail: detail.nextId, auxiliary: auxiliary.nextId };
  }
}

function importableKind({ kind, name }: InputFile): ImportedFile["kind"] {
  if (kind !== "response") return kind;
  throw new Refusal(
    `${name} is CMS's response file. Unpack it and import it alone, once its reports are here.`,
  );
}

/** Only for a book without reports, whose edition is still open. */
function withEdition(old: Book, edition: Edition): Book {
  const book = new Book(edition, old.options);
  for (const sheet of book.sheets) sheet.numberNewcomers(old[sheet.table.kind].nextId - 1);
  book.a.rows = old.a.rows;
  return book;
}
