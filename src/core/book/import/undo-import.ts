import type { Book } from "../book";
import type { Change } from "../changes";
import { inverseOf, Plan, type NewRow, type SettingsChange } from "../plan";
import type { Note, RecordKind } from "../record-tables";
import type { Settings } from "../settings";
import type { Steps } from "../../steps";
import { historySettingsSchema } from "../settings/imports";
import { importedFilesOfFormat2 } from "../settings/migration";
import { pack, unpack, type Archive, type Packed } from "../store/archive";
import { isImported, type StoredFile } from "../store/stored-files";

/** One part of the plan that takes an import back, in a form that JSON can hold. */
type UndoEntry =
  | { settings: SettingsChange }
  | { fileId: number; file?: StoredFile }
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
    for (const [fileId, file] of inverse.files) yield { fileId, file };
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
export function planUndo(book: Book, settings: Settings, archive: Archive): Plan | undefined {
  const { history } = settings;
  if (!history.lastImport) return undefined;
  const plan = new Plan(`Undo "${history.lastImport.title}"`);
  for (const entry of unpack<UndoEntry>(archive, history.lastImport.blocks)) {
    if ("settings" in entry) planSettings(plan, settings, entry.settings);
    else if ("fileId" in entry) plan.files.set(entry.fileId, entry.file);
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

/** Format 2 stored its whole lists of imported files here. */
function planSettings(plan: Plan, settings: Settings, before: SettingsChange): void {
  if (!("imports" in before)) return void (plan.settings = before);
  const { style = settings.style } = before;
  plan.settings = { style, history: historySettingsSchema.parse(before.history) };
  const listed = settings.files.filter((file) => isImported(file) || file.origin === "edits");
  for (const file of listed) plan.removeFile(file);
  // Nobody's name is known for these.
  const nameless = { ...settings, userName: "" };
  for (const file of importedFilesOfFormat2(before)) {
    // One that stays keeps its id, on which a delete at CMS may hang.
    const at = listed.findIndex(({ name }) => name === file.name);
    if (at < 0) plan.addFile(nameless, { file, rows: [] });
    else plan.changeFile({ ...file, id: listed.splice(at, 1)[0]!.id });
  }
}
