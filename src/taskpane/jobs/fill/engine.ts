import { Filler } from "../../../core/book/fill";
import { Plan } from "../../../core/book/plan";
import type { PlanHandle } from "../../sync/plan-writer";
import type { WorkbookCopy } from "../../sync/workbook-copy";

/** Plans the five M columns of every report. */
export class FillEngine {
  constructor(private readonly copy: WorkbookCopy) {}

  async plan(): Promise<PlanHandle> {
    const { book, pacer, handles } = this.copy;
    const plan = new Plan("Fill the M columns");
    await pacer.run(new Filler(book, this.copy.matcher(), plan).fillAll());
    return handles.hold(plan);
  }
}
