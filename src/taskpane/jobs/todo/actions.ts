import type { Spot } from "../../../core/book/locate";
import { CLAIMANT_KINDS } from "../../../core/claimants/items";
import { aboutKind, type TodoKind } from "../../../core/todo";
import { count, number } from "../../../core/words";
import type { Services } from "../../services";
import type { Question } from "../../state";
import type { ItemFilter, TodoEntry } from "./engine";
import { nextEntry } from "./next";
import { askUserName } from "../../tasks/user-name";

/** Past this many reports, the list is compared with the stored files only when it is wanted. */
export const MANY_REPORTS = 2000;

const MATCHING: readonly (TodoKind | undefined)[] = [
  "not-matched",
  "near-match",
  "to-review",
  "no-claim",
];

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

  /** What is due changes at midnight, also in a pane that nobody touches. */
  async followDay(): Promise<void> {
    if (await this.services.engine.quarter.isNewDay()) await this.refresh();
  }

  /** To be called within a task. Afterwards the state's `todo` is current. */
  async update(): Promise<void> {
    const { engine, store, sync, tasks } = this.services;
    await sync.catchUp();
    const { isStale, overview } = store.getState();
    if (isStale || !overview) return;
    if (await engine.quarter.isNewDay()) await sync.checkAgain();
    if (!(await engine.todo.summary()).isCurrent) {
      if (this.isLarge) tasks.stage("Seeing what is left");
      await sync.readMissingFiles();
      await engine.todo.compare();
    }
    store.setState({ todo: await engine.todo.summary() });
  }

  changeUserName(): Promise<void> {
    return this.services.tasks.inTurn(async () => void (await askUserName(this.services)));
  }

  /** Goes to the screen that settles an entry. */
  open({ key, screen }: Pick<TodoEntry, "key" | "screen">): void {
    this.services.store.setState({ view: screen, todoEntry: key, notices: [] });
  }

  /** Goes to the next entry, or to the list where there is none. */
  next(): Promise<void> {
    const { engine, store, sync, tasks } = this.services;
    return tasks.inTurn(async () => {
      await sync.catchUp();
      // Only new files can be more urgent than matching, so without any the slow comparison is
      // skipped.
      const isMatching = MATCHING.includes(nextEntry(store.getState())?.kind);
      if (!isMatching || (await engine.todo.hasOtherFiles())) await this.update();
      const entry = nextEntry(store.getState());
      if (entry) this.open(entry);
      else store.setState({ view: "home", notices: [] });
    });
  }

  /** Selects an item's cell, and shows its report as a form with the cursor in that field. */
  async openReport(spot: Spot): Promise<void> {
    const { selection, store, jobs } = this.services;
    await selection.goTo(spot);
    store.setState({ view: "report", notices: [] });
    jobs.report.focusSelectedField();
  }

  /**
   * Asks why items of one kind need nothing more, and keeps the answer. Without `which`, all of that
   * kind. With `spot`, she is offered to correct the report instead.
   */
  async settle(kind: TodoKind, which?: ItemFilter | string[], spot?: Spot): Promise<void> {
    const { engine, tasks, notices, edits, sync, jobs } = this.services;
    // These come from the rows alone.
    const update = (): Promise<void> =>
      kind === "warnings" || kind === "no-claim" ? sync.catchUp() : this.update();
    let answer: string | undefined;
    await tasks.run("Saving the decision", async () => {
      await update();
      const keys = Array.isArray(which)
        ? which
        : await (which ? engine.todo.itemKeys(which) : engine.todo.keysOfKind(kind));
      if (keys.length === 0) return;
      answer = await notices.ask(questionOn(kind, keys.length, spot !== undefined));
      if (answer === undefined || answer === CORRECT) return;
      await update();
      const { plan, settled } = await engine.todo.planSettling(keys, answer);
      await edits.apply(plan, "Saving the decision");
      if (CLAIMANT_KINDS.includes(kind)) await jobs.claimants.updateSheet();
      notices.add("success", `Settled ${count(settled, "item")}: ${answer}`);
      if (settled >= keys.length) return;
      const changed = count(keys.length - settled, "item");
      notices.add("warning", `udsm left out ${changed} that changed after the list was shown.`);
    });
    if (spot && answer === CORRECT) await this.openReport(spot);
  }

  decisionKeys(search: string): Promise<string[]> {
    return this.services.engine.todo.decisionKeys(search);
  }

  takeBack(keys: readonly string[]): Promise<void> {
    const { engine, tasks, notices, edits, sync, jobs } = this.services;
    return tasks.run("Taking the decision back", async () => {
      await sync.catchUp();
      await edits.apply(await engine.todo.planTakingBack(keys), "Taking the decision back");
      await jobs.claimants.updateSheet();
      notices.add("success", `Took back ${count(keys.length, "decision")}.`);
    });
  }
}

const CORRECT = "Open the report, to correct it";

function questionOn(kind: TodoKind, items: number, canBeCorrected: boolean): Question {
  const { title, reasons = [] } = aboutKind(kind);
  const them = items === 1 ? "it" : `all ${number(items)}`;
  return {
    title,
    text:
      `To leave ${them} as ${items === 1 ? "it is" : "they are"}, say why. udsm keeps your reason ` +
      "with your name and today's date, and asks again if the facts change.",
    choices: canBeCorrected ? [CORRECT, ...reasons] : reasons,
    isOpen: !canBeCorrected,
    ownWords: "Another reason",
  };
}
