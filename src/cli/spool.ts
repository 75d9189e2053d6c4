import fs from "node:fs";
import { tmpdir } from "node:os";
import { accessing } from "./file-errors";
import { openTemporary } from "./temporary";

const CHUNK = 1 << 20;

/** Bytes that are held for later: a few in memory, and the rest in an unlinked temporary file. */
export interface Spool {
  write(bytes: Uint8Array): void;
  copyTo(write: (bytes: Uint8Array) => void): void;
  close(): void;
}

export function createSpool(): Spool {
  const buffer = Buffer.allocUnsafe(CHUNK);
  let filled = 0;
  let fd: number | undefined;

  function store(bytes: Uint8Array): void {
    accessing("written", `A temporary file in ${tmpdir()}`, () => {
      if (fd === undefined) {
        const temporary = openTemporary(tmpdir());
        fd = temporary.fd;
        fs.rmSync(temporary.path);
      }
      fs.writeFileSync(fd, bytes);
    });
  }

  return {
    write(bytes) {
      if (filled + bytes.length > CHUNK) {
        store(buffer.subarray(0, filled));
        filled = 0;
      }
      if (bytes.length > CHUNK) return store(bytes);
      buffer.set(bytes, filled);
      filled += bytes.length;
    },
    copyTo(write) {
      for (let position = 0, got = 1; fd !== undefined && got > 0; position += got) {
        const chunk = Buffer.allocUnsafe(CHUNK);
        got = fs.readSync(fd, chunk, 0, CHUNK, position);
        write(chunk.subarray(0, got));
      }
      write(buffer.subarray(0, filled));
    },
    close() {
      if (fd !== undefined) fs.closeSync(fd);
      fd = undefined;
    },
  };
}
