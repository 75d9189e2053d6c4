import { areaOf, bounding, columnsOf, holds } from "./areas";
import * as cells from "./cells";
import { DEFAULT_WIDTH, isRowHidden, type Sheet } from "./model";

import type { Session } from "./session";
import type { CellView, Look, Outline, SheetOutline } from "./stand-in";
import { filteredColumns } from "./tables";
import type { Settings } from "./typing";

const PIXELS_PER_POINT = 4 / 3;

function hiddenRowsOf(sheet: Sheet): SheetOutline["hiddenRows"] {
  const runs: { row: number; rowCount: number }[] = [];
  const end = Math.max(sheet.hiddenRows.length, sheet.filteredRows.length);
  for (let row = 0; row < end; row++) {
    if (!isRowHidden(sheet, row)) continue;
    const last = runs.at(-1);
    if (last && last.row + last.rowCount === row) last.rowCount++;
    else runs.push({ row, rowCount: 1 });
  }
  return runs;
}

function sheetOutline(sheet: Sheet): SheetOutline {
  const { id, name, isVisible, isProtected, frozenRows, frozenColumns } = sheet;
  const inUse = [cells.usedArea(sheet) ?? [], sheet.tables.map(({ area }) => area)]
    .flat()
    .reduce(bounding, areaOf(0, 0));
  return {
    id,
    name,
    isVisible,
    isProtected,
    frozenRows,
    frozenColumns,
    rowCount: inUse.rowCount,
    columnCount: inUse.columnCount,
    widths: columnsOf(inUse).map((column) =>
      Math.round((sheet.columns[column]?.width ?? DEFAULT_WIDTH) * PIXELS_PER_POINT),
    ),
    hiddenColumns: sheet.columns.flatMap((column, index) => (column?.isHidden ? index : [])),
    hiddenRows: hiddenRowsOf(sheet),
    tables: sheet.tables.map((table) => ({
      name: table.name,
      area: table.area,
      filteredColumns: filteredColumns(sheet, table),
    })),
  };
}

export function outline(session: Session): Outline {
  const { areas, activeCell } = session.selection;
  return {
    sheets: session.book.sheets.map(sheetOutline),
    activeSheet: session.activeSheet.name,
    activeCell: { row: activeCell.row, column: activeCell.column },
    selection: areas,
    isEditing: session.isEditing,
    isPaneShown: session.isPaneShown,
    revision: session.revision,
    hasFocus: session.hasFocus,
    undoSteps: session.undoStack.steps,
  };
}

export function cellView(sheet: Sheet, row: number, column: number, settings: Settings): CellView {
  const marks = sheet.conditionalLooks.filter(({ area, formula }) => {
    if (formula === undefined || !holds(area, row, column)) return false;
    const offset = { rows: row - area.row, columns: column - area.column };
    const result = cells.evaluate(sheet, formula, settings, offset);
    return result === true || (typeof result === "number" && result !== 0);
  });
  const stylings = [
    ...sheet.looks.filter(({ area }) => holds(area, row, column)),
    ...marks.reverse(),
  ];
  const text = cells.textAt(sheet, row, column, settings);
  const content = cells.contentAt(sheet, row, column);
  const isPlainNumber =
    typeof content === "number" && !/y/.test(cells.formatAt(sheet, row, column));
  const choices = sheet.validations.findLast(({ area }) => holds(area, row, column))?.choices;
  return {
    text,
    entry: cells.isFormula(content) ? content.formula : isPlainNumber ? String(content) : text,
    isNumber: typeof cells.resultAt(sheet, row, column, settings) === "number",
    isHeader: sheet.tables.some(({ area }) => holds({ ...area, rowCount: 1 }, row, column)),
    look: stylings.reduce<Look>((all, { look }) => ({ ...all, ...look }), {}),
    isMarked: marks.length > 0,
    ...(choices && { choices }),
  };
}
