import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inventEstate, type InventedEstate, type InventedFile } from "../src/core/samples";
import { writeLines } from "./lines";

/** Most reports of a real estate give a claim number and an SSN that the A file has too. */
const ORDINARY_HARD_SHARE = 0.1;

export type EstateKind = "ordinary" | "hard";

export interface EstateFiles {
  readonly folder: string;
  readonly a: string[];
  readonly cms: string;
  remove(): void;
}

/** An invented estate, in which every report can be matched. */
export function estateOf(reports: number, kind: EstateKind = "ordinary"): InventedEstate {
  const hardShare = kind === "ordinary" ? ORDINARY_HARD_SHARE : undefined;
  return inventEstate({ seed: 7, reports, tellableOnly: true, hardShare });
}

export const temporaryFolder = (): string => mkdtempSync(join(tmpdir(), "udsm-bench-"));

export function writeInvented(folder: string, file: InventedFile): string {
  return writeLines(join(folder, file.name), file.lines());
}

/** Writes the receiver's own files into a temporary folder. */
export function writeEstate(reports: number): EstateFiles {
  const folder = temporaryFolder();
  const estate = estateOf(reports);
  return {
    folder,
    a: estate.aFiles().map((file) => writeInvented(folder, file)),
    cms: writeInvented(folder, estate.cmsFile),
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}
