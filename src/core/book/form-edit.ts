import { encodeCell, readTyped } from "../cells";
import { auxiliaryLayout, isEmpty, withField, type Field } from "../layouts";
import { Refusal } from "../problem";
import { newAuxiliary } from "../reports/auxiliary";
import type { Book } from "./book";
import { rewriteField } from "./bulk";
import { Plan } from "./plan";
import { holderOf } from "./report-form";
import { cellOf, type Row } from "./row";
import type { Sheet } from "./sheet";

/** The cells that a typed value fills, in their usual form. Refuses one that the field cannot take. */
export function typedCells(
  { options }: Book,
  { table }: Sheet,
  field: Field,
  typed: string,
  today: string,
): { cells: [Field, string][]; assumption?: string } {
  const read = readTyped(field, typed, { ...options, today });
  if ("refusal" in read) throw new Refusal(`That value was not saved. ${read.refusal}`);
  const cells: [Field, string][] = [[field, read.text]];
  if (read.also) cells.push([table.layout.field(read.also.key), read.also.text]);
  return { cells, assumption: read.assumption };
}

/**
 * Sets one field of a report. The auxiliary is added with its first value, and removed when its
 * last is cleared.
 */
export function planFormEdit(
  book: Book,
  row: Row,
  key: string,
  typed: string,
  today: string,
): Plan {
  const { sheet, holder } = holderOf(book, row, key);
  const field = sheet.table.field(key);
  if (!field) throw new Error(`A report has no field ${key}.`);
  const { cells } = typedCells(book, sheet, field, typed, today);
  const isCleared = cells.every(([, value]) => value === "");
  const plan = new Plan(`Change ${field.name}`);
  if (!holder) {
    if (isCleared) return plan;
    const text = cells.reduce(
      (record, [each, value]) =>
        withField(record, each, encodeCell(each, value, book.options).text),
      newAuxiliary(row.content.text),
    );
    plan.addRow(sheet, { text, prefix: row.content.prefix }, { detailId: String(row.id) });
  } else if (isCleared && sheet === book.auxiliary && isLastValue(book, holder, field)) {
    plan.removeRow(sheet, holder);
  } else {
    plan.changes = cells.flatMap(([each, value]) =>
      rewriteField(book, sheet, [holder], each, () => value),
    );
  }
  return plan;
}

function isLastValue({ detail, auxiliary }: Book, row: Row, emptied: Field): boolean {
  if (isEmpty(row.content.text, emptied)) return false;
  return auxiliaryLayout.fields.every(
    (field) =>
      field === emptied ||
      (field.type !== "reserved" && detail.table.field(field.key) !== undefined) ||
      cellOf(auxiliary.table, row, field) === "",
  );
}
