import { latin1toString } from "@exodus/bytes/single-byte.js";
import type { Layout } from "../layouts";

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
