import { Refusal } from "../../../core/problem";
import type { Role } from "../../../core/records";
import { count, number, problemLine } from "../../../core/words";
import type { Services } from "../../services";

/** Fills the five M columns. */
export class FillActions {
  constructor(private readonly services: Services) {}

  setRole(role: Role): Promise<void> {
    const { store, tasks, notices, settings } = this.services;
    return tasks.run("Changing the role", async () => {
      await settings.save({ role });
      tasks.achieve("The sender was changed.");
      await this.services.sync.checkAgain();
      if (store.getState().overview?.placed)
        notices.add("info", "Fill again to bring Fund Claim Number in line.");
    });
  }

  fill(): Promise<void> {
    const { engine, store, tasks, notices, sync, edits } = this.services;
    return tasks.run("Filling", async () => {
      await sync.readAfresh();
      if (!store.getState().overview?.aRows)
        throw new Refusal("There are no A records to fill from. Import the A file first.");
      tasks.stage("Matching reports to claimants");
      await edits.apply(await engine.fill.plan(), "Writing the M columns");
      const { placed = 0, reports = 0 } = store.getState().overview ?? {};
      const text = `${number(placed)} of ${count(reports, "report")} placed.`;
      if (placed === reports) notices.add("success", text);
      else notices.add("warning", `${text} The rest stay blank: nothing is guessed.`);
      const faults = await engine.lists.claimListProblems();
      if (faults.length > 0)
        notices.add(
          "warning",
          "Some rows of the claim list were not used.",
          faults.map(problemLine),
        );
    });
  }
}
