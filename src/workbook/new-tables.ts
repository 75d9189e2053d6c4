import type { TableSpec } from "../core/book/table";
import { storageOf, TEXT_FORMAT } from "./cell-entries";
import type { ExcelConnection } from "./connection";
import { askFor1904Dates, countsFrom1904, queueDateProbe, queueTypedMark } from "./date-system";
import { retry } from "./failure";
import { isWorkSheet, plainSpec, type BuiltTable } from "./journal";
import { readOutline, type Outline, type SheetFacts } from "./outline";
import { stage } from "./staging";
import { queueAppearance, queueFreeze, queueNumberFormats, SPARE_ROWS } from "./table-format";
import type { TableLoad, Work } from "./workbook";

/* A new table is built on a hidden sheet, and gets its name and place once the change is decided. */

const STAGING_SHEET = /^udsm~staging~\d+$/;
const STAGED = "udsm_staged_";
/** What a table is called between being replaced and being deleted. */
const RETIRED = "udsm_retired_";
/** Format 1 kept no journal. This sheet existed while one of its loads could still be undone. */
const FORMAT_1_MARKER = "udsm~unfinished";
const LONGEST_SHEET_NAME = 31;

/** Whether the sheet is one that udsm needs only while it writes. */
export function isStaging(sheet: SheetFacts): boolean {
  return isWorkSheet(sheet) || sheet.name === FORMAT_1_MARKER || STAGING_SHEET.test(sheet.name);
}

/** A failure here costs the table its formatting, never its rows. */
async function tryToFormat(
  excel: ExcelConnection,
  what: string,
  queue: (worksheets: Excel.WorksheetCollection) => void,
): Promise<void> {
  if (await retry(() => excel.tell(({ worksheets }) => queue(worksheets)))) return;
  excel.listeners.notice?.(`Excel would not ${what}. All of the data is there.`);
}

export async function buildTable(
  excel: ExcelConnection,
  load: TableLoad,
  sheetName: string,
  predecessor: BuiltTable["predecessor"],
  work: Work,
): Promise<BuiltTable> {
  const { table } = load;
  const { columns } = table;
  const { sheetId, probed } = await excel.ask(({ worksheets }) => {
    const sheet = worksheets.add(sheetName).load("id");
    sheet.visibility = "Hidden";
    const header = sheet.getRangeByIndexes(0, 0, 1, columns.length);
    header.numberFormat = [[TEXT_FORMAT]];
    header.values = [columns.map(({ heading }) => heading)];
    const probe = queueDateProbe(sheet).load("value");
    return () => ({ sheetId: sheet.id, probed: countsFrom1904(probe) });
  }, work.signal);
  const uses1904Dates = probed ?? (await askFor1904Dates(excel));
  const storages = columns.map((column) => storageOf(column, { isTyped: true, uses1904Dates }));
  const area = { sheetName, firstRow: 1, firstColumn: 0, storages };
  const { rowCount } = await stage(excel, load, area, work, (sheet, count) => {
    const rows = { firstRow: 1, count: count + SPARE_ROWS };
    queueNumberFormats(
      sheet,
      rows,
      0,
      storages.map(({ format }) => format),
    );
    const whole = sheet.getRangeByIndexes(0, 0, 1 + Math.max(1, count), columns.length);
    sheet.tables.add(whole, true).name = STAGED + table.name;
    if (columns.some(({ type }) => type)) queueTypedMark(sheet, uses1904Dates);
  });
  await tryToFormat(
    excel,
    `set the column widths, drop-down lists or problem colors of "${table.sheetName}"`,
    (worksheets) => queueAppearance(worksheets.getItem(sheetId), table, rowCount),
  );
  return { table: plainSpec(table), sheetId, predecessor };
}

export function freeStagingName({ sheets }: Outline, index: number): string {
  const numbers = sheets.flatMap(({ name }) =>
    STAGING_SHEET.test(name) ? Number(name.split("~")[2]) : [],
  );
  return `udsm~staging~${Math.max(0, ...numbers) + index + 1}`;
}

/** The sheets of a change that was never decided. */
export function unusedSheets({ sheets, tables }: Outline): SheetFacts[] {
  const marker = sheets.filter(({ name }) => name === FORMAT_1_MARKER);
  const isInUse = (sheet: SheetFacts): boolean =>
    [...tables].some(([name, home]) => home === sheet && !name.startsWith(STAGED));
  return [...sheets.filter((one) => STAGING_SHEET.test(one.name) && !isInUse(one)), ...marker];
}

export async function deleteUnusedSheets(excel: ExcelConnection, outline: Outline): Promise<void> {
  const unused = unusedSheets(outline);
  if (unused.length === 0) return;
  await excel.leaveUndoGroup();
  await excel.tell(({ worksheets }) => {
    for (const { id } of unused) worksheets.getItem(id).delete();
  });
}

/** Whether the table is all that its sheet holds. */
function queueIsAlone(table: Excel.Table): () => boolean {
  const sheet = table.worksheet;
  const own = table.getRange().load("address");
  const all = own.getBoundingRect(sheet.getUsedRange(true)).load("address");
  const others = [sheet.charts, sheet.shapes, sheet.comments].map((things) => things.getCount());
  return () => all.address === own.address && others.every(({ value }) => value === 0);
}

/** The name, or the first one like it that no other sheet has. */
function freeName(wanted: string, others: readonly { name: string }[], remark = ""): string {
  const stem = wanted.replace(/[\\/?*:[\]]|^'|'$/g, " ");
  for (let number = 1; ; number++) {
    const note = [remark, number > 1 ? number : ""].join(" ").trim();
    const end = note && ` (${note})`;
    const name = stem.slice(0, LONGEST_SHEET_NAME - end.length) + end;
    if (!others.some((other) => other.name.toLowerCase() === name.toLowerCase())) return name;
  }
}

function queueTakeName(
  { tables, worksheets }: Excel.Workbook,
  { table: { name, hiddenSheet }, sheetId }: BuiltTable,
  outline: Outline,
): void {
  const old = outline.tables.get(name);
  const sheet = worksheets.getItem(sheetId);
  if (!hiddenSheet) sheet.visibility = "Visible";
  if (old) {
    sheet.position = old.position;
    tables.getItem(name).name = RETIRED + name;
  }
  tables.getItem(STAGED + name).name = name;
}

/** Gives the name that the old table's sheet had, if that sheet has been deleted. */
async function removePredecessor(
  excel: ExcelConnection,
  { table: { name, sheetName, hiddenSheet }, sheetId, predecessor }: BuiltTable,
  { tables: sheetsOfTables, sheets, activeSheetId }: Outline,
): Promise<string | undefined> {
  const old = sheetsOfTables.get(RETIRED + name);
  if (!old) return undefined;
  const isAlone = await excel.ask(({ tables }) => queueIsAlone(tables.getItem(RETIRED + name)));
  const keepsTable = predecessor === "keep";
  const isDeleted = isAlone && !keepsTable;
  const isRenamed = old.name === sheetName;
  const newName = isRenamed
    ? freeName(old.name, sheets, keepsTable ? "earlier" : "notes")
    : old.name;
  await excel.tell(({ worksheets, tables }) => {
    if (!hiddenSheet && old.id === activeSheetId) worksheets.getItem(sheetId).activate();
    if (isDeleted) return worksheets.getItem(old.id).delete();
    if (isRenamed) worksheets.getItem(old.id).name = newName;
    if (keepsTable) tables.getItem(RETIRED + name).name = `Earlier_${old.id.replace(/\W/g, "")}`;
    else tables.getItem(RETIRED + name).delete();
  });
  if (keepsTable) {
    excel.listeners.notice?.(
      `You had typed in columns of your own on "${old.name}". Those cells belong to the old rows, ` +
        `so the old table was kept on the sheet "${newName}".`,
    );
  }
  return isDeleted ? old.name : undefined;
}

/**
 * New tables are put in place together. One that replaces another moves sheets, so it gets batches
 * of its own.
 */
export function groupsToPutInPlace(built: readonly BuiltTable[]): BuiltTable[][] {
  const added = built.filter(({ predecessor }) => predecessor === "none");
  const alone = built.filter((one) => !added.includes(one)).map((one) => [one]);
  return added.length > 0 ? [added, ...alone] : alone;
}

/** Each step looks at what is there first, so that it is safe to repeat. */
export async function putInPlace(
  excel: ExcelConnection,
  group: readonly BuiltTable[],
): Promise<void> {
  let outline = await readOutline(excel);
  const unnamed = group.filter(({ table }) => outline.tables.has(STAGED + table.name));
  if (unnamed.length > 0) {
    await excel.tell((workbook) => unnamed.forEach((one) => queueTakeName(workbook, one, outline)));
  }
  const formerNames = new Map<BuiltTable, string | undefined>();
  for (const one of group.filter(({ predecessor }) => predecessor !== "none")) {
    formerNames.set(one, await removePredecessor(excel, one, await readOutline(excel)));
    outline = await readOutline(excel);
  }
  const present = group.filter(({ sheetId }) => outline.sheets.some(({ id }) => id === sheetId));
  const taken = outline.sheets.map(({ name }) => ({ name }));
  const renamings = present
    .filter(({ sheetId }) => outline.sheets.some((one) => one.id === sheetId && isStaging(one)))
    .map((one) => {
      const name = freeName(formerNames.get(one) ?? one.table.sheetName, taken);
      taken.push({ name });
      return { id: one.sheetId, name };
    });
  if (renamings.length > 0) {
    await excel.tell(({ worksheets }) => {
      for (const { id, name } of renamings) worksheets.getItem(id).name = name;
    });
  }
  for (const { table, sheetId } of present) {
    excel.sheetIds.set(table.name, sheetId);
    excel.places.delete(table.name);
    await freeze(excel, table, sheetId);
  }
}

export async function freeze(
  excel: ExcelConnection,
  table: TableSpec,
  sheetId: string,
): Promise<void> {
  if (table.hiddenSheet) return;
  await tryToFormat(excel, `freeze the headings of "${table.sheetName}"`, (worksheets) =>
    queueFreeze(worksheets.getItem(sheetId), table.frozenColumns),
  );
}
