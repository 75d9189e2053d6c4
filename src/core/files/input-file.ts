import type { Edition } from "../layouts";
import type { OnProblem } from "../problem";
import type { CmsRecord } from "../records";
import type { Source } from "../source";
import { contentOf, startOf, type Content } from "./content";
import type { FileKind, MStyle } from "./kinds";
import { binaryFormatOf } from "./other-formats";
import { readRecords, type ReadOptions } from "./read-records";
import { identify } from "./identify";
import { membersOf } from "./zip";

export interface InputFile {
  /** For a file in a zip: "claims.zip/a.txt". */
  readonly name: string;
  /** Unpacked. */
  readonly size: number;
  readonly kind: FileKind;
  /** Of a Section 111 or M file, where its content tells. */
  readonly edition?: Edition;
  /** Of an M file. */
  readonly style?: MStyle;
  /** The first header record, UDS or CMS, as it was read. */
  readonly header?: string;
  /** That header's date. */
  readonly date?: string;
  /**
   * Streams the data records, padded to their layout's length; it can be called again. Reports M20,
   * M21 and M22, and M01 for a character outside Windows-1252, which stays in its `unfit` field.
   * Throws a Refusal past a limit.
   */
  records(onProblem: OnProblem, options?: ReadOptions): Iterable<CmsRecord>;
}

/** The file, or each file of a zip. Reads only their starts. Throws a Refusal. */
export function openFiles(source: Source): InputFile[] {
  const content = contentOf(source);
  const isZip = binaryFormatOf(startOf(content, 4)) === "zip";
  return (isZip ? membersOf(source) : [content]).map(open);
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
    records: (onProblem, options) => readRecords(content, format, onProblem, options),
  };
}
