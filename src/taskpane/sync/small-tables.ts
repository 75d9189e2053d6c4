import { inColumnOrder } from "../../core/book/row";
import type { TableSpec } from "../../core/book/table";
import type { Cell } from "../../core/records";
import type { Workbook } from "../../workbook/workbook";

/** All rows of a table that is small enough to hold whole, without the blank ones. */
export async function rowsOf(workbook: Workbook, table: TableSpec): Promise<Cell[][]> {
  const blocks: Cell[][][] = [];
  for await (const block of workbook.read(table)) blocks.push(inColumnOrder(table, block));
  return blocks.flat().filter((row) => row.some((cell) => cell !== ""));
}
