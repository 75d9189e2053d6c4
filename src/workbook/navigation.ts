import type { TableSpec } from "../core/book/table";
import type { ExcelConnection } from "./connection";
import { hostCode, protectedSheet, WorkbookFailure } from "./failure";
import { columnBody, headingsOf, locate, locateToChange, offsetOf } from "./place";
import { endOf, joined, rowsIn, spansWithin } from "./spans";
import type { RowSpan, ActiveCell } from "./workbook";

/** Each row answers with some twenty bytes. */
const ROWS_AT_ONCE = 60_000;

/** Excel refuses to name cells while a chart is selected, or a table where there is none. */
function nothingThere(error: unknown): undefined {
  if (hostCode(error) === "ItemNotFound" || hostCode(error) === "InvalidSelection")
    return undefined;
  throw error;
}

export function selection(
  excel: ExcelConnection,
  specs: readonly TableSpec[],
): Promise<ActiveCell | undefined> {
  return excel
    .ask((workbook) => {
      const cell = workbook.getActiveCell().load("rowIndex,columnIndex");
      const table = cell.getTables(false).getFirst().load("name");
      const columns = table.columns.load("items/name");
      const body = table.getDataBodyRange().load("rowIndex,columnIndex,rowCount");
      const cells = table.getRange().getIntersection(cell.getEntireRow()).load("values");
      return () => {
        const spec = specs.find(({ name }) => name === table.name);
        const row = cell.rowIndex - body.rowIndex;
        if (!spec || row >= body.rowCount) return undefined;
        const headings = headingsOf(
          spec,
          columns.items.map(({ name }) => name),
        );
        const id = cells.values[0]?.[headings.indexOf(spec.idHeading ?? "")] ?? "";
        return {
          table: spec.name,
          heading: headings[cell.columnIndex - body.columnIndex] as string,
          row: row < 0 ? undefined : row,
          id: row < 0 ? "" : String(id),
        };
      };
    })
    .catch(nothingThere);
}

async function selectedRows(excel: ExcelConnection, sheetId: string): Promise<RowSpan[]> {
  const spans = await excel
    .ask((workbook) => {
      // The areas themselves: their joint address is cut when it gets long.
      const areas = workbook.getSelectedRanges().areas.load("items/rowIndex,items/rowCount");
      const sheet = workbook.worksheets.getActiveWorksheet().load("id");
      return () =>
        (sheet.id === sheetId ? areas.items : []).map(({ rowIndex, rowCount }) => ({
          firstRow: rowIndex,
          count: rowCount,
        }));
    })
    .catch(nothingThere);
  return joined(spans ?? []);
}

export async function visibleRows(
  excel: ExcelConnection,
  table: TableSpec,
  within: "table" | "selection",
): Promise<RowSpan[]> {
  const { body, sheetId } = await locate(excel, table);
  const asked = spansWithin(within === "table" ? [body] : await selectedRows(excel, sheetId), body);
  const isAllShown = await excel.ask(({ tables }) => {
    // Null where some rows are hidden and some are not.
    const rows = tables.getItem(table.name).getDataBodyRange().load("rowHidden");
    return () => rows.rowHidden === false;
  });
  if (isAllShown) return asked;
  const visible: RowSpan[] = [];
  const end = endOf(asked.at(-1) ?? { firstRow: 0, count: 0 });
  for (let firstRow = asked[0]?.firstRow ?? 0; firstRow < end; firstRow += ROWS_AT_ONCE) {
    const window = { firstRow, count: Math.min(ROWS_AT_ONCE, end - firstRow) };
    const rows = await excel.ask(({ tables }) => {
      const range = rowsIn(tables.getItem(table.name).getDataBodyRange(), window);
      const properties = range.getRowProperties({ rowHidden: true });
      return () => properties.value;
    });
    for (const span of spansWithin(asked, window)) {
      for (let at = span.firstRow; at < endOf(span); at++) {
        if (!rows[at]?.rowHidden) visible.push({ firstRow: firstRow + at, count: 1 });
      }
    }
  }
  return joined(visible);
}

/** Writes only where something has to be unhidden, since a write clears the user's Undo. */
export async function select(
  excel: ExcelConnection,
  table: TableSpec,
  heading: string,
  row?: number,
): Promise<{ isRowHidden: boolean }> {
  const place = await locate(excel, table);
  const column = place.corner.column + offsetOf(place, heading);
  const sheetRow = place.body.firstRow + Math.min(row ?? -1, place.body.count - 1);
  const hidden = await excel.ask(({ worksheets }) => {
    const sheet = worksheets.getItem(place.sheetId).load("visibility");
    const cell = sheet
      .getRangeByIndexes(Math.max(0, sheetRow), column, 1, 1)
      .load("columnHidden,rowHidden");
    return () => ({
      sheet: sheet.visibility !== "Visible",
      column: cell.columnHidden,
      row: cell.rowHidden,
    });
  });
  if (hidden.column && place.isProtected) throw protectedSheet(place.corner.sheet);
  if (hidden.sheet) await excel.leaveUndoGroup();
  await excel.tell(({ worksheets }) => {
    const sheet = worksheets.getItem(place.sheetId);
    const cell = sheet.getRangeByIndexes(Math.max(0, sheetRow), column, 1, 1);
    if (hidden.sheet) sheet.visibility = "Visible";
    if (hidden.column) cell.columnHidden = false;
    sheet.activate();
    cell.select();
  });
  return { isRowHidden: hidden.row };
}

/** The filter stays on, and hides the row again when it is next applied. */
export async function showRow(excel: ExcelConnection, spec: TableSpec, row: number): Promise<void> {
  await locateToChange(excel, spec);
  await excel.tell(({ tables }) => {
    tables.getItem(spec.name).getDataBodyRange().getRow(row).rowHidden = false;
  });
}

/** A column that the user has deleted needs neither hiding nor showing. */
export async function setColumnsHidden(
  excel: ExcelConnection,
  spec: TableSpec,
  headings: readonly string[],
  hidden: boolean,
): Promise<void> {
  const place = await locateToChange(excel, spec);
  await excel
    .tell(({ tables }) => {
      const table = tables.getItem(spec.name);
      for (const heading of headings) {
        if (place.headings.includes(heading))
          columnBody(table, place, heading).columnHidden = hidden;
      }
    })
    .catch((error: unknown) => {
      if (!(error instanceof WorkbookFailure) || error.reason !== "host") throw error;
      throw error.leaving(
        "Your data is as it was; only some columns may have been hidden or shown.",
      );
    });
}
