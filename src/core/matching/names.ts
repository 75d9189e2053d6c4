import { knownText } from "./known";
import { rowField, type Row } from "./row";

/** A person's name with case, accents and punctuation aside. */
export interface Name {
  /** Its words joined: "VANDERBERG". "" where it is unknown. */
  readonly surname: string;
  /** The first name, then middle names or initials. Empty where they are unknown. */
  readonly given: readonly string[];
  /** "JR", "SR", "III", "IV" or "". */
  readonly suffix: string;
  /** Written with MRS, so that the first name may be her husband's. */
  readonly isMrs: boolean;
  /** The part that reaches the end of its field, and so may have lost letters. */
  readonly cut?: "surname" | "given";
}

const NAME_1 = rowField("claimantName1");
const NAME_2 = rowField("claimantName2");
const KEY_LETTERS = 20;
const [A, M, U, Z] = [65, 77, 85, 90];
const LOWER_CASE = 32;
const ONE_WORD = /^[A-Z]+$/;

// prettier-ignore
const SUFFIXES = new Map(Object.entries({
  JR: "JR", JNR: "JR", JUNIOR: "JR", II: "JR", "2ND": "JR",
  SR: "SR", SNR: "SR", SENIOR: "SR", III: "III", "3RD": "III", IV: "IV",
}));
const UNDECOMPOSED: Record<string, string> = { Æ: "AE", Œ: "OE", Ø: "O", Ð: "D", Þ: "TH" };
const NO_NAMES = ["UNKNOWN", "UNK", "UDSUNKNOWN"];

export function wordsOf(text: string): string[] {
  if (ONE_WORD.test(text)) return [text];
  let upper = text.toUpperCase();
  if (/[^A-Z ,.]/.test(upper)) {
    upper = upper
      .normalize("NFD")
      .replace(/[ÆŒØÐÞ]/g, (letter) => UNDECOMPOSED[letter] ?? letter)
      .replace(/[\u0300-\u036f'`´‘’–-]/g, "");
  }
  return upper.match(/[A-Z0-9]+/g) ?? [];
}

/** Takes the suffix out of whichever part holds it. With two words left, "II" is someone's name. */
function takeSuffix(one: string[], other: string[]): string {
  if (one.length + other.length <= 2) return "";
  for (const words of [one, other]) {
    for (let i = words.length - 1; i >= (words === one ? 1 : 0); i--) {
      const suffix = SUFFIXES.get(words[i] ?? "");
      // Junior is also a first name, as in JUNIOR LEE.
      if (!suffix || (i === 0 && words[0] === "JUNIOR")) continue;
      words.splice(i, 1);
      return suffix;
    }
  }
  return "";
}

const joined = (words: readonly string[]): string =>
  words.length === 1 ? (words[0] ?? "") : words.join("");

function takeMrs(words: string[]): boolean {
  const at = words.indexOf("MRS");
  if (at >= 0) words.splice(at, 1);
  return at >= 0;
}

function nameOf(
  surnames: readonly string[],
  given: readonly string[],
  { suffix, isMrs }: Pick<Name, "suffix" | "isMrs">,
  cut?: Name["cut"],
): Name {
  const surname = joined(surnames);
  return {
    surname: NO_NAMES.includes(surname) ? "" : surname,
    given: NO_NAMES.includes(given[0] ?? "") ? [] : given,
    suffix,
    isMrs,
    cut,
  };
}

/** Takes out of both parts the words that are no name. */
function takeAdditions(surnames: string[], given: string[]): Pick<Name, "suffix" | "isMrs"> {
  const isMrs = takeMrs(surnames) || takeMrs(given);
  return { isMrs, suffix: takeSuffix(surnames, given) };
}

export function isWhole({ surname, given }: Name): boolean {
  return surname !== "" && given.length > 0;
}

export function nameOfReport(last: string, first: string, initial: string): Name {
  const surnames = wordsOf(last);
  const given = wordsOf(first);
  const additions = takeAdditions(surnames, given);
  const letter = initial && given.length > 0 && wordsOf(initial)[0];
  if (letter && !given[1]?.startsWith(letter)) given.push(letter);
  return nameOf(surnames, given, additions);
}

/**
 * However a row's name is read, it begins with the surname or the first name. That rules out most
 * of a day's claimants without reading their names.
 */
export function mayBeNamed({ text }: Row, { surname, given }: Name): boolean {
  const letter = text.charCodeAt(NAME_1.from) & ~LOWER_CASE;
  // A U may begin UDSUNKNOWN, with the name in the second field.
  if (letter < A || letter > Z || letter === U) return true;
  if (letter === M && text.slice(NAME_1.from, NAME_1.from + 3).toUpperCase() === "MRS") return true;
  return letter === surname.charCodeAt(0) || letter === given[0]?.charCodeAt(0);
}

/** Each way to read the row's name: one, unless a single field holds it without a comma. */
export function namesOfRow({ text }: Pick<Row, "text">): Name[] {
  const name1 = knownText(text, NAME_1);
  const name2 = knownText(text, NAME_2);
  const whole = name1 || name2;
  const isFull = whole.length === NAME_1.length;
  const comma = whole.indexOf(",");
  const before = wordsOf(comma < 0 ? whole : whole.slice(0, comma));
  const after = comma < 0 ? [] : wordsOf(whole.slice(comma + 1));
  // After "LAST, FIRST" the second field is something else, such as a guardian.
  const isOneField = after.some((word) => !SUFFIXES.has(word));
  const given = isOneField || !name1 ? after : after.concat(wordsOf(name2));
  const additions = takeAdditions(before, given);
  if (given.length > 0) {
    const cut = !isFull ? undefined : isOneField ? "given" : "surname";
    return [nameOf(before, given, additions, cut)];
  }
  if (before.length <= 1)
    return [name1 ? nameOf(before, [], additions) : nameOf([], before, additions)];
  return before.slice(1).flatMap((_, i) => {
    const [head, tail] = [before.slice(0, i + 1), before.slice(i + 1)];
    return [
      nameOf(tail, head, additions, isFull ? "surname" : undefined),
      nameOf(head, tail, additions, isFull ? "given" : undefined),
    ];
  });
}

/** JO ANN may be written JOANN, but an initial is never joined on: PAUL A is not PAULA. */
export function firstNames(given: readonly string[]): string[] {
  const names: string[] = [];
  for (const word of given) {
    if (names.length > 0 && word.length === 1) break;
    names.push((names.at(-1) ?? "") + word);
  }
  return names;
}

/** Names that agree share a key. A name cut too short to be sure of that has none. */
export function keysOfName({ surname, given, cut }: Name): string[] {
  if (cut === "given" || (cut && surname.length < KEY_LETTERS)) return [];
  return firstNames(given).map((firstName) => `${surname.slice(0, KEY_LETTERS)} ${firstName}`);
}
