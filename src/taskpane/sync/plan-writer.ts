import { recordChanges } from "../../core/book/history/recorded-changes";
import { overwritesChange } from "../../core/book/changed-since";
import { applyChanges, type Change } from "../../core/book/changes";
import {
  inverseOf,
  settingsAfter,
  stillPossible,
  Plan,
  type NewRow,
  type SettingsChange,
} from "../../core/book/plan";
import { RECORD_KINDS, type RecordKind } from "../../core/book/record-tables";
import type { RowContent } from "../../core/book/row";
import type { Sheet } from "../../core/book/sheet";
import type { Settings } from "../../core/book/settings";
import { archiveOf, hasBlock } from "../../core/book/store/archive";
import { blocksOf, type FileChanges, type StoredFile } from "../../core/book/store/stored-files";
import type { ExactCell } from "../../core/book/table";
import { Refusal } from "../../core/problem";
import type { Cell } from "../../core/records";
import type { RowFeed } from "./feeds";
import type { Handle } from "./handles";
import type { EditFeed, WorkbookCopy } from "./workbook-copy";

export type PlanHandle = Handle<Plan>;
export type Direction = "undo" | "redo";

/** A plan as the workbook is to take it. */
export interface PlannedWrite {
  readonly step: Handle<UndoStep>;
  readonly title: string;
  readonly isEmpty: boolean;
  /** It only adds a few rows to existing tables, so the workbook need not be read again in full. */
  readonly addsFewRows: boolean;
  readonly edits: EditFeed;
  /** Each row's cells are followed by those under `usersHeadings`. */
  readonly newRows: readonly {
    kind: RecordKind;
    count: number;
    rows: RowFeed;
    usersHeadings: string[];
  }[];
  readonly removedRows: readonly {
    kind: RecordKind;
    rows: number[];
    ids: string[];
    hasUsersColumns: boolean;
  }[];
  readonly settings: SettingsChange;
  readonly files: FileChanges;
  /** Those of `files` that are new to the list. */
  readonly addedFiles: readonly StoredFile[];
  /** Rows for the history table, if it changes. */
  readonly blocks?: { readonly mode: "append" | "replace"; readonly rows: RowFeed };
  readonly canBeUndone: boolean;
  /** Cells of fields, not of udsm's own columns. */
  readonly cells: number;
  /** Cells that are left alone, because someone has edited them since the plan was made. */
  readonly changedSince: number;
}

interface UndoStep {
  readonly plan: Plan;
  readonly inverse: Plan;
  /** The settings that `plan` leaves, and so those that `inverse` is made for. */
  readonly after: Settings;
  readonly direction: Direction | undefined;
}

const UNDO_STEPS = 20;
const FEW_ROWS = 100;

const fieldCells = ({ changes }: Plan): number =>
  changes.filter(({ what }) => typeof what !== "string").length;

/** The headings of some columns, by table. */
export type Columns = Partial<Record<RecordKind, readonly string[]>>;

function usersHeadingsOf({ table, headings }: Sheet): string[] {
  return headings.filter((heading) => !table.columns.some((column) => column.heading === heading));
}

/** The worker's side of `Edits`: turns plans into writes, and keeps what Undo and Redo need. */
export class PlanWriter {
  private readonly stacks: Record<Direction, Plan[]> = { undo: [], redo: [] };
  /** For a step that takes added rows away again: what each of them said when it was added. */
  private readonly asAdded = new WeakMap<Plan, (RowContent["record"] | undefined)[]>();
  /** The settings that each step was made for. */
  private readonly bases = new WeakMap<Plan, Settings>();

  constructor(private readonly copy: WorkbookCopy) {}

  async prepare(handle: PlanHandle): Promise<PlannedWrite> {
    const { book, settings, handles, pacer, surroundings } = this.copy;
    const whole = handles.get(handle);
    if (!whole.isRecorded) return this.writeOf(whole, undefined);
    const plan = stillPossible(book, whole);
    await pacer.run(recordChanges(plan, book, settings, surroundings.today()));
    const write = this.writeOf(plan, undefined);
    return { ...write, changedSince: fieldCells(whole) - write.cells };
  }

  /** For a change of the settings, and of what the list says of some files. It is no step of Undo. */
  prepareSaving(settings: SettingsChange, files: readonly StoredFile[]): PlannedWrite {
    const plan = Object.assign(new Plan("Save"), { settings, canBeUndone: false });
    for (const file of files) plan.changeFile(file);
    return this.writeOf(plan, undefined);
  }

  /** Undefined where there is nothing to undo or to redo. */
  prepareStep(direction: Direction): PlannedWrite | undefined {
    const plan = this.stacks[direction].at(-1);
    return plan && this.writeOf(plan, direction);
  }

  bringsBackFiles(direction: Direction): boolean {
    return this.blocksOfStep(direction).length > 0;
  }

  /** Whether the next step would overwrite a later change, or list a file whose content is gone. */
  isStepOutdated(direction: Direction): boolean {
    const { settings, archive } = this.copy;
    const plan = this.stacks[direction].at(-1);
    return (
      (plan !== undefined && overwritesChange(plan, this.bases.get(plan)!, settings)) ||
      !this.blocksOfStep(direction).every((block) => hasBlock(archive, block))
    );
  }

  private blocksOfStep(direction: Direction): string[] {
    const files = this.stacks[direction].at(-1)?.files.values() ?? [];
    return [...files].flatMap((file) => (file ? blocksOf(file) : []));
  }

  /** The columns that the next step would write. Undefined where it adds or removes rows. */
  columnsOfStep(direction: Direction): Columns | undefined {
    const { changes = [], newRows = [], removedRows = [] } = this.stacks[direction].at(-1) ?? {};
    if (newRows.length + removedRows.length > 0) return undefined;
    const headingsIn = (kind: RecordKind): string[] => {
      const touched = new Set(
        changes.flatMap((change) => (change.kind === kind ? change.what : [])),
      );
      return [...touched].map((what) => this.headingOf({ kind, what }));
    };
    return Object.fromEntries(RECORD_KINDS.map((kind) => [kind, headingsIn(kind)]));
  }

  private headingOf({ kind, what }: Pick<Change, "kind" | "what">): string {
    const { table } = this.copy.book[kind];
    return table.columns[table.columnOf(what)]?.heading ?? "";
  }

  private writeOf(whole: Plan, direction: Direction | undefined): PlannedWrite {
    const { book, settings, handles } = this.copy;
    const plan = stillPossible(book, whole);
    const isMissing = ({ kind, id }: NewRow): boolean => !book[kind].byId.has(id);
    // Excel's own Undo may have brought a removed row back already.
    if (direction) plan.newRows = plan.newRows.filter(isMissing);
    if (!plan.newRows.every(isMissing)) {
      throw new Refusal("Rows were added in the meantime, so nothing was changed. Try again.");
    }
    const newRows = RECORD_KINDS.map((kind) => {
      const own = plan.newRows.filter((row) => row.kind === kind);
      const usersHeadings = usersHeadingsOf(book[kind]).filter((heading) =>
        own.some(({ usersCells }) => usersCells?.has(heading)),
      );
      function* cells(): Generator<Cell[]> {
        for (const row of own) {
          yield [...row.cells(), ...usersHeadings.map((one) => row.usersCells?.get(one) ?? "")];
        }
      }
      return { kind, count: own.length, rows: handles.feed(cells()), usersHeadings };
    });
    const removedRows = RECORD_KINDS.map((kind) => {
      const rows = plan.removedRows
        .flatMap((row) => (row.kind === kind && book[kind].byId.get(row.id)) || [])
        .sort((a, b) => a.index - b.index);
      const ids = rows.map(({ content }) => content.notes.id);
      const hasUsersColumns = usersHeadingsOf(book[kind]).length > 0;
      return { kind, rows: rows.map(({ index }) => index), ids, hasUsersColumns };
    });
    return {
      step: handles.hold({
        plan,
        inverse: inverseOf(book, settings, plan),
        after: settingsAfter(settings, plan),
        direction,
      }),
      title: direction === "undo" ? `Undo: ${plan.title}` : plan.title,
      isEmpty: plan.isEmpty,
      addsFewRows:
        plan.removedRows.length === 0 &&
        plan.newRows.length <= FEW_ROWS &&
        plan.newRows.every(({ kind }) => book[kind].isPresent),
      edits: this.copy.editsFor(plan.changes),
      newRows: newRows.filter(({ count }) => count > 0),
      removedRows: removedRows.filter(({ rows }) => rows.length > 0),
      settings: plan.settings,
      files: plan.files,
      addedFiles: [...plan.files.values()].filter(
        (file): file is StoredFile =>
          file !== undefined && file.id >= (plan.firstFileId ?? Infinity),
      ),
      blocks:
        plan.replacesBlocks || plan.blocks.length > 0
          ? { mode: plan.replacesBlocks ? "replace" : "append", rows: handles.feed(plan.blocks) }
          : undefined,
      canBeUndone: plan.canBeUndone,
      cells: fieldCells(plan),
      changedSince: fieldCells(whole) - fieldCells(plan),
    };
  }

  /**
   * Keeps for Undo the overwritten cells that were more than text, such as formulas, by their rows.
   */
  rememberCells(
    step: PlannedWrite["step"],
    kind: RecordKind,
    heading: string,
    cells: ReadonlyMap<number, ExactCell>,
  ): void {
    const { inverse } = this.copy.handles.get(step);
    const { byId } = this.copy.book[kind];
    inverse.changes = inverse.changes.map((change) => {
      const exactly = change.kind === kind && cells.get(byId.get(change.id)?.index ?? change.index);
      return exactly && this.headingOf(change) === heading ? { ...change, exactly } : change;
    });
  }

  /** Keeps for Undo what removed rows held in the user's own columns, by their ids. */
  rememberUsersCells(
    step: PlannedWrite["step"],
    kind: RecordKind,
    cells: ReadonlyMap<number, ReadonlyMap<string, Cell>>,
  ): void {
    const { inverse } = this.copy.handles.get(step);
    inverse.newRows = inverse.newRows.map((row) =>
      row.kind === kind && cells.has(row.id) ? { ...row, usersCells: cells.get(row.id) } : row,
    );
  }

  /** Call once Excel has taken the write. */
  confirm(step: PlannedWrite["step"]): void {
    const { plan, inverse, after, direction } = this.copy.handles.get(step);
    const kept = plan.replacesBlocks ? [] : this.copy.archive;
    this.copy.archive = archiveOf([...kept, ...plan.blocks]);
    if (direction) this.stacks[direction].pop();
    if (plan.isEmpty || !plan.canBeUndone) return;
    if (!direction) this.stacks.redo = [];
    const stack = this.stacks[direction === "undo" ? "redo" : "undo"];
    this.bases.set(inverse, after);
    if (stack.push(inverse) > UNDO_STEPS) stack.shift();
  }

  /** Brings the copy in line with the cells that a write changed, and gives the new marks. */
  follow(step: PlannedWrite["step"]): EditFeed {
    const { plan } = this.copy.handles.get(step);
    return this.copy.recheck(applyChanges(this.copy.book, plan.changes));
  }

  /** Call once the rows that a write added have been read. */
  rememberAddedRows(step: PlannedWrite["step"]): void {
    const { inverse } = this.copy.handles.get(step);
    this.asAdded.set(inverse, this.recordsRemovedBy(inverse));
  }

  /** How many of the rows that the next step would remove have been edited since they were added. */
  editedRowsOfStep(direction: Direction): number {
    const plan = this.stacks[direction].at(-1);
    const added = plan && this.asAdded.get(plan);
    if (!added) return 0;
    return this.recordsRemovedBy(plan).filter(
      (now, i) => now && (now.text !== added[i]?.text || now.unfit?.size !== added[i].unfit?.size),
    ).length;
  }

  private recordsRemovedBy({ removedRows }: Plan): (RowContent["record"] | undefined)[] {
    return removedRows.map(({ kind, id }) => this.copy.book[kind].byId.get(id)?.content.record);
  }

  titles(): Partial<Record<Direction, string>> {
    return { undo: this.stacks.undo.at(-1)?.title, redo: this.stacks.redo.at(-1)?.title };
  }

  /** Clears Undo and Redo, after a change that makes the earlier steps invalid. */
  forgetSteps(): void {
    this.stacks.undo = [];
    this.stacks.redo = [];
  }
}
