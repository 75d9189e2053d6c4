import type { Area, SheetOutline } from "../excel/stand-in";

export interface Point {
  readonly row: number;
  readonly column: number;
}

export function areaBetween(one: Point, other: Point): Area {
  return {
    row: Math.min(one.row, other.row),
    column: Math.min(one.column, other.column),
    rowCount: Math.abs(one.row - other.row) + 1,
    columnCount: Math.abs(one.column - other.column) + 1,
  };
}

export const hasRow = (area: Area, row: number): boolean =>
  row >= area.row && row < area.row + area.rowCount;

export const hasColumn = (area: Area, column: number): boolean =>
  column >= area.column && column < area.column + area.columnCount;

/** The corner that moves when a selection is stretched from its active cell. */
export function farCorner(area: Area, active: Point): Point {
  return {
    row: area.row === active.row ? area.row + area.rowCount - 1 : area.row,
    column: area.column === active.column ? area.column + area.columnCount - 1 : area.column,
  };
}

/** From `first` up to, but without, `end`. */
export function visibleRows(
  hidden: SheetOutline["hiddenRows"],
  first: number,
  end: number,
): number[] {
  const rows: number[] = [];
  let row = first;
  for (const run of [...hidden, { row: end, rowCount: 0 }]) {
    for (; row < Math.min(run.row, end); row++) rows.push(row);
    row = Math.max(row, run.row + run.rowCount);
  }
  return rows;
}

/** The visible row or column that lies `steps` away from one that may itself be hidden. */
export function stepAlong(visible: readonly number[], from: number, steps: number): number {
  if (steps === 0) return from;
  const index =
    steps > 0
      ? visible.findLastIndex((line) => line <= from) + steps
      : visible.findLastIndex((line) => line < from) + 1 + steps;
  return visible[Math.max(0, Math.min(visible.length - 1, index))] ?? from;
}
