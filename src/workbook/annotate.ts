import type { TableSpec } from "../core/book/table";
import { addMissingColumns } from "./added-columns";
import type { ExcelConnection } from "./connection";
import { cellCount, CellWriter, withCells, type EditTarget } from "./edit-cells";
import { WorkbookFailure } from "./failure";
import { liftFilters, readFilters, restoreFilters, withoutFilters } from "./filters";
import { isWorkSheet, Journal } from "./journal";
import { readOutline } from "./outline";
import { locateToChange, offsetOf, type Place } from "./place";
import { MOST_SINGLE_CELLS } from "./take-back";
import type { TableEdit, Work } from "./workbook";

/**
 * Up to this many notes are written cell by cell in one batch, without locating the table first.
 */
const FEW_NOTES = 200;

function hasColumns(place: Place, { columns }: TableEdit): boolean {
  return columns.every(({ heading }) => place.headings.includes(heading));
}

export function targetOf(edit: TableEdit, place: Place): EditTarget {
  for (const { heading } of edit.columns) offsetOf(place, heading);
  if (edit.table.idHeading) offsetOf(place, edit.table.idHeading);
  return { ...edit, place, singly: place.isFiltered && cellCount([edit]) <= MOST_SINGLE_CELLS };
}

async function targetsOf(
  excel: ExcelConnection,
  edits: readonly TableEdit[],
): Promise<EditTarget[]> {
  const justRead = edits.flatMap((edit) => {
    const place = excel.places.get(edit.table.name);
    const isReady = place && !place.isProtected && hasColumns(place, edit);
    return isReady ? { ...edit, place, singly: true } : [];
  });
  if (justRead.length === edits.length && cellCount(edits) <= FEW_NOTES) return justRead;
  const targets: EditTarget[] = [];
  for (const edit of edits) {
    let place = await locateToChange(excel, edit.table);
    if (!hasColumns(place, edit)) place = await addMissingColumns(excel, edit.table, place);
    targets.push(targetOf(edit, place));
  }
  return targets;
}

/**
 * Notes need no journal, but lifted filters do, so that they are restored even if the pane is
 * closed meanwhile.
 */
async function withFiltersInJournal(
  excel: ExcelConnection,
  filtered: readonly TableSpec[],
  write: () => Promise<void>,
): Promise<void> {
  const outline = await readOutline(excel);
  const hasNoSheetForIt = outline.isProtected && !outline.sheets.some(isWorkSheet);
  // A journal that is open now is a co-author's.
  if (hasNoSheetForIt || Journal.find(excel, outline))
    return withoutFilters(excel, filtered, write);
  const filters = await readFilters(excel, filtered);
  excel.hasUnfinishedChange = true;
  const journal = await Journal.open(excel, outline, { type: "filters", filters });
  try {
    await liftFilters(excel, filters);
    await write();
  } finally {
    await restoreFilters(excel, filters);
    await journal.close();
    excel.hasUnfinishedChange = false;
  }
}

async function writeNotes(
  excel: ExcelConnection,
  targets: EditTarget[],
  work?: Work,
): Promise<void> {
  const writer = new CellWriter(excel, targets, true);
  const write = (): Promise<void> => writer.writeOrTakeBack(work);
  const lifted = targets.flatMap(({ table, place, singly }) =>
    place.isFiltered && !singly ? table : [],
  );
  if (lifted.length > 0)
    return excel.asOneUndoStep(() => withFiltersInJournal(excel, lifted, write));
  return writer.isOneBatch ? write() : excel.asOneUndoStep(write);
}

export async function annotate(
  excel: ExcelConnection,
  edits: readonly TableEdit[],
  work?: Work,
): Promise<boolean> {
  try {
    await excel.repeatIfUndoGroupFails(async () =>
      writeNotes(excel, await targetsOf(excel, withCells(edits)), work),
    );
    return true;
  } catch (error) {
    if (!(error instanceof WorkbookFailure)) throw error;
    if (error.reason === "moved") return false;
    const mayBeHalfDone = error.reason === "host" || error.reason === "canceled";
    throw mayBeHalfDone ? error.leaving("Your data is as it was; some marks may be old.") : error;
  }
}
