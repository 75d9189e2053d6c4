import { countEach } from "../groups";
import {
  EDITIONS,
  detailLayouts,
  earlierEditionOn,
  isEmpty,
  textOf,
  udsHeaderLayout,
  valueOf,
  type Edition,
  type Field,
} from "../layouts";
import { Refusal } from "../problem";
import { createLineDecoder, withoutNulPadding } from "./characters";
import { detach, startOf, type Content } from "./content";
import { SNIFF_LENGTH, encodingOf, rawTextsOf, type Encoding } from "./encoding";
import { dateInHeader } from "./envelope";
import { isEnvelope, type LineForm } from "./forms";
import { holdsReports, kindOfUdsType, type FileKind, type MStyle } from "./kinds";
import { linesOf, rareLineEndOf, type Line } from "./lines";
import { binaryFormatOf, otherTextFormatOf } from "./other-formats";
import type { RecordFormat } from "./read-records";
import { refusals } from "./wording";
import { wrappedWidth } from "./wrapping";

export interface Identified extends RecordFormat {
  readonly style?: MStyle;
  readonly header?: string;
  readonly date?: string;
}

type RecognizedLine = Line & { form: LineForm };

const SAMPLE_LINES = 200;
/** Details may say nothing of their edition, so more are read until one does. */
const EDITION_LINES = 5000;

/** Learns from the start of a file what it is. Throws a Refusal for what udsm does not read. */
export function identify(content: Content): Identified {
  const { name } = content;
  const start = startOf(content, SNIFF_LENGTH);
  const binary = binaryFormatOf(start);
  if (binary) throw new Refusal(refusals.otherFormat(name, binary));
  const encoding = encodingOf(start);
  const [text = ""] = rawTextsOf([startOf(content, 16 * SNIFF_LENGTH)], encoding);
  const lineEnd = rareLineEndOf(text);
  const isUnbroken = lineEnd === undefined && hasOneLine(text);
  const lines = (): Iterable<Line> =>
    linesOf(content, content.chunks(), { encoding, lineEnd, isUnbroken });
  const sample = [...first(lines(), SAMPLE_LINES)];
  if (sample.length === 0) throw new Refusal(refusals.empty(name));
  const width = wrappedWidth(sample);
  if (width) throw new Refusal(refusals.wrapped(name, width));

  const known = sample.filter((line): line is RecognizedLine => line.form !== undefined);
  const records = known.filter(({ form }) => !isEnvelope(form));
  const kind = commonest(records.map(({ form }) => form.kind)) ?? kindByEnvelope(sample, known);
  if (!kind) throw new Refusal(refusals.otherFormat(name, otherTextFormatOf(sample)));

  const header = known.find(({ form }) => form.role === "header");
  const date = header && dateInHeader(header.form, header.raw);
  const hasUdsHeader = header?.form.layout === udsHeaderLayout;
  const style =
    commonest(records.map(({ form }) => form.style)) ?? (hasUdsHeader ? "uds" : "basic");
  const byDate = date === undefined ? undefined : earlierEditionOn(date);
  return {
    encoding,
    lineEnd,
    isUnbroken,
    kind,
    edition: holdsReports(kind) ? (editionOf(lines(), encoding) ?? byDate) : undefined,
    style: kind === "m" ? style : undefined,
    header:
      header &&
      detach(withoutNulPadding(header.form.layout, header.raw).padEnd(header.form.length)),
    date,
  };
}

function* first<T>(items: Iterable<T>, count: number): Generator<T> {
  for (const item of items) {
    yield item;
    if (--count === 0) return;
  }
}

function hasOneLine(start: string): boolean {
  return !/[\r\n][^\r\n \0\x1a]/.test(start.replace(/^[\s\xef\xbb\xbf]+/, ""));
}

function commonest<T>(values: readonly (T | undefined)[]): T | undefined {
  const counts = countEach(values.filter((value) => value !== undefined));
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

function kindByEnvelope(
  sample: readonly Line[],
  [envelope]: readonly RecognizedLine[],
): FileKind | undefined {
  if (!envelope || otherTextFormatOf(sample) === "tin") return undefined;
  const { form, raw } = envelope;
  return form.kind ?? kindOfUdsType(valueOf(raw, form.layout.field("recordType")).toUpperCase());
}

const RESERVED = EDITIONS.map((edition) => ({
  edition,
  fields: detailLayouts[edition].fields.filter(({ type }) => type === "reserved"),
}));

const INDICATORS = EDITIONS.flatMap((edition) =>
  detailLayouts[edition].fields.filter(({ type, length }) => type !== "reserved" && length === 1),
);

/**
 * A single character in reserved bytes is ignored, unless it is a whole value in the other edition.
 */
function isUsed(detail: string, reserved: Field): boolean {
  if (isEmpty(detail, reserved)) return false;
  if (textOf(detail, reserved).trim().length > 1) return true;
  return INDICATORS.some((field) => {
    if (field.from < reserved.from || field.to > reserved.to) return false;
    return field.codes ? field.codes.has(textOf(detail, field)) : /\d/.test(textOf(detail, field));
  });
}

/** Each edition uses bytes that the other reserves. A detail votes for the one with the fewest such conflicts. */
function editionOf(lines: Iterable<Line>, encoding: Encoding): Edition | undefined {
  const decode = createLineDecoder(encoding, () => undefined);
  const votes: Edition[] = [];
  let read = 0;
  for (const line of first(lines, EDITION_LINES)) {
    const { form } = line;
    if (++read > SAMPLE_LINES && votes.length > 0) break;
    const whole = form?.role === "detail" ? decode(line, form, form.layout) : undefined;
    if (!form || whole === undefined) continue;
    const detail = whole.slice(form.lead).replaceAll("\0", " ").padEnd(form.layout.length);
    const [best, next] = RESERVED.map(({ edition, fields }) => ({
      edition,
      conflicts: fields.filter((field) => isUsed(detail, field)).length,
    })).sort((a, b) => a.conflicts - b.conflicts);
    if (best && best.conflicts !== next?.conflicts) votes.push(best.edition);
  }
  const edition = commonest(votes);
  return votes.filter((vote) => vote === edition).length > votes.length / 2 ? edition : undefined;
}
