import type { Sink } from ".";

/**
 * Where a job puts its files. What it writes is a draft: the front end hands the files over only
 * if the gate allows it once the job has ended, and then all of them together.
 */
export interface Outputs {
  /** True where the user named one file. It then takes the place of the name that the job gives. */
  readonly isOneFile: boolean;
  /** `name` is a plain file name, such as the UDS name. */
  open(name: string): Sink;
}

export interface WrittenFile {
  /** The name that the job opened it under. */
  readonly name: string;
  readonly reports: number;
  readonly records: number;
}

/** For a dry run, which finds all problems and names all files, and keeps no bytes. */
export const NO_OUTPUTS: Outputs = { isOneFile: false, open: () => () => undefined };

export interface MemoryOutputs extends Outputs {
  /** Each file's bytes, in pieces. */
  readonly files: ReadonlyMap<string, Uint8Array<ArrayBuffer>[]>;
}

export function createMemoryOutputs(): MemoryOutputs {
  const files = new Map<string, Uint8Array<ArrayBuffer>[]>();
  return {
    isOneFile: false,
    files,
    open(name) {
      const pieces: Uint8Array<ArrayBuffer>[] = [];
      files.set(name, pieces);
      return (bytes) => void pieces.push(new Uint8Array(bytes));
    },
  };
}
