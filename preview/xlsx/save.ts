import { writeXlsx, type Cell, type CellValue, type WriteSheet } from "hucre/xlsx";
import { addressOf, areaOf, bounding, endRow, holds, intersection, mapCells } from "../excel/areas";
import { contentAt, formatAt, isFormula, usedArea } from "../excel/cells";
import { GENERAL, isRowHidden, type Content, type Sheet } from "../excel/model";
import type { Area, Look, StandIn, Value } from "../excel/stand-in";
import { POINTS_PER_DIGIT, styleOf } from "./looks";

/** The whole file is built in memory, at several hundred bytes a cell. */
const MOST_CELLS = 3_000_000;

/** A reader takes _x0041_ for "A", unless its first underscore is itself escaped. */
const escaped = (text: string): string => text.replace(/_(?=x[\dA-F]{4}_)/gi, "_x005F_");

const numFmtOf = (format: string): string | undefined => (format === GENERAL ? undefined : format);

/** Both corners, also for whole rows and columns, as the file format asks. */
function rangeOf({ row, column, rowCount, columnCount }: Area): string {
  const last = areaOf(row + rowCount - 1, column + columnCount - 1);
  return `${addressOf(areaOf(row, column))}:${addressOf(last)}`;
}

function extentOf(sheet: Sheet): Area {
  const areas = [usedArea(sheet) ?? [], sheet.tables.map(({ area }) => area)].flat();
  return areas.reduce(bounding, areaOf(0, 0, 1, Math.max(1, sheet.columns.length)));
}

function plainValue(content: Content | undefined): CellValue {
  if (content === undefined || isFormula(content)) return null;
  if (typeof content === "object") return content.error;
  return typeof content === "string" ? escaped(content) : content;
}

/** The cells that need more than their plain value and their column's number format. */
function specialCells(
  sheet: Sheet,
  extent: Area,
  resultAt: (at: Area) => Value | undefined,
): Map<string, Partial<Cell>> {
  const cells = new Map<string, Partial<Cell>>();
  const looks = sheet.looks.filter(({ area }) => intersection(area, extent));
  mapCells(extent, (row, column) => {
    const content = contentAt(sheet, row, column);
    const format = formatAt(sheet, row, column);
    const own = looks.filter(({ area }) => holds(area, row, column));
    const cell: Partial<Cell> = {};
    if (own.length > 0 || format !== formatAt(sheet, endRow(extent) - 1, column)) {
      const look = own.reduce<Look>((all, styling) => ({ ...all, ...styling.look }), {});
      cell.style = { ...styleOf(look), numFmt: numFmtOf(format) };
    }
    if (isFormula(content)) {
      cell.formula = content.formula.replace(/^=/, "");
      cell.formulaResult = resultAt(areaOf(row, column));
    } else if (typeof content === "string" && content.startsWith("#")) {
      // As a plain value, the library would turn the text "#N/A" into the error.
      cell.richText = [{ text: escaped(content) }];
    }
    if (Object.keys(cell).length > 0) cells.set(`${row},${column}`, cell);
  });
  return cells;
}

function sheetToWrite(sheet: Sheet, standIn: StandIn): WriteSheet {
  const extent = extentOf(sheet);
  const length = Math.max(sheet.hiddenRows.length, sheet.filteredRows.length);
  const hiddenRows = Array.from({ length }, (_, row) => row).filter((row) =>
    isRowHidden(sheet, row),
  );
  const isFrozen = sheet.frozenRows + sheet.frozenColumns > 0;
  return {
    name: sheet.name,
    hidden: !sheet.isVisible,
    protection: sheet.isProtected ? { sheet: true } : undefined,
    freezePane: isFrozen ? { rows: sheet.frozenRows, columns: sheet.frozenColumns } : undefined,
    rows: mapCells(extent, (row, column) => plainValue(contentAt(sheet, row, column))),
    cells: specialCells(sheet, extent, (at) => standIn.values(sheet.name, at)[0]?.[0]),
    rowDefs: new Map(hiddenRows.map((row) => [row, { hidden: true }])),
    columns: Array.from(sheet.columns, (column, index) => ({
      width: column ? column.width / POINTS_PER_DIGIT : undefined,
      hidden: column?.isHidden,
      numFmt: numFmtOf(formatAt(sheet, endRow(extent) - 1, index)),
    })),
    tables: sheet.tables.map(({ name, area, hasTotals }) => {
      const [headings = []] = standIn.values(sheet.name, { ...area, rowCount: 1 });
      const columns = headings.map((heading) => ({ name: escaped(String(heading)) }));
      return { name, range: rangeOf(area), showTotalRow: hasTotals, columns };
    }),
    conditionalRules: sheet.conditionalLooks.map(({ area, look, formula = "" }, index) => ({
      type: "expression",
      priority: index + 1,
      range: rangeOf(area),
      formula: formula.replace(/^=/, ""),
      style: styleOf(look),
    })),
    dataValidations: sheet.validations.map(({ area, choices, blocksTyping }) => ({
      type: "list",
      range: rangeOf(area),
      values: [...choices],
      allowBlank: true,
      showErrorMessage: blocksTyping,
    })),
  };
}

/** The stand-in's workbook as an .xlsx file. Rows that a filter hides are saved as hidden rows. */
export async function saveWorkbook(
  standIn: StandIn,
  { uses1904Dates = false }: { uses1904Dates?: boolean } = {},
): Promise<Uint8Array> {
  const count = standIn
    .outline()
    .sheets.reduce((sum, { rowCount, columnCount }) => sum + rowCount * columnCount, 0);
  if (count > MOST_CELLS) {
    throw new Error(`The preview saves at most ${MOST_CELLS.toLocaleString("en-US")} cells.`);
  }
  const { sheets, activeSheetId, isProtected } = standIn.snapshot();
  return writeXlsx({
    sheets: sheets.map((sheet) => sheetToWrite(sheet, standIn)),
    dateSystem: uses1904Dates ? "1904" : "1900",
    activeSheet: sheets.findIndex(({ id }) => id === activeSheetId),
    workbookProtection: isProtected ? { lockStructure: true } : undefined,
    namedRanges: sheets.flatMap(({ name: scope, names }) =>
      names.map(({ name, formula }) => ({ name, scope, range: formula.replace(/^=/, "") })),
    ),
  });
}
