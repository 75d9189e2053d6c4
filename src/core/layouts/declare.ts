import type { Block, Codes, FieldContent, Field, FieldType, Layout, Overlay } from "./layout";

interface Traits {
  need?: Field["need"];
  fill?: " " | "0";
  codes?: Codes;
  holds?: FieldContent;
  overlay?: Overlay;
}

/** A field without a position: positions are the sums of the lengths before them. */
export interface Declared extends Traits {
  key: string;
  name: string;
  length: number;
  type: FieldType;
  block?: { key: string; name: string };
}

export const required: Traits = { need: "required" };
export const conditional: Traits = { need: "conditional" };

const ofType =
  (type: FieldType) =>
  (key: string, name: string, length: number, traits?: Traits): Declared => ({
    key,
    name,
    length,
    type,
    ...traits,
  });

export const text = ofType("text");
export const digits = ofType("digits");
export const signed = ofType("signed");

/** Digits whose empty form is zeros. */
export function numeric(key: string, name: string, length: number, traits?: Traits): Declared {
  return digits(key, name, length, { fill: "0", ...traits });
}

export function code(
  key: string,
  name: string,
  length: number,
  codes: Codes | undefined,
  traits?: Traits,
): Declared {
  return { key, name, length, type: "code", codes, ...traits };
}

/** A required code that has one value, such as a record's identifier. */
export function constant(key: string, name: string, value: string, length?: number): Declared {
  return code(key, name, length ?? value.length, new Map([[value, ""]]), required);
}

export function cmsDate(key: string, name: string, traits?: Traits): Declared {
  return { key, name, length: 8, type: "date", fill: "0", ...traits };
}

export function udsDate(key: string, name: string, traits?: Traits): Declared {
  return cmsDate(key, name, { fill: " ", ...traits });
}

export function amount(key: string, name: string, traits?: Traits): Declared {
  return { key, name, length: 11, type: "amount", fill: "0", ...traits };
}

/** Takes its key and name from its position. */
export function reserved(length: number): Declared {
  return { key: "reserved", name: "Reserved", length, type: "reserved" };
}

export function block(key: string, name: string, fields: Declared[]): Declared[] {
  return fields.map((field) => ({ ...field, block: { key, name } }));
}

export function numbered(
  first: number,
  last: number,
  declare: (n: number) => Declared | Declared[],
): Declared[] {
  return Array.from({ length: last - first + 1 }, (_, i) => declare(first + i)).flat();
}

export function declareLayout(name: string, parts: (Declared | Declared[])[]): Layout {
  const declared = parts.flat();
  const fields = position(declared);
  const byKey = new Map(fields.map((field) => [field.key, field]));
  const blank = fields.map((field) => (field.overlay ? "" : field.empty)).join("");
  return {
    name,
    length: blank.length,
    fields,
    blocks: blocksOf(declared, fields),
    blank,
    find: (key) => byKey.get(key),
    field(key) {
      const field = byKey.get(key);
      if (!field) throw new Error(`The layout "${name}" has no field "${key}".`);
      return field;
    },
  };
}

function position(declared: Declared[]): Field[] {
  let end = 0;
  return declared.map((field, index) => {
    const { key, name, length, type, fill, need, codes, holds, overlay, block } = field;
    if (!overlay) end += length;
    const start = end - length + 1;
    return {
      key: type === "reserved" ? `${key}${start}` : key,
      name: type === "reserved" ? `${name} ${start}` : name,
      no: index + 1,
      start,
      length,
      from: start - 1,
      to: end,
      type,
      empty: (fill ?? " ").repeat(length),
      need: need ?? "optional",
      codes,
      holds,
      block: block?.key,
      overlay,
    };
  });
}

function blocksOf(declared: Declared[], fields: Field[]): Block[] {
  const names = new Map(declared.flatMap(({ block }) => (block ? [[block.key, block.name]] : [])));
  return [...names].map(([key, name]) => {
    const members = fields.filter((field) => field.block === key);
    const from = Math.min(...members.map((field) => field.from));
    const to = Math.max(...members.map((field) => field.to));
    return { key, name, fields: members, from, to };
  });
}
