import type { RowBlock, TableSpec } from "../core/book/table";
import { MISREAD_AS_DATE } from "../core/cells";
import type { Cell } from "../core/records";
import type { ExcelConnection } from "./connection";
import { checkNotCanceled, mayBeTooLarge, meansMoved, moved } from "./failure";
import {
  askOfTable,
  columnBody,
  hasSameShape,
  locate,
  offsetOf,
  queuePlace,
  type Place,
} from "./place";
import { ReadSizer } from "./sizes";
import { endOf, rowsIn, spansOf, spansWithin } from "./spans";
import type { RowSpan, Work } from "./workbook";

/** One batch can read so many areas. Where each takes a sync, only a few are worth it. */
const FEW_SPANS = 20;
const MOST_AREAS = 200;
/** Rows that each read takes from further on, to learn whether the next ones are longer. */
const SAMPLES = 8;

type CellProperty = "values" | "formulas";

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
  what: CellProperty = "values",
): () => Cell[][] {
  if (!only) {
    const range = rowsIn(table.getDataBodyRange(), span).load("values");
    return () => range.values;
  }
  const columns = only.map((name) => rowsIn(columnBody(table, place, name), span).load(what));
  return () => {
    const values = columns.map((column) => column[what]);
    return Array.from({ length: span.count }, (_, row) => values.map((cells) => cells[row]?.[0]));
  };
}

/**
 * A sort between two blocks would repeat some rows and drop others. So each block looks again at
 * the ids of the block before, and at the table's shape.
 */
async function* readSpans(
  excel: ExcelConnection,
  spec: TableSpec,
  place: Place,
  spans: readonly RowSpan[],
  { work, only, what }: { work?: Work; only?: readonly string[]; what?: CellProperty } = {},
): AsyncGenerator<RowBlock> {
  const idHeading = place.headings.filter((heading) => heading === spec.idHeading);
  const sizer = ReadSizer.ofTable(spec, only ?? place.headings, only !== undefined);
  let earlier: { span: RowSpan; ids: string } | undefined;
  let rowsDone = 0;

  const readBlock = (span: RowSpan, end: number): Promise<RowBlock & { samples: Cell[][] }> =>
    excel.ask((workbook) => {
      const table = workbook.tables.getItem(spec.name);
      const placeNow = queuePlace(excel, workbook, spec);
      const rows = queueRows(table, place, span, only, what);
      const ids = queueRows(table, place, span, idHeading);
      const earlierIds = earlier && queueRows(table, place, earlier.span, idHeading);
      const ahead = Math.min(end - endOf(span), sizer.most);
      const samples = Array.from({ length: Math.min(SAMPLES, ahead) }, (_, at) => {
        const firstRow = endOf(span) + Math.floor(((at + 0.5) * ahead) / Math.min(SAMPLES, ahead));
        return queueRows(table, place, { firstRow, count: 1 }, only);
      });
      return () => {
        const now = placeNow();
        if (!hasSameShape(place, now) || earlierIds?.().join() !== earlier?.ids) throw moved(spec);
        earlier = { span, ids: ids().join() };
        return {
          ...blockOf(now, span.firstRow, rows(), only),
          samples: samples.flatMap((row) => row()),
        };
      };
    });

  for (const span of spans) {
    for (let firstRow = span.firstRow; firstRow < endOf(span);) {
      checkNotCanceled(work?.signal);
      const { samples: _, ...block } = await sizer
        .next(endOf(span) - firstRow, (count) => readBlock({ firstRow, count }, endOf(span)))
        .catch((error: unknown) => Promise.reject(meansMoved(error) ? moved(spec) : error));
      firstRow += block.rows.length;
      work?.onProgress?.((rowsDone += block.rows.length));
      yield await withMisreadDates(excel, spec, block);
    }
  }
}

export async function* read(
  excel: ExcelConnection,
  table: TableSpec,
  work?: Work,
  headings?: readonly string[],
  spans?: readonly RowSpan[],
): AsyncGenerator<RowBlock> {
  const place = await locate(excel, table);
  const isNotAddedYet = (heading: string): boolean =>
    !place.headings.includes(heading) &&
    table.columns.some((column) => column.heading === heading && column.isAdded);
  const only = headings?.filter((heading) => !isNotAddedYet(heading));
  for (const heading of only ?? []) offsetOf(place, heading);
  const whole = { firstRow: 0, count: place.body.count };
  const asked = spans ? fewSpans(spansWithin(spans, whole), FEW_SPANS) : [whole];
  yield* readSpans(excel, table, place, asked, { work, only });
}

export async function* readFormulas(
  excel: ExcelConnection,
  table: TableSpec,
  only: readonly string[],
  work?: Work,
): AsyncGenerator<RowBlock> {
  const place = await locate(excel, table);
  const whole = { firstRow: 0, count: place.body.count };
  yield* readSpans(excel, table, place, [whole], { work, only, what: "formulas" });
}

/** More than `most` spans are replaced by one that covers them all. */
function fewSpans(spans: readonly RowSpan[], most: number): readonly RowSpan[] {
  const [first, last] = [spans[0], spans.at(-1)];
  if (!first || !last || spans.length <= most) return spans;
  return [{ firstRow: first.firstRow, count: endOf(last) - first.firstRow }];
}

export async function readColumn(
  excel: ExcelConnection,
  table: TableSpec,
  heading: string,
): Promise<Cell[]> {
  const cells: Cell[] = [];
  for await (const { rows } of read(excel, table, {}, [heading])) {
    for (const [cell = ""] of rows) cells.push(cell);
  }
  return cells;
}

/** The id of every row; "" throughout for a table without ids. */
export async function readIds(excel: ExcelConnection, table: TableSpec): Promise<string[]> {
  const ids: string[] = [];
  for await (const { rows } of read(excel, table, {}, table.idHeading ? [table.idHeading] : [])) {
    for (const [id = ""] of rows) ids.push(String(id));
  }
  return ids;
}

/** The sheet's rows in one sync, leaving it to Excel to say which of them are the table's. */
function readAtOnce(
  excel: ExcelConnection,
  table: TableSpec,
  spans: readonly RowSpan[],
): Promise<RowBlock[]> {
  return askOfTable(excel, table, (workbook) => {
    const placeNow = queuePlace(excel, workbook, table);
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
  excel: ExcelConnection,
  table: TableSpec,
  address: string,
): AsyncGenerator<RowBlock> {
  const spans = spansOf(address);
  const headings = excel.places.get(table.name)?.headings ?? table.columns.map((c) => c.heading);
  const rowCount = spans.reduce((sum, { count }) => sum + count, 0);
  if (spans.length <= MOST_AREAS && rowCount <= ReadSizer.ofTable(table, headings).rows) {
    const blocks = await readAtOnce(excel, table, spans).catch((error: unknown) => {
      if (!mayBeTooLarge(error)) throw error;
    });
    for (const block of blocks ?? []) yield await withMisreadDates(excel, table, block);
    if (blocks) return;
  }

  const place = await locate(excel, table);
  const inside = spansWithin(spans, place.body);
  if (inside.length === 0) return yield blockOf(place, 0, []);
  yield* readSpans(excel, table, place, fewSpans(inside, FEW_SPANS));
}

/** 9999-12-31. Excel shows no larger number as a date. */
const LAST_SERIAL = 2_958_465;
/** Quoted and escaped text, padding, and colors or conditions in brackets. */
const NOT_CODES = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi;

/** Whether the format shows a date or a time of day. */
export function isDateFormat(numberFormat: string): boolean {
  return /[dmyhs]/i.test(numberFormat.replace(NOT_CODES, ""));
}

const mayBeDate = (cell: Cell | undefined): boolean =>
  typeof cell === "number" && cell >= 0 && cell <= LAST_SERIAL;

/**
 * Where a cell has lost its text format, Excel makes a date of a policy number such as 1-2, and
 * only the number format tells. It costs a sync, but only for a block with such numbers.
 */
async function withMisreadDates(
  excel: ExcelConnection,
  spec: TableSpec,
  block: RowBlock,
): Promise<RowBlock> {
  const { headings, firstRow } = block;
  const textual = new Set(spec.columns.flatMap((one) => (one.isTextField ? one.heading : [])));
  const suspects = headings.flatMap((heading, at) => {
    const first = textual.has(heading) ? block.rows.findIndex((row) => mayBeDate(row[at])) : -1;
    if (first < 0) return [];
    return { heading, at, first, last: block.rows.findLastIndex((row) => mayBeDate(row[at])) };
  });
  const place = excel.places.get(spec.name);
  if (suspects.length === 0 || !place) return block;
  return excel.ask(({ tables }) => {
    const table = tables.getItem(spec.name);
    const asked = suspects.map(({ heading, at, first, last }) => {
      const span = { firstRow: firstRow + first, count: last - first + 1 };
      return {
        at,
        first,
        range: rowsIn(columnBody(table, place, heading), span).load("numberFormat"),
      };
    });
    return () => {
      const rows = block.rows.map((row) => [...row]);
      for (const { at, first, range } of asked) {
        range.numberFormat.forEach(([format], down) => {
          const row = rows[first + down];
          if (row && mayBeDate(row[at]) && isDateFormat(format)) row[at] = MISREAD_AS_DATE;
        });
      }
      return { ...block, rows };
    };
  });
}
