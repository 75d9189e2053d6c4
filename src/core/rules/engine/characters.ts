// Each kind of character is one bit, so that a field's kinds are gathered in one pass.
export const SPACE = 1;
export const DIGIT = 2;
export const LETTER = 4;
export const ACCENTED = 8;
export const CONTROL = 16;
const NAME_MARK = 32;
const FIRM_MARK = 64;
const OTHER = 128;

export const NAME = LETTER | ACCENTED | SPACE | NAME_MARK;
export const FIRM = NAME | DIGIT | FIRM_MARK;

/** The letters of Windows-1252 that Latin-1 lacks. */
const LATE_LETTERS = "ŠŽŒŸšžœ";

function kindOfLatin1(character: string): number {
  if (character === " ") return SPACE;
  if (/\d/.test(character)) return DIGIT;
  if (/[A-Za-z]/.test(character)) return LETTER;
  if (/[-']/.test(character)) return NAME_MARK;
  if (/[,&.@#/;:]/.test(character)) return FIRM_MARK;
  if (/[\0-\x1f\x7f-\x9f]/.test(character)) return CONTROL;
  const isLetter = character.toUpperCase() !== character.toLowerCase();
  return character >= "À" && isLetter ? ACCENTED : OTHER;
}

const KINDS = Array.from({ length: 256 }, (_, code) => kindOfLatin1(String.fromCharCode(code)));

export function kindOfCharacter(code: number): number {
  return KINDS[code] ?? (LATE_LETTERS.includes(String.fromCharCode(code)) ? ACCENTED : OTHER);
}
