import type { Cell } from "../records";

export type ColumnType = "date" | "amount" | "number";

export interface ColumnSpec {
  readonly heading: string;
  /** The longest text that the add-in writes here. Reads are sized by it. */
  readonly maxLength: number;
  /** In characters. */
  readonly width: number;
  readonly hidden?: boolean;
  /** Offered in a drop-down. Other values can still be typed: the rules judge them. */
  readonly choices?: readonly string[];
  /** Stored as Excel's own numbers, as far as they are real ones. Without it, cells are text. */
  readonly type?: ColumnType;
  /** A record's field that is neither a date nor an amount. One of Excel's dates there is a mistake. */
  readonly isTextField?: boolean;
  /** Newer than format 1. A table without it reads as empty there, and gets it when written to. */
  readonly isAdded?: boolean;
  /** A column that the user has added. It keeps the format that it has. */
  readonly isUsers?: boolean;
}

/** An Excel table, alone on its sheet when it is made. */
export interface TableSpec {
  readonly name: string;
  readonly sheetName: string;
  readonly columns: readonly ColumnSpec[];
  readonly frozenColumns: number;
  readonly hiddenSheet?: boolean;
  /** The column of stable row ids. */
  readonly idHeading?: string;
  /**
   * The column that lists each row's problems. A cell is marked while that text holds
   * `markOf(severity, heading)` for its column, so marks move with their rows and cost two
   * conditional formats per table however many there are.
   */
  readonly problemsHeading?: string;
}

/** The table with some of the user's own columns after its own. */
export function withUsersColumns(table: TableSpec, headings: readonly string[]): TableSpec {
  const more = headings.map((heading) => ({ heading, maxLength: 255, width: 10, isUsers: true }));
  return { ...table, columns: [...table.columns, ...more] };
}

const MARK_SIGNS = { error: "✖", warning: "⚠" } as const;

export function markOf(severity: keyof typeof MARK_SIGNS, heading: string): string {
  return `${MARK_SIGNS[severity]} ${heading}:`;
}

/** Where a table's first heading stands. Rows and columns count from 0. */
export interface Corner {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

/** Adjacent rows as the sheet has them now, the user's own columns included. */
export interface RowBlock {
  readonly headings: readonly string[];
  /** From 0, within the table's body. */
  readonly firstRow: number;
  readonly rows: readonly (readonly Cell[])[];
  /** The rows in the whole table. */
  readonly rowCount: number;
  readonly corner: Corner;
}

/** A cell just as Excel holds it. */
export interface ExactCell {
  readonly value: Cell;
  readonly formula?: string;
  readonly numberFormat: string;
}

/** What a cell is to hold. A string is never taken for a formula. */
export type CellInput = Cell | ExactCell;

export function valueOfInput(input: CellInput): Cell {
  return typeof input === "object" ? input.value : input;
}

/** New cells for one column. The arrays are parallel, in ascending row order. */
export interface ColumnEdit {
  readonly heading: string;
  readonly rows: readonly number[];
  /** What the id column held in each row when it was read; "" for a row without an id. */
  readonly ids: readonly string[];
  readonly cells: readonly CellInput[];
  /**
   * What each cell held when it was read. If this is set, a cell that has changed since then fails
   * the write.
   */
  readonly formers?: readonly Cell[];
}
