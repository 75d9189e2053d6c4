import type { Cell } from "../core/records";
import type { TableSpec } from "../core/book/table";
import { hostCode, WorkbookFailure } from "./failure";
import type { Link } from "./link";
import { queueIsEmpty } from "./rows";
import { ReadPace } from "./sizes";
import { isStaging } from "./staging";
import { survey, type Survey } from "./survey";

const MOST_CELLS = 10_000_000;
const USUAL_CELL_BYTES = 40;

/** An empty table counts 0, though Excel keeps a blank row in it. */
export function countRows(link: Link, found: Survey): Promise<Map<string, number>> {
  const names = [...found.tables].filter(([, sheet]) => !isStaging(sheet)).map(([name]) => name);
  return link.ask((workbook) => {
    const asked = names.map((name) => {
      const table = workbook.tables.getItem(name);
      return {
        name,
        body: table.getDataBodyRange().load("rowCount"),
        isEmpty: queueIsEmpty(table),
      };
    });
    return () =>
      new Map(asked.map(({ name, body, isEmpty }) => [name, isEmpty() ? 0 : body.rowCount]));
  });
}

export async function otherSheets(link: Link, specs: readonly TableSpec[]): Promise<string[]> {
  const { sheets, tables } = await survey(link);
  const own = specs.map(({ name }) => tables.get(name));
  return sheets
    .filter((sheet) => sheet.isVisible && !isStaging(sheet) && !own.includes(sheet))
    .map(({ name }) => name);
}

export async function readSheet(link: Link, name: string): Promise<Cell[][]> {
  const { rowCount, columnCount } = await link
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
    const limit = MOST_CELLS.toLocaleString("en-US");
    throw new WorkbookFailure("tooLarge", `The sheet "${name}" has more than ${limit} cells.`);
  }

  const pace = new ReadPace(columnCount * USUAL_CELL_BYTES, columnCount, columnCount);
  const all: Cell[][] = [];
  while (all.length < rowCount) {
    const { rows } = await pace.next(rowCount - all.length, (count) =>
      link.ask(({ worksheets }) => {
        const range = worksheets.getItem(name).getRangeByIndexes(all.length, 0, count, columnCount);
        range.load("values");
        return () => ({ rows: range.values });
      }),
    );
    for (const row of rows) all.push(row);
  }
  return all;
}
