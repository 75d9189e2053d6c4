import { isInUse, prefixLayout, textOf, type Field, type Layout } from "../layouts";
import { fromUtf8, fromWindows1252, isUtf8, isWindows1252, type Encoding } from "./encoding";
import type { LineForm } from "./forms";
import type { Line } from "./lines";
import { createAligner } from "./padding";

export type LineDecoder = (line: Line, form: LineForm, layout: Layout) => string | undefined;

/**
 * Decodes a line so that each position holds one character; undefined where that is in doubt. Each
 * line is judged by itself, since the first accent may come late and joined files may differ.
 * `onMixed` is called for the first line whose character set differs from that of the lines before.
 */
export function createLineDecoder(
  encoding: Encoding,
  onMixed: (line: number, isUtf8: boolean) => void,
): LineDecoder {
  const align = createAligner();
  const isMarked = encoding !== "unmarked";
  const seen = new Set(isMarked ? [true] : []);
  return ({ raw, number, isAscii }, form, layout) => {
    if (isAscii || encoding === "ebcdic") return raw;
    const isUnicode = isUtf8(raw, isMarked);
    if (seen.size === 1 && !seen.has(isUnicode)) onMixed(number, isUnicode);
    seen.add(isUnicode);
    return isUnicode ? align(fromUtf8(raw), form, layout) : fromWindows1252(raw);
  };
}

/** The fields that hold a character outside Windows-1252. */
export function foreignFields(layout: Layout, text: string, prefix: string | undefined): Field[] {
  const within = (part: Layout, record: string): Field[] =>
    isWindows1252(record)
      ? []
      : part.fields.filter((f) => !isWindows1252(textOf(record, f)) && isInUse(part, record, f));
  return [...within(prefixLayout, prefix ?? ""), ...within(layout, text)];
}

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
