import { binaryFormatOf, bytesOf, decodeText, membersOf } from "../files";
import { Refusal } from "../problem";
import { bytesSource, type Source } from "../source";
import { readDelimited } from "./delimited";
import type { Cell } from "../records";
import {
  firstRows,
  loadNumberFormats,
  placeOf,
  rangeOf,
  withMergedValues,
  type CellRange,
  type Grid,
  type NumberFormat,
} from "./grid";
import { LIST_LIMITS, WORKBOOK_LIMITS } from "./limits";
import { refusals, type UnreadableFormat } from "./wording";
import { workbookIn, type SavedSheet, type SavedWorkbook } from "./xlsx/workbook";

const SNIFF_LENGTH = 512;
const MARKUP = /^\s*<(?:\?xml|!doctype|html|table|head|meta)/i;
const NOT_IN_TEXT = /[^\P{Cc}\t\n\v\f\r\x1a]/gu;

/** A workbook is a zip. Throws on what can be neither that nor text. */
function isZip(source: Source): boolean {
  if (source.size === 0) throw new Refusal(refusals.empty(source.name));
  const found = binaryFormatOf(source.read(0, Math.min(source.size, SNIFF_LENGTH)));
  if (found === undefined || found === "zip") return found === "zip";
  const format: UnreadableFormat =
    found === "pdf" || found === "oldOffice" || found === "document" ? found : "binary";
  throw new Refusal(refusals.format(source.name, format));
}

/** A source may overwrite a chunk with the next, so each is copied at once. */
function joined(chunks: Iterable<Uint8Array>, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes.subarray(0, at);
}

function textIn(source: Source): Grid {
  const { fileBytes } = LIST_LIMITS;
  if (source.size > fileBytes) throw new Refusal(refusals.large(source.name, fileBytes));
  const decoded = decodeText(bytesOf(source));
  // DOS and some transfers leave a Ctrl-Z or NULs at the end.
  let end = decoded.length;
  while (end > 0 && "\0\x1a".includes(decoded.charAt(end - 1))) end--;
  const text = decoded.slice(0, end);
  const start = text.slice(0, SNIFF_LENGTH);
  if (MARKUP.test(start)) throw new Refusal(refusals.format(source.name, "markup"));
  // A stray control character in a note does no harm. Other files are full of them.
  const isBinary = (start.match(NOT_IN_TEXT)?.length ?? 0) > start.length / 20;
  if (isBinary) throw new Refusal(refusals.format(source.name, "binary"));
  return readDelimited(source.name, text);
}

const hasValues = (grid: Grid): boolean => firstRows(grid, 1).length > 0;

const NO_CELLS: readonly Cell[] = [];

/** A whole sheet in memory. A row that the file gives in several pieces is put together. */
export function sheetGrid(sheet: SavedSheet, uses1904Dates: boolean): Grid {
  const rows: (readonly Cell[])[] = [];
  const formats = new Map<number, NumberFormat>();
  const uncalculated = new Set<number>();
  const hiddenRows = new Set<number>();
  const struck = new Set<number>();
  const merges: CellRange[] = [];
  for (const row of sheet.rows((address) => merges.push(rangeOf(address)))) {
    const { index, cells } = row;
    while (rows.length <= index) rows.push(NO_CELLS);
    rows[index]?.forEach((earlier, column) => {
      if ((cells[column] ?? "") === "") cells[column] = earlier;
    });
    rows[index] = cells;
    row.formats?.forEach((format, column) => formats.set(placeOf(index, column), format));
    row.uncalculated?.forEach((column) => uncalculated.add(placeOf(index, column)));
    row.struck?.forEach((column) => struck.add(placeOf(index, column)));
    if (row.isHidden) hiddenRows.add(index);
  }
  const { name } = sheet;
  const marks = { formats, uncalculated, struck, merges, hiddenRows };
  return withMergedValues({ name, sheet: name, rows, uses1904Dates, ...marks });
}

/** A sheet of the open workbook, from A1, with the code of each cell's number format. */
export interface OpenSheet {
  readonly name: string;
  readonly rows: readonly (readonly Cell[])[];
  readonly numberFormats: readonly (readonly string[])[];
  readonly uses1904Dates: boolean;
  /** Addresses such as "A2:A4". */
  readonly merges?: readonly string[];
  readonly struck?: readonly (readonly [row: number, column: number])[];
}

export async function openSheetGrid(sheet: OpenSheet): Promise<Grid> {
  const { name, rows, numberFormats, uses1904Dates } = sheet;
  const formatOf = await loadNumberFormats();
  const formats = new Map<number, NumberFormat>();
  rows.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      const format = typeof cell === "number" && formatOf(numberFormats[row]?.[column] ?? "");
      if (format) formats.set(placeOf(row, column), format);
    }),
  );
  const merges = sheet.merges?.map(rangeOf);
  const struck = new Set(sheet.struck?.map(([row, column]) => placeOf(row, column)));
  const grid = { name, sheet: name, rows, formats, merges, struck, uses1904Dates };
  if (!hasValues(grid)) throw new Refusal(refusals.empty(`The sheet ${name}`));
  return withMergedValues(grid);
}

/** Passes each grid through, and refuses once they hold too many cells between them. */
function cellCounter(file: string): (grid: Grid) => Grid {
  let cells = 0;
  return (grid) => {
    for (const row of grid.rows) cells += Math.max(1, row.length);
    if (cells <= LIST_LIMITS.cells) return grid;
    throw new Refusal(refusals.many(file, LIST_LIMITS.cells, "cells"));
  };
}

/** Undefined for a zip of files. */
async function gridsIn(source: Source): Promise<Grid[] | undefined> {
  if (!isZip(source)) return [textIn(source)];
  const workbook = await workbookIn(source, LIST_LIMITS);
  if (!workbook) return undefined;
  const count = cellCounter(source.name);
  const sheets = workbook.sheets
    .filter(({ isHidden }) => !isHidden)
    .map((sheet) => count(sheetGrid(sheet, workbook.uses1904Dates)))
    .filter(hasValues);
  return sheets.map((grid) => ({
    ...grid,
    name: sheets.length > 1 ? `${source.name}[${grid.name}]` : source.name,
  }));
}

async function gridsInZip(zip: Source): Promise<Grid[]> {
  const members = membersOf(zip);
  if (members.reduce((sum, { size }) => sum + size, 0) > LIST_LIMITS.fileBytes) {
    throw new Refusal(refusals.unpacksLarge(zip.name, LIST_LIMITS.fileBytes));
  }
  const grids: Grid[] = [];
  const count = cellCounter(zip.name);
  for (const { name, size, chunks } of members.filter((member) => member.size > 0)) {
    const found = await gridsIn(bytesSource(name, joined(chunks(), size)));
    if (!found) throw new Refusal(refusals.format(name, "innerZip"));
    grids.push(...found.map(count));
  }
  return grids;
}

/** One grid for a text file, one for each visible sheet that has values, and so on in a zip. */
export async function readGrids(source: Source): Promise<Grid[]> {
  const grids = ((await gridsIn(source)) ?? (await gridsInZip(source))).filter(hasValues);
  if (grids.length === 0) throw new Refusal(refusals.empty(source.name));
  return grids;
}

/** A saved workbook whose tables are to be streamed: see `findTable`. */
export async function openSavedWorkbook(source: Source): Promise<SavedWorkbook> {
  const workbook = isZip(source) ? await workbookIn(source, WORKBOOK_LIMITS) : undefined;
  if (!workbook) throw new Refusal(refusals.noWorkbook(source.name));
  return workbook;
}
