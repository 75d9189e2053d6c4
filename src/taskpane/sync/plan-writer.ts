import { applyChanges } from "../../core/book/changes";
import { inverseOf, stillPossible, type Plan } from "../../core/book/plan";
import { RECORD_KINDS, type RecordKind } from "../../core/book/record-tables";
import type { Settings } from "../../core/book/settings";
import { Refusal } from "../../core/problem";
import type { RowFeed } from "./feeds";
import type { Handle } from "./handles";
import type { EditFeed, WorkbookCopy } from "./workbook-copy";

export type PlanHandle = Handle<Plan>;
export type Direction = "undo" | "redo";

/** A plan as the workbook is to take it. */
export interface PlannedWrite {
  readonly step: Handle<Step>;
  readonly isEmpty: boolean;
  readonly edits: EditFeed;
  readonly newRows: readonly { kind: RecordKind; count: number; rows: RowFeed }[];
  readonly removedRows: readonly { kind: RecordKind; rows: number[]; ids: string[] }[];
  readonly settings: Partial<Settings>;
  /** Cells of fields, not of udsm's own columns. */
  readonly cells: number;
  /** Cells that are left alone, because someone has edited them since the plan was made. */
  readonly changedSince: number;
}

interface Step {
  readonly plan: Plan;
  readonly inverse: Plan;
  readonly direction: Direction | undefined;
}

const UNDO_STEPS = 20;

const fieldCells = ({ changes }: Plan): number =>
  changes.filter(({ what }) => typeof what !== "string").length;

/** The worker's side of `Edits`: turns plans into writes, and keeps what Undo and Redo need. */
export class PlanWriter {
  private readonly stacks: Record<Direction, Plan[]> = { undo: [], redo: [] };

  constructor(private readonly copy: WorkbookCopy) {}

  prepare(plan: PlanHandle): PlannedWrite {
    return this.writeOf(this.copy.handles.get(plan), undefined);
  }

  /** Undefined where there is nothing to undo or to redo. */
  prepareStep(direction: Direction): PlannedWrite | undefined {
    const plan = this.stacks[direction].at(-1);
    return plan && this.writeOf(plan, direction);
  }

  private writeOf(whole: Plan, direction: Direction | undefined): PlannedWrite {
    const { book, settings, handles } = this.copy;
    const plan = stillPossible(book, whole);
    if (plan.newRows.some(({ kind, id }) => book[kind].byId.has(id))) {
      throw new Refusal("Rows were added in the meantime, so nothing was changed. Try again.");
    }
    const newRows = RECORD_KINDS.map((kind) => {
      const own = plan.newRows.filter((row) => row.kind === kind);
      function* cells(): Generator<string[]> {
        for (const row of own) yield row.cells();
      }
      return { kind, count: own.length, rows: handles.feed(cells()) };
    });
    const removedRows = RECORD_KINDS.map((kind) => {
      const rows = plan.removedRows
        .flatMap((row) => (row.kind === kind && book[kind].byId.get(row.id)) || [])
        .sort((a, b) => a.index - b.index);
      const ids = rows.map(({ content }) => content.notes.id);
      return { kind, rows: rows.map(({ index }) => index), ids };
    });
    return {
      step: handles.hold({ plan, inverse: inverseOf(book, settings, plan), direction }),
      isEmpty: plan.isEmpty,
      edits: this.copy.editsFor(plan.changes),
      newRows: newRows.filter(({ count }) => count > 0),
      removedRows: removedRows.filter(({ rows }) => rows.length > 0),
      settings: plan.settings,
      cells: fieldCells(plan),
      changedSince: fieldCells(whole) - fieldCells(plan),
    };
  }

  /** Call once Excel has taken the write. */
  confirm(step: PlannedWrite["step"]): void {
    const { plan, inverse, direction } = this.copy.handles.get(step);
    if (direction) this.stacks[direction].pop();
    if (plan.isEmpty) return;
    if (!direction) this.stacks.redo = [];
    const stack = this.stacks[direction === "undo" ? "redo" : "undo"];
    if (stack.push(inverse) > UNDO_STEPS) stack.shift();
  }

  /** Brings the copy in line with a write that changed only cells, and gives the new marks. */
  follow(step: PlannedWrite["step"]): EditFeed {
    const { plan } = this.copy.handles.get(step);
    return this.copy.recheck(applyChanges(this.copy.book, plan.changes));
  }

  titles(): Partial<Record<Direction, string>> {
    return { undo: this.stacks.undo.at(-1)?.title, redo: this.stacks.redo.at(-1)?.title };
  }

  /** For a change that earlier steps cannot be taken back through. */
  forgetSteps(): void {
    this.stacks.undo = [];
    this.stacks.redo = [];
  }
}
