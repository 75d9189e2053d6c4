import * as z from "zod/mini";
import { batchOf, fundOfBatch } from "../../../core/addressing/funds";
import { cardOf, type CardSection } from "../../../core/audit/card";
import { createComparison } from "../../../core/audit/diff";
import { createSampler } from "../../../core/audit/sample";
import { createSummarizer, type Summary } from "../../../core/audit/summary";
import { FINDINGS_HEADINGS, findingsRows } from "../../../core/audit/findings";
import { reportsOf } from "../../../core/files";
import { Refusal, type Problem } from "../../../core/problem";
import { Plan } from "../../../core/book/plan";
import { headerOver } from "../../../core/book/intake";
import { changesRows, findingsTable } from "../../../core/book/result-tables";
import type { Row } from "../../../core/book/row";
import { parseJson } from "../../../core/book/settings/index";
import { eachInSteps } from "../../../core/steps";
import type { RowFeed } from "../../sync/feeds";
import type { PlanHandle } from "../../sync/plan-writer";
import type { WorkbookCopy } from "../../sync/workbook-copy";
import { openAs } from "../open-as";
import { fundIndexOf } from "../export/funds";
import { fileProblems } from "../check/problem-groups";
import { textWorkbook } from "./text-workbook";

const findingSchema = z.object({
  verdict: z.optional(z.enum(["fine", "questioned"])),
  note: z.string(),
});
export type SpotFinding = z.infer<typeof findingSchema>;

export interface SpotCard extends SpotFinding {
  readonly id: number;
  readonly sections: readonly CardSection[];
}

export interface Compared {
  readonly added: number;
  readonly removed: number;
  readonly changed: number;
  readonly unchanged: number;
  readonly rows: RowFeed;
}

const findingOf = (row: Row): SpotFinding =>
  parseJson(findingSchema, row.content.notes.spotCheck) ?? { note: "" };

function sampleRows({ book, circumstances: { settings } }: WorkbookCopy): Row[] {
  if (!settings.spotCheck) return [];
  const sampler = createSampler(settings.spotCheck);
  for (const row of book.detail.records()) sampler.add(book.reportOf(row));
  return sampler.finish().flatMap(({ detail }) => book.detail.byId.get(detail.line) ?? []);
}

/** The jobs that look at a whole dump: accept, spot-check and compare. */
export class AuditEngine {
  constructor(private readonly copy: WorkbookCopy) {}

  summary(): Summary {
    const {
      book,
      circumstances: { settings },
    } = this.copy;
    const funds = fundIndexOf(this.copy);
    const summarizer = createSummarizer();
    for (const row of book.detail.records()) {
      const report = book.reportOf(row);
      const batch = batchOf(headerOver(settings, row)?.text);
      const fund = funds.route(report).destination?.fund ?? (batch ? fundOfBatch(batch) : "");
      summarizer.addReport(
        report,
        [row, ...book.auxiliariesOf(row)].flatMap(({ problems }) => problems),
        fund,
      );
    }
    const lone = book.auxiliary.rows
      .filter((row) => !book.detailOf(row))
      .flatMap(({ problems }) => problems);
    const aFiles = new Set(
      settings.imports.filter(({ kind }) => kind === "a").map(({ name }) => name),
    );
    for (const problem of [...lone, ...this.copy.remember(fileProblems)]) {
      if (!aFiles.has(problem.file)) summarizer.addProblem(problem);
    }
    return summarizer.finish();
  }

  /** The verdict on each report of the sample, in the order drawn. */
  sampleVerdicts(): SpotFinding["verdict"][] {
    return this.copy.remember(sampleRows).map((row) => findingOf(row).verdict);
  }

  card(position: number): SpotCard | undefined {
    const row = this.copy.remember(sampleRows)[position];
    return row && { id: row.id, sections: cardOf(this.copy.book.reportOf(row)), ...findingOf(row) };
  }

  planFinding(id: number, finding: SpotFinding): PlanHandle {
    const { detail } = this.copy.book;
    const row = detail.byId.get(id);
    const plan = new Plan("Mark a spot-check");
    if (row) plan.setNote(detail, row, "spotCheck", JSON.stringify(finding));
    return this.copy.handles.hold(plan);
  }

  /** Feeds the findings sheet, and gives it as a workbook of its own, which is safe to send. */
  async feedFindings(): Promise<{ blob: Blob; rows: RowFeed }> {
    const findings = this.copy
      .remember(sampleRows)
      .map((row) => ({ report: this.copy.book.reportOf(row), ...findingOf(row) }));
    const rows = findingsRows(findings);
    const blob = await textWorkbook(findingsTable, [[...FINDINGS_HEADINGS], ...rows]);
    return { blob, rows: this.copy.handles.feed(rows) };
  }

  /** Compares an earlier M file with the workbook's reports, and feeds the sheet of changes. */
  async feedChanges(earlier: File): Promise<Compared> {
    const { book } = this.copy;
    const comparison = createComparison();
    for (const file of openAs(this.copy, earlier, "m")) {
      const refuse = ({
        severity,
        line,
        message,
      }: Pick<Problem, "severity" | "line" | "message">): void => {
        if (severity === "error")
          throw new Refusal(`${file.name}:${line}: ${message} Nothing was compared.`);
      };
      const reports = reportsOf(file.records(refuse), file.edition ?? book.edition, ({ line }) =>
        refuse({
          severity: "error",
          line,
          message: "An auxiliary record has no detail before it.",
        }),
      );
      await this.copy.pacer.run(eachInSteps(reports, (report) => comparison.addOld(report)));
    }
    await this.copy.pacer.run(
      eachInSteps(book.detail.records(), (row) => comparison.addNew(book.reportOf(row))),
    );
    const diff = comparison.finish();
    const rows = this.copy.handles.feed(changesRows(diff));
    const { added, removed, changed, unchanged } = diff;
    return {
      added: added.length,
      removed: removed.length,
      changed: changed.length,
      unchanged,
      rows,
    };
  }
}
