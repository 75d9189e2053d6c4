import { decode } from "saxen";
import { readXml, type Part } from "./xml";

const PLAIN_STRING = /<si><t(?: xml:space="preserve")?>([^<\r]*)<\/t><\/si>/y;

/** A workbook writes a character that XML cannot hold as `_x000D_`. */
export function unescaped(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

const TEXTS_PER_PAGE = 1024;

/** The texts that cells name by number. They are joined in pages, which halves their memory. */
export class SharedStrings {
  private readonly pages: string[] = [];
  /** For each page, where each of its texts starts, and where the last one ends. */
  private readonly bounds: Int32Array[] = [];
  private open: string[] = [];

  add(text: string): void {
    if (this.open.push(text) < TEXTS_PER_PAGE) return;
    const bounds = new Int32Array(TEXTS_PER_PAGE + 1);
    this.open.forEach(({ length }, i) => (bounds[i + 1] = bounds[i]! + length));
    this.pages.push(this.open.join(""));
    this.bounds.push(bounds);
    this.open = [];
  }

  at(index: number): string | undefined {
    if (!Number.isInteger(index) || index < 0) return undefined;
    const page = Math.floor(index / TEXTS_PER_PAGE);
    if (page >= this.pages.length) return this.open[index - this.pages.length * TEXTS_PER_PAGE];
    const bounds = this.bounds[page]!;
    const i = index % TEXTS_PER_PAGE;
    return this.pages[page]!.slice(bounds[i], bounds[i + 1]);
  }
}

/** Each text is all of its runs, without phonetic guides. */
export function readSharedStrings(part: Part): SharedStrings {
  const strings = new SharedStrings();
  let text = "";
  let isInText = false;
  let isInGuide = false;
  function readPlain(xml: string, from: number): number {
    let at = (PLAIN_STRING.lastIndex = from);
    for (let found; (found = PLAIN_STRING.exec(xml)); at = PLAIN_STRING.lastIndex) {
      strings.add(unescaped(decode(found[1]!)));
    }
    return at;
  }
  readXml(part, {
    shortcut: { parent: "sst", start: "<si><t", read: readPlain },
    open(name, _, isEmpty) {
      if (name === "t") isInText = !isEmpty && !isInGuide;
      else if (name === "rPh") isInGuide = !isEmpty;
      else if (name === "si" && isEmpty) strings.add("");
    },
    text(piece) {
      if (isInText) text += piece;
    },
    close(name) {
      isInText = false;
      if (name === "rPh") isInGuide = false;
      else if (name === "si") {
        strings.add(unescaped(text));
        text = "";
      }
    },
  });
  return strings;
}
