import type { Cell } from "../core/records";
import type { ColumnEdit, TableSpec } from "../core/book/table";
import { echoOf, rangeFinder, type ColumnRun } from "./column-runs";
import { checkNotCancelled, meansMoved, moved, WorkbookFailure } from "./failure";
import { withoutFilters } from "./filters";
import { MOST_SINGLE_CELLS, takeBack, type FormerCell } from "./journal";
import type { Link } from "./link";
import { locateToChange, offsetOf, queuePlace, type Place } from "./place";
import { batchesOf, entryAsItWas, loadAsItIs, queueProof, queueRun, runsOf } from "./runs";
import { textEntry, textOf, type Entry } from "./runs";
import { maxBytesOf } from "./sizes";
import { endOf } from "./spans";
import type { TableEdit, Work } from "./workbook";

/** So few notes go cell by cell in one batch, which is safe whether or not a filter is on. */
const FEW_NOTES = 200;
/** A cell's number format, its row's id, and the brackets round four answers. */
const REPLY_BYTES = 48;
/** Fewer than in a load, since office.js has those four answers to go through as well. */
const CELLS_PER_BATCH = 6000;

type EditEntry = Entry & { readonly id: string; readonly former: Cell | undefined };
type EditRun = ColumnRun<EditEntry>;

interface Target extends TableEdit {
  readonly place: Place;
  readonly singly: boolean;
}

/** What a batch found just before it wrote. */
interface Finding {
  readonly former: FormerCell[];
  readonly movedTable: TableSpec | undefined;
  /** Throws if Excel changed a text. */
  prove(): void;
}

function cellCount(edits: readonly TableEdit[]): number {
  return edits.flatMap(({ columns }) => columns).reduce((sum, { rows }) => sum + rows.length, 0);
}

function* entriesOf({ rows, ids, texts, formers }: ColumnEdit): Generator<EditEntry> {
  for (const [at, row] of rows.entries()) {
    yield { ...textEntry(row, texts[at] as string), id: ids[at] as string, former: formers?.[at] };
  }
}

function* editRuns(targets: readonly Target[]): Generator<EditRun> {
  for (const { table, columns, place, singly } of targets) {
    // New ids go last, since every other run is checked against the old ones.
    const isId = ({ heading }: ColumnEdit): number => Number(heading === table.idHeading);
    for (const column of columns.toSorted((a, b) => isId(a) - isId(b))) {
      const { heading } = column;
      const replyBytes = 2 * maxBytesOf(table, heading) + REPLY_BYTES;
      for (const run of runsOf(entriesOf(column), { singly, replyBytes })) {
        yield { ...run, table, place, heading };
      }
    }
  }
}

/** Excel has no "write if", so the batch that writes also reads the ids and the former cells. */
function visit(link: Link, runs: readonly EditRun[], writes: boolean): Promise<Finding> {
  return link.ask((workbook, echoes) => {
    const tables = [...new Set(runs.map(({ table }) => table))];
    const placesNow = tables.map((table) => {
      const end = Math.max(...runs.filter((run) => run.table === table).map(endOf));
      // Fails before anything is written if the table has become too short.
      workbook.tables
        .getItem(table.name)
        .getDataBodyRange()
        .getRow(end - 1)
        .load("rowIndex");
      return queuePlace(link, workbook, table);
    });
    const rangeOf = rangeFinder(workbook);
    const seen = runs.map((run) => ({
      run,
      cells: loadAsItIs(rangeOf(run)),
      ids: run.table.idHeading ? rangeOf(run, run.table.idHeading).load("values") : undefined,
    }));
    // A range of its own: writing to a proxy replaces what it has loaded.
    const proofs = (writes ? runs : []).map((run) => {
      const range = rangeOf(run);
      queueRun(range, run);
      echoes.push(echoOf(run));
      return queueProof(range, run);
    });

    return () => {
      const filtered = tables.filter((_, at) => placesNow[at]?.().isFiltered);
      const former: FormerCell[] = [];
      let movedTable: TableSpec | undefined;
      for (const { run, cells, ids } of seen) {
        const { table, heading } = run;
        const mayBeMisplaced = run.count > 1 && filtered.includes(table);
        run.entries.forEach((written, down) => {
          if (!written && !mayBeMisplaced) return;
          const id = String(ids?.values[down]?.[0] ?? "");
          const wasEdited =
            written?.former !== undefined && written.former !== cells.values[down]?.[0];
          if (mayBeMisplaced || wasEdited || (ids && id !== written?.id)) movedTable = table;
          const newId = written && heading === table.idHeading ? textOf(written) : undefined;
          const entry = entryAsItWas(cells, down, 0, run.firstRow + down);
          former.push({ table, heading, entry, id, newId });
        });
      }
      return { former, movedTable, prove: () => proofs.forEach((prove) => prove()) };
    };
  });
}

/**
 * With `looksFirst`, each batch is read before it is written, so that even one which fails halfway
 * can be taken back. Without, only a batch that hit the wrong rows is.
 */
async function change(
  link: Link,
  targets: readonly Target[],
  looksFirst: boolean,
  work: Work | undefined,
): Promise<void> {
  const journal: FormerCell[][] = [];
  const rowCount = targets.reduce(
    (sum, { columns }) => sum + Math.max(0, ...columns.map(({ rows }) => rows.length)),
    0,
  );
  const rowsPerCell = rowCount / cellCount(targets);
  let cellsDone = 0;
  let table: TableSpec | undefined;
  try {
    for (const runs of batchesOf(editRuns(targets), CELLS_PER_BATCH)) {
      checkNotCancelled(work?.signal);
      table = runs[0]?.table;
      if (looksFirst) {
        const { former, movedTable } = await visit(link, runs, false);
        if (movedTable) throw moved(movedTable);
        journal.push(former);
      }
      const { former, movedTable, prove } = await visit(link, runs, true);
      journal.splice(-1, 1, former);
      if (movedTable) throw moved(movedTable);
      prove();
      if (!looksFirst) journal.pop();
      work?.onProgress?.(Math.round((cellsDone += former.length) * rowsPerCell));
    }
  } catch (error) {
    const failure = table && meansMoved(error) ? moved(table) : error;
    if ((await takeBack(link, journal.flat())) || !(failure instanceof WorkbookFailure)) {
      throw failure;
    }
    throw failure.leaving("Some cells were changed and could not be put back: check them.");
  }
}

async function locateAndChange(
  link: Link,
  edits: readonly TableEdit[],
  looksFirst: boolean,
  work: Work | undefined,
): Promise<void> {
  const targets: Target[] = [];
  for (const edit of edits) {
    const { table, columns } = edit;
    const place = await locateToChange(link, table);
    for (const { heading } of columns) offsetOf(place, heading);
    if (table.idHeading) offsetOf(place, table.idHeading);
    const singly = place.isFiltered && cellCount([edit]) <= MOST_SINGLE_CELLS;
    targets.push({ ...edit, place, singly });
  }
  const lifted = targets.filter(({ place, singly }) => place.isFiltered && !singly);
  await withoutFilters(
    link,
    lifted.map(({ table }) => table),
    () => change(link, targets, looksFirst, work),
  );
}

function withCells(edits: readonly TableEdit[]): TableEdit[] {
  return edits
    .map(({ table, columns }) => ({ table, columns: columns.filter(({ rows }) => rows.length) }))
    .filter(({ columns }) => columns.length > 0);
}

export function write(link: Link, edits: readonly TableEdit[], work?: Work): Promise<void> {
  return locateAndChange(link, withCells(edits), true, work);
}

export async function annotate(
  link: Link,
  allEdits: readonly TableEdit[],
  work?: Work,
): Promise<boolean> {
  const edits = withCells(allEdits);
  const justRead = edits.flatMap((edit) => {
    const place = link.places.get(edit.table.name);
    return place && !place.isProtected ? { ...edit, place, singly: true } : [];
  });
  try {
    if (justRead.length === edits.length && cellCount(edits) <= FEW_NOTES) {
      await change(link, justRead, false, work);
    } else {
      await locateAndChange(link, edits, false, work);
    }
    return true;
  } catch (error) {
    if (!(error instanceof WorkbookFailure)) throw error;
    if (error.reason === "moved") return false;
    const mayBeHalfDone = error.reason === "host" || error.reason === "cancelled";
    throw mayBeHalfDone ? error.leaving("Your data is as it was; some marks may be old.") : error;
  }
}
