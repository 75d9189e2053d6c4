const encoder = new TextEncoder();
const NOT_ASCII = /[^\0-\x7f]/g;
/** Accents come together, as in a last name and a first name. */
const NEARBY = 128;
const HIGH_BITS = 0x80808080;
let scratch = new Uint8Array(0);

/**
 * Fills `room`, which has a byte for each character, if the text is ASCII. Only then does its UTF-8
 * fit, and the encoder finds that out several times faster than a loop or a regular expression.
 */
function copyAscii(text: string, room: Uint8Array): boolean {
  return encoder.encodeInto(text, room).read === text.length;
}

/**
 * Fills `room` with a byte for each character. `byteOf` gives it for those above ASCII; where it has
 * none, the result is false.
 */
export function copyCharacters(
  text: string,
  room: Uint8Array,
  byteOf: (character: string) => number | undefined,
): boolean {
  if (copyAscii(text, room)) return true;
  let copied = 0;
  for (const at of placesAboveAscii(text)) {
    const byte = byteOf(text.charAt(at));
    if (byte === undefined) return false;
    // The first stretch is in its place already.
    if (copied > 0 && at > copied) copyAscii(text.slice(copied, at), room.subarray(copied));
    room[at] = byte;
    copied = at + 1;
  }
  return copyAscii(text.slice(copied), room.subarray(copied));
}

/** As `copyCharacters`, for a record that may be longer or shorter than its room. */
export function copyRecord(
  record: string,
  room: Uint8Array,
  byteOf: (character: string) => number,
): void {
  const { length } = room;
  const whole = record.length === length ? record : record.slice(0, length).padEnd(length);
  copyCharacters(whole, room, byteOf);
}

export function isAscii(text: string): boolean {
  if (scratch.length < text.length) scratch = new Uint8Array(text.length);
  return copyAscii(text, scratch.subarray(0, text.length));
}

/** The start of the text, with all that is not ASCII in it. Searching it saves searching the rest. */
export function accentedPart(text: string): string {
  const end = text.search(NOT_ASCII) + NEARBY;
  return end < text.length && isAscii(text.slice(end)) ? text.slice(0, end) : text;
}

export function placesAboveAscii(text: string): number[] {
  const part = accentedPart(text);
  const places: number[] = [];
  for (NOT_ASCII.lastIndex = 0; NOT_ASCII.test(part);) places.push(NOT_ASCII.lastIndex - 1);
  return places;
}

export function areAscii(bytes: Uint8Array): boolean {
  const aligned = Math.min(-bytes.byteOffset & 3, bytes.length);
  const count = ((bytes.length - aligned) >> 5) << 3;
  const words = new Int32Array(bytes.buffer, count && bytes.byteOffset + aligned, count);
  for (let i = 0; i < count; i += 8) {
    const first = words[i]! | words[i + 1]! | words[i + 2]! | words[i + 3]!;
    const second = words[i + 4]! | words[i + 5]! | words[i + 6]! | words[i + 7]!;
    if ((first | second) & HIGH_BITS) return false;
  }
  return [...bytes.subarray(0, aligned), ...bytes.subarray(aligned + 4 * count)].every(
    (byte) => byte < 0x80,
  );
}
