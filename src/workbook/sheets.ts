import type { TableSpec } from "../core/book/table";
import type { Cell } from "../core/records";
import { number } from "../core/words";
import { hasExcelApi, type ExcelConnection } from "./connection";
import { askFor1904Dates, queueUses1904Dates } from "./date-system";
import { hostCode, mayBeTooLarge, WorkbookFailure } from "./failure";
import { isStaging } from "./new-tables";
import { lastOutline, readOutline, type Outline } from "./outline";
import { queueIsEmpty } from "./rows";
import { ReadSizer } from "./sizes";
import type { ReadingFacts, SheetMarks } from "./workbook";

const MOST_CELLS = 10_000_000;
/** Each takes about 45 bytes of the reply. */
const MARKED_CELLS_PER_READ = 35_000;

export function tableNamesIn({ tables }: Outline): string[] {
  return [...tables].filter(([, sheet]) => !isStaging(sheet)).map(([name]) => name);
}

/** An empty table counts 0, though Excel keeps a blank row in it. */
function queueRowCounts(workbook: Excel.Workbook, names: string[]): () => Map<string, number> {
  const asked = names.map((name) => {
    const table = workbook.tables.getItem(name);
    return { name, body: table.getDataBodyRange().load("rowCount"), isEmpty: queueIsEmpty(table) };
  });
  return () =>
    new Map(asked.map(({ name, body, isEmpty }) => [name, isEmpty() ? 0 : body.rowCount]));
}

export function countRows(excel: ExcelConnection, outline: Outline): Promise<Map<string, number>> {
  return excel.ask((workbook) => queueRowCounts(workbook, tableNamesIn(outline)));
}

export async function prepareToRead(
  excel: ExcelConnection,
  tables: readonly TableSpec[],
): Promise<ReadingFacts> {
  const names = tableNamesIn(await lastOutline(excel));
  if (names.length === 0) return { rowCounts: new Map(), uses1904Dates: false };
  const { rowCounts, known } = await excel.ask((workbook) => {
    const counts = queueRowCounts(workbook, names);
    const system = tables.length > 0 ? queueUses1904Dates(excel, workbook) : () => false;
    return () => ({ rowCounts: counts(), known: system() });
  });
  return { rowCounts, uses1904Dates: known ?? (await askFor1904Dates(excel)) };
}

export async function otherSheets(
  excel: ExcelConnection,
  specs: readonly TableSpec[],
): Promise<string[]> {
  const { sheets, tables } = await readOutline(excel);
  const own = specs.map(({ name }) => tables.get(name));
  return sheets
    .filter((sheet) => sheet.isVisible && !isStaging(sheet) && !own.includes(sheet))
    .map(({ name }) => name);
}

export function readSheet(excel: ExcelConnection, name: string): Promise<Cell[][]> {
  return readUsedRange(excel, name, "values");
}

export async function readSheetFormats(excel: ExcelConnection, name: string): Promise<string[][]> {
  return (await readUsedRange(excel, name, "numberFormat")) as string[][];
}

/** From A1 to the last cell in use. */
async function usedSize(
  excel: ExcelConnection,
  name: string,
): Promise<{ rowCount: number; columnCount: number }> {
  const { rowCount, columnCount } = await excel
    .ask(({ worksheets }) => {
      const used = worksheets.getItem(name).getUsedRangeOrNullObject(true);
      used.load("rowIndex,columnIndex,rowCount,columnCount");
      return () => ({
        rowCount: used.isNullObject ? 0 : used.rowIndex + used.rowCount,
        columnCount: used.isNullObject ? 0 : used.columnIndex + used.columnCount,
      });
    })
    .catch((error: unknown) => {
      if (hostCode(error) !== "ItemNotFound") throw error;
      throw new WorkbookFailure("missingSheet", `There is no sheet "${name}" in this workbook.`);
    });
  if (rowCount * columnCount > MOST_CELLS) {
    const limit = number(MOST_CELLS);
    throw new WorkbookFailure("tooLarge", `The sheet "${name}" has more than ${limit} cells.`);
  }

  return { rowCount, columnCount };
}

async function readUsedRange(
  excel: ExcelConnection,
  name: string,
  what: "values" | "numberFormat",
): Promise<Cell[][]> {
  const { rowCount, columnCount } = await usedSize(excel, name);
  const sizer = ReadSizer.ofSheet(columnCount);
  const all: Cell[][] = [];
  while (all.length < rowCount) {
    const { rows } = await sizer.next(rowCount - all.length, (count) =>
      excel.ask(({ worksheets }) => {
        const range = worksheets.getItem(name).getRangeByIndexes(all.length, 0, count, columnCount);
        if (what === "values") range.load("values");
        else range.load("numberFormat");
        return () => ({ rows: range[what] });
      }),
    );
    for (const row of rows) all.push(row);
  }
  return all;
}

export async function readSheetMarks(excel: ExcelConnection, name: string): Promise<SheetMarks> {
  const { rowCount, columnCount } = await usedSize(excel, name);
  const marks: SheetMarks = { merges: [], struck: [] };
  let most = Math.ceil(MARKED_CELLS_PER_READ / columnCount);
  for (let firstRow = 0; firstRow < rowCount;) {
    const count = Math.min(most, rowCount - firstRow);
    try {
      await excel.ask(({ worksheets }) => {
        const range = worksheets.getItem(name).getRangeByIndexes(firstRow, 0, count, columnCount);
        const cells = range.getCellProperties({ format: { font: { strikethrough: true } } });
        const merged = hasExcelApi("1.13")
          ? range.getMergedAreasOrNullObject().load("areas/items/address")
          : undefined;
        return () => {
          const areas = !merged || merged.isNullObject ? [] : merged.areas.items;
          marks.merges.push(...areas.map(({ address }) => address.replace(/^.*!/, "")));
          cells.value.forEach((row, down) =>
            row.forEach(({ format }, column) => {
              if (format?.font?.strikethrough) marks.struck.push([firstRow + down, column]);
            }),
          );
        };
      });
      firstRow += count;
    } catch (error) {
      // Excel tells no more than 512 merged cells at once.
      if (count === 1 || !mayBeTooLarge(error)) throw error;
      most = Math.ceil(count / 2);
    }
  }
  return marks;
}
