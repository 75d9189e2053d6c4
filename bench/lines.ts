import { closeSync, openSync, readSync, writeFileSync } from "node:fs";

const LINES_PER_WRITE = 1000;
const BYTES_PER_READ = 1 << 22;

/** Gives the path back. */
export function writeLines(path: string, lines: Iterable<string>): string {
  const fd = openSync(path, "w");
  const waiting: string[] = [];
  const flush = (): void => writeFileSync(fd, waiting.splice(0).join(""), "latin1");
  for (const line of lines) if (waiting.push(`${line}\r\n`) === LINES_PER_WRITE) flush();
  flush();
  closeSync(fd);
  return path;
}

/** In pieces, since the largest files are longer than a string can be. */
export function* readLines(path: string): Generator<string> {
  const fd = openSync(path, "r");
  const buffer = Buffer.allocUnsafe(BYTES_PER_READ);
  try {
    let rest = "";
    for (let size; (size = readSync(fd, buffer)) > 0;) {
      const lines = (rest + buffer.toString("latin1", 0, size)).split("\r\n");
      rest = lines.pop()!;
      yield* lines;
    }
  } finally {
    closeSync(fd);
  }
}
