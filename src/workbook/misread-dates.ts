import type { RowBlock, TableSpec } from "../core/book/table";
import { MISREAD_AS_DATE } from "../core/cells";
import type { Cell } from "../core/records";
import type { ExcelConnection } from "./excel-batch";
import { columnBody } from "./place";
import { rowsIn } from "./spans";

/** 9999-12-31. Excel shows no larger number as a date. */
const LAST_SERIAL = 2_958_465;
/** Quoted and escaped text, padding, and colors or conditions in brackets. */
const NOT_CODES = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi;

/** Whether the format shows a date or a time of day. */
export function isDateFormat(numberFormat: string): boolean {
  return /[dmyhs]/i.test(numberFormat.replace(NOT_CODES, ""));
}

const mayBeDate = (cell: Cell | undefined): boolean =>
  typeof cell === "number" && cell >= 0 && cell <= LAST_SERIAL;

/**
 * Where a cell has lost its text format, Excel makes a date of a policy number such as 1-2, and
 * only the number format tells. It costs a sync, but only for a block with such numbers.
 */
export async function withMisreadDates(
  excel: ExcelConnection,
  spec: TableSpec,
  block: RowBlock,
): Promise<RowBlock> {
  const { headings, firstRow } = block;
  const textual = new Set(spec.columns.flatMap((one) => (one.isTextField ? one.heading : [])));
  const suspects = headings.flatMap((heading, at) => {
    const first = textual.has(heading) ? block.rows.findIndex((row) => mayBeDate(row[at])) : -1;
    if (first < 0) return [];
    return { heading, at, first, last: block.rows.findLastIndex((row) => mayBeDate(row[at])) };
  });
  const place = excel.places.get(spec.name);
  if (suspects.length === 0 || !place) return block;
  return excel.ask(({ tables }) => {
    const table = tables.getItem(spec.name);
    const asked = suspects.map(({ heading, at, first, last }) => {
      const span = { firstRow: firstRow + first, count: last - first + 1 };
      return {
        at,
        first,
        range: rowsIn(columnBody(table, place, heading), span).load("numberFormat"),
      };
    });
    return () => {
      const rows = block.rows.map((row) => [...row]);
      for (const { at, first, range } of asked) {
        range.numberFormat.forEach(([format], down) => {
          const row = rows[first + down];
          if (row && mayBeDate(row[at]) && isDateFormat(format)) row[at] = MISREAD_AS_DATE;
        });
      }
      return { ...block, rows };
    };
  });
}
