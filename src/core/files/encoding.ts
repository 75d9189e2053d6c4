import { latin1toString, windows1252toString } from "@exodus/bytes/single-byte.js";
import { areAscii } from "./ascii";
import { ebcdicToLatin1, looksLikeEbcdic } from "./ebcdic";

/** "unmarked" is ASCII, UTF-8 or Windows-1252: that shows only line by line. */
export type Encoding = "unmarked" | "utf-8" | "utf-16le" | "utf-16be" | "ebcdic";

/** Raw text has one character per byte, so that it can be cut before its characters are known. */
export interface RawText {
  readonly text: string;
  readonly isAscii: boolean;
}

export const SNIFF_LENGTH = 4096;

export function encodingOf(start: Uint8Array): Encoding {
  const [first, second, third] = start;
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  const evenZeros = start.filter((byte, i) => byte === 0 && i % 2 === 0).length;
  const oddZeros = start.filter((byte, i) => byte === 0 && i % 2 === 1).length;
  if (oddZeros - evenZeros > start.length / 4) return "utf-16le";
  if (evenZeros - oddZeros > start.length / 4) return "utf-16be";
  return looksLikeEbcdic(start) ? "ebcdic" : "unmarked";
}

/** A whole text file, such as a CSV, without its byte order mark. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes.subarray(0, SNIFF_LENGTH));
  if (encoding === "ebcdic") return latin1toString(ebcdicToLatin1(bytes));
  if (encoding !== "unmarked") return new TextDecoder(encoding).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return windows1252toString(bytes);
  }
}

/** UTF-16 comes out as UTF-8 and EBCDIC as Latin-1, so that later steps can count on ASCII's bytes. */
export function* rawTextsOf(
  chunks: Iterable<Uint8Array>,
  encoding: Encoding,
  isAscii = areAscii,
): Generator<RawText> {
  const isUtf16 = encoding === "utf-16le" || encoding === "utf-16be";
  for (const chunk of isUtf16 ? asUtf8(chunks, encoding) : chunks) {
    const bytes = encoding === "ebcdic" ? ebcdicToLatin1(chunk) : chunk;
    yield { text: latin1toString(bytes), isAscii: isAscii(bytes) };
  }
}

function* asUtf8(chunks: Iterable<Uint8Array>, encoding: string): Generator<Uint8Array> {
  const decoder = new TextDecoder(encoding);
  const encoder = new TextEncoder();
  let length = 0;
  let last: number | undefined;
  for (const chunk of chunks) {
    length += chunk.length;
    last = chunk.at(-1) ?? last;
    yield encoder.encode(decoder.decode(chunk, { stream: true }));
  }
  // DOS ends a file with a Ctrl-Z of one byte, whatever its character set.
  const endsInFiller = length % 2 === 1 && (last === 0x1a || last === 0);
  if (!endsInFiller) yield encoder.encode(decoder.decode());
}
