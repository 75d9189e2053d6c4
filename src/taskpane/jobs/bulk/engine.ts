import { encodeCell } from "../../../core/cells";
import type { Field } from "../../../core/layouts";
import { Refusal } from "../../../core/problem";
import { fixOfCell, rewriteField, tidyFor, type Rewrite } from "../../../core/book/bulk";
import type { Change } from "../../../core/book/changes";
import type { RecordKind } from "../../../core/book/record-tables";
import { sameHeading, type Row } from "../../../core/book/row";
import type { Sheet } from "../../../core/book/sheet";
import type { RowSpan } from "../../../workbook/workbook";
import { Plan } from "../../../core/book/plan";
import type { Preview } from "../../state";
import type { PlanHandle } from "../../sync/plan-writer";
import type { WorkbookCopy } from "../../sync/workbook-copy";
import type { Spot } from "../check/engine";
import { problemGroups } from "../check/problem-groups";

/** A bulk change, as the user sees it before it is made. */
export interface Proposal {
  readonly title: string;
  readonly plan: PlanHandle;
  /** Cells of the group that have no certain fix. */
  readonly leftAlone: number;
  readonly preview: Preview;
}

const EXAMPLES = 50;

/** Plans fixes, and one value for many rows. */
export class BulkEngine {
  constructor(private readonly copy: WorkbookCopy) {}

  planCellFix({ kind, id, heading }: Spot): PlanHandle {
    const sheet = this.copy.book[kind];
    const row = sheet.byId.get(id);
    const field = sheet.table.fields.find(({ name }) => sameHeading(name) === sameHeading(heading));
    return this.plan(`Fix ${heading}`, row && field ? this.fixes(sheet, [row], field) : []);
  }

  private plan(title: string, changes: Change[]): PlanHandle {
    const plan = new Plan(title);
    plan.changes = changes;
    return this.copy.handles.hold(plan);
  }

  private fixes(sheet: Sheet, rows: Iterable<Row>, field: Field): Change[] {
    const { book } = this.copy;
    return rewriteField(book, sheet, rows, field, (_cell, row) =>
      fixOfCell(book, sheet, row, field),
    );
  }

  proposeFix(groupKey: string): Proposal {
    const group = this.copy.remember(problemGroups).get(groupKey);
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
    const { book } = this.copy;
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
    const { unfit, problem } = encodeCell(field, value, this.copy.book.options);
    if (unfit)
      throw new Refusal(`That value does not fit ${field.name}. ${problem?.message ?? ""}`);
    return () => value;
  }

  private propose(title: string, changes: Change[], leftAlone: number): Proposal {
    const rows = changes.slice(0, EXAMPLES).flatMap(({ kind, id, what, before, after }) => {
      const sheet = this.copy.book[kind];
      const row = sheet.byId.get(id);
      if (!row || typeof what === "string") return [];
      return [[sheet.cellName(row, what.name), String(before), after]];
    });
    const preview = { headings: ["Cell", "Now", "Becomes"], rows, total: changes.length };
    return { title, plan: this.plan(title, changes), leftAlone, preview };
  }
}
