import type { CellInput, TableSpec } from "../core/book/table";
import type { Cell } from "../core/records";
import { TEXT_FORMAT } from "./cell-entries";
import type { ExcelBatch, ExcelConnection } from "./connection";
import { protectedWorkbook } from "./failure";
import type { LiftedFilters } from "./filters";
import type { Outline, SheetFacts } from "./outline";

/*
 * The pane can be closed between any two batches. So a change that takes several keeps a journal on
 * a hidden sheet, and each batch adds its own record. Until the record "decided" is there, the
 * change can be taken back; from then on, it can be finished. The sheet stays in the workbook,
 * because deleting one clears the user's Undo.
 */
export const WORK_SHEET = "udsm~work";
/** The journal is in column A. Rows on their way into a table wait to its right. */
export const FIRST_STAGING_COLUMN = 1;
/**
 * A journal is open while the sheet has this name, which two panes cannot both add. A second name,
 * this one with a random ending, says which pane may go on with it.
 */
const OPEN = "udsm_Change";
const PIECE_LENGTH = 30_000;
/** A character takes up to three bytes, and a quotation mark two. */
const PIECES_PER_READ = 20;

/** Cells of one column as they were before they were written. The arrays run in step. */
export interface Overwritten {
  readonly heading: string;
  readonly rows: readonly number[];
  /** What the id column held in each row. */
  readonly ids: readonly string[];
  readonly before: readonly CellInput[];
  /** Null where it is not known, as for a formula. */
  readonly after: readonly (Cell | null)[];
}

/** Rows that wait on the work sheet, from its first row. */
export interface StagedTable {
  readonly table: TableSpec;
  readonly firstColumn: number;
  readonly rowCount: number;
  /** The places, among the table's columns, of those that hold anything. */
  readonly filledColumns: readonly number[];
}

/** A table that has been built on a sheet of its own, and waits for its name. */
export interface BuiltTable {
  readonly table: TableSpec;
  readonly sheetId: string;
  /** What becomes of a table that has the name now. */
  readonly predecessor: "none" | "delete" | "keep";
}

export interface PlannedDeletion {
  readonly table: TableSpec;
  /** In rising order. */
  readonly rows: readonly number[];
  readonly ids: readonly string[];
  /** Those of `ids` that do not tell one row from all others. */
  readonly sharedIds: readonly string[];
  /** Of the table, before the first of them goes. */
  readonly rowCount: number;
}

/** What remains to be done once a change is decided. Each part is safe to repeat. */
export interface Remainder {
  readonly replacements: readonly StagedTable[];
  readonly built: readonly BuiltTable[];
  readonly deletions: readonly PlannedDeletion[];
}

export type JournalRecord =
  | { readonly type: "begun"; readonly title: string; readonly tables: readonly TableSpec[] }
  | { readonly type: "filters"; readonly filters: LiftedFilters }
  | { readonly type: "cells"; readonly table: string; readonly cells: Overwritten }
  | { readonly type: "growth"; readonly table: string; readonly from: number; readonly to: number }
  | { readonly type: "decided"; readonly remainder: Remainder };

/** Without what a caller's own kind of table adds, such as its layout. */
export function plainSpec(table: TableSpec): TableSpec {
  const { name, sheetName, columns, frozenColumns, hiddenSheet, idHeading } = table;
  return { name, sheetName, columns, frozenColumns, hiddenSheet, idHeading };
}

export function isWorkSheet({ name }: { readonly name: string }): boolean {
  return name === WORK_SHEET;
}

export class Journal {
  private length = 0;

  private readonly name = `${OPEN}_${Math.random().toString(36).slice(2)}`;

  private constructor(private readonly excel: ExcelConnection) {}

  /** The journal that is open in the workbook, if there is one. */
  static find(excel: ExcelConnection, { sheets }: Outline): Journal | undefined {
    return sheets.find(isWorkSheet)?.names.includes(OPEN) ? new Journal(excel) : undefined;
  }

  /** Stops the pane that began the change, in case it is still at work. */
  async takeOver({ sheets }: Outline): Promise<void> {
    const owners = sheets.find(isWorkSheet)?.names.filter((name) => name.startsWith(`${OPEN}_`));
    await this.excel.tell(({ worksheets }) => {
      const { names } = worksheets.getItem(WORK_SHEET);
      names.getItem(OPEN).load("name");
      for (const owner of owners ?? []) names.getItem(owner).delete();
      names.add(this.name, "=1").visible = false;
    });
  }

  static async open(
    excel: ExcelConnection,
    outline: Outline,
    first: JournalRecord,
    signal?: AbortSignal,
  ): Promise<Journal> {
    const sheet = outline.sheets.find(isWorkSheet);
    if (!sheet && outline.isProtected) throw protectedWorkbook();
    if (!sheet) await excel.leaveUndoGroup();
    const journal = new Journal(excel);
    await excel.ask(({ worksheets }) => {
      const work = sheet ? worksheets.getItem(sheet.id) : worksheets.add(WORK_SHEET);
      if (!sheet) work.visibility = "Hidden";
      work.names.add(OPEN, "=1").visible = false;
      work.getRange().clear("All");
      journal.length = 0;
      journal.queueRecords(work, [first]);
      work.names.add(journal.name, "=1").visible = false;
      return () => undefined;
    }, signal);
    return journal;
  }

  /** A batch that stops at once if another pane has taken this change back meanwhile. */
  ask<T>(
    batch: (
      workbook: Excel.Workbook,
      expected: Parameters<ExcelBatch<T>>[1],
      record: (...records: JournalRecord[]) => void,
    ) => () => T,
    signal?: AbortSignal,
  ): Promise<T> {
    const { length } = this;
    return this.excel.ask((workbook, expected) => {
      const sheet = workbook.worksheets.getItem(WORK_SHEET);
      sheet.names.getItem(this.name).load("name");
      this.length = length;
      return batch(workbook, expected, (...records) => this.queueRecords(sheet, records));
    }, signal);
  }

  record(...records: JournalRecord[]): Promise<void> {
    return this.ask((_workbook, _expected, record) => {
      record(...records);
      return () => undefined;
    });
  }

  /** One call, so that the records are all there or not at all. */
  private queueRecords(sheet: Excel.Worksheet, records: readonly JournalRecord[]): void {
    const json = records.map((record) => `${JSON.stringify(record)},`).join("");
    const pieces: string[][] = [];
    for (let at = 0; at < json.length;) {
      // Never between the halves of a surrogate pair. The brackets guard spaces and signs.
      const end =
        at + PIECE_LENGTH + Number(/[\ud800-\udbff]/.test(json[at + PIECE_LENGTH - 1] ?? ""));
      pieces.push([`[${json.slice(at, end)}]`]);
      at = end;
    }
    if (pieces.length === 0) return;
    const cells = sheet.getRangeByIndexes(this.length, 0, pieces.length, 1);
    cells.numberFormat = [[TEXT_FORMAT]];
    cells.values = pieces;
    this.length += pieces.length;
  }

  /** Undefined where someone has typed in it. */
  async read(): Promise<JournalRecord[] | undefined> {
    let json = "";
    for (let row = 0, isAtEnd = false; !isAtEnd; row += PIECES_PER_READ) {
      const pieces = await this.excel.ask(({ worksheets }) => {
        const sheet = worksheets.getItem(WORK_SHEET);
        const cells = sheet.getRangeByIndexes(row, 0, PIECES_PER_READ, 1).load("values");
        return () => cells.values.map(([piece]) => String(piece));
      });
      json += pieces.map((piece) => piece.slice(1, -1)).join("");
      isAtEnd = pieces.includes("");
    }
    try {
      return JSON.parse(`[${json.slice(0, -1)}]`) as JournalRecord[];
    } catch {
      return undefined;
    }
  }

  /** The sheet is emptied, since it has held people's data. */
  async close(): Promise<void> {
    await this.excel.tell(({ worksheets }) => {
      const sheet = worksheets.getItem(WORK_SHEET);
      for (const name of [this.name, OPEN]) sheet.names.getItem(name).delete();
      sheet.getRange().clear("All");
    });
  }
}

/** For a work sheet whose journal is closed, after a batch that failed halfway. */
export async function tidyWorkSheet(
  excel: ExcelConnection,
  { id, isVisible }: SheetFacts,
): Promise<void> {
  await excel.leaveUndoGroup();
  await excel.tell(({ worksheets }) => {
    const sheet = worksheets.getItem(id);
    if (isVisible) sheet.visibility = "Hidden";
    sheet.getRange().clear("All");
  });
}
