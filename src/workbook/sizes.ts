import type { Cell } from "../core/records";
import type { TableSpec } from "../core/book/table";
import { mayBeTooLarge } from "./failure";

/** Leaves room under 2 MB for what surrounds the cells. */
export const MESSAGE_BYTES = 1_800_000;
/** A reply's size is estimated from other rows, so it gets more room. */
const REPLY_BYTES = 1_700_000;
/** office.js walks through every row and cell of a message on the pane's thread. */
const CELLS_PER_READ = 400_000;
const ROWS_PER_READ = 25_000;
/** What is assumed of a column of the user's, until its cells have been seen. */
const USUAL_LENGTH = 255;
const LONGEST_CELL = 32_767;
const LONG_CELL = 10_000;
const PUNCTUATION = 3;

type Rows = readonly (readonly Cell[])[];

/** At least what the cell takes in JSON. */
export function bytesOf(cell: Cell): number {
  const text = String(cell);
  let bytes = text.length + PUNCTUATION;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 32 || code > 126) bytes += 5;
    // A quotation mark or a backslash gains one byte in a message, and three in the journal's copy.
    else if (code === 34 || code === 92) bytes += 2;
  }
  return bytes;
}

export function maxBytesOf(table: TableSpec, heading: string): number {
  const column = table.columns.find((candidate) => candidate.heading === heading);
  return (column?.maxLength ?? USUAL_LENGTH) + PUNCTUATION;
}

function averageBytes(rows: Rows): number {
  let bytes = 0;
  for (const row of rows) for (const cell of row) bytes += cell === "" ? 3 : bytesOf(cell);
  return bytes / Math.max(1, rows.length);
}

/** Decides how many rows to ask for at a time, by the bytes of those that it has seen. */
export class ReadSizer {
  /** For the next read. */
  rows: number;
  /** However short the rows turn out to be. */
  most: number;

  /** `worstBytes` is the most that a row can take, and `frameBytes` what it takes beside its cells. */
  constructor(
    worstBytes: number,
    columns: number,
    private readonly frameBytes = PUNCTUATION,
  ) {
    this.most = Math.min(ROWS_PER_READ, Math.ceil(CELLS_PER_READ / Math.max(1, columns)));
    this.rows = this.rowsFitting(worstBytes);
  }

  /** `isByColumn` where each column is asked for by itself, which puts brackets around each cell. */
  static ofTable(table: TableSpec, headings: readonly string[], isByColumn = false): ReadSizer {
    const own = new Set(table.columns.map(({ heading }) => heading));
    // Every character may take three bytes.
    const worstBytes = headings.reduce(
      (sum, heading) => sum + (own.has(heading) ? 3 * maxBytesOf(table, heading) : LONGEST_CELL),
      0,
    );
    // The ids are read twice more, to notice a sort.
    const idBytes = table.idHeading ? 2 * (maxBytesOf(table, table.idHeading) + 2) : 0;
    const frameBytes = idBytes + 2 * (isByColumn ? headings.length : 1);
    const sizer = new ReadSizer(worstBytes, headings.length, frameBytes);
    // The cells of stored files vary too much in length to estimate from a sample. Each of their
    // rows has one long cell, of one byte a character.
    const longest = Math.max(...table.columns.map(({ maxLength }) => maxLength));
    if (table.hiddenSheet && longest > LONG_CELL) sizer.most = sizer.rowsFitting(longest);
    return sizer;
  }

  static ofSheet(columnCount: number): ReadSizer {
    return new ReadSizer(columnCount * LONGEST_CELL, columnCount);
  }

  /**
   * Reads up to `wanted` rows. A reply that is too large fails with no specific error, so any
   * failure halves the request. `samples` are some of the rows that come next.
   */
  async next<T extends { rows: Rows; samples?: Rows }>(
    wanted: number,
    read: (count: number) => Promise<T>,
  ): Promise<T> {
    for (;;) {
      const count = Math.min(wanted, this.rows);
      try {
        const result = await read(count);
        this.rows = this.rowsFitting(
          Math.max(averageBytes(result.rows), averageBytes(result.samples ?? [])),
        );
        return result;
      } catch (error) {
        if (count === 1 || !mayBeTooLarge(error)) throw error;
        this.rows = Math.ceil(count / 2);
        this.most = Math.min(this.most, Math.max(this.rows, Math.ceil(this.most / 2)));
      }
    }
  }

  private rowsFitting(rowBytes: number): number {
    return Math.max(1, Math.min(this.most, Math.floor(REPLY_BYTES / (rowBytes + this.frameBytes))));
  }
}
