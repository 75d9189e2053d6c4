import type { NumberKey } from "./claim-numbers";
import type { ClaimantId } from "./claimant-table";

/** Claimants who have something in common. */
export type Group = readonly ClaimantId[];

export const NOBODY: Group = [];

/** Most buckets hold one claimant, who is then stored without an array around it. */
type Held = ClaimantId | ClaimantId[] | undefined;

/** Adding a claimant again straight away changes nothing. */
function joined(held: Held, claimant: ClaimantId): Held {
  if (held === undefined || held === claimant) return claimant;
  if (typeof held === "number") return [held, claimant];
  if (held[held.length - 1] !== claimant) held.push(claimant);
  return held;
}

/** A bucket of several is the same array each time, so that work on it can be remembered. */
function listed(held: Held): Group {
  return held === undefined ? NOBODY : typeof held === "number" ? [held] : held;
}

/** Claimants by some key. */
export class Buckets<Key> {
  private readonly map = new Map<Key, Held>();

  add(key: Key, claimant: ClaimantId): void {
    const held = this.map.get(key);
    const now = joined(held, claimant);
    if (now !== held) this.map.set(key, now);
  }

  get(key: Key): Group {
    return listed(this.map.get(key));
  }
}

/** Where each number stands in an entry of `NumberBuckets`. */
const [LOW, HIGH, NEXT, HELD] = [0, 1, 2, 3];
const ENTRY = 4;

const highOf = (key: NumberKey): number => (key / 2 ** 32) | 0;

/** Claimants by claim number or SSN, in a chained hash table: a Map would box each of these keys. */
export class NumberBuckets {
  private readonly heads: Int32Array;
  /** Entry 0 ends every chain. Another holds a claimant, or below zero a place in `groups`. */
  private readonly entries: Int32Array;
  private readonly groups: ClaimantId[][] = [];
  private last = 0;

  constructor(mostKeys: number) {
    this.heads = new Int32Array(2 ** (32 - Math.clz32(mostKeys)));
    this.entries = new Int32Array((mostKeys + 1) * ENTRY);
  }

  /** Gives how many claimants now have the key. */
  add(key: NumberKey, claimant: ClaimantId): number {
    if (key === 0) return 0;
    const { heads, entries } = this;
    const found = this.find(key);
    if (found !== 0) {
      const held = entries[found + HELD]!;
      if (held === claimant) return 1;
      if (held >= 0) entries[found + HELD] = -this.groups.push([held]);
      const group = this.groups[~entries[found + HELD]!]!;
      joined(group, claimant);
      return group.length;
    }
    const entry = (this.last += ENTRY);
    const chain = key & (heads.length - 1);
    entries[entry + LOW] = key | 0;
    entries[entry + HIGH] = highOf(key);
    entries[entry + NEXT] = heads[chain]!;
    entries[entry + HELD] = claimant;
    heads[chain] = entry;
    return 1;
  }

  get(key: NumberKey): Group {
    const entry = this.find(key);
    if (entry === 0) return NOBODY;
    const held = this.entries[entry + HELD]!;
    return held < 0 ? this.groups[~held]! : [held];
  }

  private find(key: NumberKey): number {
    const { heads, entries } = this;
    const low = key | 0;
    const high = highOf(key);
    let entry = heads[low & (heads.length - 1)]!;
    while (entry !== 0 && (entries[entry + LOW] !== low || entries[entry + HIGH] !== high)) {
      entry = entries[entry + NEXT]!;
    }
    return entry;
  }
}
