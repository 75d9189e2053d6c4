import { certainFix } from "../cells";
import type { Field } from "../layouts";
import type { Cell } from "../records";
import type { Book } from "./book";
import { changeFields, type Change } from "./changes";
import { FOLLOWED, passOn } from "./follow-detail";
import type { Row } from "./row";
import type { Sheet } from "./sheet";

/** The new text for a cell, or undefined to leave it. */
export type Rewrite = (cell: Cell, row: Row) => string | undefined;

/** Plans new values for one field of these rows. An auxiliary's copy of the field changes too. */
export function rewriteField(
  book: Book,
  sheet: Sheet,
  rows: Iterable<Row>,
  field: Field,
  rewrite: Rewrite,
): Change[] {
  const changes: Change[] = [];
  const isFollowed = sheet === book.detail && FOLLOWED.includes(field.key);
  for (const row of rows) {
    if (row.content.isBlank) continue;
    const count = changes.length;
    changeFields(changes, sheet, row, [field], (cell) => rewrite(cell, row));
    const change = changes[count];
    if (change && isFollowed) passOn(changes, book, row, row.content, field.key, change.after);
  }
  return changes;
}

/**
 * Makes every certain fix to a cell and puts text in capitals, even where no rule objects to it.
 */
export function tidyFor(book: Book, field: Field): Rewrite {
  return (cell) => {
    const fixed = certainFix(field, cell, book.options);
    if (typeof cell !== "string" || field.type !== "text") return fixed;
    // Only a-z and à-þ: the capitals of ß, µ and ÿ are other letters or longer.
    return (fixed ?? cell).replace(/[a-zà-öø-þ]/g, (letter) => letter.toUpperCase());
  };
}
