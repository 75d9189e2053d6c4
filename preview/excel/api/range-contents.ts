import { cellCount, mapCells, MAX_COLUMNS, MAX_ROWS, rowsOf, toArea } from "../areas";
import * as cells from "../cells";
import { checkOperationSize, invalidArgument, notModeled } from "../errors";
import { columnAt, findSheet, type Result, type Sheet } from "../model";
import type { Session } from "../session";
import type { Area, Value } from "../stand-in";
import type { HostObject, RangeObject } from "./host-object";

const MOST_CELLS_READ = 5_000_000;

type Grid<T> = T | readonly (readonly (T | null)[])[];

function checkShape(area: Area, rowCount: number, columnCount: number): void {
  if (rowCount !== area.rowCount || columnCount !== area.columnCount) {
    throw invalidArgument("The array does not have the rows and columns of the range.");
  }
}

/** The one item that is meant for every cell, if that is how the grid is given. */
function soleItem<T>(grid: Grid<T>): T | null | undefined {
  if (!Array.isArray(grid)) return grid as T;
  const rows = grid as T[][];
  return rows.length === 1 && rows[0]?.length === 1 ? rows[0][0] : undefined;
}

/** The members of a range that read and write its cells. */
export function rangeContents(
  session: Session,
  sheet: Sheet,
  area: Area,
): Required<Pick<HostObject, "get" | "set" | "call">> {
  const { settings } = session;
  const isUnbounded = area.rowCount === MAX_ROWS || area.columnCount === MAX_COLUMNS;

  function reader(read: (row: number, column: number) => unknown): () => unknown {
    return () => (isUnbounded || cellCount(area) > MOST_CELLS_READ ? null : mapCells(area, read));
  }

  function spread<T>(
    target: Area,
    grid: Grid<T>,
    put: (row: number, column: number, item: T) => void,
  ): void {
    const sole = soleItem(grid);
    const rows = sole === undefined ? (grid as (T | null)[][]) : mapCells(target, () => sole);
    for (const row of rows) checkShape(target, rows.length, row.length);
    const misplaces = settings.filterMisplacesWrites && target.rowCount > 1;
    const targets = rowsOf(target).filter((row) => !(misplaces && sheet.filteredRows[row]));
    targets.forEach((row, index) => {
      rows[index]?.forEach((item, offset) => {
        if (item !== null) put(row, target.column + offset, item);
      });
    });
  }

  function enterAll(grid: Grid<Value>): void {
    if (isUnbounded) throw invalidArgument("Whole rows or columns cannot be given values.");
    session.edit(sheet, area, () => {
      spread(area, grid, (row, column, value) => {
        cells.enter(sheet, row, column, value, settings);
        session.cellsWritten++;
      });
    });
  }

  function rangeAt(address: string): RangeObject["range"] {
    const [, quoted, plain, cells = ""] = /^(?:'(.+)'!|(.+)!)?(.*)$/.exec(address) ?? [];
    const name = quoted?.replaceAll("''", "'") ?? plain;
    const home = name === undefined ? sheet : findSheet(session.book, name);
    if (!home) throw invalidArgument("The address names no sheet of this workbook.");
    return { sheet: home, area: toArea(cells) };
  }

  function copyValues(from: RangeObject["range"], skipsBlanks: boolean): void {
    // One cell stands for the top left corner of the copy.
    const { rowCount, columnCount } = cellCount(area) === 1 ? from.area : area;
    const target = { ...area, rowCount, columnCount };
    checkShape(target, from.area.rowCount, from.area.columnCount);
    const results = mapCells(from.area, (row, column) => {
      const result = cells.resultAt(from.sheet, row, column, settings);
      return result === undefined && skipsBlanks ? null : { result };
    });
    session.edit(sheet, target, () => {
      spread(target, results, (row, column, { result }: { result: Result | undefined }) =>
        cells.setContent(columnAt(sheet, column), row, result),
      );
    });
  }

  return {
    get: {
      Values: reader((row, column) => cells.toValue(cells.resultAt(sheet, row, column, settings))),
      ValueTypes: reader((row, column) =>
        cells.valueType(cells.resultAt(sheet, row, column, settings)),
      ),
      Formulas: reader((row, column) => cells.formulaAt(sheet, row, column)),
      Text: reader((row, column) => cells.textAt(sheet, row, column, settings)),
      NumberFormat: reader((row, column) => cells.formatAt(sheet, row, column)),
    },
    set: {
      Values: enterAll,
      Formulas: enterAll,
      NumberFormat(grid: Grid<string>): void {
        if (isUnbounded) throw invalidArgument("Whole rows or columns cannot be given a format.");
        checkOperationSize(cellCount(area));
        session.willChange(sheet);
        const sole = soleItem(grid);
        if (sole) return cells.setFormat(sheet, area, sole);
        spread(area, grid, (row, column, format) =>
          cells.setCellFormat(columnAt(sheet, column), row, format),
        );
      },
    },
    call: {
      _ValidateArraySize: (rows: number, columns: number) => checkShape(area, rows, columns),
      Clear(what?: string): void {
        if (what === "All" && cellCount(area) === MAX_ROWS * MAX_COLUMNS) {
          if (sheet.tables.length > 0) throw notModeled("clearing a sheet that has tables");
          return session.edit(sheet, area, () => void (sheet.columns = []));
        }
        if (what !== "Contents") throw notModeled("clearing more than contents");
        session.edit(sheet, area, () => cells.clearContents(sheet, area));
      },
      CopyFrom(
        source: RangeObject | string,
        what?: string,
        skipsBlanks?: boolean,
        turns?: boolean,
      ): void {
        if (what !== "Values" || turns) throw notModeled("copying more than values");
        copyValues(
          typeof source === "string" ? rangeAt(source) : source.range,
          skipsBlanks === true,
        );
      },
    },
  };
}
