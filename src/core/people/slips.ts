import { distance } from "fastest-levenshtein";

const MOST_WRONG_LETTERS = 2;

/** One wrong digit, or two digits swapped. */
export function isDigitSlip(a: number, b: number): boolean {
  let wrong = 0;
  let firstOfA = 0;
  let firstOfB = 0;
  for (; a !== b; a = (a / 10) | 0, b = (b / 10) | 0) {
    const ofA = a % 10;
    const ofB = b % 10;
    if (ofA === ofB) continue;
    if (++wrong > 2 || (wrong === 2 && (ofA !== firstOfB || ofB !== firstOfA))) return false;
    firstOfA = ofA;
    firstOfB = ofB;
  }
  return wrong > 0;
}

/** Of two dates as CCYYMMDD: a slip in the digits, or day and month swapped. */
export function isDateSlip(a: number, b: number): boolean {
  const day = a % 100;
  const month = ((a / 100) | 0) % 100;
  return isDigitSlip(a, b) || (a !== b && a - (a % 10_000) + day * 100 + month === b);
}

/** Up to two letters, but no more than half of the name: AL is not a slip for ED. */
export function isSpellingSlip(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > MOST_WRONG_LETTERS) return false;
  const wrong = distance(a, b);
  if (wrong > MOST_WRONG_LETTERS) return false;
  return 2 * wrong <= Math.max(a.length, b.length) || isOneKeystroke(a, b);
}

/** One character wrong, added or missing, or two neighbors swapped. */
export function isOneKeystroke(a: string, b: string): boolean {
  if (a === b) return false;
  if (distance(a, b) === 1) return true;
  let at = 0;
  while (a[at] === b[at]) at++;
  return a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2) === b;
}
