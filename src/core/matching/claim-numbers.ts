import { unpadded } from "../known";
import { aLayout, UDS_UNKNOWN_TEXT, type Field } from "../layouts";
import type { Grade } from "../people/grade";
import { isOneKeystroke } from "../people/slips";
import { plainNumber } from "../reports/key";
import type { ARow } from "./claimant";

/** Every number by which an A record knows its claim. */
export const NUMBER_FIELDS = [
  "insolventClaimNumber",
  "receiverClaimNumber",
  "tpaClaimNumber",
  "longClaimNumber",
].map((key) => aLayout.field(key));

/** What people write when they have no number. */
const NO_NUMBERS = new Set([UDS_UNKNOWN_TEXT, "UNKNOWN", "UNK", "NONE", "NA", "TBD", "NULL"]);

/** The number's plain spelling; "" where it stands for no number. */
export function numberKey(text: string): string {
  const key = text && plainNumber(text);
  return NO_NUMBERS.has(key) ? "" : key;
}

const bare = (number: string): string => number.toUpperCase().replace(/[^A-Z\d]/g, "");

/** How a report's claim or policy number compares with the closest of these fields in the rows. */
export function gradeNumber(
  reported: string,
  key: string,
  rows: readonly ARow[],
  fields: readonly Field[],
): Grade {
  if (key === "") return "unknown";
  const others: string[] = [];
  for (const { text } of rows) {
    for (const field of fields) {
      const number = unpadded(text, field);
      const other = number === reported ? key : numberKey(number);
      if (other === key) return "agrees";
      if (other !== "") others.push(number);
    }
  }
  if (others.length === 0) return "unknown";
  return others.some((other) => isOneKeystroke(bare(reported), bare(other))) ? "slips" : "differs";
}

/** The places, counted in letters and digits from the end, where punctuation splits two digits. */
function splitsIn(claimNumber: string): number[] {
  const bare = claimNumber.replace(/(^|\p{L})[^\p{L}1-9]*(?=\d)/gu, "$1");
  return [...bare.matchAll(/(?<=\d)[^\p{L}\d]+(?=\d)/gu)].map(
    ({ index }) => bare.slice(index).replace(/[^\p{L}\d]/gu, "").length,
  );
}

/**
 * For two claim numbers with the same letters and digits: whether they can be one number. People
 * leave punctuation out, so 11234 may be 11-234. They do not move it, so 1-1234 is another claim.
 */
export function areSplitAlike(a: string, b: string): boolean {
  if (a === b) return true;
  const [first, second] = [splitsIn(a), splitsIn(b)];
  return first.every((at) => second.includes(at)) || second.every((at) => first.includes(at));
}
