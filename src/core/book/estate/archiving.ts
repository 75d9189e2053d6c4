import { strToU8, Zip, ZipDeflate } from "fflate";
import { unparse } from "papaparse";
import { chunksOf } from "../../files";
import type { Outputs } from "../../files/outputs";
import { findTable, type SavedWorkbook } from "../../lists";
import { Refusal } from "../../problem";
import type { Cell } from "../../records";
import { profileFileText } from "../../reporting/profile";
import type { Steps } from "../../steps";
import { count, dashed, number } from "../../words";
import { marksTable } from "../audit/spot-checks";
import { icdWordsTable } from "../claimants/diagnosis-words";
import { fundClaimsTable, icdTable } from "../list-tables";
import { recordTables } from "../record-tables";
import { readSavedSettings, savedArchive, savedRecordRows, savedRows } from "../saved-workbook";
import { settingsRows, settingsTable, type Settings } from "../settings";
import { historyTable, isIntact, rowsOfBlocks, type Archive } from "../store/archive";
import { storedSource, whyNotKept } from "../store/store";
import type { StoredFile } from "../store/stored-files";
import type { TableSpec } from "../table";
import type { Signature } from "../todo/decisions";
import { shownCell } from "../typed-cells";

/*
 * The files alone cannot give the next file: typed edits, matches and drafts are only in the rows,
 * and what was sent refers to rows by their ids. So the zip also has the workbook's tables, each as
 * lines of JSON with the headings first. Users keep these zips for years: their layout must not change.
 */

/** It marks a zip as an archive, and says who made it and when. */
export const LABEL_PATH = "workbook/udsm-archive.json";

export const pathOfTable = ({ name }: TableSpec): string => `workbook/${name}.jsonl`;

/** Each file has a folder of its own, so it keeps its name even where another has the same. */
export function folderOf({ id, origin }: StoredFile): string {
  return `${origin === "made" ? "went" : "came"}/${String(id).padStart(4, "0")}/`;
}

const cameOrWent = ({ origin }: StoredFile): boolean => origin !== "edits";

/** Whether a rebuild gets the file's blocks from its folder. All other blocks go as they are. */
export const isPackedAgain = (file: StoredFile): boolean =>
  file.holds === "bytes" && cameOrWent(file);

/** Besides the records, the settings and the stored files. Sheets of results are made again. */
export const LIST_TABLES = [fundClaimsTable, icdTable, icdWordsTable, marksTable];

export interface TableRows {
  readonly table: TableSpec;
  /** In the order of the table's columns. */
  readonly rows: Iterable<readonly Cell[]>;
}

/** All that a workbook remembers. */
export interface WorkbookContents {
  readonly settings: Settings;
  readonly archive: Archive;
  /** The tables of records and the `LIST_TABLES`, as far as the workbook has them. */
  readonly tables: readonly TableRows[];
  readonly uses1904Dates: boolean;
}

export function savedContents(saved: SavedWorkbook): WorkbookContents {
  const settings = readSavedSettings(saved);
  const tables = [
    ...Object.values(recordTables(settings.edition)).map((table) => ({
      table,
      rows: savedRecordRows(saved, table),
    })),
    ...LIST_TABLES.map((table) => ({ table, rows: savedRows(saved, table) ?? [] })),
  ].filter(({ table }) => findTable(saved, table.name));
  return { settings, archive: savedArchive(saved), tables, uses1904Dates: saved.uses1904Dates };
}

export interface WrittenArchive {
  readonly name: string;
  /** A sentence or two on what it holds. */
  readonly about: string;
  /** A line for each file that it does not have byte for byte. */
  readonly notKept: string[];
}

/** A zip without the extensions for large ones counts its entries in 16 bits, and its bytes in 32. */
const MOST_FILES = 65_000;
const MOST_BYTES = 2 ** 32 - 1;
const LINES_PER_CHUNK = 500;
const LOST = `The hidden sheet "${historyTable.sheetName}" was changed, and no longer has it.`;

const README = `This is the archive of a udsm workbook. It holds SSNs and diagnoses, unencrypted.

files.csv     lists every file: when it came or was made, by whom, and whether it was sent.
came, went    hold those files byte for byte, each in a numbered folder.
profile.json  is the profile for CMS, if the workbook has one.
workbook      holds the rows, the decisions and the settings, for udsm to read.

To rebuild the workbook, open udsm in a blank workbook and import this zip as it is.
`.replaceAll("\n", "\r\n");

export function* writeArchive(
  { settings, archive, tables, uses1904Dates }: WorkbookContents,
  made: Signature,
  outputs: Outputs,
): Steps<WrittenArchive> {
  const { profile, history } = settings;
  const files = settings.files.filter(cameOrWent);
  if (files.length > MOST_FILES) {
    throw new Refusal(
      `An archive holds up to ${number(MOST_FILES)} files. This workbook has more.`,
    );
  }
  const name = `udsm-archive-${made.on}.zip`;
  const zip = createZip(name, made.on, outputs);
  const lost = new Set<StoredFile>();
  const paths = new Map<StoredFile, string>();
  for (const [at, file] of files.entries()) {
    if (!isIntact(archive, file.blocks)) lost.add(file);
    else if (file.holds === "bytes" || !whyNotKept(file)) {
      const source = storedSource(archive, file);
      paths.set(file, folderOf(file) + plainName(file));
      yield* zip.add(paths.get(file)!, chunksOf(source, 0, source.size));
      yield at / files.length;
    }
  }
  const whyNot = (file: StoredFile): string => (lost.has(file) ? LOST : (whyNotKept(file) ?? ""));
  const index = files.map((file) => indexRow(file, paths.get(file), whyNot(file)));
  const csv = unparse([INDEX_HEADINGS, ...index], { escapeFormulae: true });
  const label = {
    ...made,
    lost: [...lost].map(({ id }) => id),
    tables: tables.map(({ table }) => pathOfTable(table)),
  };
  yield* zip.add("README.txt", [strToU8(README)]);
  yield* zip.add("files.csv", [strToU8(`\ufeff${csv}\r\n`)]);
  if (profile) yield* zip.add("profile.json", [strToU8(profileFileText(profile))]);
  yield* zip.add(LABEL_PATH, [strToU8(JSON.stringify(label))]);

  const otherBlocks = settings.files.flatMap((file) =>
    isPackedAgain(file) ? file.rowIdBlocks : file.blocks,
  );
  const hidden: TableRows[] = [
    {
      table: settingsTable,
      rows: settingsRows({ ...settings, history: { ...history, lastImport: undefined } }),
    },
    {
      table: historyTable,
      rows: rowsOfBlocks(archive, new Set([...otherBlocks, ...history.shown])),
    },
  ];
  for (const one of [...hidden, ...tables]) {
    yield* zip.add(pathOfTable(one.table), linesOfTable(one, uses1904Dates));
  }
  zip.end();

  const notKept = files.filter(whyNot).map((file) => `${file.name}: ${whyNot(file)}`);
  const whole = `It has ${count(files.length - notKept.length, "file")} byte for byte.`;
  const rest = ` Its list, files.csv, says why it lacks ${number(notKept.length)} more.`;
  return { name, notKept, about: notKept.length > 0 ? whole + rest : whole };
}

/** A name that is safe on disk. A file that was imported from a zip has a path as its name. */
function plainName({ name, isAbridged }: StoredFile): string {
  const plain = name.replace(/^.*[\\/]/, "").replace(/[<>:"|?*\p{Cc}]|^\.*$/gu, "_");
  return isAbridged ? `abridged ${plain}` : plain;
}

const INDEX_HEADINGS = [
  ...["File", "Came or Went", "Day", "By", "NAIC", "From", "To", "Records", "Sent"],
  ...["In This Archive", "Note"],
];

function indexRow(file: StoredFile, path = "", whyNot = ""): string[] {
  const { name, origin, storedOn, by, naic, sender, addressee, records, sentOn } = file;
  const isMade = origin === "made";
  const sent = file.isWithdrawn ? "Withdrawn" : sentOn ? dashed(sentOn) : "Not marked as sent";
  const replaced = file.replacedBy ? `It was replaced by ${file.replacedBy}.` : "";
  return [
    ...[name, isMade ? "Went" : "Came", dashed(storedOn), by, naic, sender, addressee],
    ...[String(records || ""), isMade ? sent : "", path, `${replaced} ${whyNot}`.trim()],
  ];
}

/** Dates go as text, since the next workbook may count its days from another year. */
function* linesOfTable({ table, rows }: TableRows, uses1904Dates: boolean): Generator<Uint8Array> {
  let lines = [JSON.stringify(table.columns.map(({ heading }) => heading))];
  for (const row of rows) {
    if (row.every((cell) => cell === "")) continue;
    if (lines.length === LINES_PER_CHUNK) {
      yield strToU8(`${lines.join("\n")}\n`);
      lines = [];
    }
    const cells = row.map((cell, at) => shownCell(table.columns[at]?.type, cell, uses1904Dates));
    lines.push(JSON.stringify(cells));
  }
  yield strToU8(`${lines.join("\n")}\n`);
}

interface ZipWriter {
  add(path: string, chunks: Iterable<Uint8Array>): Steps<void>;
  end(): void;
}

function createZip(name: string, day: string, outputs: Outputs): ZipWriter {
  const sink = outputs.open(name);
  let size = 0;
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    if ((size += bytes.length) > MOST_BYTES) throw new Refusal("The archive would pass 4 GiB.");
    sink(bytes);
  });
  return {
    *add(path, chunks) {
      const entry = new ZipDeflate(path, { level: 3 });
      entry.mtime = `${dashed(day)}T12:00`;
      zip.add(entry);
      for (const chunk of chunks) {
        entry.push(chunk);
        yield 0;
      }
      entry.push(new Uint8Array(0), true);
    },
    end: () => zip.end(),
  };
}
