import CRC32 from "crc-32";
import { aLayout, type Field } from "../layouts";
import type { Grade } from "./grade";
import { isDigitSlip } from "./slips";

/** A usable SSN as a number. One under 100,000 is only the last five digits; 0 is none. */
export type Ssn = number;

const LAST_FIVE = 100_000;
const ID = aLayout.field("claimantId");
const ID_KIND = aLayout.field("claimantIdIndicator");

/** No SSN begins with four zeros, so a zero-filled last five is read as the last five. */
export function ssnOf(text: string): Ssn {
  const digits = text.replace(/[ \u00a0]/g, "");
  const ssn = /^(\d{5}|\d{9})$/.test(digits) ? Number(digits) : 0;
  return isPlaceholder(ssn) ? 0 : ssn;
}

export function ssnAt(record: string, field: Field): Ssn {
  return ssnOf(record.slice(field.from, field.to));
}

function isPlaceholder(ssn: number): boolean {
  if (!isFull(ssn)) return ssn % 11_111 === 0;
  return ssn % 111_111_111 === 0 || ssn === 123_456_789 || ssn === 987_654_321;
}

export function ssnOfARecord(record: string): Ssn {
  const kind = record[ID_KIND.from];
  return kind === "F" || kind === "f" ? 0 : ssnAt(record, ID);
}

export function isFull(ssn: Ssn): boolean {
  return ssn >= LAST_FIVE;
}

/** Above zero for every usable SSN, also one that ends in five zeros. */
export function endingOf(ssn: Ssn): number {
  return ssn && (ssn % LAST_FIVE) + 1;
}

/** By the last five digits, where one side has no more. */
export function gradeSsns(a: Ssn, b: Ssn): Grade {
  if (!a || !b) return "unknown";
  if (!isFull(a) || !isFull(b)) {
    a %= LAST_FIVE;
    b %= LAST_FIVE;
  }
  return a === b ? "agrees" : isDigitSlip(a, b) ? "slips" : "differs";
}

/** How a workbook remembers that different people share an SSN. */
export function checksumOfSsn(ssn: Ssn): number {
  return CRC32.str(showSsn(ssn));
}

export function showSsn(ssn: Ssn): string {
  return ssn ? String(ssn).padStart(isFull(ssn) ? 9 : 5, "0") : "";
}
