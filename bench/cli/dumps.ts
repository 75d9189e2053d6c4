import { appendFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { inventJanuary, type JanuaryFile } from "../../src/core/samples/january-sample";

export const DUMPS_DAY = "2026-01-15";
const FUNDS = 50;

/** Writes what a receiver has in January: the A files, the M files that she sent, and the dumps. */
export function writeDumps(folder: string, reports: number): Record<JanuaryFile["kind"], string[]> {
  const paths = { a: [] as string[], sent: [] as string[], dump: [] as string[] };
  const today = DUMPS_DAY.replaceAll("-", "");
  for (const file of inventJanuary({ funds: FUNDS, reports, today })) {
    mkdirSync(join(folder, file.kind), { recursive: true });
    const path = join(folder, file.kind, file.name);
    file.write((bytes) => appendFileSync(path, bytes));
    paths[file.kind].push(path);
  }
  return paths;
}
