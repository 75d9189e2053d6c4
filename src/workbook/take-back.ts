import type { TableSpec } from "../core/book/table";
import type { Cell } from "../core/records";
import { entryOf, type CellEntry } from "./cell-entries";
import { restoreCells } from "./column-runs";
import type { ExcelConnection } from "./connection";
import { withoutFilters } from "./filters";
import type { Overwritten } from "./journal";
import { locate, storageAt } from "./place";
import { readColumn, readIds } from "./read";

/** Beyond this many cells, lifting a filter is quicker than writing each cell by itself. */
export const MOST_SINGLE_CELLS = 2000;

/** Finds each row again by its id, since the table may have been sorted since. */
function rowFinder(
  table: TableSpec,
  ids: readonly string[],
  written: readonly Overwritten[],
): (row: number, id: string) => number | undefined {
  const rowsById = new Map<string | undefined, number | undefined>();
  ids.forEach((id, row) => rowsById.set(id, rowsById.has(id) ? undefined : row));
  const newIds = new Map<number, string>();
  for (const { heading, rows, after } of written) {
    if (heading === table.idHeading) rows.forEach((row, at) => newIds.set(row, String(after[at])));
  }
  return (row, id) => {
    const newId = newIds.get(row);
    const isInPlace = row < ids.length && (ids[row] === id || ids[row] === newId);
    return isInPlace ? row : (rowsById.get(newId) ?? rowsById.get(id));
  };
}

/**
 * Puts overwritten cells back, and tells whether every row was found. With `keepsLaterEdits`, a cell
 * that no longer holds what was written has been edited since, and is left alone.
 */
export async function takeBackCells(
  excel: ExcelConnection,
  table: TableSpec,
  written: readonly Overwritten[],
  keepsLaterEdits = false,
): Promise<boolean> {
  if (written.length === 0) return true;
  const findRow = rowFinder(table, await readIds(excel, table), written);
  const place = await locate(excel, table);
  const columns: [string, CellEntry[]][] = [];
  let isWhole = true;
  for (const heading of new Set(written.map((cells) => cells.heading))) {
    if (!place.headings.includes(heading)) continue;
    const now: Cell[] | undefined = keepsLaterEdits
      ? await readColumn(excel, table, heading)
      : undefined;
    const storage = storageAt(place, table, heading);
    const byRow: CellEntry[] = [];
    // In reverse, so that the oldest state of a cell wins.
    for (const cells of written.filter((one) => one.heading === heading).toReversed()) {
      cells.rows.forEach((formerRow, at) => {
        const row = findRow(formerRow, cells.ids[at] ?? "");
        const after = cells.after[at] ?? null;
        if (row === undefined) isWhole = false;
        else if (!now || after === null || now[row] === after) {
          byRow[row] = entryOf(row, cells.before[at] ?? "", storage);
        }
      });
    }
    columns.push([heading, Object.values(byRow)]);
  }
  const count = columns.reduce((sum, [, entries]) => sum + entries.length, 0);
  const lifts = place.isFiltered && count > MOST_SINGLE_CELLS;
  await withoutFilters(excel, lifts ? [table] : [], () =>
    restoreCells(excel, table, { ...place, isFiltered: place.isFiltered && !lifts }, columns),
  );
  return isWhole;
}
