import type { Layout } from "../layouts";
import type { Texts } from "./scenario";

/**
 * A record from field texts, later ones overriding earlier; digits must fill their field. It makes
 * one string where `buildRecord` copies the record for every field: too slow for a whole estate.
 */
export function compose(layout: Layout, ...layers: (Texts | false)[]): string {
  const { fields, blank } = layout;
  const values: (string | undefined)[] = [];
  for (const texts of layers) {
    if (texts) for (const key in texts) values[layout.field(key).no - 1] = texts[key];
  }
  let record = "";
  for (let i = 0; i < values.length; i++) {
    const text = values[i];
    const field = text && fields[i];
    if (!field) continue;
    if (text.length > field.length) throw new RangeError("A text is too long for its field.");
    record += blank.slice(record.length, field.from) + text;
  }
  return record + blank.slice(record.length);
}
