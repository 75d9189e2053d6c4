import type { Corner, TableSpec } from "../core/book/table";
import { storageOf, type Storage } from "./cell-entries";
import type { ExcelBatch, ExcelConnection } from "./connection";
import { queueDateSystem, type DateSystem } from "./date-system";
import { hostCode, missingColumn, missingTable, protectedSheet } from "./failure";
import type { RowSpan } from "./workbook";

/** Where a table stands now, and in what state. */
export interface Place extends DateSystem {
  readonly sheetId: string;
  readonly corner: Corner;
  /** Its rows are counted from the top of the sheet. */
  readonly body: RowSpan;
  /** As the sheet spells them. */
  readonly names: readonly string[];
  /** In step with `names`, with the add-in's own columns in the add-in's spelling. */
  readonly headings: readonly string[];
  readonly isProtected: boolean;
  readonly isFiltered: boolean;
  readonly hasTotals: boolean;
  /** Whether the sheet holds anything further down than the table. */
  readonly hasCellsBelow: boolean;
}

const plain = (text: string): string => text.trim().toLowerCase();

/**
 * Format 1 had no CMS Status, so a user may have made a column of that name. It stays theirs as long
 * as the table has none of the hidden columns that later formats added.
 */
function withUsersNamesApart({ columns }: TableSpec, names: readonly string[]): readonly string[] {
  const added = columns.flatMap(({ heading, isAdded }) => (isAdded ? plain(heading) : []));
  const isReserved = (heading: string): boolean => heading.startsWith("udsm ");
  const hidden = added.filter(isReserved);
  const isOfFormat1 = hidden.length > 0 && !names.some((name) => hidden.includes(plain(name)));
  const isUsers = (name: string): boolean =>
    added.includes(plain(name)) && !isReserved(plain(name));
  return isOfFormat1 ? names.map((name) => (isUsers(name) ? `${name} (yours)` : name)) : names;
}

export function headingsOf(table: TableSpec, onSheet: readonly string[]): string[] {
  const names = withUsersNamesApart(table, onSheet);
  const present = new Set(names);
  const unclaimed = new Map(
    table.columns.flatMap(({ heading }) =>
      present.has(heading) ? [] : [[plain(heading), heading] as const],
    ),
  );
  return names.map((name) => {
    const heading = unclaimed.get(plain(name));
    unclaimed.delete(plain(name));
    return heading ?? name;
  });
}

export function queuePlace(
  excel: ExcelConnection,
  workbook: Excel.Workbook,
  spec: TableSpec,
): () => Place {
  const table = workbook.tables.getItem(spec.name);
  const sheet = table.worksheet.load("id,name");
  const protection = sheet.protection.load("protected");
  const body = table.getDataBodyRange().load("rowIndex,columnIndex,rowCount");
  const columns = table.columns.load("items/name");
  const filter = table.autoFilter.load("isDataFiltered");
  const used = sheet.getUsedRange(true).load("rowIndex,rowCount");
  const dateSystem = queueDateSystem(sheet);
  table.load("showTotals");
  return () => {
    const end = body.rowIndex + body.rowCount + Number(table.showTotals);
    const names = columns.items.map(({ name }) => name);
    const place = {
      sheetId: sheet.id,
      corner: { sheet: sheet.name, row: body.rowIndex - 1, column: body.columnIndex },
      body: { firstRow: body.rowIndex, count: body.rowCount },
      names,
      headings: headingsOf(spec, names),
      isProtected: protection.protected,
      isFiltered: filter.isDataFiltered,
      hasTotals: table.showTotals,
      hasCellsBelow: used.rowIndex + used.rowCount > end,
      ...(dateSystem() ?? { isTyped: false, uses1904Dates: false }),
    };
    excel.places.set(spec.name, place);
    excel.sheetIds.set(spec.name, sheet.id);
    return place;
  };
}

/** A batch in which the table is the only thing that Excel could fail to find. */
export async function askOfTable<T>(
  excel: ExcelConnection,
  table: TableSpec,
  batch: ExcelBatch<T>,
): Promise<T> {
  try {
    return await excel.ask(batch);
  } catch (error) {
    throw hostCode(error) === "ItemNotFound" ? missingTable(table, error) : error;
  }
}

export function locate(excel: ExcelConnection, table: TableSpec): Promise<Place> {
  return askOfTable(excel, table, (workbook) => queuePlace(excel, workbook, table));
}

export async function locateToChange(excel: ExcelConnection, table: TableSpec): Promise<Place> {
  const place = await locate(excel, table);
  if (place.isProtected) throw protectedSheet(place.corner.sheet);
  return place;
}

export function offsetOf(place: Place, heading: string): number {
  const offset = place.headings.indexOf(heading);
  if (offset < 0) throw missingColumn(place.corner.sheet, heading);
  return offset;
}

export function storageAt(place: Place, table: TableSpec, heading: string): Storage {
  return storageOf(
    table.columns.find((column) => column.heading === heading),
    place,
  );
}

/** By name, so that it is the right column even if it has been moved since `place` was seen. */
export function columnBody(table: Excel.Table, place: Place, heading: string): Excel.Range {
  const name = place.names[offsetOf(place, heading)] as string;
  return table.columns.getItem(name).getDataBodyRange();
}

/** Rows of the table's body as rows of the sheet. */
export function onSheet(place: Place, { firstRow, count }: RowSpan): RowSpan {
  return { firstRow: place.body.firstRow + firstRow, count };
}

export function hasSameShape(a: Place, b: Place): boolean {
  return a.body.count === b.body.count && a.names.join("\n") === b.names.join("\n");
}
