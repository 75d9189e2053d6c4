import { Refusal } from "../../core/problem";
import { icdTable } from "../../core/book/list-tables";
import { RECORD_KINDS, type RecordKind } from "../../core/book/record-tables";
import type { Proposal } from "../engine/editor";
import type { ListedProblem, Spot } from "../engine/inspector";
import { count } from "../../core/words";
import { replacing, type Desk } from "./desk";
import type { Tracker } from "./tracker";

export interface FieldChange {
  readonly kind: RecordKind;
  readonly field: string;
  readonly within: "selection" | "table";
  /** Undefined to tidy what the cells hold. */
  readonly value: string | undefined;
}

/** Finding problems and putting them right: going to cells, bulk changes, undo, the ICD lists. */
export class Checking {
  constructor(
    private readonly desk: Desk,
    private readonly tracker: Tracker,
  ) {}

  checkAll(): Promise<void> {
    return this.desk.run("Checking", () => this.tracker.readAfresh());
  }

  goTo(spot: Spot): Promise<void> {
    return this.desk.inTurn(async () => {
      const row = await this.desk.engine.inspector.rowOf(spot);
      if (row) await this.select(spot.kind, spot.heading, row.index);
    });
  }

  /** Gives the problem, for its words. */
  async goToProblem(groupKey: string, index: number): Promise<ListedProblem | undefined> {
    const [problem] = await this.desk.engine.inspector.problemsIn(groupKey, index, 1);
    if (problem?.spot) void this.goTo(problem.spot);
    return problem;
  }

  /** Stays in the selected row. */
  jumpToField(kind: RecordKind, heading: string): Promise<void> {
    const { cell } = this.desk.state;
    return this.desk.inTurn(() =>
      this.select(kind, heading, cell?.kind === kind ? cell.row : undefined),
    );
  }

  private async select(kind: RecordKind, heading: string, row: number | undefined): Promise<void> {
    await this.desk.workbook.select(this.desk.tables[kind], heading, row);
    await this.tracker.noteSelection(kind, heading, row);
  }

  fixGroup(key: string): Promise<void> {
    return this.desk.run("Finding fixes", async () => {
      await this.tracker.readAfresh();
      await this.offer(await this.desk.engine.editor.proposeFix(key));
    });
  }

  /** The one-click fix of the selected cell, which the pane has already shown. */
  fixCell({ kind, id, heading }: Spot): Promise<void> {
    const { inspector, editor } = this.desk.engine;
    return this.desk.run("Fixing", async () => {
      const row = await inspector.rowOf({ kind, id });
      if (row) await this.tracker.reread(kind, row.number);
      await editor.planCellFix({ kind, id, heading });
      await this.tracker.carryOut("Fixing");
    });
  }

  setField({ kind, field, within, value }: FieldChange): Promise<void> {
    const { desk } = this;
    return desk.run("Finding the rows", async () => {
      await this.tracker.readAfresh();
      const table = desk.tables[kind];
      const spans = await desk.workbook.visibleRows(table, within);
      if (spans.length === 0)
        throw new Refusal(
          `No row of ${table.sheetName} is ${within === "table" ? "shown" : "selected"}.`,
        );
      await this.offer(await desk.engine.editor.proposeSet(kind, field, spans, value));
    });
  }

  private async offer(proposal: Proposal): Promise<void> {
    const { desk } = this;
    if (proposal.cells === 0)
      return desk.notify("info", "There is nothing to change in those cells.");
    const rest =
      proposal.leftAlone > 0
        ? ` ${count(proposal.leftAlone, "other")} without a certain fix will stay marked.`
        : "";
    const text = `${count(proposal.cells, "cell")} will change.${rest}`;
    if (!(await desk.ask({ title: proposal.title, text, proposal, choices: ["Apply"] }))) return;
    this.tell("Changed", await this.tracker.carryOut("Changing the cells"));
  }

  undo(): Promise<void> {
    const { desk } = this;
    return desk.run("Undoing", async () => {
      await this.tracker.readAfresh();
      await desk.engine.editor.planUndo();
      this.tell("Put back", await this.tracker.carryOut("Undoing"));
    });
  }

  private tell(
    verb: string,
    { cells, changedSince }: { cells: number; changedSince: number },
  ): void {
    this.desk.notify("success", cells > 0 ? `${verb} ${count(cells, "cell")}.` : "Done.");
    if (changedSince > 0)
      this.desk.notify(
        "warning",
        `Left ${count(changedSince, "cell")} that someone has edited since.`,
      );
  }

  loadIcdLists(files: readonly File[]): Promise<void> {
    const { desk, tracker } = this;
    return desk.run("Reading the ICD lists", async () => {
      await desk.save({}, [replacing(icdTable, await desk.engine.importer.icdRowsWith(files))]);
      desk.achieve("The ICD lists were loaded.");
      await tracker.readIcdLists(true);
      await tracker.checkAgain();
      desk.notify("success", "ICD codes are now checked against the lists.");
    });
  }

  hideUnusedBlocks(hidesUnusedBlocks: boolean): Promise<void> {
    const { desk } = this;
    return desk.run("Arranging the columns", async () => {
      const existing = await desk.workbook.tables();
      for (const kind of RECORD_KINDS) {
        const table = desk.tables[kind];
        if (!existing.has(table.name)) continue;
        const { unused, all } = await desk.engine.inspector.blockColumns(kind);
        await desk.workbook.setColumnsHidden(
          table,
          hidesUnusedBlocks ? unused : all,
          hidesUnusedBlocks,
        );
      }
      await desk.save({ hidesUnusedBlocks });
    });
  }
}
