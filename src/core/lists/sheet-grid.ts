import type { Cell } from "../records";
import { placeOf, type Grid } from "./grid";
import { loadNumberFormats, type NumberFormat } from "./number-formats";
import type { SheetRow } from "./xlsx/sheet-rows";

const NO_CELLS: readonly Cell[] = [];

/** A whole sheet in memory. A row that the file gives in several pieces is put together. */
export function sheetGrid(sheet: string, found: Iterable<SheetRow>, uses1904Dates: boolean): Grid {
  const rows: (readonly Cell[])[] = [];
  const formats = new Map<number, NumberFormat>();
  const uncalculated = new Set<number>();
  const hiddenRows = new Set<number>();
  for (const row of found) {
    const { index, cells } = row;
    while (rows.length <= index) rows.push(NO_CELLS);
    rows[index]?.forEach((earlier, column) => {
      if ((cells[column] ?? "") === "") cells[column] = earlier;
    });
    rows[index] = cells;
    row.formats?.forEach((format, column) => formats.set(placeOf(index, column), format));
    row.uncalculated?.forEach((column) => uncalculated.add(placeOf(index, column)));
    if (row.isHidden) hiddenRows.add(index);
  }
  return { name: sheet, sheet, rows, formats, uncalculated, hiddenRows, uses1904Dates };
}

/** A sheet of the open workbook, from A1, with the code of each cell's number format. */
export interface OpenSheet {
  readonly name: string;
  readonly rows: readonly (readonly Cell[])[];
  readonly numberFormats: readonly (readonly string[])[];
  readonly uses1904Dates: boolean;
}

export async function openSheetGrid(sheet: OpenSheet): Promise<Grid> {
  const { name, rows, numberFormats, uses1904Dates } = sheet;
  const formatOf = await loadNumberFormats();
  const formats = new Map<number, NumberFormat>();
  rows.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      const format = typeof cell === "number" && formatOf(numberFormats[row]?.[column] ?? "");
      if (format) formats.set(placeOf(row, column), format);
    }),
  );
  return { name, sheet: name, rows, formats, uses1904Dates };
}
