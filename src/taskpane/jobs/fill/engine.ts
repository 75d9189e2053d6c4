import { Filler } from "../../../core/book/fill";
import { Plan } from "../../../core/book/plan";
import { eachInSteps } from "../../../core/steps";
import type { PlanHandle } from "../../sync/plan-writer";
import type { WorkbookCopy } from "../../sync/workbook-copy";

/** Plans the five M columns of every report. */
export class FillEngine {
  constructor(private readonly copy: WorkbookCopy) {}

  async plan(): Promise<PlanHandle> {
    const { book, pacer, handles } = this.copy;
    const filler = new Filler(book, this.copy.matcher());
    const plan = new Plan("Fill the M columns");
    await pacer.run(eachInSteps(book.detail.records(), (row) => filler.fill(plan.changes, row)));
    return handles.hold(plan);
  }
}
