import type { RawText } from "./encoding";
import { formOf } from "./forms";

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
export function* withLineFeeds(texts: Iterable<RawText>, lineEnd: string): Generator<RawText> {
  let held = "";
  for (const { text } of texts) {
    const whole = (held + text).replaceAll(lineEnd, "\n");
    const end = Math.max(0, whole.length - (lineEnd.length - 1));
    held = whole.slice(end);
    yield { text: whole.slice(0, end), isAscii: false };
  }
  yield { text: held, isAscii: false };
}
