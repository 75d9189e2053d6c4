import { Plan } from "../../../core/book/plan";
import { responseNote } from "../../../core/book/response-note";
import type { Row } from "../../../core/book/row";
import { createResponsePairing } from "../../../core/history/response";
import { eachInSteps } from "../../../core/steps";
import type { PlanHandle } from "../../sync/plan-writer";
import type { WorkbookCopy } from "../../sync/workbook-copy";
import { openAs } from "../open-as";

/** A fund's reporting to CMS. */
export class QuarterEngine {
  constructor(private readonly copy: WorkbookCopy) {}

  /** Plans each answer's note beside its report. Gives what could not be placed or read. */
  async planResponse(
    response: File,
  ): Promise<{ answered: number; rejected: number; unpaired: string[]; plan: PlanHandle }> {
    const { book } = this.copy;
    const files = openAs(this.copy, response, "response");
    const pairing = createResponsePairing();
    await this.copy.pacer.run(
      eachInSteps(book.detail.records(), (row) => pairing.addReport(book.reportOf(row))),
    );
    const answers = new Map<Row, { note: string; rejected: boolean }>();
    const unpaired: string[] = [];
    for (const file of files) {
      const records = file.records(({ line, message }) =>
        unpaired.push(`${file.name}:${line}: ${message}`),
      );
      await this.copy.pacer.run(
        eachInSteps(records, (record) => {
          const answer = pairing.pair(record);
          if (!answer.report)
            return void unpaired.push(`${file.name}:${record.line}: ${answer.reason}`);
          const row = book.detail.byId.get(answer.report.line);
          if (row) answers.set(row, { note: responseNote(answer), rejected: answer.rejected });
        }),
      );
    }
    const plan = new Plan("Load CMS's response");
    for (const [row, { note }] of answers) plan.setNote(book.detail, row, "response", note);
    const rejected = [...answers.values()].filter((answer) => answer.rejected).length;
    return { answered: answers.size, rejected, unpaired, plan: this.copy.handles.hold(plan) };
  }
}
