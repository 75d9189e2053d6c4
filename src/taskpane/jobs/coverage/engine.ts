import { coverageRows, reportedKeys } from "../../../core/book/coverage";
import { decisionNote, filledNote } from "../../../core/book/fill-notes";
import { Plan } from "../../../core/book/plan";
import { showRecord } from "../../../core/cells";
import { prefixLayout, valueOf } from "../../../core/layouts";
import { claimantKeyOf, COVERAGE_MEANINGS, draftReport } from "../../../core/matching";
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
    for (const claimant of claimants) {
      const { text } = draftReport(claimant, book.edition);
      const report = {
        edition: book.edition,
        detail: { file: "", line: 0, text },
        auxiliaries: [],
      };
      const { prefix } = this.copy.matcher().prefixFor(claimant, report);
      plan.addRow(
        book.detail,
        { text, prefix },
        {
          placedBy: "Drafted from the A records.",
          filled: filledNote(showRecord(prefixLayout, prefix).cells),
          decision: decisionNote(book.detail.table.layout, text, { accepted: claimant.key }),
        },
      );
    }
    return { drafts: claimants.length, plan: this.copy.handles.hold(plan) };
  }
}
