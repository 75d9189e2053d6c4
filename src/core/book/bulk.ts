import { certainFix } from "../cells";
import type { Field } from "../layouts";
import type { Cell } from "../records";
import type { Book } from "./book";
import { changeFields, type Change } from "./changes";
import { cellOf, type Row } from "./row";
import type { Sheet } from "./sheet";

/** The new text for a cell, or undefined to leave it. */
export type Rewrite = (cell: Cell, row: Row) => string | undefined;

/** Plans one field of some rows. An auxiliary that repeats its detail's value changes with it. */
export function rewriteField(
  book: Book,
  sheet: Sheet,
  rows: Iterable<Row>,
  field: Field,
  rewrite: Rewrite,
): Change[] {
  const changes: Change[] = [];
  const repeated =
    sheet === book.detail && field.key !== "recordId" && book.auxiliary.table.field(field.key);
  for (const row of rows) {
    if (row.content.isBlank) continue;
    const count = changes.length;
    changeFields(changes, sheet, row, [field], (cell) => rewrite(cell, row));
    const change = changes[count];
    if (!change || !repeated) continue;
    for (const auxiliary of book.auxiliariesOf(row)) {
      changeFields(changes, book.auxiliary, auxiliary, [repeated], (cell) =>
        cell === change.before ? change.after : undefined,
      );
    }
  }
  return changes;
}

/** Codes for an auxiliary that does not repeat its detail. */
const NOT_AS_DETAIL = ["M14", "CB01"];

/** The right text for a cell that has a problem, where that is certain. */
export function fixOfCell(book: Book, sheet: Sheet, row: Row, field: Field): string | undefined {
  const problem = row.problems.find((each) => each.field === field.key);
  if (!problem) return undefined;
  const cell = cellOf(sheet.table, row, field);
  const repeatsDetail =
    sheet === book.auxiliary && field.key !== "recordId" && NOT_AS_DETAIL.includes(problem.code);
  const detail = repeatsDetail ? book.detailOf(row) : undefined;
  // With more than one difference it may be the wrong auxiliary, and not a wrong value.
  if (detail && book.differences(row, detail).some((key) => key !== field.key)) return undefined;
  const fixed = detail
    ? String(cellOf(book.detail.table, detail, field))
    : certainFix(field, cell, book.options);
  return fixed === cell ? undefined : fixed;
}

/** Capitals, and whatever else is certain about a cell, whether or not a rule objects to it. */
export function tidyFor(book: Book, field: Field): Rewrite {
  return (cell) => {
    const fixed = certainFix(field, cell, book.options);
    if (typeof cell !== "string" || field.type !== "text") return fixed;
    // Only a-z and à-þ: the capitals of ß, µ and ÿ are other letters or longer.
    return (fixed ?? cell).replace(/[a-zà-öø-þ]/g, (letter) => letter.toUpperCase());
  };
}
