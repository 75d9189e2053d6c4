import type { Cell } from "../../records";
import { isBlank } from "../grid";
import type { SheetRow } from "./sheet-rows";
import type { SavedSheet, SavedWorkbook, SheetTable } from "./workbook";
import { damaged } from "./xml";

/** A row of an Excel table. Columns count from the table's first. */
export interface TableRow {
  /** The row's number as Excel shows it, from 1. */
  readonly line: number;
  /** Up to the last value. An empty cell is "", and a date is its number. */
  readonly cells: readonly Cell[];
  /** The columns whose number is formatted as a date. */
  readonly dateColumns: readonly number[];
  /** The columns whose formula was saved without its result. Their cells are "". */
  readonly uncalculatedColumns: readonly number[];
}

export interface SavedTable {
  readonly sheet: string;
  /** Of the first heading, from 0. */
  readonly corner: { readonly row: number; readonly column: number };
  readonly headings: readonly string[];
  /** Without the header and a totals row. */
  readonly rowCount: number;
  /**
   * Streams all `rowCount` rows, empty ones too, afresh at each call. After them, `onRowBelow` gets
   * each row with values straight under the table, down to the first empty one. Damage throws a
   * Refusal, which may come as late as the end.
   */
  rows(onRowBelow?: (row: TableRow) => void): Iterable<TableRow>;
}

const NONE: readonly never[] = [];

function within({ firstColumn, lastColumn }: SheetTable, row: SheetRow): TableRow {
  const inTable = (columns: readonly number[]): number[] =>
    columns.filter((at) => at >= firstColumn && at <= lastColumn).map((at) => at - firstColumn);
  const { index, cells, formats, uncalculated } = row;
  const isWithin = firstColumn === 0 && cells.length <= lastColumn + 1;
  return {
    line: index + 1,
    cells: isWithin ? cells : cells.slice(firstColumn, lastColumn + 1),
    dateColumns: formats
      ? inTable([...formats.keys()].filter((column) => formats.get(column)?.isDate))
      : NONE,
    uncalculatedColumns: uncalculated ? inTable(uncalculated) : NONE,
  };
}

function headingsOf(sheet: SavedSheet, table: SheetTable): readonly string[] {
  if (table.hiddenHeadings) return table.hiddenHeadings;
  for (const row of sheet.rows()) {
    if (row.index === table.firstRow) return within(table, row).cells.map(String);
    if (row.index > table.firstRow) break;
  }
  return [];
}

function* rowsOf(
  file: string,
  sheet: SavedSheet,
  table: SheetTable,
  onRowBelow?: (row: TableRow) => void,
): Generator<TableRow> {
  let next = table.firstRow + 1;
  function* emptyRowsBefore(index: number): Generator<TableRow> {
    while (next < Math.min(index, table.lastRow + 1)) {
      yield { line: ++next, cells: NONE, dateColumns: NONE, uncalculatedColumns: NONE };
    }
  }
  let previous = -1;
  let below = table.lastRow + table.totalsRows + 1;
  for (const row of sheet.rows()) {
    if (row.index <= previous) throw damaged(file);
    previous = row.index;
    if (row.index < next) continue;
    if (row.index > next) yield* emptyRowsBefore(row.index);
    if (row.index <= table.lastRow) {
      next++;
      yield within(table, row);
    } else if (row.index === below) {
      const found = within(table, row);
      if (found.cells.every(isBlank)) continue;
      below++;
      onRowBelow?.(found);
    }
  }
  yield* emptyRowsBefore(Infinity);
}

/** The table with this name, in any letter case, on whichever sheet it is. */
export function findTable(workbook: SavedWorkbook, name: string): SavedTable | undefined {
  for (const sheet of workbook.sheets) {
    const table = sheet.tables.find((table) => table.name.toLowerCase() === name.toLowerCase());
    if (!table) continue;
    return {
      sheet: sheet.name,
      corner: { row: table.firstRow, column: table.firstColumn },
      headings: headingsOf(sheet, table),
      rowCount: table.lastRow - table.firstRow,
      rows: (onRowBelow) => rowsOf(workbook.name, sheet, table, onRowBelow),
    };
  }
  return undefined;
}
