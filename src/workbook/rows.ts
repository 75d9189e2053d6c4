import { hasExcelApi } from "./connection";
import { editEvent, shiftEvent, type OwnEvent } from "./own-events";
import { onSheet, type Place } from "./place";
import { endOf, rowsIn } from "./spans";
import type { RowSpan } from "./workbook";

/** The last rows of a range, however many it has by the time that Excel gets to the call. */
export function lastRowsOf(range: Excel.Range, count: number): Excel.Range {
  const last = range.getLastRow();
  return count === 1 ? last : last.getOffsetRange(1 - count, 0).getBoundingRect(last);
}

/** Whether growing the table shifts cells, which Excel refuses while it is filtered. */
export function growsByShifting({ hasTotals, hasCellsBelow }: Place): boolean {
  return hasTotals || hasCellsBelow || !hasExcelApi("1.13");
}

/**
 * Adds blank rows at the end, pushing down whatever is below. `rows.add` causes merge conflicts
 * between co-authors, so it is left for an Excel without `Table.resize`. There one row is added,
 * and the blank end is doubled from inside the table, since `rows.add` would need every empty cell.
 */
export function queueGrowth(
  table: Excel.Table,
  place: Place,
  count: number,
  expected: OwnEvent[],
): void {
  if (count <= 0) return;
  const expectRows = (rows: number): number =>
    expected.push(shiftEvent(place.sheetId, { firstRow: endOf(place.body), count: rows }));
  if (!place.hasTotals && !hasExcelApi("1.13")) {
    table.rows.add();
    expectRows(1);
    for (let added = 1, more; (more = Math.min(added, count - added)) > 0; added += more) {
      lastRowsOf(table.getDataBodyRange(), added)
        .getResizedRange(more - added, 0)
        .insert("Down");
      expectRows(more);
    }
    return;
  }
  if (growsByShifting(place)) {
    const below = table.getDataBodyRange().getLastRow().getOffsetRange(1, 0);
    below.getResizedRange(count - 1, 0).insert("Down");
    expectRows(count);
  }
  // Cells that are inserted above the totals are in the table already.
  if (!place.hasTotals) table.resize(table.getRange().getResizedRange(count, 0));
}

/** `spans` fall by row, so that no deletion moves the next. */
export function queueDeletion(
  table: Excel.Table,
  place: Place,
  spans: readonly RowSpan[],
  expected: OwnEvent[],
): void {
  for (const span of spans) {
    rowsIn(table.getDataBodyRange(), span).delete("Up");
    expected.push(shiftEvent(place.sheetId, onSheet(place, span)));
  }
}

/** Keeps the first rows. With none, it leaves the one blank row that Excel keeps in an empty table. */
export function queueCutBack(
  table: Excel.Table,
  place: Place,
  rowCount: number,
  expected: OwnEvent[],
): void {
  const firstRow = Math.max(1, rowCount);
  const rest = { firstRow, count: place.body.count - firstRow };
  if (rest.count > 0) queueDeletion(table, place, [rest], expected);
  if (rowCount > 0) return;
  table.getDataBodyRange().getRow(0).clear("Contents");
  const { sheetId, corner, names } = place;
  const first = onSheet(place, { firstRow: 0, count: 1 });
  expected.push(editEvent(sheetId, first, corner.column, { columnCount: names.length }));
}

/** Whether the table has only the blank row that Excel keeps in an empty one. */
export function queueIsEmpty(table: Excel.Table): () => boolean {
  const body = table.getDataBodyRange().load("rowCount");
  const first = body.getRow(0).load("values");
  return () => body.rowCount === 1 && first.values.flat().every((cell) => cell === "");
}
