import { dateToSerial, readXlsx, type Cell, type CellValue, type Sheet as FileSheet } from "hucre";
import { createStandIn } from "../excel";
import { areaOf, columnsOf, endRow, toArea } from "../excel/areas";
import { setCellFormat, setContent } from "../excel/cells";
import { parseFormula } from "../excel/formula-parser";
import { addSheet, columnAt, GENERAL, newId } from "../excel/model";
import type { Book, Content, Sheet, Styling } from "../excel/model";
import type { Area, Look, StandIn, StandInOptions } from "../excel/stand-in";
import { lookOf, POINTS_PER_DIGIT } from "./looks";

function canWorkOut(formula: string): boolean {
  try {
    parseFormula(formula);
    return true;
  } catch {
    return false;
  }
}

/** A formula beyond the stand-in gives way to the value that was saved with it. */
function contentOf(value: CellValue, cell: Cell | undefined, is1904: boolean): Content | undefined {
  if (cell?.formula && canWorkOut(`=${cell.formula}`)) return { formula: `=${cell.formula}` };
  if (cell?.type === "error") return { error: String(value) };
  if (value instanceof Date) return dateToSerial(value, is1904);
  return value === null || value === "" ? undefined : value;
}

/** Lengthens the styling above where the look is the same, so that a long column costs one. */
function addLook(sheet: Sheet, above: Map<number, Styling>, at: Area, look: Look): void {
  if (Object.keys(look).length === 0) return;
  const last = above.get(at.column);
  const joins = last && endRow(last.area) === at.row;
  if (joins && JSON.stringify(last.look) === JSON.stringify(look)) {
    last.area = { ...last.area, rowCount: last.area.rowCount + 1 };
    return;
  }
  const styling = { area: at, look };
  above.set(at.column, styling);
  sheet.looks.push(styling);
}

function readCells(file: FileSheet, sheet: Sheet, is1904: boolean): void {
  // The library keeps no format for a whole column. A table's goes on into the rows added to it.
  for (const { area, hasTotals } of sheet.tables) {
    for (const index of columnsOf(area)) {
      const last = file.cells?.get(`${endRow(area) - (hasTotals ? 2 : 1)},${index}`);
      columnAt(sheet, index).format = last?.style?.numFmt ?? GENERAL;
    }
  }
  const above = new Map<number, Styling>();
  file.rows.forEach((values, row) =>
    values.forEach((value, index) => {
      const cell = file.cells?.get(`${row},${index}`);
      const column = columnAt(sheet, index);
      setContent(column, row, contentOf(value, cell, is1904));
      setCellFormat(column, row, cell?.style?.numFmt ?? GENERAL);
      if (cell?.style) addLook(sheet, above, areaOf(row, index), lookOf(cell.style));
    }),
  );
}

const areasOf = (ranges: string): Area[] => ranges.split(" ").map(toArea);

function readLayout(file: FileSheet, sheet: Sheet): void {
  sheet.isVisible = !file.hidden && !file.veryHidden;
  sheet.isProtected = file.protection?.sheet === true;
  sheet.frozenRows = file.freezePane?.rows ?? 0;
  sheet.frozenColumns = file.freezePane?.columns ?? 0;
  file.columns?.forEach(({ width, hidden }, index) => {
    if (width) columnAt(sheet, index).width = width * POINTS_PER_DIGIT;
    if (hidden) columnAt(sheet, index).isHidden = true;
  });
  for (const [row, { hidden }] of file.rowDefs ?? []) if (hidden) sheet.hiddenRows[row] = true;

  sheet.tables = (file.tables ?? []).map(({ name, displayName, range = "", showTotalRow }) => ({
    id: newId(),
    name: displayName ?? name,
    area: toArea(range),
    hasTotals: showTotalRow === true,
  }));
  sheet.validations = (file.dataValidations ?? []).flatMap(({ range, values, showErrorMessage }) =>
    values
      ? areasOf(range).map((area) => ({ area, choices: values, blocksTyping: !!showErrorMessage }))
      : [],
  );
  sheet.conditionalLooks = (file.conditionalRules ?? [])
    .toSorted((one, other) => one.priority - other.priority)
    .flatMap(({ type, range, formula: written = "", style }) => {
      const formula = `=${String(written)}`;
      const isModeled = type === "expression" && !range.includes(" ") && canWorkOut(formula);
      return isModeled ? { area: toArea(range), look: lookOf(style), formula } : [];
    });
}

/** A new stand-in that holds an .xlsx file's workbook, as far as the stand-in models one. */
export async function openWorkbook(
  bytes: Uint8Array,
  options: StandInOptions = {},
): Promise<{ standIn: StandIn; uses1904Dates: boolean }> {
  const file = await readXlsx(bytes, { readStyles: true }).catch((cause: Error) => {
    throw new Error(`It cannot be read as an .xlsx workbook: ${cause.message}`, { cause });
  });
  const uses1904Dates = file.dateSystem === "1904";
  const book: Book = { sheets: [], activeSheetId: "", isProtected: false };
  for (const fileSheet of file.sheets) {
    const sheet = addSheet(book, fileSheet.name);
    readLayout(fileSheet, sheet);
    readCells(fileSheet, sheet, uses1904Dates);
    sheet.names = (file.namedRanges ?? [])
      .filter(({ scope }) => scope === sheet.name)
      .map(({ name, range }) => ({ name, formula: `=${range}`, isVisible: true }));
  }
  const active = [book.sheets[file.activeSheet ?? 0], ...book.sheets].find((one) => one?.isVisible);
  if (!active) throw new Error("It has no visible sheet.");

  const standIn = createStandIn({ ...options, uses1904Dates });
  const isProtected = file.workbookProtection?.lockStructure === true;
  standIn.restore({ sheets: book.sheets, activeSheetId: active.id, isProtected });
  return { standIn, uses1904Dates };
}
