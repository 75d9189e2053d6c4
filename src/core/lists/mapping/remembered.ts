import * as z from "zod/mini";
import { textIn } from "../cell-text";
import { firstRows, type Grid } from "../grid";
import type { MappedList } from "../mapped-list";
import { comparable, mappingSchema, type Mapping } from "../mapping";

export const rememberedMappingSchema = z.object({
  job: z.enum(["export", "changes"]),
  /** Comparable and sorted. */
  headings: z.array(z.string()),
  mapping: mappingSchema,
});

export type RememberedMapping = z.infer<typeof rememberedMappingSchema>;

const MOST_REMEMBERED = 20;
const ROWS_SEARCHED = 100;

/** The mapping with every column named, so that it leaves nothing to recognize or to ask. */
export function wholeMapping({ mapping, columns }: MappedList): Mapping {
  const named = columns.map(({ heading, field }) => [heading, field?.key ?? null] as const);
  return { ...mapping, columns: Object.fromEntries(named) };
}

/** Adds the list's mapping, in place of an earlier one for the same headings. */
export function remembering(
  earlier: readonly RememberedMapping[],
  list: MappedList,
): RememberedMapping[] {
  const headings = list.columns.map(({ text }) => comparable(text)).filter((text) => text !== "");
  if (headings.length === 0) return [...earlier];
  headings.sort();
  // The order of day and month belongs to one file, and the next may have the other.
  // So does a constant in a list of changes, such as its company or its ORM end date.
  const constants = list.job === "export" ? list.mapping.constants : {};
  const mapping = { ...wholeMapping(list), constants, dateOrders: {} };
  const others = earlier.filter((one) => one.headings.join("\n") !== headings.join("\n"));
  return [{ job: list.job, headings, mapping }, ...others].slice(0, MOST_REMEMBERED);
}

/** The mapping whose headings a row of the grid has, in any order. A few more do no harm. */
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
