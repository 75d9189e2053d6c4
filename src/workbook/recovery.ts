import type { TableSpec } from "../core/book/table";
import type { ExcelConnection } from "./connection";
import { deletePlanned } from "./delete-rows";
import { hostCode, WorkbookFailure } from "./failure";
import { restoreFilters, withoutFilters, type LiftedFilters } from "./filters";
import { Journal, type JournalRecord, type Remainder } from "./journal";
import { deleteUnusedSheets, groupsToPutInPlace, putInPlace, unusedSheets } from "./new-tables";
import { readOutline, type Outline } from "./outline";
import { locate, locateToChange, type Place } from "./place";
import { queueCutBack } from "./rows";
import { queueReplacement } from "./staging";
import { takeBackCells } from "./take-back";
import type { Recovery } from "./workbook";

type RecordOf<Type> = Extract<JournalRecord, { type: Type }>;

function recordsOf<Type extends JournalRecord["type"]>(
  records: readonly JournalRecord[],
  type: Type,
): RecordOf<Type>[] {
  return records.filter((record): record is RecordOf<Type> => record.type === type);
}

/** Trying again would not help: the table is gone or changed, or Excel cannot shift its cells. */
function isPermanent(error: unknown): boolean {
  const reason = error instanceof WorkbookFailure ? error.reason : undefined;
  const isMissing = reason === "missingTable" || reason === "missingColumn";
  return isMissing || hostCode(error) === "InsertDeleteConflict";
}

/** Runs every step, and tells whether none of them has failed for good. */
async function runAll(steps: readonly (() => Promise<unknown>)[]): Promise<boolean> {
  let isWhole = true;
  for (const step of steps) {
    try {
      if ((await step()) === false) isWhole = false;
    } catch (error) {
      if (!isPermanent(error)) throw error;
      isWhole = false;
    }
  }
  return isWhole;
}

/** Does what remains of a decided change, and tells whether all of it could be done. */
export async function finish(
  excel: ExcelConnection,
  journal: Journal,
  remainder: Remainder,
): Promise<boolean> {
  const { replacements, deletions, built } = remainder;
  // The change has lifted the filters already. These are for one that has been set since.
  const unfiltered = async (
    table: TableSpec,
    step: (place: Place) => Promise<void>,
  ): Promise<void> => {
    const place = await locateToChange(excel, table);
    await withoutFilters(excel, place.isFiltered ? [table] : [], () => step(place));
  };
  if (built.length > 0) await excel.leaveUndoGroup();
  return runAll([
    ...deletions.map((plan) => () => unfiltered(plan.table, () => deletePlanned(excel, plan))),
    ...replacements.map(
      (staged) => () =>
        unfiltered(staged.table, (place) =>
          journal.ask((workbook, expected) => {
            queueReplacement(workbook, staged, place, expected);
            return () => undefined;
          }),
        ),
    ),
    ...groupsToPutInPlace(built).map((group) => () => putInPlace(excel, group)),
  ]);
}

/**
 * Removes the rows that a batch added before it failed, unless the table has grown further, which
 * the user may have done.
 */
async function cutBack(
  excel: ExcelConnection,
  table: TableSpec,
  { from, to }: RecordOf<"growth">,
): Promise<boolean> {
  const place = await locate(excel, table);
  if (place.body.count > to) return false;
  if (place.body.count <= from) return true;
  await withoutFilters(excel, place.isFiltered ? [table] : [], () =>
    excel.tell(({ tables }, expected) =>
      queueCutBack(tables.getItem(table.name), place, from, expected),
    ),
  );
  return true;
}

function takeBack(excel: ExcelConnection, records: readonly JournalRecord[]): Promise<boolean> {
  const tables = recordsOf(records, "begun").flatMap((begun) => begun.tables);
  const of = <R extends { table: string }>(all: R[], { name }: TableSpec): R[] =>
    all.filter(({ table }) => table === name);
  return runAll(
    tables.flatMap((table) => [
      ...of(recordsOf(records, "growth"), table).map(
        (growth) => () => cutBack(excel, table, growth),
      ),
      () => {
        const written = of(recordsOf(records, "cells"), table).map(({ cells }) => cells);
        return takeBackCells(excel, table, written, true);
      },
    ]),
  );
}

function filtersIn(records: readonly JournalRecord[]): LiftedFilters {
  return recordsOf(records, "filters").flatMap(({ filters }) => filters);
}

/** For a journal that holds only filters. The next check writes the marks that are missing. */
const MARKING_INTERRUPTED: Recovery = {
  outcome: "finished",
  title: "",
  message:
    "udsm was interrupted while it was marking cells with your filter off. Nothing was lost.",
};

function describe(outcome: Recovery["outcome"], title: string): Recovery {
  const start = `${title ? `"${title}"` : "A change"} was interrupted before it was done`;
  const ends = {
    finished: ". udsm has now finished it.",
    takenBack: ", so udsm has undone it. Nothing was lost, and you can start it again.",
    incomplete:
      ". udsm could not completely finish it or undo it, because the workbook has " +
      "been changed since. Check the sheets, or go back to a saved copy.",
    readOnly:
      ". This workbook is read-only, so part of that change may still be in it. Once it is " +
      "open for editing, udsm will finish or undo it.",
  };
  return { outcome, title, message: start + ends[outcome] };
}

/** Finishes or takes back the change whose journal is open, from the workbook alone. */
export async function recover(
  excel: ExcelConnection,
  outline: Outline,
): Promise<Recovery | undefined> {
  const journal = Journal.find(excel, outline);
  excel.hasUnfinishedChange = journal !== undefined && !outline.isReadOnly;
  if (!journal) {
    if (unusedSheets(outline).length === 0 || outline.isReadOnly || outline.isProtected) return;
    await deleteUnusedSheets(excel, outline);
    return describe("takenBack", "");
  }
  if (!outline.isReadOnly) await journal.takeOver(outline);
  const records = await journal.read();
  const title = recordsOf(records ?? [], "begun")[0]?.title ?? "";
  if (outline.isReadOnly) return describe("readOnly", title);
  const [decided] = recordsOf(records ?? [], "decided");
  const isWhole = await (decided
    ? finish(excel, journal, decided.remainder)
    : takeBack(excel, records ?? []));
  await deleteUnusedSheets(excel, await readOutline(excel));
  await restoreFilters(excel, filtersIn(records ?? []));
  await journal.close();
  excel.hasUnfinishedChange = false;
  if (!isWhole || !records) return describe("incomplete", title);
  if (records[0]?.type === "filters") return MARKING_INTERRUPTED;
  return describe(decided ? "finished" : "takenBack", title);
}
