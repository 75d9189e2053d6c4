import { withoutLongNumbers } from "../../core/problem";
import type { Work } from "../../workbook/workbook";
import type { Services } from "../services";
import { reopenIfEditable } from "../sync/opening";
import { askUserName } from "./user-name";

/** Runs one task at a time, shows its progress, and tells the user of a failure. */
export class TaskQueue {
  private queue: Promise<unknown> = Promise.resolve();
  private stop = new AbortController();
  /** What the running task has already done for good, to be said if it then stops short. */
  private achieved: string | undefined;

  constructor(private readonly services: Services) {}

  /**
   * Runs something that the user asked for. It never rejects: a failure becomes a notice. Files
   * that were made before are no longer offered, since the task may outdate them.
   */
  run(label: string, task: () => Promise<void>): Promise<void> {
    const { store, settings } = this.services;
    return this.inTurn(async () => {
      store.setState({ notices: [], downloads: undefined, task: { label } });
      if (settings.isReadOnly) await reopenIfEditable(this.services);
      // What the task stores will carry the user's name, which is not known until the workbook is
      // read.
      const { userName, overview } = store.getState();
      const isNameless = !userName && overview && !settings.isReadOnly;
      if (!isNameless || (await askUserName(this.services))) await task();
    });
  }

  /** As `run`, for work that shows itself only if it turns out to be long. */
  inTurn(task: () => Promise<void>): Promise<void> {
    const { engine, store } = this.services;
    store.setState({ hasTasks: true });
    const turn: Promise<void> = this.queue.then(async () => {
      this.stop = new AbortController();
      try {
        // Not awaited: the engine takes calls in order, and the task must show at once.
        void engine.copy.beginTask();
        await task();
      } catch (error) {
        this.explain(error);
      } finally {
        this.achieved = undefined;
        store.setState({ task: undefined, hasTasks: this.queue !== turn });
      }
    });
    this.queue = turn;
    return turn;
  }

  /** Resolves once every task that has been asked for so far has ended. */
  async idle(): Promise<void> {
    for (let seen; seen !== this.queue;) await (seen = this.queue);
  }

  cancel(): void {
    this.stop.abort();
    this.services.store.getState().question?.answer(undefined);
    void this.services.engine.copy.cancelTask();
  }

  achieve(what: string): void {
    this.achieved = what;
  }

  /** Names the next stage of the task. `rows` is how many it will go through, where that is known. */
  stage(label: string, rows?: number): Work {
    this.stop.signal.throwIfAborted();
    this.services.store.setState({ task: { label } });
    return {
      signal: this.stop.signal,
      onProgress: (done) => this.progress(rows ? done / rows : 0),
    };
  }

  progress(share: number): void {
    const { store } = this.services;
    const { task } = store.getState();
    if (task && share > 0) store.setState({ task: { ...task, share: Math.min(1, share) } });
  }

  explain(error: unknown): void {
    const { notices } = this.services;
    if (this.achieved) notices.add("info", this.achieved);
    const { name, message, reason, what } = error as Error & { reason?: string; what?: string };
    if (name === "AbortError" || reason === "canceled") {
      const text = this.achieved ? "The rest was canceled." : "Canceled. Your data is as it was.";
      return notices.add("info", text);
    }
    // A failed step says that the workbook is as it was, which is not true of the whole task.
    const [text = "", ...details] = String((this.achieved && what) ?? message).split("\n");
    if (name === "Refusal" || reason !== undefined) return notices.add("error", text, details);
    const cause = withoutLongNumbers(text);
    notices.add("error", `Something went wrong in udsm. Please report this: ${cause}`, [], {
      label: "Restart udsm",
      run: () => location.reload(),
    });
  }
}
