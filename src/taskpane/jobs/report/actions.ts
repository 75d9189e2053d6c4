import { createStore } from "zustand/vanilla";
import type { Services } from "../../services";

/** Opens a report as a form, and saves what is typed there. */
export class ReportActions {
  /** The field that the form is to put the cursor in. */
  readonly store = createStore<{ focus?: { id: number; key: string } }>(() => ({}));

  constructor(private readonly services: Services) {}

  /** The form shows the report whose row is selected, so this asks Excel which that is. */
  openSelected(): Promise<void> {
    const { tasks, selection, store } = this.services;
    store.setState({ view: "report", notices: [] });
    return tasks.inTurn(() => selection.readAfresh());
  }

  async open(id: number): Promise<void> {
    await this.services.selection.goTo({ kind: "detail", id, heading: "Last Name" });
    this.services.goTo("report");
  }

  /** Without a field, it ends the request: a later form must not take the cursor from the sheet. */
  focus(focus?: { id: number; key: string }): void {
    this.store.setState({ focus });
  }

  focusSelectedField(): void {
    const { reportId: id, field } = this.services.store.getState().cell ?? {};
    if (id !== undefined && field) this.focus({ id, key: field.key });
  }

  /** Whether it was saved. Where it was not, a notice says why. */
  async setField(id: number, key: string, typed: string): Promise<boolean> {
    const { tasks, sync, engine, edits, store } = this.services;
    let isSaved = false;
    await tasks.inTurn(async () => {
      store.setState({ notices: [] });
      await sync.reread("detail", id);
      // Clearing the auxiliary's last value removes its row, so first make sure that it has no
      // other.
      if (typed.trim() === "")
        for (const own of await engine.report.auxiliaryIds(id)) await sync.reread("auxiliary", own);
      const applied = await edits.apply(await engine.report.planEdit(id, key, typed), "Saving");
      edits.warnOfEditsSince(applied);
      isSaved = applied.changedSince === 0;
    });
    return isSaved;
  }

  /** As `setField`, for a box that stays in sight. Gives the reason why it was not saved, if any. */
  async saveBox(id: number, key: string, typed: string): Promise<string | undefined> {
    const refusal = await this.services.engine.report.refusalOf(key, typed);
    if (refusal) return `${refusal} Correct it, or press Esc.`;
    return (await this.setField(id, key, typed)) ? undefined : "Type it again, or press Esc.";
  }

  async fix(id: number, key: string): Promise<void> {
    const { engine, jobs } = this.services;
    const spot = await engine.report.spotToFix(id, key);
    if (spot) await jobs.bulk.fixCell(spot);
  }
}
