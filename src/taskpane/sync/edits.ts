import type { SettingsChange } from "../../core/book/plan";
import { kindOfTable, type RecordTables } from "../../core/book/record-tables";
import { FORMAT_VERSION, type Settings } from "../../core/book/settings";
import { historyTable, oldAuditTable } from "../../core/book/store/archive";
import type { StoredFile } from "../../core/book/store/stored-files";
import { withUsersColumns } from "../../core/book/table";
import { Refusal } from "../../core/problem";
import { count } from "../../core/words";
import type { WorkbookFailure } from "../../workbook/failure";
import { isDateFormat } from "../../workbook/read";
import { type Committed, type TableEdit, type TableLoad, type Work } from "../../workbook/workbook";
import type { Services } from "../services";
import { fetchEdits, loadFrom, replacing } from "./feeds";
import type { Columns, Direction, PlanHandle, PlannedWrite } from "./plan-writer";
import { rememberForUndo } from "./undo-facts";

interface Saving {
  readonly files?: readonly StoredFile[];
  readonly loads?: readonly TableLoad[];
  readonly work?: Work;
}

export type AppliedPlan = Pick<PlannedWrite, "cells" | "changedSince" | "addedFiles">;

/** The one way in which the workbook changes: it writes a plan as one commit, and takes it back. */
export class Edits {
  constructor(private readonly services: Services) {}

  /**
   * To be called within a task. `loads` are written with the plan, but Undo leaves them: they are
   * for tables that hold no records, such as a sheet of results.
   */
  async apply(
    plan: PlanHandle,
    label: string,
    loads: readonly TableLoad[] = [],
  ): Promise<AppliedPlan> {
    const { engine, settings, sync } = this.services;
    // Catching up may bring in settings that the plan knows nothing of.
    const basis = settings.current;
    await sync.catchUp();
    return this.write(await engine.plans.prepare(plan), label, loads, basis);
  }

  /**
   * To be called within a task. Writes settings, what the list says of some `files`, and whole
   * tables. It is no step of Undo, and the caller checks the rows again if they depend on it.
   */
  async save(change: SettingsChange, { files = [], loads = [], work }: Saving = {}): Promise<void> {
    const { engine, settings } = this.services;
    if (settings.isReadOnly && files.length + loads.length === 0)
      return settings.holdUnsaved(change);
    const planned = await engine.plans.prepareSaving(change, files);
    await this.commit(planned, [], loads, true, work);
  }

  /** As `save`, for tables alone, such as a sheet of results. */
  async load(loads: readonly TableLoad[], work?: Work): Promise<void> {
    await this.commit(
      await this.services.engine.plans.prepareSaving({}, []),
      [],
      loads,
      false,
      work,
    );
  }

  undo(): Promise<void> {
    return this.step("undo", "Undoing", "Undone");
  }

  redo(): Promise<void> {
    return this.step("redo", "Redoing", "Redone");
  }

  private step(direction: Direction, label: string, done: string): Promise<void> {
    const { tasks, sync, engine, notices, jobs } = this.services;
    return tasks.run(label, async () => {
      const columns = await engine.plans.columnsOfStep(direction);
      await (columns ? sync.readColumns(columns) : sync.readAfresh());
      const title = (await engine.plans.titles())[direction];
      await this.refuseIfOutdated(direction, title);
      if (!(await this.mayRemoveEditedRows(direction, title))) return;
      const write = await engine.plans.prepareStep(direction);
      if (!write) return;
      const applied = await this.write(write, label, []);
      if (changesSettings(write)) {
        await jobs.quarter.showAnswers();
        await jobs.claimants.updateSheet();
      }
      if (write.isEmpty)
        notices.add("info", `There was nothing left to ${direction} in: ${title}.`);
      else notices.add("success", `${done}: ${title}.`);
      this.warnOfEditsSince(applied);
    });
  }

  private async refuseIfOutdated(direction: Direction, title = ""): Promise<void> {
    const { engine, sync } = this.services;
    if (await engine.plans.bringsBackFiles(direction)) await sync.readArchive();
    if (!(await engine.plans.isStepOutdated(direction))) return;
    await engine.plans.forgetSteps();
    await sync.publish();
    throw new Refusal(
      `udsm can no longer ${direction} "${title}", because someone else or Excel's own Undo has ` +
        "since changed the workbook's files or decisions. Nothing was changed.",
    );
  }

  private async mayRemoveEditedRows(direction: Direction, title = ""): Promise<boolean> {
    const { engine, notices, sync } = this.services;
    const edited = await engine.plans.editedRowsOfStep(direction);
    if (edited === 0) return true;
    const [name, back] = direction === "undo" ? ["Undo", "Redo"] : ["Redo", "Undo"];
    const answer = await notices.ask({
      title: `${name}: ${title}`,
      text:
        `This removes ${count(edited, "row")} that someone has edited since, along with those ` +
        `edits. ${back} can bring them back until you make another change.`,
      choices: [`${name} anyway`],
    });
    await sync.catchUp();
    return answer !== undefined;
  }

  warnOfEditsSince({ changedSince }: Pick<AppliedPlan, "changedSince">): void {
    if (changedSince === 0) return;
    const text = `udsm left alone ${count(changedSince, "cell")} that someone has edited since.`;
    this.services.notices.add("warning", text);
  }

  private async write(
    planned: PlannedWrite,
    label: string,
    otherLoads: readonly TableLoad[],
    basis = this.services.settings.current,
  ): Promise<AppliedPlan> {
    const { workbook, engine, store, tasks, settings, sync } = this.services;
    const { step, newRows, removedRows } = planned;
    const { tables, current: before } = settings;
    const { edits, cells } = await fetchEdits(engine, tables, planned.edits);
    const movesRows = newRows.length + removedRows.length > 0;
    const isOldFormat = !planned.isEmpty && settings.current.format < FORMAT_VERSION;
    const savesSettings = movesRows || changesSettings(planned) || isOldFormat;
    const work = tasks.stage(label, cells + newRows.reduce((sum, { count }) => sum + count, 0));
    await workbook.asOneUndoStep(async () => {
      const committed = await this.commit(planned, edits, otherLoads, savesSettings, work, basis);
      tasks.achieve("The change was made.");
      await rememberForUndo(engine, tables, step, committed);
      await engine.plans.confirm(step);
      store.setState({ downloads: undefined, steps: await engine.plans.titles() });
      const isOnlyRows = otherLoads.length === 0 && !changesSettings(planned);
      if (movesRows && !(isOnlyRows && planned.addsFewRows)) return sync.readAfresh();
      await sync.showMarks(await engine.plans.follow(step));
      await sync.readAdded(newRows);
      // A formula that has come back may give another result, and a date may be in a text field.
      if (edits.some(hasFormulaOrDate)) await sync.readColumns(columnsOf(edits, tables));
      if (mayChangeProblems(planned, before) && planned.canBeUndone) await sync.checkAgain();
    });
    if (newRows.length > 0) await engine.plans.rememberAddedRows(step);
    return planned;
  }

  private async commit(
    planned: PlannedWrite,
    edits: readonly TableEdit[],
    otherLoads: readonly TableLoad[],
    savesSettings: boolean,
    work: Work | undefined,
    basis = this.services.settings.current,
  ): Promise<Committed> {
    const { workbook, engine, store, settings } = this.services;
    const { tables } = settings;
    const saving = savesSettings ? await settings.prepare(planned, basis) : undefined;
    const loads = [
      ...planned.newRows.map(({ kind, rows, usersHeadings }) =>
        loadFrom(engine, withUsersColumns(tables[kind], usersHeadings), "append", rows),
      ),
      ...otherLoads,
      ...(await this.loadsOfBlocks(planned)),
      ...(saving ? [saving.load] : []),
    ];
    const deletions = planned.removedRows.map(({ kind, rows, ids, hasUsersColumns }) => ({
      table: tables[kind],
      rows,
      ids,
      returnsRows: hasUsersColumns,
    }));
    const change = { title: planned.title, edits, loads, deletions };
    const committed = await workbook.commit(change, work).catch((error: WorkbookFailure) => {
      if (error.reason === "moved" || error.isWorkbookIntact === false)
        store.setState({ isStale: true });
      throw error;
    });
    if (saving) await settings.adopt(saving.settings);
    return committed;
  }

  private async loadsOfBlocks({ blocks }: PlannedWrite): Promise<TableLoad[]> {
    const { workbook, engine } = this.services;
    if (!blocks) return [];
    const load = loadFrom(engine, historyTable, blocks.mode, blocks.rows);
    // The blocks that stay are all in the new rows, wherever they were.
    const hasOld =
      blocks.mode === "replace" && (await workbook.tableNames()).has(oldAuditTable.name);
    return hasOld ? [load, replacing(oldAuditTable, [])] : [load];
  }
}

function changesSettings({ settings, files }: PlannedWrite): boolean {
  return Object.keys(settings).length + files.size > 0;
}

/** Of the decisions, only those on warnings bear on the rows' problems. */
function mayChangeProblems({ settings, files }: PlannedWrite, before: Settings): boolean {
  const { decisions = before.decisions, ...others } = settings;
  const listed = new Map(before.files.map((file) => [file.id, file]));
  const onWarnings = (all: Settings["decisions"]): string =>
    JSON.stringify(all.filter(({ kind }) => kind === "warnings"));
  return (
    Object.keys(others).length > 0 ||
    [...files].some(([id, file]) => (file ?? listed.get(id))?.kind !== "changes") ||
    onWarnings(decisions) !== onWarnings(before.decisions)
  );
}

function hasFormulaOrDate({ columns }: TableEdit): boolean {
  return columns.some(({ cells }) =>
    cells.some(
      (cell) => typeof cell === "object" && (cell.formula || isDateFormat(cell.numberFormat)),
    ),
  );
}

function columnsOf(edits: readonly TableEdit[], tables: RecordTables): Columns {
  return Object.fromEntries(
    edits.map(({ table, columns }) => [
      kindOfTable(tables, table.name),
      columns.map((one) => one.heading),
    ]),
  );
}
