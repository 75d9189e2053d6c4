import { Refusal } from "../problem";
import type { Content } from "./content";
import { isAscii, rawTextsOf, type Encoding } from "./encoding";
import { contentLength, formOf, FORMS, isEnvelope, type LineForm } from "./forms";
import { refusals } from "./wording";

/** One record's worth of raw text, or a line that is not a record. */
export interface Line {
  readonly raw: string;
  readonly number: number;
  readonly form: LineForm | undefined;
  readonly isAscii: boolean;
  /** The file stops here, with no line end. */
  readonly isOpen: boolean;
}

/** What must be known of a file to cut it into lines. */
export interface LineFormat {
  readonly encoding: Encoding;
  /** What ends its lines besides CR and LF. */
  readonly lineEnd?: string;
  /** It has no line ends at all, so each record counts as a line. */
  readonly isUnbroken: boolean;
}

const LONGEST_LINE = 64 * 1024;
const MOST_LINES_WITHOUT_RECORD = 100_000;

/** What joining files leaves in front of a line: a byte order mark, a Ctrl-Z, NULs. */
export const LEFTOVERS = /^(?:\xef\xbb\xbf|[\0\x1a])+/;
const BLANK = /^[ \t\f\0\x1a]*$/;

/** Cuts at line ends, and between records that have none. Blank lines are counted and skipped. */
export class Lines {
  private readonly window: TextWindow;
  private number = 1;
  private lastRecord = 0;

  private readonly name: string;
  private readonly isUnbroken: boolean;
  /** Lines that were looked at, and not taken yet. */
  private readonly waiting: Line[] = [];

  constructor({ name }: Content, chunks: Iterable<Uint8Array>, format: LineFormat) {
    const texts = rawTextsOf(chunks, format.encoding);
    this.window = new TextWindow(
      format.lineEnd ? withLineFeeds(texts, format.lineEnd) : texts,
      LONGEST_LINE,
    );
    this.name = name;
    this.isUnbroken = format.isUnbroken;
  }

  /** Undefined at the end of the file. */
  next(): Line | undefined {
    return this.waiting.length > 0 ? this.waiting.shift() : this.cut();
  }

  /** The line that `next` will give after `skipped` others. */
  ahead(skipped: number): Line | undefined {
    while (this.waiting.length <= skipped) {
      const line = this.cut();
      if (!line) return undefined;
      this.waiting.push(line);
    }
    return this.waiting[skipped];
  }

  private cut(): Line | undefined {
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

  private lineOf(raw: string, number: number, form: LineForm | undefined, isOpen: boolean): Line {
    return { raw, number, form, isAscii: isAscii(raw), isOpen };
  }
}

export function* linesOf(
  content: Content,
  chunks: Iterable<Uint8Array>,
  format: LineFormat,
): Generator<Line> {
  const lines = new Lines(content, chunks, format);
  for (let line = lines.next(); line; line = lines.next()) yield line;
}

function withoutFiller(raw: string): string {
  let end = raw.length;
  while (raw[end - 1] === "\0" || raw[end - 1] === "\x1a") end--;
  return raw.slice(0, end);
}

/** The part of a file that is in memory: never much more than a chunk and the longest line. */
class TextWindow {
  private readonly texts: Iterator<string>;
  private text = "";
  private isLast = false;
  private at = 0;
  private end = 0;
  private lf = -1;
  private cr = -1;

  constructor(
    texts: Iterable<string>,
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
    const next = this.texts.next();
    if (next.done) return void (this.isLast = true);
    this.text = this.text.slice(this.at) + next.value;
    this.at = 0;
    this.lf = this.cr = -1;
  }
}

const LENGTHS = [...new Set(FORMS.filter((form) => !isEnvelope(form)).map(({ length }) => length))];
const FILLER = /(?:[ \0\x1a]|\xef\xbb\xbf)*/y;

/**
 * Where a second record begins on the same line, as in a file with no line ends, or where files
 * were joined and the first had no last line end.
 */
export function jointIn(raw: string, form: LineForm | undefined): number | undefined {
  if (!form) return firstJoint(raw, LENGTHS);
  if (isEnvelope(form)) {
    return firstJoint(raw, [contentLength(form), ...LENGTHS]) ?? beforeDamage(raw, LENGTHS);
  }
  if (raw.length <= form.length) return undefined;
  return (
    firstJoint(raw, [form.length]) ??
    firstJoint(raw, lengthsInUtf8(raw, form.length)) ??
    beforeDamage(raw, [form.length])
  );
}

function firstJoint(raw: string, lengths: readonly number[]): number | undefined {
  for (const length of lengths) {
    if (length >= raw.length) continue;
    FILLER.lastIndex = length;
    FILLER.test(raw);
    const joint = FILLER.lastIndex;
    if (formOf(raw.slice(joint))) return beforeLeftovers(raw, length, joint);
  }
  return undefined;
}

/** Spaces go with the record before; a Ctrl-Z or byte order mark is left to the one after. */
function beforeLeftovers(raw: string, from: number, to: number): number {
  return from + raw.slice(from, to).lastIndexOf(" ") + 1;
}

/** A record padded by characters is longer by some of its bytes above ASCII. */
function lengthsInUtf8(raw: string, length: number): number[] {
  const lengths: number[] = [];
  for (const { index: at } of raw.slice(0, 4 * length).matchAll(/[^\0-\x7f]/g)) {
    if (at >= length + lengths.length || lengths.length === 3 * length) break;
    lengths.push(length + lengths.length + 1);
  }
  return lengths;
}

/** The next record is too damaged to recognize, but the one after it begins where it should. */
function beforeDamage(raw: string, lengths: readonly number[]): number | undefined {
  return lengths.find((length) => formOf(raw.slice(2 * length)));
}

/**
 * What ends the lines of some files from a mainframe, as raw bytes: NEL in UTF-8 and in Latin-1,
 * Unicode's line separator, EBCDIC's own new line left untranslated, and ASCII's record separator.
 */
const RARE_LINE_ENDS = ["\xc2\x85", "\x85", "\xe2\x80\xa8", "\x15", "\x1e"];

/**
 * The rare line end that a file uses, if any. The same bytes may be part of a value, such as Å in
 * UTF-8, so they count only before a record, or at the end of a file of one line.
 */
export function rareLineEndOf(start: string): string | undefined {
  const isOneLine = !/[\r\n]/.test(start);
  return RARE_LINE_ENDS.find((lineEnd) => {
    const [, ...after] = start.split(lineEnd, 100);
    return after.some((line) => formOf(line)) || (isOneLine && after.at(-1) === "");
  });
}

/** The same texts with a line feed for each `lineEnd`, even one that two chunks share. */
function* withLineFeeds(texts: Iterable<string>, lineEnd: string): Generator<string> {
  let held = "";
  for (const text of texts) {
    const whole = (held + text).replaceAll(lineEnd, "\n");
    const end = Math.max(0, whole.length - (lineEnd.length - 1));
    held = whole.slice(end);
    yield whole.slice(0, end);
  }
  yield held;
}
