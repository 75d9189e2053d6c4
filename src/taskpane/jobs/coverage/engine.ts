import { coverageRows } from "../../../core/book/coverage";
import { Filler } from "../../../core/book/fill";
import { Plan } from "../../../core/book/plan";
import { aRecordsInBook, reportsInBook } from "../../../core/book/source";
import { coverage, type Coverage } from "../../../core/jobs/coverage";
import { createGate } from "../../../core/reports/gate";
import { valueOf } from "../../../core/layouts";
import { claimantKeyOf, COVERAGE_MEANINGS } from "../../../core/matching";
import type { RowSpan } from "../../../workbook/workbook";
import type { RowFeed } from "../../sync/feeds";
import type { PlanHandle } from "../../sync/plan-writer";
import type { WorkbookCopy } from "../../sync/workbook-copy";

/** Claimants without a report, and drafts for them. */
export class CoverageEngine {
  constructor(private readonly copy: WorkbookCopy) {}

  coverages(): { code: string; meaning: string }[] {
    const { table, rows } = this.copy.book.a;
    const field = table.layout.field("coverageCode");
    const codes = new Set(rows.map(({ content }) => valueOf(content.text, field)));
    return [...codes]
      .filter(Boolean)
      .sort()
      .map((code) => ({ code, meaning: COVERAGE_MEANINGS.get(code) ?? "" }));
  }

  async feedCoverage(): Promise<{
    reports: number;
    claimants: number;
    errors: number;
    rows: RowFeed;
  }> {
    const { book, handles } = this.copy;
    const { errors, ...result } = await this.run();
    return {
      reports: result.withoutClaimant.length,
      claimants: result.withoutReport.length,
      errors,
      rows: handles.feed(coverageRows(book, result)),
    };
  }

  claimantKeysIn(spans: readonly RowSpan[]): string[] {
    const { rows } = this.copy.book.a;
    return spans.flatMap(({ firstRow, count }) =>
      rows.slice(firstRow, firstRow + count).map(({ content }) => claimantKeyOf(content.text)),
    );
  }

  /** Of these claimants, those that have no report yet. A doubtful one may have one in Review. */
  async withoutReport(keys: readonly string[]): Promise<{ sure: string[]; doubtful: string[] }> {
    const wanted = new Set(keys);
    const gaps = (await this.run()).withoutReport.filter(({ claimant }) =>
      wanted.has(claimant.key),
    );
    const keysOf = (isDoubtful: boolean): string[] =>
      gaps
        .filter((gap) => (gap.possibleReport !== undefined) === isDoubtful)
        .map((gap) => gap.claimant.key);
    return { sure: keysOf(false), doubtful: keysOf(true) };
  }

  planDrafts(keys: readonly string[]): PlanHandle {
    const { book, handles } = this.copy;
    const plan = new Plan("Add draft rows");
    const claimants = keys.flatMap((key) => book.claimants().byKey(key) ?? []);
    new Filler(book, this.copy.matcher(), plan).addDrafts(claimants);
    return handles.hold(plan);
  }

  private async run(): Promise<Coverage & { errors: number }> {
    const { book, settings, pacer } = this.copy;
    const gate = createGate();
    const job = coverage(reportsInBook(book, settings), aRecordsInBook(book, settings), settings, {
      gate,
    });
    return { ...(await pacer.run(job)), errors: gate.tally().errors };
  }
}
