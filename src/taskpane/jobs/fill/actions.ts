import { Refusal } from "../../../core/problem";
import type { Role } from "../../../core/records";
import { count, number, problemLine } from "../../../core/words";
import type { Services } from "../../services";

/** Fills the five M columns. */
export class FillActions {
  constructor(private readonly services: Services) {}

  setRole(role: Role): Promise<void> {
    const { store, tasks, notices, edits } = this.services;
    return tasks.run("Changing the sender", async () => {
      await edits.save({ role });
      tasks.achieve("The sender was changed.");
      await this.services.sync.checkAgain();
      if (store.getState().overview?.matched)
        notices.add(
          "info",
          "Fund Claim Number depends on who sends the file, so fill the M columns again.",
        );
    });
  }

  fill(): Promise<void> {
    const { tasks, sync } = this.services;
    return tasks.run("Filling", async () => {
      await sync.readAfresh();
      await this.fillAll();
    });
  }

  /** Within a task that has read the workbook: fills it if Fill has not seen every report yet. */
  async fillIfNeeded(): Promise<void> {
    const { unfilled, aRows } = this.services.store.getState().overview ?? {};
    if (unfilled && aRows) await this.fillAll();
  }

  /** Within a task. A real report may have been matched to a claimant who has a draft. */
  async warnOfDoubledDrafts(): Promise<void> {
    const { engine, notices } = this.services;
    const drafts = await engine.fill.doubledDrafts();
    if (drafts.length === 0) return;
    const text = `There is now a real report for the claimant of ${count(drafts.length, "draft row")}. Delete the drafts that you no longer need.`;
    notices.add("warning", text, drafts);
  }

  private async fillAll(): Promise<void> {
    const { engine, store, tasks, notices, edits } = this.services;
    if (!store.getState().overview?.aRows) {
      throw new Refusal("There are no A records to fill from. Import the A file first.");
    }
    tasks.stage("Matching reports to claimants");
    await edits.apply(await engine.fill.plan(), "Writing the M columns");
    const { matched = 0, reports = 0, setAside = 0 } = store.getState().overview ?? {};
    const text = `${number(matched)} of ${count(reports, "report")} matched.`;
    if (matched + setAside === reports) notices.add("success", text);
    else
      notices.add(
        "warning",
        `${text} The rest are for you to decide, because udsm does not guess.`,
      );
    await this.warnOfDoubledDrafts();
    const faults = await engine.lists.claimListProblems();
    if (faults.length > 0) {
      notices.add("warning", "Some rows of the claim list were not used.", faults.map(problemLine));
    }
  }
}
