import type { Source } from "../source";

/** A file's bytes from first to last, whether it stands alone or lies in a zip. */
export interface Content {
  readonly name: string;
  readonly size: number;
  /** Starts again at each call. A chunk may be overwritten by the next. */
  chunks(): Iterable<Uint8Array>;
}

/** Small enough that its text is short-lived garbage and stays in the processor's cache. */
const CHUNK_SIZE = 96 * 1024;

export function contentOfSource(source: Source): Content {
  const { name, size } = source;
  return { name, size, chunks: () => chunksOf(source, 0, size) };
}

export function* chunksOf(source: Source, from: number, to: number): Generator<Uint8Array> {
  for (let at = from; at < to;) {
    const chunk = source.read(at, Math.min(CHUNK_SIZE, to - at));
    if (chunk.length === 0) return;
    at += chunk.length;
    yield chunk;
  }
}

export function bytesOf(source: Source): Uint8Array {
  return startOf(contentOfSource(source), source.size);
}

export function startOf(content: Pick<Content, "chunks">, length: number): Uint8Array {
  const start = new Uint8Array(length);
  let filled = 0;
  for (const chunk of content.chunks()) {
    const wanted = chunk.subarray(0, length - filled);
    start.set(wanted, filled);
    filled += wanted.length;
    if (filled === length) break;
  }
  return start.subarray(0, filled);
}

/**
 * Copies a text that is to be kept for long. A mere slice would keep the whole chunk of the file
 * that it came from in memory.
 */
export function detach(text: string): string {
  // Concatenating and then slicing forces the JavaScript engine to copy the characters.
  return ` ${text}`.slice(1);
}
