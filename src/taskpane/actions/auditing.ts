import { Refusal } from "../../core/problem";
import { NOTES } from "../../core/book/record-tables";
import { changesTable, findingsTable } from "../../core/book/result-tables";
import type { SpotFinding } from "../engine/auditor";
import { today } from "../today";
import { count, number } from "../../core/words";
import { MOST_DETAILS } from "../state";
import type { Desk } from "./desk";
import type { Tracker } from "./tracker";

/** Spot-checks, the comparison with an earlier dump, and CMS's response. */
export class Auditing {
  constructor(
    private readonly desk: Desk,
    private readonly tracker: Tracker,
  ) {}

  drawSample(typedSize: string, seed: string): Promise<void> {
    const { desk } = this;
    return desk.run("Drawing the sample", async () => {
      const size = Number(typedSize);
      if (!Number.isInteger(size) || size < 1)
        throw new Refusal("Reports: give a whole number, such as 25.");
      await desk.save({ spotCheck: { size, seed } });
      await this.tracker.publish();
    });
  }

  /** Whether it was saved. */
  async record(id: number, finding: SpotFinding): Promise<boolean> {
    let isSaved = false;
    await this.desk.run("Saving the finding", async () => {
      await this.desk.engine.auditor.planFinding(id, finding);
      await this.tracker.carryOut("Saving the finding");
      isSaved = true;
    });
    return isSaved;
  }

  makeFindings(): Promise<void> {
    const { desk } = this;
    return desk.run("Writing the findings", async () => {
      await this.tracker.readAfresh();
      const blob = await desk.engine.auditor.feedFindings();
      await desk.workbook.load([desk.fed(findingsTable, "replace")]);
      await desk.workbook.select(findingsTable, "Finding", 0);
      const file = { name: `findings-${today()}.xlsx`, blob, about: "No SSN or Medicare ID" };
      desk.set({ downloads: { view: "spotCheck", files: [file] } });
    });
  }

  compareWith(earlier: File): Promise<void> {
    const { desk } = this;
    return desk.run("Comparing", async () => {
      await this.tracker.readAfresh();
      const { placed = 0, reports = 0 } = desk.state.overview ?? {};
      if (placed < reports) {
        desk.notify(
          "warning",
          `${count(reports - placed, "report")} not tied to a claim can only show as added.`,
        );
      }
      desk.stage("Comparing");
      const { added, removed, changed, unchanged } = await desk.engine.auditor.feedChanges(earlier);
      await desk.workbook.load(
        [desk.fed(changesTable, "replace")],
        desk.stage("Writing the changes"),
      );
      await desk.workbook.select(changesTable, "Change", 0);
      const counts = `${number(added)} added, ${number(removed)} removed, ${number(changed)} changed, ${number(unchanged)} the same`;
      desk.notify("success", `Since ${earlier.name}: ${counts}.`);
    });
  }

  /** To be called within a task. */
  async loadResponse(response: File): Promise<void> {
    const { desk, tracker } = this;
    await tracker.readAfresh();
    if (!desk.state.overview?.reports) {
      throw new Refusal(
        `${response.name} is CMS's response. Import the Section 111 file that it answers first.`,
      );
    }
    desk.stage("Pairing answers with reports");
    const { answered, rejected, unpaired } = await desk.engine.auditor.planResponse(response);
    await tracker.carryOut("Writing the answers");
    await desk.workbook.select(desk.tables.detail, NOTES.response.heading, 0);
    desk.notify(
      "success",
      `CMS answered ${count(answered, "report")}, and rejected ${number(rejected)}.`,
    );
    if (unpaired.length > 0) {
      desk.notify(
        "warning",
        `${count(unpaired.length, "line")} of the response could not be placed.`,
        unpaired.slice(0, MOST_DETAILS),
      );
    }
  }
}
