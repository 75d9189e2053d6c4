import { encodeRecord, showRecord, type CellOptions, type CellProblem } from "../cells";
import { prefixLayout, valueOf, type Field } from "../layouts";
import { Refusal, type Problem } from "../problem";
import type { Cell, CmsRecord, Location } from "../records";
import { namesClaimant } from "../reports/prefix";
import { columnTypeOf, NOTES, type Note, type RecordTable } from "./record-tables";
import type { RowBlock, TableSpec } from "./table";
import { shownCell } from "./typed-cells";

/** The cells of a layout's fields, and the record that they encode to. */
interface EncodedCells {
  /** The cells as Excel holds them, as JSON, which is far smaller than an array of them. */
  readonly packed: string;
  /** For the dates that are numbers there. */
  readonly uses1904Dates?: boolean;
  readonly text: string;
  readonly unfit: ReadonlySet<string> | undefined;
  readonly problems: readonly CellProblem[];
  readonly isBlank: boolean;
}

/** What one row of a table says. */
export interface RowContent {
  readonly record: EncodedCells;
  readonly prefixCells: readonly Cell[];
  readonly text: string;
  /** Undefined while the five M cells are empty. */
  readonly prefix: string | undefined;
  readonly unfit: ReadonlySet<string> | undefined;
  readonly cellProblems: readonly CellProblem[];
  readonly notes: Readonly<Record<Note, string>>;
  /** Whether the M cells name a claimant, well formed or not. */
  readonly isMatched: boolean;
  /** True where every field is empty: such a row is no record. */
  readonly isBlank: boolean;
}

export interface Row {
  /** Unique in its table, and the order of an export. 0 until a new row has been given one. */
  id: number;
  /** Its place in the table's body, from 0. */
  index: number;
  content: RowContent;
  problems: readonly Problem[];
}

const NONE: readonly never[] = [];
const NO_NOTES = Object.fromEntries(Object.keys(NOTES).map((note) => [note, ""])) as Record<
  Note,
  string
>;

/** A record as the cells of a new row. */
export function rowCells(
  table: RecordTable,
  record: Pick<CmsRecord, "text" | "prefix">,
  notes: Partial<Record<Note, string>>,
): string[] {
  const cells = table.columns.map(() => "");
  const shown = showRecord(table.layout, record.text);
  table.fieldAt.forEach((at, i) => (cells[at] = shown.cells[i] ?? ""));
  const prefix = record.prefix === undefined ? undefined : showRecord(prefixLayout, record.prefix);
  if (prefix) table.prefixAt.forEach((at, i) => (cells[at] = prefix.cells[i] ?? ""));
  for (const [note, at] of table.noteAt) {
    cells[at] =
      (note === "kept" ? shown.kept : note === "keptPrefix" ? prefix?.kept : notes[note]) ?? "";
  }
  return cells;
}

/** All cells of a row that is to be written again. */
export function cellsOfRow(table: RecordTable, { record, prefixCells, notes }: RowContent): Cell[] {
  const cells: Cell[] = table.columns.map(() => "");
  const fieldCells = JSON.parse(record.packed) as Cell[];
  table.fieldAt.forEach((at, i) => (cells[at] = fieldCells[i] ?? ""));
  table.prefixAt.forEach((at, i) => (cells[at] = prefixCells[i] ?? ""));
  for (const [note, at] of table.noteAt) cells[at] = notes[note];
  return cells;
}

/**
 * `known` is the row as it was last read. If its cells are the same, they are not encoded again.
 */
export function readRow(
  table: RecordTable,
  cells: readonly Cell[],
  options: CellOptions,
  known?: RowContent,
): RowContent {
  const notes = notesIn(table, cells);
  const fieldCells = cellsAt(table.fieldAt, cells);
  const packed = JSON.stringify(fieldCells);
  const record =
    known?.record.packed === packed && known.notes.kept === notes.kept
      ? known.record
      : recordFrom(table, fieldCells, packed, notes.kept, options);
  return contentOf(record, cellsAt(table.prefixAt, cells), notes, options);
}

/** As `readRow`, and much quicker, for a row whose cells are not needed again. */
export function readFinalRow(
  table: RecordTable,
  cells: readonly Cell[],
  options: CellOptions,
): Omit<RowContent, "record"> {
  const notes = notesIn(table, cells);
  const record = recordFrom(table, cellsAt(table.fieldAt, cells), "", notes.kept, options);
  return contentOf(record, cellsAt(table.prefixAt, cells), notes, options);
}

function notesIn(table: RecordTable, cells: readonly Cell[]): Record<Note, string> {
  const notes = { ...NO_NOTES };
  for (const [note, at] of table.noteAt) if (cells[at] !== "") notes[note] = String(cells[at]);
  return notes;
}

function cellsAt(places: readonly number[], cells: readonly Cell[]): readonly Cell[] {
  return places.length > 0 ? places.map((at) => cells[at] ?? "") : NONE;
}

/** The row with new contents in some of its cells. */
export function editRow(
  table: RecordTable,
  content: RowContent,
  edits: readonly (readonly [Field | Note, Cell])[],
  options: CellOptions,
): RowContent {
  const notes = { ...content.notes };
  let { prefixCells, record } = content;
  let fieldCells: Cell[] | undefined;
  for (const [what, cell] of edits) {
    if (typeof what === "string") notes[what] = String(cell);
    else if (isPrefixField(table, what)) prefixCells = prefixCells.with(what.no - 1, cell);
    else
      (fieldCells ??= JSON.parse(record.packed) as Cell[])[table.layout.field(what.key).no - 1] =
        cell;
  }
  if (notes.kept !== content.notes.kept) fieldCells ??= JSON.parse(record.packed) as Cell[];
  if (fieldCells)
    record = recordFrom(table, fieldCells, JSON.stringify(fieldCells), notes.kept, options);
  return contentOf(record, prefixCells, notes, options);
}

function recordFrom(
  table: RecordTable,
  cells: readonly Cell[],
  packed: string,
  kept: string,
  options: CellOptions,
): EncodedCells {
  const { uses1904Dates } = options;
  // An amount is encoded as it is shown, like a kept text. A date gives the same either way.
  const shown = cells.slice();
  for (let i = 0; i < shown.length; i++) {
    if (typeof shown[i] === "number" && columnTypeOf(table.layout.fields[i]!) === "amount") {
      shown[i] = shownCell("amount", shown[i]!, uses1904Dates);
    }
  }
  const { text, unfit, problems } = encodeRecord(table.layout, shown, kept, options);
  return {
    packed,
    uses1904Dates,
    text,
    unfit,
    problems: problems.length > 0 ? problems : NONE,
    isBlank: !cells.some(isFilled),
  };
}

function contentOf(
  record: EncodedCells,
  prefixCells: readonly Cell[],
  notes: Readonly<Record<Note, string>>,
  options: CellOptions,
): RowContent {
  const prefix = prefixCells.some(isFilled)
    ? encodeRecord(prefixLayout, prefixCells, notes.keptPrefix, options)
    : undefined;
  return {
    record,
    prefixCells,
    text: record.text,
    prefix: prefix?.text,
    unfit: prefix?.unfit ? new Set([...prefix.unfit, ...(record.unfit ?? NONE)]) : record.unfit,
    cellProblems: prefix?.problems.length
      ? [...prefix.problems, ...record.problems]
      : record.problems,
    notes,
    isMatched: namesClaimant(prefix?.text, prefix?.unfit),
    isBlank: !prefix && record.isBlank,
  };
}

const isFilled = (cell: Cell): boolean => cell !== "";

export function isPrefixField(table: RecordTable, field: Field): boolean {
  return table.hasPrefix && prefixLayout.fields.includes(field);
}

/** What one cell of the row says. Excel's own dates and amounts come as "2024-01-31" and "1234.50". */
export function cellOf(table: RecordTable, row: Row, what: Field | Note): Cell {
  const cell = storedCellOf(table, row, what);
  if (typeof what === "string" || typeof cell !== "number") return cell;
  return shownCell(columnTypeOf(what), cell, row.content.record.uses1904Dates ?? false);
}

/** As `cellOf`, but a date or an amount that was read as a number stays one. */
export function storedCellOf(table: RecordTable, { content }: Row, what: Field | Note): Cell {
  if (typeof what === "string") return content.notes[what];
  if (isPrefixField(table, what)) return content.prefixCells[what.no - 1] ?? "";
  return (JSON.parse(content.record.packed) as Cell[])[table.layout.field(what.key).no - 1] ?? "";
}

/** The row as the rules and the matching take it. */
export function recordOf(table: RecordTable, { id, content }: Row): CmsRecord {
  const { text, prefix, unfit } = content;
  return { file: table.name, line: id, text, prefix, unfit };
}

/** The injured party's name, or an A row's claimant's. */
export function personOf({ kind, layout }: RecordTable, { content }: Row): string {
  const keys = kind === "a" ? ["claimantName1", "claimantName2"] : ["lastName", "firstName"];
  return keys
    .map((key) => valueOf(content.text, layout.field(key)))
    .filter(Boolean)
    .join(", ");
}

export function sourceNote({ file, line }: Location): string {
  return `${file}:${line}`;
}

/** The imported file that the row came from; "" for one that was typed in. */
export function sourceFileOf({ content }: Row): string {
  return content.notes.source.slice(0, Math.max(0, content.notes.source.lastIndexOf(":")));
}

/** Its line in that file, or 0. */
export function sourceLineOf(row: Row): number {
  return Number(row.content.notes.source.slice(sourceFileOf(row).length + 1)) || 0;
}

export const sameHeading = (heading: string): string => heading.trim().toLowerCase();

/** The block's rows in the order of the table's columns, wherever the user has moved those. */
export function inColumnOrder(table: TableSpec, block: RowBlock): Cell[][] {
  const found = new Map(block.headings.map((heading, at) => [sameHeading(heading), at]));
  const missing = table.columns.filter(
    ({ heading, isAdded }) => !isAdded && !found.has(sameHeading(heading)),
  );
  if (missing.length > 0) {
    const names = missing.slice(0, 5).map(({ heading }) => `"${heading}"`);
    const more = missing.length > 5 ? ` and ${missing.length - 5} more` : "";
    throw new Refusal(
      `The sheet "${block.corner.sheet}" has no column ${names.join(", ")}${more}. ` +
        "Undo the deletion, or add a column with that heading to the table.",
    );
  }
  const order = table.columns.map(({ heading }) => found.get(sameHeading(heading)) ?? -1);
  return block.rows.map((row) => order.map((at) => row[at] ?? ""));
}
