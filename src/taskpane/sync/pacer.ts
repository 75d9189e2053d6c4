import type { Steps } from "../../core/steps";

const PAUSE_AFTER_MS = 50;

/** Runs long work in the worker with pauses, in which progress goes out and a cancel can arrive. */
export class Pacer {
  onProgress: ((share: number) => void) | undefined;
  isCanceled = false;

  async run<T>(steps: Steps<T>): Promise<T> {
    for (let pausedAt = Date.now(); ;) {
      if (this.isCanceled) throw new DOMException("Canceled", "AbortError");
      const step = steps.next();
      if (step.done) return step.value;
      if (Date.now() - pausedAt < PAUSE_AFTER_MS) continue;
      this.onProgress?.(step.value);
      await new Promise((resolve) => setTimeout(resolve));
      pausedAt = Date.now();
    }
  }
}
