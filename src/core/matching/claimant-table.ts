import type { FileRecord } from "../records";
import { claimantOf, keyOfRowText, type Claimant } from "./claimant";
import { hashOfKey, hashOfRecord, KEY_FIELDS } from "./key-hash";
import { rowField, type Row } from "./row";
import { NO_ROW, RowStore, type RowNumber } from "./row-store";

/** A claimant goes by the number of its first row. */
export type ClaimantId = RowNumber;

const KEY_IN_ROW = KEY_FIELDS.map(rowField);

/**
 * Groups A records into claimants. It holds numbers only, and makes a `Claimant` anew whenever one
 * is asked for: 100,000 lasting objects cost the garbage collector more than matching them takes.
 */
export class ClaimantTable {
  readonly rows = new RowStore();
  readonly ids: ClaimantId[] = [];
  /** Pairs of a key's hash and its claimant, each in the first free pair from where it points. */
  private slots = new Int32Array(16);
  /** The claimant of the row that was added last. */
  private latest = NO_ROW;

  add(record: FileRecord): void {
    const { rows } = this;
    const { texts } = rows;
    const row = rows.add(record);
    // A claimant's rows mostly stand together.
    if (KEY_IN_ROW.every((field) => texts.repeats(field))) return rows.link(this.latest, row);
    const hash = texts.isAscii ? hashOfRecord(texts.bytes) : hashOfKey(this.keyOf(row));
    const slot = this.slotOf(hash, row);
    this.latest = this.slots[slot + 1]!;
    if (this.latest !== NO_ROW) return rows.link(this.latest, row);
    this.slots[slot] = hash;
    this.slots[slot + 1] = this.latest = row;
    if (4 * this.ids.push(row) > this.slots.length) this.grow();
  }

  idOf(key: string): ClaimantId | undefined {
    const id = this.slots[this.slotOf(hashOfKey(key), key) + 1];
    return id === NO_ROW ? undefined : id;
  }

  keyOf(row: RowNumber): string {
    return keyOfRowText(this.rows.text(row));
  }

  at(id: ClaimantId): Claimant {
    return claimantOf(this.rowsOf(id));
  }

  rowsOf(id: ClaimantId): [Row, ...Row[]] {
    const { rows } = this;
    const own: [Row, ...Row[]] = [rows.at(id)];
    for (let row = rows.after(id); row !== NO_ROW; row = rows.after(row)) own.push(rows.at(row));
    return own;
  }

  /** The pair that holds the claimant of this key or row, or else the free one where it belongs. */
  private slotOf(hash: number, wanted?: string | RowNumber): number {
    const { slots } = this;
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const id = slots[slot + 1]!;
      if (id === NO_ROW) return slot;
      if (slots[slot] !== hash || wanted === undefined) continue;
      if (this.keyOf(id) === (typeof wanted === "string" ? wanted : this.keyOf(wanted)))
        return slot;
    }
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(4 * old.length);
    for (let from = 0; from < old.length; from += 2) {
      const hash = old[from] ?? 0;
      const id = old[from + 1] ?? NO_ROW;
      if (id === NO_ROW) continue;
      const slot = this.slotOf(hash);
      this.slots[slot] = hash;
      this.slots[slot + 1] = id;
    }
  }
}
