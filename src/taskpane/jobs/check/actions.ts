import type { ProblemPlace } from "../../../core/book/next-problem";
import type { RecordKind } from "../../../core/book/record-tables";
import { headingsOfBlocks } from "../../../core/book/unused-blocks";
import type { Services } from "../../services";
import type { ListedProblem } from "./engine";

/** Checks the workbook, leads to its cells, and hides the columns that no row uses. */
export class CheckActions {
  /** Kept apart from Excel's selection, which moves on when a correction is entered. */
  private lastProblem: ProblemPlace | undefined;

  constructor(private readonly services: Services) {
    services.store.subscribe(({ overview, settings }, before) => {
      if (overview === before.overview || !settings.hidesUnusedBlocks) return;
      void services.tasks.inTurn(() => this.showBlocksNowInUse());
    });
  }

  checkAll(): Promise<void> {
    const { tasks, sync } = this.services;
    return tasks.run("Checking", () => sync.readAfresh());
  }

  async goToProblem(groupKey: string, index: number): Promise<ListedProblem | undefined> {
    const { engine, selection } = this.services;
    const [problem] = await engine.check.problemsIn(groupKey, index, 1);
    if (problem?.spot) void selection.goTo(problem.spot);
    return problem;
  }

  openFirstError(): Promise<void> {
    this.lastProblem = undefined;
    this.services.goTo("report");
    return this.goToNextProblem();
  }

  /** Selects the cell. The form follows if it is open; otherwise Check shows the problem. */
  goToNextProblem(): Promise<void> {
    const { tasks, engine, store, notices, selection, sync } = this.services;
    return tasks.inTurn(async () => {
      await sync.catchUp();
      const next = await engine.check.nextProblem(this.lastProblem);
      const row = next?.spot && (await engine.check.rowOf(next.spot));
      store.setState({ notices: [] });
      if (!next || !row) return notices.add("success", "No cell has a problem.");
      this.lastProblem = next.place;
      await selection.select(next.place.kind, next.heading, row.index);
      const { view, cell } = store.getState();
      if (view !== "report" || !cell?.reportId) return this.services.goTo("check");
      this.services.jobs.report.focus({ id: cell.reportId, key: next.place.field });
    });
  }

  /** Stays in the selected report, whichever of its two sheets has the field. */
  jumpToField(kind: RecordKind, heading: string): Promise<void> {
    const { store, tasks, selection, engine } = this.services;
    const { cell } = store.getState();
    return tasks.inTurn(async () => {
      const inReport = cell?.reportId && (await engine.report.rowIndexOn(kind, cell.reportId));
      await selection.select(kind, heading, cell?.kind === kind ? cell.row : inReport);
    });
  }

  hideUnusedBlocks(hidesUnusedBlocks: boolean): Promise<void> {
    const { tasks, engine, edits } = this.services;
    return tasks.run("Arranging the columns", async () => {
      const blocks = hidesUnusedBlocks ? await engine.check.unusedBlocks() : this.hiddenBlocks();
      await this.setHidden(blocks, hidesUnusedBlocks);
      await edits.save({
        hidesUnusedBlocks,
        hiddenBlocks: hidesUnusedBlocks ? [...blocks] : [],
      });
    });
  }

  /**
   * Shows the whole block. With only one column shown, Tab would jump from it into another block.
   */
  async showBlockOf(kind: RecordKind, heading: string): Promise<void> {
    const { fields } = this.services.settings.tables[kind];
    const block = fields.find(({ name }) => name === heading)?.block;
    if (block && this.hiddenBlocks().includes(block)) await this.show([block]);
  }

  private async showBlocksNowInUse(): Promise<void> {
    const unused = await this.services.engine.check.unusedBlocks();
    const inUse = this.hiddenBlocks().filter((key) => !unused.includes(key));
    if (inUse.length > 0) await this.show(inUse);
  }

  private async show(blocks: readonly string[]): Promise<void> {
    const hiddenBlocks = this.hiddenBlocks().filter((key) => !blocks.includes(key));
    try {
      await this.setHidden(blocks, false);
      await this.services.edits.save({ hiddenBlocks });
    } catch (error) {
      // A protected or read-only workbook keeps its columns as they are.
      if ((error as { reason?: string }).reason !== "protected") throw error;
    }
  }

  private hiddenBlocks(): readonly string[] {
    const { current, tables } = this.services.settings;
    if (!current.hidesUnusedBlocks) return [];
    const all = Object.values(tables).flatMap(({ layout }) => layout.blocks.map(({ key }) => key));
    return current.hiddenBlocks ?? all;
  }

  private async setHidden(blocks: readonly string[], isHidden: boolean): Promise<void> {
    const { workbook, settings } = this.services;
    const existing = await workbook.tableNames();
    for (const table of Object.values(settings.tables)) {
      const own = table.layout.blocks.filter(({ key }) => blocks.includes(key));
      if (own.length === 0 || !existing.has(table.name)) continue;
      await workbook.setColumnsHidden(table, headingsOfBlocks(own), isHidden);
    }
  }
}
