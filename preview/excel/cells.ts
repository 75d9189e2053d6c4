import { areaOf, bounding, columnsOf, endRow, mapCells, MAX_ROWS } from "./areas";
import type { Operand } from "./formula-functions";
import { parseFormula, type Expression } from "./formula-parser";
import { columnAt, GENERAL } from "./model";
import type { Column, Content, Formula, Result, Sheet } from "./model";
import { copiedDownBy } from "./references";
import type { Area, Axis, Value } from "./stand-in";
import { display, parseEntry, type Settings } from "./typing";

type Offset = Readonly<Record<Axis, number>>;
const IN_PLACE: Offset = { rows: 0, columns: 0 };

/** Spares a search of millions of cells whenever rows move. */
const columnsWithFormulas = new WeakSet<Column>();

export function isFormula(content: Content | null | undefined): content is Formula {
  return typeof content === "object" && content !== null && "formula" in content;
}

export function contentAt(sheet: Sheet, row: number, column: number): Content | undefined {
  return sheet.columns[column]?.cells[row] ?? undefined;
}

export function setContent(column: Column, row: number, content: Content | undefined): void {
  if (content === undefined && row >= column.cells.length) return;
  // An array with long holes turns into a dictionary, which is slow to shift and to sort.
  while (column.cells.length < row) column.cells.push(undefined);
  column.cells[row] = content;
  if (isFormula(content)) columnsWithFormulas.add(column);
}

export function rewriteFormulas(sheet: Sheet, rewrite: (formula: string) => string): void {
  for (const column of sheet.columns) {
    if (!column || !columnsWithFormulas.has(column)) continue;
    column.cells.forEach((content, row) => {
      if (isFormula(content)) column.cells[row] = { formula: rewrite(content.formula) };
    });
  }
}

/** The content as it arrives so many rows further down. */
export function copiedDown(content: Content | undefined, rows: number): Content | undefined {
  return isFormula(content) ? { formula: copiedDownBy(content.formula, rows) } : content;
}

export function formatAt(sheet: Sheet, row: number, index: number): string {
  const column = sheet.columns[index];
  return column?.formats[row] ?? column?.format ?? GENERAL;
}

export function setCellFormat(column: Column, row: number, format: string): void {
  if (format !== column.format) column.formats[row] = format;
  else if (row < column.formats.length) column.formats[row] = undefined;
}

export function setFormat(sheet: Sheet, area: Area, format: string): void {
  for (const index of columnsOf(area)) {
    const column = columnAt(sheet, index);
    if (area.rowCount === MAX_ROWS) Object.assign(column, { format, formats: [] });
    else for (let row = area.row; row < endRow(area); row++) setCellFormat(column, row, format);
  }
}

export function enter(
  sheet: Sheet,
  row: number,
  index: number,
  value: Value,
  settings: Settings,
): void {
  const column = columnAt(sheet, index);
  if (typeof value !== "string") return setContent(column, row, value);
  const format = formatAt(sheet, row, index);
  const entry = parseEntry(value, format, settings);
  setContent(column, row, entry.content);
  if (entry.format && format === GENERAL) setCellFormat(column, row, entry.format);
}

export function clearContents(sheet: Sheet, area: Area, skips?: (row: number) => boolean): void {
  for (const column of sheet.columns.slice(area.column, area.column + area.columnCount)) {
    const end = Math.min(endRow(area), column?.cells.length ?? 0);
    for (let row = area.row; column && row < end; row++) {
      if (!skips?.(row)) column.cells[row] = undefined;
    }
  }
}

/** `offset` works the formula out as if it were copied so many rows down and columns along. */
export function evaluate(
  sheet: Sheet,
  formula: string,
  settings: Settings,
  offset = IN_PLACE,
): Result {
  const open = new Set<Content>();
  const ofCell = (row: number, column: number): Operand => {
    const content = contentAt(sheet, row, column);
    if (!isFormula(content)) return content;
    // Excel gives 0 for a circular reference.
    if (open.has(content)) return 0;
    open.add(content);
    const [result] = work(parseFormula(content.formula), IN_PLACE);
    open.delete(content);
    return result ?? 0;
  };
  const work = (expression: Expression, by: Offset): Operand[] => {
    if ("constant" in expression) return [expression.constant];
    if ("corners" in expression) {
      const corners = expression.corners.map(({ row, column, fixesRow, fixesColumn }) =>
        areaOf(fixesRow ? row : row + by.rows, fixesColumn ? column : column + by.columns),
      );
      return mapCells(corners.reduce(bounding), ofCell).flat();
    }
    const operands = expression.operands.flatMap((operand) => work(operand, by));
    return [expression.operation(operands, settings.uses1904Dates)];
  };
  return work(parseFormula(formula), offset)[0] ?? 0;
}

export function resultAt(sheet: Sheet, row: number, column: number, settings: Settings): Operand {
  const content = contentAt(sheet, row, column);
  return isFormula(content) ? evaluate(sheet, content.formula, settings) : content;
}

export function toValue(result: Operand): Value {
  return typeof result === "object" ? result.error : (result ?? "");
}

export function valuesOf(sheet: Sheet, area: Area, settings: Settings): Value[][] {
  return mapCells(area, (row, column) => toValue(resultAt(sheet, row, column, settings)));
}

export function formulaAt(sheet: Sheet, row: number, column: number): Value {
  const content = contentAt(sheet, row, column);
  return isFormula(content) ? content.formula : toValue(content);
}

export function textAt(sheet: Sheet, row: number, column: number, settings: Settings): string {
  const result = resultAt(sheet, row, column, settings) ?? "";
  return display(result, formatAt(sheet, row, column), settings.uses1904Dates);
}

export function valueType(result: Operand): string {
  if (result === undefined) return "Empty";
  if (typeof result === "object") return "Error";
  return typeof result === "string" ? "String" : typeof result === "number" ? "Double" : "Boolean";
}

/** The smallest area around the cells that hold something. */
export function usedArea(sheet: Sheet): Area | undefined {
  const isFilled = (content: unknown): boolean => content !== undefined && content !== null;
  const areas = sheet.columns.flatMap((held, column) => {
    const row = held?.cells.findIndex(isFilled) ?? -1;
    if (!held || row < 0) return [];
    return { row, column, rowCount: held.cells.findLastIndex(isFilled) - row + 1, columnCount: 1 };
  });
  return areas.length > 0 ? areas.reduce(bounding) : undefined;
}
