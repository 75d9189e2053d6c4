import { aLayout } from "../layouts";
import { mix } from "../mix";

// A claimant's key and its A record give the same hash, so no key need be made to look a row up.
// The hash leaves out all in which the two can differ: letter case, padding and zeros in front.

export const KEY_FIELDS = ["naic", "insolventClaimNumber", "claimantNumber"];

const IN_RECORD = KEY_FIELDS.map((key) => aLayout.field(key));
const ZERO = 48;
const encoder = new TextEncoder();

/** Each ASCII letter's capital and each digit; 0 for anything else. */
const CAPITALS = Uint8Array.from({ length: 256 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /[A-Za-z\d]/.test(character) ? character.toUpperCase().charCodeAt(0) : 0;
});

/** Longer than any key in UTF-8. What does not fit is no claimant's key. */
const room = new Uint8Array(256);

function stir(hash: number, bytes: Uint8Array, from: number, to: number): number {
  let isInWord = false;
  for (let i = from; i < to; i++) {
    const code = CAPITALS[bytes[i]!]!;
    isInWord = code !== 0 && (isInWord || code !== ZERO);
    if (isInWord) hash = mix(hash, code);
  }
  return hash;
}

export function hashOfKey(key: string): number {
  return stir(0, room, 0, encoder.encodeInto(key, room).written) >> 2;
}

/** Only for a record in ASCII: another letter's capital may be two of these, as that of ß is. */
export function hashOfRecord(bytes: Uint8Array): number {
  let hash = 0;
  for (let i = 0; i < IN_RECORD.length; i++) {
    hash = stir(hash, bytes, IN_RECORD[i]!.from, IN_RECORD[i]!.to);
  }
  return hash >> 2;
}
