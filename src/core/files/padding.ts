import { isInUse, prefixLayout, type Layout } from "../layouts";
import { hasId, type LineForm } from "./forms";
import { countMisfits, countOddTexts } from "./misfits";

const encoder = new TextEncoder();

/** What a sender may have counted when it padded Unicode text to a field's width. */
const UNITS = {
  letters: (letter: string): number => compose(letter).length,
  codePoints: (letter: string): number => [...letter].length,
  codeUnits: (letter: string): number => letter.length,
  bytes: (letter: string): number => encoder.encode(letter).length,
};
type Unit = keyof typeof UNITS;
const ALL_UNITS = Object.keys(UNITS) as Unit[];

/** Characters above ASCII, each with the accents that are written after it. */
const LETTERS = /[^\0-\x7f]\p{M}*/gu;

/** One place for each character. What needs two is outside Windows-1252 anyway, and stays so. */
function compose(letter: string): string {
  if (letter.length === 1 && letter <= "\xff") return letter;
  return letter.normalize().replace(/[\u{10000}-\u{10ffff}]/gu, "\ufffd");
}

/** A character above ASCII with its accents, and where it stands in the line. */
interface Letter {
  readonly from: number;
  readonly text: string;
}

/** The line as it reads if the sender padded it by any of these `units`. */
interface Alignment {
  readonly units: Unit[];
  readonly text: string;
}

export type Aligner = (line: string, form: LineForm, layout: Layout) => string | undefined;

/**
 * Gives a Unicode line with one character in each position, or undefined where its fields can be
 * read in two ways. It remembers how the lines before were padded, for those that do not show it.
 */
export function createAligner(): Aligner {
  let shown: readonly Unit[] = [];
  return (line, form, layout) => {
    const letters = lettersOf(line);
    const alignments = alignmentsOf(line, letters, form, layout);
    const isAsShown = ({ units }: Alignment): boolean => units.some((unit) => shown.includes(unit));
    const usual = alignments.filter((r) => isAsShown(r) && r.text.length === form.length);
    if (usual.length === 1) return usual[0]?.text;

    const recordOf = (text: string): string => text.slice(form.lead).padEnd(layout.length);
    const overruns = (text: string): boolean => text.trimEnd().length > form.length;
    // From the strongest sign to the weakest.
    const faults: ((alignment: Alignment) => number)[] = [
      ({ text }) => Number(!hasId(text, form)),
      ({ text }) => countMisfits(layout, recordOf(text)) + Number(overruns(text)),
      ({ text }) => Number(text.length !== form.length),
      (alignment) => Number(!isAsShown(alignment)),
      ({ text }) => countOddTexts(layout, recordOf(text)),
    ];
    const best = faults.reduce(fewest, alignments);
    // A line that is too long however it is read is reported for that.
    if (alignments.every(({ text }) => overruns(text))) return best[0]?.text;
    if (new Set(best.map(({ text }) => text.trimEnd())).size !== 1) return undefined;
    if (best.length < alignments.length) shown = best.flatMap(({ units }) => units);
    return best[0]?.text;
  };
}

function fewest(alignments: Alignment[], fault: (alignment: Alignment) => number): Alignment[] {
  if (alignments.length < 2) return alignments;
  const counts = alignments.map(fault);
  return alignments.filter((_, i) => counts[i] === Math.min(...counts));
}

function lettersOf(line: string): Letter[] {
  return Array.from(line.matchAll(LETTERS), ({ 0: text, index }) => {
    const from = index > 0 && /^\p{M}/u.test(text) ? index - 1 : index;
    return { from, text: line.slice(from, index + text.length) };
  });
}

function alignmentsOf(
  line: string,
  letters: Letter[],
  form: LineForm,
  layout: Layout,
): Alignment[] {
  const byWidths = new Map<string, Unit[]>();
  for (const unit of ALL_UNITS) {
    const widths = letters.map(({ text }) => UNITS[unit](text)).join();
    byWidths.set(widths, [...(byWidths.get(widths) ?? []), unit]);
  }
  return [...byWidths.values()].flatMap((units) => {
    const text = realign(line, letters, units[0] ?? "letters", form, layout);
    return text === undefined ? [] : [{ units, text }];
  });
}

/** Gives each field back the spaces that its wide characters took. Undefined if one won't fit. */
function realign(
  line: string,
  letters: Letter[],
  unit: Unit,
  form: LineForm,
  layout: Layout,
): string | undefined {
  let text = "";
  let owed = 0;
  let fieldEnd = 0;
  let copied = 0;
  const copyTo = (to: number): void => {
    const end = copied + fieldEnd - text.length - owed;
    if (owed > 0 && end <= to) {
      text += line.slice(copied, end) + " ".repeat(owed);
      [copied, owed] = [end, 0];
    }
    text += line.slice(copied, to);
  };
  for (const { from, text: letter } of letters) {
    copyTo(from);
    const composed = compose(letter);
    const width = Math.max(UNITS[unit](letter), composed.length);
    fieldEnd = endOfField(text.length + owed, text, form, layout);
    if (text.length + owed + width > fieldEnd) return undefined;
    text += composed;
    owed += width - composed.length;
    copied = from + letter.length;
  }
  copyTo(line.length);
  return text + " ".repeat(owed);
}

function endOfField(position: number, before: string, { lead }: LineForm, layout: Layout): number {
  const [part, offset] =
    position < lead ? [prefixLayout, lead - prefixLayout.length] : [layout, lead];
  const at = position - offset;
  // More than one field has a place where an Entity Name lies over a person's.
  const fields = part.fields.filter(({ from, to }) => from <= at && at < to);
  const field = fields.find((f) => fields.length === 1 || isInUse(part, before.slice(offset), f));
  return field ? offset + field.to : Infinity;
}
