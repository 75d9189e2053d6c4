import { isEmpty, textOf, type Field, type Layout } from "../layouts";

/** How many fields hold what their type cannot. A shifted line has many at once. */
export function countMisfits(layout: Layout, record: string): number {
  return layout.fields.filter((field) => !isEmpty(record, field) && !fits(field, record)).length;
}

/** One or two misfits are more likely mistakes in those fields, which their rules name better. */
export function hasMoved(layout: Layout, record: string): boolean {
  return countMisfits(layout, record) > 2;
}

function fits(field: Field, record: string): boolean {
  const text = textOf(record, field);
  switch (field.type) {
    case "text":
      return true;
    case "reserved":
      return false;
    case "code":
      return field.codes?.has(text.trimEnd().toUpperCase()) ?? !text.startsWith(" ");
    case "signed":
      return /^\d+[+-]$/.test(text);
    default:
      return /^\d+$/.test(text) || isShortSsn(field, text);
  }
}

export function isShortSsn(field: Field, text: string): boolean {
  return field.key === "ssn" && /^\d{5} *$/.test(text);
}

/** Weaker signs of a move: text that starts late, or ends in a stray letter or two. */
export function countOddTexts(layout: Layout, record: string): number {
  return layout.fields.filter(
    (field) => field.type === "text" && /^ +\S| {2}\S{1,4}$/.test(textOf(record, field)),
  ).length;
}
