import { openFiles, type InputFile } from "../../../core/files";
import type { WorkbookCopy } from "../../sync/workbook-copy";

/** Stands for the reports of a spreadsheet. Unlike a handle, it outlasts its task. */
export interface HeldExport {
  readonly name: string;
  readonly isHeldExport: true;
}

/** What an import takes. */
export type ImportSource = File | HeldExport;

/** Only the latest is kept, as only one import can be waiting. */
const held = new WeakMap<WorkbookCopy, InputFile>();

export function holdExport(copy: WorkbookCopy, file: InputFile): HeldExport {
  held.set(copy, file);
  return { name: file.name, isHeldExport: true };
}

export function openImportSource(copy: WorkbookCopy, source: ImportSource): InputFile[] {
  if (!("isHeldExport" in source)) return openFiles(copy.surroundings.sourceOf(source));
  const file = held.get(copy);
  if (file?.name !== source.name) throw new Error("A spreadsheet was imported after another.");
  return [file];
}
