import * as z from "zod/mini";
import { bytesOf, decodeText } from "../files";
import { Refusal } from "../problem";
import type { Source } from "../source";
import { MIB } from "./limits";
import { textIn } from "./cell-text";
import { firstRows, type Grid } from "./grid";
import { ALL_FIELDS } from "./kinds";
import { mapRefusals } from "./wording";

const text = z.pipe(z.union([z.string(), z.number()]), z.transform(String));
const section = <T extends z.ZodMiniType>(
  value: T,
): z.ZodMiniDefault<z.ZodMiniRecord<z.ZodMiniString<string>, T>> =>
  z._default(z.record(z.string(), value), {});

const mappingSchema = z.strictObject({
  /** A field's key for each heading, or null for a column that is not to be used. */
  columns: section(z.nullable(z.string())),
  /** For each field, what the spreadsheet says and what that stands for. */
  values: section(z.record(z.string(), text)),
  /** The value of a field in every row that gives none. */
  constants: section(text),
  /** How a date field's column writes 04/03/2021. */
  dateOrders: section(z.enum(["monthFirst", "dayFirst"])),
  /** The fields of a list of changes that are only compared with the report's, and change nothing. */
  reference: z.optional(z.array(z.string())),
});

/** What the user has said about a spreadsheet. It overrides what udsm detects. */
export type Mapping = z.output<typeof mappingSchema>;

export const NO_MAPPING: Mapping = { columns: {}, values: {}, constants: {}, dateOrders: {} };

/** Headings and translated values are compared without regard to case or spacing. */
export const comparable = (text: string): string => text.replace(/\s+/g, " ").trim().toLowerCase();

const LARGEST_MAP = MIB;

function parseJson(source: Source): unknown {
  if (source.size > LARGEST_MAP) throw new Refusal(mapRefusals.notJson(source.name));
  const bytes = bytesOf(source);
  try {
    return JSON.parse(decodeText(bytes));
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
  const { columns, values, constants, dateOrders, reference } = parsed.data;
  return {
    columns: Object.fromEntries(
      Object.entries(columns).map(([heading, key]) => [heading, key ? keyOf(key) : null]),
    ),
    values: byKey(values),
    constants: byKey(constants),
    dateOrders: byKey(dateOrders),
    reference: reference?.map(keyOf),
  };
}

export function writeMapFile(mapping: Mapping): string {
  const used = Object.entries(mapping).filter(
    ([, section]) => Object.keys(section ?? {}).length > 0,
  );
  return `${JSON.stringify(Object.fromEntries(used), null, 2)}\n`;
}

export const rememberedMappingSchema = z.object({
  job: z.enum(["export", "changes", "claims", "answers"]),
  /** Comparable and sorted. */
  headings: z.array(z.string()),
  mapping: mappingSchema,
});

export type RememberedMapping = z.infer<typeof rememberedMappingSchema>;

const MOST_REMEMBERED = 20;
const ROWS_SEARCHED = 100;

/** Adds a mapping, in place of an earlier one for the same headings. */
export function withRemembered(
  earlier: readonly RememberedMapping[],
  { job, headings: texts, mapping: { columns, values, constants } }: RememberedMapping,
): RememberedMapping[] {
  const headings = texts
    .map(comparable)
    .filter((text) => text !== "")
    .sort();
  if (headings.length === 0) return [...earlier];
  // The order of day and month belongs to one file, and the next may have the other.
  // So does a constant in a list of changes, such as its company or its ORM end date.
  const mapping = { columns, values, constants: job === "export" ? constants : {}, dateOrders: {} };
  const others = earlier.filter((one) => one.headings.join("\n") !== headings.join("\n"));
  return [{ job, headings, mapping }, ...others].slice(0, MOST_REMEMBERED);
}

/**
 * The mapping whose headings are all in one row of the grid, in any order. The row may have a few
 * more.
 */
export function rememberedFor(
  remembered: readonly RememberedMapping[],
  grid: Grid,
): RememberedMapping | undefined {
  if (remembered.length === 0) return undefined;
  const rows = firstRows(grid, ROWS_SEARCHED).map(
    ([, row]) => new Set(row.map((cell) => comparable(textIn(cell))).filter((text) => text !== "")),
  );
  const fits = ({ headings }: RememberedMapping): boolean =>
    rows.some((row) => row.size <= headings.length * 1.25 && headings.every((one) => row.has(one)));
  return remembered.filter(fits).sort((a, b) => b.headings.length - a.headings.length)[0];
}
