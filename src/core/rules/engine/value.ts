import { isRealDay } from "../../dates";
import { zerosAreEmpty, type Field } from "../../layouts";
import type { Severity } from "../../problem";
import { CAPITALS, DIGIT, KINDS, type Shape } from "./characters";
import { mix } from "./fingerprints";

const BLANK = 32;
const FOUR_BLANKS = 0x20202020;
const ZERO = 48;

/** Rules that read a field, one bit for each. Those that are `due` must be judged again. */
interface Readers {
  readonly of: { due: number };
  bits: number;
}

/**
 * What rules see of one field of the record at hand. One object serves record after record, and
 * reads the field in one pass when it changes. Every test on it sets letter case aside.
 */
export class Value {
  isEmpty = true;
  /** Without trailing spaces. */
  length = 0;
  /** Leading spaces. */
  indent = 0;
  /** Digits from end to end. */
  isDigits = false;
  isDate = false;
  /** One of the codes that the layout gives the field. */
  isListed = false;
  /** Its digits: cents for an amount, CCYYMMDD for a date. 0 where it holds anything else. */
  number = NaN;
  /** What has been found on it in the record at hand. */
  fault: Severity | undefined = undefined;
  readonly readers: Readers[] = [];

  private kinds = 0;
  private readonly from: number;
  private readonly to: number;
  private readonly zerosAreEmpty: boolean;
  private readonly holdsDate: boolean;
  private readonly codes: ReadonlySet<number> | undefined;

  /** `view` is of the same bytes. */
  constructor(
    readonly field: Field,
    private readonly bytes: Uint8Array,
    private readonly view: DataView,
  ) {
    this.from = field.from;
    this.to = field.to;
    this.zerosAreEmpty = zerosAreEmpty(field);
    this.holdsDate = field.type === "date";
    this.codes = field.codes && new Set([...field.codes.keys()].map(keyOfCode));
    this.change();
  }

  /** Hears that the field's bytes have just changed. */
  change(): void {
    const { bytes, view, from, to, codes, readers } = this;
    let end = to;
    while (end - 4 >= from && view.getInt32(end - 4, true) === FOUR_BLANKS) end -= 4;
    while (end > from && bytes[end - 1] === BLANK) end--;
    let start = from;
    while (start < end && bytes[start] === BLANK) start++;
    let kinds = 0;
    for (let i = start; i < end; i++) kinds |= KINDS[bytes[i]!]!;
    let number = 0;
    if (kinds === DIGIT)
      for (let i = start; i < end; i++) number = number * 10 + (bytes[i]! - ZERO);
    const isDigits = kinds === DIGIT && start === from && end === to;

    this.length = end - from;
    this.indent = start - from;
    this.kinds = kinds;
    this.number = number;
    this.isDigits = isDigits;
    this.isEmpty = end === from || (isDigits && number === 0 && this.zerosAreEmpty);
    if (this.holdsDate) this.isDate = isDigits && isRealDay(number | 0);
    if (codes !== undefined) this.isListed = end - from <= 4 && codes.has(this.key());
    for (let i = 0; i < readers.length; i++) readers[i]!.of.due |= readers[i]!.bits;
  }

  /** Whether it has no character of another kind. Spaces before and after do not count. */
  hasOnly(kinds: number): boolean {
    return (this.kinds & ~kinds) === 0;
  }

  has(kinds: number): boolean {
    return (this.kinds & kinds) !== 0;
  }

  beginsWith(kinds: number): boolean {
    return (KINDS[this.at(0)]! & kinds) !== 0;
  }

  /** `capitals` is a code or a word such as NOINJ. */
  is(capitals: string): boolean {
    if (this.length !== capitals.length) return false;
    for (let i = 0; i < capitals.length; i++)
      if (this.at(i) !== capitals.charCodeAt(i)) return false;
    return true;
  }

  equals(other: Value): boolean {
    if (this.isEmpty || other.isEmpty) return this.isEmpty === other.isEmpty;
    if (this.length !== other.length) return false;
    for (let i = 0; i < this.length; i++) if (this.at(i) !== other.at(i)) return false;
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
    const { bytes, from, length, indent } = this;
    let hash = mix(seed, length - indent);
    for (let i = from + indent; i < from + length; i++) hash = mix(hash, CAPITALS[bytes[i]!]!);
    return hash;
  }

  private at(i: number): number {
    return CAPITALS[this.bytes[this.from + i]!]!;
  }

  private key(): number {
    let key = 0;
    for (let i = 0; i < this.length; i++) key = (key << 8) | this.at(i);
    return key;
  }
}

function keyOfCode(code: string): number {
  return [...code].reduce((key, character) => (key << 8) | character.charCodeAt(0), 0);
}
