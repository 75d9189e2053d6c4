import CRC32 from "crc-32";
import { createLatestState } from "../history/latest";
import { reportsOf, type InputFile } from "../files";
import { auxiliaryLayout, valueOf, type Edition } from "../layouts";
import { Refusal, type Problem } from "../problem";
import type { CmsRecord, Report } from "../records";
import type { Book } from "./book";
import type { RecordKind } from "./record-tables";
import { rowCells, sourceFileOf, sourceNote, type Row } from "./row";
import type { ImportedFile, Settings } from "./settings/index";
import type { Steps } from "../steps";

export const MAX_RECORDS = 250_000;
const LISTED_PROBLEMS = 50;
const DCN = auxiliaryLayout.field("dcn");
const RECORD_ID = auxiliaryLayout.field("recordId");

/** A file that has been read through once, and may now be imported. */
export interface Surveyed {
  readonly file: InputFile;
  /** Its `name` may be changed, to keep two files of one name apart. */
  readonly entry: ImportedFile;
  readonly counts: Record<RecordKind, number>;
}

const ignore = (): void => undefined;

export function tooManyRecords(name: string): Refusal {
  return new Refusal(
    `With ${name} the workbook would hold more than ${MAX_RECORDS.toLocaleString("en-US")} ` +
      "records of one kind. Use the udsm command, which has no such limit.",
  );
}

export function* survey(file: InputFile, kind: ImportedFile["kind"]): Steps<Surveyed> {
  const { name, style } = file;
  const entry: ImportedFile = {
    name,
    kind,
    style,
    headers: [],
    checksum: "",
    records: 0,
    auxiliaries: 0,
    problems: [],
    unlistedProblems: 0,
  };
  const counts = { a: 0, detail: 0, auxiliary: 0 };
  const onProblem = ({ line, field, severity, code, message }: Problem): void => {
    // The cell itself shows an M01, for as long as it lasts.
    if (code === "M01") return;
    const isFirstError =
      severity === "error" && entry.problems.every((p) => p.severity !== "error");
    if (entry.problems.length < LISTED_PROBLEMS || isFirstError) {
      entry.problems.push({ line, field, severity, code, message });
    } else entry.unlistedProblems++;
  };
  let bytesRead = 0;
  const records = file.records(onProblem, {
    onProgress: (bytes) => (bytesRead = bytes),
    onHeader: ({ line, text, date }) => entry.headers.push({ line, text: text.trimEnd(), date }),
    onTrailer: ({ stated }) => (entry.trailerCount = (entry.trailerCount ?? 0) + stated),
  });
  // Of the records and not of the bytes, so that a copy with other line ends is known again.
  let crc = 0;
  for (const { prefix = "", text } of records) {
    const isAuxiliary = valueOf(text, RECORD_ID).toUpperCase() === "NGCE";
    const counted = kind === "a" ? "a" : isAuxiliary ? "auxiliary" : "detail";
    if (++counts[counted] > MAX_RECORDS) throw tooManyRecords(name);
    crc = CRC32.bstr(text.trimEnd(), CRC32.bstr(prefix, crc));
    if (++entry.records % 500 === 0) yield bytesRead / file.size;
  }
  entry.auxiliaries = counts.auxiliary;
  entry.checksum = `${entry.records}-${(crc >>> 0).toString(16)}`;
  return { file, entry, counts };
}

type Header = ImportedFile["headers"][number];

function headerAt({ headers }: ImportedFile, line: number): Header | undefined {
  return headers.findLast((header) => header.line < line);
}

/** The header that a row stood under in the file that it came from. */
export function headerOver({ imports }: Settings, row: Row): Header | undefined {
  const name = sourceFileOf(row);
  const file = imports.find((each) => each.name === name);
  return file && headerAt(file, Number(row.content.notes.source.slice(name.length + 1)));
}

/** For each report of the files, in their order, whether it is the latest state. */
export function* latestOf(files: readonly Surveyed[], edition: Edition): Steps<boolean[]> {
  const state = createLatestState();
  let added = 0;
  for (const [i, { file, entry }] of files.entries()) {
    if (file.kind === "a") continue;
    for (const report of reportsOf(file.records(ignore), edition, ignore)) {
      state.add(report, headerAt(entry, report.detail.line)?.date);
      if (++added % 1000 === 0) yield i / files.length;
    }
  }
  return state.survivors();
}

/** The new rows of one table. `survivors` leaves out the reports that later ones replace. */
export function* importedRows(
  book: Book,
  kind: RecordKind,
  files: readonly Surveyed[],
  survivors?: readonly boolean[],
): Generator<string[]> {
  const { table } = book[kind];
  let nextId = book[kind].nextId;
  let detailId = book.detail.nextId;
  let reportNumber = 0;
  for (const { file, entry } of files) {
    if ((kind === "a") !== (file.kind === "a")) continue;
    const row = (record: CmsRecord, linked = ""): string[] =>
      rowCells(table, record, {
        id: String(nextId++),
        detailId: linked,
        source: sourceNote({ ...record, file: entry.name }),
      });
    if (kind === "a") {
      for (const record of file.records(ignore)) yield row(record);
      continue;
    }
    const strays: CmsRecord[] = [];
    for (const report of reportsOf(file.records(ignore), book.edition, (stray) =>
      strays.push(stray),
    )) {
      if (survivors?.[reportNumber++] === false) continue;
      if (kind === "detail") yield row(report.detail);
      else
        for (const auxiliary of report.auxiliaries) {
          yield row(auxiliary, sharesDcn(report, auxiliary) ? String(detailId) : "");
        }
      detailId++;
    }
    if (kind === "auxiliary") for (const stray of strays) yield row(stray);
  }
}

/** An auxiliary under a stranger's detail is left unlinked, for a person to sort out by its DCN. */
function sharesDcn({ detail }: Report, auxiliary: CmsRecord): boolean {
  return valueOf(detail.text, DCN).toUpperCase() === valueOf(auxiliary.text, DCN).toUpperCase();
}
