import { showRecord } from "../cells";
import { prefixLayout, textOf, type Field } from "../layouts";
import type { Cell, CmsRecord, Report } from "../records";
import type { Book } from "./book";
import { changeFields, changeNote, reversed, stillValid, type Change } from "./changes";
import { RECORD_KINDS, type Note, type RecordKind } from "./record-tables";
import { cellsOfRow, rowCells, type Row } from "./row";
import type { Settings } from "./settings";
import type { Sheet } from "./sheet";
import { rowsOfBlocks, rowsWithout, type Archive } from "./store/archive";
import type { NewFile } from "./store/store";
import { blocksOf, withFileChanges, type FileChanges, type StoredFile } from "./store/stored-files";

type NewNotes = Partial<Record<Note, string>>;
type NewRecord = Pick<CmsRecord, "text" | "prefix">;

/** The list of files changes one file at a time, so that Undo leaves the other files alone. */
export type SettingsChange = Partial<Omit<Settings, "files" | "lastFileId">>;

export interface NewRow {
  readonly kind: RecordKind;
  readonly id: number;
  /** Worked out when the row is written: a record takes far less memory than its cells. */
  cells(): Cell[];
  /** For a row that comes back: its cells in the user's own columns, by heading. */
  readonly usersCells?: ReadonlyMap<string, Cell>;
}

/** One step of the user's work on the book. It is written whole or not at all, and can be undone. */
export class Plan {
  changes: Change[] = [];
  newRows: NewRow[] = [];
  readonly removedRows: { readonly kind: RecordKind; readonly id: number }[] = [];
  /** Saved, and undone, with the rows. */
  settings: SettingsChange = {};
  /** What changes in the list of stored files, by id. Undefined takes a file off it. */
  files = new Map<number, StoredFile | undefined>();
  /** The id of the first file that is added. The plan is out of date if another file has it by then. */
  firstFileId: number | undefined;
  /** Rows for the history table. Undo leaves them there. */
  blocks: string[][] = [];
  /** Whether `blocks` take the place of all that the history table holds. */
  replacesBlocks = false;
  /** False for what Undo must not take back, such as the record of a file that may have gone out. */
  canBeUndone: boolean;
  private readonly added = { a: 0, detail: 0, auxiliary: 0 };

  /** Whether the change is recorded in each report's history, with the day and the user's name. */
  readonly isRecorded: boolean;

  /** `title` completes "Undo: ...". */
  constructor(
    readonly title: string,
    { isRecorded = false, canBeUndone = true } = {},
  ) {
    this.isRecorded = isRecorded;
    this.canBeUndone = canBeUndone;
  }

  get isEmpty(): boolean {
    const { changes, newRows, removedRows, settings } = this;
    const lists = [changes, newRows, removedRows, Object.keys(settings), this.blocks];
    return lists.every(({ length }) => !length) && this.files.size === 0;
  }

  /** Gives the file as the list will have it, with its id and the user's name. */
  addFile({ lastFileId, userName }: Settings, { file, rows }: NewFile): StoredFile {
    const id = Math.max(lastFileId, ...this.files.keys()) + 1;
    const added = { ...file, id, by: file.by || userName };
    this.firstFileId ??= id;
    this.files.set(id, added);
    this.addBlocks(rows);
    return added;
  }

  addBlocks(rows: readonly string[][]): void {
    for (const row of rows) this.blocks.push(row);
  }

  changeFile(file: StoredFile): void {
    this.files.set(file.id, file);
  }

  /** Takes it off the list. Its blocks stay, for Undo. */
  removeFile({ id }: StoredFile): void {
    this.files.set(id, undefined);
  }

  /** Takes files off the list, and their content out of the workbook. Call it last. */
  eraseFiles(settings: Settings, archive: Archive, files: readonly StoredFile[]): void {
    for (const file of files) this.removeFile(file);
    const inUse = new Set(withFileChanges(settings.files, this.files).flatMap(blocksOf));
    const erased = new Set(files.flatMap(blocksOf).filter((block) => !inUse.has(block)));
    this.blocks = [...rowsWithout(archive, erased), ...this.blocks];
    this.replacesBlocks = true;
    this.canBeUndone = false;
  }

  /** Takes out of the workbook all content that no listed file uses. Call it last. */
  eraseUnusedBlocks(settings: Settings, archive: Archive): void {
    const inUse = new Set(withFileChanges(settings.files, this.files).flatMap(blocksOf));
    this.addBlocks(rowsOfBlocks(archive, inUse));
    this.replacesBlocks = true;
    this.canBeUndone = false;
  }

  /** Gives the new row's id. */
  addRow({ table, nextId }: Sheet, record: NewRecord, notes: NewNotes = {}): number {
    const id = nextId + this.added[table.kind]++;
    const cells = (): string[] => rowCells(table, record, { ...notes, id: String(id) });
    this.newRows.push({ kind: table.kind, id, cells });
    return id;
  }

  /** Gives the id of the detail's row. */
  addReport(book: Book, { detail, auxiliaries }: Report, notes: NewNotes = {}): number {
    const id = this.addRow(book.detail, detail, notes);
    for (const { text } of auxiliaries) {
      const linked = { detailId: String(id), source: notes.source };
      this.addRow(book.auxiliary, { text, prefix: detail.prefix }, linked);
    }
    return id;
  }

  removeRow({ table }: Sheet, { id }: Row): void {
    this.removedRows.push({ kind: table.kind, id });
  }

  removeReport(book: Book, row: Row): void {
    this.removeRow(book.detail, row);
    for (const auxiliary of book.auxiliariesOf(row)) this.removeRow(book.auxiliary, auxiliary);
  }

  setNote(sheet: Sheet, row: Row, note: Note, text: string): void {
    changeNote(this.changes, sheet, row, note, text);
  }

  /**
   * Makes a row say what `record` does, byte for byte, by changing only the cells that differ.
   * Without a prefix in `record`, the M columns stay as they are.
   */
  setRecord(sheet: Sheet, row: Row, record: NewRecord): void {
    const { text, prefix = prefixLayout.blank } = row.content;
    const set = (layout: typeof prefixLayout, before: string, after: string, kept: Note): void => {
      if (before === after) return;
      const shown = showRecord(layout, after);
      const differs = (field: Field): boolean => textOf(before, field) !== textOf(after, field);
      const fields = layout.fields.filter(differs);
      changeFields(this.changes, sheet, row, fields, (_, field) => shown.cells[field.no - 1]);
      this.setNote(sheet, row, kept, shown.kept);
    };
    set(sheet.table.layout, text, record.text, "kept");
    if (record.prefix !== undefined) set(prefixLayout, prefix, record.prefix, "keptPrefix");
  }

  /** As `setRecord` for a whole report: auxiliary rows are changed, added or removed as needed. */
  setReport(book: Book, row: Row, { detail, auxiliaries }: Report): void {
    this.setRecord(book.detail, row, detail);
    const rows = book.auxiliariesOf(row);
    auxiliaries.forEach(({ text }, i) => {
      const own = rows[i];
      if (own) return this.setRecord(book.auxiliary, own, { text, prefix: detail.prefix });
      const prefix = detail.prefix ?? row.content.prefix;
      this.addRow(book.auxiliary, { text, prefix }, { detailId: String(row.id) });
    });
    for (const spare of rows.slice(auxiliaries.length)) this.removeRow(book.auxiliary, spare);
  }
}

/** The plan without what the book no longer allows, such as a cell that was edited since. */
export function stillPossible(book: Book, plan: Plan): Plan {
  const rest = new Plan(plan.title);
  const exists = ({ kind, id }: { kind: RecordKind; id: number }): boolean =>
    book[kind].byId.has(id);
  const removed = Object.fromEntries(RECORD_KINDS.map((kind) => [kind, new Set<number>()]));
  for (const row of plan.removedRows) {
    if (!exists(row) || removed[row.kind]?.has(row.id)) continue;
    removed[row.kind]?.add(row.id);
    rest.removedRows.push(row);
  }
  rest.changes = stillValid(book, plan.changes).filter(({ kind, id }) => !removed[kind]?.has(id));
  for (const row of plan.newRows) rest.newRows.push(row);
  const { settings, files, firstFileId, blocks, replacesBlocks, canBeUndone } = plan;
  return Object.assign(rest, { settings, files, firstFileId, blocks, replacesBlocks, canBeUndone });
}

/** The plan that undoes this one. Ask for it before the plan is written. */
export function inverseOf(book: Book, settings: Settings, plan: Plan): Plan {
  const inverse = new Plan(plan.title);
  inverse.changes = reversed(book, plan.changes);
  for (const { kind, id } of plan.newRows) inverse.removedRows.push({ kind, id });
  for (const { kind, id } of plan.removedRows) {
    const { table, byId } = book[kind];
    const content = byId.get(id)?.content;
    if (content) inverse.newRows.push({ kind, id, cells: () => cellsOfRow(table, content) });
  }
  const keys = Object.keys(plan.settings) as (keyof Settings)[];
  inverse.settings = Object.fromEntries(keys.map((key) => [key, settings[key]]));
  const listed = new Map(settings.files.map((file) => [file.id, file]));
  for (const id of plan.files.keys()) inverse.files.set(id, listed.get(id));
  return inverse;
}

/** The settings as they are once the plan is written. */
export function settingsAfter(
  settings: Settings,
  plan: { readonly settings: SettingsChange; readonly files: FileChanges },
): Settings {
  return {
    ...settings,
    ...plan.settings,
    files: withFileChanges(settings.files, plan.files),
    lastFileId: Math.max(settings.lastFileId, ...plan.files.keys()),
  };
}
