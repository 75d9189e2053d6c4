/** With this many waiting, the command stops to do the earlier work itself, which bounds memory. */
const MOST_WAITING = 100_000;

type Telling = () => void;

/**
 * Keeps what a command tells in order, while something that comes first is still being worked out
 * on another thread.
 */
export class Backlog {
  private first: Telling | undefined;
  private coming: Promise<void> | undefined;
  private readonly waiting: Telling[] = [];

  /** Only one of the two is ever told. `coming` gives undefined if the other thread has failed. */
  holdFor(coming: Promise<Telling | undefined>, withoutHelp: Telling): void {
    this.first = withoutHelp;
    this.coming = coming.then((telling) => {
      if (!telling || !this.first) return;
      this.first = telling;
      this.release();
    });
  }

  add(telling: Telling): void {
    if (!this.first) telling();
    else if (this.waiting.push(telling) >= MOST_WAITING) this.release();
  }

  /** Tells everything now, without waiting for the other thread. */
  release(): void {
    const { first } = this;
    this.first = this.coming = undefined;
    const waiting = this.waiting.splice(0);
    first?.();
    for (const telling of waiting) telling();
  }

  /** Tells everything, once the other thread has ended. */
  async settle(): Promise<void> {
    await this.coming;
    this.release();
  }
}
