import type { Cell } from "../core/records";
import { entryOf, type Entry, type Storage } from "./cell-entries";
import type { ExcelConnection } from "./excel-batch";
import { checkNotCanceled, WorkbookFailure } from "./failure";
import { Batcher, queueProof, queueRun, runsOf, type Run } from "./runs";
import { SHEET_ROWS } from "./spans";
import type { TableLoad, Work } from "./workbook";

/** Rows are gathered up to this many, so that each column goes in few runs. */
const ROWS_AT_ONCE = 1500;

type Row = readonly Cell[];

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

async function* gathered(rows: TableLoad["rows"], work?: Work): AsyncGenerator<Row[]> {
  let held: Row[] = [];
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

function entriesOf(rows: readonly Row[], at: number, firstRow: number, storage: Storage): Entry[] {
  const entries: Entry[] = [];
  rows.forEach((row, down) => {
    const cell = row[at] ?? "";
    if (cell !== "") entries.push(entryOf(firstRow + down, cell, storage));
  });
  return entries;
}

export function tooManyRows(sheetName: string): WorkbookFailure {
  const limit = SHEET_ROWS.toLocaleString("en-US");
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
    await excel.willName(runs.length);
    await excel.ask(({ worksheets }) => {
      const sheet = worksheets.getItem(area.sheetName);
      const proofs = runs.map((run) => {
        const range = sheet.getRangeByIndexes(run.firstRow, run.column, run.count, 1);
        queueRun(range, run, true);
        return queueProof(range, run);
      });
      end?.(sheet, rowCount);
      return () => proofs.forEach((prove) => prove());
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
