/** Few enough for a check of one claim to cost next to nothing. */
const FIRST_SLOTS = 16;
const GROWTH = 4;
/** A row begins with the two halves of its key. */
const KEY = 2;

/**
 * Rows of numbers under 64-bit keys. For an estate's claims it takes a fraction of the time and
 * memory of a Map of strings, and keeps no name or SSN.
 */
export class Fingerprints {
  /** The rows lie end to end, in the order they came. The first is left free. */
  private cells: Int32Array;
  /** Where each row begins, in the first free slot from where its key points. */
  private slots = new Int32Array(FIRST_SLOTS);
  private last = 0;
  private readonly width: number;

  constructor(columns: number) {
    this.width = KEY + columns;
    this.cells = new Int32Array((FIRST_SLOTS / 2) * this.width);
  }

  /** Adds the key, and tells whether it is new. */
  add(high: number, low: number): boolean {
    const { last } = this;
    return this.rowOf(high, low) > last;
  }

  /** The key's row, which is added if there is none yet. */
  rowOf(high: number, low: number): number {
    if (this.last + this.width === this.cells.length) this.grow();
    const { cells, slots } = this;
    const mask = slots.length - 1;
    let slot = low & mask;
    let row = slots[slot]!;
    while (row !== 0 && (cells[row] !== high || cells[row + 1] !== low)) {
      slot = (slot + 1) & mask;
      row = slots[slot]!;
    }
    if (row === 0) {
      row = slots[slot] = this.last += this.width;
      cells[row] = high;
      cells[row + 1] = low;
    }
    return row;
  }

  isFree(row: number, column: number): boolean {
    return this.cells[row + KEY + column] === 0;
  }

  set(row: number, column: number, value: number): void {
    this.cells[row + KEY + column] = value;
  }

  /** Whether the row's column holds this hash, ignoring the last bit. A free column takes it. */
  agrees(row: number, column: number, hash: number): boolean {
    return (this.cells[row + KEY + column] ||= hash | 1) === (hash | 1);
  }

  private grow(): void {
    const { cells, width, last } = this;
    (this.cells = new Int32Array(GROWTH * cells.length)).set(cells);
    const slots = (this.slots = new Int32Array(GROWTH * this.slots.length));
    const mask = slots.length - 1;
    for (let row = width; row <= last; row += width) {
      let slot = cells[row + 1]! & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = row;
    }
  }
}
