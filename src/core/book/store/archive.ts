import CRC32 from "crc-32";
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { plainTable } from "../record-tables";
import type { TableSpec } from "../table";
import { Refusal } from "../../problem";
import type { Cell } from "../../records";
import type { Steps } from "../../steps";

/** Excel allows 32,767 characters in a cell. */
const CELL_LENGTH = 30_000;
/** A block is packed and unpacked at once, in a few hundredths of a second. */
const ITEMS_PER_BLOCK = 2000;

/**
 * The content of every stored file, in compressed blocks. A block is named after its content, so
 * one that is added twice does no harm.
 */
export const historyTable: TableSpec = {
  ...plainTable("udsm_History", "udsm history", { Block: 24, Data: 60 }, CELL_LENGTH + 2),
  hiddenSheet: true,
};

/** Format 2 kept an audit's blocks apart. They are read from there until blocks are next removed. */
export const oldAuditTable: TableSpec = {
  ...historyTable,
  name: "udsm_AuditFiles",
  sheetName: "udsm audit files",
};

/** A list of values as the table keeps it. */
export interface Packed {
  /** The names under which `unpack` finds the values again. */
  readonly blocks: string[];
  /** To be added to the table. */
  readonly rows: string[][];
}

/** The table's cells by the name of their part of a block. */
export type Archive = ReadonlyMap<string, string>;

export function archiveOf(rows: Iterable<readonly Cell[]>): Archive {
  return new Map(Array.from(rows, ([name, data]) => [String(name), String(data)]));
}

/** Takes values that JSON can hold. */
export function* pack(items: Iterable<unknown>): Steps<Packed> {
  const packed: Packed = { blocks: [], rows: [] };
  let block: string[] = [];
  const close = (): void => {
    const bytes = strToU8(`[${block.join(",")}]`);
    const data = btoa(strFromU8(deflateSync(bytes, { level: 3 }), true));
    const name = nameOf(bytes);
    for (let at = 0; at < data.length; at += CELL_LENGTH) {
      // The brackets keep Excel from taking a leading plus sign for a formula.
      packed.rows.push([`${name} ${at / CELL_LENGTH}`, `[${data.slice(at, at + CELL_LENGTH)}]`]);
    }
    packed.blocks.push(name);
    block = [];
  };
  for (const item of items) {
    if (block.push(JSON.stringify(item)) < ITEMS_PER_BLOCK) continue;
    close();
    yield 0;
  }
  if (block.length > 0) close();
  return packed;
}

/** The values as they were packed. Throws a Refusal where the table no longer holds them whole. */
export function* unpack<T>(archive: Archive, blocks: readonly string[]): Generator<T> {
  for (const name of blocks) {
    const bytes = bytesOf(archive, name);
    if (!bytes) {
      throw new Refusal(
        `The hidden sheet "${historyTable.sheetName}" has been changed or deleted, so the ` +
          "workbook's history cannot be read. Undo the change, or go back to a saved copy of the workbook.",
      );
    }
    yield* JSON.parse(strFromU8(bytes)) as T[];
  }
}

export function isIntact(archive: Archive, blocks: readonly string[]): boolean {
  return blocks.every((name) => bytesOf(archive, name) !== undefined);
}

export const hasBlock = (archive: Archive, name: string): boolean => archive.has(`${name} 0`);

const blockOf = (part: string): string => part.slice(0, part.lastIndexOf(" "));

/** The table's rows that belong to these blocks. */
export function rowsOfBlocks(archive: Archive, blocks: ReadonlySet<string>): string[][] {
  return [...archive].filter(([part]) => blocks.has(blockOf(part)));
}

/** The table's rows without those of these blocks. */
export function rowsWithout(archive: Archive, blocks: ReadonlySet<string>): string[][] {
  return [...archive].filter(([part]) => !blocks.has(blockOf(part)));
}

function bytesOf(archive: Archive, name: string): Uint8Array | undefined {
  let data = "";
  for (let part = 0; archive.has(`${name} ${part}`); part++) {
    data += archive.get(`${name} ${part}`)?.slice(1, -1);
  }
  const bytes = inflated(data);
  return bytes && nameOf(bytes) === name ? bytes : undefined;
}

function inflated(data: string): Uint8Array | undefined {
  try {
    return inflateSync(strToU8(atob(data), true));
  } catch {
    return undefined;
  }
}

function nameOf(bytes: Uint8Array): string {
  return `block ${bytes.length}-${(CRC32.buf(bytes) >>> 0).toString(16)}`;
}
