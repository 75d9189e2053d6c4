const { floor, imul } = Math;

/** A seeded source of choices (Mulberry32). The same seeds always give the same choices. */
export class Random {
  private state: number;

  constructor(seed: number, stream: number) {
    this.state = imul(seed + 1, 0x9e3779b1) ^ imul(stream + 1, 0x85ebca6b);
  }

  /** From 0 up to, but not including, `limit`. */
  below(limit: number): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let bits = imul(this.state ^ (this.state >>> 15), this.state | 1);
    bits ^= bits + imul(bits ^ (bits >>> 7), bits | 61);
    return floor((((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32) * limit);
  }

  percent(chance: number): boolean {
    return this.below(100) < chance;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return around(items, this.below(items.length));
  }
}

/** Cycles through the items. */
export function around<Item>(items: ArrayLike<Item>, index: number): Item {
  return items[index % items.length] as Item;
}
