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

/** Letters of Windows-1252 beyond Latin-1. They borrow the bytes of the controls from 0x81. */
const LATE_LETTERS = "ŠŽŒŸšžœÿ";
const LATE_BYTE = 0x81;
const CONTROL_BYTE = 0x01;
const OTHER_BYTE = 0xa4;

/** One byte for any character, of the same kind as the character. */
export function byteOf(character: string): number {
  const code = character.charCodeAt(0);
  if (code < 0x80) return code;
  if (code < 0xa0) return CONTROL_BYTE;
  const late = LATE_LETTERS.indexOf(character);
  if (late >= 0) return LATE_BYTE + late;
  return code <= 0xff ? code : OTHER_BYTE;
}

function characterOf(byte: number): string {
  return LATE_LETTERS[byte - LATE_BYTE] ?? String.fromCharCode(byte);
}

function kindOf(character: string): number {
  if (character === " ") return SPACE;
  if (/\d/.test(character)) return DIGIT;
  if (/[A-Za-z]/.test(character)) return LETTER;
  if (/[-']/.test(character)) return NAME_MARK;
  if (/[,&.@#/;:]/.test(character)) return FIRM_MARK;
  if (/[\0-\x1f\x7f-\x9f]/.test(character)) return CONTROL;
  const isLetter = character.toUpperCase() !== character.toLowerCase();
  return character >= "À" && isLetter ? ACCENTED : OTHER;
}

function byteTable(entry: (character: string) => number): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => entry(characterOf(byte)));
}

export const KINDS = byteTable(kindOf);

export const CAPITALS = byteTable((character) => {
  const capital = character.toUpperCase();
  return byteOf(capital.length === 1 ? capital : character);
});

/** What may stand at each place of a value, in either case. */
export interface Shape {
  readonly places: readonly Uint8Array[];
  readonly shortest: number;
}

/** Each place is the inside of a character class, such as "A-Z0-9". */
export function shape(needed: readonly string[], optional: readonly string[] = []): Shape {
  return { places: [...needed, ...optional].map(tableOfPlace), shortest: needed.length };
}

const tablesOfPlaces = new Map<string, Uint8Array>();

function tableOfPlace(place: string): Uint8Array {
  const allowed = new RegExp(`[${place}]`, "i");
  const table = tablesOfPlaces.get(place) ?? byteTable((each) => Number(allowed.test(each)));
  tablesOfPlaces.set(place, table);
  return table;
}

export function times(count: number, place: string): string[] {
  return Array<string>(count).fill(place);
}
