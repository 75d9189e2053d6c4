import { latin1toString } from "@exodus/bytes/single-byte.js";
import { showRecord } from "../cells";
import type { Layout } from "../layouts";
import { NOTES, type Note } from "./record-tables";
import type { RowContent } from "./row";

type RowNotes = RowContent["notes"];

/** What most rows have in common with the row before. */
interface Common extends Pick<RowContent, "unfit" | "cellProblems" | "isMatched" | "isBlank"> {
  readonly store: RecordStore;
  /** Without `filled`, and without the numbers that `source` and `id` end in. */
  readonly notes: RowNotes;
}

const OWN_NOTES: readonly Note[] = ["source", "id", "filled", "problems"];
const COMMON_NOTES = (Object.keys(NOTES) as Note[]).filter((note) => !OWN_NOTES.includes(note));
const LAST_NUMBER = /[1-9]\d{0,8}$/;

/** The text before the number that it ends in, and that number; 0 where it ends in none. */
function splitNumber(text: string): [string, number] {
  const digits = LAST_NUMBER.exec(text)?.[0] ?? "";
  return [text.slice(0, text.length - digits.length), Number(digits)];
}

const joinNumber = (start: string, number: number): string => (number > 0 ? start + number : start);

function isCommonTo(common: Common, content: Omit<RowContent, "record">): boolean {
  return (
    common.unfit === content.unfit &&
    common.cellProblems === content.cellProblems &&
    common.isMatched === content.isMatched &&
    common.isBlank === content.isBlank &&
    COMMON_NOTES.every((note) => common.notes[note] === content.notes[note])
  );
}

/**
 * The row that was last unpacked, since callers ask for one row's text or notes several times
 * running.
 */
let last: { row: CompactRow; text?: string; notes?: RowNotes } | undefined;

/** A row that will not be edited, in a fifth of the memory: its cells are not kept at all. */
export class CompactRow implements RowContent {
  readonly prefixCells;
  readonly prefix;
  private readonly common: Common;
  private readonly key: number | string;
  private readonly sourceLine: number;
  private readonly id: number;
  private readonly filled: string;

  /** `before` is the row above it, in the same store. */
  constructor(
    store: RecordStore,
    content: Omit<RowContent, "record">,
    before: CompactRow | undefined,
  ) {
    const { text, unfit, cellProblems, isMatched, isBlank } = content;
    const [source, sourceLine] = splitNumber(content.notes.source);
    const [id, idNumber] = splitNumber(content.notes.id);
    const above = before?.common;
    if (above?.notes.source === source && above.notes.id === id && isCommonTo(above, content)) {
      this.common = above;
    } else {
      // Only a person reads the text of the problems.
      const notes = { ...content.notes, source, id, filled: "", problems: "" };
      this.common = { store, notes, unfit, cellProblems, isMatched, isBlank };
    }
    this.prefixCells = content.prefixCells;
    this.prefix = content.prefix;
    this.key = store.add(text);
    this.sourceLine = sourceLine;
    this.id = idNumber;
    this.filled = content.notes.filled;
    last = { row: this, text, notes: undefined };
  }

  get unfit(): RowContent["unfit"] {
    return this.common.unfit;
  }

  get cellProblems(): RowContent["cellProblems"] {
    return this.common.cellProblems;
  }

  get isMatched(): boolean {
    return this.common.isMatched;
  }

  get isBlank(): boolean {
    return this.common.isBlank;
  }

  get text(): string {
    if (last?.row !== this) last = { row: this, text: undefined, notes: undefined };
    return (last.text ??= this.common.store.get(this.key));
  }

  get notes(): RowNotes {
    if (last?.row !== this) last = { row: this, text: undefined, notes: undefined };
    const { notes } = this.common;
    return (last.notes ??= {
      ...notes,
      source: joinNumber(notes.source, this.sourceLine),
      id: joinNumber(notes.id, this.id),
      filled: this.filled,
    });
  }

  /** With the cells as an import would have written them. */
  get record(): RowContent["record"] {
    const { text, unfit, cellProblems: problems, isBlank } = this;
    const packed = JSON.stringify(showRecord(this.common.store.layout, text).cells);
    return { packed, text, unfit, problems, isBlank };
  }
}

const WORD = 4;
const PAGE_WORDS = 1 << 18;
/** A run's first word holds its place in the record above its length. */
const LENGTH_BITS = 16;
const END = 0;

/** Keeps records as the runs of bytes in which they differ from an empty one, outside the heap. */
export class RecordStore {
  private readonly pages: Uint32Array[] = [];
  private used = PAGE_WORDS;
  private readonly empty: Uint32Array;
  private readonly words: Uint32Array;
  private readonly bytes: Uint8Array;
  private readonly encoder = new TextEncoder();

  constructor(readonly layout: Layout) {
    this.words = new Uint32Array(Math.ceil(layout.length / WORD));
    this.bytes = new Uint8Array(this.words.buffer, 0, layout.length);
    this.encoder.encodeInto(layout.blank, this.bytes);
    this.empty = this.words.slice();
  }

  /** Gives the key for `get`. A record that is not all ASCII is rare, and is its own key. */
  add(text: string): number | string {
    const { words, empty, bytes } = this;
    const isAscii =
      text.length === bytes.length && this.encoder.encodeInto(text, bytes).read === text.length;
    if (!isAscii) return text;
    if (this.used + 2 * words.length + 1 > PAGE_WORDS) {
      this.pages.push(new Uint32Array(PAGE_WORDS));
      this.used = 0;
    }
    const page = this.pages.at(-1)!;
    const key = (this.pages.length - 1) * PAGE_WORDS + this.used;
    let at = this.used;
    for (let i = 0; i < words.length; i++) {
      if (words[i] === empty[i]) continue;
      const head = at++;
      const first = i;
      while (i < words.length && words[i] !== empty[i]) page[at++] = words[i++]!;
      page[head] = (first << LENGTH_BITS) | (i - first);
    }
    page[at++] = END;
    this.used = at;
    return key;
  }

  get(key: number | string): string {
    if (typeof key === "string") return key;
    const { words } = this;
    const page = this.pages[Math.floor(key / PAGE_WORDS)]!;
    words.set(this.empty);
    for (let at = key % PAGE_WORDS, head; (head = page[at++]!) !== END;) {
      let i = head >>> LENGTH_BITS;
      for (let left = head & ((1 << LENGTH_BITS) - 1); left > 0; left--) words[i++] = page[at++]!;
    }
    return latin1toString(this.bytes);
  }
}
