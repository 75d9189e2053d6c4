import { isRealDate } from "../../dates";
import { zerosAreEmpty, type Field } from "../../layouts";
import type { Severity } from "../../problem";
import { DIGIT, kindOfCharacter } from "./characters";

const BLANK = 32;

/**
 * What rules see of one field of the current record. One object serves record after record, and
 * all of its tests ignore letter case.
 */
export class Value {
  /** The problem that it has in the current record, if any. */
  fault: Severity | undefined = undefined;
  /** Blank, or zeros in a field where those mean nothing. */
  isEmpty = true;
  /** Without trailing spaces. */
  length = 0;
  /** Leading spaces. */
  indent = 0;

  private written = "";
  private capitals: string | undefined;
  /** The kinds of its characters, without the spaces around them. */
  private kinds = 0;
  private readonly emptyZeros: string | undefined;

  constructor(readonly field: Field) {
    this.emptyZeros = zerosAreEmpty(field) ? "0".repeat(field.length) : undefined;
  }

  read(record: string): void {
    const written = record.slice(this.field.from, this.field.to);
    this.fault = undefined;
    // Most fields are as in the record before, if only because they are blank.
    if (written === this.written) return;
    let end = written.length;
    while (end > 0 && written.charCodeAt(end - 1) === BLANK) end--;
    let start = 0;
    while (start < end && written.charCodeAt(start) === BLANK) start++;
    this.kinds = 0;
    for (let i = start; i < end; i++) this.kinds |= kindOfCharacter(written.charCodeAt(i));
    this.written = written;
    this.capitals = undefined;
    this.length = end;
    this.indent = start;
    this.isEmpty = end === 0 || written === this.emptyZeros;
  }

  /** Digits from end to end. */
  get isDigits(): boolean {
    return this.kinds === DIGIT && this.indent === 0 && this.length === this.field.length;
  }

  get isDate(): boolean {
    return this.field.type === "date" && isRealDate(this.written);
  }

  /** One of the codes that the layout gives the field. */
  get isListed(): boolean {
    return this.field.codes?.has(this.text()) ?? false;
  }

  /** Whether it has no character of another kind. Spaces before and after do not count. */
  hasOnly(kinds: number): boolean {
    return (this.kinds & ~kinds) === 0;
  }

  has(kinds: number): boolean {
    return (this.kinds & kinds) !== 0;
  }

  beginsWith(kinds: number): boolean {
    return (kindOfCharacter(this.written.charCodeAt(0)) & kinds) !== 0;
  }

  /** Its digits: cents for an amount, CCYYMMDD for a date. 0 where it holds anything else. */
  get number(): number {
    return this.kinds === DIGIT && !this.isEmpty ? Number(this.written) : 0;
  }

  /** `capitals` is a code or a word such as NOINJ. */
  is(capitals: string): boolean {
    return this.length === capitals.length && this.text() === capitals;
  }

  equals(other: Value): boolean {
    if (this.isEmpty || other.isEmpty) return this.isEmpty === other.isEmpty;
    return this.length === other.length && this.text() === other.text();
  }

  /** The pattern is tried on `text()`. */
  fits(pattern: RegExp): boolean {
    return pattern.test(this.text());
  }

  /** In capitals, without trailing spaces. */
  text(): string {
    return (this.capitals ??= this.written.slice(0, this.length).toUpperCase());
  }
}
