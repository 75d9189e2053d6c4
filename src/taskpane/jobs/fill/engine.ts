import { Filler } from "../../../core/book/fill";
import { doubledDrafts } from "../../../core/book/match-check";
import { Plan } from "../../../core/book/plan";
import { personOf } from "../../../core/book/row";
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

  /** The drafts whose claimant has a real report too, each as its cell and its person. */
  doubledDrafts(): string[] {
    const { book } = this.copy;
    const { detail } = book;
    return [...doubledDrafts(book).keys()].map(
      (row) => `${detail.cellName(row, "Last Name")}: ${personOf(detail.table, row)}`,
    );
  }
}
