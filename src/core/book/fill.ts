import { prefixLayout } from "../layouts";
import type { Matcher } from "../matching";
import { eachInSteps, type Steps } from "../steps";
import type { Book } from "./book";
import { changeFields } from "./changes";
import { decisionNote, type MatchDecision } from "./fill-notes";
import { isSetAside } from "./history/set-aside";
import { matchNote } from "./match-state";
import type { Plan } from "./plan";
import { NOTES } from "./record-tables";
import type { Row } from "./row";
import { RowMatcher, type RowMatch } from "./row-match";

const FIELDS = prefixLayout.fields;

/** Adds the five M columns of reports to a plan. */
export class Filler {
  constructor(
    private readonly book: Book,
    private readonly matcher: Matcher,
    private readonly plan: Plan,
  ) {}

  fillAll(): Steps<void> {
    this.matcher.forgetReports();
    return eachInSteps(this.book.detail.records(), (row) => this.fill(row));
  }

  fill(row: Row): void {
    const rowMatcher = new RowMatcher(this.matcher, row, this.book.reportOf(row));
    const match = rowMatcher.fill();
    const cells = row.content.prefixCells;
    this.write(row, match);
    // A report that was set aside has a new candidate, so it needs review again.
    if (
      isSetAside(row) &&
      rowMatcher.before.state === "rejected" &&
      match.record.state === "review"
    )
      this.plan.setNote(this.book.detail, row, "history", "");
    // An auxiliary's cell that matches no value of its detail was typed. It stays, and the check
    // marks it.
    this.writeAuxiliaries(row, match, (cell, i) =>
      ["", String(cells[i]), rowMatcher.before.cells[i]].includes(cell),
    );
  }

  /** Without a decision, takes back the one that was made, and leaves the report to the rules. */
  decide(row: Row, decision: MatchDecision | undefined): void {
    const match = new RowMatcher(this.matcher, row, this.book.reportOf(row)).decide(decision);
    this.write(row, match);
    this.writeAuxiliaries(row, match, () => true);
  }

  private write(row: Row, { cells, sentence, record, decision }: RowMatch): void {
    const { plan } = this;
    const { detail } = this.book;
    changeFields(plan.changes, detail, row, FIELDS, (_cell, _field, i) => cells[i]);
    plan.setNote(detail, row, "placedBy", sentence.slice(0, NOTES.placedBy.maxLength));
    plan.setNote(detail, row, "filled", matchNote(record));
    plan.setNote(detail, row, "decision", decisionNote(decision));
  }

  private writeAuxiliaries(
    row: Row,
    { cells }: RowMatch,
    mayChange: (cell: string, i: number) => boolean,
  ): void {
    for (const other of this.book.auxiliariesOf(row)) {
      changeFields(this.plan.changes, this.book.auxiliary, other, FIELDS, (cell, _field, i) =>
        mayChange(String(cell), i) ? (cells[i] ?? String(row.content.prefixCells[i])) : undefined,
      );
    }
  }
}
