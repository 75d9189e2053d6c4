import type { InputFile } from "../files";
import { Checksum } from "./store/store";
import { auxiliaryLayout, valueOf } from "../layouts";
import { Refusal, type Problem } from "../problem";
import type { Steps } from "../steps";
import { number } from "../words";
import type { StoredFile } from "./store/stored-files";

export const MAX_RECORDS = 250_000;
const LISTED_PROBLEMS = 50;
const RECORD_ID = auxiliaryLayout.field("recordId");

export type FileEntry = Pick<InputFile, "name" | "kind" | "style" | "isExport"> &
  Pick<StoredFile, "headers" | "checksum" | "records" | "auxiliaries" | "trailerCount"> &
  Pick<StoredFile, "problems" | "unlistedProblems">;

/** A file that has been read through once, and may now be imported. */
export interface Surveyed {
  readonly file: InputFile;
  /** Its `name` may be changed, to keep two files of one name apart. */
  readonly entry: FileEntry;
}

export function tooManyRecords(name: string): Refusal {
  return new Refusal(
    `With ${name} the workbook would hold more than ${number(MAX_RECORDS)} ` +
      "records of one kind. Use the udsm command, which has no such limit.",
  );
}

export function* survey(file: InputFile): Steps<Surveyed> {
  const { name, kind, style, isExport } = file;
  const entry: FileEntry = {
    name,
    kind,
    style,
    isExport,
    headers: [],
    checksum: "",
    records: 0,
    auxiliaries: 0,
    problems: [],
    unlistedProblems: 0,
  };
  const onProblem = ({ line, field, severity, code, message }: Problem): void => {
    // An M01 is shown on its cell until it is corrected, so it is not stored with the file.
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
  const sum = new Checksum();
  for (const record of records) {
    if (kind !== "a" && valueOf(record.text, RECORD_ID).toUpperCase() === "NGCE")
      entry.auxiliaries++;
    sum.add(record);
    const others = ++entry.records - entry.auxiliaries;
    if (Math.max(others, entry.auxiliaries) > MAX_RECORDS) throw tooManyRecords(name);
    if (entry.records % 500 === 0) yield bytesRead / file.size;
  }
  entry.checksum = sum.toString();
  return { file, entry };
}

/** Whether records may be missing from it. */
export function isDamaged({ problems }: Pick<FileEntry, "problems">): boolean {
  return problems.some(({ severity }) => severity === "error");
}
