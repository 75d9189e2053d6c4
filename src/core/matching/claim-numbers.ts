import { UDS_UNKNOWN_TEXT, type Field } from "../layouts";
import { mix } from "../mix";
import type { Grade } from "../people/grade";
import { unpadded } from "../known";
import { rowField, type Row } from "./row";
import { isOneKeystroke } from "../people/slips";

/** Every number by which an A record knows its claim. */
export const NUMBER_FIELDS = [
  "insolventClaimNumber",
  "receiverClaimNumber",
  "tpaClaimNumber",
  "longClaimNumber",
].map(rowField);

const ZERO = 48;
const NINE = 57;
const { imul } = Math;

/** Each Latin-1 letter's capital and each digit; 0 for anything else. */
const CAPITALS = Uint16Array.from({ length: 256 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /[\dA-Za-zªµºÀ-ÖØ-öø-ÿ]/.test(character) ? character.toUpperCase().charCodeAt(0) : 0;
});

/**
 * A claim number with case, punctuation and leading zeros aside, so that "wc-0042" is "WC42", as a
 * 53-bit fingerprint: an estate has some 300,000 of them, and strings would cost several times as
 * much. 0 stands for no number.
 */
export type NumberKey = number;

function fingerprint(bytes: Uint8Array, from: number, to: number): NumberKey {
  let low = 0;
  let high = 0;
  let length = 0;
  let isInDigits = false;
  for (let i = from; i < to; i++) {
    const code = CAPITALS[bytes[i]!]!;
    if (code === 0) continue;
    // Zeros are dropped in front of the whole number, and in front of any digits within it.
    if (code === ZERO && !isInDigits && (length === 0 || isDigitNext(bytes, i + 1, to))) continue;
    isInDigits = code <= NINE;
    low = mix(low, code);
    high = imul(high + code, 0x85ebca6b);
    high ^= high >>> 13;
    length++;
  }
  return length === 0 ? 0 : (high >>> 11) * 2 ** 32 + (low >>> 0);
}

function isDigitNext(bytes: Uint8Array, from: number, to: number): boolean {
  for (let i = from; i < to; i++) {
    const code = CAPITALS[bytes[i]!];
    if (code) return code <= NINE;
  }
  return false;
}

let room = new Uint8Array(64);

/** The text's Latin-1 characters, in an array that the next call overwrites. */
function bytesOf(text: string): Uint8Array {
  if (room.length < text.length) room = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    room[i] = code < CAPITALS.length ? code : 0;
  }
  return room;
}

/** What people write when they have no number. */
const NO_NUMBERS = [UDS_UNKNOWN_TEXT, "UNKNOWN", "UNK", "NONE", "NA", "TBD", "NULL"].map((word) =>
  fingerprint(bytesOf(word), 0, word.length),
);

/** Of a stretch of Latin-1 text. */
export function numberKeyIn(bytes: Uint8Array, from: number, to: number): NumberKey {
  const key = fingerprint(bytes, from, to);
  return key === 0 || NO_NUMBERS.includes(key) ? 0 : key;
}

export function numberKey(text: string): NumberKey {
  return numberKeyIn(bytesOf(text), 0, text.length);
}

const bare = (number: string): string => number.toUpperCase().replace(/[^A-Z\d]/g, "");

/** How a report's claim or policy number compares with the closest of these fields in the rows. */
export function gradeNumber(
  reported: string,
  key: NumberKey,
  rows: readonly Row[],
  fields: readonly Field[],
): Grade {
  if (key === 0) return "unknown";
  const others: string[] = [];
  for (const { text } of rows) {
    for (const field of fields) {
      const number = unpadded(text, field);
      const other = number === reported ? key : numberKey(number);
      if (other === key) return "agrees";
      if (other !== 0) others.push(number);
    }
  }
  if (others.length === 0) return "unknown";
  return others.some((other) => isOneKeystroke(bare(reported), bare(other))) ? "slips" : "differs";
}
