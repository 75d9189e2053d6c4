import CRC32 from "crc-32";
import { strFromU8, strToU8 } from "fflate";
import { chunksOf, createCmsWriter, openFiles, reportsOf } from "../../files";
import { createMemoryOutputs, type Outputs } from "../../files/outputs";
import type { ResponseRecord } from "../../history/pairing";
import { submissionOf, type Submission } from "../../history/submission";
import { versionOf, type Version, type VersionFacts } from "../../history/version";
import { Refusal } from "../../problem";
import type { CmsRecord, FileRecord, Report } from "../../records";
import { isForeignAuxiliary } from "../../reports/auxiliary";
import type { Source } from "../../source";
import { eachInSteps, type Steps } from "../../steps";
import { historyTable, pack, unpack, type Archive, type Packed } from "./archive";
import { decodeOldRuns, decodeRuns, encodeRuns } from "./run-lengths";
import { storedFileOf, type FileFacts, type StoredFile } from "./stored-files";

/** The size of each block of a file's bytes, except the last. */
const BLOCK_SIZE = 1 << 20;

/** A line number, the text with its runs encoded, and the M prefix if there is one. */
type StoredRecord = readonly [line: number, text: string, prefix?: string];
/** A row's id or 0, then a detail and its auxiliaries, or an answer. */
type StoredItem = readonly [rowId: number, ...records: StoredRecord[]];

/** A report, or one answer as a `detail` without auxiliaries. */
export interface ItemToStore extends Pick<Report, "detail" | "auxiliaries"> {
  /** The id of the detail row that it was made from. */
  readonly rowId?: number;
}

export interface StoredVersion extends Version {
  readonly storedFile: StoredFile;
  /** The id of the detail row that it was made from; 0 for an imported record. */
  readonly rowId: number;
  readonly item: StoredItem;
}

/** A file for `Plan.addFile`, with its blocks as rows of the history table. */
export interface NewFile {
  readonly file: StoredFile;
  readonly rows: readonly string[][];
}

/** Keeps a file whole. For one that udsm made from rows, `reports` are those in it, in its order. */
export function* storeBytes(
  facts: FileFacts,
  chunks: Iterable<Uint8Array>,
  reports?: readonly ItemToStore[],
): Steps<NewFile> {
  const parts: Packed[] = [];
  let size = 0;
  for (const block of inBlocks(chunks)) {
    parts.push(yield* pack([encodeRuns(block)]));
    size += block.length;
    yield facts.size ? Math.min(1, size / facts.size) : 0;
  }
  const rowIds = yield* pack(reports ? rowIdsByLine(facts, reports) : []);
  const file = storedFileOf({
    ...facts,
    ...(reports && countsOf(reports)),
    holds: "bytes",
    size,
    blocks: parts.flatMap(({ blocks }) => blocks),
    rowIdBlocks: rowIds.blocks,
  });
  return { file, rows: [...parts, rowIds].flatMap(({ rows }) => rows) };
}

/** Each block is overwritten by the next. */
function* inBlocks(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  const block = new Uint8Array(BLOCK_SIZE);
  let filled = 0;
  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length;) {
      const part = chunk.subarray(at, at + BLOCK_SIZE - filled);
      block.set(part, filled);
      at += part.length;
      filled = (filled + part.length) % BLOCK_SIZE;
      if (filled === 0) yield block;
    }
  }
  if (filled > 0) yield block.subarray(0, filled);
}

function rowIdsByLine({ kind, style }: FileFacts, reports: readonly ItemToStore[]): number[] {
  const ofRecords = reports.flatMap(({ rowId = 0, auxiliaries }) => [
    rowId,
    ...auxiliaries.map(() => 0),
  ]);
  const hasHeader = kind === "cms" || style === "uds";
  return hasHeader ? [0, ...ofRecords] : ofRecords;
}

export function countsOf(
  reports: Iterable<ItemToStore>,
): Pick<StoredFile, "records" | "auxiliaries" | "checksum"> {
  const sum = new Checksum();
  const counts = { records: 0, auxiliaries: 0 };
  for (const { detail, auxiliaries } of reports) {
    for (const record of [detail, ...auxiliaries]) sum.add(record);
    counts.records += 1 + auxiliaries.length;
    counts.auxiliaries += auxiliaries.length;
  }
  return { ...counts, checksum: sum.toString() };
}

/** Keeps reports that came from no fixed-width file: a spreadsheet's, or the workbook's own rows. */
export function* storeRecords(facts: FileFacts, reports: readonly ItemToStore[]): Steps<NewFile> {
  const { blocks, rows } = yield* pack(reports.map(storedItemOf));
  return { file: storedFileOf({ ...countsOf(reports), ...facts, holds: "records", blocks }), rows };
}

/** The file with only the reports or answers on these lines. They keep their lines and their rows. */
export function* storePart(
  archive: Archive,
  file: StoredFile,
  lines: ReadonlySet<number>,
): Steps<NewFile> {
  const isWhole = file.holds === "bytes";
  function* items(): Generator<StoredItem> {
    if (!isWhole) yield* unpack<StoredItem>(archive, file.blocks);
    else for (const item of itemsIn(archive, file)) yield storedItemOf(item);
  }
  function* chosen(): Generator<StoredItem> {
    for (const item of items()) if (lines.has(item[1]![0])) yield item;
  }
  const { blocks, rows } = yield* pack(chosen());
  const holds = isWhole ? "records" : file.holds;
  return { file: { ...file, holds, blocks, rowIdBlocks: [], isAbridged: true }, rows };
}

/** Why the file cannot be given again, if it cannot. */
export function whyNotKept({
  holds,
  kind,
  origin,
  role,
  isAbridged,
}: StoredFile): string | undefined {
  if (isAbridged) return "It held people of an estate that has since been closed.";
  if (holds === "bytes" || (holds === "old-records" && kind === "cms" && origin === "made")) {
    return undefined;
  }
  if (role === "unusable") return "udsm could not use it, and kept no copy.";
  if (kind === "list") return "udsm keeps the codes of an ICD list, and not its file.";
  if (holds === "nothing") return "An earlier version of udsm kept no copy of it.";
  if (holds === "records") return "udsm has its reports, which came from no file of this kind.";
  return "An earlier version of udsm kept its records, but not the file itself.";
}

function refuseIfNotKept(file: StoredFile): void {
  const why = whyNotKept(file);
  if (why) throw new Refusal(`${file.name} cannot be given again. ${why}`);
}

/** The file's bytes as they are kept. Throws a Refusal where there are none, or its blocks are gone. */
export function storedSource(archive: Archive, file: StoredFile): Source {
  const { name, blocks } = file;
  if (file.holds !== "bytes") refuseIfNotKept(file);
  if (file.holds === "old-records") return rewrittenClaimFile(archive, file);
  let last: { at: number; bytes: Uint8Array } | undefined;
  return sourceOfBlocks(name, file.size, (at) => {
    if (last?.at !== at) last = { at, bytes: bytesOfBlock(archive, blocks[at] ?? "", name) };
    return last.bytes;
  });
}

/** The content of a file that udsm stored as JSON. */
export function storedJson<T>(archive: Archive, file: StoredFile): T {
  return JSON.parse(strFromU8(storedSource(archive, file).read(0, file.size))) as T;
}

export function writeStoredFile(archive: Archive, file: StoredFile, outputs: Outputs): void {
  refuseIfNotKept(file);
  const source = storedSource(archive, file);
  const sink = outputs.open(file.name);
  for (const chunk of chunksOf(source, 0, source.size)) sink(chunk);
}

function bytesOfBlock(archive: Archive, block: string, fileName: string): Uint8Array {
  try {
    const [text = ""] = unpack<string>(archive, [block]);
    return decodeRuns(text);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(
      `${fileName} can no longer be read, because the hidden sheet "${historyTable.sheetName}" has ` +
        "been changed or deleted. Undo the change, or go back to a saved copy of the workbook.",
    );
  }
}

function sourceOfBlocks(name: string, size: number, blockAt: (at: number) => Uint8Array): Source {
  return {
    name,
    size,
    read(offset, length) {
      const end = Math.min(size, offset + length);
      const bytes = new Uint8Array(Math.max(0, end - offset));
      for (let at = offset; at < end;) {
        const from = at % BLOCK_SIZE;
        const part = blockAt((at - from) / BLOCK_SIZE).subarray(from, from + end - at);
        if (part.length === 0) return bytes.subarray(0, at - offset);
        bytes.set(part, at - offset);
        at += part.length;
      }
      return bytes;
    },
  };
}

/** Format 2 kept the header and the records of a file for CMS, and they make the same bytes again. */
function rewrittenClaimFile(archive: Archive, file: StoredFile): Source {
  const outputs = createMemoryOutputs();
  const header = submissionOf(file.name, "cms", file.headers[0]?.text);
  const writer = createCmsWriter(outputs.open(file.name), header);
  for (const item of itemsIn(archive, file)) writer.add({ ...item, edition: file.edition });
  writer.finish();
  const blocks = Array.from(inBlocks(outputs.files.get(file.name)!), (block) => block.slice());
  const size = blocks.reduce((sum, { length }) => sum + length, 0);
  return sourceOfBlocks(file.name, size, (at) => blocks[at]!);
}

/**
 * A checksum of a file's records and not of its bytes, so that a copy with other line ends is
 * recognized.
 */
export class Checksum {
  private records = 0;
  private crc = 0;

  add({ prefix = "", text }: Pick<CmsRecord, "prefix" | "text">): void {
    this.records++;
    this.crc = CRC32.bstr(text.trimEnd(), CRC32.bstr(prefix, this.crc));
  }

  toString(): string {
    return `${this.records}-${(this.crc >>> 0).toString(16)}`;
  }
}

/** The records stay run-length encoded, so that years of files fit in memory. */
function storedItemOf({ rowId = 0, detail, auxiliaries }: ItemToStore): StoredItem {
  const records = [detail, ...auxiliaries].map(({ line, text, prefix }): StoredRecord => {
    const runs = encodeRuns(strToU8(text));
    return prefix === undefined ? [line, runs] : [line, runs, prefix];
  });
  return [rowId, ...records];
}

const decodeText = (runs: string): string => strFromU8(decodeRuns(runs));

function decodedItem(
  file: string,
  [rowId, ...records]: StoredItem,
  decode: (runs: string) => string,
): ItemToStore {
  const [detail, ...auxiliaries] = records.map(([line, runs, prefix]) => ({
    file,
    line,
    text: decode(runs),
    prefix,
  }));
  return { rowId, detail: detail!, auxiliaries };
}

/** A file's reports, or its answers. An auxiliary that belongs to no report of it is a stray. */
export function* itemsOfRecords(
  records: Iterable<CmsRecord>,
  { kind, edition }: Pick<StoredFile, "kind" | "edition">,
  onStray: (auxiliary: CmsRecord) => void = () => undefined,
): Generator<ItemToStore> {
  if (kind === "response") {
    for (const detail of records) yield { detail, auxiliaries: [] };
    return;
  }
  for (const { detail, auxiliaries } of reportsOf(records, edition, onStray)) {
    const foreign = auxiliaries.filter((auxiliary) => isForeignAuxiliary(auxiliary, detail));
    foreign.forEach(onStray);
    yield { detail, auxiliaries: auxiliaries.filter((one) => !foreign.includes(one)) };
  }
}

export function* itemsIn(
  archive: Archive,
  file: StoredFile,
  onStray?: (auxiliary: CmsRecord) => void,
): Generator<ItemToStore> {
  if (file.holds !== "bytes") {
    const decode = file.holds === "old-records" ? decodeOldRuns : decodeText;
    for (const item of unpack<StoredItem>(archive, file.blocks)) {
      yield decodedItem(file.name, item, decode);
    }
    return;
  }
  const rowIds = [0, ...unpack<number>(archive, file.rowIdBlocks)];
  // The file's problems were told when it came.
  const records = openFiles(storedSource(archive, file))[0]!.records(() => undefined);
  const items =
    file.origin === "made"
      ? reportsOf(records, file.edition, () => undefined)
      : itemsOfRecords(records, file, onStray);
  for (const item of items) yield { ...item, rowId: rowIds[item.detail.line] };
}

export interface StoredRecords {
  readonly versions: StoredVersion[];
  readonly responses: ResponseRecord[];
}

/** The records of these files, as `historyOf` takes them. */
export function* readStored(
  archive: Archive,
  files: readonly StoredFile[],
  factsOf?: (report: Report, file: StoredFile) => VersionFacts,
): Steps<StoredRecords> {
  const read: StoredRecords = { versions: [], responses: [] };
  for (const storedFile of files) {
    const submissionAt = submissionsOf(storedFile);
    yield* eachInSteps(itemsIn(archive, storedFile), (item) => {
      const { rowId = 0, detail, auxiliaries } = item;
      const submission = submissionAt(detail);
      if (storedFile.kind === "response") read.responses.push({ ...detail, submission });
      else {
        const report = { edition: storedFile.edition, detail, auxiliaries };
        const version = versionOf(report, submission, factsOf?.(report, storedFile));
        read.versions.push(Object.assign(version, { storedFile, rowId, item: storedItemOf(item) }));
      }
    });
  }
  return read;
}

export function* storedReports(archive: Archive, files: readonly StoredFile[]): Iterable<Report> {
  for (const file of files.filter(({ kind }) => kind !== "response")) {
    for (const item of itemsIn(archive, file)) yield { ...item, edition: file.edition };
  }
}

/** The whole report, byte for byte as it was stored. */
export function storedReport({
  storedFile: { name, edition },
  item,
}: Pick<StoredVersion, "storedFile" | "item">): Report {
  const { detail, auxiliaries } = decodedItem(name, item, decodeText);
  return { edition, detail, auxiliaries };
}

function submissionsOf(file: StoredFile): (record: FileRecord) => Submission {
  const { name, kind, headers, replacedBy, isExport } = file;
  const parts = [{ line: -1, text: "" }, ...headers].map(({ line, text }) => ({
    line,
    submission: { ...submissionOf(name, kind as Submission["kind"], text), replacedBy, isExport },
  }));
  return ({ line }) => parts.findLast((part) => part.line < line)!.submission;
}
