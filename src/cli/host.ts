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
