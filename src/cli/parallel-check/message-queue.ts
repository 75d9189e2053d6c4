/** With this many waiting, the command stops to do the earlier work itself, which bounds memory. */
const MOST_WAITING = 100_000;

type Print = () => void;

/**
 * Keeps what a command prints in order, while something that comes first is still being worked out
 * on another thread.
 */
export class MessageQueue {
  private first: Print | undefined;
  private coming: Promise<void> | undefined;
  private readonly waiting: Print[] = [];

  /** Only one of the two is ever printed. `coming` gives undefined if the other thread has failed. */
  holdFor(coming: Promise<Print | undefined>, fallback: Print): void {
    this.first = fallback;
    this.coming = coming.then((print) => {
      if (!print || !this.first) return;
      this.first = print;
      this.release();
    });
  }

  add(print: Print): void {
    if (!this.first) print();
    else if (this.waiting.push(print) >= MOST_WAITING) this.release();
  }

  /** Prints everything now, without waiting for the other thread. */
  release(): void {
    const { first } = this;
    this.first = this.coming = undefined;
    const waiting = this.waiting.splice(0);
    first?.();
    for (const print of waiting) print();
  }

  /** Prints everything, once the other thread has ended. */
  async settle(): Promise<void> {
    await this.coming;
    this.release();
  }
}
