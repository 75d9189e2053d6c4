import type { Cell } from "../core/records";
import type { RowBlock, TableSpec } from "../core/book/table";
import { checkNotCancelled, mayBeTooLarge, meansMoved, moved } from "./failure";
import type { Link } from "./link";
import { askOfTable, columnBody, hasSameShape, locate, offsetOf, queuePlace } from "./place";
import type { Place } from "./place";
import { ReadPace } from "./sizes";
import { endOf, rowsIn, spansOf, spansWithin } from "./spans";
import type { RowSpan, Work } from "./workbook";

/** More areas than this are read as the rows from the first to the last. */
const MOST_AREAS = 200;

function blockOf(
  place: Place,
  firstRow: number,
  rows: Cell[][],
  only?: readonly string[],
): RowBlock {
  const { headings, corner, body } = place;
  return { headings: only ?? headings, firstRow, rows, rowCount: body.count, corner };
}

function queueRows(
  table: Excel.Table,
  place: Place,
  span: RowSpan,
  only?: readonly string[],
): () => Cell[][] {
  if (!only) {
    const range = rowsIn(table.getDataBodyRange(), span).load("values");
    return () => range.values;
  }
  const columns = only.map((name) => rowsIn(columnBody(table, place, name), span).load("values"));
  return () => {
    const values = columns.map((column) => column.values);
    return Array.from({ length: span.count }, (_, row) => values.map((cells) => cells[row]?.[0]));
  };
}

/**
 * A sort between two blocks would repeat some rows and drop others. So each block looks again at
 * the ids of the block before, and at the table's shape.
 */
async function* readSpans(
  link: Link,
  spec: TableSpec,
  place: Place,
  spans: readonly RowSpan[],
  { work, only }: { work?: Work; only?: readonly string[] } = {},
): AsyncGenerator<RowBlock> {
  const idHeading = place.headings.filter((heading) => heading === spec.idHeading);
  const pace = ReadPace.ofTable(spec, [...(only ?? place.headings), ...idHeading, ...idHeading]);
  let earlier: { span: RowSpan; ids: string } | undefined;
  let rowsDone = 0;

  const readBlock = (span: RowSpan): Promise<RowBlock> =>
    link.ask((workbook) => {
      const table = workbook.tables.getItem(spec.name);
      const placeNow = queuePlace(link, workbook, spec);
      const rows = queueRows(table, place, span, only);
      const ids = queueRows(table, place, span, idHeading);
      const earlierIds = earlier && queueRows(table, place, earlier.span, idHeading);
      return () => {
        const now = placeNow();
        if (!hasSameShape(place, now) || earlierIds?.().join() !== earlier?.ids) throw moved(spec);
        earlier = { span, ids: ids().join() };
        return blockOf(now, span.firstRow, rows(), only);
      };
    });

  for (const span of spans) {
    for (let firstRow = span.firstRow; firstRow < endOf(span);) {
      checkNotCancelled(work?.signal);
      const block = await pace
        .next(endOf(span) - firstRow, (count) => readBlock({ firstRow, count }))
        .catch((error: unknown) => Promise.reject(meansMoved(error) ? moved(spec) : error));
      firstRow += block.rows.length;
      work?.onProgress?.((rowsDone += block.rows.length));
      yield block;
    }
  }
}

export async function* read(
  link: Link,
  table: TableSpec,
  work?: Work,
  only?: readonly string[],
): AsyncGenerator<RowBlock> {
  const place = await locate(link, table);
  for (const heading of only ?? []) offsetOf(place, heading);
  yield* readSpans(link, table, place, [{ firstRow: 0, count: place.body.count }], { work, only });
}

/** The id of every row; "" throughout for a table without ids. */
export async function readIds(link: Link, table: TableSpec): Promise<string[]> {
  const ids: string[] = [];
  for await (const { rows } of read(link, table, {}, table.idHeading ? [table.idHeading] : [])) {
    for (const [id = ""] of rows) ids.push(String(id));
  }
  return ids;
}

/** The sheet's rows in one sync, leaving it to Excel to say which of them are the table's. */
function readAtOnce(link: Link, table: TableSpec, spans: readonly RowSpan[]): Promise<RowBlock[]> {
  return askOfTable(link, table, (workbook) => {
    const placeNow = queuePlace(link, workbook, table);
    const body = workbook.tables.getItem(table.name).getDataBodyRange();
    const sheet = body.worksheet;
    const ranges = spans.map((span) =>
      body
        .getIntersectionOrNullObject(sheet.getRange(`${span.firstRow + 1}:${endOf(span)}`))
        .load("rowIndex,values"),
    );
    return () => {
      const place = placeNow();
      const blocks = ranges
        .filter((range) => !range.isNullObject)
        .map((range) => blockOf(place, range.rowIndex - place.body.firstRow, range.values));
      return blocks.length > 0 ? blocks : [blockOf(place, 0, [])];
    };
  });
}

export async function* readEdited(
  link: Link,
  table: TableSpec,
  address: string,
): AsyncGenerator<RowBlock> {
  const spans = spansOf(address);
  const headings = link.places.get(table.name)?.headings ?? table.columns.map((c) => c.heading);
  const rowCount = spans.reduce((sum, { count }) => sum + count, 0);
  if (spans.length <= MOST_AREAS && rowCount <= ReadPace.ofTable(table, headings).rows) {
    const blocks = await readAtOnce(link, table, spans).catch((error: unknown) => {
      if (!mayBeTooLarge(error)) throw error;
    });
    if (blocks) return yield* blocks;
  }

  const place = await locate(link, table);
  const inside = spansWithin(spans, place.body);
  const [first, last] = [inside[0], inside.at(-1)];
  if (!first || !last) return yield blockOf(place, 0, []);
  const whole = { firstRow: first.firstRow, count: endOf(last) - first.firstRow };
  yield* readSpans(link, table, place, inside.length > MOST_AREAS ? [whole] : inside);
}
