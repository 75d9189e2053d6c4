import { readGrids, type Grid } from "../../../core/lists";
import { firstRows } from "../../../core/lists/grid";
import { openSheetGrid, type OpenSheet } from "../../../core/lists/sheet-grid";
import { refusals } from "../../../core/lists/wording";
import { Refusal } from "../../../core/problem";
import type { WorkbookCopy } from "../../sync/workbook-copy";

/** A file, or a sheet of the open workbook. */
export type ListSource = File | OpenSheet;

export async function gridsOf({ surroundings }: WorkbookCopy, list: ListSource): Promise<Grid[]> {
  if (!("rows" in list)) return readGrids(surroundings.sourceOf(list));
  const grid = await openSheetGrid(list);
  if (firstRows(grid, 1).length === 0) throw new Refusal(refusals.empty(`The sheet ${list.name}`));
  return [grid];
}
