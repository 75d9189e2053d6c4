import { ExcelError, invalidArgument } from "./errors";
import type { Area, Look, Value } from "./stand-in";

export type Result = Value | { readonly error: string };
export type Formula = { readonly formula: string };
export type Content = Result | Formula;

/** By row or column, and no longer than its last item needs. */
export type Sparse<T> = (T | null | undefined)[];

export interface Column {
  cells: Sparse<Content>;
  /** The number format of the whole column. */
  format: string;
  /** Only where a cell's differs from the column's. */
  formats: Sparse<string>;
  /** In points. */
  width: number;
  isHidden: boolean;
  /** The texts that a table's filter lets through. */
  filter?: readonly string[];
}

export interface Table {
  readonly id: string;
  name: string;
  /** With the header row, and the totals row if there is one. */
  area: Area;
  hasTotals: boolean;
}

/** A look, which is conditional where it has a formula. That is written for the top left cell. */
export interface Styling {
  area: Area;
  look: Look;
  formula?: string;
}

export interface Validation {
  area: Area;
  choices: readonly string[];
  blocksTyping: boolean;
}

export interface Sheet {
  readonly id: string;
  name: string;
  isVisible: boolean;
  isProtected: boolean;
  columns: Sparse<Column>;
  hiddenRows: Sparse<true>;
  filteredRows: Sparse<true>;
  frozenRows: number;
  frozenColumns: number;
  tables: Table[];
  looks: Styling[];
  /** Highest priority first. */
  conditionalLooks: Styling[];
  validations: Validation[];
  /** Named formulas of this sheet. */
  names: { name: string; formula: string; isVisible: boolean }[];
}

export interface Book {
  sheets: Sheet[];
  activeSheetId: string;
  isProtected: boolean;
}

export const GENERAL = "General";
export const DEFAULT_WIDTH = 48;

export function newColumn(): Column {
  return { cells: [], format: GENERAL, formats: [], width: DEFAULT_WIDTH, isHidden: false };
}

export function columnAt(sheet: Sheet, index: number): Column {
  return (sheet.columns[index] ??= newColumn());
}

export function newId(): string {
  return `{${crypto.randomUUID().toUpperCase()}}`;
}

export function newBook(): Book {
  const book: Book = { sheets: [], activeSheetId: "", isProtected: false };
  book.activeSheetId = addSheet(book).id;
  return book;
}

export function isSameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function findSheet(book: Book, nameOrId: string): Sheet | undefined {
  return book.sheets.find((sheet) => sheet.id === nameOrId || isSameName(sheet.name, nameOrId));
}

export function firstFreeName(stem: string, isTaken: (name: string) => boolean, from = 1): string {
  let number = from;
  while (isTaken(`${stem}${number}`)) number++;
  return `${stem}${number}`;
}

export function checkStructureIsOpen(book: Book): void {
  if (book.isProtected) throw new ExcelError("AccessDenied", "The workbook is protected.");
}

function checkSheetName(book: Book, name: string, own?: Sheet): void {
  checkStructureIsOpen(book);
  if (name.length === 0 || name.length > 31 || /[\\/?*:[\]]|^'|'$/.test(name)) {
    throw invalidArgument("That is not a valid name for a sheet.");
  }
  if ((findSheet(book, name) ?? own) !== own) {
    throw new ExcelError("ItemAlreadyExists", "A sheet with that name already exists.");
  }
}

export function addSheet(
  book: Book,
  name = firstFreeName("Sheet", (taken) => findSheet(book, taken) !== undefined),
): Sheet {
  checkSheetName(book, name);
  const sheet: Sheet = {
    id: newId(),
    name,
    isVisible: true,
    isProtected: false,
    columns: [],
    hiddenRows: [],
    filteredRows: [],
    frozenRows: 0,
    frozenColumns: 0,
    tables: [],
    looks: [],
    conditionalLooks: [],
    validations: [],
    names: [],
  };
  book.sheets.push(sheet);
  return sheet;
}

export function renameSheet(book: Book, sheet: Sheet, name: string): void {
  checkSheetName(book, name, sheet);
  sheet.name = name;
}

export function hideSheet(book: Book, sheet: Sheet): void {
  checkStructureIsOpen(book);
  const other = book.sheets.find((candidate) => candidate !== sheet && candidate.isVisible);
  if (!other) throw new ExcelError("InvalidOperation", "A workbook needs one visible sheet.");
  sheet.isVisible = false;
  if (book.activeSheetId === sheet.id) book.activeSheetId = other.id;
}

export function deleteSheet(book: Book, sheet: Sheet): void {
  hideSheet(book, sheet);
  book.sheets = book.sheets.filter((other) => other !== sheet);
}

export function isRowHidden(sheet: Sheet, row: number): boolean {
  return Boolean(sheet.hiddenRows[row] ?? sheet.filteredRows[row]);
}
