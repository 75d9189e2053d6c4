import type { Field } from "../layouts";
import type { Cell } from "../records";
import type { Book } from "./book";
import { columnTypeOf, type Note, type RecordKind } from "./record-tables";
import { cellOf, editRow, type Row } from "./row";
import type { Sheet, Touch } from "./sheet";
import type { ColumnEdit, ExactCell } from "./table";
import { shownCell } from "./typed-cells";

/** One cell to be written. It names its row by id, so it is still right after a sort. */
export interface Change {
  readonly kind: RecordKind;
  readonly id: number;
  /** Only for a blank row, which has no id. */
  readonly index: number;
  readonly what: Field | Note;
  readonly before: Cell;
  readonly after: string;
  /** Written in place of `after`, where Undo brings back a number, a formula or a number format. */
  readonly exactly?: ExactCell;
}

function change(
  { table }: Sheet,
  { id, index }: Row,
  what: Field | Note,
  before: Cell,
  after: string,
): Change {
  return { kind: table.kind, id, index, what, before, after };
}

export function changeNote(
  changes: Change[],
  sheet: Sheet,
  row: Row,
  note: Note,
  after: string,
): void {
  const before = row.content.notes[note];
  if (before !== after) changes.push(change(sheet, row, note, before, after));
}

/** `decide` gives the new text for a field's cell, or undefined to leave it. */
export function changeFields(
  changes: Change[],
  sheet: Sheet,
  row: Row,
  fields: readonly Field[],
  decide: (cell: Cell, field: Field, i: number) => string | undefined,
): void {
  fields.forEach((field, i) => {
    const before = cellOf(sheet.table, row, field);
    const after = decide(before, field, i);
    if (after !== undefined && after !== before)
      changes.push(change(sheet, row, field, before, after));
  });
}

function rowOf(book: Book, { kind, id, index }: Change): Row | undefined {
  return id > 0 ? book[kind].byId.get(id) : book[kind].rows[index];
}

/** The changes whose cell still holds what it did when they were planned. */
export function stillValid(book: Book, changes: readonly Change[]): Change[] {
  return changes.filter((change) => {
    const row = rowOf(book, change);
    return row !== undefined && cellOf(book[change.kind].table, row, change.what) === change.before;
  });
}

/** What the cell holds once the change is written. */
function cellAfter(book: Book, { what, after, exactly }: Change): Cell {
  if (!exactly) return after;
  if (typeof what === "string") return String(exactly.value);
  return shownCell(columnTypeOf(what), exactly.value, book.options.uses1904Dates);
}

/**
 * The changes that undo `changes`, as text. Types and formulas are read from Excel when it writes.
 */
export function reversed(book: Book, changes: readonly Change[]): Change[] {
  return changes.map((change) => {
    const { kind, id, index, what, before } = change;
    return { kind, id, index, what, before: cellAfter(book, change), after: String(before) };
  });
}

export function columnEdits(book: Book, changes: readonly Change[]): [RecordKind, ColumnEdit][] {
  return book.sheets.flatMap(({ table }) => {
    const byColumn = new Map<number, [Row, Change][]>();
    for (const change of changes) {
      const row = change.kind === table.kind ? rowOf(book, change) : undefined;
      if (!row) continue;
      const column = table.columnOf(change.what);
      if (!byColumn.has(column)) byColumn.set(column, []);
      byColumn.get(column)?.push([row, change]);
    }
    return [...byColumn].map(([column, cells]): [RecordKind, ColumnEdit] => {
      cells.sort(([a], [b]) => a.index - b.index);
      return [
        table.kind,
        {
          heading: table.columns[column]?.heading ?? "",
          rows: cells.map(([row]) => row.index),
          ids: cells.map(([row]) => row.content.notes.id),
          cells: cells.map(([, { after, exactly }]) => exactly ?? after),
          formers: cells.map(([, { before }]) => before),
        },
      ];
    });
  });
}

/** Brings the book in line with changes that have been written. */
export function applyChanges(book: Book, changes: readonly Change[]): Touch[] {
  const touched = new Map<Row, { sheet: Sheet; edits: [Field | Note, Cell][] }>();
  for (const change of changes) {
    const row = rowOf(book, change);
    if (!row) continue;
    const sheet = book[change.kind];
    if (!touched.has(row)) touched.set(row, { sheet, edits: [] });
    touched.get(row)?.edits.push([change.what, cellAfter(book, change)]);
  }
  return [...touched].map(([row, { sheet, edits }]) =>
    sheet.put(row.index, editRow(sheet.table, row.content, edits, book.options)),
  );
}
