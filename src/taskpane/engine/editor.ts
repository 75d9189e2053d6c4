import { encodeCell } from "../../core/cells";
import type { Field } from "../../core/layouts";
import { Refusal } from "../../core/problem";
import { fixOfCell, rewriteField, tidyFor, type Rewrite } from "../../core/book/bulk";
import { applyChanges, reversed, stillValid, type Change } from "../../core/book/changes";
import { Filler } from "../../core/book/fill";
import type { Decision } from "../../core/book/fill-notes";
import type { RecordKind } from "../../core/book/record-tables";
import { sameHeading, type Row } from "../../core/book/row";
import type { Sheet } from "../../core/book/sheet";
import { eachInSteps } from "../../core/steps";
import type { RowSpan } from "../../workbook/workbook";
import type { Estate } from "./estate";
import type { Spot } from "./inspector";
import { problemGroups } from "./problem-groups";

/** A bulk change, as the user sees it before it is made. */
export interface Proposal {
  readonly title: string;
  readonly cells: number;
  /** Cells of the group that have no certain fix. */
  readonly leftAlone: number;
  readonly examples: readonly { cell: string; before: string; after: string }[];
}

interface Plan {
  readonly title: string;
  readonly changes: readonly Change[];
}

const EXAMPLES = 50;
const UNDO_STEPS = 10;

/** Plans changes to users' cells, and takes them back. */
export class Editor {
  private planned: (Plan & { isUndo?: boolean }) | undefined;
  private readonly done: Plan[] = [];

  constructor(private readonly estate: Estate) {}

  /** Plans the five M columns of every report. */
  async planFill(): Promise<void> {
    const { book } = this.estate;
    const filler = new Filler(book, this.estate.matcher());
    const changes: Change[] = [];
    await this.estate.pace(eachInSteps(book.detail.records(), (row) => filler.fill(changes, row)));
    this.planned = { title: "Fill the M columns", changes };
  }

  planDecision(id: number, decision: Decision): void {
    const { book } = this.estate;
    const row = book.detail.byId.get(id);
    const changes: Change[] = [];
    if (row) new Filler(book, this.estate.matcher()).decide(changes, row, decision);
    this.planned = {
      title: "accepted" in decision ? "Accept a claimant" : "Reject the candidates",
      changes,
    };
  }

  plan(title: string, changes: readonly Change[]): void {
    this.planned = { title, changes };
  }

  planCellFix({ kind, id, heading }: Spot): void {
    const sheet = this.estate.book[kind];
    const row = sheet.byId.get(id);
    const field = sheet.table.fields.find(({ name }) => sameHeading(name) === sameHeading(heading));
    this.plan(`Fix ${heading}`, row && field ? this.fixes(sheet, [row], field) : []);
  }

  private fixes(sheet: Sheet, rows: Iterable<Row>, field: Field): Change[] {
    const { book } = this.estate;
    return rewriteField(book, sheet, rows, field, (_cell, row) =>
      fixOfCell(book, sheet, row, field),
    );
  }

  proposeFix(groupKey: string): Proposal {
    const group = this.estate.remember(problemGroups).get(groupKey);
    const field = group?.sheet?.table.field(group.field);
    if (!group?.sheet || !field) return this.propose("Fix", [], 0);
    const rows = new Set(group.rows);
    const changes = this.fixes(group.sheet, rows, field);
    const fixed = changes.filter(({ kind }) => kind === group.sheet?.table.kind).length;
    return this.propose(`Fix ${field.name}`, changes, rows.size - fixed);
  }

  /** Sets a field to `value`; without one, tidies it. */
  proposeSet(
    kind: RecordKind,
    key: string,
    spans: readonly RowSpan[],
    value: string | undefined,
  ): Proposal {
    const { book } = this.estate;
    const sheet = book[kind];
    const field = sheet.table.field(key);
    if (!field) throw new Error(`No field ${key} in ${kind}.`);
    const rows = spans.flatMap(({ firstRow, count }): Row[] =>
      sheet.rows.slice(firstRow, firstRow + count),
    );
    const rewrite = value === undefined ? tidyFor(book, field) : this.constant(field, value);
    const title = `${value === undefined ? "Tidy" : "Set"} ${field.name}`;
    return this.propose(title, rewriteField(book, sheet, rows, field, rewrite), 0);
  }

  private constant(field: Field, value: string): Rewrite {
    const { unfit, problem } = encodeCell(field, value, this.estate.book.options);
    if (unfit)
      throw new Refusal(`That value does not fit ${field.name}. ${problem?.message ?? ""}`);
    return () => value;
  }

  private propose(title: string, changes: readonly Change[], leftAlone: number): Proposal {
    this.planned = { title, changes };
    const examples = changes.slice(0, EXAMPLES).flatMap(({ kind, id, what, before, after }) => {
      const sheet = this.estate.book[kind];
      const row = sheet.byId.get(id);
      if (!row || typeof what === "string") return [];
      return { cell: sheet.cellName(row, what.name), before: String(before), after };
    });
    return { title, cells: changes.length, leftAlone, examples };
  }

  planUndo(): void {
    const last = this.done.at(-1);
    this.planned = last && {
      title: last.title,
      changes: reversed(this.estate.book, last.changes),
      isUndo: true,
    };
  }

  undoTitle(): string | undefined {
    return this.done.at(-1)?.title;
  }

  /** Puts the plan in the outbox, less the cells that someone has changed since it was made. */
  send(): { cells: number; changedSince: number } {
    if (!this.planned) return { cells: 0, changedSince: 0 };
    const all = this.planned.changes;
    const changes = stillValid(this.estate.book, all);
    this.planned = { ...this.planned, changes };
    this.estate.send(changes);
    const cells = (list: readonly Change[]): number =>
      list.filter(({ what }) => typeof what !== "string").length;
    return { cells: cells(changes), changedSince: cells(all) - cells(changes) };
  }

  /** Call once Excel has taken the plan. Puts the marks that follow in the outbox. */
  confirm(): void {
    const { planned } = this;
    if (!planned) return;
    this.planned = undefined;
    if (planned.isUndo) this.done.pop();
    else if (planned.changes.length > 0) this.done.push(planned);
    if (this.done.length > UNDO_STEPS) this.done.shift();
    this.estate.recheck(applyChanges(this.estate.book, planned.changes));
  }

  /** Row ids may be given anew once rows have been removed. */
  forgetHistory(): void {
    this.done.length = 0;
  }
}
