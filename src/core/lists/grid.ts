import { firstCellOf } from "../cells/address";
import type { Cell } from "../records";
import { MOST_COLUMNS } from "./limits";

/** A cell's number format, other than General and Text. */
export interface NumberFormat {
  /** It shows a date or a time of day. */
  readonly isDate: boolean;
  /** The number as the cell shows it. */
  show(value: number): string;
}

/** Finds a format by its code, such as `"GF-"0000`, or by Excel's number for a built-in one. */
export type NumberFormats = (format: string | number) => NumberFormat | undefined;

const PLAIN = /^(?:general|@|)$/i;
const LONGEST_CODE = 255;

/** The library is loaded only here, as most commands read no workbook. */
export async function loadNumberFormats(): Promise<NumberFormats> {
  const { format, getFormatFromId, isDateFormat, isValidFormat } = await import("numfmt");
  const known = new Map<string | number, NumberFormat | undefined>();

  function formatOf(code: string): NumberFormat | undefined {
    if (PLAIN.test(code) || code.length > LONGEST_CODE || !isValidFormat(code)) return undefined;
    return {
      isDate: isDateFormat(code),
      show: (value) => format(code, value, { nbsp: false, throws: false }).trim(),
    };
  }

  return (key) => {
    if (!known.has(key)) {
      known.set(key, formatOf(typeof key === "string" ? key : (getFormatFromId(key) ?? "")));
    }
    return known.get(key);
  };
}

/** Rows and columns count from 0, and the last ones are inside the range. */
export interface CellRange {
  readonly firstRow: number;
  readonly lastRow: number;
  readonly firstColumn: number;
  readonly lastColumn: number;
}

/** For an address such as "A2:B4". */
export function rangeOf(address: string): CellRange {
  const [from = "", to = from] = address.slice(address.lastIndexOf("!") + 1).split(":");
  const [first, last] = [firstCellOf(from), firstCellOf(to)];
  return {
    firstRow: first.row,
    lastRow: last.row,
    firstColumn: first.column,
    lastColumn: last.column,
  };
}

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
  /** The cells that are struck through, by `placeOf`. */
  readonly struck?: ReadonlySet<number>;
  readonly merges?: readonly CellRange[];
  readonly hiddenRows?: ReadonlySet<number>;
  readonly uses1904Dates?: boolean;
  /** Of a text file, where a stray one pushes the rest of its row to the right. */
  readonly separator?: string;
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

export const filledIn = (row: readonly Cell[] = []): Cell[] => row.filter((cell) => !isBlank(cell));

/** The same for values of one kind: "A-9" for WC-1001 and GL-7. */
export function shapeOf(cell: Cell | undefined): string {
  return String(cell ?? "")
    .trim()
    .replace(/\p{L}+/gu, "A")
    .replace(/\d+/g, "9");
}

/** A sheet of notes has words in one column, and nothing that could be a claim. */
export function holdsOnlyNotes(grid: Grid): boolean {
  return firstRows(grid, 20).every(([, row]) => {
    const [first, second] = filledIn(row);
    return second === undefined && !/^\S*\d\S*$/.test(String(first));
  });
}

/** A cell that is merged downward counts for each of its rows that holds anything else. */
export function withMergedValues(grid: Grid): Grid {
  const rows = [...grid.rows];
  const formats = new Map(grid.formats);
  const struck = new Set(grid.struck);
  for (const { firstRow, lastRow, firstColumn: column } of grid.merges ?? []) {
    const value = rows[firstRow]?.[column];
    if (value === undefined) continue;
    const format = formats.get(placeOf(firstRow, column));
    for (let row = firstRow + 1; row <= Math.min(lastRow, rows.length - 1); row++) {
      const cells = rows[row]!;
      if (cells.every(isBlank) || !isBlank(cells[column])) continue;
      const length = Math.max(cells.length, column + 1);
      rows[row] = Array.from({ length }, (_, i) => (i === column ? value : (cells[i] ?? "")));
      if (format) formats.set(placeOf(row, column), format);
      if (struck.has(placeOf(firstRow, column))) struck.add(placeOf(row, column));
    }
  }
  return { ...grid, rows, formats, struck };
}
