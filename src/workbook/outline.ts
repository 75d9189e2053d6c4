import type { ExcelConnection } from "./connection";

export interface SheetFacts {
  readonly id: string;
  readonly name: string;
  readonly position: number;
  readonly isVisible: boolean;
  /** Those that belong to this sheet alone. */
  readonly names: readonly string[];
}

/** The workbook's sheets and tables at one moment. */
export interface Outline {
  readonly sheets: readonly SheetFacts[];
  /** The sheet of each table, by the table's name. */
  readonly tables: ReadonlyMap<string, SheetFacts>;
  readonly activeSheetId: string;
  readonly isProtected: boolean;
  readonly isReadOnly: boolean;
}

export function readOutline(excel: ExcelConnection): Promise<Outline> {
  return excel.ask((workbook) => {
    const worksheets = workbook.worksheets.load(
      "items/id,items/name,items/position,items/visibility,items/names/items/name",
    );
    const tables = workbook.tables.load("items/name,items/worksheet/id");
    const active = workbook.worksheets.getActiveWorksheet().load("id");
    const protection = workbook.protection.load("protected");
    workbook.load("readOnly");
    return () => {
      const sheets = worksheets.items.map(({ id, name, position, visibility, names }) => ({
        id,
        name,
        position,
        isVisible: visibility === "Visible",
        names: names.items.map((named) => named.name),
      }));
      const sheetsOfTables = tables.items.flatMap(({ name, worksheet }) =>
        sheets.filter(({ id }) => id === worksheet.id).map((sheet) => [name, sheet] as const),
      );
      excel.sheetIds.clear();
      for (const [name, { id }] of sheetsOfTables) excel.sheetIds.set(name, id);
      excel.outline = {
        sheets,
        tables: new Map(sheetsOfTables),
        activeSheetId: active.id,
        isProtected: protection.protected,
        isReadOnly: workbook.readOnly,
      };
      return excel.outline;
    };
  });
}

/** Costs no sync, unless none has been read yet. */
export async function lastOutline(excel: ExcelConnection): Promise<Outline> {
  return excel.outline ?? readOutline(excel);
}
