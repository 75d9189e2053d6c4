/** Adds `item` to the list under `key`. */
export function addTo<K, V>(groups: Map<K, V[]>, key: K, item: V): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** By code unit, so that the order is the same in every locale. */
export function byText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function addToCount<K>(counts: Map<K, number>, key: K, amount = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + amount);
}

/** How often each value occurs, in the order in which they first do. */
export function countEach<K>(values: Iterable<K>): Map<K, number> {
  const counts = new Map<K, number>();
  for (const value of values) addToCount(counts, value);
  return counts;
}

/** The same as a plain object. */
export function tally<K extends string>(values: Iterable<K>): Partial<Record<K, number>> {
  return Object.fromEntries(countEach(values)) as Partial<Record<K, number>>;
}

/** Undefined where there is none, or more than one. */
export function only<T>(items: readonly T[]): T | undefined {
  return items.length === 1 ? items[0] : undefined;
}

/** Consecutive whole numbers. */
export type Run = [first: number, last: number];

/** 1, 2, 3 and 7 as [1, 3] and [7, 7]. */
export function runsOf(numbers: readonly number[]): Run[] {
  const runs: Run[] = [];
  for (const number of numbers.toSorted((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run && number <= run[1] + 1) run[1] = number;
    else runs.push([number, number]);
  }
  return runs;
}

export function numbersIn([first, last]: Readonly<Run>): number[] {
  return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}

/** For sorting by several numbers, of which the first that differs decides. */
export function byNumbers(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((number, i) => number !== b[i]);
  return at < 0 ? 0 : a[at]! - b[at]!;
}
