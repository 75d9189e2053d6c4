import type { ColumnSpec, ExactCell, TableSpec } from "../core/book/table";
import { storedCell } from "../core/book/typed-cells";
import type { Cell } from "../core/records";
import { storageOf } from "./cell-entries";
import { commit } from "./commit";
import { locateAll } from "./commit-plan";
import type { ExcelConnection } from "./connection";
import { queueTypedMark, uses1904Dates, type DateSystem } from "./date-system";
import { freeze } from "./new-tables";
import { readOutline } from "./outline";
import { locate, type Place } from "./place";
import { readFormulas } from "./read";
import { pixelsOf, queueNumberFormats, SPARE_ROWS } from "./table-format";
import type { TableEdit, UsualForm, Work } from "./workbook";

const MOST_FROZEN_PIXELS = 320;

/** The tables that format 1 made, whose dates and amounts are still text. */
export function untypedAsLastSeen(
  { sheetIds, places }: ExcelConnection,
  tables: readonly TableSpec[],
): TableSpec[] {
  return tables.filter(
    ({ name, columns }) =>
      sheetIds.has(name) && places.get(name)?.isTyped === false && columns.some(({ type }) => type),
  );
}

/** Formulas are read in place of values, so that a cell that has one is left alone. */
async function conversionOf(
  excel: ExcelConnection,
  table: TableSpec,
  system: DateSystem,
  usualForm: UsualForm,
  work: Work | undefined,
): Promise<TableEdit> {
  const typed = table.columns.filter(({ type }) => type);
  const columns = typed.map((column) => ({
    heading: column.heading,
    rows: [] as number[],
    ids: [] as string[],
    cells: [] as ExactCell[],
    formers: [] as Cell[],
  }));
  const formats = typed.map((column) => storageOf(column, system).format);
  const headings = [...typed.map(({ heading }) => heading), table.idHeading ?? []].flat();
  for await (const { firstRow, rows } of readFormulas(excel, table, headings, work)) {
    rows.forEach((cells, down) =>
      columns.forEach((column, at) => {
        const former = cells[at] ?? "";
        const id = String(cells[typed.length] ?? "");
        const usual = usualForm(table, id, column.heading, former);
        const value = storedCell(typed[at]?.type, usual, system.uses1904Dates);
        if (value === usual) return;
        column.rows.push(firstRow + down);
        column.ids.push(id);
        column.cells.push({ value, numberFormat: formats[at] as string });
        column.formers.push(former);
      }),
    );
  }
  return { table, columns };
}

/** Format 1 froze six columns, which leave a laptop too little room to scroll. */
function frozenColumnsFitting(columns: readonly (ColumnSpec | undefined)[]): number {
  let pixels = 0;
  return columns.findIndex(
    (one) => (pixels += one ? pixelsOf(one.width) : Infinity) > MOST_FROZEN_PIXELS,
  );
}

async function markAsTyped(
  excel: ExcelConnection,
  table: TableSpec,
  system: DateSystem,
): Promise<void> {
  const place: Place = await locate(excel, table);
  const columns = place.headings.map((heading) =>
    table.columns.find((one) => one.heading === heading),
  );
  await excel.tell(({ worksheets }) => {
    const sheet = worksheets.getItem(place.sheetId);
    const spare = place.hasTotals || place.hasCellsBelow ? 0 : SPARE_ROWS;
    const formats = columns.map((column) => column?.type && storageOf(column, system).format);
    queueNumberFormats(
      sheet,
      { ...place.body, count: place.body.count + spare },
      place.corner.column,
      formats,
    );
    queueTypedMark(sheet, system.uses1904Dates);
  });
  if (place.corner.row > 0 || place.corner.column > 0) return;
  await freeze(
    excel,
    { ...table, frozenColumns: Math.max(0, frozenColumnsFitting(columns)) },
    place.sheetId,
  );
}

/**
 * Needs no journal: no cell changes its meaning, so after an interruption the conversion is simply
 * offered again.
 */
export async function convertToTyped(
  excel: ExcelConnection,
  tables: readonly TableSpec[],
  usualForm: UsualForm,
  work?: Work,
): Promise<void> {
  const outline = await readOutline(excel);
  const present = tables.filter(({ name }) => outline.tables.has(name));
  await locateAll(excel, present);
  const untyped = untypedAsLastSeen(excel, present);
  if (untyped.length === 0) return;
  const system = { isTyped: true, uses1904Dates: await uses1904Dates(excel) };
  const edits: TableEdit[] = [];
  for (const table of untyped)
    edits.push(await conversionOf(excel, table, system, usualForm, work));
  await excel.asOneUndoStep(async () => {
    await commit(excel, { title: "Convert dates and amounts", edits }, work);
    for (const table of untyped) {
      await excel.repeatIfUndoGroupFails(() => markAsTyped(excel, table, system));
    }
  });
}
