import { Refusal } from "../problem";
import { isAscii } from "./ascii";
import type { RawText } from "./encoding";
import { formOf, type Form } from "./forms";
import { jointIn } from "./joints";
import { refusals } from "./wording";

/** One record's worth of raw text, or a line that is no record. */
export interface Line {
  readonly raw: string;
  readonly number: number;
  readonly form: Form | undefined;
  readonly isAscii: boolean;
  /** The file stops here, with no line end. */
  readonly isOpen: boolean;
}

const LONGEST_LINE = 64 * 1024;
const MOST_LINES_WITHOUT_RECORD = 100_000;

/** What joining files leaves in front of a line: a byte order mark, a Ctrl-Z, NULs. */
const LEFTOVERS = /^(?:\xef\xbb\xbf|[\0\x1a])+/;
const BLANK = /^[ \t\f\0\x1a]*$/;

/**
 * Cuts at line ends, and between records that have none. Blank lines are counted and skipped.
 * A file that `isUnbroken` has no lines of its own, so each record counts as one.
 */
export class Lines {
  private readonly window: TextWindow;
  private number = 1;
  private lastRecord = 0;

  constructor(
    private readonly name: string,
    texts: Iterable<RawText>,
    private readonly isUnbroken: boolean,
  ) {
    this.window = new TextWindow(texts);
  }

  /** Undefined at the end of the file. */
  next(): Line | undefined {
    const { window } = this;
    for (let whole = window.peek(); whole !== undefined; whole = window.peek()) {
      const { number } = this;
      const first = whole.charCodeAt(0);
      const rest = first > 0x20 && first < 0x7f ? whole : whole.replace(LEFTOVERS, "");
      const form = formOf(rest);
      const joint = jointIn(rest, form);
      if (form) this.lastRecord = number;
      if (joint !== undefined) {
        window.skip(whole.length - rest.length + joint);
        if (this.isUnbroken) this.number++;
        return this.lineOf(rest.slice(0, joint), number, form, false);
      }
      if (whole.length > LONGEST_LINE) {
        throw new Refusal(refusals.longLine(this.name, number, LONGEST_LINE));
      }
      if (number - this.lastRecord > MOST_LINES_WITHOUT_RECORD) {
        const from = this.lastRecord + 1;
        throw new Refusal(refusals.noRecords(this.name, from, MOST_LINES_WITHOUT_RECORD));
      }
      const isOpen = !window.skipLine();
      this.number++;
      if (form || !BLANK.test(rest)) {
        return this.lineOf(isOpen ? withoutFiller(rest) : rest, number, form, isOpen);
      }
    }
    return undefined;
  }

  private lineOf(raw: string, number: number, form: Form | undefined, isOpen: boolean): Line {
    return { raw, number, form, isAscii: this.window.isAscii || isAscii(raw), isOpen };
  }
}

export function* linesOf(
  name: string,
  texts: Iterable<RawText>,
  isUnbroken: boolean,
): Generator<Line> {
  const lines = new Lines(name, texts, isUnbroken);
  for (let line = lines.next(); line; line = lines.next()) yield line;
}

function withoutFiller(raw: string): string {
  let end = raw.length;
  while (raw[end - 1] === "\0" || raw[end - 1] === "\x1a") end--;
  return raw.slice(0, end);
}

/** The part of a file that is in memory: never much more than a chunk and the longest line. */
class TextWindow {
  /** True of all its text, so that most lines need no look of their own. */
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

  constructor(texts: Iterable<RawText>) {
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
      if (isWhole || this.isLast || this.end - this.at > LONGEST_LINE) break;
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
