import { isWindows1252 } from "../files";
import type { Field, Layout } from "../layouts";
import { hasTwoFills } from "./cell";
import { withoutTrailingSpaces } from "./characters";

/*
 * What a record's cells do not say. Saved workbooks hold this, so its form never changes:
 *
 *   "k", the fills, then ";" start "=" text for each field whose cell would encode differently
 *
 * The fills are one bit for each digits, date and amount field, in the layout's order, set where
 * the field was empty in the other way than `Field.empty`. They are written five to a character
 * (0-9, a-v), lowest bit first, without trailing zeros. A text has no trailing spaces, and all but
 * ASCII letters and digits is written "%" and two hex digits, or "%u" and four.
 */
const FORM = /^k([0-9a-v]*)((?:;\d+=[A-Za-z0-9%]*)*)$/;
const BITS = 5;
const RADIX = 2 ** BITS;

export interface Kept {
  /** Each field when it is empty, in the way that it came. An overlay has no bytes of its own. */
  readonly blanks: readonly string[];
  /** The texts of fields by their first byte, without trailing spaces. */
  readonly texts?: ReadonlyMap<number, string>;
}

const otherFill = ({ empty }: Field): string => (empty.startsWith("0") ? " " : "0");

function escaped(text: string): string {
  return text.replace(/[^A-Za-z0-9]/g, (character) => {
    const hex = character.charCodeAt(0).toString(16).toUpperCase();
    return hex.length > 2 ? `%u${hex.padStart(4, "0")}` : `%${hex.padStart(2, "0")}`;
  });
}

function unescaped(text: string): string {
  return text.replace(/%u([0-9A-F]{4})|%([0-9A-F]{2})/g, (_, long?: string, short?: string) =>
    String.fromCharCode(parseInt(long ?? short ?? "", 16)),
  );
}

/** `otherFills` has one entry for each field with two fills. */
export function writeKept(
  otherFills: readonly boolean[],
  texts: readonly (readonly [Field, string])[],
): string {
  let fills = "";
  for (let first = 0; first <= otherFills.lastIndexOf(true); first += BITS) {
    let digit = 0;
    for (let bit = 0; bit < BITS; bit++) if (otherFills[first + bit]) digit |= 1 << bit;
    fills += digit.toString(RADIX);
  }
  if (fills === "" && texts.length === 0) return "";
  const items = texts.map(
    ([{ start }, text]) => `${start}=${escaped(withoutTrailingSpaces(text))}`,
  );
  return [`k${fills}`, ...items].join(";");
}

function blanksOf(layout: Layout, fills: string): string[] {
  let bit = -1;
  return layout.fields.map((field) => {
    if (!hasTwoFills(field)) return field.overlay ? "" : field.empty;
    bit++;
    const digit = parseInt(fills[Math.floor(bit / BITS)] ?? "0", RADIX);
    return digit & (1 << (bit % BITS)) ? otherFill(field).repeat(field.length) : field.empty;
  });
}

function parseKept(layout: Layout, kept: string): Kept {
  const [, fills = "", items = ""] = FORM.exec(kept) ?? [];
  const texts = new Map<number, string>();
  for (const item of items.split(";").slice(1)) {
    const [start, text = ""] = item.split("=").map(unescaped);
    if (isWindows1252(text)) texts.set(Number(start), text);
  }
  return { blanks: blanksOf(layout, fills), texts: texts.size > 0 ? texts : undefined };
}

// A sender fills its records in a few ways only, so most rows share their `kept` with others.
const MOST_REMEMBERED = 500;
const remembered = new WeakMap<Layout, Map<string, Kept>>();

/** Anything that is not of the form above counts as nothing kept. */
export function readKept(layout: Layout, kept: string): Kept {
  let known = remembered.get(layout);
  if (!known || known.size > MOST_REMEMBERED) remembered.set(layout, (known = new Map()));
  let parsed = known.get(kept);
  if (!parsed) known.set(kept, (parsed = parseKept(layout, kept)));
  return parsed;
}
