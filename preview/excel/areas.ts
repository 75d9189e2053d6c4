import { invalidArgument } from "./errors";
import type { Area, Place } from "./stand-in";

export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

export function columnOf(letters: string): number {
  return [...letters.toUpperCase()].reduce((sum, c) => sum * 26 + c.charCodeAt(0) - 64, 0) - 1;
}

export function areaOf(row: number, column: number, rowCount = 1, columnCount = 1): Area {
  const area = { row, column, rowCount, columnCount };
  const fits =
    [row, column, rowCount - 1, columnCount - 1].every((n) => Number.isInteger(n) && n >= 0) &&
    endRow(area) <= MAX_ROWS &&
    endColumn(area) <= MAX_COLUMNS;
  if (!fits) throw invalidArgument("The range lies outside the sheet.");
  return area;
}

/** The row after the area's last. */
export function endRow(area: Area): number {
  return area.row + area.rowCount;
}

export function endColumn(area: Area): number {
  return area.column + area.columnCount;
}

export function toArea(place: Place): Area {
  if (typeof place !== "string") return place;
  const corners = place.split(":").map((corner) => {
    const [, letters, digits] = /^\$?([A-Z]{1,3})?\$?(\d+)?$/i.exec(corner) ?? [];
    const isWhole = place.includes(":") ? (letters ?? digits) : letters && digits;
    if (!isWhole) throw invalidArgument("That is not an address.");
    return areaOf(
      digits ? Number(digits) - 1 : 0,
      letters ? columnOf(letters) : 0,
      digits ? 1 : MAX_ROWS,
      letters ? 1 : MAX_COLUMNS,
    );
  });
  return corners.reduce(bounding);
}

export function addressOf(area: Area): string {
  const [left, right] = [columnLetters(area.column), columnLetters(endColumn(area) - 1)];
  if (area.columnCount === MAX_COLUMNS) return `${area.row + 1}:${endRow(area)}`;
  if (area.rowCount === MAX_ROWS) return `${left}:${right}`;
  const first = `${left}${area.row + 1}`;
  return cellCount(area) === 1 ? first : `${first}:${right}${endRow(area)}`;
}

export function cellCount(area: Area): number {
  return area.rowCount * area.columnCount;
}

export function bounding(a: Area, b: Area): Area {
  const row = Math.min(a.row, b.row);
  const column = Math.min(a.column, b.column);
  const rowCount = Math.max(endRow(a), endRow(b)) - row;
  return { row, column, rowCount, columnCount: Math.max(endColumn(a), endColumn(b)) - column };
}

export function intersection(a: Area, b: Area): Area | undefined {
  const row = Math.max(a.row, b.row);
  const column = Math.max(a.column, b.column);
  const rowCount = Math.min(endRow(a), endRow(b)) - row;
  const columnCount = Math.min(endColumn(a), endColumn(b)) - column;
  return rowCount > 0 && columnCount > 0 ? { row, column, rowCount, columnCount } : undefined;
}

export function holds(area: Area, row: number, column: number): boolean {
  return row >= area.row && row < endRow(area) && column >= area.column && column < endColumn(area);
}

export function rowsOf(area: Area): number[] {
  return Array.from({ length: area.rowCount }, (_, offset) => area.row + offset);
}

export function columnsOf(area: Area): number[] {
  return Array.from({ length: area.columnCount }, (_, offset) => area.column + offset);
}

export function mapCells<T>(area: Area, read: (row: number, column: number) => T): T[][] {
  const columns = columnsOf(area);
  return rowsOf(area).map((row) => columns.map((column) => read(row, column)));
}
