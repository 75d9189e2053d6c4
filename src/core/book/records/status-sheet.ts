import { BOLD, type WrittenSheet } from "../../audit/text-workbook";
import { columnLetters } from "../../cells/address";
import type { CountsByCompany, Status, StatusList } from "./status";

type Chart = NonNullable<WrittenSheet["charts"]>[number];
type Style = NonNullable<NonNullable<WrittenSheet["columns"]>[number]["style"]>;

const SHEET = "Status";
const FEWEST_COLUMNS = 8;
const COLUMN_WIDTH = 14;
const LINE_HEIGHT = 15;
/** Fewer numbers than this need no chart. */
const FEWEST_BARS = 3;
const BLUE = "0F6CBD";

const TEXT = { alignment: { wrapText: true, vertical: "top" } } as const;
const COUNT = { numFmt: "#,##0", alignment: { horizontal: "right" } } as const;
const RULED = { font: BOLD, border: { bottom: { style: "thin" } } } as const;

/** Lays the status out on one sheet, which prints on one page however much it holds. */
export function statusSheet(status: Status): WrittenSheet {
  const page = new StatusPage(
    Math.max(FEWEST_COLUMNS, ...status.counts.map(({ states }) => states.length + 2)),
  );
  page.line(status.title, { font: { ...BOLD, size: 16 } }, 24);
  page.line(status.todo);
  for (const counts of status.counts) page.counts(counts);
  for (const list of status.lists) page.list(list);
  return page.finish();
}

/** Text wraps between words, so a line holds less than its width. */
const linesOf = (text: string, columns: number): number =>
  Math.ceil(text.length / (columns * COLUMN_WIDTH - 3)) || 1;

class StatusPage {
  private readonly rows: (string | number | null)[][] = [];
  private readonly cells: NonNullable<WrittenSheet["cells"]> = new Map();
  private readonly merges: NonNullable<WrittenSheet["merges"]> = [];
  private readonly rowDefs = new Map<number, { height: number }>();
  private readonly charts: Chart[] = [];

  constructor(private readonly width: number) {}

  line(text: string, style: Style = {}, height?: number): void {
    this.add([[text, this.width, { ...TEXT, ...style }]], height);
  }

  counts({ title, states, companies }: CountsByCompany): void {
    this.heading(title);
    const right = { ...RULED, alignment: { horizontal: "right", wrapText: true } } as const;
    const headings = [...states, "Total"].map((text): CellSpan => [text, 1, right]);
    const headingRow = this.add([["Company", 1, RULED], ...headings]);
    const row = (name: string, counts: readonly number[], style: Style): number => {
      const all = [...counts, counts.reduce((sum, each) => sum + each, 0)];
      return this.add([
        [name, 1, style],
        ...all.map((n): CellSpan => [n, 1, { ...COUNT, ...style }]),
      ]);
    };
    let totalRow = 0;
    for (const [company, counts] of companies) totalRow = row(company, counts, {});
    const totals = states.map((_, at) => companies.reduce((sum, [, own]) => sum + own[at]!, 0));
    if (companies.length > 1) totalRow = row("Total", totals, { font: BOLD });
    if (states.length >= FEWEST_BARS) this.chart(title, states.length, headingRow, totalRow);
  }

  list({ title, columns, rows, note }: StatusList): void {
    this.heading(title);
    const spans = Object.values(columns);
    const parts = (texts: readonly string[], style: Style): CellSpan[] =>
      texts.map((text, at) => [text, spans[at]!, style]);
    if (rows.length > 0) this.add(parts(Object.keys(columns), RULED));
    for (const row of rows) this.add(parts(row, TEXT));
    if (note) this.line(note);
  }

  finish(): WrittenSheet {
    const { rows, cells, merges, rowDefs, charts, width } = this;
    return {
      ...{ name: SHEET, rows, cells, merges, rowDefs, charts },
      columns: Array.from({ length: width }, () => ({ width: COLUMN_WIDTH })),
      view: { showGridLines: false },
      pageSetup: { paperSize: "letter", fitToPage: true, fitToWidth: 1, fitToHeight: 1 },
    };
  }

  private heading(title: string): void {
    this.add([], LINE_HEIGHT / 2);
    this.line(title, { font: { ...BOLD, size: 13, color: { rgb: BLUE } } }, 19);
  }

  /** One color, and a number at each bar, so that it reads in black and white. */
  private chart(title: string, bars: number, headingRow: number, totalRow: number): void {
    const range = (row: number): string =>
      `${SHEET}!$B$${row + 1}:$${columnLetters(bars)}$${row + 1}`;
    const first = this.add([], LINE_HEIGHT / 2) + 1;
    for (let bar = 0; bar <= bars; bar++) this.add([]);
    this.charts.push({
      type: "bar",
      altText: `${title}, of all companies, by state`,
      series: [{ values: range(totalRow), categories: range(headingRow), color: BLUE }],
      anchor: { from: { row: first, col: 0 }, to: { row: this.rows.length, col: FEWEST_COLUMNS } },
      dataLabels: { showValue: true },
      axes: { x: { reverse: true, tickLblSkip: 1 }, y: { hidden: true, scale: { min: 0 } } },
      ...{ legend: false, showTitle: false, gapWidth: 40, chartSpaceBorderColor: "FFFFFF" },
    });
  }

  /** Gives the row's index. Excel does not fit the height of merged cells to their text. */
  private add(parts: readonly CellSpan[], height?: number): number {
    const row = this.rows.push([]) - 1;
    let [column, lines] = [0, 1];
    for (const [value, span, style] of parts) {
      for (let at = 0; at < span; at++) {
        const own = at === 0 ? value : null;
        this.rows[row]!.push(own);
        this.cells.set(`${row},${column + at}`, { value: own, style });
      }
      const endCol = column + span - 1;
      if (span > 1) this.merges.push({ startRow: row, endRow: row, startCol: column, endCol });
      lines = Math.max(lines, linesOf(String(value), span));
      column += span;
    }
    this.rowDefs.set(row, { height: height ?? lines * LINE_HEIGHT });
    return row;
  }
}

type CellSpan = readonly [value: string | number, span: number, style: Style];
