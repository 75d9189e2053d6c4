/** Stands for something that stays in the worker, because it is too large to send in one piece. */
export interface Handle<T> {
  readonly id: number;
  /** Never set: it only carries the type. */
  readonly of?: T;
}

/** Items that the pane fetches a few at a time. */
export type Feed<T> = Handle<Iterator<T>>;

/** What the running task holds in the worker. All of it is let go when the next task begins. */
export class Handles {
  private readonly held = new Map<number, unknown>();
  private lastId = 0;

  hold<T>(value: T): Handle<T> {
    this.held.set(++this.lastId, value);
    return { id: this.lastId };
  }

  get<T>({ id }: Handle<T>): T {
    if (!this.held.has(id)) throw new Error("A handle was used after its task had ended.");
    return this.held.get(id) as T;
  }

  feed<T>(items: Iterable<T>): Feed<T> {
    return this.hold(items[Symbol.iterator]());
  }

  /** Up to `count` more items; none once the feed has run out. */
  next<T>(feed: Feed<T>, count: number): T[] {
    const source = this.get(feed);
    const items: T[] = [];
    for (let next; items.length < count && !(next = source.next()).done;) items.push(next.value);
    return items;
  }

  clear(): void {
    this.held.clear();
  }
}
