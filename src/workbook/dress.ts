import { cellAddress } from "../core/book/address";
import { markOf, type ColumnSpec, type TableSpec } from "../core/book/table";
import { queueDateProbe } from "./date-system";
import { SHEET_ROWS } from "./spans";

const LONGEST_INLINE_LIST = 255;
const EDGES = ["EdgeTop", "EdgeBottom", "EdgeLeft", "EdgeRight"] as const;

/** A character of Excel's default font is 7 pixels wide, a cell adds 5, and 4 pixels are 3 points. */
function pointsOf(characters: number): number {
  return (characters * 7 + 5) * 0.75;
}

function queueChoices(cells: Excel.Range, { choices }: ColumnSpec): void {
  const offered = choices?.filter((choice) => choice.trim() !== "") ?? [];
  const source = offered.join(",");
  // Part of a list would mislead, and the pane shows all of a field's values anyway.
  const fits = source.length <= LONGEST_INLINE_LIST && !offered.some((one) => /^=|,/.test(one));
  if (source === "" || !fits) return;
  cells.dataValidation.rule = { list: { inCellDropDown: true, source } };
  cells.dataValidation.errorAlert = {
    showAlert: false,
    style: "Information",
    title: "",
    message: "",
  };
}

/** Written for A1, and on whole columns, so that they hold for rows that are added later. */
function queueMarks(columns: Excel.Range, problemsColumn: number): void {
  const isMarked = (severity: "error" | "warning"): string =>
    `ISNUMBER(SEARCH("${markOf(severity, '"&TRIM(A$1)&"')}",$${cellAddress(0, problemsColumn)}))`;

  const warning = columns.conditionalFormats.add("Custom").custom;
  warning.rule.formula = `=AND(${isMarked("warning")},NOT(${isMarked("error")}))`;
  warning.format.fill.color = "#FFF1B8";
  warning.format.font.color = "#5C4300";
  warning.format.font.italic = true;

  const error = columns.conditionalFormats.add("Custom").custom;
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

/** Makes the table over the headings and rows that stand on the sheet from A1. */
export function queueTable(sheet: Excel.Worksheet, spec: TableSpec, rowCount: number): Excel.Table {
  const { columns } = spec;
  const whole = sheet.getRangeByIndexes(0, 0, 1 + Math.max(1, rowCount), columns.length);
  const table = sheet.tables.add(whole, true);
  const header = table.getHeaderRowRange();
  header.format.font.bold = true;
  header.format.wrapText = true;
  columns.forEach((column, at) => {
    const cells = sheet.getRangeByIndexes(1, at, SHEET_ROWS - 1, 1);
    cells.format.columnWidth = pointsOf(column.width);
    if (column.hidden) cells.columnHidden = true;
    queueChoices(cells, column);
  });
  const problemsColumn = columns.findIndex(({ heading }) => heading === spec.problemsHeading);
  if (problemsColumn >= 0) queueMarks(header.getEntireColumn(), problemsColumn);
  queueDateProbe(sheet);
  return table;
}

export function queueShowing(sheet: Excel.Worksheet, { frozenColumns }: TableSpec): void {
  sheet.visibility = "Visible";
  if (frozenColumns === 0) sheet.freezePanes.freezeRows(1);
  else sheet.freezePanes.freezeAt(sheet.getRangeByIndexes(0, 0, 1, frozenColumns));
}
