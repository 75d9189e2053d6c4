import { strFromU8 } from "fflate";

// A record is mostly runs of spaces and zeros. A run is written as MARK, its byte and its length.
// Deflate alone takes over twice as long. Workbooks store this form, so it must not change.
const MARK = 0x7e;
const SPACE = 0x20;
const SHORTEST_RUN = 4;
const LONGEST_RUN = 0xff;

/** The bytes as a much shorter text. */
export function encodeRuns(bytes: Uint8Array): string {
  const short = new Uint8Array(3 * bytes.length);
  let filled = 0;
  for (let at = 0; at < bytes.length;) {
    const byte = bytes[at]!;
    const limit = Math.min(bytes.length, at + LONGEST_RUN);
    let end = at + 1;
    while (end < limit && bytes[end] === byte) end++;
    if (end - at >= SHORTEST_RUN || byte === MARK) {
      short[filled++] = MARK;
      short[filled++] = byte;
      short[filled++] = end - at;
      at = end;
    } else {
      short[filled++] = byte;
      at++;
    }
  }
  return strFromU8(short.subarray(0, filled), true);
}

export function decodeRuns(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(decodedLength(text)).fill(SPACE);
  let filled = 0;
  for (let at = 0; at < text.length;) {
    const code = text.charCodeAt(at++);
    if (code !== MARK) {
      bytes[filled++] = code;
      continue;
    }
    const byte = text.charCodeAt(at++);
    const end = filled + text.charCodeAt(at++);
    if (byte !== SPACE) bytes.fill(byte, filled, end);
    filled = end;
  }
  return bytes;
}

function decodedLength(text: string): number {
  let length = text.length;
  for (let at = text.indexOf("~"); at >= 0; at = text.indexOf("~", at + 3)) {
    length += text.charCodeAt(at + 2) - 3;
  }
  return length;
}

/** A record's text as format 2 stored it: a run was a tilde, its character, its length and a semicolon. */
export function decodeOldRuns(text: string): string {
  return text.replace(/~([ 0~])(\d+);/g, (_, char: string, n: string) => char.repeat(Number(n)));
}
