import { Refusal } from "../../problem";
import type { Source } from "../../source";
import { MOST_ROWS, type Limits } from "../limits";
import { loadNumberFormats, type CellRange } from "../grid";
import { refusals } from "../wording";
import { Package, type Relationship } from "./package";
import {
  parseAddress,
  readRows,
  type CellContext,
  type CellStyle,
  type SheetRow,
} from "./sheet-rows";
import { readSharedStrings, unescaped } from "./strings";
import { damaged, findElements, isTrue, type Part } from "./xml";

/** An Excel table's place on its sheet, from its header to its last row of data. */
export interface SheetTable extends CellRange {
  readonly name: string;
  readonly totalsRows: number;
  /** The table's own column names, where its header row is switched off. */
  readonly hiddenHeadings?: readonly string[];
}

export interface SavedSheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly tables: readonly SheetTable[];
  /** Streams the rows that hold something, afresh at each call. Throws a Refusal on damage. */
  rows(onMerge?: (address: string) => void): Iterable<SheetRow>;
}

/** An .xlsx file. It keeps the workbook's texts in memory, and none of its rows. */
export interface SavedWorkbook {
  readonly name: string;
  readonly uses1904Dates: boolean;
  /** Without the sheets that are charts. */
  readonly sheets: readonly SavedSheet[];
}

function readSheetTable(part: Part): SheetTable {
  const [table, ...columns] = findElements(part, "table", "tableColumn").filter(
    ({ name, parent }) => name !== "table" || parent === "",
  );
  const { name, displayName = name ?? "", ref = "", ...counts } = table?.attributes ?? {};
  const [from = "", to = from] = ref.replaceAll("$", "").split(":");
  const [first, last] = [parseAddress(from), parseAddress(to)];
  const totalsRows = Number(counts.totalsRowCount ?? 0);
  const hasHeader = counts.headerRowCount !== "0";
  const isRange =
    first.row >= 0 && first.row <= last.row && last.row < MOST_ROWS && first.column <= last.column;
  if (!isRange || first.column < 0 || !(totalsRows >= 0)) throw damaged(part.file);
  const headings = columns.map(({ attributes }) => unescaped(attributes.name ?? ""));
  return {
    name: displayName,
    firstRow: hasHeader ? first.row : first.row - 1,
    lastRow: last.row - totalsRows,
    totalsRows,
    firstColumn: first.column,
    lastColumn: last.column,
    ...(hasHeader ? {} : { hiddenHeadings: headings }),
  };
}

async function readStyles(styles: Part): Promise<CellStyle[]> {
  const formatOf = await loadNumberFormats();
  const elements = findElements(styles, "numFmt", "xf", "font", "strike");
  const struckFonts: boolean[] = [];
  for (const { name, parent, attributes } of elements) {
    // The fonts of conditional formats come later, and belong to no cell.
    if (name === "xf") break;
    if (parent === "fonts") struckFonts.push(false);
    else if (name === "strike") struckFonts[struckFonts.length - 1] = isTrue(attributes.val ?? "1");
  }
  const codes = new Map(
    elements
      .filter(({ parent }) => parent === "numFmts")
      .map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  return elements
    .filter(({ parent }) => parent === "cellXfs")
    .map(({ attributes: { numFmtId = "0", fontId = "0" } }) => ({
      format: formatOf(codes.get(numFmtId) ?? Number(numFmtId)),
      isStruck: struckFonts[Number(fontId)],
    }));
}

/** Undefined for a zip that holds ordinary files. Formulas give the results saved with them. */
export async function workbookIn(zip: Source, limits: Limits): Promise<SavedWorkbook | undefined> {
  const parts = new Package(zip, limits);
  const path = parts.workbookPath();
  if (path === undefined) return undefined;
  const elements = findElements(parts.keptPart(path), "workbook", "workbookPr", "calcPr", "sheet");
  if (elements[0]?.name !== "workbook") throw new Refusal(refusals.format(zip.name, "document"));
  const settings = (name: string): (typeof elements)[number] | undefined =>
    elements.find((element) => element.name === name && element.parent === "workbook");

  const related = parts.relationshipsOf(path);
  const pathOf = (wanted: string): string | undefined =>
    related.find(({ type }) => type === wanted)?.path;
  const [strings, styles] = [pathOf("sharedStrings"), pathOf("styles")];
  const calculation = settings("calcPr");
  const context: CellContext = {
    // A workbook may name a table of strings that it lacks. A cell that needs one is then damage.
    strings: strings && parts.has(strings) ? readSharedStrings(parts.keptPart(strings)) : [],
    styles: styles ? await readStyles(parts.keptPart(styles)) : [],
    uses1904Dates: isTrue(settings("workbookPr")?.attributes.date1904),
    isCalculated: calculation !== undefined && !isTrue(calculation.attributes.fullCalcOnLoad),
    mostCells: limits.cells,
  };

  const tablesOf = (sheet: Relationship): SheetTable[] =>
    parts
      .relationshipsOf(sheet.path)
      .filter(({ type }) => type === "table")
      .map((table) => readSheetTable(parts.keptPart(table.path)));
  const listed = elements.filter(({ parent }) => parent === "sheets");
  if (listed.length === 0) throw damaged(zip.name);
  const sheets = listed.flatMap(({ attributes: { id, name = "", state } }) => {
    const sheet = related.find((relationship) => relationship.id === id);
    // Excel lists an old macro module as a sheet without a part.
    if (!sheet && id) throw damaged(zip.name);
    if (sheet?.type !== "worksheet") return [];
    const part = parts.part(sheet.path);
    return {
      name: unescaped(name),
      isHidden: state === "hidden" || state === "veryHidden",
      tables: tablesOf(sheet),
      rows: (onMerge?: (address: string) => void) => readRows(part, context, onMerge),
    };
  });
  return { name: zip.name, uses1904Dates: context.uses1904Dates, sheets };
}
