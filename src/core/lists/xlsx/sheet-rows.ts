import { DAY_MS } from "../../dates";
import { detach } from "../../files";
import { Refusal } from "../../problem";
import type { Cell } from "../../records";
import { MOST_COLUMNS, MOST_ROWS } from "../limits";
import type { NumberFormat } from "../grid";
import { refusals } from "../wording";
import { unescaped } from "./strings";
import { damaged, isTrue, streamXml, type Attributes, type Part, type XmlListener } from "./xml";

/** A row of a sheet that holds something. Rows and columns count from 0. */
export interface SheetRow {
  readonly index: number;
  /** From column A to the last value. An empty cell is "", and a date is its number. */
  readonly cells: Cell[];
  /** The formats of the numbers that have one, by column. */
  formats?: Map<number, NumberFormat>;
  /** The columns whose formula was saved without its result. Their cells are "". */
  uncalculated?: number[];
  /** The columns whose value is struck through. */
  struck?: number[];
  readonly isHidden: boolean;
}

export interface CellStyle {
  readonly format?: NumberFormat;
  readonly isStruck?: boolean;
}

/** What the cells of a sheet take from their workbook. */
export interface CellContext {
  readonly strings: readonly string[];
  /** By style number. */
  readonly styles: readonly CellStyle[];
  readonly uses1904Dates: boolean;
  /** False where a program that cannot calculate wrote the file. It saves 0 for each formula. */
  readonly isCalculated: boolean;
  readonly mostCells: number;
}

const DAY_ZERO = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };
/** Excel counts a February 29, 1900, so its earlier days are off by one. */
const MARCH_1900 = 61;
const ISO_DATE: NumberFormat = { isDate: true, show: String };
const LETTER_A = 65;

/** An empty cell matters only to a next cell that has no address of its own. */
const EMPTY_CELLS = /(?:<c r="[A-Z]+\d+"(?: s="\d+")?(?: t="\w+")? ?\/>(?=<c r="|<\/row>))*/y;
const PLAIN_CELL =
  /<c r="([A-Z]+)(\d+)"(?: s="(\d+)")?(?: t="(\w+)")?>(?:<v>([^<&\r]*)<\/v>|<is><t(?: xml:space="preserve")?>([^<&\r]*)<\/t><\/is>)<\/c>/y;

/** From 0, by the letters that an address begins with. */
function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; at < address.length && address.charCodeAt(at) >= LETTER_A; at++) {
    column = column * 26 + (address.charCodeAt(at) & 31);
  }
  return column - 1;
}

/** A cell's address, such as "B7", from 0. The row is NaN where it is none. */
export function parseAddress(address: string): { row: number; column: number } {
  return { row: Number(address.replace(/^[a-z]+/i, "")) - 1, column: columnOf(address) };
}

function serialOf(isoDate: string, uses1904Dates: boolean): number {
  const time = Date.parse(isoDate.includes("T") ? isoDate.replace(/Z?$/, "Z") : isoDate);
  const days = (time - DAY_ZERO[uses1904Dates ? 1904 : 1900]) / DAY_MS;
  return !uses1904Dates && days < MARCH_1900 ? days - 1 : days;
}

class RowReader implements XmlListener {
  /** The last one may still grow: some programs write a row element for each cell. */
  readonly rows: SheetRow[] = [];
  private row: SheetRow | undefined;
  private rowIndex = -1;
  private isHidden = false;
  private column = -1;
  private cell: Attributes | undefined;
  private value: string | undefined;
  private hasFormula = false;
  private isInValue = false;
  private isInGuide = false;
  private cellCount = 0;

  constructor(
    private readonly file: string,
    private readonly context: CellContext,
    private readonly onMerge?: (address: string) => void,
  ) {}

  readonly shortcut = { parent: "row", start: '<c r="', read: this.readPlainCells.bind(this) };

  open(name: string, attributes: () => Attributes, isEmpty: boolean): void {
    if (name === "c") this.openCell(attributes(), isEmpty);
    else if (name === "v" || (name === "t" && !this.isInGuide)) {
      this.value ??= "";
      this.isInValue = !isEmpty;
    } else if (name === "row") {
      const { r, hidden } = attributes();
      this.openRow(r === undefined ? this.rowIndex + 1 : Number(r) - 1, isTrue(hidden));
    } else if (name === "f") this.hasFormula = true;
    else if (name === "rPh") this.isInGuide = !isEmpty;
    else if (name === "mergeCell") this.onMerge?.(attributes().ref ?? "");
  }

  text(text: string): void {
    if (this.isInValue) this.value += text;
  }

  close(name: string): void {
    this.isInValue = false;
    if (name === "rPh") this.isInGuide = false;
    else if (name === "c" && this.cell) this.closeCell(this.cell.t, this.cell.s);
  }

  private readPlainCells(xml: string, from: number): number {
    this.hasFormula = false;
    for (let at = from; ;) {
      EMPTY_CELLS.lastIndex = at;
      if (EMPTY_CELLS.test(xml)) at = EMPTY_CELLS.lastIndex;
      PLAIN_CELL.lastIndex = at;
      const cell = PLAIN_CELL.exec(xml);
      if (!cell) return at;
      at = PLAIN_CELL.lastIndex;
      this.column = columnOf(cell[1]!);
      this.rowIndex = Number(cell[2]) - 1;
      this.value = cell[5] ?? cell[6];
      this.closeCell(cell[4], cell[3]);
    }
  }

  private openRow(index: number, isHidden: boolean): void {
    this.rowIndex = index;
    this.isHidden = isHidden;
    this.column = -1;
  }

  private openCell(cell: Attributes, isEmpty: boolean): void {
    if (cell.r === undefined) this.column++;
    else ({ row: this.rowIndex, column: this.column } = parseAddress(cell.r));
    this.cell = isEmpty ? undefined : cell;
    this.value = undefined;
    this.hasFormula = false;
  }

  private closeCell(type = "n", style = "0"): void {
    const { value, column, context } = this;
    const isText = type === "str" || type === "inlineStr";
    const lacksResult = isText ? value === undefined : !value;
    if (this.hasFormula && (lacksResult || (value === "0" && !context.isCalculated))) {
      (this.currentRow().uncalculated ??= []).push(column);
      return;
    }
    const cell = value ? this.cellOf(type, value) : "";
    const own = context.styles[Number(style)];
    this.add(cell, type === "d" ? { ...own, format: ISO_DATE } : own);
  }

  private add(cell: Cell, { format, isStruck }: CellStyle = {}): void {
    if (cell === "") return;
    const { column, context } = this;
    const row = this.currentRow();
    this.cellCount += Math.max(1, column + 1 - row.cells.length);
    if (this.cellCount > context.mostCells) {
      throw new Refusal(refusals.many(this.file, context.mostCells, "cells"));
    }
    while (row.cells.length < column) row.cells.push("");
    row.cells[column] = cell;
    if (isStruck) (row.struck ??= []).push(column);
    if (format && typeof cell === "number") (row.formats ??= new Map()).set(column, format);
  }

  private sharedString(index: number): string {
    const text = this.context.strings[index];
    if (text === undefined) throw damaged(this.file);
    return text;
  }

  private cellOf(type: string, value: string): Cell {
    if (type === "s") return this.sharedString(Number(value));
    if (type === "b") return isTrue(value.trim());
    if (type === "n" || type === "d") {
      const number = type === "n" ? Number(value) : serialOf(value, this.context.uses1904Dates);
      if (Number.isFinite(number) && value.trim() !== "") return number;
    }
    return detach(unescaped(value));
  }

  private currentRow(): SheetRow {
    const { rowIndex: index, column } = this;
    if (index >= MOST_ROWS) throw new Refusal(refusals.many(this.file, MOST_ROWS, "rows"));
    const isAddress = Number.isInteger(index) && index >= 0 && column >= 0 && column < MOST_COLUMNS;
    if (!isAddress) throw damaged(this.file);
    if (this.row?.index !== index) {
      this.rows.push((this.row = { index, cells: [], isHidden: this.isHidden }));
    }
    return this.row;
  }
}

/** The rows in the order of the file, which is top to bottom in all but the oddest. */
export function* readRows(
  part: Part,
  context: CellContext,
  onMerge?: (address: string) => void,
): Generator<SheetRow> {
  const reader = new RowReader(part.file, context, onMerge);
  const pieces = streamXml(part, reader);
  while (!pieces.next().done) yield* reader.rows.splice(0, reader.rows.length - 1);
  yield* reader.rows;
}
