import type { RecordTables } from "../../core/book/record-tables";
import type { TableSpec } from "../../core/book/table";
import type { Cell } from "../../core/records";
import type { TableEdit, TableLoad } from "../../workbook/workbook";
import type { Engine } from "../engine/engine";
import type { Feed } from "./handles";
import type { EditFeed } from "./workbook-copy";

const ROWS_PER_FETCH = 500;

export type RowFeed = Feed<readonly Cell[]>;

async function* blocksOf<T>(engine: Engine, feed: Feed<T>, size: number): AsyncGenerator<T[]> {
  for (let block; (block = await engine.copy.next(feed, size)).length > 0;) yield block as T[];
}

/** A load of rows that the engine holds. */
export function loadFrom(
  engine: Engine,
  table: TableSpec,
  mode: TableLoad["mode"],
  rows: RowFeed,
): TableLoad {
  return { table, mode, rows: blocksOf(engine, rows, ROWS_PER_FETCH) };
}

/** A load of a few rows that the pane holds itself. */
export function replacing(table: TableSpec, rows: Cell[][]): TableLoad {
  async function* oneBlock(): AsyncGenerator<Cell[][]> {
    yield await Promise.resolve(rows);
  }
  return { table, mode: "replace", rows: oneBlock() };
}

export async function fetchEdits(
  engine: Engine,
  tables: RecordTables,
  feed: EditFeed,
): Promise<{ edits: TableEdit[]; cells: number }> {
  const edits = new Map<string, TableEdit>();
  let cells = 0;
  for await (const block of blocksOf(engine, feed, 1)) {
    for (const [kind, column] of block) {
      const columns = [...(edits.get(kind)?.columns ?? []), column];
      edits.set(kind, { table: tables[kind], columns });
      cells += column.rows.length;
    }
  }
  return { edits: [...edits.values()], cells };
}
