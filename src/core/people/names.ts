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

/** Whether the text holds no more than a suffix, such as "JR.". */
export function isOnlySuffix(text: string): boolean {
  return wordsOf(text).every((word) => SUFFIXES.has(word));
}

// prettier-ignore
const DOUBLE_NAME_STARTS = new Set([
  "ANNA", "ANNE", "ANNIE", "BETTY", "BILLIE", "BILLY", "BOBBIE", "BOBBY", "CAROL", "JEAN", "JOHN",
  "JOSE", "JUAN", "LEIGH", "LUIS", "MARIA", "MARIE", "MARY", "ROSA", "ROSE", "RUTH", "SARA", "SARAH",
]);
const DOUBLE_NAME_ENDS = new Set(["ANN", "ANNE", "BETH", "JO", "LEE", "LOU", "LYNN", "MAE", "SUE"]);

/** Two words such as MARY ANN, or a name in syllables such as MEI LING, which must not be parted. */
export function mayBeOneFirstName(text: string): boolean {
  const [first = "", second = ""] = wordsOf(text);
  const isInSyllables =
    first.length <= 5 && second.length <= 5 && Math.min(first.length, second.length) <= 3;
  return isInSyllables || DOUBLE_NAME_STARTS.has(first) || DOUBLE_NAME_ENDS.has(second);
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
 * Each way to read a name that an A record gives in two fields of this width: one, unless a single
 * field holds it without a comma.
 */
export function namesInFields(name1: string, name2: string, width: number): Name[] {
  const whole = name1 || name2;
  const isFull = whole.length === width;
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
