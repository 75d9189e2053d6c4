import { kindOf, type RecordTables } from "../../core/book/record-tables";
import { FORMAT_VERSION } from "../../core/book/settings";
import { withUsersColumns } from "../../core/book/table";
import { count } from "../../core/words";
import type { WorkbookFailure } from "../../workbook/failure";
import { isDateFormat } from "../../workbook/misread-dates";
import type { TableEdit, TableLoad } from "../../workbook/workbook";
import type { Services } from "../services";
import { fetchEdits, loadFrom } from "./feeds";
import type { Columns, Direction, PlanHandle, PlannedWrite } from "./plan-writer";
import { rememberForUndo } from "./undo-facts";

export type Applied = Pick<PlannedWrite, "cells" | "changedSince">;

/** Writes plans to the workbook, and takes them back. */
export class Edits {
  constructor(private readonly services: Services) {}

  /**
   * To be called within a task. `loads` are written with the plan, but Undo leaves them: they are
   * for tables that only grow, such as the history.
   */
  async apply(plan: PlanHandle, label: string, loads: readonly TableLoad[] = []): Promise<Applied> {
    await this.services.sync.catchUp();
    return this.write(await this.services.engine.plans.prepare(plan), label, loads);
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
      if (!(await this.mayRemoveEditedRows(direction, title))) return;
      const write = await engine.plans.prepareStep(direction);
      if (!write) return;
      const applied = await this.write(write, label, []);
      if (Object.keys(write.settings).length > 0) await jobs.quarter.showAnswers();
      if (write.isEmpty)
        notices.add("info", `There was nothing left to ${direction} in: ${title}.`);
      else notices.add("success", `${done}: ${title}.`);
      this.warnOfEditsSince(applied);
    });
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

  warnOfEditsSince({ changedSince }: Applied): void {
    if (changedSince === 0) return;
    const text = `udsm left alone ${count(changedSince, "cell")} that someone has edited since.`;
    this.services.notices.add("warning", text);
  }

  private async write(
    planned: PlannedWrite,
    label: string,
    otherLoads: readonly TableLoad[],
  ): Promise<Applied> {
    const { workbook, engine, store, tasks, settings, sync } = this.services;
    const { step, newRows, removedRows } = planned;
    const { tables } = settings;
    const { edits, cells } = await fetchEdits(engine, tables, planned.edits);
    const movesRows = newRows.length + removedRows.length > 0;
    const changesSettings = Object.keys(planned.settings).length > 0;
    const isOldFormat = !planned.isEmpty && settings.current.format < FORMAT_VERSION;
    const saving =
      movesRows || changesSettings || isOldFormat
        ? await settings.prepare(planned.settings)
        : undefined;
    const loads = [
      ...newRows.map(({ kind, rows, usersHeadings }) =>
        loadFrom(engine, withUsersColumns(tables[kind], usersHeadings), "append", rows),
      ),
      ...otherLoads,
      ...(saving ? [saving.load] : []),
    ];
    const deletions = removedRows.map(({ kind, rows, ids, hasUsersColumns }) => ({
      table: tables[kind],
      rows,
      ids,
      returnsRows: hasUsersColumns,
    }));
    const work = tasks.stage(label, cells + newRows.reduce((sum, { count }) => sum + count, 0));
    await workbook.asOneUndoStep(async () => {
      const change = { title: planned.title, edits, loads, deletions };
      const committed = await workbook.commit(change, work).catch((error: WorkbookFailure) => {
        if (error.reason === "moved" || error.isWorkbookIntact === false)
          store.setState({ isStale: true });
        throw error;
      });
      tasks.achieve("The change was made.");
      await rememberForUndo(engine, tables, step, committed);
      await engine.plans.confirm(step);
      store.setState({ downloads: undefined, steps: await engine.plans.titles() });
      if (saving) await settings.adopt(saving.settings);
      const isOnlyRows = otherLoads.length === 0 && !changesSettings;
      if (movesRows && !(isOnlyRows && planned.addsFewRows)) return sync.readAfresh();
      await sync.showMarks(await engine.plans.follow(step));
      await sync.readAdded(newRows);
      // A formula that has come back may give another result, and a date may be in a text field.
      if (edits.some(hasFormulaOrDate)) await sync.readColumns(columnsOf(edits, tables));
      if (changesSettings) await sync.checkAgain();
    });
    if (newRows.length > 0) await engine.plans.rememberAddedRows(step);
    return planned;
  }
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
      kindOf(tables, table.name),
      columns.map((one) => one.heading),
    ]),
  );
}
