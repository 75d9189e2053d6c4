import { coverageRows, reportedKeys } from "../../../core/book/coverage";
import { Filler } from "../../../core/book/fill";
import { Plan } from "../../../core/book/plan";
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

  feedCoverage(): { reports: number; claimants: number; rows: RowFeed } {
    const { book, circumstances } = this.copy;
    const { reports, claimants } = coverageRows(book, circumstances.settings.notInjuryCoverages);
    const rows = this.copy.handles.feed([...reports, ...claimants]);
    return { reports: reports.length, claimants: claimants.length, rows };
  }

  claimantKeysIn(spans: readonly RowSpan[]): string[] {
    const { rows } = this.copy.book.a;
    return spans.flatMap(({ firstRow, count }) =>
      rows.slice(firstRow, firstRow + count).map(({ content }) => claimantKeyOf(content.text)),
    );
  }

  /** Plans a draft row for each of these claimants that has no report yet. */
  planDrafts(keys: readonly string[]): { drafts: number; plan: PlanHandle } {
    const { book } = this.copy;
    const reported = reportedKeys(book);
    const claimants = [...new Set(keys)].flatMap((key) =>
      reported.has(key) ? [] : (book.claimants().byKey(key) ?? []),
    );
    const plan = new Plan("Add draft rows");
    new Filler(book, this.copy.matcher(), plan).addDrafts(claimants);
    return { drafts: claimants.length, plan: this.copy.handles.hold(plan) };
  }
}
