import type { CellOptions } from "../cells";
import type { Field } from "../layouts";
import { cellAddress } from "../cells/address";
import type { RecordTable } from "./record-tables";
import {
  cellsOfRow,
  editRow,
  inColumnOrder,
  readRow,
  sameHeading,
  type Row,
  type RowContent,
} from "./row";
import type { Corner, RowBlock } from "./table";
import { addTo } from "../groups";

/** A row that was read again, and what it said before; nothing if it is new. */
export interface Touch {
  readonly sheet: Sheet;
  readonly row: Row;
  readonly before: RowContent | undefined;
}

const NONE: readonly never[] = [];

export function parseRowId(note: string): number {
  return /^[1-9]\d{0,8}$/.test(note) ? Number(note) : 0;
}

/** One table of records, as it was last read. */
export class Sheet {
  /** In the order of the table, blank rows included. */
  rows: Row[] = [];
  readonly byId = new Map<number, Row>();
  /** Rows that came with no id, or with the id of the row that they were copied from. */
  private readonly newcomers: Row[] = [];
  /** What the id cell of each of those held. Excel's Undo can put that back. */
  private readonly formerIds = new Map<Row, string>();
  /** False until a block has been read: the table may not be in the workbook at all. */
  isPresent = false;
  corner: Corner;
  headings: readonly string[];
  private lastId = 0;

  constructor(
    readonly table: RecordTable,
    readonly options: CellOptions,
  ) {
    this.corner = { sheet: table.sheetName, row: 0, column: 0 };
    this.headings = table.columns.map(({ heading }) => heading);
  }

  /** Whether the block's rows stand where this copy has them, or were added at the end. */
  fits(block: RowBlock): boolean {
    const idAt = block.headings.map(sameHeading).indexOf(sameHeading(this.table.idHeading ?? ""));
    return (
      block.firstRow <= this.rows.length &&
      block.rowCount >= this.rows.length &&
      block.rows.every((cells, i) => {
        const known = this.rows[block.firstRow + i];
        const id = String(cells[idAt]);
        return (
          !known ||
          [known.content.notes.id, this.formerIds.get(known)].includes(id) ||
          (this.formerIds.has(known) && id === String(known.id))
        );
      })
    );
  }

  /** `earlier` is the last copy of this table, whose unchanged rows need no encoding again. */
  take(block: RowBlock, earlier?: Sheet): Touch[] {
    const rows = inColumnOrder(this.table, block);
    this.isPresent = true;
    this.corner = block.corner;
    this.headings = block.headings;
    const idAt = this.table.columnOf("id");
    return rows.map((cells, i) => {
      const known = earlier?.byId.get(Number(cells[idAt]))?.content;
      return this.put(block.firstRow + i, readRow(this.table, cells, this.options, known));
    });
  }

  /** Takes a block of some columns, the ids first. Undefined where its rows are not this copy's. */
  takeColumns(block: RowBlock): Touch[] | undefined {
    const { table, options } = this;
    if (block.rowCount !== this.rows.length || !this.fits(block)) return undefined;
    const columns = block.headings.map((heading) => {
      const note = table.noteAt.find(([, at]) => table.columns[at]?.heading === heading)?.[0];
      return note ?? (table.fields.find(({ name }) => name === heading) as Field);
    });
    return block.rows.flatMap((cells, i) => {
      const row = this.rows[block.firstRow + i] as Row;
      const known = cellsOfRow(table, row.content);
      const edits = columns.flatMap((what, right) => {
        const cell = cells[right] ?? "";
        return cell === known[table.columnOf(what)] ? [] : [[what, cell] as const];
      });
      return edits.length > 0
        ? this.put(row.index, editRow(table, row.content, edits, options))
        : [];
    });
  }

  put(index: number, content: RowContent): Touch {
    const before = this.rows[index]?.content;
    const row = (this.rows[index] ??= { id: 0, index, content, problems: NONE });
    row.content = content;
    if (row.id === 0) {
      const id = parseRowId(content.notes.id);
      if (id > 0 && !this.byId.has(id)) this.register(row, id);
      else if (!content.isBlank) this.newcomers.push(row);
    }
    return { sheet: this, row, before };
  }

  /** The rows of each id that several have, as a copy has its original's. The holder comes first. */
  sharingIds(): Row[][] {
    const copies = new Map<Row, Row[]>();
    for (const row of this.newcomers) {
      const holder = this.byId.get(parseRowId(row.content.notes.id));
      if (holder) addTo(copies, holder, row);
    }
    return [...copies].map(([holder, rows]) => [holder, ...rows]);
  }

  /** Gives a holder's id to another of the rows that have it. Call it before they are numbered. */
  passId(holder: Row, to: Row): void {
    this.register(to, holder.id);
    holder.id = 0;
    this.newcomers.push(holder);
  }

  /**
   * Gives new rows their ids. They are above `taken`, as deleted rows' ids may still be referred
   * to.
   */
  numberNewcomers(taken: number): void {
    this.lastId = Math.max(this.lastId, taken);
    for (const row of this.newcomers.splice(0)) {
      if (row.id !== 0) continue;
      this.formerIds.set(row, row.content.notes.id);
      this.register(row, this.lastId + 1);
    }
  }

  get nextId(): number {
    return this.lastId + 1;
  }

  private register(row: Row, id: number): void {
    row.id = id;
    this.byId.set(id, row);
    this.lastId = Math.max(this.lastId, id);
  }

  /** Follows a sort, given the id column. False if it was more than a sort, or no sort at all. */
  reorder(ids: readonly string[]): boolean {
    const rows = ids.flatMap((id) => this.byId.get(parseRowId(id)) ?? []);
    const isSameSet = ids.length === this.rows.length && new Set(rows).size === ids.length;
    if (!isSameSet || rows.every((row, index) => row.index === index)) return false;
    rows.forEach((row, index) => (row.index = index));
    this.rows = rows;
    return true;
  }

  /** The rows that hold a record, in the order in which they were imported or added. */
  records(): Row[] {
    return this.rows.filter((row) => !row.content.isBlank).sort((a, b) => a.id - b.id);
  }

  rowsIn(spans: readonly { firstRow: number; count: number }[]): Row[] {
    return spans.flatMap(({ firstRow, count }) => this.rows.slice(firstRow, firstRow + count));
  }

  /** Its number on the sheet, from 1. */
  rowNumber(row: Pick<Row, "index">): number {
    return this.corner.row + row.index + 2;
  }

  /** Such as "CMS detail!K7". */
  cellName(row: Pick<Row, "index">, heading: string): string {
    const at = this.headings.findIndex((found) => sameHeading(found) === sameHeading(heading));
    const address = cellAddress(this.rowNumber(row) - 1, this.corner.column + Math.max(0, at));
    return `${this.corner.sheet}!${address}`;
  }
}
