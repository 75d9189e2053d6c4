import { describeKind, openFiles, type FileKind, type InputFile } from "../../core/files";
import { Refusal } from "../../core/problem";
import type { WorkbookCopy } from "../sync/workbook-copy";

/** The file, or each file of a zip. Refuses one of another kind. */
export function openAs({ surroundings }: WorkbookCopy, picked: File, kind: FileKind): InputFile[] {
  const files = openFiles(surroundings.sourceOf(picked));
  const other = files.find((file) => file.kind !== kind);
  if (!other) return files;
  throw new Refusal(`${other.name} is ${describeKind(other.kind)}. Choose ${describeKind(kind)}.`);
}
