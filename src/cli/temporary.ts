import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { accessing } from "./file-errors";

const NAME = /^\.udsm-(\d+)-[a-z\d]+\.tmp$/;
/** On a shared drive, a process that is unknown here may be at work on another computer. */
const IDLE_MS = 10 * 60 * 1000;
const ABANDONED_MS = 24 * 60 * 60 * 1000;

/** A new file that only its owner can read, since it will hold people's records. */
export function openTemporary(folder: string): { path: string; fd: number } {
  const name = path.join(folder, `.udsm-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  return { path: name, fd: fs.openSync(name, "wx+", 0o600) };
}

/** Removes the temporary files of runs that were killed, and gives their names. */
export function clearAbandoned(folder: string): string[] {
  const names = attempt(() => fs.readdirSync(folder)) ?? [];
  return names.filter((name) =>
    attempt(() => {
      const pid = NAME.exec(name)?.[1];
      if (!pid) return false;
      const file = path.join(folder, name);
      const idle = Date.now() - fs.lstatSync(file).mtimeMs;
      if (idle < (isRunning(Number(pid)) ? ABANDONED_MS : IDLE_MS)) return false;
      fs.rmSync(file);
      return true;
    }),
  );
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

/** Another user's file, or a folder that cannot be listed, must not stop the command. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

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
