import type { TableSpec } from "../core/book/table";
import { restoreCells } from "./column-runs";
import { persevere } from "./failure";
import { withoutFilters } from "./filters";
import type { Link } from "./link";
import { locate } from "./place";
import { readIds } from "./read";
import type { Entry } from "./runs";

/** Beyond this many cells, lifting a filter is quicker than writing each cell by itself. */
export const MOST_SINGLE_CELLS = 2000;

/** A cell as it was before it was written. */
export interface FormerCell {
  readonly table: TableSpec;
  readonly heading: string;
  readonly entry: Entry;
  /** What the id column held in its row. */
  readonly id: string;
  /** Where the id column itself was written: the row's id since. */
  readonly newId?: string;
}

/** Rows are found again by their ids, since they may have been sorted since. */
async function restoreTable(
  link: Link,
  table: TableSpec,
  cells: readonly FormerCell[],
): Promise<boolean> {
  const ids = await readIds(link, table);
  const rowsById = new Map<string | undefined, number | undefined>();
  ids.forEach((id, row) => rowsById.set(id, rowsById.has(id) ? undefined : row));
  const newIds = new Map<number, string>();
  for (const { entry, newId } of cells) if (newId !== undefined) newIds.set(entry.row, newId);

  const columns = new Map<string, Entry[]>();
  let isWhole = true;
  // Backwards, so that the oldest state of a cell stands.
  for (const { heading, entry, id } of cells.toReversed()) {
    const newId = newIds.get(entry.row);
    const isInPlace = entry.row < ids.length && [id, newId].includes(ids[entry.row]);
    const row = isInPlace ? entry.row : (rowsById.get(newId) ?? rowsById.get(id));
    const column = columns.get(heading) ?? [];
    columns.set(heading, column);
    if (row === undefined) isWhole = false;
    else column[row] = { ...entry, row };
  }
  const place = await locate(link, table);
  const entries = [...columns].map(([heading, byRow]) => [heading, Object.values(byRow)] as const);
  const lifts = place.isFiltered && cells.length > MOST_SINGLE_CELLS;
  await withoutFilters(link, lifts ? [table] : [], () =>
    restoreCells(link, table, { ...place, isFiltered: place.isFiltered && !lifts }, entries),
  );
  return isWhole;
}

/** Tells whether every cell is as it was again. */
export async function takeBack(link: Link, journal: readonly FormerCell[]): Promise<boolean> {
  let isWhole = true;
  for (const table of new Set(journal.map((cell) => cell.table))) {
    const cells = journal.filter((cell) => cell.table === table);
    let isRestored = false;
    await persevere(async () => (isRestored = await restoreTable(link, table, cells)));
    isWhole &&= isRestored;
  }
  return isWhole;
}
