import type { TableSpec } from "../core/book/table";
import { addMissingColumns } from "./added-columns";
import { targetOf } from "./annotate";
import type { ExcelConnection } from "./connection";
import type { EditTarget } from "./edit-cells";
import { missingTable, protectedSheet, protectedWorkbook } from "./failure";
import type { BuiltTable } from "./journal";
import type { Outline } from "./outline";
import { columnBody, offsetOf, queuePlace, type Place } from "./place";
import { growsByShifting, queueIsEmpty } from "./rows";
import { rowsIn } from "./spans";
import type { WorkbookChange, TableLoad } from "./workbook";

const FORMULAS_AT_ONCE = 5000;

export type PlaceToWrite = Place & { readonly isEmpty: boolean };

/** How a load gets into the workbook: into the table that is there, or as a new one. */
export type PlannedLoad =
  | { readonly load: TableLoad; readonly place: Place }
  | { readonly load: TableLoad; readonly predecessor: BuiltTable["predecessor"] };

export interface CommitPlan {
  readonly targets: readonly EditTarget[];
  readonly loads: readonly PlannedLoad[];
  /** The tables whose filters have to be lifted. */
  readonly filtered: readonly TableSpec[];
}

export function locateAll(
  excel: ExcelConnection,
  tables: readonly TableSpec[],
): Promise<Map<string, PlaceToWrite>> {
  if (tables.length === 0) return Promise.resolve(new Map());
  return excel.ask((workbook) => {
    const asked = tables.map((table) => ({
      name: table.name,
      place: queuePlace(excel, workbook, table),
      isEmpty: queueIsEmpty(workbook.tables.getItem(table.name)),
    }));
    return () =>
      new Map(asked.map(({ name, place, isEmpty }) => [name, { ...place(), isEmpty: isEmpty() }]));
  });
}

/** A formula in a column of the user's suits new rows too. What was typed there does not. */
async function hasUsersEntries(
  excel: ExcelConnection,
  spec: TableSpec,
  place: Place,
): Promise<boolean> {
  const own = new Set(spec.columns.map(({ heading }) => heading));
  for (const heading of place.headings.filter((one) => !own.has(one))) {
    for (let firstRow = 0; firstRow < place.body.count; firstRow += FORMULAS_AT_ONCE) {
      const span = { firstRow, count: Math.min(FORMULAS_AT_ONCE, place.body.count - firstRow) };
      const isTypedIn = await excel.ask(({ tables }) => {
        const cells = rowsIn(columnBody(tables.getItem(spec.name), place, heading), span);
        cells.load("formulas");
        return () => cells.formulas.some(([cell]) => cell !== "" && String(cell)[0] !== "=");
      });
      if (isTypedIn) return true;
    }
  }
  return false;
}

async function planLoad(
  excel: ExcelConnection,
  load: TableLoad,
  place: Place | undefined,
): Promise<PlannedLoad> {
  if (!place) return { load, predecessor: "none" };
  const needed = load.table.columns.filter(({ isAdded }) => !isAdded);
  if (load.mode === "append") {
    for (const { heading } of needed) offsetOf(place, heading);
  } else if (needed.some(({ heading }) => !place.headings.includes(heading))) {
    return { load, predecessor: "delete" };
  } else if (await hasUsersEntries(excel, load.table, place)) {
    return { load, predecessor: "keep" };
  }
  return { load, place };
}

export function tablesOf({ edits, loads, deletions }: Required<WorkbookChange>): TableSpec[] {
  const tables = [...edits, ...deletions, ...loads].map(({ table }) => table);
  return [...new Map(tables.map((table) => [table.name, table])).values()];
}

function checkNoTableTwice({ edits, loads, deletions }: Required<WorkbookChange>): void {
  const replaced = loads.filter(({ mode }) => mode === "replace");
  const isTwice = (parts: readonly { table: TableSpec }[]): boolean =>
    new Set(parts.map(({ table }) => table.name)).size < parts.length;
  const isChangedToo = ({ table }: TableLoad): boolean =>
    [...edits, ...deletions].some((part) => part.table.name === table.name);
  if (isTwice(loads) || isTwice(deletions) || replaced.some(isChangedToo)) {
    throw new RangeError("A change names one table twice.");
  }
}

/** Refuses before any work is done, where the end could not succeed. */
export async function planCommit(
  excel: ExcelConnection,
  change: Required<WorkbookChange>,
  outline: Outline,
): Promise<CommitPlan> {
  checkNoTableTwice(change);
  for (const { table } of [...change.edits, ...change.deletions]) {
    if (!outline.tables.has(table.name)) throw missingTable(table);
  }
  const present = tablesOf(change).filter(({ name }) => outline.tables.has(name));
  const places = new Map<string, Place>(await locateAll(excel, present));
  for (const place of places.values())
    if (place.isProtected) throw protectedSheet(place.corner.sheet);
  const planned: PlannedLoad[] = [];
  for (const load of change.loads)
    planned.push(await planLoad(excel, load, places.get(load.table.name)));
  const built = planned.flatMap((one) => ("predecessor" in one ? one.load.table.name : []));
  if (built.length > 0 && outline.isProtected) throw protectedWorkbook();

  const placeOf = ({ name }: TableSpec): Place => places.get(name) as Place;
  for (const table of present.filter(({ name }) => !built.includes(name))) {
    places.set(table.name, await addMissingColumns(excel, table, placeOf(table)));
  }
  const loads = planned.map((one) =>
    "place" in one ? { ...one, place: placeOf(one.load.table) } : one,
  );
  const shifted = [
    ...change.deletions,
    // A table that is built anew gets its predecessor's filters when they are turned back on.
    ...loads.flatMap((one) =>
      one.load.mode === "replace" || ("place" in one && growsByShifting(one.place)) ? one.load : [],
    ),
  ];
  const targets = change.edits.map((edit) => targetOf(edit, placeOf(edit.table)));
  const inTheWay = [...shifted, ...targets.filter(({ singly }) => !singly)];
  const filtered = present.filter(
    (table) => placeOf(table).isFiltered && inTheWay.some((part) => part.table.name === table.name),
  );
  return { targets, loads, filtered };
}
