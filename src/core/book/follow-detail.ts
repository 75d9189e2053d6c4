import { prefixLayout, valueOf, type Field } from "../layouts";
import { REPEATED, type Book } from "./book";
import { changeFields, type Change } from "./changes";
import { cellOf, type Row, type RowContent } from "./row";
import type { Touch } from "./sheet";

/**
 * The changes that let auxiliaries follow a correction of what they repeat from their detail.
 * Call it before the book is settled, while each auxiliary is still with the detail that it had.
 */
export function followDetails(book: Book, touches: readonly Touch[]): Change[] {
  const { detail, auxiliary } = book;
  const changes: Change[] = [];
  for (const { sheet, row, before } of touches) {
    if (sheet !== detail || !before || row.content.isBlank) continue;
    const auxiliaries = book.auxiliariesOf(row);
    if (auxiliaries.length === 0 || isAnotherPerson(book, before, row.content)) continue;
    const was: Row = { ...row, content: before };
    const corrected = [...prefixLayout.fields.map(({ key }) => key), ...REPEATED].filter(
      (key) => !row.content.unfit?.has(key) && says(book, was, key) !== says(book, row, key),
    );
    for (const own of auxiliaries) {
      // The edited row may be a copy that has taken its original's id.
      const sameDcn = book.detailsByDcn.get(says(book, own, "dcn").toUpperCase());
      if (sameDcn.some((other) => other !== row && book.differences(own, other).length === 0))
        continue;
      // A value that already differed was typed there, and the check points it out.
      const fields = corrected
        .filter((key) => before.unfit?.has(key) || says(book, own, key) === says(book, was, key))
        .flatMap((key) => auxiliary.table.field(key) ?? []);
      changeFields(changes, auxiliary, own, fields, (_cell, { key }) =>
        String(cellOf(detail.table, row, fieldOf(book, key))),
      );
    }
  }
  return changes;
}

function fieldOf({ detail }: Book, key: string): Field {
  return prefixLayout.find(key) ?? detail.table.layout.field(key);
}

/** The repeated fields stand at other bytes in an auxiliary than in a detail. */
function says(book: Book, row: Row, key: string): string {
  const { text, prefix = prefixLayout.blank } = row.content;
  const inPrefix = prefixLayout.find(key);
  if (inPrefix) return valueOf(prefix, inPrefix);
  const { table } = book.auxiliary.byId.get(row.id) === row ? book.auxiliary : book.detail;
  return valueOf(text, table.layout.field(key));
}

/**
 * A row that got another first name and another number at one stroke was pasted over or sorted
 * in part. Its auxiliary's claimants and payments must not pass to the new person.
 */
function isAnotherPerson({ detail }: Book, before: RowContent, after: RowContent): boolean {
  const differs = (key: string): boolean => {
    const field = detail.table.layout.field(key);
    const [was, is] = [before, after].map(({ text }) => valueOf(text, field).toUpperCase());
    return was !== "" && was !== is;
  };
  return differs("firstName") && (differs("ssn") || differs("medicareId"));
}
