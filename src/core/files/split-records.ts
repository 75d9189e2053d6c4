import { isEmpty, prefixLayout, type Edition, type Field } from "../layouts";
import { formOf, isEnvelope, layoutOf, type LineForm } from "./forms";
import type { Line, Lines } from "./lines";
import { countMisfits } from "./misfits";

/** A record that a line break inside one of its values has spread over several lines. */
export interface SplitRecord {
  readonly pieces: readonly Line[];
  /** Where the first break is. */
  readonly field: Field | undefined;
}

const MOST_PIECES = 5;
/** A line break may have been added to a value, or have taken the place of one or two characters. */
const BREAK_WIDTHS = [1, 2, 0];

/** The record that `first` and the lines after it make together, if they do. It takes no line. */
export function splitRecordAt(
  first: Line,
  lines: Lines,
  edition: Edition,
): SplitRecord | undefined {
  if (first.form && (first.raw.length >= first.form.length || isEnvelope(first.form)))
    return undefined;
  let pieces = [first];
  while (pieces.length < MOST_PIECES) {
    const next = lines.ahead(pieces.length - 1);
    if (!next || next.form) return undefined;
    pieces = [...pieces, next];
    for (const width of BREAK_WIDTHS) {
      const whole = rejoined(pieces, width);
      const form = formOf(whole);
      if (form && !isEnvelope(form) && isWhole(whole, form, next, edition)) {
        return { pieces, field: fieldAt(first.raw.length, form, edition) };
      }
    }
  }
  return undefined;
}

/** Blank lines are skipped, so the line numbers tell how many breaks there were. */
function rejoined(pieces: readonly Line[], breakWidth: number): string {
  const breaksBefore = (i: number): number =>
    Math.min(i && pieces[i]!.number - pieces[i - 1]!.number, MOST_PIECES);
  return pieces.map(({ raw }, i) => " ".repeat(breakWidth * breaksBefore(i)) + raw).join("");
}

/** It has the record's exact length or, in a trimmed file, a last piece whose values line up. */
function isWhole(whole: string, form: LineForm, last: Line, edition: Edition): boolean {
  if (whole.length >= form.length) return whole.length === form.length;
  const layout = layoutOf(form, edition);
  const record = whole.slice(form.lead).padEnd(layout.length);
  const lastFrom = whole.length - last.raw.length - form.lead;
  const linedUp = layout.fields.filter(
    (field) =>
      field.from >= lastFrom &&
      field.type !== "text" &&
      record[field.from] !== " " &&
      !isEmpty(record, field),
  );
  return !whole.endsWith(" ") && linedUp.length >= 2 && countMisfits(layout, record) === 0;
}

function fieldAt(position: number, form: LineForm, edition: Edition): Field | undefined {
  const [layout, at] =
    position < form.lead
      ? [prefixLayout, position - form.lead + prefixLayout.length]
      : [layoutOf(form, edition), position - form.lead];
  return layout.fields.find(({ from, to }) => from <= at && at < to);
}
