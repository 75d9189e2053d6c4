import type { TableSpec } from "../core/book/table";
import { TEXT_FORMAT } from "./cell-entries";
import type { ExcelConnection } from "./connection";
import { locate, storageAt, type Place } from "./place";
import { queueColumnWidth, queueNumberFormats, SPARE_ROWS } from "./table-format";

/**
 * Gives an older table the columns that are newer than it, each after the one that it follows in a
 * new table. Whole columns of the sheet are inserted, so that widths and hidden columns move along.
 * They are empty, so they stay even if the change that brought them is taken back.
 */
export async function addMissingColumns(
  excel: ExcelConnection,
  spec: TableSpec,
  place: Place,
): Promise<Place> {
  const missing = spec.columns.filter(
    ({ heading, isAdded }) => isAdded && !place.headings.includes(heading),
  );
  if (missing.length === 0) return place;
  const renamed = [...place.headings.entries()].filter(
    ([offset, heading]) =>
      heading !== place.names[offset] && !spec.columns.some((one) => one.heading === heading),
  );
  await excel.tell(({ worksheets }) => {
    const sheet = worksheets.getItem(place.sheetId);
    const headings = [...place.headings];
    for (const [offset, heading] of renamed) {
      sheet.getRangeByIndexes(place.corner.row, place.corner.column + offset, 1, 1).values = [
        [heading],
      ];
    }
    for (const column of missing) {
      const before = spec.columns[spec.columns.indexOf(column) - 1]?.heading ?? "";
      // Only a column that is inserted between two of the table's becomes part of it.
      const offset = Math.min(Math.max(1, headings.indexOf(before) + 1), headings.length - 1);
      const at = place.corner.column + offset;
      sheet.getRangeByIndexes(0, at, 1, 1).getEntireColumn().insert("Right");
      headings.splice(offset, 0, column.heading);
      const heading = sheet.getRangeByIndexes(place.corner.row, at, 1, 1);
      heading.numberFormat = [[TEXT_FORMAT]];
      heading.values = [[column.heading]];
      const rows = { firstRow: place.body.firstRow, count: place.body.count + SPARE_ROWS };
      queueNumberFormats(sheet, rows, at, [storageAt(place, spec, column.heading).format]);
      queueColumnWidth(heading, column);
    }
  });
  for (const [offset, heading] of renamed) {
    excel.listeners.notice?.(
      `udsm now has a column "${place.names[offset]}" of its own, so yours is now "${heading}".`,
    );
  }
  excel.listeners.rearranged?.(spec.name);
  return locate(excel, spec);
}
