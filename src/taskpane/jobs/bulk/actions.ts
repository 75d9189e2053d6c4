import type { Spot } from "../../../core/book/locate";
import type { RecordKind } from "../../../core/book/record-tables";
import { Refusal } from "../../../core/problem";
import { count } from "../../../core/words";
import type { Services } from "../../services";
import type { Column, BulkProposal } from "./engine";

export interface BulkChange extends Column {
  readonly within: "selection" | "table";
  /** Undefined to tidy what the cells hold. */
  readonly value: string | undefined;
}

/** Fixes cells, and changes one field on many rows. */
export class BulkActions {
  constructor(private readonly services: Services) {}

  fixGroup(key: string): Promise<void> {
    const { tasks, engine } = this.services;
    return tasks.run("Finding fixes", async () => {
      const column = await engine.bulk.columnOf(key);
      if (column) await this.read(column);
      await this.offer(await engine.bulk.proposeFix(key));
    });
  }

  fixAllCertain(): Promise<void> {
    const { tasks, sync, engine } = this.services;
    return tasks.run("Finding fixes", async () => {
      await sync.readAfresh();
      await this.offer(await engine.bulk.proposeCertainFixes());
    });
  }

  /** The one-click fix of the selected cell, which the pane has already shown. */
  fixCell(spot: Spot): Promise<void> {
    const { tasks, sync, engine, edits } = this.services;
    return tasks.run("Fixing", async () => {
      await sync.reread(spot.kind, spot.id);
      await edits.apply(await engine.bulk.planCellFix(spot), "Fixing");
    });
  }

  setField({ kind, field, within, value }: BulkChange): Promise<void> {
    const { workbook, engine, tasks, settings } = this.services;
    return tasks.run("Finding the rows", async () => {
      await this.read({ kind, field });
      const table = settings.tables[kind];
      const spans = await workbook.visibleRows(table, within);
      if (spans.length === 0)
        throw new Refusal(
          `No row of ${table.sheetName} is ${within === "table" ? "shown" : "selected"}.`,
        );
      await this.offer(await engine.bulk.proposeSet(kind, field, spans, value));
    });
  }

  /** Reads the column afresh, with the auxiliary's copy of it, which changes with it. */
  private read({ kind, field }: Column): Promise<void> {
    const { sync, settings } = this.services;
    const headingsOn = (on: RecordKind): string[] =>
      // A ZIP's fix may write its ZIP+4.
      [field, `${field}4`].flatMap((key) => settings.tables[on].field(key)?.name ?? []);
    const kinds = kind === "a" ? (["a"] as const) : (["detail", "auxiliary"] as const);
    return sync.readColumns(Object.fromEntries(kinds.map((on) => [on, headingsOn(on)])));
  }

  private async offer(proposal: BulkProposal): Promise<void> {
    const { title, plan, preview, leftAlone, notes, objections } = proposal;
    const { notices, edits } = this.services;
    if (preview.total === 0)
      return notices.add("info", "There is nothing to change in those cells.", notes);
    const rest =
      leftAlone > 0
        ? ` ${count(leftAlone, "other")} will stay marked, because udsm cannot tell the right value.`
        : "";
    const text = `${count(preview.total, "cell")} will change.${rest}`;
    const warning =
      objections.length > 0
        ? `This would leave a problem. ${objections.slice(0, 3).join(" ")}`
        : undefined;
    const choices = [warning ? "Apply anyway" : "Apply"];
    if (!(await notices.ask({ title, text, warning, details: notes, preview, choices }))) return;
    const applied = await edits.apply(plan, "Changing the cells");
    notices.add("success", `Changed ${count(applied.cells, "cell")}.`);
    edits.warnOfEditsSince(applied);
  }
}
