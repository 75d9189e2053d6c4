import { claimantsIn } from "../../matching";
import { aboutKind, type TodoItem } from "../../todo";
import type { Book } from "../book";
import { Filler } from "../fill";
import { decisionOf } from "../fill-notes";
import { SET_ASIDE } from "../history/set-aside";
import { Plan } from "../plan";
import { nearMatchOfRow } from "../review";
import type { Row } from "../row";
import { decisionOn, Decisions, storedDecisions, type Decision, type Signature } from "./decisions";
import type { CheckedWorkbook } from "./list";
import { isAboutMatching, matchingItem } from "./row-items";
import { warningItem } from "./warnings";

function canBeDecided({ kind }: Pick<TodoItem, "kind">): boolean {
  return aboutKind(kind).reasons !== undefined;
}

/** Builds the plan for one or more decisions: the rows that they change, and their record. */
export class DecisionPlanner {
  private readonly plan: Plan;
  private readonly book: Book;
  private readonly before: Decisions;
  private readonly added: Decision[] = [];
  private readonly takenBack = new Set<Decision>();

  constructor(
    title: string,
    { book, settings }: CheckedWorkbook,
    private readonly signature: Signature,
  ) {
    this.plan = new Plan(title);
    this.book = book;
    this.before = Decisions.of(settings);
  }

  /** Says that an item needs nothing more. An error is settled only by correcting it. */
  settle(item: TodoItem, reason: string): void {
    if (!canBeDecided(item)) return;
    this.added.push(decisionOn(item, reason, this.signature));
    const row = this.rowOf(item);
    if (row && item.kind === "no-claim") this.setAside(row, true);
    if (row && item.kind === "proposed-edit") this.settleWarningOfBatch(row, item, reason);
  }

  chooseClaimant(row: Row, key: string): void {
    const isNear = nearMatchOfRow(this.book, this.book.matcher(), row)?.claimant.key === key;
    const item = matchingItem(this.book, row, isNear ? "near-match" : "to-review");
    this.reopen(row, false);
    this.filler().decide(row, { accepted: key });
    const claimant = this.book.claimants().byKey(key);
    if (!claimant) return;
    const { naic, insolventClaimNumber, claimantNumber } = claimant;
    const matched = { ...item, naic, insolventClaimNumber, claimantNumber };
    this.added.push(decisionOn(matched, "The report is about this claimant", this.signature));
  }

  /** Turns down all of a report's candidates, which sets it aside. */
  chooseNone(row: Row): void {
    const { book } = this;
    const earlier = decisionOf(row);
    const matchResult = book.matcher().match(book.reportOf(row));
    const candidates = claimantsIn(matchResult);
    const rejected = new Set(earlier && "rejected" in earlier ? earlier.rejected : []);
    for (const { key } of candidates) rejected.add(key);
    this.takeBackMatching(row);
    this.filler().decide(row, {
      rejected: [...rejected],
      wasMatched: matchResult.matched || undefined,
    });
    const reason = candidates.length > 0 ? "None of these claimants" : "No claimant was found";
    this.settle(matchingItem(book, row, "no-claim"), reason);
  }

  /** Leaves a report that was matched by choice, or set aside, to the rules again. */
  reopen(row: Row, matchesAgain = true): void {
    this.takeBackMatching(row);
    this.setAside(row, false);
    if (matchesAgain && decisionOf(row)) this.filler().decide(row, undefined);
  }

  takeBack(decision: Decision): void {
    if (decision.takenBack || this.takenBack.has(decision)) return;
    const row = isAboutMatching(decision) && this.rowOf(decision);
    if (row) this.reopen(row);
    this.takenBack.add(decision);
  }

  finish(): Plan {
    const { plan, added, takenBack, signature } = this;
    if (added.length + takenBack.size === 0) return plan;
    const earlier = this.before.all.map((decision) =>
      takenBack.has(decision) ? { ...decision, takenBack: signature } : decision,
    );
    plan.settings = { decisions: storedDecisions([...earlier, ...added]) };
    return plan;
  }

  private takeBackMatching(row: Row): void {
    for (const kind of ["near-match", "to-review", "no-claim"] as const) {
      const item = matchingItem(this.book, row, kind);
      for (const decision of this.before.about(item)) this.takenBack.add(decision);
    }
  }

  /**
   * Declining a later A batch's value also settles the warning (M17) that the report lacks that
   * value.
   */
  private settleWarningOfBatch(row: Row, { field }: TodoItem, reason: string): void {
    const { book } = this;
    for (const problem of row.problems) {
      if (problem.code === "M17" && problem.field === field) {
        this.settle(warningItem(book, book.detail, row, problem), reason);
      }
    }
  }

  private setAside(row: Row, isAside: boolean): void {
    if (isAside || row.content.notes.history === SET_ASIDE) {
      this.plan.setNote(this.book.detail, row, "history", isAside ? SET_ASIDE : "");
    }
  }

  private rowOf({ rowId = 0 }: { rowId?: number }): Row | undefined {
    return this.book.detail.byId.get(rowId);
  }

  private filler(): Filler {
    return new Filler(this.book, this.book.matcher(), this.plan);
  }
}
