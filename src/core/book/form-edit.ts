import { certainFix, encodeCell } from "../cells";
import { auxiliaryLayout, buildRecord, isEmpty, textOf, withField, type Field } from "../layouts";
import { Refusal } from "../problem";
import type { Book } from "./book";
import { rewriteField } from "./bulk";
import { Plan } from "./plan";
import { holderOf } from "./report-form";
import { cellOf, type Row } from "./row";

/** A typed value in its usual form, such as a TIN without its dash. Refuses one that cannot fit. */
export function typedValue({ options }: Book, field: Field, typed: string): string {
  const value = certainFix(field, typed, options) ?? typed;
  const { unfit, problem } = encodeCell(field, value, options);
  if (unfit) throw new Refusal(`That value was not saved. ${problem?.message ?? ""}`);
  return value;
}

/**
 * Sets one field of a report. The auxiliary is added with its first value, and removed when its
 * last is cleared.
 */
export function planFormEdit(book: Book, row: Row, key: string, typed: string): Plan {
  const { sheet, holder } = holderOf(book, row, key);
  const field = sheet.table.field(key);
  if (!field) throw new Error(`A report has no field ${key}.`);
  const value = typedValue(book, field, typed);
  const plan = new Plan(`Change ${field.name}`);
  if (!holder) {
    if (value === "") return plan;
    const text = withField(
      newAuxiliary(book, row),
      field,
      encodeCell(field, value, book.options).text,
    );
    plan.addRow(sheet, { text, prefix: row.content.prefix }, { detailId: String(row.id) });
  } else if (value === "" && sheet === book.auxiliary && isLastValue(book, holder, field)) {
    plan.removeRow(sheet, holder);
  } else plan.changes = rewriteField(book, sheet, [holder], field, () => value);
  return plan;
}

function newAuxiliary({ detail }: Book, { content }: Row): string {
  const repeated = auxiliaryLayout.fields.flatMap(({ key, type }) => {
    const original = type === "reserved" ? undefined : detail.table.layout.find(key);
    return original ? [[key, textOf(content.text, original)] as const] : [];
  });
  return buildRecord(auxiliaryLayout, { ...Object.fromEntries(repeated), recordId: "NGCE" });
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
