import type { Book } from "../book";
import type { Change } from "../changes";
import { inverseOf, Plan, type NewRow } from "../plan";
import type { Note, RecordKind } from "../record-tables";
import type { Settings } from "../settings";
import type { Steps } from "../../steps";
import { pack, unpack, type Archive, type Packed } from "../store/archive";

/** One part of the plan that takes an import back, in a form that JSON can hold. */
type UndoEntry =
  | { settings: Partial<Settings> }
  | { change: Omit<Change, "what">; field?: string; note?: Note }
  | { add: RecordKind; id: number; cells: Record<string, ReturnType<NewRow["cells"]>[number]> }
  | { remove: RecordKind; id: number };

/**
 * Stores what it takes to undo `plan` after the workbook is reopened. Call it before the plan is
 * written.
 */
export function packUndo(book: Book, settings: Settings, plan: Plan): Steps<Packed> {
  const inverse = inverseOf(book, settings, plan);
  function* entries(): Generator<UndoEntry> {
    yield { settings: inverse.settings };
    for (const { what, ...change } of inverse.changes) {
      yield typeof what === "string" ? { change, note: what } : { change, field: what.key };
    }
    for (const row of inverse.newRows) {
      // By heading, so that a later release with other columns can still read it.
      const { columns } = book[row.kind].table;
      const cells = row
        .cells()
        .flatMap((cell, i) => (cell === "" ? [] : [[columns[i]!.heading, cell]]));
      yield {
        add: row.kind,
        id: row.id,
        cells: Object.fromEntries(cells) as Record<string, string>,
      };
    }
    for (const { kind, id } of inverse.removedRows) yield { remove: kind, id };
  }
  return pack(entries());
}

/** The plan that takes the last import back. Cells that were edited since are left alone. */
export function planUndo(book: Book, { history }: Settings, archive: Archive): Plan | undefined {
  if (!history.lastImport) return undefined;
  const plan = new Plan(`Undo "${history.lastImport.title}"`);
  for (const entry of unpack<UndoEntry>(archive, history.lastImport.blocks)) {
    if ("settings" in entry) plan.settings = entry.settings;
    else if ("change" in entry) {
      const what = entry.note ?? book[entry.change.kind].table.field(entry.field ?? "");
      if (what) plan.changes.push({ ...entry.change, what });
    } else if ("add" in entry) {
      const { add: kind, id, cells } = entry;
      const { table, byId } = book[kind];
      if (byId.has(id)) continue;
      plan.newRows.push({
        kind,
        id,
        cells: () => table.columns.map(({ heading }) => cells[heading] ?? ""),
      });
    } else {
      const row = book[entry.remove].byId.get(entry.id);
      if (row && entry.remove === "detail") plan.removeReport(book, row);
      else if (row) plan.removeRow(book[entry.remove], row);
    }
  }
  return plan;
}
