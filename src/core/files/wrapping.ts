import { formOf, isEnvelope } from "./forms";
import { jointIn, type Line } from "./lines";

/** The most that Excel puts on a line of a .prn file. */
const PRN_WIDTH = 240;
/** Accents in UTF-8 make a line a few bytes longer. */
const ACCENT_BYTES = 16;
/** Enough for three of the longest records. */
const REJOINED_LENGTH = 8000;

/** The width at which a program has wrapped the lines of this start of a file, if one has. */
export function wrappedWidth(sample: readonly Line[]): number | undefined {
  const width = Math.max(...sample.map(({ raw }) => raw.length));
  return isWrappedAsOneText(sample, width) ? width : widthOfWrappedRecords(sample, width);
}

/** The file had no line ends, and was cut every `width` characters wherever its records begin. */
function isWrappedAsOneText(sample: readonly Line[], width: number): boolean {
  const [first] = sample;
  const strays = sample.filter(({ form }) => !form).length;
  if (!first || strays <= sample.length / 2) return false;
  let text = "";
  for (const { raw, number } of sample) {
    const start = (number - first.number) * width;
    if (start > REJOINED_LENGTH) break;
    text = text.padEnd(start) + raw;
  }
  const form = formOf(text);
  const joint = form && jointIn(text, form);
  if (joint === undefined || joint <= width) return false;
  // Where each record begins a line, its lines may be trimmed, and `width` too small.
  return joint % width !== 0 || sample.every((line) => !line.form || isEnvelope(line.form));
}

/** No record is whole, and what is missing stands on other lines: the next, or after the last. */
function widthOfWrappedRecords(sample: readonly Line[], width: number): number | undefined {
  const records = sample.flatMap(({ form }) => (form && !isEnvelope(form) ? [form] : []));
  const long = records.filter(({ role }) => role !== "auxiliary");
  const strays = sample.filter(({ form }) => !form).length;
  if (long.length === 0 || long.some(({ length }) => length <= width)) return undefined;
  const widest = sample.filter(({ raw }) => raw.length === width).length;
  if (width <= PRN_WIDTH + ACCENT_BYTES) {
    if (strays === 0) return long.length < 2 ? undefined : PRN_WIDTH;
    const isExact = widest > sample.length / 2 || width <= PRN_WIDTH / 2 + ACCENT_BYTES;
    return isExact ? width : PRN_WIDTH;
  }
  const isFarTooShort = records.every(({ length }) => length > 1.5 * width);
  return strays >= records.length && widest > 1 && isFarTooShort ? width : undefined;
}
