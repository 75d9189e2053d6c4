import type { CellInput, ColumnEdit, TableSpec } from "../core/book/table";
import { shownCell, storedCell } from "../core/book/typed-cells";
import { MISREAD_AS_DATE } from "../core/cells";
import type { Cell } from "../core/records";
import { cellsAsTheyAre, entryOf, loadAsItIs, type CellEntry, type Storage } from "./cell-entries";
import { eventOf, rangeFinder, type ColumnRun } from "./column-runs";
import type { ExcelConnection } from "./connection";
import { checkNotCanceled, meansMoved, moved, retry, WorkbookFailure } from "./failure";
import type { Journal, JournalRecord, Overwritten } from "./journal";
import type { OwnEvent } from "./own-events";
import { storageAt, type Place } from "./place";
import { batchesOfRuns, queueReadBack, queueRun, runsOf } from "./runs";
import { bytesOf, maxBytesOf } from "./sizes";
import { endOf } from "./spans";
import { takeBackCells } from "./take-back";
import type { TableEdit, Work } from "./workbook";

/** The number format, the id, and the brackets around four answers. */
const REPLY_BYTES = 28;
/** The size assumed for a skipped cell between two that are written. */
const MOST_SKIPPED_BYTES = 200;

type EditEntry = CellEntry & { readonly id: string; readonly former: Cell | undefined };

interface EditRun extends ColumnRun<EditEntry> {
  readonly edit: ColumnEdit;
  readonly storage: Storage;
}

export interface EditTarget extends TableEdit {
  readonly place: Place;
  /** Cell by cell, which is safe whether or not a filter is on. */
  readonly singly: boolean;
}

export function cellCount(edits: readonly TableEdit[]): number {
  return edits.flatMap(({ columns }) => columns).reduce((sum, { rows }) => sum + rows.length, 0);
}

export function withCells(edits: readonly TableEdit[]): TableEdit[] {
  return edits
    .map(({ table, columns }) => ({ table, columns: columns.filter(({ rows }) => rows.length) }))
    .filter(({ columns }) => columns.length > 0);
}

function* entriesOf(edit: ColumnEdit, storage: Storage): Generator<EditEntry> {
  const { rows, ids, cells, formers } = edit;
  if (cells.length !== rows.length) throw new RangeError("An edit needs one cell for each row.");
  for (const [at, row] of rows.entries()) {
    const { input, value, format, needsParsing } = entryOf(row, cells[at] ?? "", storage);
    yield { row, input, value, format, needsParsing, id: ids[at] as string, former: formers?.[at] };
  }
}

/**
 * The reply has each former cell as value and as formula, for this batch and for the next. The
 * request has the former and the new cell once more each, in the journal. The larger is counted.
 */
function extraBytesOf(
  table: TableSpec,
  heading: string,
  isNotes: boolean,
): (entry: EditEntry | null) => number {
  const longest = maxBytesOf(table, heading);
  return (entry) => {
    const sent = entry ? bytesOf(entry.input) : 0;
    const unknown = entry ? longest : Math.min(longest, MOST_SKIPPED_BYTES);
    const former = entry?.former === undefined ? unknown : bytesOf(entry.former);
    if (isNotes) return Math.max(0, former + REPLY_BYTES * 0.6 - sent);
    const reply = 2 * former + REPLY_BYTES + (entry?.format.length ?? 0);
    return Math.max(sent + former + REPLY_BYTES, 2 * reply - sent);
  };
}

function* editRuns(targets: readonly EditTarget[], isNotes: boolean): Generator<EditRun> {
  for (const { table, columns, place, singly } of targets) {
    // New ids go last, since every other run is checked against the old ones.
    const isId = ({ heading }: ColumnEdit): number => Number(heading === table.idHeading);
    for (const edit of columns.toSorted((a, b) => isId(a) - isId(b))) {
      const { heading } = edit;
      const storage = storageAt(place, table, heading);
      const extraBytes = extraBytesOf(table, heading, isNotes);
      for (const run of runsOf(entriesOf(edit, storage), { singly, extraBytes })) {
        yield { ...run, table, place, heading, edit, storage };
      }
    }
  }
}

/** How many ranges it takes to read and then write one run. */
const RANGES_PER_RUN = 10;

interface RunAsRead {
  readonly run: EditRun;
  readonly cells: Overwritten;
  /** The rows are not those that were meant, or a cell has been edited since it was read. */
  readonly hasMoved: boolean;
}

function isSameCell({ storage: { type, uses1904Dates } }: EditRun, a: Cell, b: Cell): boolean {
  if (a === MISREAD_AS_DATE && typeof b === "number") return true;
  if (String(a) === String(b) && (typeof a === typeof b || typeof a === "string")) return true;
  return shownCell(type, b, uses1904Dates) === a || storedCell(type, a, uses1904Dates) === b;
}

/** Excel has no "write if", so the batch that writes also reads the ids and the former cells. */
function queueReadBeforeWrite(
  workbook: Excel.Workbook,
  runs: readonly EditRun[],
  isNotes: boolean,
): () => RunAsRead[] {
  const filters = new Map<TableSpec, Excel.AutoFilter>();
  for (const spec of new Set(runs.map(({ table }) => table))) {
    const table = workbook.tables.getItem(spec.name);
    const end = Math.max(...runs.filter((run) => run.table === spec).map(endOf));
    // Fails before anything is written if the table has become too short.
    table
      .getDataBodyRange()
      .getRow(end - 1)
      .load("rowIndex");
    filters.set(spec, table.autoFilter.load("isDataFiltered"));
  }
  const rangeOf = rangeFinder(workbook);
  const asked = runs.map((run) => ({
    run,
    range: isNotes ? rangeOf(run).load("values") : loadAsItIs(rangeOf(run)),
    idRange: run.table.idHeading ? rangeOf(run, run.table.idHeading).load("values") : undefined,
  }));

  return () =>
    asked.map(({ run, range, idRange }) => {
      const [values, idValues] = [range.values, idRange?.values];
      const cellAt = isNotes ? (down: number): Cell => values[down]?.[0] : cellsAsTheyAre(range);
      const mayBeMisplaced = run.count > 1 && filters.get(run.table)?.isDataFiltered === true;
      const cells = {
        heading: run.heading,
        rows: [] as number[],
        ids: [] as string[],
        before: [] as CellInput[],
        after: [] as (Cell | null)[],
      };
      let hasMoved = mayBeMisplaced;
      run.entries.forEach((entry, down) => {
        if (!entry && !mayBeMisplaced) return;
        const id = String(idValues?.[down]?.[0] ?? "");
        const former = entry?.former;
        hasMoved ||= idValues !== undefined && id !== entry?.id;
        hasMoved ||= former !== undefined && !isSameCell(run, former, values[down]?.[0]);
        cells.rows.push(run.firstRow + down);
        cells.ids.push(id);
        cells.before.push(cellAt(down, 0, run.storage));
        cells.after.push(entry?.value ?? null);
      });
      return { run, cells, hasMoved };
    });
}

function queueWrite(
  workbook: Excel.Workbook,
  expected: OwnEvent[],
  runs: readonly EditRun[],
): () => void {
  // New range objects, because writing to one would replace the values that it has loaded.
  const rangeOf = rangeFinder(workbook);
  const checks = runs.map((run) => {
    const range = rangeOf(run);
    queueRun(range, run);
    expected.push(eventOf(run));
    return queueReadBack(range, run);
  });
  return () => checks.forEach((checkWritten) => checkWritten());
}

function checkNotMoved(seen: readonly RunAsRead[]): void {
  const wrong = seen.find(({ hasMoved }) => hasMoved);
  if (wrong) throw moved(wrong.run.table);
}

/** Writes the edits of one change, and remembers what it has overwritten. */
export class CellWriter {
  /**
   * Whether all edits fit in one batch, so that closing the pane cannot leave them half written.
   */
  readonly isOneBatch: boolean;
  private readonly batches: Iterator<EditRun[], undefined>;
  private readonly next: (EditRun[] | undefined)[];
  private readonly written: RunAsRead[][] = [];

  /** Notes are the add-in's own, and can be written again. So only a misplaced batch is taken back. */
  constructor(
    private readonly excel: ExcelConnection,
    private readonly targets: readonly EditTarget[],
    private readonly isNotes = false,
  ) {
    this.batches = batchesOfRuns(editRuns(targets, isNotes));
    this.next = [this.batches.next().value, this.batches.next().value];
    this.isOneBatch = this.next[1] === undefined;
  }

  async write(work: Work | undefined, journal?: Journal): Promise<void> {
    const longest = ({ columns }: EditTarget): number =>
      Math.max(...columns.map((c) => c.rows.length));
    const rowCount = this.targets.reduce((sum, target) => sum + longest(target), 0);
    const rowsPerCell = rowCount / cellCount(this.targets);
    let cellsDone = 0;
    const take = (): EditRun[] | undefined => this.next.shift() ?? this.batches.next().value;
    let before: RunAsRead[] | undefined;
    for (let runs = take(), following; runs; runs = following) {
      checkNotCanceled(work?.signal);
      following = take();
      const { table } = runs[0] as EditRun;
      before = await this.writeBatch(runs, before, following, journal).catch((error: unknown) => {
        throw meansMoved(error) ? moved(table) : error;
      });
      for (const { entries } of runs) cellsDone += entries.filter(Boolean).length;
      work?.onProgress?.(Math.round(cellsDone * rowsPerCell));
    }
  }

  /** For a write that has no journal. */
  async writeOrTakeBack(work: Work | undefined): Promise<void> {
    try {
      await this.write(work);
    } catch (error) {
      throw (await this.takeBack()) ? error : notPutBack(error);
    }
  }

  /**
   * Users' cells are read before they are written, for the journal and for a batch that fails. To
   * save a sync, each batch does that for the `following` one, and gives what it saw there.
   */
  private async writeBatch(
    runs: EditRun[],
    seenBefore: RunAsRead[] | undefined,
    following: EditRun[] | undefined,
    journal: Journal | undefined,
  ): Promise<RunAsRead[] | undefined> {
    const { excel, isNotes, written } = this;
    await excel.countRangesInGroup(runs.length * RANGES_PER_RUN);
    const before = isNotes
      ? []
      : (seenBefore ??
        (await excel.ask((workbook) => queueReadBeforeWrite(workbook, runs, false))));
    checkNotMoved(before);
    written.push(before);
    const batch = (workbook: Excel.Workbook, expected: OwnEvent[]) => {
      const lookAhead =
        following && !isNotes ? queueReadBeforeWrite(workbook, following, false) : undefined;
      const look = queueReadBeforeWrite(workbook, runs, isNotes);
      const checkWritten = queueWrite(workbook, expected, runs);
      return () => ({ seen: look(), ahead: lookAhead?.(), checkWritten });
    };
    const records = before.map(({ run, cells }): JournalRecord => ({
      type: "cells",
      table: run.table.name,
      cells,
    }));
    const { seen, ahead, checkWritten } = await (journal
      ? journal.ask((workbook, expected, record) => (record(...records), batch(workbook, expected)))
      : excel.ask(batch));
    written.splice(-1, 1, seen);
    checkNotMoved(seen);
    checkWritten();
    if (isNotes) written.pop();
    return ahead;
  }

  /** Tells whether every cell is as it was again. */
  async takeBack(): Promise<boolean> {
    let isWhole = true;
    for (const { table } of this.targets) {
      const cells = this.written
        .flat()
        .flatMap((seen) => (seen.run.table === table ? seen.cells : []));
      let isRestored = false;
      await retry(async () => (isRestored = await takeBackCells(this.excel, table, cells)));
      isWhole &&= isRestored;
    }
    return isWhole;
  }

  /** The edits that would put back what has been written. */
  undoEdits(): TableEdit[] {
    const seen = this.written.flat();
    const undoOf = (edit: ColumnEdit): ColumnEdit => {
      const cells = seen.flatMap((one) => (one.run.edit === edit ? one.cells.before : []));
      return { heading: edit.heading, rows: edit.rows, ids: edit.ids, cells };
    };
    return this.targets.map(({ table, columns }) => ({ table, columns: columns.map(undoOf) }));
  }
}

export function notPutBack(error: unknown): unknown {
  if (!(error instanceof WorkbookFailure)) return error;
  return error.leaving("Some cells were changed and could not be put back: check them.");
}
