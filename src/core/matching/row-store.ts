import type { ABatch } from "./a-batches";
import { aLayout } from "../layouts";
import type { FileRecord } from "../records";
import { NUMBER_FIELDS, numberKeyIn, type NumberKey } from "./claim-numbers";
import { knownDate } from "../known";
import type { Row } from "./row";
import { RowTexts } from "./row-texts";
import { ssnOfARecord, type Ssn } from "../people/ssn";

/** A row's place in its store, from 1. */
export type RowNumber = number;

export const NO_ROW: RowNumber = 0;

const BIRTH_DATE = aLayout.field("claimantBirthDate");
const LOSS_DATE = aLayout.field("lossDate");
const NUMBERS = NUMBER_FIELDS.map(({ key }) => aLayout.field(key));

/** Where each number stands among a row's facts. */
const [SSN, WRITTEN_SSN, BIRTH, LOSS, ORIGIN, LINE, NEXT] = [0, 1, 2, 3, 4, 5, 6];
const FACTS = 7;
const FIRST_ROOM = 64;

/** Holds rows without an object or a string for each. One claimant's rows are linked. */
export class RowStore {
  count = 0;
  readonly texts = new RowTexts();
  private facts = new Int32Array(FIRST_ROOM * FACTS);
  private numbers = new Float64Array(FIRST_ROOM * NUMBERS.length);
  private readonly origins: { file: string; batch: ABatch }[] = [];

  add({ text, file, line }: FileRecord, batch: ABatch): RowNumber {
    const row = ++this.count;
    const at = row * FACTS;
    if (at === this.facts.length) this.grow();
    const { facts, numbers, origins, texts } = this;
    const origin = origins[origins.length - 1];
    if (origin?.file !== file || origin.batch !== batch) origins.push({ file, batch });
    facts[at + SSN] = facts[at + WRITTEN_SSN] = ssnOfARecord(text);
    facts[at + BIRTH] = knownDate(text, BIRTH_DATE);
    facts[at + LOSS] = knownDate(text, LOSS_DATE);
    facts[at + ORIGIN] = origins.length - 1;
    facts[at + LINE] = line;
    texts.add(text);
    for (let i = 0; i < NUMBERS.length; i++) {
      const field = NUMBERS[i]!;
      numbers[row * NUMBERS.length + i] = numberKeyIn(texts.bytes, field.from, texts.endOf(field));
    }
    return row;
  }

  /** Makes `row` a further row of the claimant that begins with `first`. */
  link(first: RowNumber, row: RowNumber): void {
    this.facts[row * FACTS + NEXT] = this.after(first);
    this.facts[first * FACTS + NEXT] = row;
  }

  /** Makes these rows, and no others, the rows of the claimant that begins with the first. */
  relink(rows: readonly RowNumber[]): void {
    rows.forEach((row, i) => (this.facts[row * FACTS + NEXT] = rows[i + 1] ?? NO_ROW));
  }

  /** From now on, exactly these SSNs count as unknown. */
  ignoreSsns(placeholders: ReadonlySet<Ssn>): void {
    for (let row = 1; row <= this.count; row++) {
      const ssn = this.writtenSsn(row);
      this.facts[row * FACTS + SSN] = placeholders.has(ssn) ? 0 : ssn;
    }
  }

  batch(row: RowNumber): ABatch {
    return this.origins[this.fact(row, ORIGIN)]!.batch;
  }

  writtenSsn(row: RowNumber): Ssn {
    return this.fact(row, WRITTEN_SSN);
  }

  at(row: RowNumber): Row {
    return {
      ssn: this.ssn(row),
      writtenSsn: this.writtenSsn(row),
      birthDate: this.birthDate(row),
      lossDate: this.lossDate(row),
      file: this.origins[this.fact(row, ORIGIN)]!.file,
      line: this.fact(row, LINE),
      text: this.text(row),
    };
  }

  linkedFrom(first: RowNumber): RowNumber[] {
    const rows: RowNumber[] = [];
    for (let row = first; row !== NO_ROW; row = this.after(row)) rows.push(row);
    return rows;
  }

  /** The same claimant's next row, or `NO_ROW`. */
  after(row: RowNumber): RowNumber {
    return this.fact(row, NEXT);
  }

  ssn(row: RowNumber): Ssn {
    return this.fact(row, SSN);
  }

  birthDate(row: RowNumber): number {
    return this.fact(row, BIRTH);
  }

  lossDate(row: RowNumber): number {
    return this.fact(row, LOSS);
  }

  /** `index` is the field's among `NUMBER_FIELDS`. */
  numberKey(row: RowNumber, index: number): NumberKey {
    return this.numbers[row * NUMBERS.length + index]!;
  }

  text(row: RowNumber): string {
    return this.texts.at(row - 1);
  }

  private fact(row: RowNumber, fact: number): number {
    return this.facts[row * FACTS + fact]!;
  }

  private grow(): void {
    const { facts, numbers } = this;
    // Memory that is never touched costs nothing, and copying less often saves time.
    (this.facts = new Int32Array(4 * facts.length)).set(facts);
    (this.numbers = new Float64Array(4 * numbers.length)).set(numbers);
  }
}
