import { kindOfTable, type RecordTables } from "../../core/book/record-tables";
import type { ExactCell } from "../../core/book/table";
import type { Committed } from "../../workbook/workbook";
import type { Engine } from "../engine/engine";
import type { PlannedWrite } from "./plan-writer";

/** Sending more to the worker at once would block the pane's thread. */
const AT_ONCE = 20_000;

function* inParts<K, V>(entries: readonly (readonly [K, V])[]): Generator<Map<K, V>> {
  for (let at = 0; at < entries.length; at += AT_ONCE)
    yield new Map(entries.slice(at, at + AT_ONCE));
}

/** Hands the engine what its own copy cannot know: formulas, number formats, and users' columns. */
export async function rememberForUndo(
  { plans }: Engine,
  tables: RecordTables,
  step: PlannedWrite["step"],
  { undo, removed }: Committed,
): Promise<void> {
  for (const { table, columns } of undo) {
    const kind = kindOfTable(tables, table.name);
    for (const { heading, rows, cells } of columns) {
      const exact: [number, ExactCell][] = [];
      cells.forEach(
        (cell, at) => typeof cell === "object" && exact.push([rows[at] as number, cell]),
      );
      for (const part of inParts(exact))
        if (kind) await plans.rememberCells(step, kind, heading, part);
    }
  }
  for (const { table, rows } of removed) {
    const kind = kindOfTable(tables, table.name);
    if (!kind) continue;
    const idAt = tables[kind].columnOf("id");
    const users = [...table.columns.entries()].filter(([, { isUsers }]) => isUsers);
    const byId = rows.map((row) => {
      const cells = new Map(users.map(([at, { heading }]) => [heading, row[at] ?? ""]));
      return [Number(row[idAt]), cells] as const;
    });
    for (const part of inParts(byId)) await plans.rememberUsersCells(step, kind, part);
  }
}
