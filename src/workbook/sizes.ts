import type { Cell } from "../core/records";
import type { TableSpec } from "../core/book/table";
import { mayBeTooLarge } from "./failure";

/** Leaves room under 2 MB for what surrounds the cells. */
export const MESSAGE_BYTES = 1_800_000;
/** office.js walks through every row and cell of a message on the pane's thread. */
const CELLS_PER_READ = 100_000;
const ROWS_PER_READ = 10_000;
/** What is assumed of a column of the user's, until its cells have been seen. */
const USUAL_LENGTH = 255;
const LONGEST_CELL = 32_767;
const PUNCTUATION = 3;

/** At least what the cell takes in JSON. */
export function bytesOf(cell: Cell): number {
  const text = String(cell);
  let bytes = text.length + PUNCTUATION;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 32 || code > 126 || code === 34 || code === 92) bytes += 5;
  }
  return bytes;
}

export function maxBytesOf(table: TableSpec, heading: string): number {
  const column = table.columns.find((candidate) => candidate.heading === heading);
  return (column?.maxLength ?? USUAL_LENGTH) + PUNCTUATION;
}

/** Decides how many rows to ask for at a time. */
export class ReadPace {
  /** For the next read. */
  rows: number;
  /** However short the rows turn out to be. */
  most: number;

  /** `unknownColumns` is how many of the columns have no known longest text. */
  constructor(rowBytes: number, columns: number, unknownColumns: number) {
    this.most = rowsFitting(Math.max(rowBytes, (columns * MESSAGE_BYTES) / CELLS_PER_READ));
    // Until rows have been seen, every character may take three bytes.
    const worstRow = rowBytes * 3 + unknownColumns * LONGEST_CELL;
    this.rows = Math.min(this.most, rowsFitting(worstRow));
  }

  static ofTable(table: TableSpec, headings: readonly string[]): ReadPace {
    const own = new Set(table.columns.map(({ heading }) => heading));
    return new ReadPace(
      headings.reduce((sum, heading) => sum + maxBytesOf(table, heading), PUNCTUATION),
      headings.length,
      headings.filter((heading) => !own.has(heading)).length,
    );
  }

  /** Reads up to `wanted` rows. A reply that is too large fails vaguely, so any failure halves. */
  async next<T extends { rows: readonly (readonly Cell[])[] }>(
    wanted: number,
    read: (count: number) => Promise<T>,
  ): Promise<T> {
    for (;;) {
      const count = Math.min(wanted, this.rows);
      try {
        const result = await read(count);
        this.learnFrom(result.rows);
        return result;
      } catch (error) {
        if (count === 1 || !mayBeTooLarge(error)) throw error;
        this.rows = Math.ceil(count / 2);
        this.most = Math.min(this.most, Math.max(this.rows, Math.ceil(this.most / 2)));
      }
    }
  }

  private learnFrom(rows: readonly (readonly Cell[])[]): void {
    let bytes = 0;
    for (const row of rows) for (const cell of row) bytes += cell === "" ? 3 : bytesOf(cell);
    this.rows = Math.min(this.most, rowsFitting(bytes / Math.max(1, rows.length)));
  }
}

function rowsFitting(rowBytes: number): number {
  return Math.max(1, Math.min(ROWS_PER_READ, Math.floor(MESSAGE_BYTES / rowBytes)));
}
