import { inDateOrder } from "../../core/history/latest";
import { openFiles, type InputFile } from "../../core/files";
import type { Edition } from "../../core/layouts";
import { Refusal, type Problem } from "../../core/problem";
import type { Cell } from "../../core/records";
import { sampleFiles } from "../../core/samples";
import { Book } from "../../core/book/book";
import {
  importedRows,
  latestOf,
  MAX_RECORDS,
  survey,
  tooManyRecords,
  type Surveyed,
} from "../../core/book/intake";
import { fundClaimRows, fundClaimsTable, icdRows } from "../../core/book/list-tables";
import { RECORD_KINDS, recordTables, type RecordKind } from "../../core/book/record-tables";
import { rowCells, sourceFileOf } from "../../core/book/row";
import type { ImportedFile } from "../../core/book/settings";
import {
  findClaimListColumns,
  readClaimList,
  readGrids,
  readIcdLists,
  type ClaimListColumns,
  type Grid,
  type IcdList,
} from "../../core/lists";
import type { Estate } from "./estate";

export interface FoundFile {
  readonly entry: ImportedFile;
  readonly edition: Edition | undefined;
}

/** A sheet that may be a claim list, with its columns where they are plain to see. */
export type ClaimListSheet = ReturnType<typeof findClaimListColumns> & { readonly name: string };

export interface RowsToDelete {
  readonly kind: RecordKind;
  readonly rows: number[];
  readonly ids: string[];
}

/** Reads the files that the user picks, and feeds their rows to the workbook. */
export class Importer {
  private surveyed: Surveyed[] = [];
  private grids: Grid[] = [];

  constructor(private readonly estate: Estate) {}

  sampleEstate(): File[] {
    const estate = sampleFiles().filter(({ kind }) => kind === "a" || kind === "cms");
    return estate.map(({ name, bytes }) => new File([new Uint8Array(bytes)], name));
  }

  /** Which job takes each file. Whatever is in doubt goes to the import, which says what it is. */
  jobsFor(files: readonly File[]): ("import" | "response" | "claimList")[] {
    return files.map((file) => {
      try {
        const opened = openFiles(this.estate.surroundings.sourceOf(file));
        return opened.every(({ kind }) => kind === "response") ? "response" : "import";
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        return /\.[ct]sv$/i.test(file.name) ? "claimList" : "import";
      }
    });
  }

  /** Reads every file through, so that a bad one is refused before anything is written. */
  async survey(files: readonly File[]): Promise<FoundFile[]> {
    const opened = files.flatMap((file) => openFiles(this.estate.surroundings.sourceOf(file)));
    this.surveyed = [];
    for (const file of inDateOrder(opened)) {
      this.surveyed.push(await this.estate.pace(survey(file, importableKind(file))));
    }
    return this.surveyed.map(({ entry, file }) => ({ entry, edition: file.edition }));
  }

  /**
   * Feeds the rows of the surveyed files that have a name in `names`, under that name. Gives the
   * row counts, which are upper bounds when `latestOnly` is set.
   */
  async feed(
    names: readonly (string | undefined)[],
    {
      edition,
      latestOnly,
      replacing,
    }: { edition: Edition; latestOnly: boolean; replacing: readonly string[] },
  ): Promise<{ counts: Record<RecordKind, number>; superseded: number }> {
    const { estate } = this;
    const files = this.surveyed.flatMap((found, i) => {
      const name = names[i];
      return name === undefined ? [] : { ...found, entry: { ...found.entry, name } };
    });
    const book = edition === estate.book.edition ? estate.book : withEdition(estate.book, edition);
    const survivors = latestOnly ? await estate.pace(latestOf(files, edition)) : undefined;
    const counts = { a: 0, detail: 0, auxiliary: 0 };
    for (const kind of RECORD_KINDS) {
      const kept = book[kind]
        .records()
        .filter((row) => !replacing.includes(sourceFileOf(row))).length;
      for (const file of files) {
        counts[kind] += file.counts[kind];
        if (kept + counts[kind] > MAX_RECORDS) throw tooManyRecords(file.entry.name);
      }
      estate.feed(book[kind].table.name, importedRows(book, kind, files, survivors));
    }
    return { counts, superseded: survivors?.filter((survives) => !survives).length ?? 0 };
  }

  /** Feeds the same details, byte for byte, in the columns of another edition. */
  feedInEdition(edition: Edition): void {
    const { detail } = this.estate.book;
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
    this.estate.feed(table.name, cells());
  }

  /** The rows that came from these files, or only those of them with an id below `before`'s. */
  rowsFrom(names: readonly string[], before?: Record<RecordKind, number>): RowsToDelete[] {
    return this.estate.book.sheets.map(({ table: { kind }, rows }) => {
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

  nextIds(): Record<RecordKind, number> {
    const { a, detail, auxiliary } = this.estate.book;
    return { a: a.nextId, detail: detail.nextId, auxiliary: auxiliary.nextId };
  }

  async openClaimList(
    list: File | { name: string; rows: readonly (readonly Cell[])[] },
  ): Promise<ClaimListSheet[]> {
    this.grids = "rows" in list ? [list] : await readGrids(this.estate.surroundings.sourceOf(list));
    return this.grids.map((grid) => ({ name: grid.name, ...findClaimListColumns(grid) }));
  }

  feedClaimList(sheet: number, columns: ClaimListColumns): { claims: number; problems: Problem[] } {
    const grid = this.grids[sheet] ?? { name: "", rows: [] };
    const { claims, problems } = readClaimList(grid, columns);
    this.estate.feed(fundClaimsTable.name, fundClaimRows(claims));
    return { claims: claims.length, problems };
  }

  /** A list takes the place of an earlier one of its version and kind. Gives the table's rows. */
  async icdRowsWith(files: readonly File[]): Promise<string[][]> {
    const loaded: IcdList[] = [];
    for (const file of files)
      loaded.push(...(await readIcdLists(this.estate.surroundings.sourceOf(file))));
    const kept = this.estate.circumstances.icdLists.filter(
      (old) => !loaded.some(({ version, kind }) => version === old.version && kind === old.kind),
    );
    return icdRows([...kept, ...loaded]);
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
