import { describeKind, openFiles, type FileKind, type InputFile } from "../core/files";
import type { Edition } from "../core/layouts";
import { Refusal } from "../core/problem";
import type { Session } from "./session";

type Opener = Pick<Session, "sources" | "note">;

export interface WantedFiles {
  /** The option or the command, as the message for a wrong file names it. */
  readonly by: string;
  readonly kinds: readonly FileKind[];
  /** Overrides what is detected from the content. */
  readonly edition?: Edition;
}

const RIGHT_PLACE: Readonly<Record<string, Partial<Record<FileKind, string>>>> = {
  "--a": { cms: " Check that --a and --cms are not swapped." },
  "--cms": {
    a: " Check that --a and --cms are not swapped.",
    m: " It is already converted; udsm to-cms converts it back.",
  },
  "--response": { cms: " That is the file that was sent to CMS; give it with --cms." },
  split: { a: " Name the M file first, and the A files after --a." },
};

/** The files of the wanted kinds, zips unpacked. A file that is named twice is returned once. */
export function openInputs(
  session: Opener,
  paths: readonly string[],
  wanted: WantedFiles,
): InputFile[] {
  const sources = paths.map((path) => session.sources.open(path));
  return sources.flatMap((source, index) => {
    if (sources.indexOf(source) < index) {
      session.note(`${paths[index]} is given twice, and is read once.`);
      return [];
    }
    const files = openFiles(source);
    const others = files.filter(({ kind }) => !wanted.kinds.includes(kind));
    if (others[0] && others.length === files.length) throw wrongKind(others[0], wanted);
    for (const { name, kind } of others) {
      session.note(`${name} is ${describeKind(kind)}, so ${wanted.by} does not read it.`);
    }
    return files
      .filter((file) => !others.includes(file))
      .map((file) => (wanted.edition ? { ...file, edition: wanted.edition } : file));
  });
}

function wrongKind({ name, kind }: InputFile, { by, kinds }: WantedFiles): Refusal {
  const expected = kinds.map(describeKind).join(" or ");
  const advice = RIGHT_PLACE[by]?.[kind] ?? "";
  return new Refusal(`${name} is ${describeKind(kind)}, but ${by} takes ${expected}.${advice}`);
}

/** Like openInputs, for files whose records are combined: a copy of a file is skipped too. */
export function openDistinct(
  session: Opener,
  paths: readonly string[],
  wanted: WantedFiles,
): InputFile[] {
  return withoutCopies(session, openInputs(session, paths, wanted));
}

export function withoutCopies(session: Opener, files: readonly InputFile[]): InputFile[] {
  if (files.length === 1) return [...files];
  const byStart = new Map<string, InputFile[]>();
  return files.filter((file) => {
    const [start = ""] = linesOf(file);
    const alike = byStart.get(start) ?? [];
    const original = alike.find((other) => isCopy(file, other));
    if (original) session.note(`${file.name} holds the same records as ${original.name}: skipped.`);
    else byStart.set(start, [...alike, file]);
    return !original;
  });
}

/**
 * A file's own faults count as content, so that a damaged copy is read and reported. So does the
 * header, where both have one: a quarter may repeat an earlier one, and a claim may change funds.
 */
function isCopy(file: InputFile, other: InputFile): boolean {
  if (file.header && other.header && file.header.trimEnd() !== other.header.trimEnd()) return false;
  const others = linesOf(other);
  for (const line of linesOf(file)) if (line !== others.next().value) return false;
  return others.next().done === true;
}

function* linesOf(file: InputFile): Generator<string> {
  const faults: string[] = [];
  const records = file.records(({ severity, code }) => severity === "error" && faults.push(code));
  for (const { prefix = "", text } of records) yield prefix + text;
  yield* faults;
}
