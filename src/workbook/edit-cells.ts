import type { CellInput, ColumnEdit, TableSpec } from "../core/book/table";
import { shownCell, storedCell } from "../core/book/typed-cells";
import { MISREAD_AS_DATE } from "../core/cells";
import type { Cell } from "../core/records";
import { cellsAsTheyAre, loadAsItIs } from "./cell-entries";
import { eventOf, rangeFinder } from "./column-runs";
import { cellCount, editRuns, type EditRun, type Target } from "./edit-runs";
import type { ExcelConnection } from "./excel-batch";
import { checkNotCanceled, meansMoved, moved, retry, WorkbookFailure } from "./failure";
import type { Journal, JournalRecord, Overwritten } from "./journal";
import type { OwnEvent } from "./own-events";
import { batchesOf, queueProof, queueRun } from "./runs";
import { endOf } from "./spans";
import { takeBackCells } from "./take-back";
import type { TableEdit, Work } from "./workbook";

/** The ranges that looking at a run and writing it name between them. */
const RANGES_PER_RUN = 10;

interface Seen {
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
function queueLook(
  workbook: Excel.Workbook,
  runs: readonly EditRun[],
  isNotes: boolean,
): () => Seen[] {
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
  // Ranges of their own: writing to a proxy replaces what it has loaded.
  const rangeOf = rangeFinder(workbook);
  const proofs = runs.map((run) => {
    const range = rangeOf(run);
    queueRun(range, run);
    expected.push(eventOf(run));
    return queueProof(range, run);
  });
  return () => proofs.forEach((prove) => prove());
}

function checkNotMoved(seen: readonly Seen[]): void {
  const wrong = seen.find(({ hasMoved }) => hasMoved);
  if (wrong) throw moved(wrong.run.table);
}

/** Writes the edits of one change, and remembers what it has overwritten. */
export class CellWriter {
  /** Whether it all fits one batch, which a closing pane cannot cut in two. */
  readonly isOneBatch: boolean;
  private readonly batches: Iterator<EditRun[], undefined>;
  private readonly next: (EditRun[] | undefined)[];
  private readonly written: Seen[][] = [];

  /** Notes are the add-in's own, and can be written again. So only a misplaced batch is taken back. */
  constructor(
    private readonly excel: ExcelConnection,
    private readonly targets: readonly Target[],
    private readonly isNotes = false,
  ) {
    this.batches = batchesOf(editRuns(targets, isNotes));
    this.next = [this.batches.next().value, this.batches.next().value];
    this.isOneBatch = this.next[1] === undefined;
  }

  async write(work: Work | undefined, journal?: Journal): Promise<void> {
    const longest = ({ columns }: Target): number => Math.max(...columns.map((c) => c.rows.length));
    const rowCount = this.targets.reduce((sum, target) => sum + longest(target), 0);
    const rowsPerCell = rowCount / cellCount(this.targets);
    let cellsDone = 0;
    const take = (): EditRun[] | undefined => this.next.shift() ?? this.batches.next().value;
    let before: Seen[] | undefined;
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
    seenBefore: Seen[] | undefined,
    following: EditRun[] | undefined,
    journal: Journal | undefined,
  ): Promise<Seen[] | undefined> {
    const { excel, isNotes, written } = this;
    await excel.willName(runs.length * RANGES_PER_RUN);
    const before = isNotes
      ? []
      : (seenBefore ?? (await excel.ask((workbook) => queueLook(workbook, runs, false))));
    checkNotMoved(before);
    written.push(before);
    const batch = (workbook: Excel.Workbook, expected: OwnEvent[]) => {
      const lookAhead = following && !isNotes ? queueLook(workbook, following, false) : undefined;
      const look = queueLook(workbook, runs, isNotes);
      const prove = queueWrite(workbook, expected, runs);
      return () => ({ seen: look(), ahead: lookAhead?.(), prove });
    };
    const records = before.map(({ run, cells }): JournalRecord => ({
      type: "cells",
      table: run.table.name,
      cells,
    }));
    const { seen, ahead, prove } = await (journal
      ? journal.ask((workbook, expected, record) => (record(...records), batch(workbook, expected)))
      : excel.ask(batch));
    written.splice(-1, 1, seen);
    checkNotMoved(seen);
    prove();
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
