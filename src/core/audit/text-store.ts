import { IntList } from "./int-list";

const PAGE_SIZE = 1 << 22;
const MOST_BYTES_PER_CHARACTER = 3;
const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Many short texts, kept as bytes outside the JavaScript heap and found by their number. */
export class TextStore {
  private readonly pages: Uint8Array[] = [];
  private filled = 0;
  /** Three numbers for each text: its page, and where in that it begins and ends. */
  private readonly places = new IntList();

  /** Gives the text's number. They count up from 0. */
  add(text: string): number {
    const room = text.length * MOST_BYTES_PER_CHARACTER;
    if (this.pages.length === 0 || this.filled + room > PAGE_SIZE) {
      this.pages.push(new Uint8Array(Math.max(PAGE_SIZE, room)));
      this.filled = 0;
    }
    const { written } = encoder.encodeInto(text, this.pages.at(-1)!.subarray(this.filled));
    this.places.push(this.pages.length - 1);
    this.places.push(this.filled);
    this.places.push((this.filled += written));
    return this.places.length / 3 - 1;
  }

  get(id: number): string {
    const { pages, places } = this;
    const page = pages[places.get(3 * id)]!;
    return decoder.decode(page.subarray(places.get(3 * id + 1), places.get(3 * id + 2)));
  }
}
