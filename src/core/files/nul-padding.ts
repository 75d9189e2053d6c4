import { textOf, type Layout } from "../layouts";

/**
 * Mainframes fill unused fields with NULs, and some programs pad values with them. Those become
 * spaces. A NUL with more of the value after it stays, and is reported as a control character.
 */
export function withoutNulPadding(layout: Layout, record: string): string {
  if (!record.includes("\0")) return record;
  const fields = layout.fields
    .filter(({ overlay }) => !overlay)
    .map((field) =>
      textOf(record, field).replace(/\0[\0 ]*$/, (padding) => " ".repeat(padding.length)),
    );
  return fields.join("") + record.slice(layout.length).replaceAll("\0", " ");
}
