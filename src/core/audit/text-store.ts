const PAGE_SIZE = 1 << 22;
const MOST_BYTES_PER_CHARACTER = 3;
const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Many short texts, kept as bytes outside the JavaScript heap and found by their number. */
export class TextStore {
  private readonly pages: Uint8Array[] = [];
  private filled = 0;
  /** Each text's page times PAGE_SIZE, plus its place in the page. */
  private readonly starts: number[] = [];
  private readonly lengths: number[] = [];

  /** Gives the text's number. They count up from 0. */
  add(text: string): number {
    const room = text.length * MOST_BYTES_PER_CHARACTER;
    if (this.pages.length === 0 || this.filled + room >= PAGE_SIZE) {
      this.pages.push(new Uint8Array(Math.max(PAGE_SIZE, room)));
      this.filled = 0;
    }
    const { written } = encoder.encodeInto(text, this.pages.at(-1)!.subarray(this.filled));
    this.starts.push((this.pages.length - 1) * PAGE_SIZE + this.filled);
    this.filled += written;
    return this.lengths.push(written) - 1;
  }

  get(id: number): string {
    const start = this.starts[id]!;
    const from = start % PAGE_SIZE;
    const page = this.pages[(start - from) / PAGE_SIZE]!;
    return decoder.decode(page.subarray(from, from + this.lengths[id]!));
  }
}
