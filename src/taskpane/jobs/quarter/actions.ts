import { NOTES } from "../../../core/book/record-tables";
import { Refusal } from "../../../core/problem";
import { count, number } from "../../../core/words";
import type { Services } from "../../services";

/** A fund's reporting to CMS. */
export class QuarterActions {
  constructor(private readonly services: Services) {}

  takeResponse(response: File): Promise<void> {
    return this.services.tasks.run("Reading the response", () => this.loadResponse(response));
  }

  /** To be called within a task. */
  async loadResponse(response: File): Promise<void> {
    const { workbook, engine, store, tasks, notices, settings, sync, edits } = this.services;
    await sync.readAfresh();
    if (!store.getState().overview?.reports) {
      throw new Refusal(
        `${response.name} is CMS's response. Import the Section 111 file that it answers first.`,
      );
    }
    tasks.stage("Pairing answers with reports");
    const { answered, rejected, unpaired, plan } = await engine.quarter.planResponse(response);
    await edits.apply(plan, "Writing the answers");
    await workbook.select(settings.tables.detail, NOTES.response.heading, 0);
    notices.add(
      "success",
      `CMS answered ${count(answered, "report")}, and rejected ${number(rejected)}.`,
    );
    if (unpaired.length > 0) {
      notices.add(
        "warning",
        `${count(unpaired.length, "line")} of the response could not be placed.`,
        unpaired,
      );
    }
  }
}
