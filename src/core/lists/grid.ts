import type { Cell } from "../records";
import { MOST_COLUMNS } from "./limits";
import type { NumberFormat } from "./number-formats";

/** The cells of one sheet or one text file. Rows may be of any length; an empty cell is "". */
export interface Grid {
  /** As messages give it. */
  readonly name: string;
  /** `rows[0]` is line 1, and `rows[0][0]` is A1. */
  readonly rows: readonly (readonly Cell[])[];
  /** The sheet's own name, where the grid comes from a workbook. */
  readonly sheet?: string;
  /** The formats of a sheet's numbers, by `placeOf`. */
  readonly formats?: ReadonlyMap<number, NumberFormat>;
  /** The formulas that were saved without their result, by `placeOf`. */
  readonly uncalculated?: ReadonlySet<number>;
  readonly hiddenRows?: ReadonlySet<number>;
  readonly uses1904Dates?: boolean;
  /** Read from text, where a stray separator pushes the rest of its row to the right. */
  readonly isDelimited?: boolean;
}

export function placeOf(row: number, column: number): number {
  return row * MOST_COLUMNS + column;
}

export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

/** The first `count` rows that are not empty, each with its index. */
export function firstRows({ rows }: Grid, count: number): [number, readonly Cell[]][] {
  const found: [number, readonly Cell[]][] = [];
  for (const [index, row] of rows.entries()) {
    if (found.length === count) break;
    if (!row.every(isBlank)) found.push([index, row]);
  }
  return found;
}

/** A sheet of notes can be skipped silently. One with rows and columns cannot. */
export function looksLikeTable(grid: Grid): boolean {
  const isWide = (row: readonly Cell[]): boolean => row.filter((cell) => !isBlank(cell)).length > 1;
  return firstRows(grid, 20).filter(([, row]) => isWide(row)).length > 1;
}
