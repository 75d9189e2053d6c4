import type { Edition } from "../layouts";
import { Refusal, type OnProblem } from "../problem";
import type { CmsRecord } from "../records";
import type { Source } from "../source";
import { contentOfSource, startOf, type Content } from "./content";
import type { FileKind, MStyle } from "./kinds";
import { binaryFormatOf } from "./other-formats";
import { readRecords, type ReadOptions } from "./read-records";
import { identify } from "./identify";
import { membersOf } from "./zip";

export interface InputFile {
  /** For a file in a zip: "claims.zip/a.txt". */
  readonly name: string;
  /** In bytes, after unpacking. */
  readonly size: number;
  readonly kind: FileKind;
  /** Of a Section 111 or M file, where its content tells. */
  readonly edition?: Edition;
  /** Of an M file. */
  readonly style?: MStyle;
  /** Its records were made from the rows of a claims system's export. */
  readonly isExport?: boolean;
  /** The first header record, UDS or CMS, as it was read. */
  readonly header?: string;
  /** That header's date. */
  readonly date?: string;
  /** Its bytes. A spreadsheet's reports have none. */
  readonly content?: Content;
  /**
   * Streams the data records, padded to their layout's length; it can be called again. Reports M20,
   * M21 and M22, and M01 for a character outside Windows-1252, which stays in its `unfit` field.
   * Throws a Refusal past a limit.
   */
  records(onProblem: OnProblem, options?: ReadOptions): Iterable<CmsRecord>;
}

/** The file, or each file of a zip. Reads only their starts. Throws a Refusal. */
export function openFiles(source: Source): InputFile[] {
  return contentsOf(source).map(open);
}

/** A file, or a member of a zip, that cannot be read, and why. */
export interface RefusedFile {
  readonly name: string;
  readonly refusal: string;
}

/** As `openFiles`, but one file that is refused does not stop the others. */
export function tryOpenFiles(source: Source): (InputFile | RefusedFile)[] {
  return orRefused(source.name, () =>
    contentsOf(source).flatMap((content) => orRefused(content.name, () => [open(content)])),
  );
}

function orRefused<T>(name: string, work: () => T[]): (T | RefusedFile)[] {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return [{ name, refusal: error.message }];
    throw error;
  }
}

/** The bytes of the file, or of each file in a zip. Throws a Refusal. */
export function contentsOf(source: Source): Content[] {
  const content = contentOfSource(source);
  return binaryFormatOf(startOf(content, 4)) === "zip" ? membersOf(source) : [content];
}

function open(content: Content): InputFile {
  const format = identify(content);
  const { kind, edition, style, header, date } = format;
  return {
    name: content.name,
    size: content.size,
    kind,
    edition,
    style,
    header,
    date,
    content,
    records: (onProblem, options) => readRecords(content, format, onProblem, options),
  };
}
