import { placesAboveAscii } from "./ascii";
import { FORMS, contentLength, formOf, isEnvelope, type Form } from "./forms";

const LENGTHS = [...new Set(FORMS.filter((form) => !isEnvelope(form)).map(({ length }) => length))];
const FILLER = /(?:[ \0\x1a]|\xef\xbb\xbf)*/y;

/**
 * Where a second record begins on the same line, as in a file with no line ends, or where files
 * were joined and the first had no last line end.
 */
export function jointIn(raw: string, form: Form | undefined): number | undefined {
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
  for (const at of placesAboveAscii(raw.slice(0, 4 * length))) {
    if (at >= length + lengths.length || lengths.length === 3 * length) break;
    lengths.push(length + lengths.length + 1);
  }
  return lengths;
}

/** The next record is too damaged to recognize, but the one after it begins where it should. */
function beforeDamage(raw: string, lengths: readonly number[]): number | undefined {
  return lengths.find((length) => formOf(raw.slice(2 * length)));
}
