import type { ColumnEdit, RowBlock, TableSpec } from "../core/book/table";
import type { Cell } from "../core/records";

export interface Work {
  /** Checked between batches. A canceled write is taken back before the promise rejects. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (rowsDone: number) => void;
}

/** Rows in the order of the table's `columns`, block after block. */
export type RowSource = AsyncIterable<readonly (readonly Cell[])[]>;

export interface TableLoad {
  readonly table: TableSpec;
  /** Either makes the table if there is none. "replace" writes in place where the columns allow. */
  readonly mode: "replace" | "append";
  readonly rows: RowSource;
}

export interface TableEdit {
  readonly table: TableSpec;
  readonly columns: readonly ColumnEdit[];
}

export interface TableDeletion {
  readonly table: TableSpec;
  readonly rows: readonly number[];
  /** In step with `rows`, as in a `ColumnEdit`. */
  readonly ids: readonly string[];
  /** Asks for `Committed.removed`, which costs a read of the rows. */
  readonly returnsRows?: boolean;
}

/** Row numbers are those from before the change. A table that is replaced has no other part in it. */
export interface WorkbookChange {
  /** What the user knows it as, in case a later opening has to speak of it. */
  readonly title?: string;
  readonly edits?: readonly TableEdit[];
  readonly loads?: readonly TableLoad[];
  readonly deletions?: readonly TableDeletion[];
}

/** Appending these rows to this table brings them back, the user's own columns included. */
export interface RemovedRows {
  readonly table: TableSpec;
  readonly rows: Cell[][];
}

export interface Committed {
  /** The edits again, less the empty ones, with what each cell held: value, formula and format. */
  readonly undo: TableEdit[];
  readonly removed: RemovedRows[];
}

/** What became of a change that had been interrupted. */
export interface Recovery {
  readonly outcome: "finished" | "takenBack" | "incomplete" | "readOnly";
  readonly title: string;
  /** For the user. */
  readonly message: string;
}

export interface RowSpan {
  readonly firstRow: number;
  readonly count: number;
}

export interface ReadingFacts {
  /** Of all of the workbook's tables, by name. */
  readonly rowCounts: Map<string, number>;
  readonly uses1904Dates: boolean;
}

export interface SheetMarks {
  /** Addresses such as "A2:A4". Excel before ExcelApi 1.13 does not tell them. */
  readonly merges: string[];
  /** The cells that are struck through, counted from 0 at A1. */
  readonly struck: [row: number, column: number][];
}

export type TableEvent =
  /** Cells were typed, pasted or cleared. */
  | { readonly type: "edited"; readonly table: string; readonly address: string }
  /** Rows or columns were sorted, inserted or deleted: known row numbers no longer hold. */
  | { readonly type: "rearranged"; readonly table: string }
  /** Also when a sheet is activated. `table` is "" on a sheet that is not watched. */
  | { readonly type: "selected"; readonly table: string; readonly address: string };

export interface ActiveCell {
  readonly table: string;
  /** Of the active cell. */
  readonly heading: string;
  /** Of the active cell; undefined in the header. */
  readonly row: number | undefined;
  readonly id: string;
}

/**
 * All that the pane asks of Excel. Tables and columns are found by name, and text stays
 * text. A method that fails rejects with a `WorkbookFailure`, whose message is for the user.
 */
export interface Workbook {
  /** Finishes or takes back a change that was interrupted. For the pane's opening. */
  recover(): Promise<Recovery | undefined>;

  /** It costs a sync only where the workbook was read-only when last seen. */
  isReadOnly(): Promise<boolean>;

  /**
   * Makes all of the change or, when canceled or failed, none of it. The pane may be closed at any
   * moment. Fails with the reason "moved" where a row no longer holds its id.
   */
  commit(change: WorkbookChange, work?: Work): Promise<Committed>;

  /** Whether the add-in's writes are steps of Excel's Undo. Where not, they clear it. */
  keepsUndo(): boolean;

  /** Makes what `task` writes one step of Excel's Undo, where Excel can. */
  asOneUndoStep<T>(task: () => Promise<T>): Promise<T>;

  tableNames(): Promise<Set<string>>;

  /** The row counts of the workbook's tables, by name. It takes one sync more than `tableNames`. */
  tables(): Promise<Map<string, number>>;

  /** All that reading `tables` needs to know first, in one sync. Goes by the last `tableNames`. */
  prepareToRead(tables: readonly TableSpec[]): Promise<ReadingFacts>;

  /** A commit of loads alone. */
  load(loads: readonly TableLoad[], work?: Work): Promise<void>;

  /** Every row, filtered out or not, afresh. With `headings`, only those columns. */
  read(table: TableSpec, work?: Work, headings?: readonly string[]): AsyncIterable<RowBlock>;

  /**
   * The rows that an "edited" event's address touches: one sync for an ordinary edit. A block
   * without rows still tells the headings and the row count.
   */
  readEdited(table: TableSpec, address: string): AsyncIterable<RowBlock>;

  /**
   * Writes the add-in's own notes (the problems column) straight after a read, in one sync when
   * they are few. Resolves to false where a row had moved or a cell changed, so that the caller checks again.
   */
  annotate(edits: readonly TableEdit[], work?: Work): Promise<boolean>;

  /** Calls `listener` for changes by people, not for the add-in's own. Replaces an earlier watch. */
  watch(tables: readonly TableSpec[], listener: (event: TableEvent) => void): Promise<void>;

  /** Undefined where the active cell is in none of `tables`. */
  selection(tables: readonly TableSpec[]): Promise<ActiveCell | undefined>;

  /** The table's rows that a filter has not hidden: all of them, or those in the selection. */
  visibleRows(table: TableSpec, within: "table" | "selection"): Promise<RowSpan[]>;

  /** Activates the sheet, unhides the column and selects the cell; without a row, its header. */
  select(table: TableSpec, heading: string, row?: number): Promise<{ isRowHidden: boolean }>;

  /** Shows one row that a filter, or the user, has hidden. */
  showRow(table: TableSpec, row: number): Promise<void>;

  /** Turns the tables' filters off. A filter keeps the values that it was set to, such as names. */
  clearFilters(tableNames: readonly string[]): Promise<void>;

  setColumnsHidden(table: TableSpec, headings: readonly string[], hidden: boolean): Promise<void>;

  /** Whether any of the tables had its dates and amounts as text (format 1) when last read. */
  hasUntypedTables(tables: readonly TableSpec[]): boolean;

  /** Makes those dates and amounts Excel's own. What they say stays the same. */
  convertToTyped(tables: readonly TableSpec[], usualForm: UsualForm, work?: Work): Promise<void>;

  /** Whether a number in a date cell counts from 1904. */
  uses1904Dates(): Promise<boolean>;

  /** The visible sheets that hold none of `tables`: the user's own. */
  otherSheets(tables: readonly TableSpec[]): Promise<string[]>;

  /** The used range of one of the user's sheets, from A1. */
  readSheet(name: string): Promise<RowBlock["rows"]>;

  /** The number formats of the same cells. */
  readSheetFormats(name: string): Promise<string[][]>;

  /** Which of the same cells are merged or struck through. */
  readSheetMarks(name: string): Promise<SheetMarks>;

  /** Calls `listener` with a sentence about something that went wrong without stopping the work. */
  onNotice(listener: (text: string) => void): void;

  /** Calls `listener` with true while a batch waits for the user to click back into this workbook. */
  onWaitingForFocus(listener: (waiting: boolean) => void): void;

  /** Calls `listener` with true while a batch waits for the user to finish typing in a cell. */
  onWaitingForCell(listener: (waiting: boolean) => void): void;
}

/** A cell as udsm would have written it, such as "1000.00" for a typed "$1,000". */
export type UsualForm = (table: TableSpec, id: string, heading: string, cell: Cell) => Cell;
