import type { CellInput, ColumnSpec, ColumnType } from "../core/book/table";
import { shownCell, storedCell } from "../core/book/typed-cells";
import type { Cell } from "../core/records";

export const TEXT_FORMAT = "@";
export const GENERAL = "General";
const NUMBER_FORMATS = { date: "yyyy-mm-dd", amount: "#,##0.00", number: GENERAL } as const;
const LOOKS_LIKE_FORMULA = /^[=+\-'@]/;

/** How the cells of one column are stored. */
export interface Storage {
  readonly type: ColumnType | undefined;
  readonly format: string;
  readonly uses1904Dates: boolean;
}

export const AS_TEXT: Storage = { type: undefined, format: TEXT_FORMAT, uses1904Dates: false };

/** In a table that format 1 made, and that has not been converted, every column is text. */
export function storageOf(
  column: ColumnSpec | undefined,
  { isTyped, uses1904Dates }: { readonly isTyped: boolean; readonly uses1904Dates: boolean },
): Storage {
  const type = column?.type;
  if (!type || !isTyped) return AS_TEXT;
  return { type, format: NUMBER_FORMATS[type], uses1904Dates };
}

/** What one cell is to hold. */
export interface CellEntry {
  readonly row: number;
  /** As it is sent. */
  readonly input: Cell;
  /** As it will be read back. Undefined for a formula. */
  readonly value: Cell | undefined;
  readonly format: string;
  /** Excel has to parse `input`, which it may not do in a text cell. So it is General meanwhile. */
  readonly needsParsing: boolean;
}

/**
 * Whether the text format stops a leading = or ' is not documented. An apostrophe in any other
 * cell does, in every Excel, and the text stays text when the format is put back.
 */
function constantEntry(row: number, value: Cell, format: string): CellEntry {
  const isText = format === TEXT_FORMAT;
  if (typeof value !== "string") return { row, input: value, value, format, needsParsing: isText };
  const isFlagged = value !== "" && (!isText || LOOKS_LIKE_FORMULA.test(value));
  const input = isFlagged ? `'${value}` : value;
  return { row, input, value, format, needsParsing: isText && isFlagged };
}

export function entryOf(row: number, cell: CellInput, storage: Storage): CellEntry {
  if (typeof cell !== "object") {
    const value = storedCell(storage.type, cell, storage.uses1904Dates);
    const isNumberInText = typeof value !== "string" && storage.format === TEXT_FORMAT;
    return constantEntry(row, value, isNumberInText ? GENERAL : storage.format);
  }
  const { value, formula, numberFormat: format } = cell;
  if (formula === undefined) return constantEntry(row, value, format);
  return { row, input: formula, value: undefined, format, needsParsing: format === TEXT_FORMAT };
}

/** Loads what `cellsAsTheyAre` needs. */
export function loadAsItIs(range: Excel.Range): Excel.Range {
  return range.load("values,formulas,numberFormat");
}

/**
 * For each cell of a loaded range, the input that would restore it: a plain `Cell` wherever that is
 * enough.
 */
export function cellsAsTheyAre(
  range: Excel.Range,
): (down: number, right: number, storage: Storage) => CellInput {
  const { values, formulas, numberFormat: formats } = range;
  return (down, right, { type, format, uses1904Dates }) => {
    const value: Cell = values[down]?.[right];
    const formula: Cell = formulas[down]?.[right];
    const numberFormat: string = formats[down]?.[right];
    // An error that was pasted as a value is entered like a formula.
    const isError = typeof value === "string" && value[0] === "#" && numberFormat !== TEXT_FORMAT;
    if (formula !== value || isError) return { value, formula: String(formula), numberFormat };
    const shown = shownCell(type, value, uses1904Dates);
    const isPlain =
      numberFormat === format &&
      typeof shown === "string" &&
      storedCell(type, shown, uses1904Dates) === value;
    return isPlain ? shown : { value, numberFormat };
  };
}
