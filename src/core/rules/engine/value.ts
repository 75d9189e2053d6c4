import { isRealDay } from "../../dates";
import { zerosAreEmpty, type Field } from "../../layouts";
import { mix } from "../../mix";
import type { Severity } from "../../problem";
import { CAPITALS, DIGIT, KINDS, type Shape } from "./characters";

const BLANK = 32;
const FOUR_BLANKS = 0x20202020;
const ZERO = 48;

// A value's form is a set of bits: the kinds of its characters (0-7), the kind of its first
// character (8-15), and these flags.
const ALL_KINDS = 0xff;
const FIRST_KIND = 8;
const EMPTY = 1 << 16;
const DIGITS = 1 << 17;
const DATE = 1 << 18;
const LISTED = 1 << 19;

/**
 * What rules see of one field of the current record. One object serves record after record, and
 * all of its tests ignore letter case.
 */
export class Value {
  /** The problem that it has in the current record, if any. */
  fault: Severity | undefined = undefined;

  private form = 0;
  /** Where it stands in the record, without the spaces around it. */
  private start = 0;
  private end = 0;
  private readonly from: number;
  private readonly to: number;
  private readonly zerosAreEmpty: boolean;
  private readonly holdsDate: boolean;
  private readonly codes: ReadonlySet<number> | undefined;

  /** `fourBefore` views the same bytes from four places earlier, to read the four before a place. */
  constructor(
    readonly field: Field,
    private readonly bytes: Uint8Array,
    private readonly fourBefore: DataView,
  ) {
    this.from = field.from;
    this.to = field.to;
    this.zerosAreEmpty = zerosAreEmpty(field);
    this.holdsDate = field.type === "date";
    this.codes = field.codes && new Set([...field.codes.keys()].map(keyOfCode));
    this.change();
  }

  /** Reads the field again after its bytes have changed, and tells whether its form has. */
  change(): boolean {
    const before = this.form;
    this.form = this.read();
    return this.form !== before;
  }

  get isEmpty(): boolean {
    return (this.form & EMPTY) !== 0;
  }

  /** Digits from end to end. */
  get isDigits(): boolean {
    return (this.form & DIGITS) !== 0;
  }

  get isDate(): boolean {
    return (this.form & DATE) !== 0;
  }

  /** One of the codes that the layout gives the field. */
  get isListed(): boolean {
    return (this.form & LISTED) !== 0;
  }

  /** Whether it has no character of another kind. Spaces before and after do not count. */
  hasOnly(kinds: number): boolean {
    return (this.form & ALL_KINDS & ~kinds) === 0;
  }

  has(kinds: number): boolean {
    return (this.form & kinds) !== 0;
  }

  beginsWith(kinds: number): boolean {
    return ((this.form >> FIRST_KIND) & kinds) !== 0;
  }

  /** Without trailing spaces. */
  get length(): number {
    return this.end - this.from;
  }

  /** Leading spaces. */
  get indent(): number {
    return this.start - this.from;
  }

  /** Its digits: cents for an amount, CCYYMMDD for a date. 0 where it holds anything else. */
  get number(): number {
    if ((this.form & (ALL_KINDS | EMPTY)) !== DIGIT) return 0;
    return numberIn(this.bytes, this.start, this.from + this.length);
  }

  /** `capitals` is a code or a word such as NOINJ. */
  is(capitals: string): boolean {
    const { length } = this;
    if (length !== capitals.length) return false;
    for (let i = 0; i < length; i++) if (this.at(i) !== capitals.charCodeAt(i)) return false;
    return true;
  }

  equals(other: Value): boolean {
    if (this.isEmpty || other.isEmpty) return this.isEmpty === other.isEmpty;
    const { length } = this;
    if (length !== other.length) return false;
    for (let i = 0; i < length; i++) if (this.at(i) !== other.at(i)) return false;
    return true;
  }

  fits({ places, shortest }: Shape): boolean {
    const { length } = this;
    if (length < shortest || length > places.length) return false;
    for (let i = 0; i < length; i++) if (places[i]![this.at(i)] === 0) return false;
    return true;
  }

  /** In capitals, for looking up a code. */
  text(): string {
    let text = "";
    for (let i = 0; i < this.length; i++) text += String.fromCharCode(this.at(i));
    return text;
  }

  /** Mixes it into a 32-bit hash. */
  hash(seed: number): number {
    const { bytes, start, end } = this;
    let hash = mix(seed, this.length - this.indent);
    for (let i = start; i < end; i++) hash = mix(hash, CAPITALS[bytes[i]!]!);
    return hash;
  }

  /** Finds its start and its end, and gives its form. */
  private read(): number {
    const { bytes, fourBefore, from, to, codes } = this;
    let end = to;
    let lastFour = fourBefore.getInt32(end, true) ^ FOUR_BLANKS;
    while (lastFour === 0 && (end -= 4) > from) {
      lastFour = fourBefore.getInt32(end, true) ^ FOUR_BLANKS;
    }
    this.end = end = Math.max(from, end - (Math.clz32(lastFour) >> 3));
    let start = from;
    while (start < end && bytes[start] === BLANK) start++;
    this.start = start;

    let form = 0;
    let aboveZero = 0;
    for (let i = start; i < end; i++) {
      const byte = bytes[i]!;
      form |= KINDS[byte]!;
      aboveZero |= byte ^ ZERO;
    }
    if (end === from) form |= EMPTY;
    else if (form === DIGIT && start === from && end === to) {
      form |= aboveZero === 0 && this.zerosAreEmpty ? DIGITS | EMPTY : DIGITS;
      if (this.holdsDate && isRealDay(numberIn(bytes, from, to) | 0)) form |= DATE;
    }
    if (codes !== undefined && end - from <= 4 && codes.has(this.key())) form |= LISTED;
    return form | (KINDS[bytes[from]!]! << FIRST_KIND);
  }

  private at(i: number): number {
    return CAPITALS[this.bytes[this.from + i]!]!;
  }

  private key(): number {
    let key = 0;
    for (let i = 0; i < this.end - this.from; i++) key = (key << 8) | this.at(i);
    return key;
  }
}

function numberIn(digits: Uint8Array, from: number, to: number): number {
  let number = 0;
  for (let i = from; i < to; i++) number = number * 10 + (digits[i]! - ZERO);
  return number;
}

function keyOfCode(code: string): number {
  return [...code].reduce((key, character) => (key << 8) | character.charCodeAt(0), 0);
}
