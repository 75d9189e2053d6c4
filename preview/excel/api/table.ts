import { bounding, endRow, intersection } from "../areas";
import { clearContents, setContent } from "../cells";
import { cannotShift, internalError, invalidArgument, notModeled } from "../errors";
import { columnAt, type Sheet, type Table } from "../model";
import type { Session } from "../session";
import type { Area } from "../stand-in";
import { insertion, shiftCells } from "../structure";
import * as tables from "../tables";
import { collection, type HostObject, type RangeObject } from "./host-object";
import { rangeObject, shiftBelow } from "./range";
import { sheetObject } from "./worksheet";

export function sortRows(
  session: Session,
  sheet: Sheet,
  table: Table,
  by: { column: number; descending: boolean },
): void {
  session.willChange(sheet);
  tables.sortTable(sheet, table, by, session.settings);
  const body = tables.bodyOf(table);
  session.fire("RowSorted", sheet, { address: `${body.row + 1}:${endRow(body)}` });
  if (!session.settings.sortFiresNoChange) session.changed(sheet, "RangeEdited", body);
}

export function filterRows(
  session: Session,
  sheet: Sheet,
  table: Table,
  by: { column: number; texts: readonly string[] | undefined },
): void {
  session.willChange(sheet);
  columnAt(sheet, by.column).filter = by.texts;
  tables.applyFilters(sheet, table, session.settings);
}

export function showTotals(session: Session, sheet: Sheet, table: Table): void {
  if (table.hasTotals) return;
  session.willChange(sheet);
  const { area } = table;
  const totals = { ...area, row: endRow(area), rowCount: 1 };
  shiftCells(sheet, "rows", insertion(totals.row, 1), totals);
  Object.assign(table, { hasTotals: true, area: bounding(area, totals) });
  setContent(columnAt(sheet, area.column), totals.row, "Total");
}

export function tableObject(session: Session, sheet: Sheet, table: Table): HostObject {
  const range = (area: Area): HostObject => rangeObject(session, sheet, area);

  function columnObject(name: string, offset: number): HostObject {
    const column = table.area.column + offset;
    const filter = (): HostObject => ({
      type: "Filter",
      get: {
        Criteria(): object | null {
          const values = sheet.columns[column]?.filter;
          if (values && session.settings.refusesFilterCriteria) throw internalError();
          return values ? { filterOn: "Values", values } : null;
        },
      },
      call: {
        Apply({ filterOn, values }: { filterOn: string; values: string[] }): void {
          if (filterOn !== "Values") throw notModeled(`filters on ${filterOn}`);
          if (values.includes("")) throw invalidArgument("A filter for (Blanks) cannot be set.");
          filterRows(session, sheet, table, { column, texts: values });
        },
      },
    });
    return {
      type: "TableColumn",
      id: offset + 1,
      get: { Name: () => name, Filter: filter },
      call: { GetDataBodyRange: () => range({ ...tables.bodyOf(table), column, columnCount: 1 }) },
    };
  }

  function addBlankRow(index?: number, values?: unknown): HostObject {
    if (index !== undefined || values !== undefined) throw notModeled("adding rows with values");
    const { area } = table;
    const added = { ...area, row: endRow(tables.bodyOf(table)), rowCount: 1 };
    if (tables.filteredColumns(sheet, table).length > 0) throw cannotShift();
    shiftBelow(session, sheet, added, "Inserted");
    table.area = { ...area, rowCount: area.rowCount + 1 };
    if (session.hasCoAuthor) session.mergeConflicts++;
    return { type: "TableRow" };
  }

  /** Takes in whatever stands in the new rows. */
  function resize({ range: { area } }: RangeObject): void {
    const { row, column, columnCount } = table.area;
    if (area.row !== row) throw invalidArgument("The header must stay in its row.");
    if (area.column !== column || area.columnCount !== columnCount || table.hasTotals) {
      throw notModeled("resizing a table sideways, or past its totals");
    }
    if (sheet.tables.some((other) => other !== table && intersection(other.area, area))) {
      throw invalidArgument("A table can't overlap another table.");
    }
    session.willChange(sheet);
    table.area = area;
  }

  function sort([field, ...more]: { key: number; ascending?: boolean }[]): void {
    if (!field || more.length > 0) throw notModeled("sorting by other than one column");
    const column = table.area.column + field.key;
    sortRows(session, sheet, table, { column, descending: field.ascending === false });
  }

  return {
    type: "Table",
    id: table.id,
    get: {
      Name: () => table.name,
      ShowTotals: () => table.hasTotals,
      Worksheet: () => sheetObject(session, sheet),
      Columns: () =>
        collection("TableColumnCollection", () =>
          tables.headingsOf(sheet, table).map(columnObject),
        ),
      Rows: () => ({ type: "TableRowCollection", call: { Add: addBlankRow } }),
      Sort: () => ({ type: "TableSort", call: { Apply: sort } }),
      AutoFilter: () => ({
        type: "AutoFilter",
        get: { IsDataFiltered: () => tables.filteredColumns(sheet, table).length > 0 },
      }),
    },
    set: {
      ShowTotals(isShown: boolean): void {
        if (!isShown) throw notModeled("taking a totals row away");
        showTotals(session, sheet, table);
      },
      Name(name: string): void {
        session.willChange(sheet);
        tables.renameTable(session.book, table, name);
      },
    },
    call: {
      GetRange: () => range(table.area),
      GetHeaderRowRange: () => range({ ...table.area, rowCount: 1 }),
      GetDataBodyRange: () => range(tables.bodyOf(table)),
      Resize: resize,
      ClearFilters(): void {
        session.needsFocus();
        session.willChange(sheet);
        tables.clearFilters(sheet, table, session.settings);
      },
      Delete(): void {
        session.edit(sheet, table.area, () => {
          tables.clearFilters(sheet, table, session.settings);
          sheet.tables = sheet.tables.filter((other) => other !== table);
          clearContents(sheet, table.area);
        });
      },
    },
  };
}
