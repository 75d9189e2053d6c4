import { createMWriter, type Sink } from "../files";
import { Refusal, type Problem } from "../problem";
import type { Cell } from "../records";
import type { readWorkbookSheets } from "../lists";
import { Book } from "./book";
import { icdListsOf, icdTable } from "./list-tables";
import { rowWith } from "./locate";
import { importProblems, outgoing, udsBatchOf } from "./outgoing";
import { inColumnOrder } from "./row";
import { readSettings, settingsTable } from "./settings/index";
import { runToEnd } from "../steps";
import type { RowBlock, TableSpec } from "./table";
import { Verdicts } from "./verdicts";

type SavedWorkbook = Awaited<ReturnType<typeof readWorkbookSheets>>;

export interface WorkbookExport {
  readonly problems: Problem[];
  readonly leftOut: Problem[];
  readonly written: boolean;
  readonly reports: number;
}

/** The pane's export, from a saved .xlsx: the same checks, the same settings and the same bytes. */
export function exportWorkbook(
  saved: SavedWorkbook,
  { name, today, force }: { name: string; today: string; force: boolean },
  sink: Sink,
): WorkbookExport {
  const rowsOf = (table: TableSpec): Cell[][] | undefined => {
    const block = blockOf(saved, table);
    return block && inColumnOrder(table, block);
  };
  const stored = rowsOf(settingsTable);
  if (!stored) {
    throw new Refusal(
      `${name} is not a udsm workbook. Import the files in the udsm pane, then save it.`,
    );
  }
  const settings = naming(name, () => readSettings(stored));
  const book = new Book(settings.edition, { uses1904Dates: saved.uses1904Dates });
  book.settle(
    book.sheets.flatMap((sheet) => {
      const block = blockOf(saved, sheet.table);
      return block ? naming(name, () => sheet.take(block)) : [];
    }),
  );
  if (book.detail.records().length === 0) throw new Refusal(`${name} holds no reports to export.`);
  const icdLists = icdListsOf(rowsOf(icdTable) ?? []);
  runToEnd(new Verdicts(book, { today, settings, icdLists }).checkAll());

  const { rows, leftOut, errors, unfit } = outgoing(book, settings);
  const written = unfit.length === 0 && (force || errors === 0) && rows.length > 0;
  if (written) {
    const writer = createMWriter(sink, udsBatchOf(settings));
    for (const row of rows) writer.add(book.reportOf(row));
    writer.finish();
  }
  const onSheet = (problem: Problem): Problem => {
    const found = rowWith(book, problem);
    if (!found) return problem;
    return {
      ...problem,
      file: `${name} (${found.sheet.corner.sheet})`,
      line: found.sheet.rowNumber(found.row),
    };
  };
  const onRows = book.sheets.flatMap(({ rows }) => rows.flatMap(({ problems }) => problems));
  return {
    problems: [...importProblems(book, settings), ...onRows.map(onSheet)],
    leftOut: leftOut.map(onSheet),
    written,
    reports: rows.length,
  };
}

function naming<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`${name}: ${error.message}`) : error;
  }
}

function blockOf({ tables, grids }: SavedWorkbook, spec: TableSpec): RowBlock | undefined {
  const table = tables.find(({ name }) => name.toLowerCase() === spec.name.toLowerCase());
  const grid = grids.find(({ name }) => name === table?.sheet);
  if (!table || !grid) return undefined;
  const { sheet, firstRow, lastRow, firstColumn, lastColumn } = table;
  const [headings = [], ...rows] = Array.from({ length: lastRow - firstRow + 1 }, (_, i) =>
    (grid.rows[firstRow + i] ?? []).slice(firstColumn, lastColumn + 1),
  );
  return {
    headings: Array.from(headings, String),
    firstRow: 0,
    rows,
    rowCount: rows.length,
    corner: { sheet, row: firstRow, column: firstColumn },
  };
}
