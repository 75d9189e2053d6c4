import { WORK_SHEET, type Staged } from "./journal";
import { editEvent, type OwnEvent } from "./own-events";
import { columnBody, offsetOf, onSheet, storageAt, type Place } from "./place";
import { lastRowsOf, queueCutBack, queueGrowth } from "./rows";
import { endOf } from "./spans";
import { queueNumberFormats, SPARE_ROWS } from "./table-format";

/** Undefined for a column of the user's, which keeps the format that it has. */
function formatsOf({ table }: Staged, place: Place): (string | undefined)[] {
  return place.headings.map((heading) =>
    table.columns.some((column) => column.heading === heading && !column.isUsers)
      ? storageAt(place, table, heading).format
      : undefined,
  );
}

/** Copies within Excel, in one batch, so that no one can sort the table with half of them in. */
function queueCopy(
  workbook: Excel.Workbook,
  staged: Staged,
  place: Place,
  firstRow: number,
  expected: OwnEvent[],
): void {
  const { table: spec, rowCount } = staged;
  const table = workbook.tables.getItem(spec.name);
  const source = workbook.worksheets.getItem(WORK_SHEET);
  const rows = onSheet(place, { firstRow, count: rowCount });
  const spare = place.hasTotals || place.hasCellsBelow ? 0 : SPARE_ROWS;
  const formatted = { ...rows, count: rowCount + spare };
  queueNumberFormats(table.worksheet, formatted, place.corner.column, formatsOf(staged, place));
  for (const at of staged.filledColumns) {
    const heading = spec.columns[at]?.heading ?? "";
    const cells = lastRowsOf(columnBody(table, place, heading), rowCount);
    cells.copyFrom(
      source.getRangeByIndexes(0, staged.firstColumn + at, rowCount, 1),
      "Values",
      true,
    );
    expected.push(editEvent(place.sheetId, rows, place.corner.column + offsetOf(place, heading)));
  }
}

/** `firstRow` is 0 in an empty table, whose blank row is used, and otherwise its row count. */
export function queueAppend(
  workbook: Excel.Workbook,
  staged: Staged,
  place: Place,
  firstRow: number,
  expected: OwnEvent[],
): void {
  const more = endOf({ firstRow, count: staged.rowCount }) - place.body.count;
  queueGrowth(workbook.tables.getItem(staged.table.name), place, more, expected);
  queueCopy(workbook, staged, place, firstRow, expected);
}

/** Only surplus rows are deleted, so the user's references to the others hold. Safe to repeat. */
export function queueReplacement(
  workbook: Excel.Workbook,
  staged: Staged,
  place: Place,
  expected: OwnEvent[],
): void {
  const { table: spec, rowCount } = staged;
  const table = workbook.tables.getItem(spec.name);
  const rows = onSheet(place, { firstRow: 0, count: Math.max(1, rowCount) });
  queueGrowth(table, place, rowCount - place.body.count, expected);
  queueCutBack(table, place, rows.count, expected);
  for (const { heading } of spec.columns) {
    columnBody(table, place, heading).clear("Contents");
    expected.push(editEvent(place.sheetId, rows, place.corner.column + offsetOf(place, heading)));
  }
  if (rowCount > 0) queueCopy(workbook, staged, place, 0, expected);
}
