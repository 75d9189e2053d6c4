import { showField } from "../cells";
import { prefixLayout, REPEATED_KEYS, textOf, valueOf, type Field } from "../layouts";
import type { Book } from "./book";
import { changeFields, type Change } from "./changes";
import { cellOf, type Row, type RowContent } from "./row";
import type { Sheet, Touch } from "./sheet";
import { isAnotherPerson } from "../people/policies";

/** What an auxiliary's row repeats of its detail's. */
export const FOLLOWED: readonly string[] = [
  ...prefixLayout.fields.map(({ key }) => key),
  ...REPEATED_KEYS,
];

/**
 * The changes that let auxiliaries follow a correction of what they repeat from their detail.
 * Call it before the book is settled, while each auxiliary is still with the detail that it had.
 */
export function followDetails(book: Book, touches: readonly Touch[]): Change[] {
  const { detail } = book;
  const changes: Change[] = [];
  for (const { sheet, row, before } of touches) {
    if (sheet !== detail || !before || row.content.isBlank) continue;
    if (book.auxiliariesOf(row).length === 0 || isPastedOver(book, before, row.content)) continue;
    for (const key of FOLLOWED) {
      const isCorrected = says(detail, before, key) !== says(detail, row.content, key);
      if (isCorrected && !row.content.unfit?.has(key))
        passOn(changes, book, row, before, key, repeatedValue(book, row, key));
    }
  }
  return changes;
}

/** Gives a detail's new value to its auxiliaries. `before` is what the detail said until now. */
export function passOn(
  changes: Change[],
  book: Book,
  row: Row,
  before: RowContent,
  key: string,
  value: string,
): void {
  const { detail, auxiliary } = book;
  for (const own of book.auxiliariesOf(row)) {
    // A value that already differed was typed there, and the check points it out.
    const agreed =
      before.unfit?.has(key) || says(auxiliary, own.content, key) === says(detail, before, key);
    if (agreed && !mayBeOnCopy(book, own, row))
      changeFields(changes, auxiliary, own, [fieldOf(auxiliary, key)], () => value);
  }
}

/** A detail's value as its auxiliary is to hold it. An SSN that is a number gets its zeros back. */
export function repeatedValue({ detail }: Book, row: Row, key: string): string {
  const field = fieldOf(detail, key);
  const cell = cellOf(detail.table, row, field);
  if (typeof cell === "string") return cell;
  return showField(field, textOf(recordWith(row.content, key), field));
}

/**
 * Whether the auxiliary may be linked to a copy of its detail: a copy that is inserted above its
 * original takes over that row's id.
 */
function mayBeOnCopy(book: Book, auxiliary: Row, detail: Row): boolean {
  const dcn = says(book.auxiliary, auxiliary.content, "dcn").toUpperCase();
  return book.detailsByDcn
    .get(dcn)
    .some(
      (other) =>
        other !== detail &&
        other.content.notes.source === detail.content.notes.source &&
        book.auxiliariesOf(other).length === 0 &&
        book.differences(auxiliary, other).length === 0,
    );
}

/** The repeated fields have different positions in an auxiliary and a detail. */
function fieldOf({ table }: Sheet, key: string): Field {
  return prefixLayout.find(key) ?? table.layout.field(key);
}

function recordWith({ text, prefix = prefixLayout.blank }: RowContent, key: string): string {
  return prefixLayout.find(key) ? prefix : text;
}

function says(sheet: Sheet, content: RowContent, key: string): string {
  return valueOf(recordWith(content, key), fieldOf(sheet, key));
}

/** The auxiliary's claimants and payments must not pass to a person who is pasted over its detail. */
function isPastedOver({ detail }: Book, before: RowContent, after: RowContent): boolean {
  const replaced = [...REPEATED_KEYS, "birthDate"].filter((key) => {
    const [was, is] = [before, after].map((content) => says(detail, content, key).toUpperCase());
    return was !== "" && was !== is;
  });
  return isAnotherPerson(replaced);
}
