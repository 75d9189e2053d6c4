import type { ABatch } from "./a-batches";
import type { FileRecord } from "../records";
import { claimantOf, keyOfRowText, type Claimant } from "./claimant";
import { hashOfKey, hashOfRecord, KEY_FIELDS } from "./key-hash";
import { knownText } from "../known";
import { rowField, type Row } from "./row";
import { NO_ROW, RowStore, type RowNumber } from "./row-store";
import { indexSsns, type SsnIndex } from "./ssn-index";
import { linkVersions } from "./versions";

/** A claimant, or an earlier version of one, goes by the number of its first row. */
export type ClaimantId = RowNumber;

/** What can be known only once all rows have been added. */
interface Settled extends SsnIndex {
  readonly ids: readonly ClaimantId[];
  /** By the row that was added first, where that is no longer the claimant's id. */
  readonly newest: ReadonlyMap<RowNumber, ClaimantId>;
  /** For each claimant that a later batch changed, its earlier versions, newest first. */
  readonly earlier: ReadonlyMap<ClaimantId, readonly ClaimantId[]>;
  /** The claimants to whom equally new batches give different Receiver Claim Numbers. */
  readonly twiceNumbered: ReadonlySet<ClaimantId>;
}

const KEY_IN_ROW = KEY_FIELDS.map(rowField);
const RECEIVER_NUMBER = rowField("receiverClaimNumber");

/**
 * Groups A records into claimants. It holds numbers only, and makes a `Claimant` anew whenever one
 * is asked for: 100,000 lasting objects cost the garbage collector more than matching them takes.
 */
export class ClaimantTable {
  readonly rows = new RowStore();
  /** Of each claimant, the row that was added first. */
  private readonly firstRows: RowNumber[] = [];
  /** All rows of each claimant that stands in several batches, by its first row. */
  private readonly resent = new Map<RowNumber, RowNumber[]>();
  /** Pairs of a key's hash and its first row, each in the first free pair from where it points. */
  private slots = new Int32Array(16);
  /** The first row of the claimant that got a row last. */
  private latest = NO_ROW;
  private cached: Settled | undefined;

  add(record: FileRecord, batch: ABatch): void {
    const { rows } = this;
    const { texts } = rows;
    const row = rows.add(record, batch);
    this.cached = undefined;
    // A claimant's rows mostly stand together.
    if (KEY_IN_ROW.every((field) => texts.repeats(field))) return this.join(this.latest, row);
    const hash = texts.isAscii ? hashOfRecord(texts.bytes) : hashOfKey(this.keyOf(row));
    const slot = this.slotOf(hash, row);
    this.latest = this.slots[slot + 1]!;
    if (this.latest !== NO_ROW) return this.join(this.latest, row);
    this.slots[slot] = hash;
    this.slots[slot + 1] = this.latest = row;
    if (4 * this.firstRows.push(row) > this.slots.length) this.grow();
  }

  get size(): number {
    return this.firstRows.length;
  }

  get settled(): Settled {
    return (this.cached ??= this.settle());
  }

  /** The newest version of every claimant. */
  get ids(): readonly ClaimantId[] {
    return this.settled.ids;
  }

  idOf(key: string): ClaimantId | undefined {
    const first = this.slots[this.slotOf(hashOfKey(key), key) + 1]!;
    return first === NO_ROW ? undefined : (this.settled.newest.get(first) ?? first);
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

  private join(first: RowNumber, row: RowNumber): void {
    const { rows, resent } = this;
    const all = resent.get(first);
    if (all) all.push(row);
    else if (rows.batch(first) === rows.batch(row)) rows.link(first, row);
    else resent.set(first, [...rows.linkedFrom(first), row]);
  }

  private settle(): Settled {
    const newest = new Map<RowNumber, ClaimantId>();
    const earlier = new Map<ClaimantId, ClaimantId[]>();
    const twiceNumbered = new Set<ClaimantId>();
    for (const [first, all] of this.resent) {
      const [id = first, ...versions] = linkVersions(this.rows, all);
      if (id !== first) newest.set(first, id);
      if (versions.length > 0) earlier.set(id, versions);
      if (this.isTwiceNumbered(id)) twiceNumbered.add(id);
    }
    const ids = this.firstRows.map((first) => newest.get(first) ?? first);
    const ssns = indexSsns(this.rows, ids);
    this.rows.ignoreSsns(ssns.sharedSsns);
    return { ids, newest, earlier, twiceNumbered, ...ssns };
  }

  private isTwiceNumbered(id: ClaimantId): boolean {
    const { rows } = this;
    const own = [...rows.linkedFrom(id)];
    if (own.every((row) => rows.batch(row) === rows.batch(id))) return false;
    const numbers = own.map((row) => knownText(rows.text(row), RECEIVER_NUMBER));
    return new Set(numbers.filter(Boolean)).size > 1;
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
