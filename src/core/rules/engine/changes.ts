import { copyCharacters } from "../../files";
import type { Layout } from "../../layouts";
import { byteOf } from "./characters";

const WORD = 8;
const BLANK = 32;

/**
 * Holds a record as bytes, and tells which fields differ from the record before. Most do not,
 * blanks above all, so the two are compared eight bytes at a time.
 */
export class Changes {
  readonly bytes: Uint8Array;
  /** At each place, the four bytes before it. */
  readonly fourBefore: DataView;
  /** The indexes of the fields that the last `take` changed. */
  readonly fields: Uint8Array;

  /** As floats only to be eight bytes wide. No record has the byte 0x80, so none is minus zero. */
  private readonly words: Float64Array;
  private readonly wordsBefore: Float64Array;
  private readonly halves: Int32Array;
  private readonly halvesBefore: Int32Array;
  /** For each field that a word touches: its index, and its bytes in each half of the word. */
  private readonly shares: Int32Array;
  private readonly firstShare: Int32Array;
  private readonly changedWords: Int32Array;

  constructor({ fields, length }: Layout) {
    // Words are compared four to a turn of the loop.
    const count = Math.ceil(length / WORD / 4) * 4;
    const buffer = new ArrayBuffer(WORD + count * WORD);
    this.bytes = new Uint8Array(buffer, WORD).fill(BLANK).subarray(0, length);
    this.fourBefore = new DataView(buffer, WORD - 4);
    this.words = new Float64Array(buffer, WORD);
    this.wordsBefore = this.words.slice();
    this.halves = new Int32Array(buffer, WORD);
    this.halvesBefore = new Int32Array(this.wordsBefore.buffer);
    const shares: number[][] = Array.from({ length: count }, () => []);
    fields.forEach(({ from, to }, index) => {
      for (let start = from - (from % WORD); start < to; start += WORD) {
        const mask = new Uint8Array(WORD).fill(0xff, Math.max(from - start, 0), to - start);
        shares[start / WORD]!.push(index, ...new Int32Array(mask.buffer));
      }
    });
    this.shares = Int32Array.from(shares.flat());
    this.fields = new Uint8Array(this.shares.length / 3);
    this.changedWords = new Int32Array(count);
    this.firstShare = new Int32Array(count + 1);
    shares.forEach(
      ({ length }, word) => (this.firstShare[word + 1] = this.firstShare[word]! + length),
    );
  }

  /** Takes in the next record, and returns how many fields it changed. */
  take(text: string): number {
    const { bytes } = this;
    const { length } = bytes;
    copyCharacters(
      text.length === length ? text : text.slice(0, length).padEnd(length),
      bytes,
      byteOf,
    );
    return this.fieldsIn(this.findChangedWords());
  }

  /** The loop calls nothing, so the engine keeps both arrays at hand. */
  private findChangedWords(): number {
    const { words, wordsBefore, changedWords } = this;
    let count = 0;
    for (let word = 0, end = words.length; word < end; word += 4) {
      if (words[word] !== wordsBefore[word]) changedWords[count++] = word;
      if (words[word + 1] !== wordsBefore[word + 1]) changedWords[count++] = word + 1;
      if (words[word + 2] !== wordsBefore[word + 2]) changedWords[count++] = word + 2;
      if (words[word + 3] !== wordsBefore[word + 3]) changedWords[count++] = word + 3;
    }
    return count;
  }

  private fieldsIn(changed: number): number {
    const { halves, halvesBefore, shares, firstShare, changedWords, fields } = this;
    let count = 0;
    let last = -1;
    for (let n = 0; n < changed; n++) {
      const word = changedWords[n]!;
      const low = halves[word * 2]!;
      const high = halves[word * 2 + 1]!;
      const lowChanges = low ^ halvesBefore[word * 2]!;
      const highChanges = high ^ halvesBefore[word * 2 + 1]!;
      halvesBefore[word * 2] = low;
      halvesBefore[word * 2 + 1] = high;
      for (let i = firstShare[word]!, end = firstShare[word + 1]!; i < end; i += 3) {
        const field = shares[i]!;
        if (field === last) continue;
        if (((lowChanges & shares[i + 1]!) | (highChanges & shares[i + 2]!)) === 0) continue;
        fields[count++] = last = field;
      }
    }
    return count;
  }
}
