import type { screen, Screening } from "./screening";

/** Stops a second thread. */
export interface StopScreening {
  (): Promise<unknown>;
  /** What `screen` gave; undefined also where it failed. */
  readonly result?: Promise<ReturnType<typeof screen>>;
}

/** What a command needs of the process that runs it. */
export interface Host {
  /** CCYYMMDD, in the user's time zone. */
  readonly today: string;
  stdout(data: string | Uint8Array): void;
  stderr(text: string): void;
  /** The width of the terminal on stderr; none where stderr is a file or a pipe. */
  readonly terminalColumns?: number;
  /** Has `cleanUp` called if the user stops the command. Returns the function that undoes this. */
  onInterrupt(cleanUp: () => void): () => void;
  /** Runs `screen` on another core, where there is one. */
  readonly startScreening?: (screening: Screening) => StopScreening;
}

export const EXIT = { done: 0, dataErrors: 1, wrongCall: 2 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];
