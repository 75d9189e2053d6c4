import { dateFormattedCell } from "../cells";
import { detach } from "../files";
import {
  findTable,
  type IcdList,
  type SavedTable,
  type SavedWorkbook,
  type TableRow,
} from "../lists";
import { readStoredClaimList } from "../lists/claim-list";
import { Refusal, type Problem } from "../problem";
import type { Cell, FundClaim, Location } from "../records";
import type { Steps } from "../steps";
import { Book } from "./book";
import { CompactRow, RecordStore } from "./compact-row";
import { hasRecordTables, HIDDEN_SHEETS_GONE } from "./hidden-sheets";
import { fundClaimsTable, icdListsOf, icdTable } from "./list-tables";
import { rowWith } from "./locate";
import type { RecordTable } from "./record-tables";
import { inColumnOrder, readFinalRow, type Row } from "./row";
import { readSettings, settingsTable, type Settings } from "./settings/index";
import type { Sheet, Touch } from "./sheet";
import { archiveOf, historyTable, oldAuditTable, type Archive } from "./store/archive";
import type { TableSpec } from "./table";
import { settleSharedIds } from "./shared-ids";

/** A workbook that was saved in Excel, as the pane would have read it. */
export interface SavedBook {
  readonly book: Book;
  readonly settings: Settings;
  readonly icdLists: IcdList[];
  /** Of the sheets themselves, such as a row that lies just outside its table. */
  readonly problems: Problem[];
  /** Turns a table's name and a row's id into the sheet and the row that Excel shows. */
  readonly locate: (location: Location) => Location;
}

/** The pane keeps a note in its first column for as long as a change is under way. */
const WORK_SHEET = "udsm~work";
const ROWS_PER_STEP = 500;
/** Stands in for a formula that Excel never calculated. No field accepts it. */
const NOT_CALCULATED = "#N/A";

/** A table's rows, in the order of its columns; none where the workbook lacks the table. */
export function savedRows(saved: SavedWorkbook, spec: TableSpec): Cell[][] | undefined {
  const table = findTable(saved, spec.name);
  if (!table) return undefined;
  const order = withFileName(saved.name, () => columnOrderOf(spec, table));
  return Array.from(table.rows(), ({ cells }) => order.map((at) => cells[at] ?? ""));
}

/** As `savedRows`, for a table of records, whose cells are then as the pane would have read them. */
export function* savedRecordRows(saved: SavedWorkbook, spec: RecordTable): Generator<Cell[]> {
  const table = findTable(saved, spec.name);
  if (!table) return;
  const cellsOf = createCellReader(saved.name, spec, table);
  for (const row of table.rows()) yield cellsOf(row);
}

/** The content of the workbook's stored files. */
export function savedArchive(saved: SavedWorkbook): Archive {
  return archiveOf([oldAuditTable, historyTable].flatMap((table) => savedRows(saved, table) ?? []));
}

/** Throws a Refusal for a workbook that is not udsm's, or that was saved halfway through a change. */
export function readSavedSettings(saved: SavedWorkbook): Settings {
  for (const { cells } of saved.sheets.find(({ name }) => name === WORK_SHEET)?.rows() ?? []) {
    if ((cells[0] ?? "") === "") continue;
    throw new Refusal(
      `${saved.name} was saved while udsm was changing it. Open it in Excel with the udsm pane, ` +
        "which will finish the change or undo it. Then save it again.",
    );
  }
  const rows = savedRows(saved, settingsTable);
  if (rows) return withFileName(saved.name, () => readSettings(rows));
  if (hasRecordTables((name) => findTable(saved, name) !== undefined)) {
    throw new Refusal(`${saved.name}: ${HIDDEN_SHEETS_GONE}`);
  }
  throw new Refusal(
    `${saved.name} is not a udsm workbook. Import the files in the udsm pane, then save it.`,
  );
}

export function* readSavedBook(
  saved: SavedWorkbook,
  { mayBeEmpty = false } = {},
): Steps<SavedBook> {
  const { name, uses1904Dates } = saved;
  const settings = readSavedSettings(saved);
  const book = new Book(settings.edition, { uses1904Dates });
  const problems: Problem[] = [];
  // `settle` indexes the rows that it is given. Pairing needs only the auxiliaries, and the details
  // with one of their DCNs; the other indexes serve edits.
  const touches: Touch[] = [];
  const dcns = new Set<string>();
  const onRow = (sheet: Sheet, row: Row): void => {
    if (sheet === book.a) return;
    const dcn = book.detailsByDcn.keyOf(row.content);
    if (sheet === book.auxiliary) dcns.add(detach(dcn));
    if (dcns.has(dcn)) touches.push({ sheet, row, before: undefined });
  };
  for (const sheet of [book.auxiliary, book.detail, book.a]) {
    const table = findTable(saved, sheet.table.name);
    if (table) yield* readSheet(name, sheet, table, onRow, problems);
  }
  if (book.detail.sharingIds().length > 0)
    yield* settleSharedIds(book, settings, savedArchive(saved));
  book.settle(touches);
  book.use(settings, fundClaimsOf(savedRows(saved, fundClaimsTable)));
  if (!mayBeEmpty && book.detail.rows.every(({ content }) => content.isBlank)) {
    throw new Refusal(`${name} holds no reports to export.`);
  }
  return {
    book,
    settings,
    icdLists: icdListsOf(savedRows(saved, icdTable) ?? []),
    problems,
    locate({ file, line }) {
      const found = rowWith(book, { file, line });
      if (!found) return { file, line };
      return {
        file: `${name} (${found.sheet.corner.sheet})`,
        line: found.sheet.rowNumber(found.row),
      };
    },
  };
}

function fundClaimsOf(rows: Cell[][] | undefined): FundClaim[] | undefined {
  if (!rows?.length) return undefined;
  const headings = fundClaimsTable.columns.map(({ heading }) => heading);
  const grid = { name: fundClaimsTable.sheetName, rows: [headings, ...rows] };
  return readStoredClaimList(grid).claims;
}

/** The reader gives a row's cells in the order of the table's columns. */
function createCellReader(
  name: string,
  spec: RecordTable,
  table: SavedTable,
): (row: TableRow) => Cell[] {
  const order = withFileName(name, () => columnOrderOf(spec, table));
  const fieldAt = new Map(spec.fields.map((field) => [order[spec.columnOf(field)]!, field]));
  return ({ cells, dateColumns, uncalculatedColumns }) => {
    const own = order.map((at) => cells[at] ?? "");
    for (const at of dateColumns) {
      const [field, cell] = [fieldAt.get(at), cells[at]];
      if (field && typeof cell === "number") {
        own[spec.columnOf(field)] = dateFormattedCell(field, cell);
      }
    }
    for (const at of uncalculatedColumns) {
      const field = fieldAt.get(at);
      if (field) own[spec.columnOf(field)] = NOT_CALCULATED;
    }
    return own;
  };
}

function* readSheet(
  name: string,
  sheet: Sheet,
  table: SavedTable,
  onRow: (sheet: Sheet, row: Row) => void,
  problems: Problem[],
): Steps<void> {
  const cellsOf = createCellReader(name, sheet.table, table);
  sheet.isPresent = true;
  sheet.corner = { sheet: table.sheet, ...table.corner };
  sheet.headings = table.headings;
  const onRowBelow = ({ line }: TableRow): void =>
    void problems.push({
      file: `${name} (${table.sheet})`,
      line,
      field: "",
      severity: "warning",
      code: "M67",
      message:
        "This row is directly under the table but is not part of it, so it is not exported. " +
        "To include it, drag the table's lower right corner over it.",
    });
  const store = new RecordStore(sheet.table.layout);
  let index = 0;
  let compact: CompactRow | undefined;
  for (const row of table.rows(onRowBelow)) {
    const content = readFinalRow(sheet.table, cellsOf(row), sheet.options);
    compact = new CompactRow(store, content, compact);
    onRow(sheet, sheet.put(index, compact).row);
    if (++index % ROWS_PER_STEP === 0) yield index / table.rowCount;
  }
}

/** Where each of the table's columns stands on the sheet. Throws a Refusal if one is missing. */
function columnOrderOf(spec: TableSpec, { sheet, corner, headings }: SavedTable): number[] {
  const rows = [headings.map((_, at) => at)];
  const block = { headings, rows, firstRow: 0, rowCount: 1, corner: { sheet, ...corner } };
  return inColumnOrder(spec, block)[0] as number[];
}

function withFileName<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`${name}: ${error.message}`) : error;
  }
}
