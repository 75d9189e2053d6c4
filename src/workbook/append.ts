import type { TableSpec } from "../core/book/table";
import { editEcho } from "./echoes";
import { withoutFilters } from "./filters";
import type { Link } from "./link";
import { columnBody, locate, locateToChange, offsetOf, onSheet, type Place } from "./place";
import { queueDeletion, queueEmptying, queueGrowth, queueIsEmpty } from "./rows";
import { TEXT_FORMAT } from "./runs";
import { endOf, rowsIn, SHEET_ROWS } from "./spans";
import { tooManyRows, type Staged } from "./stage";

/** Safe to repeat, and right however much of the change was made. */
export type Undo = () => Promise<void>;

export async function locateToAppend(link: Link, table: TableSpec): Promise<Place> {
  const place = await locateToChange(link, table);
  for (const { heading } of table.columns) offsetOf(place, heading);
  return place;
}

async function cutBackTo(link: Link, spec: TableSpec, rowCount: number): Promise<void> {
  const place = await locate(link, spec);
  const added = { firstRow: rowCount, count: place.body.count - rowCount };
  if (added.count <= 0) return;
  await withoutFilters(link, place.isFiltered ? [spec] : [], () =>
    link.tell(({ tables }, echoes) => {
      const table = tables.getItem(spec.name);
      if (rowCount === 0) queueEmptying(table, place, echoes);
      else queueDeletion(table, place, [added], echoes);
    }),
  );
}

/**
 * Copies staged rows under the table in one batch, so that nobody can sort it with half of them
 * in. Hands over its undo before it changes anything.
 */
export async function append(link: Link, staged: Staged, undos: Undo[]): Promise<void> {
  const { table: spec, rowCount: count } = staged;
  if (count === 0) return;
  const isEmpty = await link.ask(({ tables }) => queueIsEmpty(tables.getItem(spec.name)));
  const place = await locateToAppend(link, spec);
  const span = { firstRow: isEmpty ? 0 : place.body.count, count };
  if (endOf(onSheet(place, span)) > SHEET_ROWS) throw tooManyRows(place.corner.sheet);

  await withoutFilters(link, place.isFiltered ? [spec] : [], () => {
    undos.push(() => cutBackTo(link, spec, span.firstRow));
    return link.tell(({ tables, worksheets }, echoes) => {
      const table = tables.getItem(spec.name);
      const source = worksheets.getItem(staged.sheetName);
      queueGrowth(table, place, endOf(span) - place.body.count, echoes);
      spec.columns.forEach(({ heading }, at) => {
        const cells = rowsIn(columnBody(table, place, heading), span);
        cells.numberFormat = [[TEXT_FORMAT]];
        if (!staged.filledColumns.has(at)) return;
        cells.copyFrom(source.getRangeByIndexes(1, at, count, 1), "Values", true);
        const column = place.corner.column + offsetOf(place, heading);
        echoes.push(editEcho(place.sheetId, onSheet(place, span), column));
      });
    });
  });
}
