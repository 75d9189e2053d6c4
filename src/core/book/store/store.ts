import CRC32 from "crc-32";
import type { CmsRecord, FileRecord, Report } from "../../records";
import { eachInSteps, type Steps } from "../../steps";
import { lengthen, pack, shorten, unpack, type Archive } from "./archive";
import type { ResponseRecord } from "../../history/pairing";
import type { StoredFile } from "./stored-files";
import { submissionOf, type Submission } from "../../history/submission";
import { versionOf, type Version, type VersionFacts } from "../../history/version";

/** A line number, the shortened text, and the M prefix if there is one. */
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

export type FileToStore = Omit<StoredFile, "records" | "checksum" | "blocks">;

/** Add `rows` to the history table, and then `file` to the settings. */
export function* storeFile(
  file: FileToStore,
  items: Iterable<ItemToStore>,
): Steps<{ file: StoredFile; rows: string[][] }> {
  const sum = new Checksum();
  let records = 0;
  function* stored(): Generator<StoredItem> {
    for (const { rowId = 0, detail, auxiliaries } of items) {
      records++;
      const all = [detail, ...auxiliaries];
      for (const record of all) sum.add(record);
      yield [rowId, ...all.map(storedRecordOf)];
    }
  }
  const { blocks, rows } = yield* pack(stored());
  return { file: { ...file, records, checksum: sum.toString(), blocks }, rows };
}

/** Of the records and not of the bytes, so that a copy with other line ends is known again. */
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

function storedRecordOf({ line, text, prefix }: CmsRecord): StoredRecord {
  return prefix === undefined ? [line, shorten(text)] : [line, shorten(text), prefix];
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
    yield* eachInSteps(unpack<StoredItem>(archive, storedFile.blocks), (item) => {
      const report = storedReport({ storedFile, item });
      const submission = submissionAt(report.detail);
      if (storedFile.kind === "response") read.responses.push({ ...report.detail, submission });
      else {
        const version = versionOf(report, submission, factsOf?.(report, storedFile));
        read.versions.push(Object.assign(version, { storedFile, rowId: item[0], item }));
      }
    });
  }
  return read;
}

/** The whole report, byte for byte as it was stored. */
export function storedReport({
  storedFile: { name, edition },
  item: [, ...records],
}: Pick<StoredVersion, "storedFile" | "item">): Report {
  const [detail, ...auxiliaries] = records.map(([line, text, prefix]) => ({
    file: name,
    line,
    text: lengthen(text),
    prefix,
  }));
  return { edition, detail: detail!, auxiliaries };
}

function submissionsOf(file: StoredFile): (record: FileRecord) => Submission {
  const { name, kind, headers, replacedBy, isExport } = file;
  const parts = [{ line: -1, text: "" }, ...headers].map(({ line, text }) => ({
    line,
    submission: { ...submissionOf(name, kind, text), replacedBy, isExport },
  }));
  return ({ line }) => parts.findLast((part) => part.line < line)!.submission;
}
