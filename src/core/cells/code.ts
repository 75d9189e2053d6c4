import type { Codes } from "../layouts";
import { asWritten } from "./text";
import { formats } from "./wording";

const BOOLEANS = new Map([
  ["YES", "TRUE"],
  ["NO", "FALSE"],
]);

const bare = (text: string): string => text.toUpperCase().replace(/[-–.,:=()' ]/g, "");

/** The ways in which people write a code: "F" and "Female" for 2, "2 - Female", "Guardian". */
function spellings(code: string, meaning: string): string[] {
  const names = meaning.replace(/ \(.*/, "").split(" or ").map(bare);
  return [
    code,
    bare(meaning),
    bare(code + meaning),
    ...names,
    ...names.map((name) => BOOLEANS.get(name) ?? name),
    // An initial is safe only where it cannot be a slip for another code.
    ...(/^\d$/.test(code) ? [meaning.charAt(0)] : []),
  ];
}

/** The code that each spelling stands for; undefined where two codes share it. */
function indexSpellings(codes: Codes): Map<string, string | undefined> {
  const index = new Map<string, string | undefined>();
  for (const [code, meaning] of codes) {
    for (const spelling of new Set(spellings(code, meaning))) {
      index.set(spelling, index.has(spelling) ? undefined : code);
    }
  }
  return index;
}

const indexes = new WeakMap<Codes, Map<string, string | undefined>>();

/** The code that a person means by its code or its meaning, in any letter case. */
export function codeOf(codes: Codes, text: string): string | undefined {
  if (codes.has(text)) return text;
  // Without a letter, punctuation has meaning: -1 is not 1.
  if (!/[a-z]/i.test(text)) return undefined;
  const index = indexes.get(codes) ?? indexSpellings(codes);
  indexes.set(codes, index);
  return index.get(bare(text));
}

export const codeCodec = asWritten(formats.code, ({ codes }, text) =>
  codes ? codeOf(codes, text) : text.toUpperCase(),
);
