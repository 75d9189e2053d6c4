import { withoutLongNumbers } from "../../core/problem";
import type { Cell } from "../../core/records";
import { recordTables, type RecordTables } from "../../core/book/record-tables";
import { inColumnOrder } from "../../core/book/row";
import {
  DEFAULT_SETTINGS,
  readSettings,
  settingsRows,
  settingsTable,
  type Settings,
} from "../../core/book/settings";
import type { TableSpec } from "../../core/book/table";
import type { TableEdit, TableLoad, Work, Workbook } from "../../workbook/workbook";
import type { Engine } from "../engine/engine";
import type { Notice, PaneState, PaneStore, Question } from "../state";

/** What every action works with. It runs one task at a time, and tells the user how each ended. */
export class Desk {
  private queue: Promise<unknown> = Promise.resolve();
  private stop = new AbortController();
  /** What the running task has already done for good, to be said if it then stops short. */
  private achieved: string | undefined;

  constructor(
    readonly workbook: Workbook,
    readonly engine: Engine,
    readonly store: PaneStore,
  ) {}

  get state(): PaneState {
    return this.store.getState();
  }

  get tables(): RecordTables {
    return recordTables(this.state.settings.edition);
  }

  set(change: Partial<PaneState>): void {
    this.store.setState(change);
  }

  notify(intent: Notice["intent"], text: string, details?: readonly string[]): void {
    if (this.state.notices.some((notice) => notice.text === text)) return;
    this.set({ notices: [...this.state.notices, { intent, text, details }] });
  }

  /** Undefined where the user cancels. */
  ask(question: Question): Promise<string | undefined> {
    return new Promise((resolve) => {
      const answer = (choice: string | undefined): void => {
        this.set({ question: undefined });
        resolve(choice);
      };
      this.set({ question: { ...question, answer } });
    });
  }

  /** Runs something that the user asked for. It never rejects: a failure becomes a notice. */
  run(label: string, task: () => Promise<void>): Promise<void> {
    return this.inTurn(() => {
      this.set({ notices: [], task: { label } });
      return task();
    });
  }

  /** As `run`, for work that shows itself only if it turns out to be long. */
  inTurn(task: () => Promise<void>): Promise<void> {
    const turn = this.queue.then(async () => {
      this.stop = new AbortController();
      try {
        // Not awaited: the engine takes calls in order, and the task must show at once.
        void this.engine.mirror.setCancelled(false);
        await task();
      } catch (error) {
        this.explain(error);
      } finally {
        this.achieved = undefined;
        this.set({ task: undefined });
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
    this.state.question?.answer(undefined);
    void this.engine.mirror.setCancelled(true);
  }

  achieve(what: string): void {
    this.achieved = what;
  }

  explain(error: unknown): void {
    if (this.achieved) this.notify("info", this.achieved);
    const { name, message, reason, what } = error as Error & { reason?: string; what?: string };
    if (name === "AbortError" || reason === "cancelled") {
      return this.notify(
        "info",
        this.achieved ? "The rest was cancelled." : "Cancelled. Your data is as it was.",
      );
    }
    // A failed step's own word that the workbook is as it was does not hold for the whole task.
    const [text = "", ...details] = String((this.achieved && what) ?? message).split("\n");
    const isForUsers = name === "Refusal" || reason !== undefined;
    this.notify("error", isForUsers ? text : describeBug(text), isForUsers ? details : []);
  }

  /** Names the next stage of the task. `rows` is how many it will go through, where that is known. */
  stage(label: string, rows?: number): Work {
    this.stop.signal.throwIfAborted();
    this.set({ task: { label } });
    return {
      signal: this.stop.signal,
      onProgress: (done) => this.progress(rows ? done / rows : 0),
    };
  }

  progress(share: number): void {
    const { task } = this.state;
    if (task && share > 0) this.set({ task: { ...task, share: Math.min(1, share) } });
  }

  /** Fetches what the engine wants written. */
  async takeEdits(): Promise<{ edits: TableEdit[]; cells: number }> {
    const { tables } = this;
    const edits = new Map<string, TableEdit>();
    let cells = 0;
    for (let next; (next = await this.engine.mirror.nextEdit());) {
      const [kind, column] = next;
      edits.set(kind, {
        table: tables[kind],
        columns: [...(edits.get(kind)?.columns ?? []), column],
      });
      cells += column.rows.length;
    }
    return { edits: [...edits.values()], cells };
  }

  /** A load of the rows that the engine has made ready for this table. */
  fed(table: TableSpec, mode: TableLoad["mode"]): TableLoad {
    const { mirror } = this.engine;
    async function* rows(): AsyncGenerator<string[][]> {
      for (let block; (block = await mirror.nextRows(table.name)).length > 0;) yield block;
    }
    return { table, mode, rows: rows() };
  }

  /** Stores settings, in one all-or-nothing write with `loads`. */
  async save(
    change: Partial<Settings>,
    loads: readonly TableLoad[] = [],
    work?: Work,
  ): Promise<void> {
    // Not from memory: a co-author may have stored some since, or the pane not have read them yet.
    const settings = { ...(await this.storedSettings(await this.workbook.tables())), ...change };
    await this.workbook.load([...loads, replacing(settingsTable, settingsRows(settings))], work);
    await this.adopt(settings);
  }

  async storedSettings(tables: ReadonlyMap<string, number>): Promise<Settings> {
    if (!tables.has(settingsTable.name)) return DEFAULT_SETTINGS;
    const rows = await this.rowsOf(settingsTable);
    try {
      return readSettings(rows);
    } catch (error) {
      this.set({ lockedOut: (error as Error).message });
      throw error;
    }
  }

  /** All of a small table, but for its blank rows. */
  async rowsOf(table: TableSpec): Promise<Cell[][]> {
    const blocks: Cell[][][] = [];
    for await (const block of this.workbook.read(table)) blocks.push(inColumnOrder(table, block));
    return blocks.flat().filter((row) => row.some((cell) => cell !== ""));
  }

  async adopt(settings: Settings): Promise<void> {
    await this.engine.mirror.useSettings(settings);
    this.set({ settings });
  }
}

function describeBug(text: string): string {
  return `udsm met a fault of its own and stopped. Please report this: ${withoutLongNumbers(text)}`;
}

export function replacing(table: TableSpec, rows: string[][]): TableLoad {
  return { table, mode: "replace", rows: oneBlock(rows) };
}

async function* oneBlock(rows: string[][]): AsyncGenerator<string[][]> {
  yield await Promise.resolve(rows);
}
