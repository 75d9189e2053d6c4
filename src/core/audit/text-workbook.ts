import type { writeXlsx } from "hucre/xlsx";

export const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

export interface TextSheet {
  readonly name: string;
  /** Sentences above the table. The first is its title. */
  readonly intro?: readonly string[];
  /** Each heading with its width in characters. */
  readonly columns: Readonly<Record<string, number>>;
  /** A count is a number. Everything else is text. */
  readonly rows: readonly (readonly (string | number)[])[];
}

export type WrittenSheet = Parameters<typeof writeXlsx>[0]["sheets"][number];
type CellOverride =
  NonNullable<WrittenSheet["cells"]> extends Map<string, infer Cell> ? Cell : never;

/** Excel's limit, less room for the sentences and the headings. */
const MOST_ROWS = 1_048_000;
const LINE_HEIGHT = 15;
const WRAPPED = { wrapText: true, vertical: "top", horizontal: "left" } as const;
const TEXT = { numFmt: "@", alignment: WRAPPED };
/** A font without a name is shown in another than the rest. */
export const BOLD = { name: "Calibri", size: 11, bold: true } as const;
const COUNT = { numFmt: "#,##0", alignment: WRAPPED };

/** An .xlsx to send. Unlike a CSV, it keeps `00123` and `=A1` as the text that they are. */
export function textWorkbook(sheets: readonly TextSheet[]): Promise<Uint8Array> {
  return writtenWorkbook(sheets.flatMap(withinLimit).map(sheetOf));
}

export async function writtenWorkbook(sheets: WrittenSheet[]): Promise<Uint8Array> {
  // Loaded only here, since the library would slow the start of every command.
  const library = await import("hucre/xlsx");
  return library.writeXlsx({ sheets });
}

function withinLimit(sheet: TextSheet): TextSheet[] {
  return Array.from({ length: Math.ceil(sheet.rows.length / MOST_ROWS) || 1 }, (_, index) => ({
    ...sheet,
    name: index === 0 ? sheet.name : `${sheet.name} ${index + 1}`,
    rows: sheet.rows.slice(index * MOST_ROWS, (index + 1) * MOST_ROWS),
  }));
}

function sheetOf({ name, intro = [], columns, rows }: TextSheet): WrittenSheet {
  const [headings, widths] = [Object.keys(columns), Object.values(columns)];
  const above = intro.length > 0 ? [...intro.map((text) => [text]), []] : [];
  const width = widths.reduce((sum, each) => sum + each, 0);
  const bold = (row: number, value: string, column: number) =>
    [`${row},${column}`, { value, style: { ...TEXT, font: BOLD } }] as const;
  return {
    name,
    rows: [...above, headings, ...rows].map((row) => row.map(printable)),
    columns: widths.map((each, column) => ({
      width: each,
      style: typeof rows[0]?.[column] === "number" ? COUNT : TEXT,
    })),
    cells: new Map<string, CellOverride>([
      ...rows.flatMap((row, i) =>
        row.flatMap((value, column) => asRichText(value, above.length + 1 + i, column)),
      ),
      ...intro.slice(0, 1).map((title) => bold(0, title, 0)),
      ...headings.map((heading, column) => bold(above.length, heading, column)),
    ]),
    merges: intro.map((_, row) => ({
      startRow: row,
      endRow: row,
      startCol: 0,
      endCol: widths.length - 1,
    })),
    // Excel does not fit the height of merged cells to their text.
    rowDefs: new Map(
      intro.map((text, row) => [
        row,
        { height: LINE_HEIGHT * Math.ceil((text.length + 10) / width) },
      ]),
    ),
    freezePane: { rows: above.length + 1 },
    pageSetup: {
      orientation: "landscape",
      fitToPage: true,
      fitToWidth: 1,
      fitToHeight: 0,
    } as const,
  };
}

/** The library writes a plain text such as #N/A as that error. */
function asRichText(value: string | number, row: number, column: number): [string, CellOverride][] {
  if (typeof value === "number" || !value.startsWith("#")) return [];
  return [[`${row},${column}`, { richText: [{ text: String(printable(value)) }], style: TEXT }]];
}

/**
 * XML has no place for most control characters, and Excel reads _x0041_ as an A unless its
 * underscore is escaped in the same way. An empty cell is left out.
 */
function printable(value: string | number): string | number | null {
  if (typeof value === "number") return value;
  return (
    value.replace(/[^\P{Cc}\t\n]/gu, "\ufffd").replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_") || null
  );
}
