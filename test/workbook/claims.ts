import type { RowBlock, TableSpec } from "../../src/core/book/table";
import { createWorkbook, type TableEvent, type TableLoad } from "../../src/workbook";
import { WORK_SHEET } from "../../src/workbook/journal";
import { bootExcel } from "../preview/excel/boot";

/** Columns A to E. */
export const CLAIMS: TableSpec = {
  name: "udsm_Claims",
  sheetName: "Claims",
  frozenColumns: 1,
  idHeading: "Id",
  problemsHeading: "Problems",
  columns: [
    { heading: "Claim", maxLength: 20, width: 12 },
    { heading: "Problems", maxLength: 1500, width: 30 },
    { heading: "Name", maxLength: 40, width: 20 },
    { heading: "Gender", maxLength: 1, width: 8, choices: ["0", "1", "2"] },
    { heading: "Id", maxLength: 9, width: 8, hidden: true },
  ],
};

export const LOG: TableSpec = {
  name: "udsm_Log",
  sheetName: "Log",
  frozenColumns: 0,
  columns: [{ heading: "File", maxLength: 40, width: 20 }],
};

export const MILDER = {
  formulasInTextCells: false,
  apostropheFlagInTextCells: false,
  dateFunctionIgnores1904: false,
  sortFiresNoChange: false,
  filterMisplacesWrites: false,
  editModeErrorIsVague: false,
  namesNeedLocalSeparator: false,
};

/** Claims 001, 002, ... with the ids 1, 2, ...; odd ones have gender 1, even ones 2. */
export function claims(count: number, first = 1) {
  return Array.from({ length: count }, (_, at) => {
    const id = first + at;
    return [String(id).padStart(3, "0"), "", `Name ${id}`, id % 2 ? "1" : "2", String(id)];
  });
}

export function loadOf(rows: string[][], mode: TableLoad["mode"] = "replace", table = CLAIMS) {
  async function* blocks() {
    for (let at = 0; at < rows.length; at += 500) yield rows.slice(at, at + 500);
  }
  return { table, mode, rows: blocks() };
}

/** An edit of rows that still stand where `claims` put them. */
export function editOf(heading: string, texts: Record<number, string>) {
  const rows = Object.keys(texts).map(Number);
  const ids = rows.map((row) => String(row + 1));
  return { table: CLAIMS, columns: [{ heading, rows, ids, cells: Object.values(texts) }] };
}

export function everyRow(count: number, text: string) {
  return Object.fromEntries(Array.from({ length: count }, (_, row) => [row, text]));
}

/** Through JSON, since office.js makes its arrays in a realm of its own. */
export async function blocksOf(source: AsyncIterable<RowBlock>): Promise<RowBlock[]> {
  const blocks: RowBlock[] = [];
  for await (const block of source) blocks.push(JSON.parse(JSON.stringify(block)));
  return blocks;
}

/** A watched workbook with the table of claims on its active sheet, if there are `rows`. */
export async function open(rows?: string[][], options: Parameters<typeof bootExcel>[0] = {}) {
  const excel = await bootExcel(options);
  const workbook = createWorkbook();
  if (rows) {
    await workbook.load([loadOf(rows)]);
    excel.act({ type: "activate", sheet: CLAIMS.sheetName });
  }
  const events: TableEvent[] = [];
  await workbook.watch([CLAIMS], (event) => events.push(event));
  await excel.settled();
  excel.resetTraffic();
  return {
    excel,
    workbook,
    events,
    sheetNames: () =>
      excel
        .outline()
        .sheets.map(({ name }) => name)
        .filter((name) => name !== WORK_SHEET),
    sheet: (name = CLAIMS.sheetName) => excel.outline().sheets.find((one) => one.name === name)!,
    rowsOf: async (table = CLAIMS) =>
      (await blocksOf(workbook.read(table))).flatMap((block) => block.rows),
    /** Lets a person act just before the first batch that `matches`. */
    interrupt(matches: (body: string) => boolean, action: () => void) {
      excel.beforeSync(({ body }) => {
        if (!matches(body)) return;
        excel.beforeSync();
        action();
      });
    },
  };
}
