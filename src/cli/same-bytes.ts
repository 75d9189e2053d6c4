import fs from "node:fs";

const CHUNK = 1 << 20;

/** Also false if either file cannot be read. */
export function haveSameBytes(one: string, other: string): boolean {
  const descriptors: number[] = [];
  try {
    if (fs.statSync(one).size !== fs.statSync(other).size) return false;
    for (const name of [one, other]) descriptors.push(fs.openSync(name, "r"));
    for (;;) {
      const [a, b] = descriptors.map((fd) => {
        const chunk = Buffer.allocUnsafe(CHUNK);
        return chunk.subarray(0, fs.readSync(fd, chunk));
      }) as [Buffer, Buffer];
      if (!a.equals(b)) return false;
      if (a.length === 0) return true;
    }
  } catch {
    return false;
  } finally {
    descriptors.forEach((fd) => fs.closeSync(fd));
  }
}
