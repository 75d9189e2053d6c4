import * as areas from "../areas";
import { internalError, invalidArgument, notModeled } from "../errors";
import { columnAt, isRowHidden, type Sheet } from "../model";
import type { Session } from "../session";
import type { Area } from "../stand-in";
import { deletion, insertion, shiftCells } from "../structure";
import { conditionalFormats, dataValidation, rangeFormat } from "./formats";
import { collection, orNotFound, type HostObject, type RangeObject } from "./host-object";
import { rangeContents } from "./range-contents";
import { tableObject } from "./table";
import { sheetObject } from "./worksheet";

const MOST_MERGED_AREAS = 512;

export function fullAddress(sheet: Sheet, area: Area): string {
  const name = /^\w+$/.test(sheet.name) ? sheet.name : `'${sheet.name.replaceAll("'", "''")}'`;
  return `${name}!${areas.addressOf(area)}`;
}

/** Inserts or deletes the cells of `area`, and shifts those below. */
export function shiftBelow(
  session: Session,
  sheet: Sheet,
  area: Area,
  change: "Inserted" | "Deleted",
): void {
  session.willChange(sheet);
  const shift = (change === "Inserted" ? insertion : deletion)(area.row, area.rowCount);
  const isInTable = sheet.tables.some((table) => areas.intersection(table.area, area));
  const isWholeRows = area.columnCount === areas.MAX_COLUMNS;
  shiftCells(sheet, "rows", shift, isWholeRows ? undefined : area);
  session.changed(sheet, (isWholeRows || isInTable ? "Row" : "Cell") + change, area);
}

function insertColumns(session: Session, sheet: Sheet, area: Area): void {
  if (area.rowCount < areas.MAX_ROWS) throw notModeled("shifting cells to the right");
  session.willChange(sheet);
  shiftCells(sheet, "columns", insertion(area.column, area.columnCount));
  session.changed(sheet, "ColumnInserted", area);
}

export function rangeObject(session: Session, sheet: Sheet, area: Area): RangeObject {
  const { row, column, rowCount, columnCount } = area;
  const range = (...where: Parameters<typeof areas.areaOf>): RangeObject =>
    rangeObject(session, sheet, areas.areaOf(...where));
  const contents = rangeContents(session, sheet, area);

  function areaOfOther(other: RangeObject | string): Area {
    if (typeof other === "string") return areas.toArea(other);
    if (other.range.sheet !== sheet) throw invalidArgument("The ranges are on different sheets.");
    return other.range.area;
  }

  function shared(other: RangeObject | string): HostObject | null {
    const both = areas.intersection(area, areaOfOther(other));
    return both ? rangeObject(session, sheet, both) : null;
  }

  function within(index: number, count: number): number {
    if (index < 0 || index >= count) throw invalidArgument("The index is outside the range.");
    return index;
  }

  function tablesTouched(isFullyContained?: boolean): HostObject {
    if (isFullyContained) throw notModeled("asking for whole tables only");
    const items = (): HostObject[] =>
      sheet.tables
        .filter((table) => areas.intersection(table.area, area))
        .map((table) => tableObject(session, sheet, table));
    return collection("TableScopedCollection", items, { GetFirst: () => orNotFound(items()[0]) });
  }

  /** Excel finds only those whose top left cell is in the range. */
  function mergedAreas(): HostObject | null {
    const merged = sheet.looks
      .filter((one) => one.look.merged && areas.holds(area, one.area.row, one.area.column))
      .map((one) => rangeObject(session, sheet, one.area));
    if (merged.length > MOST_MERGED_AREAS) throw internalError();
    if (merged.length === 0) return null;
    return {
      type: "RangeAreas",
      get: { Areas: () => collection("RangeCollection", () => merged) },
    };
  }

  return {
    type: "Range",
    range: { sheet, area },
    get: {
      ...contents.get,
      Address: () => fullAddress(sheet, area),
      RowIndex: () => row,
      ColumnIndex: () => column,
      RowCount: () => rowCount,
      ColumnCount: () => columnCount,
      ColumnHidden(): boolean | null {
        const states = new Set(areas.columnsOf(area).map((at) => !!sheet.columns[at]?.isHidden));
        return states.size > 1 ? null : states.has(true);
      },
      RowHidden(): boolean | null {
        const states = new Set(areas.rowsOf(area).map((at) => isRowHidden(sheet, at)));
        return states.size > 1 ? null : states.has(true);
      },
      Worksheet: () => sheetObject(session, sheet),
      Format: () => rangeFormat(session, sheet, area),
      ConditionalFormats: () => conditionalFormats(session, sheet, area),
      DataValidation: () => dataValidation(session, sheet, area),
    },
    set: {
      ...contents.set,
      RowHidden(isHidden: boolean): void {
        session.willChange(sheet);
        for (const at of areas.rowsOf(area)) {
          sheet.hiddenRows[at] = isHidden || undefined;
          if (!isHidden) sheet.filteredRows[at] = undefined;
        }
      },
      ColumnHidden(isHidden: boolean): void {
        session.willChange(sheet);
        for (const index of areas.columnsOf(area)) columnAt(sheet, index).isHidden = isHidden;
      },
    },
    call: {
      ...contents.call,
      GetCell: (down: number, right: number) => range(row + down, column + right),
      GetRow: (index: number) => range(row + within(index, rowCount), column, 1, columnCount),
      GetColumn: (index: number) => range(row, column + within(index, columnCount), rowCount, 1),
      GetResizedRange: (rows: number, columns: number) =>
        range(row, column, rowCount + rows, columnCount + columns),
      GetOffsetRange: (down: number, right: number) =>
        range(row + down, column + right, rowCount, columnCount),
      GetLastRow: () => range(row + rowCount - 1, column, 1, columnCount),
      GetEntireRow: () => range(row, 0, rowCount, areas.MAX_COLUMNS),
      GetEntireColumn: () => range(0, column, areas.MAX_ROWS, columnCount),
      GetBoundingRect: (other: RangeObject | string) =>
        rangeObject(session, sheet, areas.bounding(area, areaOfOther(other))),
      GetIntersection: (other: RangeObject | string) => orNotFound(shared(other)),
      GetIntersectionOrNullObject: shared,
      GetTables: tablesTouched,
      GetRowProperties(wanted: object): object[] {
        if (Object.keys(wanted).join() !== "rowHidden") throw notModeled("such row properties");
        return areas.rowsOf(area).map((at) => ({ rowHidden: isRowHidden(sheet, at) }));
      },
      GetCellProperties(wanted: object): object[][] {
        if (JSON.stringify(wanted) !== '{"format":{"font":{"strikethrough":true}}}') {
          throw notModeled("such cell properties");
        }
        const struck = sheet.looks.filter(({ look }) => look.struck);
        return areas.mapCells(area, (...cell) => ({
          format: { font: { strikethrough: struck.some((one) => areas.holds(one.area, ...cell)) } },
        }));
      },
      GetMergedAreasOrNullObject: mergedAreas,
      Select: () => session.select(sheet, [area], area),
      Insert(direction: string): HostObject {
        if (direction === "Down") shiftBelow(session, sheet, area, "Inserted");
        else insertColumns(session, sheet, area);
        return rangeObject(session, sheet, area);
      },
      Delete(direction: string): void {
        if (direction !== "Up") throw notModeled("shifting cells to the left");
        shiftBelow(session, sheet, area, "Deleted");
      },
    },
  };
}
