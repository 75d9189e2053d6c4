import { strFromU8, strToU8, zipSync } from "fflate";
import type { CellValue, Sheet } from "hucre";
import { unpack, type ZipEntry } from "../files";
import { Refusal } from "../problem";
import type { Cell } from "../records";
import { bytesSource, type Source } from "../source";
import { placeOf, type Grid } from "./grid";
import { MOST_ROWS, type Limits } from "./limits";
import { refusals } from "./wording";
import { checkContents, checkSizes, joined, SHEET_PART } from "./workbook-parts";

/** An Excel table's place on its sheet: from 0 and inclusive, with its header but no totals row. */
export interface SheetTable {
  readonly name: string;
  readonly sheet: string;
  readonly firstRow: number;
  readonly lastRow: number;
  readonly firstColumn: number;
  readonly lastColumn: number;
}

export interface WorkbookSheets {
  readonly grids: Grid[];
  readonly tables: SheetTable[];
  readonly uses1904Dates: boolean;
}

type Library = Pick<typeof import("hucre/xlsx"), "parseCellRef" | "readXlsx" | "streamXlsxRows">;

/** It is larger than the rest of the command, which mostly reads no workbook. */
async function loadLibrary(): Promise<Library> {
  const { parseCellRef, readXlsx, streamXlsxRows } = await import("hucre/xlsx");
  return { parseCellRef, readXlsx, streamXlsxRows };
}

const OUTLINE_PART = /^\[Content_Types\]\.xml$|\.rels$|^xl\/workbook\.xml$|^xl\/tables\//i;
const EMPTY_SHEET = strToU8("<worksheet><sheetData/></worksheet>");
const CHART_PART = /^xl\/chartsheets\/[^/]+$/i;
const CHART_STAND_IN = strToU8(
  '<worksheet><sheetData><row r="1"><c r="A1"><v>1</v></c></row></sheetData></worksheet>',
);
const NO_CELLS: readonly Cell[] = [];
/** Formatted cells beyond a row's last value take time to read, but no memory. */
const EMPTY_CELL_WEIGHT = 0.2;
const DAY_MS = 86_400_000;
const DAY_ZERO_1904 = Date.UTC(1904, 0, 1);

/** Without its table of strings, the library would read every text as an empty cell. */
function namesMissingPart(relations: string, parts: readonly ZipEntry[]): boolean {
  const named = relations.matchAll(/Target="(?:\/xl\/)?(sharedStrings\.xml|styles\.xml)"/g);
  return [...named].some(([, name]) => !parts.some(({ path }) => path === `xl/${name}`));
}

/**
 * The workbook with its sheets emptied. The library tells of tables, hidden sheets and the date
 * system only when it reads a workbook whole, which a large one does not allow. It fails on a
 * sheet that is a chart, so each of those becomes a sheet with one cell, to be known by that.
 */
function outlineOf(zip: Source, parts: readonly ZipEntry[]): Uint8Array {
  const outline: Record<string, Uint8Array> = {};
  for (const part of parts) {
    if (SHEET_PART.test(part.path)) outline[part.path] = EMPTY_SHEET;
    else if (CHART_PART.test(part.path)) outline[part.path] = CHART_STAND_IN;
    else if (OUTLINE_PART.test(part.path)) {
      const xml = strFromU8(joined(unpack(zip, part), part.size));
      if (namesMissingPart(xml, parts)) throw new Refusal(refusals.damaged(zip.name));
      outline[part.path] = strToU8(xml.replaceAll('/chartsheet"', '/worksheet"'));
    }
  }
  return zipSync(outline, { level: 0 });
}

function tablesOf({ name: sheet, tables = [] }: Sheet, { parseCellRef }: Library): SheetTable[] {
  return tables.map(({ name, displayName, range = "", showTotalRow }) => {
    const [from = "", to = from] = range.split(":");
    const [first, last] = [parseCellRef(from), parseCellRef(to)];
    return {
      name: displayName ?? name,
      sheet,
      firstRow: first.row,
      lastRow: last.row - (showTotalRow ? 1 : 0),
      firstColumn: first.col,
      lastColumn: last.col,
    };
  });
}

/**
 * The library makes a Date of every number that is shown as one. It is told that they count from
 * 1904, whatever the workbook says: that count has no false leap day, so the number comes back.
 */
function cellOf(value: CellValue): Cell {
  if (!(value instanceof Date)) return value ?? "";
  const serial = (value.getTime() - DAY_ZERO_1904) / DAY_MS;
  return Number.isNaN(serial) ? "#NUM!" : serial;
}

async function readSheet(
  { streamXlsxRows }: Library,
  bytes: Uint8Array,
  sheet: string,
  count: (row: number, cells: number) => void,
): Promise<Grid> {
  const rows: (readonly Cell[])[] = [];
  const dates = new Set<number>();
  for await (const { index, values } of streamXlsxRows(bytes, { sheet, dateSystem: "1904" })) {
    const length = values.findLastIndex((value) => value !== null && value !== "") + 1;
    count(index, length + (values.length - length) * EMPTY_CELL_WEIGHT);
    if (length === 0) continue;
    while (rows.length < index) rows.push(NO_CELLS);
    rows[index] = values.slice(0, length).map((value, column) => {
      if (value instanceof Date) dates.add(placeOf(index, column));
      return cellOf(value);
    });
  }
  return { name: sheet, sheet, rows, dates };
}

/** `bytes` is the whole file. Formulas give the values that were saved with them. */
export async function readWorkbook(
  file: { name: string; bytes: Uint8Array; parts: readonly ZipEntry[] },
  limits: Limits,
  which: "all" | "visible",
): Promise<WorkbookSheets> {
  const { name, bytes, parts } = file;
  const zip = bytesSource(name, bytes);
  checkSizes(name, parts, limits);
  checkContents(zip, parts);

  const library = await loadLibrary();
  let total = 0;
  const count = (row: number, cells: number): void => {
    total += cells;
    if (row >= MOST_ROWS) throw new Refusal(refusals.many(name, MOST_ROWS, "rows"));
    if (total > limits.cells) throw new Refusal(refusals.many(name, limits.cells, "cells"));
  };
  try {
    const outline = await library.readXlsx(outlineOf(zip, parts));
    const sheets = outline.sheets.filter(
      ({ rows, hidden, veryHidden }) =>
        rows.length === 0 && (which === "all" || !(hidden || veryHidden)),
    );
    const grids: Grid[] = [];
    for (const sheet of sheets) grids.push(await readSheet(library, bytes, sheet.name, count));
    const uses1904Dates = outline.dateSystem === "1904";
    return { grids, tables: sheets.flatMap((sheet) => tablesOf(sheet, library)), uses1904Dates };
  } catch (cause) {
    throw cause instanceof Refusal ? cause : new Refusal(refusals.damaged(name), { cause });
  }
}
