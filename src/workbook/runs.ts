import type { Cell } from "../core/records";
import { GENERAL, type CellEntry } from "./cell-entries";
import { WorkbookFailure } from "./failure";
import { bytesOf, MESSAGE_BYTES } from "./sizes";
import type { RowSpan } from "./workbook";

/** Neighboring cells of one column, written in one call. Null leaves a cell alone. */
export interface Run<E extends CellEntry = CellEntry> extends RowSpan {
  readonly entries: readonly (E | null)[];
  /** What it adds to the request or to the reply, whichever is more. */
  readonly bytes: number;
}

export interface RunOptions<E> {
  /** For a filtered table, where a block can land on the wrong rows. */
  readonly singly?: boolean;
  /** What a cell, or a skipped one, adds to a message beyond its own value and format. */
  readonly extraBytes?: (entry: E | null) => number;
  /** The cells that are skipped hold nothing yet, so they may take the run's format. */
  readonly isBlank?: boolean;
}

/** Skipping more cells than this costs more bytes than starting a new run. */
const LONGEST_GAP = 32;
/** office.js would split a longer run itself, at three more ranges a piece. */
const LONGEST_RUN = 1500;
const RUN_BYTES = 1800;
const BLANK_RUN_BYTES = 900;
const SKIPPED_BYTES = "[null],".length;
/** These two keep office.js's work on a batch near a tenth of a second. */
const CELLS_PER_BATCH = 80_000;
const RUNS_PER_BATCH = 400;

/** The format of the whole run, if one will do. */
function soleFormat(entries: Run["entries"], isBlank: boolean): string | undefined {
  const format = entries[0]?.format;
  const isAlike = (entry: CellEntry | null): boolean =>
    entry ? entry.format === format && !entry.needsParsing : isBlank;
  return entries.every(isAlike) ? format : undefined;
}

/** `entries` rise by row. */
export function* runsOf<E extends CellEntry>(
  entries: Iterable<E>,
  { singly = false, extraBytes = () => 0, isBlank = false }: RunOptions<E> = {},
): Generator<Run<E>> {
  let cells: (E | null)[] = [];
  let firstRow = 0;
  let bytes = 0;

  function close(): Run<E> {
    // A list of formats may be sent twice: for the writing, and for afterward.
    const formatBytes = soleFormat(cells, isBlank)
      ? 0
      : cells.reduce((sum, entry) => sum + 17 + (entry?.format.length ?? 0), 0);
    bytes += formatBytes + (isBlank ? BLANK_RUN_BYTES : RUN_BYTES);
    const run = { firstRow, count: cells.length, entries: cells, bytes };
    [cells, bytes] = [[], 0];
    return run;
  }

  for (const entry of entries) {
    const gap = entry.row - firstRow - cells.length;
    const isFull = cells.length + gap >= LONGEST_RUN || bytes > MESSAGE_BYTES / 8;
    if (cells.length > 0 && (singly || isFull || gap > LONGEST_GAP || gap < 0)) yield close();
    if (cells.length === 0) firstRow = entry.row;
    while (firstRow + cells.length < entry.row) {
      cells.push(null);
      bytes += SKIPPED_BYTES + extraBytes(null);
    }
    cells.push(entry);
    bytes += bytesOf(entry.input) + 2 + extraBytes(entry);
  }
  if (cells.length > 0) yield close();
}

/** Gathers runs into batches that Excel and the pane's thread can take. */
export class Batcher<R extends Run> {
  private runs: R[] = [];
  private bytes = 0;
  private cells = 0;

  /** Gives the batch so far, if `run` has to start the next one. */
  add(run: R): R[] | undefined {
    const isFull =
      this.bytes + run.bytes > MESSAGE_BYTES ||
      this.cells + run.count > CELLS_PER_BATCH ||
      this.runs.length === RUNS_PER_BATCH;
    const batch = isFull ? this.take() : undefined;
    this.runs.push(run);
    this.bytes += run.bytes;
    this.cells += run.count;
    return batch;
  }

  take(): R[] | undefined {
    [this.bytes, this.cells] = [0, 0];
    return this.runs.length > 0 ? this.runs.splice(0) : undefined;
  }
}

export function* batchesOfRuns<R extends Run>(runs: Iterable<R>): Generator<R[], undefined> {
  const batcher = new Batcher<R>();
  for (const run of runs) {
    const batch = batcher.add(run);
    if (batch) yield batch;
  }
  const rest = batcher.take();
  if (rest) yield rest;
}

/** The format always goes in before the values. */
export function queueRun(range: Excel.Range, { entries }: Run, isBlank = false): void {
  const column = (pick: (entry: CellEntry) => Cell | undefined): (Cell | null)[][] =>
    entries.map((entry) => [(entry && pick(entry)) ?? null]);
  const format = soleFormat(entries, isBlank);
  range.numberFormat = format
    ? [[format]]
    : column((entry) => (entry.needsParsing ? GENERAL : entry.format));
  range.values = column(({ input }) => input);
  if (entries.some((entry) => entry?.needsParsing)) {
    range.numberFormat = column((entry) => (entry.needsParsing ? entry.format : undefined));
  }
}

/** Reads back a run if a text in it looks like a formula. Returns the check. */
export function queueReadBack(range: Excel.Range, { entries }: Run): () => void {
  const isAtRisk = (entry: CellEntry | null): entry is CellEntry =>
    entry !== null && entry.needsParsing && typeof entry.value === "string";
  if (!entries.some(isAtRisk)) return () => undefined;
  range.load("values");
  return () => {
    const { values } = range;
    if (entries.every((entry, at) => !isAtRisk(entry) || values[at]?.[0] === entry.value)) return;
    throw new WorkbookFailure(
      "host",
      "This Excel changed a text that begins with =, +, -, @ or an apostrophe.",
    );
  };
}
