import type { Cell } from "../records";
import { isBlank, type Grid } from "./grid";

const startsWithSpace = (cell: Cell): boolean => typeof cell === "string" && /^ \S/.test(cell);

/**
 * Finds the rows of a text file in which a stray separator, as in `VALE, OTIS` without quotation
 * marks, has pushed the later values one column to the right.
 */
export function shiftedRowTest(grid: Grid, headerRow: number): (row: number) => boolean {
  const header = grid.rows[headerRow];
  if (!grid.isDelimited || !header) return () => false;
  const width = header.length;
  const below = grid.rows.slice(headerRow + 1).filter((row) => !row.every(isBlank));
  // Some programs end every row but the header with a separator.
  const widths = below.map(({ length }) => length).sort((a, b) => a - b);
  const usualWidth = widths[(widths.length - 1) >> 1] ?? width;
  const isSpaced = header.some(startsWithSpace);
  return (index) => {
    const row = grid.rows[index] ?? [];
    if (row.length <= width) return false;
    if (row.length > usualWidth || !row.slice(width).every(isBlank)) return true;
    return (
      !isSpaced && row.some(startsWithSpace) && !row.every((c) => c === "" || startsWithSpace(c))
    );
  };
}
