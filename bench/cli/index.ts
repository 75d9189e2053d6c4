import { rmSync } from "node:fs";
import { ensureBuilt } from "../../scripts/build/ensure-built";
import { temporaryFolder } from "../estate";
import type { Figure } from "../figure";
import { rowsOf, type Row } from "./rows";

export interface Choice {
  /** A row is measured if its name holds one of these. Without any, all are. */
  readonly only?: readonly string[];
  readonly slow?: boolean;
  readonly rounds?: number;
}

export function benchCli({ only = [""], slow, rounds }: Choice): Figure[] {
  const plain = (text: string): string => text.replaceAll("`", "").toLowerCase();
  const isChosen = ({ name, isSlow }: Row): boolean =>
    (slow || !isSlow) && only.some((part) => plain(name).includes(plain(part)));
  const folder = temporaryFolder();
  try {
    const rows = rowsOf(folder, rounds).filter(isChosen);
    if (rows.length === 0) throw new Error("No row has that in its name. Some rows need --slow.");
    ensureBuilt(["cli"]);
    return rows.map(figureOf);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** One call that fails must not cost the figures of the others. */
function figureOf({ name, unit, target, measure }: Row): Figure {
  try {
    return { name, unit, target, value: measure() };
  } catch (error) {
    return { name, unit, target, value: NaN, failure: (error as Error).message };
  }
}
