import type { TableSpec } from "../core/book/table";
import { restoreCells } from "./column-runs";
import { moved, persevere, WorkbookFailure } from "./failure";
import { withoutFilters } from "./filters";
import type { Link } from "./link";
import { locate, locateToChange, offsetOf, type Place } from "./place";
import { readIds } from "./read";
import { queueDeletion, queueEmptying, queueGrowth } from "./rows";
import { entryAsItWas, loadAsItIs, type Entry } from "./runs";
import { ReadPace } from "./sizes";
import { joined, rowsIn } from "./spans";

/** Each deletion shifts the rest of the table, which takes Excel a while. */
const MOST_ROWS_AT_ONCE = 300;
const MOST_FAILURES = 3;
const UNSURE = "Some of the rows may have been removed: check the table.";

interface DeletedRow {
  readonly row: number;
  readonly id: string;
  /** By the column's place in the table; empty cells are holes. */
  readonly entries: Entry[];
}

/** `rows` rise. Gives what was in them, read in the same batch. */
function deleteSome(
  link: Link,
  spec: TableSpec,
  place: Place,
  rows: readonly number[],
): Promise<DeletedRow[]> {
  const spans = joined(rows.map((firstRow) => ({ firstRow, count: 1 })));
  const idAt = spec.idHeading ? offsetOf(place, spec.idHeading) : -1;
  return link.ask((workbook, echoes) => {
    const table = workbook.tables.getItem(spec.name);
    const body = table.getDataBodyRange();
    const held = spans.map((span) => ({ span, range: loadAsItIs(rowsIn(body, span)) }));
    queueDeletion(table, place, spans.toReversed(), echoes);
    return () =>
      held.flatMap(({ span, range }) =>
        range.formulas.map((cells, down) => {
          const row = span.firstRow + down;
          const entries: Entry[] = [];
          cells.forEach((cell, right) => {
            if (cell !== "") entries[right] = entryAsItWas(range, down, right, row);
          });
          return { row, id: String(range.values[down]?.[idAt] ?? ""), entries };
        }),
      );
  });
}

/** At the end of the table, since their old places mean nothing after a sort. */
async function putBack(link: Link, spec: TableSpec, rows: readonly DeletedRow[]): Promise<boolean> {
  let firstRow: number | undefined;
  return persevere(async () => {
    const place = await locate(link, spec);
    const start = (firstRow ??= place.body.count);
    const missing = start + rows.length - place.body.count;
    await link.tell((workbook, echoes) =>
      queueGrowth(workbook.tables.getItem(spec.name), place, missing, echoes),
    );
    const columns = place.headings.map((heading, right) => {
      const cells = rows.flatMap(({ entries: { [right]: entry } }, at) =>
        entry ? { ...entry, row: start + at } : [],
      );
      return [heading, cells] as const;
    });
    await restoreCells(link, spec, place, columns);
  });
}

/** A deletion that failed halfway cannot be undone, so once it has begun it is carried through. */
async function deleteInSteps(
  link: Link,
  spec: TableSpec,
  place: Place,
  doomed: ReadonlyMap<number, string>,
): Promise<void> {
  // Three answers come back for each cell.
  const fitting = Math.ceil(ReadPace.ofTable(spec, place.headings).most / 3);
  const rows = [...doomed.keys()].sort((a, b) => a - b);
  const deleted: DeletedRow[] = [];
  for (let left = rows.length, failures = 0; left > 0;) {
    const some = rows.slice(Math.max(0, left - Math.min(fitting, MOST_ROWS_AT_ONCE)), left);
    try {
      const gone = await deleteSome(link, spec, place, some);
      deleted.unshift(...gone);
      left -= some.length;
      if (spec.idHeading && gone.some(({ row, id }) => doomed.get(row) !== id)) throw moved(spec);
    } catch (error) {
      if (!(error instanceof WorkbookFailure)) throw error;
      const halfDone = error.leaving("Only some of the rows were removed: check the table.");
      if (error.reason === "moved") {
        if (!(await putBack(link, spec, deleted))) throw halfDone;
        throw error.leaving("The rows removed until then were put back at the table's end.");
      }
      let rowCount = 0;
      if (!(await persevere(async () => (rowCount = (await locate(link, spec)).body.count)))) {
        throw error.leaving(UNSURE);
      }
      left = rows.length - (place.body.count - rowCount);
      if (left === rows.length) throw error;
      if (left < 0 || left > rows.length || ++failures === MOST_FAILURES) throw halfDone;
    }
  }
}

async function deleteAll(link: Link, spec: TableSpec, place: Place): Promise<void> {
  const empty = (now: Place): Promise<void> =>
    link.tell((workbook, echoes) => queueEmptying(workbook.tables.getItem(spec.name), now, echoes));
  try {
    await empty(place);
  } catch (error) {
    if (!(error instanceof WorkbookFailure)) throw error;
    if (!(await persevere(async () => empty(await locate(link, spec)))))
      throw error.leaving(UNSURE);
  }
}

export async function deleteRows(
  link: Link,
  table: TableSpec,
  rows: readonly number[],
  ids: readonly string[],
): Promise<void> {
  if (rows.length === 0) return;
  const place = await locateToChange(link, table);
  const idsNow = await readIds(link, table);
  const doomed = new Map(rows.map((row, at) => [row, table.idHeading ? (ids[at] ?? "") : ""]));
  if ([...doomed].some(([row, id]) => idsNow[row] !== id)) throw moved(table);
  await withoutFilters(link, place.isFiltered ? [table] : [], () =>
    doomed.size === idsNow.length
      ? deleteAll(link, table, place)
      : deleteInSteps(link, table, place, doomed),
  );
}
