import { valueOfInput, withUsersColumns, type CellInput, type TableSpec } from "../core/book/table";
import type { Cell } from "../core/records";
import { cellsAsTheyAre, entryOf, loadAsItIs } from "./cell-entries";
import { restoreCells } from "./column-runs";
import type { ExcelConnection } from "./connection";
import { moved, retry } from "./failure";
import { plainSpec, type PlannedDeletion } from "./journal";
import { locate, offsetOf, storageAt, type Place } from "./place";
import { read, readIds } from "./read";
import { queueCutBack, queueDeletion, queueGrowth } from "./rows";
import { bytesOf, maxBytesOf, MESSAGE_BYTES } from "./sizes";
import { joined, rowsIn } from "./spans";
import type { RemovedRows, RowSpan, TableDeletion } from "./workbook";

/** Each deletion shifts the rest of the table, which takes Excel a while. */
const MOST_SPANS_AT_ONCE = 300;

interface DeletedRow {
  readonly row: number;
  readonly id: string;
  /** By the column's place in the table. */
  readonly cells: readonly CellInput[];
}

const spansOfRows = (rows: readonly number[]): RowSpan[] =>
  joined(rows.map((firstRow) => ({ firstRow, count: 1 })));

/** Checks the rows against their ids. `addedIds` are those that the same change brings in. */
export async function planDeletion(
  excel: ExcelConnection,
  { table, rows, ids }: TableDeletion,
  addedIds: ReadonlySet<string> = new Set(),
): Promise<Omit<PlannedDeletion, "rowCount">> {
  const idsNow = await readIds(excel, table);
  if (rows.some((row, at) => idsNow[row] !== (table.idHeading ? ids[at] : ""))) throw moved(table);
  const seen = new Set(["", ...addedIds]);
  const shared = new Set(idsNow.filter((id) => seen.size === seen.add(id).size));
  const sorted = [...new Set(rows)].sort((a, b) => a - b);
  const sortedIds = sorted.map((row) => idsNow[row] as string);
  const sharedIds = [...new Set(sortedIds.filter((id) => shared.has(id)))];
  return { table: plainSpec(table), rows: sorted, ids: sortedIds, sharedIds };
}

/**
 * Reads the rows that are to be deleted, with the user's own columns, so that appending them can
 * bring them back.
 */
export async function readRemoved(
  excel: ExcelConnection,
  { table, rows }: TableDeletion,
): Promise<RemovedRows> {
  const wanted = new Set(rows);
  const removed: Cell[][] = [];
  let { columns } = table;
  for await (const block of read(excel, table, {}, undefined, spansOfRows(rows))) {
    const own = new Set(table.columns.map(({ heading }) => heading));
    const users = block.headings.filter((heading) => !own.has(heading));
    ({ columns } = withUsersColumns(table, users));
    const order = columns.map(({ heading }) => block.headings.indexOf(heading));
    block.rows.forEach((cells, down) => {
      if (wanted.has(block.firstRow + down)) removed.push(order.map((at) => cells[at] ?? ""));
    });
  }
  return { table: { ...table, columns }, rows: removed };
}

/**
 * Deletes the spans, which are in rising order, and returns what they held, read in the same batch.
 */
function deleteSome(
  excel: ExcelConnection,
  spec: TableSpec,
  place: Place,
  spans: readonly RowSpan[],
): Promise<DeletedRow[]> {
  const idAt = spec.idHeading ? offsetOf(place, spec.idHeading) : -1;
  const storages = place.headings.map((heading) => storageAt(place, spec, heading));
  return excel.ask((workbook, expected) => {
    const table = workbook.tables.getItem(spec.name);
    const body = table.getDataBodyRange();
    const held = spans.map((span) => ({ span, range: loadAsItIs(rowsIn(body, span)) }));
    queueDeletion(table, place, spans.toReversed(), expected);
    return () =>
      held.flatMap(({ span, range }) => {
        const cellAt = cellsAsTheyAre(range);
        return range.values.map((values, down) => ({
          row: span.firstRow + down,
          id: String(values[idAt] ?? ""),
          cells: storages.map((storage, right) => cellAt(down, right, storage)),
        }));
      });
  });
}

/**
 * Restores rows that were deleted by mistake. They go to the end, since a sort has made their old
 * positions meaningless.
 */
async function putBack(
  excel: ExcelConnection,
  spec: TableSpec,
  rows: readonly DeletedRow[],
): Promise<void> {
  let firstRow: number | undefined;
  const isBack = await retry(async () => {
    const place = await locate(excel, spec);
    const start = (firstRow ??= place.body.count);
    const missing = start + rows.length - place.body.count;
    await excel.tell((workbook, expected) =>
      queueGrowth(workbook.tables.getItem(spec.name), place, missing, expected),
    );
    const columns = place.headings.map((heading, right) => {
      const storage = storageAt(place, spec, heading);
      const entries = rows.map(({ cells }, at) => entryOf(start + at, cells[right] ?? "", storage));
      return [heading, entries] as const;
    });
    await restoreCells(excel, spec, place, columns);
  });
  excel.listeners.notice?.(
    `"${spec.sheetName}" was sorted while udsm was removing rows. ` +
      (isBack
        ? "Some rows that you are keeping are now at the end of the table."
        : "Some other rows were removed and could not be put back: check the table."),
  );
}

/** Where the rows that are still to go stand now, with their ids. */
function remainingRows(plan: PlannedDeletion, idsNow: readonly string[]): Map<number, string> {
  const planned = plan.rows.map((row, at) => [row, plan.ids[at] as string] as const);
  const unique = new Set(plan.ids);
  for (const id of plan.sharedIds) unique.delete(id);
  const rows = new Map(idsNow.flatMap((id, row) => (unique.has(id) ? [[row, id] as const] : [])));
  // A row without a unique id can be found only by its position, which holds only while the table
  // is unchanged.
  const isUntouched =
    idsNow.length === plan.rowCount && planned.every(([row, id]) => idsNow[row] === id);
  return isUntouched ? new Map(planned) : rows;
}

/** Safe to repeat. The table's filters must have been lifted. */
export async function deletePlanned(excel: ExcelConnection, plan: PlannedDeletion): Promise<void> {
  const { table } = plan;
  const idsNow = await readIds(excel, table);
  const toDelete = remainingRows(plan, idsNow);
  const place = await locate(excel, table);
  if (toDelete.size === idsNow.length) {
    return excel.tell(({ tables }, expected) =>
      queueCutBack(tables.getItem(table.name), place, 0, expected),
    );
  }
  // Each cell is read three times: as value, formula and number format.
  let rowBytes = 3 * place.headings.reduce((sum, heading) => sum + maxBytesOf(table, heading), 0);
  for (const rows = [...toDelete.keys()]; rows.length > 0;) {
    const fitting = rows.slice(-Math.ceil(MESSAGE_BYTES / rowBytes));
    const spans = spansOfRows(fitting).slice(-MOST_SPANS_AT_ONCE);
    await excel.countRangesInGroup(spans.length * 5);
    const gone = await deleteSome(excel, table, place, spans);
    rows.length -= gone.length;
    const cells = gone.flatMap((row) => row.cells);
    rowBytes =
      cells.reduce<number>((sum, cell) => sum + 3 * bytesOf(valueOfInput(cell)) + 6, 0) /
      gone.length;
    const planned = new Set(plan.ids);
    const others = gone.filter(({ id }) => !planned.has(id));
    if (others.length > 0) await putBack(excel, table, others);
    if (gone.some(({ row, id }) => toDelete.get(row) !== id)) throw moved(table);
  }
}
