import {
  latin1fromString,
  latin1toString,
  windows1252toString,
} from "@exodus/bytes/single-byte.js";

/** "unmarked" is ASCII, UTF-8 or Windows-1252; which of them is decided for each line. */
export type Encoding = "unmarked" | "utf-8" | "utf-16le" | "utf-16be" | "ebcdic";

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

/**
 * Raw text has one character per byte, so that it can be cut before its characters are known.
 * UTF-16 comes out as UTF-8 and EBCDIC as Latin-1, so that later steps can count on ASCII's bytes.
 */
export function* rawTextsOf(chunks: Iterable<Uint8Array>, encoding: Encoding): Generator<string> {
  const isUtf16 = encoding === "utf-16le" || encoding === "utf-16be";
  for (const chunk of isUtf16 ? asUtf8(chunks, encoding) : chunks) {
    yield latin1toString(encoding === "ebcdic" ? ebcdicToLatin1(chunk) : chunk);
  }
}

function* asUtf8(chunks: Iterable<Uint8Array>, encoding: string): Generator<Uint8Array> {
  const decoder = new TextDecoder(encoding);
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

const encoder = new TextEncoder();
let scratch = new Uint8Array(0);

/** Only ASCII has a byte for each character in UTF-8. Encoding is the quickest way to find out. */
export function isAscii(text: string): boolean {
  if (scratch.length < text.length) scratch = new Uint8Array(text.length);
  return encoder.encodeInto(text, scratch.subarray(0, text.length)).read === text.length;
}

const RUNS_ABOVE_ASCII = /[\x80-\xff]+/g;
const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

const UTF_8_SEQUENCES = new RegExp(
  "^(?:[\\xc2-\\xdf][\\x80-\\xbf]" +
    "|(?:\\xe0[\\xa0-\\xbf]|\\xed[\\x80-\\x9f]|[\\xe1-\\xec\\xee\\xef][\\x80-\\xbf])[\\x80-\\xbf]" +
    "|(?:\\xf0[\\x90-\\xbf]|\\xf4[\\x80-\\x8f]|[\\xf1-\\xf3][\\x80-\\xbf])[\\x80-\\xbf]{2})+$",
);

/** The É’ of JOSÉ’S is valid UTF-8 too, but for a letter that no name has by itself. */
const CAPITAL_AND_PUNCTUATION = /^[\xc9-\xcb\xcd-\xdf][\x92\x94\x96\x97\xa0\xae]$/;

/** Whether raw text is UTF-8. Unless the file is marked so, Windows-1252 may be the likelier. */
export function isUtf8(raw: string, isMarked: boolean): boolean {
  const runs = raw.match(RUNS_ABOVE_ASCII) ?? [];
  if (!runs.every((run) => UTF_8_SEQUENCES.test(run))) return false;
  return isMarked || !runs.every((run) => CAPITAL_AND_PUNCTUATION.test(run));
}

export function fromUtf8(raw: string): string {
  return raw.replace(RUNS_ABOVE_ASCII, (run) => utf8.decode(latin1fromString(run)));
}

// Node 20's TextDecoder reads this character set as Latin-1, so the table comes from a library.
const WINDOWS_1252 = windows1252toString(Uint8Array.from({ length: 256 }, (_, byte) => byte));

const OUTSIDE_1252 = new RegExp(`[^\\0-\\x7f${WINDOWS_1252.slice(0x80)}]`);

/** Whether a UDS or CMS file can hold every character of the text. */
export function isWindows1252(text: string): boolean {
  return !OUTSIDE_1252.test(text);
}

/** Reads raw text, which has one character per byte, as Windows-1252. */
export function fromWindows1252(raw: string): string {
  return raw.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0)));
}

/** Code page 037 is Latin-1 in another order. No maintained browser library has it. */
const CODE_PAGE_037 = [
  "000102039c09867f978d8e0b0c0d0e0f101112139d8508871819928f1c1d1e1f",
  "80818283840a171b88898a8b8c050607909116939495960498999a9b14159e1a",
  "20a0e2e4e0e1e3e5e7f1a22e3c282b7c26e9eaebe8edeeefecdf21242a293bac",
  "2d2fc2c4c0c1c3c5c7d1a62c255f3e3ff8c9cacbc8cdcecfcc603a2340273d22",
  "d8616263646566676869abbbf0fdfeb1b06a6b6c6d6e6f707172aabae6b8c6a4",
  "b57e737475767778797aa1bfd0dddeae5ea3a5b7a9a7b6bcbdbe5b5dafa8b4d7",
  "7b414243444546474849adf4f6f2f3f57d4a4b4c4d4e4f505152b9fbfcf9faff",
  "5cf7535455565758595ab2d4d6d2d3d530313233343536373839b3dbdcd9da9f",
]
  .flatMap((row) => row.match(/../g) ?? [])
  .map((hex) => parseInt(hex, 16));

const EBCDIC_NEW_LINE = 0x15;
const LINE_FEED = 0x0a;
const FROM_EBCDIC = Uint8Array.from(CODE_PAGE_037, (byte, from) =>
  from === EBCDIC_NEW_LINE ? LINE_FEED : byte,
);

function ebcdicToLatin1(bytes: Uint8Array): Uint8Array {
  const latin1 = new Uint8Array(bytes.length);
  for (let i = 0; i < bytes.length; i++) latin1[i] = FROM_EBCDIC[bytes[i]!]!;
  return latin1;
}

/** EBCDIC's space is ASCII's @, and its capitals and digits lie above ASCII. */
function looksLikeEbcdic(start: Uint8Array): boolean {
  const count = (isWanted: (byte: number) => boolean): number => start.filter(isWanted).length;
  const ebcdic = count((byte) => byte === 0x40 || (byte >= 0xf0 && byte <= 0xf9));
  const ascii = count((byte) => byte === 0x20 || (byte >= 0x30 && byte <= 0x39));
  return ebcdic > start.length / 4 && ebcdic > 10 * ascii;
}
