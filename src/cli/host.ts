import fs from "node:fs";
import { isatty } from "node:tty";
import { accessing } from "./file-errors";

/** What a command needs of the process that runs it. */
export interface Host {
  /** CCYYMMDD, in the user's time zone. */
  readonly today: string;
  /** Returns once all is written, and throws the system's error if it cannot be. */
  readonly stdout: (data: string | Uint8Array) => void;
  readonly stderr: (text: string) => void;
  /** The width of the terminal on stderr; none where stderr is a file or a pipe. */
  readonly terminalColumns?: number;
  /**
   * Registers `cleanUp` to run if the user stops the command. Returns the function that undoes
   * this.
   */
  onInterrupt(cleanUp: () => void): () => void;
}

export const EXIT = { done: 0, dataErrors: 1, wrongCall: 2 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/**
 * Writes to stdout and waits. Node's own stream treats a partial write to a file as complete, and
 * keeps in memory whatever a pipe has not taken yet.
 */
export function createStandardOutput(fd = 1): (data: string | Uint8Array) => void {
  // A Windows console needs the stream's own encoding of text.
  if (isatty(fd)) return (data) => void process.stdout.write(data);
  let isClosed = false;

  function write(bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length && !isClosed;) {
      try {
        done += fs.writeSync(fd, bytes, done);
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        // A reader that has seen enough, such as `head`, closes the pipe. That does not change the
        // exit code.
        if (code === "EPIPE" || code === "EOF") isClosed = true;
        else if (code === "EAGAIN") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
        else throw error;
      }
    }
  }

  return (data) =>
    accessing("written", "The standard output", () =>
      write(typeof data === "string" ? Buffer.from(data) : data),
    );
}
