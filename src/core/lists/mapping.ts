import * as z from "zod/mini";
import { chunksOf, decodeText } from "../files";
import { Refusal } from "../problem";
import type { Source } from "../source";
import { MIB } from "./limits";
import { ALL_FIELDS } from "./kinds";
import { mapRefusals } from "./mapping/wording";

const text = z.pipe(z.union([z.string(), z.number()]), z.transform(String));
const section = <T extends z.ZodMiniType>(
  value: T,
): z.ZodMiniDefault<z.ZodMiniRecord<z.ZodMiniString<string>, T>> =>
  z._default(z.record(z.string(), value), {});

export const mappingSchema = z.strictObject({
  /** A field's key for each heading, or null for a column that is not to be used. */
  columns: section(z.nullable(z.string())),
  /** For each field, what the spreadsheet says and what that stands for. */
  values: section(z.record(z.string(), text)),
  /** The value of a field in every row that gives none. */
  constants: section(text),
  /** How a date field's column writes 04/03/2021. */
  dateOrders: section(z.enum(["monthFirst", "dayFirst"])),
});

/** What the user has said about a spreadsheet. It overrides what udsm detects. */
export type Mapping = z.output<typeof mappingSchema>;

export const NO_MAPPING: Mapping = { columns: {}, values: {}, constants: {}, dateOrders: {} };

/** Headings and translated values are compared without regard to case or spacing. */
export const comparable = (text: string): string => text.replace(/\s+/g, " ").trim().toLowerCase();

const LARGEST_MAP = MIB;

function parseJson(source: Source): unknown {
  if (source.size > LARGEST_MAP) throw new Refusal(mapRefusals.notJson(source.name));
  const bytes = Array.from(chunksOf(source, 0, source.size), (chunk) => [...chunk]).flat();
  try {
    return JSON.parse(decodeText(Uint8Array.from(bytes)));
  } catch {
    throw new Refusal(mapRefusals.notJson(source.name));
  }
}

/** The file of `--map`. A field may be given by its key or by its name. */
export function readMapFile(source: Source): Mapping {
  const parsed = mappingSchema.safeParse(parseJson(source));
  if (!parsed.success) {
    const [{ path = [] } = {}] = parsed.error.issues;
    throw new Refusal(mapRefusals.shape(source.name, path.slice(0, 2).map(String)));
  }
  const keyOf = (given: string): string => {
    const field = [...ALL_FIELDS.values()].find(({ key, name }) =>
      [key, name].map(comparable).includes(comparable(given)),
    );
    if (!field) throw new Refusal(mapRefusals.unknownField(source.name, given));
    return field.key;
  };
  const byKey = <T>(section: Record<string, T>): Record<string, T> =>
    Object.fromEntries(Object.entries(section).map(([given, value]) => [keyOf(given), value]));
  const { columns, values, constants, dateOrders } = parsed.data;
  return {
    columns: Object.fromEntries(
      Object.entries(columns).map(([heading, key]) => [heading, key ? keyOf(key) : null]),
    ),
    values: byKey(values),
    constants: byKey(constants),
    dateOrders: byKey(dateOrders),
  };
}

export function writeMapFile(mapping: Mapping): string {
  const used = Object.entries(mapping).filter(([, section]) => Object.keys(section).length > 0);
  return `${JSON.stringify(Object.fromEntries(used), null, 2)}\n`;
}
