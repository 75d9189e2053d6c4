import { RECORD_KINDS, type RecordKind } from "../../../core/book/record-tables";
import type { Services } from "../../services";
import type { ListedProblem } from "./engine";

/** Checks the workbook, and leads to its cells. */
export class CheckActions {
  constructor(private readonly services: Services) {}

  checkAll(): Promise<void> {
    const { tasks, sync } = this.services;
    return tasks.run("Checking", () => sync.readAfresh());
  }

  /** Gives the problem, for its words. */
  async goToProblem(groupKey: string, index: number): Promise<ListedProblem | undefined> {
    const { engine, selection } = this.services;
    const [problem] = await engine.check.problemsIn(groupKey, index, 1);
    if (problem?.spot) void selection.goTo(problem.spot);
    return problem;
  }

  /** Stays in the selected row. */
  jumpToField(kind: RecordKind, heading: string): Promise<void> {
    const { store, tasks, selection } = this.services;
    const { cell } = store.getState();
    return tasks.inTurn(() =>
      selection.select(kind, heading, cell?.kind === kind ? cell.row : undefined),
    );
  }

  hideUnusedBlocks(hidesUnusedBlocks: boolean): Promise<void> {
    const { workbook, engine, tasks, settings } = this.services;
    return tasks.run("Arranging the columns", async () => {
      const existing = await workbook.tables();
      for (const kind of RECORD_KINDS) {
        const table = settings.tables[kind];
        if (!existing.has(table.name)) continue;
        const { unused, all } = await engine.check.blockColumns(kind);
        await workbook.setColumnsHidden(table, hidesUnusedBlocks ? unused : all, hidesUnusedBlocks);
      }
      await settings.save({ hidesUnusedBlocks });
    });
  }
}
