import { responsesOf } from "../../../core/book/store/stored-files";
import { count } from "../../../core/words";
import type { Services } from "../../services";

/** The workbook's history, the edits that later files propose, and the leftovers. */
export class HistoryActions {
  constructor(private readonly services: Services) {}

  /** Opening a workbook does not read its history, so a screen that shows it asks for it. */
  load(): Promise<void> {
    return this.services.tasks.inTurn(() => this.loadIfNeeded());
  }

  private async loadIfNeeded(): Promise<void> {
    const { engine, tasks, sync } = this.services;
    if (await engine.history.isLoaded()) return;
    tasks.stage("Reading the history");
    await sync.readMissingFiles();
    await engine.history.load();
    await sync.publish();
  }

  /** Without `keys`, all proposed edits. */
  accept(keys?: readonly string[]): Promise<void> {
    const { engine, tasks, notices, sync, edits, settings } = this.services;
    return tasks.run("Making the edits", async () => {
      await sync.catchUp();
      if (responsesOf(settings.current).length > 0) await this.loadIfNeeded();
      const planned = await engine.history.planProposals(keys);
      edits.warnOfEditsSince(await edits.apply(planned.plan, "Making the edits"));
      notices.add("success", `Made ${count(planned.edits, "edit")}.`);
    });
  }

  bringLeftoversBack(): Promise<void> {
    const { engine, tasks, sync, edits } = this.services;
    return tasks.run("Bringing the reports back", async () => {
      await sync.readAfresh();
      await edits.apply(await engine.history.planBringingBack(), "Bringing the reports back");
    });
  }

  makeLeftoversFile(): Promise<void> {
    const { engine, store, tasks, sync } = this.services;
    return tasks.run("Writing the leftovers", async () => {
      await sync.readAfresh();
      const files = [await engine.history.leftoversFile()];
      store.setState({ downloads: { view: "leftovers", files } });
    });
  }
}
