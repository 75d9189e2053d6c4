import * as z from "zod/mini";
import { binaryFormatOf, entriesOf, unpack, type ZipEntry } from "../../files";
import { Refusal } from "../../problem";
import type { Cell } from "../../records";
import type { Source } from "../../source";
import { eachInSteps, type Steps } from "../../steps";
import type { Book } from "../book";
import { Plan } from "../plan";
import { recordTables } from "../record-tables";
import { inColumnOrder } from "../row";
import { parseJson, readSettings, settingsTable, type Settings } from "../settings";
import { historyTable } from "../store/archive";
import { storeBytes } from "../store/store";
import { madeFilesOf, type StoredFile } from "../store/stored-files";
import type { TableSpec } from "../table";
import type { Signature } from "../todo/decisions";
import {
  folderOf,
  isPackedAgain,
  LABEL_PATH,
  LIST_TABLES,
  pathOfTable,
  type TableRows,
} from "./archiving";

const labelSchema = z.object({
  on: z.string(),
  by: z.string(),
  /** The ids of the files that the workbook itself had lost. */
  lost: z.array(z.number()),
  /** The paths of the tables that the workbook had. */
  tables: z.array(z.string()),
});
const lineSchema = z.array(z.union([z.string(), z.number(), z.boolean()]));

const GET_ANOTHER = "Nothing was changed. Import the archive just as udsm made it.";

/** The folder that the archive's own paths begin in. Unpacked and zipped again, it has one. */
function rootOf(source: Source): string | undefined {
  if (binaryFormatOf(source.read(0, 4)) !== "zip") return undefined;
  for (const { path } of entriesOf(source)) {
    const plain = path.replaceAll("\\", "/");
    if (plain.endsWith(LABEL_PATH)) return plain.slice(0, -LABEL_PATH.length);
  }
  return undefined;
}

/** False for a damaged zip, which the ordinary import then refuses. */
export function isEstateArchive(source: Source): boolean {
  try {
    return rootOf(source) !== undefined;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** It reads the directory itself, as an archive may have more files than a zip to import. */
class ArchiveZip {
  private readonly entries = new Map<string, ZipEntry>();

  constructor(private readonly source: Source) {
    const root = rootOf(source) ?? "";
    for (const entry of entriesOf(source)) {
      const path = entry.path.replaceAll("\\", "/");
      if (!path.startsWith(root) || /\/(\.DS_Store)?$/.test(path)) continue;
      if (entry.isEncrypted) {
        throw new Refusal(`${source.name} has a password. Zip its files again without one.`);
      }
      // A file is found by its folder, since unpacking and zipping again can change its name.
      const own = path.slice(root.length).replace(/^((came|went)\/\d+\/).*/, "$1");
      this.entries.set(own, entry);
    }
  }

  changed(what: string): Refusal {
    return new Refusal(`${this.source.name}: ${what} is missing or was changed. ${GET_ANOTHER}`);
  }

  chunksOf(path: string, what = path): Iterable<Uint8Array> {
    const entry = this.entries.get(path);
    if (!entry) throw this.changed(what);
    return unpack(this.source, entry);
  }

  *linesOf(path: string): Generator<string> {
    const decoder = new TextDecoder();
    let rest = "";
    for (const chunk of this.chunksOf(path)) {
      const lines = (rest + decoder.decode(chunk, { stream: true })).split("\n");
      rest = lines.pop()!;
      yield* lines;
    }
    if (rest) yield rest;
  }

  /** By heading, so that a later release with other columns can still read them. */
  *rowsOf(table: TableSpec): Generator<Cell[]> {
    const path = pathOfTable(table);
    let order: number[] | undefined;
    for (const line of this.linesOf(path)) {
      const cells = parseJson(lineSchema, line);
      if (!cells) throw this.changed(path);
      if (order) yield order.map((at) => cells[at] ?? "");
      else {
        const corner = { sheet: path, row: 0, column: 0 };
        const block = { headings: cells.map(String), firstRow: 0, rowCount: 1, corner };
        order = inColumnOrder(table, { ...block, rows: [cells.map((_, at) => at)] })[0] as number[];
      }
    }
  }
}

export interface Rebuild {
  /** The settings and the stored files. `tables` are written along with it. */
  readonly plan: Plan;
  readonly tables: readonly TableRows[];
  readonly made: Signature;
  /** The last file that the archive knows to have been made. */
  readonly lastFile: StoredFile | undefined;
}

/** Only a blank workbook can be rebuilt, since an archive brings its own ids for rows and files. */
export function isBlankWorkbook(book: Book, { files, decisions, profile }: Settings): boolean {
  const hasRows = book.sheets.some((sheet) => sheet.records().length > 0);
  return !hasRows && files.length + decisions.length === 0 && !profile;
}

/** Reads all of the archive, so that a bad one is refused before anything is written. */
export function* planRebuild(source: Source, current: Settings): Steps<Rebuild> {
  const zip = new ArchiveZip(source);
  const label = parseJson(labelSchema, [...zip.linesOf(LABEL_PATH)].join(""));
  if (!label) throw zip.changed(LABEL_PATH);
  const { files, lastFileId, ...settings } = readSettings([...zip.rowsOf(settingsTable)]);
  const plan = new Plan("Rebuild the workbook", { canBeUndone: false });
  plan.replacesBlocks = true;
  plan.addBlocks(Array.from(zip.rowsOf(historyTable), (cells) => cells.map(String)));
  plan.settings = {
    ...settings,
    userName: current.userName,
    waitingFiles: [],
    hidesUnusedBlocks: false,
    hiddenBlocks: [],
  };
  // The ids of files that have left the list are not given again.
  if (lastFileId > 0) plan.files.set(lastFileId, undefined);
  for (const [at, file] of files.entries()) {
    plan.changeFile(file);
    if (!isPackedAgain(file) || label.lost.includes(file.id)) continue;
    const what = `the file ${file.name} in ${folderOf(file)}`;
    const packed = yield* storeBytes(file, zip.chunksOf(folderOf(file), what));
    // Blocks are named after their content.
    if (packed.file.blocks.join() !== file.blocks.join()) throw zip.changed(what);
    plan.addBlocks(packed.rows);
    yield at / files.length;
  }
  const specs = [...Object.values(recordTables(settings.edition)), ...LIST_TABLES];
  const present = specs.filter((table) => label.tables.includes(pathOfTable(table)));
  for (const table of present) yield* eachInSteps(zip.rowsOf(table), () => undefined);
  return {
    plan,
    tables: present.map((table) => ({ table, rows: zip.rowsOf(table) })),
    made: { on: label.on, by: label.by },
    lastFile: madeFilesOf({ files }).findLast(({ isWithdrawn }) => !isWithdrawn),
  };
}
