import { changesTable } from "../../../core/book/result-tables";
import { Refusal } from "../../../core/problem";
import { count } from "../../../core/words";
import type { Services } from "../../services";
import { loadFrom } from "../../sync/feeds";
import type { CompareChoice } from "../../../core/book/audit/comparing";
import { chosenDump, compareChoiceOf, compareFormName, fundOfDump } from "./dump-choice";
import { OWN_REPORTS } from "../../../core/book/audit/stored-files";

/** Compares one dump with earlier files. */
export class CompareActions {
  constructor(private readonly services: Services) {}

  /** Keeps these earlier files, and compares the dump on the screen with them. Within a task. */
  async addAndCompare(files: readonly File[]): Promise<void> {
    const { jobs, store, notices } = this.services;
    const added = (await jobs.audit.files.add(files, "earlier")) ?? [];
    if (!added.some(({ role }) => role === "earlier")) return;
    await jobs.audit.judge();
    const { verdicts } = jobs.audit.store.getState();
    const dump = chosenDump(store.getState(), verdicts);
    if (!dump)
      return notices.add(
        "info",
        "The files were added. Add this year's dumps to compare with them.",
      );
    const fund = fundOfDump(dump);
    const choice = compareChoiceOf(store.getState(), verdicts, dump);
    const earlier = choice.offered.filter((name) => added.some((file) => file.name === name));
    if (earlier.length === 0)
      return notices.add(
        "info",
        `The files were added, but none of them is for ${fund}. Choose the dump of the fund that they belong to.`,
      );
    await this.compare({ ...choice, earlier });
  }

  run(choice: CompareChoice): Promise<void> {
    const { tasks, sync, jobs } = this.services;
    return tasks.run("Comparing", async () => {
      if (choice.earlier.length === 0)
        throw new Refusal("Choose at least one earlier file to compare with.");
      await sync.readAfresh();
      await jobs.audit.judge();
      await this.compare(choice);
    });
  }

  private async compare(choice: CompareChoice): Promise<void> {
    const { workbook, engine, store, sync, tasks, notices, settings, edits } = this.services;
    const { matched = 0, reports = 0 } = store.getState().overview ?? {};
    if (choice.dump === OWN_REPORTS && matched < reports) {
      notices.add(
        "warning",
        `A report that is not matched to a claimant can only show as added. This workbook has ${count(reports - matched, "such report")}.`,
      );
    }
    await sync.readMissingFiles();
    tasks.stage("Comparing");
    const { comparison, rows, notes } = await engine.audit.feedChanges(choice);
    const comparisons = { ...settings.current.comparisons, [choice.dump]: comparison };
    await edits.save(
      { comparisons, changesShown: choice.dump },
      {
        loads: [loadFrom(engine, changesTable, "replace", rows)],
        work: tasks.stage("Writing the changes"),
      },
    );
    // The form now starts from the comparison that was stored.
    store.setState(({ forms }) => ({ forms: { ...forms, [compareFormName(choice.dump)]: {} } }));
    await workbook.select(changesTable, "Change");
    for (const note of notes) notices.add("info", note);
  }
}
