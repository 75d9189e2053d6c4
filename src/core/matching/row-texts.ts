import { latin1toString } from "@exodus/bytes/single-byte.js";
import { copyRecord, detach } from "../files";
import { aLayout, type Field } from "../layouts";
import { KEPT, TEXT_LENGTH } from "./row";

/** A page is then large enough for the garbage collector never to move it. */
const ROWS_PER_PAGE = 512;
/** The open page lies behind the record, so that one is copied into the other within one array. */
const PAGE_FROM = aLayout.length;
const LAST_OF_LATIN_1 = 0xff;
const QUESTION_MARK = 0x3f;
const FOUR_BLANKS = 0x20202020;

/** The kept text of each row, by its place from 0, without a string for each. */
export class RowTexts {
  /** Begins with the A record that was added last. A character beyond Latin-1 is a "?" here. */
  readonly bytes = new Uint8Array(PAGE_FROM + ROWS_PER_PAGE * TEXT_LENGTH);
  /** Whether that record is all ASCII. */
  isAscii = true;

  private count = 0;
  private readonly record = this.bytes.subarray(0, PAGE_FROM);
  private readonly view = new DataView(this.bytes.buffer);
  private readonly pages: string[] = [];
  /** The few texts that bytes cannot hold. */
  private readonly wide = new Map<number, string>();
  private isWide = false;

  add(text: string): void {
    const { bytes } = this;
    this.isAscii = true;
    this.isWide = false;
    copyRecord(text, this.record, this.byteOf);
    if (this.isWide) this.keepWide(text.padEnd(PAGE_FROM));
    let at = startOf(this.count);
    for (let i = 0; i < KEPT.length; i++) {
      const { from, to } = KEPT[i]!;
      bytes.copyWithin(at, from, to);
      at += to - from;
    }
    if (++this.count % ROWS_PER_PAGE === 0) {
      this.pages.push(latin1toString(bytes.subarray(PAGE_FROM)));
    }
  }

  at(place: number): string {
    const wide = this.wide.size > 0 ? this.wide.get(place) : undefined;
    if (wide !== undefined) return wide;
    const page = (place / ROWS_PER_PAGE) | 0;
    const from = (place % ROWS_PER_PAGE) * TEXT_LENGTH;
    return page < this.pages.length
      ? this.pages[page]!.slice(from, from + TEXT_LENGTH)
      : latin1toString(this.bytes.subarray(startOf(place), startOf(place) + TEXT_LENGTH));
  }

  /** Where a field of the last record ends, without most of its trailing spaces. */
  endOf({ from, to }: Field): number {
    const { view } = this;
    while (to - 4 >= from && view.getInt32(to - 4) === FOUR_BLANKS) to -= 4;
    return to;
  }

  /** Whether the last two rows certainly have the same text in this field of a row. */
  repeats({ from, to }: Field): boolean {
    const { bytes, count } = this;
    if (count < 2) return false;
    const last = startOf(count - 1);
    const before = startOf(count - 2);
    for (let i = from; i < to; i++) {
      if (bytes[last + i] !== bytes[before + i] || bytes[last + i] === QUESTION_MARK) return false;
    }
    return true;
  }

  private keepWide(record: string): void {
    this.wide.set(this.count, detach(KEPT.map(({ from, to }) => record.slice(from, to)).join("")));
  }

  private readonly byteOf = (character: string): number => {
    const code = character.charCodeAt(0);
    this.isAscii = false;
    this.isWide ||= code > LAST_OF_LATIN_1;
    return code > LAST_OF_LATIN_1 ? QUESTION_MARK : code;
  };
}

function startOf(place: number): number {
  return PAGE_FROM + (place % ROWS_PER_PAGE) * TEXT_LENGTH;
}
