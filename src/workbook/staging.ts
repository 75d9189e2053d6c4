import type { Cell } from "../core/records";
import { number } from "../core/words";
import { entryOf, type CellEntry, type Storage } from "./cell-entries";
import type { ExcelConnection } from "./connection";
import { checkNotCanceled, WorkbookFailure } from "./failure";
import { WORK_SHEET, type StagedTable } from "./journal";
import { editEvent, type OwnEvent } from "./own-events";
import { columnBody, offsetOf, onSheet, storageAt, type Place } from "./place";
import { lastRowsOf, queueCutBack, queueGrowth } from "./rows";
import { Batcher, queueReadBack, queueRun, runsOf, type Run } from "./runs";
import { endOf, SHEET_ROWS } from "./spans";
import { queueNumberFormats, SPARE_ROWS } from "./table-format";
import type { TableLoad, Work } from "./workbook";

/** Rows are gathered up to this many, so that each column goes in few runs. */
const ROWS_AT_ONCE = 1500;

type CellRow = readonly Cell[];

/** A blank part of a hidden sheet. */
export interface StagingArea {
  readonly sheetName: string;
  readonly firstRow: number;
  readonly firstColumn: number;
  /** One for each column of the table. */
  readonly storages: readonly Storage[];
}

export interface StagedRows {
  readonly rowCount: number;
  readonly filledColumns: readonly number[];
  readonly ids: ReadonlySet<string>;
}

async function* gathered(rows: TableLoad["rows"], work?: Work): AsyncGenerator<CellRow[]> {
  let held: CellRow[] = [];
  for await (const block of rows) {
    checkNotCanceled(work?.signal);
    for (const row of block) {
      if (held.push(row) < ROWS_AT_ONCE) continue;
      yield held;
      held = [];
    }
  }
  if (held.length > 0) yield held;
}

function entriesOf(
  rows: readonly CellRow[],
  at: number,
  firstRow: number,
  storage: Storage,
): CellEntry[] {
  const entries: CellEntry[] = [];
  rows.forEach((row, down) => {
    const cell = row[at] ?? "";
    if (cell !== "") entries.push(entryOf(firstRow + down, cell, storage));
  });
  return entries;
}

export function tooManyRows(sheetName: string): WorkbookFailure {
  const limit = number(SHEET_ROWS);
  return new WorkbookFailure(
    "tooLarge",
    `"${sheetName}" would pass Excel's limit of ${limit} rows.`,
  );
}

/**
 * Writes a load's rows where no one sees them. Empty cells are not sent. `queueEnd` adds a few calls
 * to the last batch.
 */
export async function stage(
  excel: ExcelConnection,
  { table, rows: source }: TableLoad,
  area: StagingArea,
  work: Work,
  queueEnd?: (sheet: Excel.Worksheet, rowCount: number) => void,
): Promise<StagedRows> {
  const batcher = new Batcher<Run & { column: number }>();
  let rowCount = 0;
  async function send(
    runs: ReturnType<typeof batcher.take> = [],
    end?: typeof queueEnd,
  ): Promise<void> {
    if (runs.length === 0 && !end) return;
    checkNotCanceled(work.signal);
    await excel.countRangesInGroup(runs.length);
    await excel.ask(({ worksheets }) => {
      const sheet = worksheets.getItem(area.sheetName);
      const checks = runs.map((run) => {
        const range = sheet.getRangeByIndexes(run.firstRow, run.column, run.count, 1);
        queueRun(range, run, true);
        return queueReadBack(range, run);
      });
      end?.(sheet, rowCount);
      return () => checks.forEach((checkWritten) => checkWritten());
    });
  }

  const idAt = table.columns.findIndex(({ heading }) => heading === table.idHeading);
  const ids = new Set<string>();
  const filledColumns = new Set<number>();
  for await (const rows of gathered(source, work)) {
    if (rowCount + rows.length >= SHEET_ROWS) throw tooManyRows(table.sheetName);
    if (rows.some((row) => row.length > table.columns.length)) {
      throw new RangeError(`A row has more cells than ${table.name} has columns.`);
    }
    if (idAt >= 0) for (const row of rows) ids.add(String(row[idAt]));
    for (const [at, storage] of area.storages.entries()) {
      const entries = entriesOf(rows, at, area.firstRow + rowCount, storage);
      for (const run of runsOf(entries, { isBlank: true })) {
        filledColumns.add(at);
        const batch = batcher.add({ ...run, column: area.firstColumn + at });
        if (batch) await send(batch);
      }
    }
    work.onProgress?.((rowCount += rows.length));
  }
  await send(batcher.take(), queueEnd);
  return { rowCount, filledColumns: [...filledColumns], ids };
}

/** Undefined for a column of the user's, which keeps the format that it has. */
function formatsOf({ table }: StagedTable, place: Place): (string | undefined)[] {
  return place.headings.map((heading) =>
    table.columns.some((column) => column.heading === heading && !column.isUsers)
      ? storageAt(place, table, heading).format
      : undefined,
  );
}

/** Copies within Excel, in one batch, so that no one can sort the table with half of them in. */
function queueCopy(
  workbook: Excel.Workbook,
  staged: StagedTable,
  place: Place,
  firstRow: number,
  expected: OwnEvent[],
): void {
  const { table: spec, rowCount } = staged;
  const table = workbook.tables.getItem(spec.name);
  const source = workbook.worksheets.getItem(WORK_SHEET);
  const rows = onSheet(place, { firstRow, count: rowCount });
  const spare = place.hasTotals || place.hasCellsBelow ? 0 : SPARE_ROWS;
  const formatted = { ...rows, count: rowCount + spare };
  queueNumberFormats(table.worksheet, formatted, place.corner.column, formatsOf(staged, place));
  for (const at of staged.filledColumns) {
    const heading = spec.columns[at]?.heading ?? "";
    const cells = lastRowsOf(columnBody(table, place, heading), rowCount);
    cells.copyFrom(
      source.getRangeByIndexes(0, staged.firstColumn + at, rowCount, 1),
      "Values",
      true,
    );
    expected.push(editEvent(place.sheetId, rows, place.corner.column + offsetOf(place, heading)));
  }
}

/** `firstRow` is 0 in an empty table, whose blank row is used, and otherwise its row count. */
export function queueAppend(
  workbook: Excel.Workbook,
  staged: StagedTable,
  place: Place,
  firstRow: number,
  expected: OwnEvent[],
): void {
  const more = endOf({ firstRow, count: staged.rowCount }) - place.body.count;
  queueGrowth(workbook.tables.getItem(staged.table.name), place, more, expected);
  queueCopy(workbook, staged, place, firstRow, expected);
}

/** Only surplus rows are deleted, so the user's references to the others hold. Safe to repeat. */
export function queueReplacement(
  workbook: Excel.Workbook,
  staged: StagedTable,
  place: Place,
  expected: OwnEvent[],
): void {
  const { table: spec, rowCount } = staged;
  const table = workbook.tables.getItem(spec.name);
  const rows = onSheet(place, { firstRow: 0, count: Math.max(1, rowCount) });
  queueGrowth(table, place, rowCount - place.body.count, expected);
  queueCutBack(table, place, rows.count, expected);
  for (const { heading } of spec.columns) {
    columnBody(table, place, heading).clear("Contents");
    expected.push(editEvent(place.sheetId, rows, place.corner.column + offsetOf(place, heading)));
  }
  if (rowCount > 0) queueCopy(workbook, staged, place, 0, expected);
}
