import fs from "node:fs";
import path from "node:path";
import { Refusal } from "../core/problem";
import { accessing } from "./file-errors";
import type { Host } from "./host";
import type { Sources } from "./sources";
import { createSpool, openTemporary } from "./temporary";

export const STANDARD_OUTPUT = new Set(["-", "/dev/stdout"]);
const NEW_FILE_MODE = 0o666;
/** The error codes of a file system that does not support a call. */
const NOT_SUPPORTED = new Set(["EPERM", "EINVAL", "ENOTSUP", "ENOSYS"]);

/** An output while it is written: a temporary file that cannot be mistaken for the result. */
export interface Draft {
  /** Whether publishing it may block forever, as a pipe does for its reader. */
  readonly canWait: boolean;
  write(bytes: Uint8Array): void;
  /** Does everything that can still fail on a full disk. */
  seal(): void;
  /** Once sealed: whether it would replace a file with different content. */
  replacesOther(): boolean;
  /** Puts the result in its place. The old file is kept until `remove`, for `undo`. */
  publish(): void;
  undo(): void;
  /** Removes whatever is temporary. */
  remove(): void;
}

export function openDraft(name: string, sources: Sources, host: Host): Draft {
  return accessing("written", name, () => {
    if (STANDARD_OUTPUT.has(name)) return spooled(name, (copy) => copy(host.stdout));
    const existing = fs.statSync(name, { bigint: true, throwIfNoEntry: false });
    const input = existing && sources.nameOf(existing);
    if (input) {
      const same = input === name ? "an input" : `the same file as the input ${input}`;
      throw new Refusal(
        `${name} is ${same}, and an input is never overwritten. Give the output another name.`,
      );
    }
    if (existing?.isDirectory() || /[\\/]$/.test(name)) {
      throw new Refusal(`${name} is a folder. Give the name of a file to write.`);
    }
    if (!existing) return renamed(name, name);
    fs.accessSync(name, fs.constants.W_OK);
    if (existing.isFile()) return renamed(name, fs.realpathSync(name), Number(existing.mode));
    return spooled(name, (copy) => {
      const fd = fs.openSync(name, "w");
      try {
        copy((bytes) => fs.writeFileSync(fd, bytes));
      } finally {
        fs.closeSync(fd);
      }
    });
  });
}

/** Written beside its target, since a rename is atomic only within one file system. */
function renamed(name: string, target: string, existingMode?: number): Draft {
  const { path: temporary, fd } = openTemporary(path.dirname(target));
  const former = `${temporary}.old`;
  let isOpen = true;
  let published = false;
  const close = (): void => {
    if (!isOpen) return;
    isOpen = false;
    fs.closeSync(fd);
  };
  return {
    canWait: false,
    write: (bytes) => accessing("written", name, () => fs.writeFileSync(fd, bytes)),
    seal: () =>
      accessing("written", name, () => {
        // Unflushed, a power cut could leave a short file under the final name.
        whereSupported(() => fs.fdatasyncSync(fd));
        close();
      }),
    replacesOther: () => existingMode !== undefined && !haveSameBytes(temporary, target),
    publish: () =>
      accessing("written", name, () => {
        const mode = existingMode ?? NEW_FILE_MODE & ~process.umask();
        whereSupported(() => fs.chmodSync(temporary, mode));
        if (existingMode !== undefined) keepAs(target, former);
        fs.renameSync(temporary, target);
        published = true;
      }),
    undo() {
      if (fs.existsSync(former)) fs.renameSync(former, target);
      else if (published && existingMode === undefined) fs.rmSync(target);
    },
    remove() {
      close();
      fs.rmSync(temporary, { force: true });
      if (fs.existsSync(target)) fs.rmSync(former, { force: true });
    },
  };
}

/** A hard link keeps the file available under its own name too. Not every drive supports links. */
function keepAs(file: string, name: string): void {
  try {
    fs.linkSync(file, name);
  } catch {
    fs.renameSync(file, name);
  }
}

type Copy = (write: (bytes: Uint8Array) => void) => void;

/** A pipe or a device cannot be replaced, so it gets the bytes only once all of them are good. */
function spooled(name: string, deliver: (copy: Copy) => void): Draft {
  const spool = createSpool();
  return {
    canWait: true,
    write: spool.write,
    seal: () => undefined,
    replacesOther: () => false,
    publish: () => accessing("written", name, () => deliver(spool.copyTo)),
    undo: () => undefined,
    remove: spool.close,
  };
}

/** Some network drives keep no modes or cannot flush, and refuse the call. */
function whereSupported(call: () => void): void {
  try {
    call();
  } catch (error) {
    if (!NOT_SUPPORTED.has((error as NodeJS.ErrnoException).code ?? "")) throw error;
  }
}

const CHUNK = 1 << 20;

/** Also false if either file cannot be read. */
function haveSameBytes(one: string, other: string): boolean {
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
