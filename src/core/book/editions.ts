import type { Edition } from "../layouts";
import { Refusal } from "../problem";
import { inCurrentEdition } from "../reporting/take-over";
import { IGNORE_PROBLEMS } from "../reports/source";
import type { Book } from "./book";
import { recordTables } from "./record-tables";
import { rowCells } from "./row";
import type { Sheet } from "./sheet";
import { reportsInBook } from "./source";
import type { CheckedWorkbook } from "./todo/list";

/** The same details, byte for byte, as rows with the columns of another edition. */
export function rowsShownAs(edition: Edition, { detail }: Book): Iterable<string[]> {
  refuseUnfitValues(detail);
  const table = recordTables(edition).detail;
  function* cells(): Generator<string[]> {
    for (const { content } of detail.records()) yield rowCells(table, content, content.notes);
  }
  return cells();
}

/** Every detail converted to today's layout, as a row with its id and its notes. */
export function rowsInCurrentEdition({ book, settings }: CheckedWorkbook): Iterable<string[]> {
  refuseUnfitValues(book.detail);
  const table = recordTables("current").detail;
  function* cells(): Generator<string[]> {
    for (const { report } of reportsInBook(book, settings).read(IGNORE_PROBLEMS)) {
      const { notes } = book.detail.byId.get(report.detail.line)!.content;
      yield rowCells(table, inCurrentEdition(report).detail, notes);
    }
  }
  return cells();
}

/** Such a value is only in its cell, and would be lost when the rows are written from their records. */
function refuseUnfitValues(detail: Sheet): void {
  const unfit = detail.records().find(({ content }) => content.unfit);
  if (!unfit) return;
  throw new Refusal(
    `Row ${detail.rowNumber(unfit)} has a value that does not fit its field (M01). Correct it first.`,
  );
}
