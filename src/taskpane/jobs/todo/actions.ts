import type { Services } from "../../services";
import type { TodoEntry } from "./engine";
import { nextEntry } from "./next";

/** Past this many reports, the list is compared with the stored files only when it is wanted. */
export const MANY_REPORTS = 2000;

/** Keeps the to-do list up to date, and leads through it. */
export class TodoActions {
  constructor(private readonly services: Services) {}

  get isLarge(): boolean {
    const { reports = 0, aRows = 0 } = this.services.store.getState().overview ?? {};
    return Math.max(reports, aRows / 2) > MANY_REPORTS;
  }

  refresh(): Promise<void> {
    return this.services.tasks.inTurn(() => this.update());
  }

  /** After any change of the rows or the settings. */
  follow(): Promise<void> {
    const { engine, store, tasks } = this.services;
    if (!this.isLarge) return this.refresh();
    return tasks.inTurn(async () => store.setState({ todo: await engine.todo.summary() }));
  }

  /** To be called within a task. Afterwards the state's `todo` is current. */
  async update(): Promise<void> {
    const { engine, store, sync, tasks } = this.services;
    await sync.catchUp();
    const { isStale, overview } = store.getState();
    if (isStale || !overview) return;
    if (!(await engine.todo.summary()).isCurrent) {
      if (this.isLarge) tasks.stage("Seeing what is left");
      await engine.todo.compare(await sync.readArchive());
    }
    store.setState({ todo: await engine.todo.summary() });
  }

  /** Goes to the screen that settles an entry. */
  open({ key, screen }: Pick<TodoEntry, "key" | "screen">): void {
    this.services.store.setState({ view: screen, todoEntry: key, notices: [] });
  }

  /** Goes to the next entry, or to the list where there is none. */
  next(): Promise<void> {
    const { store, tasks } = this.services;
    return tasks.inTurn(async () => {
      await this.update();
      const entry = nextEntry(store.getState());
      if (entry) this.open(entry);
      else store.setState({ view: "home", notices: [] });
    });
  }
}
