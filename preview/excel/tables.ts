import { columnsOf, endColumn, endRow, holds, intersection, rowsOf } from "./areas";
import * as cells from "./cells";
import { ExcelError, invalidArgument } from "./errors";
import { compare } from "./formula-functions";
import { columnAt, firstFreeName, isSameName, newId } from "./model";
import type { Book, Sheet, Table } from "./model";
import type { Area } from "./stand-in";
import type { Settings } from "./typing";

export function allTables(book: Book): { sheet: Sheet; table: Table }[] {
  return book.sheets.flatMap((sheet) => sheet.tables.map((table) => ({ sheet, table })));
}

function isTableName(book: Book, name: string, except?: Table): boolean {
  return allTables(book).some(({ table }) => table !== except && isSameName(table.name, name));
}

export function bodyOf({ area, hasTotals }: Table): Area {
  return { ...area, row: area.row + 1, rowCount: area.rowCount - (hasTotals ? 2 : 1) };
}

export function addTable(book: Book, sheet: Sheet, area: Area): Table {
  if (sheet.tables.some((table) => intersection(table.area, area))) {
    throw new ExcelError("InvalidOperation", "A table can't overlap another table.");
  }
  const table = {
    id: newId(),
    name: firstFreeName("Table", (name) => isTableName(book, name)),
    area: { ...area, rowCount: Math.max(area.rowCount, 2) },
    hasTotals: false,
  };
  sheet.tables.push(table);
  nameColumns(sheet, table);
  return table;
}

export function renameTable(book: Book, table: Table, name: string): void {
  if (!/^[\p{L}_\\][\p{L}\d_.]{0,254}$/u.test(name) || /^([A-Z]{1,3}\d+|R|C)$/i.test(name)) {
    throw invalidArgument("That is not a valid name for a table.");
  }
  if (isTableName(book, name, table)) {
    throw new ExcelError("ItemAlreadyExists", "A table with that name already exists.");
  }
  table.name = name;
}

export function headingsOf(sheet: Sheet, { area }: Table): string[] {
  return columnsOf(area).map((column) => String(cells.formulaAt(sheet, area.row, column)));
}

/** Headings are text, never blank, and unique whatever their case. */
export function nameColumns(sheet: Sheet, table: Table): void {
  const typed = headingsOf(sheet, table);
  const given = new Set<string>();
  const isTaken = (name: string): boolean => typed.some((other) => isSameName(other, name));
  typed.forEach((text, offset) => {
    let name = text || firstFreeName("Column", isTaken);
    if (given.has(name.toLowerCase())) name = firstFreeName(name, isTaken, 2);
    typed[offset] = name;
    given.add(name.toLowerCase());
    cells.setContent(columnAt(sheet, table.area.column + offset), table.area.row, name);
  });
}

/** A table takes in what is entered just below it or just to its right. */
export function adaptTablesTo(sheet: Sheet, edited: Area): void {
  const isEntry = cells.contentAt(sheet, edited.row, edited.column) !== undefined;
  for (const table of sheet.tables) {
    const { area } = table;
    const grown = { ...area };
    const rowBelow = { ...area, row: endRow(area), rowCount: 1 };
    const columnBeside = { ...area, column: endColumn(area), columnCount: 1 };
    const reachesBelow = intersection(rowBelow, edited) !== undefined && !table.hasTotals;
    if (isEntry && reachesBelow) grown.rowCount = endRow(edited) - area.row;
    if (isEntry && intersection(columnBeside, edited)) {
      grown.columnCount = endColumn(edited) - area.column;
    }
    if (!sheet.tables.some((other) => other !== table && intersection(other.area, grown))) {
      table.area = grown;
    }
    const touchesHeader = intersection({ ...area, rowCount: 1 }, edited) !== undefined;
    if (touchesHeader || table.area.columnCount > area.columnCount) nameColumns(sheet, table);
  }
}

export function tableAt(sheet: Sheet, { row, column }: Area): Table {
  const table = sheet.tables.find(({ area }) => holds(area, row, column));
  if (!table) throw invalidArgument("That cell is not in a table.");
  return table;
}

export function filteredColumns(sheet: Sheet, table: Table): number[] {
  return columnsOf(table.area).filter((column) => sheet.columns[column]?.filter);
}

/** Rows are hidden when a filter is set, not when their cells change later. */
export function applyFilters(sheet: Sheet, table: Table, settings: Settings): void {
  const filters = filteredColumns(sheet, table).map((column) => ({
    column,
    texts: new Set(columnAt(sheet, column).filter?.map((text) => text.toLowerCase())),
  }));
  for (const row of rowsOf(bodyOf(table))) {
    const isShown = filters.every(({ column, texts }) =>
      texts.has(cells.textAt(sheet, row, column, settings).toLowerCase()),
    );
    sheet.filteredRows[row] = isShown ? undefined : true;
  }
}

export function clearFilters(sheet: Sheet, table: Table, settings: Settings): void {
  for (const column of filteredColumns(sheet, table)) delete columnAt(sheet, column).filter;
  applyFilters(sheet, table, settings);
}

/** Rows that a filter hides stay where they are, and empty cells go last either way. */
export function sortTable(
  sheet: Sheet,
  table: Table,
  by: { column: number; descending: boolean },
  settings: Settings,
): void {
  const rows = rowsOf(bodyOf(table)).filter((row) => !sheet.filteredRows[row]);
  const sorted = rows
    .map((row) => ({ row, key: cells.toValue(cells.resultAt(sheet, row, by.column, settings)) }))
    .sort(
      (a, b) =>
        Number(a.key === "") - Number(b.key === "") ||
        compare(a.key, b.key) * (by.descending ? -1 : 1),
    );
  for (const index of columnsOf(table.area)) {
    const column = columnAt(sheet, index);
    if (column.cells.length <= table.area.row + 1 && column.formats.length === 0) continue;
    const [contents, formats] = [column.cells.slice(), column.formats.slice()];
    sorted.forEach(({ row: from }, place) => {
      const to = rows[place] as number;
      cells.setContent(column, to, cells.copiedDown(contents[from] ?? undefined, to - from));
      cells.setCellFormat(column, to, formats[from] ?? column.format);
    });
  }
}
