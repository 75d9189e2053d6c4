import { closeSync, fstatSync, openSync, readSync, type BigIntStats } from "node:fs";
import { crc32 } from "node:zlib";
import { Refusal } from "../core/problem";
import { bytesSource, type Source } from "../core/source";
import { accessing } from "./file-errors";

const STANDARD_INPUT = new Set(["-", "/dev/stdin"]);
const PIPE_CHUNK = 1 << 20;
const PIPE_LIMIT = 1 << 30;

/** The files that one command reads. */
export interface Sources {
  /** Every spelling of one file, and every link to it, gives the same object. */
  open(path: string): Source;
  /** The name under which this file was opened, if it was. */
  nameOf(stats: BigIntStats): string | undefined;
  close(): void;
}

export function createSources(): Sources {
  const opened = new Map<string, Source>();
  const byPath = new Map<string, Source>();
  const descriptors: number[] = [];

  function open(path: string): Source {
    const isStandard = STANDARD_INPUT.has(path);
    const fd = isStandard ? 0 : openSync(path, "r");
    if (!isStandard) descriptors.push(fd);
    const stats = fstatSync(fd, { bigint: true });
    if (stats.isDirectory()) throw new Refusal(`${path} is a folder. Name the files in it.`);
    const name = path === "-" ? "(standard input)" : path;
    const key = identityOf(stats);
    const source =
      opened.get(key) ??
      (stats.isFile() ? fileSource(name, fd, Number(stats.size)) : pipeSource(name, fd));
    opened.set(key, source);
    return source;
  }

  return {
    open(path) {
      // A named pipe that is opened a second time waits for a writer that has gone.
      const source = byPath.get(path) ?? accessing("read", path, () => open(path));
      byPath.set(path, source);
      return source;
    },
    nameOf: (stats) => opened.get(identityOf(stats))?.name,
    close: () => descriptors.splice(0).forEach((fd) => closeSync(fd)),
  };
}

function identityOf({ dev, ino, size, mtimeNs }: BigIntStats): string {
  // Some network drives have no inode numbers.
  return ino === 0n ? `${dev}:${size}:${mtimeNs}` : `${dev}:${ino}`;
}

function fileSource(name: string, fd: number, size: number): Source {
  let buffer = Buffer.alloc(0);
  return {
    name,
    size,
    crc32,
    read(offset, length) {
      const wanted = Math.max(0, Math.min(length, size - offset));
      if (buffer.length < wanted) buffer = Buffer.allocUnsafeSlow(wanted);
      const got = accessing("read", name, () => fill(fd, buffer.subarray(0, wanted), offset));
      if (got < wanted) throw new Refusal(`${name} was changed while it was read. Try again.`);
      return new Uint8Array(buffer.buffer, buffer.byteOffset, got);
    },
  };
}

/** A pipe can be read only once, and recognizing a file reads its start twice. */
function pipeSource(name: string, fd: number): Source {
  const chunks: Buffer[] = [];
  for (let got = PIPE_CHUNK; got === PIPE_CHUNK;) {
    if (chunks.length * PIPE_CHUNK >= PIPE_LIMIT) {
      throw new Refusal(
        `${name} is a pipe with 1 GiB or more. Save it as a file, and use that file.`,
      );
    }
    const chunk = Buffer.allocUnsafe(PIPE_CHUNK);
    got = fill(fd, chunk, null);
    chunks.push(chunk.subarray(0, got));
  }
  const { buffer, byteOffset, length } = Buffer.concat(chunks);
  return bytesSource(name, new Uint8Array(buffer, byteOffset, length));
}

/** Reads until `buffer` is full or the file ends, and gives the number of bytes. */
function fill(fd: number, buffer: Buffer, position: number | null): number {
  let filled = 0;
  while (filled < buffer.length) {
    try {
      const at = position === null ? null : position + filled;
      const got = readSync(fd, buffer, filled, buffer.length - filled, at);
      if (got === 0) break;
      filled += got;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows ends a pipe with an error, and a non-blocking pipe has nothing yet.
      if (code === "EOF") break;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
  return filled;
}
