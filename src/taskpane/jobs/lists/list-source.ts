import { unparse } from "papaparse";
import type { Plan } from "../../../core/book/plan";
import { storeBytes } from "../../../core/book/store/store";
import type { StoredFile } from "../../../core/book/store/stored-files";
import { chunksOf } from "../../../core/files";
import { readGrids, type Grid } from "../../../core/lists";
import { cellAt, shownText } from "../../../core/lists/cell-text";
import { openSheetGrid, type OpenSheet } from "../../../core/lists/read-grids";
import type { WorkbookCopy } from "../../sync/workbook-copy";

export type ListSource = File | OpenSheet;

/** A list as it came. */
export interface OpenedList {
  readonly name: string;
  readonly grids: readonly Grid[];
  /** A file's own bytes, or a sheet's cells as CSV. */
  readonly chunks: readonly Uint8Array[];
}

export async function openList(
  { surroundings }: WorkbookCopy,
  list: ListSource,
): Promise<OpenedList> {
  if ("rows" in list) {
    const grid = await openSheetGrid(list);
    const shown = grid.rows.map((cells, row) =>
      cells.map((_, column) => shownText(cellAt(grid, row, column))),
    );
    const chunks = [new TextEncoder().encode(unparse(shown))];
    return { name: `Sheet ${list.name}.csv`, grids: [grid], chunks };
  }
  const source = surroundings.sourceOf(list);
  const grids = await readGrids(source);
  return {
    name: list.name,
    grids,
    chunks: Array.from(chunksOf(source, 0, source.size), (chunk) => chunk.slice()),
  };
}

/** Keeps the list among the workbook's files, with the day and the user's name. */
export async function recordList(
  copy: WorkbookCopy,
  plan: Plan,
  { name, chunks }: OpenedList,
): Promise<StoredFile> {
  const facts = {
    name,
    kind: "list",
    origin: "loaded",
    storedOn: copy.surroundings.today(),
  } as const;
  return plan.addFile(copy.settings, await copy.pacer.run(storeBytes(facts, chunks)));
}
