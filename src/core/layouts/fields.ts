import type { Field, Layout } from "./layout";

const SPACE = 32;
const ZERO = 48;

/** The field's bytes, as they are. */
export function textOf(record: string, field: Field): string {
  return record.slice(field.from, field.to);
}

/** All spaces; or all zeros in a date, an amount or digits, as senders fill those either way. */
export function isEmpty(record: string, field: Field): boolean {
  const fill = record.charCodeAt(field.from);
  if (fill !== SPACE && !(fill === ZERO && zerosAreEmpty(field))) return false;
  for (let i = field.from + 1; i < field.to; i++) if (record.charCodeAt(i) !== fill) return false;
  return true;
}

export function zerosAreEmpty({ type }: Field): boolean {
  return type === "date" || type === "amount" || type === "digits";
}

/** The field without its trailing spaces; "" where it is empty. */
export function valueOf(record: string, field: Field): string {
  if (isEmpty(record, field)) return "";
  let end = field.to;
  while (record.charCodeAt(end - 1) === SPACE) end--;
  return record.slice(field.from, end);
}

/** False for the names that an Entity Name overlays while it is in use, and the reverse. */
export function isInUse(layout: Layout, record: string, field: Field): boolean {
  const overlay =
    field.overlay ?? layout.fields.find((f) => f.overlay?.covers.includes(field.key))?.overlay;
  if (!overlay) return true;
  const isOver = overlay.codes.includes(textOf(record, layout.field(overlay.when)).toUpperCase());
  return isOver === (field.overlay !== undefined);
}

/** Sets one field, space-filling `text`. Callers check the length first: nothing is ever cut. */
export function withField(record: string, field: Field, text: string): string {
  if (text.length > field.length) throw new RangeError(`The text is too long for ${field.name}.`);
  const filled = text === "" ? field.empty : text.padEnd(field.length);
  return record.slice(0, field.from) + filled + record.slice(field.to);
}

/** A record from field texts by key. The other fields are empty, or as `base` has them. */
export function buildRecord(
  layout: Layout,
  texts: Readonly<Record<string, string>>,
  base: string = layout.blank,
): string {
  return Object.entries(texts).reduce(
    (record, [key, text]) => withField(record, layout.field(key), text),
    base,
  );
}
