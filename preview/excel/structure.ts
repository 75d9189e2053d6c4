import { endColumn, endRow, intersection, MAX_COLUMNS, MAX_ROWS } from "./areas";
import { rewriteFormulas } from "./cells";
import { cannotShift } from "./errors";
import { newColumn, type Sheet, type Sparse, type Table } from "./model";
import { rewriteReferences } from "./references";
import type { Area, Axis } from "./stand-in";
import { filteredColumns, nameColumns } from "./tables";

/** How an insertion, a deletion or a move changes a line of rows or columns. */
export interface Shift {
  /** `like` makes an inserted item from the one before it. */
  reorder<T>(items: Sparse<T>, like?: (before: T) => T): Sparse<T>;
  /** Where the stretch from `start` to before `end` comes to lie: it is empty if deleted. */
  stretch(start: number, end: number): [number, number];
}

export function insertion(index: number, count: number): Shift {
  return {
    reorder<T>(items: Sparse<T>, like?: (before: T) => T): Sparse<T> {
      const before = items[index - 1];
      if (items.length <= index && !(before && like)) return items;
      const added = Array.from({ length: count }, () => (before ? like?.(before) : undefined));
      return items.slice(0, index).concat(added, items.slice(index));
    },
    stretch: (start, end) => [
      start < index ? start : start + count,
      end <= index ? end : end + count,
    ],
  };
}

export function deletion(index: number, count: number): Shift {
  const edge = (at: number): number => (at <= index ? at : Math.max(index, at - count));
  return {
    reorder<T>(items: Sparse<T>): Sparse<T> {
      items.splice(index, count);
      return items;
    },
    stretch: (start, end) => [edge(start), edge(end)],
  };
}

export function move(index: number, count: number, before: number): Shift {
  const target = before > index ? Math.max(index, before - count) : before;
  const [out, back] = [deletion(index, count), insertion(target, count)];
  return {
    reorder<T>(items: Sparse<T>): Sparse<T> {
      const all = Array.from({ length: Math.max(items.length, index + count, before) }, (_, at) => {
        return items[at];
      });
      const moved = all.splice(index, count);
      return all.slice(0, target).concat(moved, all.slice(target));
    },
    stretch(start, end) {
      const isCarried = start >= index && end <= index + count;
      if (isCarried) return [start - index + target, end - index + target];
      const isWithin = start <= Math.min(index, before) && end >= Math.max(index + count, before);
      return isWithin ? [start, end] : back.stretch(...out.stretch(start, end));
    },
  };
}

function shiftedArea(area: Area, axis: Axis, shift: Shift): Area | undefined {
  const [from, to, limit] =
    axis === "rows"
      ? [area.row, endRow(area), MAX_ROWS]
      : [area.column, endColumn(area), MAX_COLUMNS];
  if (to - from === limit) return area;
  const [start, end] = shift.stretch(from, to);
  const count = (to === limit ? limit : Math.min(end, limit)) - start;
  if (count <= 0) return undefined;
  return axis === "rows"
    ? { ...area, row: start, rowCount: count }
    : { ...area, column: start, columnCount: count };
}

function checkTablesCanShift(sheet: Sheet, band: Area): void {
  for (const table of sheet.tables) {
    const shared = intersection(table.area, { ...band, rowCount: MAX_ROWS - band.row });
    if (!shared) continue;
    if (shared.columnCount < table.area.columnCount || filteredColumns(sheet, table).length > 0) {
      throw cannotShift();
    }
  }
}

/** Shifts whole rows or columns or, given `band`, only the cells in its columns up or down. */
export function shiftCells(sheet: Sheet, axis: Axis, shift: Shift, band?: Area): void {
  if (band) checkTablesCanShift(sheet, band);
  const isCarried = (area: Area): boolean =>
    !band || (area.column >= band.column && endColumn(area) <= endColumn(band));
  const carry = (area: Area): Area | undefined =>
    isCarried(area) ? shiftedArea(area, axis, shift) : area;
  const carryAll = <T extends { area: Area }>(
    items: T[],
    adapt?: (item: T, from: Area) => void,
  ): T[] =>
    items.filter((item) => {
      const [from, to] = [item.area, carry(item.area)];
      if (!to) return false;
      item.area = to;
      adapt?.(item, from);
      return true;
    });
  const follow = (along: Axis, index: number): number | undefined => {
    const [start, end] = along === axis ? shift.stretch(index, index + 1) : [index, index + 1];
    return end > start ? start : undefined;
  };

  if (axis === "columns") {
    sheet.columns = shift.reorder(sheet.columns, ({ format, width }) => ({
      ...newColumn(),
      format,
      width,
    }));
  } else {
    shiftRows(sheet, shift, band);
  }
  rewriteFormulas(sheet, (formula) => rewriteReferences(formula, follow));
  sheet.looks = carryAll(sheet.looks);
  sheet.validations = carryAll(sheet.validations);
  sheet.conditionalLooks = carryAll(sheet.conditionalLooks, (styling, from) => {
    const { row, column } = styling.area;
    const moved = { rows: row - from.row, columns: column - from.column };
    styling.formula &&= rewriteReferences(styling.formula, (along, index, isFixed) =>
      isFixed ? follow(along, index) : index + moved[along],
    );
  });
  sheet.tables = carryAll(sheet.tables, (table) => mendTable(sheet, table));
}

function shiftRows(sheet: Sheet, shift: Shift, band?: Area): void {
  for (const column of band ? sheet.columns.slice(band.column, endColumn(band)) : sheet.columns) {
    if (!column) continue;
    column.cells = shift.reorder(column.cells);
    column.formats = shift.reorder(column.formats, (format) => format);
  }
  if (band) return;
  sheet.hiddenRows = shift.reorder(sheet.hiddenRows);
  sheet.filteredRows = shift.reorder(sheet.filteredRows);
}

/** A table whose rows are all deleted keeps one blank row. */
function mendTable(sheet: Sheet, table: Table): void {
  const { area } = table;
  if (area.rowCount < (table.hasTotals ? 3 : 2)) {
    shiftRows(sheet, insertion(area.row + 1, 1), area);
    table.area = { ...area, rowCount: area.rowCount + 1 };
  }
  nameColumns(sheet, table);
}
