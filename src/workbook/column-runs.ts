import type { TableSpec } from "../core/book/table";
import type { CellEntry } from "./cell-entries";
import type { ExcelConnection } from "./connection";
import { editEvent, type OwnEvent } from "./own-events";
import { columnBody, offsetOf, onSheet, type Place } from "./place";
import { batchesOfRuns, queueRun, runsOf, type Run } from "./runs";
import { rowsIn } from "./spans";

/** A run in a column of a table that is in use. */
export interface ColumnRun<E extends CellEntry = CellEntry> extends Run<E> {
  readonly table: TableSpec;
  readonly place: Place;
  readonly heading: string;
}

export type RangeFinder = (run: ColumnRun, heading?: string) => Excel.Range;

/**
 * Gives the range of a run, or of the same rows under `heading`. Each column is looked up once per
 * batch.
 */
export function rangeFinder(workbook: Excel.Workbook): RangeFinder {
  const columns = new Map<string, Excel.Range>();
  return (run, heading = run.heading) => {
    const key = `${run.table.name}[${heading}]`;
    const column =
      columns.get(key) ?? columnBody(workbook.tables.getItem(run.table.name), run.place, heading);
    columns.set(key, column);
    return rowsIn(column, run);
  };
}

export function eventOf(run: ColumnRun): OwnEvent {
  const { place, entries } = run;
  const column = place.corner.column + offsetOf(place, run.heading);
  const text = entries[0]?.value?.toString();
  return editEvent(place.sheetId, onSheet(place, run), column, { text });
}

/** Puts cells back, without looking at ids. Each heading's entries rise by row. */
export async function restoreCells(
  excel: ExcelConnection,
  table: TableSpec,
  place: Place,
  columns: Iterable<readonly [string, readonly CellEntry[]]>,
): Promise<void> {
  function* runs(): Generator<ColumnRun> {
    for (const [heading, entries] of columns) {
      for (const run of runsOf(entries, { singly: place.isFiltered })) {
        yield { ...run, table, place, heading };
      }
    }
  }
  for (const batch of batchesOfRuns(runs())) {
    await excel.countRangesInGroup(2 * batch.length);
    await excel.tell((workbook, expected) => {
      const rangeOf = rangeFinder(workbook);
      for (const run of batch) queueRun(rangeOf(run), run);
      expected.push(...batch.map(eventOf));
    });
  }
}
