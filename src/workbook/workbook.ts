import type { ColumnEdit, RowBlock, TableSpec } from "../core/book/table";

export interface Work {
  /** Checked between batches. A cancelled write is taken back before the promise rejects. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (rowsDone: number) => void;
}

/** Rows of text in the order of the table's `columns`, block after block. */
export type RowSource = AsyncIterable<readonly (readonly string[])[]>;

export interface TableLoad {
  readonly table: TableSpec;
  /** Either makes the table if there is none. */
  readonly mode: "replace" | "append";
  readonly rows: RowSource;
}

export interface TableEdit {
  readonly table: TableSpec;
  readonly columns: readonly ColumnEdit[];
}

export interface RowSpan {
  readonly firstRow: number;
  readonly count: number;
}

export type TableEvent =
  /** Cells were typed, pasted or cleared. */
  | { readonly type: "edited"; readonly table: string; readonly address: string }
  /** Rows or columns were sorted, inserted or deleted: known row numbers no longer hold. */
  | { readonly type: "rearranged"; readonly table: string }
  | { readonly type: "selected"; readonly table: string; readonly address: string };

export interface Selection {
  readonly table: string;
  /** Of the active cell. */
  readonly heading: string;
  /** Of the active cell; undefined in the header. */
  readonly row: number | undefined;
  readonly id: string;
}

/**
 * All that the pane asks of Excel. Tables and columns are found by name, and every cell is written
 * as text. A method that fails rejects with a `WorkbookFailure`, whose message is for the user.
 */
export interface Workbook {
  /** The row counts of the workbook's tables, by name. */
  tables(): Promise<Map<string, number>>;

  /** Writes all of the loads or, when cancelled or failed, leaves the workbook as it was. */
  load(loads: readonly TableLoad[], work?: Work): Promise<void>;

  /** Every row, filtered out or not, afresh. With `headings`, only those columns. */
  read(table: TableSpec, work?: Work, headings?: readonly string[]): AsyncIterable<RowBlock>;

  /**
   * The rows that an "edited" event's address touches: one sync for an ordinary edit. A block
   * without rows still tells the headings and the row count.
   */
  readEdited(table: TableSpec, address: string): AsyncIterable<RowBlock>;

  /**
   * Changes users' cells: all of them, or none. Fails with the reason "moved" where a row no
   * longer holds its id.
   */
  write(edits: readonly TableEdit[], work?: Work): Promise<void>;

  /**
   * Writes the add-in's own notes (the problems column) straight after a read, in one sync when
   * they are few. Resolves to false where a row had moved, so that the caller checks again.
   */
  annotate(edits: readonly TableEdit[], work?: Work): Promise<boolean>;

  /** Removes rows, all or none, checked against their ids as `write` does. */
  deleteRows(table: TableSpec, rows: readonly number[], ids: readonly string[]): Promise<void>;

  /** Calls `listener` for changes by people, not for the add-in's own. Replaces an earlier watch. */
  watch(tables: readonly TableSpec[], listener: (event: TableEvent) => void): Promise<void>;

  /** Undefined where the active cell is in none of `tables`. */
  selection(tables: readonly TableSpec[]): Promise<Selection | undefined>;

  /** The table's rows that a filter has not hidden: all of them, or those in the selection. */
  visibleRows(table: TableSpec, within: "table" | "selection"): Promise<RowSpan[]>;

  /** Activates the sheet, unhides the column and selects the cell; without a row, its header. */
  select(table: TableSpec, heading: string, row?: number): Promise<void>;

  setColumnsHidden(table: TableSpec, headings: readonly string[], hidden: boolean): Promise<void>;

  /** Whether a number in a date cell counts from 1904. */
  uses1904Dates(): Promise<boolean>;

  /** The visible sheets that hold none of `tables`: the user's own. */
  otherSheets(tables: readonly TableSpec[]): Promise<string[]>;

  /** The used range of one of the user's sheets, from A1. */
  readSheet(name: string): Promise<RowBlock["rows"]>;

  /** Calls `listener` with true while a batch waits for the user to finish typing in a cell. */
  onWaitingForCell(listener: (waiting: boolean) => void): void;
}
