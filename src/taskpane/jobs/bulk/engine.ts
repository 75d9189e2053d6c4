import type { Spot } from "../../../core/book/locate";
import { rewriteField } from "../../../core/book/bulk";
import {
  fixAllCertain,
  fixCell,
  fixField,
  tidyField,
  type FieldFix,
} from "../../../core/book/field-fixes";
import { typedCells } from "../../../core/book/form-edit";
import { Plan } from "../../../core/book/plan";
import { problemsAfter } from "../../../core/book/problems-after";
import type { RecordKind } from "../../../core/book/record-tables";
import { sameHeading } from "../../../core/book/row";
import type { RowSpan } from "../../../workbook/workbook";
import type { Preview } from "../../state";
import type { PlanHandle } from "../../sync/plan-writer";
import type { WorkbookCopy } from "../../sync/workbook-copy";
import { problemGroups } from "../check/problem-groups";

export interface Column {
  readonly kind: RecordKind;
  /** The layout's key. */
  readonly field: string;
}

/** A bulk change, as the user sees it before it is made. */
export interface BulkProposal extends Pick<FieldFix, "leftAlone" | "notes"> {
  readonly title: string;
  readonly plan: PlanHandle;
  readonly preview: Preview;
  /** What the rules would say about the new values. */
  readonly objections: readonly string[];
}

const EXAMPLES = 50;
const NOTHING: FieldFix = { changes: [], leftAlone: 0, notes: [] };

/** Plans fixes, and one value for many rows. */
export class BulkEngine {
  constructor(private readonly copy: WorkbookCopy) {}

  planCellFix({ kind, id, heading }: Spot): PlanHandle {
    const { book, circumstances, handles } = this.copy;
    const sheet = book[kind];
    const row = sheet.byId.get(id);
    const field = sheet.table.fields.find(({ name }) => sameHeading(name) === sameHeading(heading));
    const plan = new Plan(`Fix ${heading}`, { isRecorded: true });
    if (row && field)
      plan.changes = fixCell(book, sheet, row, field, circumstances.today)?.changes ?? [];
    return handles.hold(plan);
  }

  columnOf(groupKey: string): Column | undefined {
    const group = this.copy.remember(problemGroups).get(groupKey);
    return group?.sheet && { kind: group.sheet.table.kind, field: group.field };
  }

  proposeFix(groupKey: string): BulkProposal {
    const { book, circumstances } = this.copy;
    const group = this.copy.remember(problemGroups).get(groupKey);
    const field = group?.sheet?.table.field(group.field);
    if (!group?.sheet || !field) return this.propose("Fix", NOTHING);
    const fix = fixField(book, group.sheet, group.rows, field, circumstances.today);
    return this.propose(`Fix ${field.name}`, fix);
  }

  proposeCertainFixes(): BulkProposal {
    const { book, circumstances } = this.copy;
    return this.propose("Fix what is certain", fixAllCertain(book, circumstances.today));
  }

  /** Sets a field to `typed`; without that, tidies it. */
  proposeSet(
    kind: RecordKind,
    key: string,
    spans: readonly RowSpan[],
    typed: string | undefined,
  ): BulkProposal {
    const { book, circumstances } = this.copy;
    const sheet = book[kind];
    const field = sheet.table.field(key);
    if (!field) throw new Error(`No field ${key} in ${kind}.`);
    const rows = sheet.rowsIn(spans);
    if (typed === undefined) {
      return this.propose(
        `Tidy ${field.name}`,
        tidyField(book, sheet, rows, field, circumstances.today),
      );
    }
    const { cells, assumption } = typedCells(book, sheet, field, typed, circumstances.today);
    const changes = cells.flatMap(([each, value]) =>
      rewriteField(book, sheet, rows, each, () => value),
    );
    const problems = problemsAfter(book, circumstances, changes);
    const objections = [...new Set(problems.map(({ message }) => message))];
    const notes = assumption ? [assumption] : [];
    return { ...this.propose(`Set ${field.name}`, { changes, leftAlone: 0, notes }), objections };
  }

  private propose(title: string, { changes, leftAlone, notes }: FieldFix): BulkProposal {
    const { book, handles } = this.copy;
    const rows = changes.slice(0, EXAMPLES).flatMap(({ kind, id, what, before, after }) => {
      const row = book[kind].byId.get(id);
      if (!row || typeof what === "string") return [];
      return [[book[kind].cellName(row, what.name), String(before), String(after)]];
    });
    const plan = new Plan(title, { isRecorded: true });
    plan.changes = changes;
    const preview = { headings: ["Cell", "Now", "Becomes"], rows, total: changes.length };
    return { title, plan: handles.hold(plan), preview, leftAlone, notes, objections: [] };
  }
}
