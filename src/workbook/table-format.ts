import { cellAddress } from "../core/cells/address";
import { markOf, type ColumnSpec, type TableSpec } from "../core/book/table";
import { endOf, SHEET_ROWS } from "./spans";
import type { RowSpan } from "./workbook";

const LONGEST_INLINE_LIST = 255;
const EDGES = ["EdgeTop", "EdgeBottom", "EdgeLeft", "EdgeRight"] as const;
/** Excel on the web refuses an operation on more than 33,554,000 cells. */
const MOST_CELLS = 30_000_000;
/** Rows below a table that have its formats, so that zeros survive in what is typed there. */
export const SPARE_ROWS = 200;

const POINTS_PER_PIXEL = 0.75;

/** A character of Excel's default font is 7 pixels wide, and a cell adds 5. */
export function pixelsOf(characters: number): number {
  return characters * 7 + 5;
}

/** `formats` has one for each column from `firstColumn`. Undefined leaves a column alone. */
export function queueNumberFormats(
  sheet: Excel.Worksheet,
  rows: RowSpan,
  firstColumn: number,
  formats: readonly (string | undefined)[],
): void {
  const rowCount = Math.min(endOf(rows), SHEET_ROWS) - rows.firstRow;
  for (let at = 0, width = 1; rowCount > 0 && at < formats.length; at += width) {
    const format = formats[at];
    const mostColumns = Math.min(formats.length - at, Math.floor(MOST_CELLS / rowCount));
    for (width = 1; width < mostColumns && formats[at + width] === format;) width++;
    if (format === undefined) continue;
    const cells = sheet.getRangeByIndexes(rows.firstRow, firstColumn + at, rowCount, width);
    cells.numberFormat = [[format]];
  }
}

function queueChoices(cells: () => Excel.Range, { choices }: ColumnSpec): void {
  const offered = choices?.filter((choice) => choice.trim() !== "") ?? [];
  const source = offered.join(",");
  // Part of a list would mislead, and the pane shows all of a field's values anyway.
  const fits = source.length <= LONGEST_INLINE_LIST && !offered.some((one) => /^=|,/.test(one));
  if (source === "" || !fits) return;
  const { dataValidation } = cells();
  dataValidation.rule = { list: { inCellDropDown: true, source } };
  dataValidation.errorAlert = { showAlert: false, style: "Information", title: "", message: "" };
}

/** The formulas are written for the first cell of `cells`, which is in column A at `firstRow`. */
function queueMarks(cells: Excel.Range, firstRow: number, problemsColumn: number): void {
  const problems = `$${cellAddress(firstRow, problemsColumn)}`;
  const isMarked = (severity: "error" | "warning"): string =>
    `ISNUMBER(SEARCH("${markOf(severity, '"&TRIM(A$1)&"')}",${problems}))`;

  const warning = cells.conditionalFormats.add("Custom").custom;
  warning.rule.formula = `=AND(${isMarked("warning")},NOT(${isMarked("error")}))`;
  warning.format.fill.color = "#FFF1B8";
  warning.format.font.color = "#5C4300";
  warning.format.font.italic = true;

  const error = cells.conditionalFormats.add("Custom").custom;
  error.rule.formula = `=${isMarked("error")}`;
  error.format.fill.color = "#FFD6D6";
  error.format.font.color = "#8A0010";
  error.format.font.bold = true;
  for (const edge of EDGES) {
    const border = error.format.borders.getItem(edge);
    border.style = "Continuous";
    border.color = "#C50F1F";
  }
}

export function queueColumnWidth(heading: Excel.Range, { width, hidden }: ColumnSpec): void {
  heading.format.columnWidth = pixelsOf(width) * POINTS_PER_PIXEL;
  heading.columnHidden = hidden === true;
}

/** For a table that stands at A1. Drop-downs and marks reach far below it, for later rows. */
export function queueAppearance(sheet: Excel.Worksheet, spec: TableSpec, rowCount: number): void {
  const { columns } = spec;
  const header = sheet.getRangeByIndexes(0, 0, 1, columns.length);
  header.format.font.bold = true;
  header.format.wrapText = true;
  columns.forEach((column, at) => {
    queueColumnWidth(header.getCell(0, at), column);
    queueChoices(() => sheet.getRangeByIndexes(1, at, SHEET_ROWS - 1, 1), column);
  });
  const problemsColumn = columns.findIndex(({ heading }) => heading === spec.problemsHeading);
  if (problemsColumn < 0) return;
  const band = Math.floor(MOST_CELLS / columns.length);
  for (let firstRow = 0; firstRow <= rowCount; firstRow += band) {
    const count = Math.min(band, SHEET_ROWS - 1 - firstRow);
    const cells = sheet.getRangeByIndexes(firstRow, 0, count, columns.length);
    queueMarks(cells, firstRow, problemsColumn);
  }
}

export function queueFreeze(sheet: Excel.Worksheet, frozenColumns: number): void {
  if (frozenColumns === 0) sheet.freezePanes.freezeRows(1);
  else sheet.freezePanes.freezeAt(sheet.getRangeByIndexes(0, 0, 1, frozenColumns));
}
