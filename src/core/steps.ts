/**
 * Long work that pauses now and then, yielding the share done from 0 to 1, so that whoever runs it
 * can show progress or drop it.
 */
export type Steps<T> = Generator<number, T, void>;

/** Only an array tells its length: for a stream the share stays 0. */
export function* eachInSteps<T>(items: Iterable<T>, visit: (item: T) => void): Steps<void> {
  const count = Array.isArray(items) ? items.length : Infinity;
  let done = 0;
  for (const item of items) {
    visit(item);
    if (++done % 1000 === 0) yield done / count;
  }
}

export function runToEnd<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
