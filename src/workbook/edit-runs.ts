import type { ColumnEdit, TableSpec } from "../core/book/table";
import type { Cell } from "../core/records";
import { entryOf, type Entry, type Storage } from "./cell-entries";
import type { ColumnRun } from "./column-runs";
import { storageAt, type Place } from "./place";
import { runsOf } from "./runs";
import { bytesOf, maxBytesOf } from "./sizes";
import type { TableEdit } from "./workbook";

/** The number format, the id, and the brackets around four answers. */
const REPLY_BYTES = 28;
/** What is assumed of a cell that lies between two that are written. */
const MOST_SKIPPED_BYTES = 200;

export type EditEntry = Entry & { readonly id: string; readonly former: Cell | undefined };

export interface EditRun extends ColumnRun<EditEntry> {
  readonly edit: ColumnEdit;
  readonly storage: Storage;
}

export interface Target extends TableEdit {
  readonly place: Place;
  /** Cell by cell, which is safe whether or not a filter is on. */
  readonly singly: boolean;
}

export function cellCount(edits: readonly TableEdit[]): number {
  return edits.flatMap(({ columns }) => columns).reduce((sum, { rows }) => sum + rows.length, 0);
}

export function withCells(edits: readonly TableEdit[]): TableEdit[] {
  return edits
    .map(({ table, columns }) => ({ table, columns: columns.filter(({ rows }) => rows.length) }))
    .filter(({ columns }) => columns.length > 0);
}

function* entriesOf(edit: ColumnEdit, storage: Storage): Generator<EditEntry> {
  const { rows, ids, cells, formers } = edit;
  if (cells.length !== rows.length) throw new RangeError("An edit needs one cell for each row.");
  for (const [at, row] of rows.entries()) {
    const { input, value, format, needsParsing } = entryOf(row, cells[at] ?? "", storage);
    yield { row, input, value, format, needsParsing, id: ids[at] as string, former: formers?.[at] };
  }
}

/**
 * The reply has each former cell as value and as formula, for this batch and for the next. The request has the former and the
 * new cell once more each, in the journal. The larger of the two is counted for both.
 */
function extraBytesOf(
  table: TableSpec,
  heading: string,
  isNotes: boolean,
): (entry: EditEntry | null) => number {
  const longest = maxBytesOf(table, heading);
  return (entry) => {
    const sent = entry ? bytesOf(entry.input) : 0;
    const unknown = entry ? longest : Math.min(longest, MOST_SKIPPED_BYTES);
    const former = entry?.former === undefined ? unknown : bytesOf(entry.former);
    if (isNotes) return Math.max(0, former + REPLY_BYTES * 0.6 - sent);
    const reply = 2 * former + REPLY_BYTES + (entry?.format.length ?? 0);
    return Math.max(sent + former + REPLY_BYTES, 2 * reply - sent);
  };
}

export function* editRuns(targets: readonly Target[], isNotes: boolean): Generator<EditRun> {
  for (const { table, columns, place, singly } of targets) {
    // New ids go last, since every other run is checked against the old ones.
    const isId = ({ heading }: ColumnEdit): number => Number(heading === table.idHeading);
    for (const edit of columns.toSorted((a, b) => isId(a) - isId(b))) {
      const { heading } = edit;
      const storage = storageAt(place, table, heading);
      const extraBytes = extraBytesOf(table, heading, isNotes);
      for (const run of runsOf(entriesOf(edit, storage), { singly, extraBytes })) {
        yield { ...run, table, place, heading, edit, storage };
      }
    }
  }
}
