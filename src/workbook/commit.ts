import type { Cell } from "../core/records";
import { storageOf } from "./cell-entries";
import { locateAll, planCommit, tablesOf, type CommitPlan, type PlaceToWrite } from "./commit-plan";
import type { ExcelConnection } from "./connection";
import { planDeletion, readRemoved } from "./delete-rows";
import { CellWriter, notPutBack, withCells } from "./edit-cells";
import { checkNotCanceled, readOnlyWorkbook, retry, WorkbookFailure } from "./failure";
import { liftFilters, readFilters, restoreFilters } from "./filters";
import {
  FIRST_STAGING_COLUMN,
  isWorkSheet,
  Journal,
  plainSpec,
  tidyWorkSheet,
  WORK_SHEET,
  type BuiltTable,
  type PlannedDeletion,
  type Remainder,
  type StagedTable,
} from "./journal";
import { buildTable, freeStagingName } from "./new-tables";
import { readOutline, type Outline } from "./outline";
import { finish, recover } from "./recovery";
import { queueGrowth } from "./rows";
import { SHEET_ROWS } from "./spans";
import { queueAppend, stage, tooManyRows } from "./staging";
import type { WorkbookChange, Committed, Recovery, RemovedRows, TableLoad, Work } from "./workbook";

const NOT_FINISHED =
  "Nothing was lost, but the change is only partly made. udsm will finish it or undo it " +
  "before it does anything else.";

/** Limits the rows that the pane keeps for a second attempt. */
const MOST_ROWS_IN_GROUP = 20_000;

interface StagedLoads {
  readonly appends: StagedTable[];
  readonly replacements: StagedTable[];
  readonly built: BuiltTable[];
  /** By table name. */
  readonly addedIds: Map<string, ReadonlySet<string>>;
}

async function stageLoads(
  excel: ExcelConnection,
  { loads }: CommitPlan,
  outline: Outline,
  { signal, onProgress }: Work,
): Promise<StagedLoads> {
  const all: StagedLoads = { appends: [], replacements: [], built: [], addedIds: new Map() };
  let firstColumn = FIRST_STAGING_COLUMN;
  let rowsDone = 0;
  for (const [index, planned] of loads.entries()) {
    const { load } = planned;
    const rowsBefore = rowsDone;
    const work = {
      signal,
      onProgress: (rows: number) => onProgress?.((rowsDone = rowsBefore + rows)),
    };
    if ("predecessor" in planned) {
      await excel.leaveUndoGroup();
      const sheetName = freeStagingName(outline, index);
      all.built.push(await buildTable(excel, load, sheetName, planned.predecessor, work));
      continue;
    }
    const storages = load.table.columns.map((column) => storageOf(column, planned.place));
    const area = { sheetName: WORK_SHEET, firstRow: 0, firstColumn, storages };
    const { rowCount, filledColumns, ids } = await stage(excel, load, area, work);
    const staged = { table: plainSpec(load.table), firstColumn, rowCount, filledColumns };
    if (load.mode === "replace") all.replacements.push(staged);
    else if (rowCount > 0) all.appends.push(staged);
    all.addedIds.set(load.table.name, ids);
    firstColumn += storages.length;
  }
  return all;
}

/**
 * In one batch: grows the tables, which Excel may refuse, appends the new rows, and then records
 * "decided" in the journal.
 */
async function decide(
  excel: ExcelConnection,
  journal: Journal,
  { appends, replacements, built }: StagedLoads,
  deletions: readonly Omit<PlannedDeletion, "rowCount">[],
): Promise<Remainder> {
  const growing = [...appends, ...replacements];
  const places = await locateAll(
    excel,
    [...growing, ...deletions].map(({ table }) => table),
  );
  const growths = growing.map((staged) => {
    const place = places.get(staged.table.name) as PlaceToWrite;
    const from = place.isEmpty ? 0 : place.body.count;
    const to = staged.rowCount + (appends.includes(staged) ? from : 0);
    if (place.body.firstRow + to > SHEET_ROWS) throw tooManyRows(place.corner.sheet);
    return { staged, place, from, to };
  });
  const rowCountOf = (name: string): number =>
    growths.find(({ staged }) => staged.table.name === name)?.to ??
    places.get(name)?.body.count ??
    0;
  const remainder = {
    replacements,
    built,
    deletions: deletions.map((plan) => ({ ...plan, rowCount: rowCountOf(plan.table.name) })),
  };
  await journal.ask((workbook, expected, record) => {
    for (const { staged, place, from, to } of growths.filter((one) => one.to > one.from)) {
      const { name } = staged.table;
      record({ type: "growth", table: name, from, to });
      if (appends.includes(staged)) queueAppend(workbook, staged, place, from, expected);
      else queueGrowth(workbook.tables.getItem(name), place, to - place.body.count, expected);
    }
    record({ type: "decided", remainder });
    return () => undefined;
  });
  return remainder;
}

/** Gives the rows that were removed. After a failure, `recover` goes on from the journal. */
async function commitWithJournal(
  excel: ExcelConnection,
  change: Required<WorkbookChange>,
  { plan, outline, writer }: { plan: CommitPlan; outline: Outline; writer: CellWriter },
  work: Work,
): Promise<RemovedRows[]> {
  const removed: RemovedRows[] = [];
  let isDecided = false;
  let isWhole = true;
  try {
    const begun = {
      type: "begun",
      title: change.title,
      tables: tablesOf(change).map(plainSpec),
    } as const;
    const journal = await Journal.open(excel, outline, begun, work.signal);
    const staged = await stageLoads(excel, plan, outline, work);
    const filters = await readFilters(excel, plan.filtered);
    if (filters.length > 0) await journal.record({ type: "filters", filters });
    await liftFilters(excel, filters, work.signal);
    const deletions = [];
    for (const deletion of change.deletions) {
      if (deletion.returnsRows) removed.push(await readRemoved(excel, deletion));
      deletions.push(await planDeletion(excel, deletion, staged.addedIds.get(deletion.table.name)));
    }
    await writer.write(work, journal);
    checkNotCanceled(work.signal);
    const remainder = await decide(excel, journal, staged, deletions);
    isDecided = true;
    isWhole = await finish(excel, journal, remainder);
    await restoreFilters(excel, filters);
    await journal.close();
  } catch (error) {
    const outcome = await recoverNow(excel, isDecided ? undefined : writer);
    const failure = (damage: string): unknown =>
      error instanceof WorkbookFailure ? error.leaving(damage) : error;
    excel.hasUnfinishedChange = outcome === "failed";
    if (outcome === "failed") throw failure(NOT_FINISHED);
    if (!isDecided && outcome !== "finished")
      throw outcome === "incomplete" ? notPutBack(error) : error;
    isWhole &&= outcome !== "incomplete";
  }
  if (isWhole) return removed;
  throw new WorkbookFailure("host", "Excel would not make all of the change.", {
    damage: "Check the sheets: another table or merged cells below a table can be in the way.",
  });
}

/**
 * Recovers from a failure in this pane. `writer` goes first, since only it knows which cells were
 * hit if the table was sorted just before a write.
 */
async function recoverNow(
  excel: ExcelConnection,
  writer: CellWriter | undefined,
): Promise<Recovery["outcome"] | "failed" | undefined> {
  let outcome: Recovery["outcome"] | undefined;
  const isRecovered = await retry(async () => {
    const outline = await readOutline(excel);
    const journal = Journal.find(excel, outline);
    // Excel may have done the whole of a batch that it reports as failed.
    const isDecided = (await journal?.read())?.some(({ type }) => type === "decided");
    const isPutBack = isDecided || !writer || (await writer.takeBack());
    outcome = (await recover(excel, outline))?.outcome ?? outcome;
    if (!isPutBack) outcome = "incomplete";
    const sheet = outline.sheets.find(isWorkSheet);
    if (sheet && !journal) await tidyWorkSheet(excel, sheet);
  });
  return isRecovered ? outcome : "failed";
}

/** Clears up after a change that was interrupted since this pane opened, such as a co-author's. */
export async function outlineAfterRecovery(excel: ExcelConnection): Promise<Outline> {
  const outline = await readOutline(excel);
  if (outline.isReadOnly) throw readOnlyWorkbook();
  const recovery = await recover(excel, outline);
  if (!recovery) return outline;
  excel.listeners.notice?.(recovery.message);
  for (const table of outline.tables.keys()) excel.listeners.rearranged?.(table);
  return readOutline(excel);
}

/**
 * A load's rows can be read only once. So those that are read in an undo group are kept, in case the
 * change has to be made again without one.
 */
function withRepeatableRows(excel: ExcelConnection, load: TableLoad): TableLoad {
  const source = load.rows[Symbol.asyncIterator]();
  const kept: (readonly (readonly Cell[])[])[] = [];
  let rowCount = 0;
  async function* blocks(): AsyncGenerator<(typeof kept)[number]> {
    yield* kept;
    for (let next; !(next = await source.next()).done;) {
      if ((rowCount += next.value.length) > MOST_ROWS_IN_GROUP) await excel.leaveUndoGroup();
      if (excel.isInUndoGroup) kept.push(next.value);
      yield next.value;
    }
  }
  return { ...load, rows: { [Symbol.asyncIterator]: blocks } };
}

async function commitOnce(
  excel: ExcelConnection,
  change: Required<WorkbookChange>,
  work: Work,
): Promise<Committed> {
  checkNotCanceled(work.signal);
  const outline = await outlineAfterRecovery(excel);
  return excel.asOneUndoStep(async () => {
    const plan = await planCommit(excel, change, outline);
    const writer = new CellWriter(excel, plan.targets);
    const { loads, deletions } = change;
    let removed: RemovedRows[] = [];
    if (!writer.isOneBatch || loads.length + deletions.length + plan.filtered.length > 0) {
      removed = await commitWithJournal(excel, change, { plan, outline, writer }, work);
    } else {
      await writer.writeOrTakeBack(work);
    }
    return { undo: writer.undoEdits(), removed };
  });
}

export async function commit(
  excel: ExcelConnection,
  { title = "", edits = [], loads = [], deletions = [] }: WorkbookChange,
  work: Work = {},
): Promise<Committed> {
  const change = {
    title,
    edits: withCells(edits),
    loads: loads.map((load) => withRepeatableRows(excel, load)),
    deletions: deletions.filter(({ rows }) => rows.length > 0),
  };
  if (tablesOf(change).length === 0) return { undo: [], removed: [] };
  return excel.repeatIfUndoGroupFails(() => commitOnce(excel, change, work));
}
