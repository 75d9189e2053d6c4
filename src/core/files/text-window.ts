import { isAscii } from "./ascii";
import type { RawText } from "./encoding";

/** The part of a file that is in memory: never much more than a chunk and the longest line. */
export class TextWindow {
  /** True if all of its text is, so that most lines need not be checked one by one. */
  isAscii = true;
  private readonly texts: Iterator<RawText>;
  private text = "";
  /** The rest of a chunk whose first line was joined to the end of the chunk before. */
  private waiting: RawText | undefined = undefined;
  private isLast = false;
  private at = 0;
  private end = 0;
  private lf = -1;
  private cr = -1;

  constructor(
    texts: Iterable<RawText>,
    private readonly longestLine: number,
  ) {
    this.texts = texts[Symbol.iterator]();
  }

  /** The text up to the next line end, or more than the longest line; undefined at the end. */
  peek(): string | undefined {
    for (;;) {
      if (this.lf < this.at) this.lf = this.find("\n");
      if (this.cr < this.at) this.cr = this.find("\r");
      this.end = Math.min(this.lf, this.cr);
      // A CR in the last place may be half a line end.
      const isWhole = this.lf < this.text.length || this.cr < this.text.length - 1;
      if (isWhole || this.isLast || this.end - this.at > this.longestLine) break;
      this.refill();
    }
    return this.at < this.text.length ? this.text.slice(this.at, this.end) : undefined;
  }

  skip(length: number): void {
    this.at += length;
  }

  /** Returns whether the line had an end. */
  skipLine(): boolean {
    this.at =
      this.end +
      (this.end === this.cr && this.lf === this.cr + 1 && this.lf < this.text.length ? 2 : 1);
    return this.end < this.text.length;
  }

  private find(lineEnd: string): number {
    const found = this.text.indexOf(lineEnd, this.at);
    return found < 0 ? this.text.length : found;
  }

  private refill(): void {
    const next = this.waiting ?? (this.texts.next().value as RawText | undefined);
    this.waiting = undefined;
    if (!next) {
      this.isLast = true;
      return;
    }
    const rest = this.text.slice(this.at);
    // Only the line that straddles two chunks is copied.
    const firstLine = rest === "" ? 0 : next.text.indexOf("\n") + 1;
    if (firstLine > 0) this.waiting = { text: next.text.slice(firstLine), isAscii: next.isAscii };
    this.text = rest + (firstLine > 0 ? next.text.slice(0, firstLine) : next.text);
    this.isAscii = next.isAscii && (this.isAscii || isAscii(rest));
    this.at = 0;
    this.lf = this.cr = -1;
  }
}
