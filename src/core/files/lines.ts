import { Refusal } from "../problem";
import { isAscii } from "./ascii";
import type { Content } from "./content";
import { rawTextsOf, type Encoding } from "./encoding";
import { formOf, type Form } from "./forms";
import { jointIn } from "./joints";
import { withLineFeeds } from "./line-ends";
import { TextWindow } from "./text-window";
import { refusals } from "./wording";

/** One record's worth of raw text, or a line that is not a record. */
export interface Line {
  readonly raw: string;
  readonly number: number;
  readonly form: Form | undefined;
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
const LEFTOVERS = /^(?:\xef\xbb\xbf|[\0\x1a])+/;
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

  constructor({ name, areAscii }: Content, chunks: Iterable<Uint8Array>, format: LineFormat) {
    const texts = rawTextsOf(chunks, format.encoding, areAscii);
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

  private lineOf(raw: string, number: number, form: Form | undefined, isOpen: boolean): Line {
    return { raw, number, form, isAscii: this.window.isAscii || isAscii(raw), isOpen };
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
