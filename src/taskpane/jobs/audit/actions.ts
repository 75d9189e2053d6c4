import { Refusal } from "../../../core/problem";
import { changesTable, findingsTable } from "../../../core/book/result-tables";
import type { SpotFinding } from "./engine";
import { today } from "../../today";
import { count, number } from "../../../core/words";
import type { Services } from "../../services";
import { loadFrom } from "../../sync/feeds";

/** Spot-checks, and the comparison with an earlier dump. */
export class AuditActions {
  constructor(private readonly services: Services) {}

  drawSample(typedSize: string, seed: string): Promise<void> {
    const { tasks, settings } = this.services;
    return tasks.run("Drawing the sample", async () => {
      const size = Number(typedSize);
      if (!Number.isInteger(size) || size < 1)
        throw new Refusal("Reports: give a whole number, such as 25.");
      await settings.save({ spotCheck: { size, seed } });
      await this.services.sync.publish();
    });
  }

  /** Whether it was saved. */
  async record(id: number, finding: SpotFinding): Promise<boolean> {
    let isSaved = false;
    await this.services.tasks.run("Saving the finding", async () => {
      const plan = await this.services.engine.audit.planFinding(id, finding);
      await this.services.edits.apply(plan, "Saving the finding");
      isSaved = true;
    });
    return isSaved;
  }

  makeFindings(): Promise<void> {
    const { workbook, engine, store, tasks } = this.services;
    return tasks.run("Writing the findings", async () => {
      await this.services.sync.readAfresh();
      const { blob, rows } = await engine.audit.feedFindings();
      await workbook.load([loadFrom(engine, findingsTable, "replace", rows)]);
      await workbook.select(findingsTable, "Finding", 0);
      const file = { name: `findings-${today()}.xlsx`, blob, about: "No SSN or Medicare ID" };
      store.setState({ downloads: { view: "spotCheck", files: [file] } });
    });
  }

  compareWith(earlier: File): Promise<void> {
    const { workbook, engine, store, tasks, notices } = this.services;
    return tasks.run("Comparing", async () => {
      await this.services.sync.readAfresh();
      const { placed = 0, reports = 0 } = store.getState().overview ?? {};
      if (placed < reports) {
        notices.add(
          "warning",
          `${count(reports - placed, "report")} not tied to a claim can only show as added.`,
        );
      }
      tasks.stage("Comparing");
      const { added, removed, changed, unchanged, rows } = await engine.audit.feedChanges(earlier);
      await workbook.load(
        [loadFrom(engine, changesTable, "replace", rows)],
        tasks.stage("Writing the changes"),
      );
      await workbook.select(changesTable, "Change", 0);
      const counts = `${number(added)} added, ${number(removed)} removed, ${number(changed)} changed, ${number(unchanged)} the same`;
      notices.add("success", `Since ${earlier.name}: ${counts}.`);
    });
  }
}
