/** A file's bytes, read piece by piece so that a large one is never in memory whole. */
export interface Source {
  /** As messages name it. */
  readonly name: string;
  readonly size: number;
  /** Up to `length` bytes. They may be overwritten by the next read. */
  read(offset: number, length: number): Uint8Array;
  /** For a platform that has a zip's checksum built in. It goes on from `crc`, that of the bytes before. */
  readonly crc32?: (bytes: Uint8Array, crc: number) => number;
}

export function bytesSource(name: string, bytes: Uint8Array): Source {
  return {
    name,
    size: bytes.length,
    read: (offset, length) => bytes.subarray(offset, offset + length),
  };
}
