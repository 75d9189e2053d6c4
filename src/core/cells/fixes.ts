import type { Field } from "../layouts";
import type { Cell } from "../records";
import { naming } from "../words";
import { certainFix, describeFormat, encodeCell, showField } from "./cell";
import { tidy, withPlainLetters } from "./characters";
import { likelyDate, type DateOptions } from "./likely-dates";
import { assumptions, wording } from "./wording";

export interface FixOptions extends DateOptions {
  /** Also spell names and addresses without accents, as CMS wants them. */
  readonly plainLetters?: boolean;
}

/** A better text for a cell. */
export interface Fix {
  readonly text: string;
  /** Another field of the same record that takes part of the value: the ZIP+4 of a ZIP. */
  readonly also?: { readonly key: string; readonly text: string };
  /** What was assumed, for the user to confirm. It quotes no value. A certain fix has none. */
  readonly assumption?: string;
}

const LONGEST_FIXED = 200;
const SPELLED_OUT = /(?:Name|Initial|Department|Address\d|City)$/;

/** The certain fix for a cell or, failing that, the likely one. Undefined where there is neither. */
export function proposeFix(field: Field, cell: Cell, options: FixOptions): Fix | undefined {
  if (String(cell).length > LONGEST_FIXED) return undefined;
  const fix = likelyFix(field, cell, options);
  if (fix && fix.text !== cell && !encodeCell(field, fix.text, options).problem) return fix;
  const text = certainFix(field, cell, options);
  return text === undefined ? undefined : { text };
}

/**
 * Reads what the user typed into a box for this field. The result is shown at once, so a date may
 * be guessed. A short SSN or a bare number is not, as it is more likely a typing error.
 */
export function readTyped(
  field: Field,
  typed: string,
  options: DateOptions,
): Fix | { readonly refusal: string } {
  const takesLikely =
    (field.type === "date" && !/^\d{1,5}$/.test(typed.trim())) || field.holds === "zip";
  const likely = takesLikely ? proposeFix(field, typed, options) : undefined;
  const fix = likely ?? { text: certainFix(field, typed, options) ?? typed };
  if (field.type === "code" && field.codes && fix.text !== "" && !field.codes.has(fix.text)) {
    return { refusal: naming(field, wording.notAllowed(describeFormat(field))) };
  }
  const { unfit, problem } = encodeCell(field, fix.text, options);
  return unfit ? { refusal: problem?.message ?? "" } : fix;
}

function likelyFix(field: Field, cell: Cell, options: FixOptions): Fix | undefined {
  if (typeof cell === "boolean") return undefined;
  if (field.type === "date") {
    const likely = likelyDate(field, typeof cell === "string" ? tidy(cell) : cell, options);
    return likely && { text: showField(field, likely.date), assumption: likely.assumption };
  }
  if (field.holds === "zip") {
    const [zip, zip4] = splitZip(cell) ?? [];
    return zip && zip4 ? { text: zip, also: { key: `${field.key}4`, text: zip4 } } : undefined;
  }
  if (typeof cell === "number") return undefined;
  const text = tidy(cell);
  if (field.holds === "ssn" || field.holds === "tin") {
    if (!/^[1-9]\d{6,7}$/.test(text)) return undefined;
    return { text: text.padStart(field.length, "0"), assumption: assumptions.lostZeros };
  }
  if (!options.plainLetters || !SPELLED_OUT.test(field.key)) return undefined;
  const plain = withPlainLetters(text);
  return plain === text ? undefined : { text: plain, assumption: assumptions.plainLetters };
}

/** The two parts of "02108-1234", of "021081234", or of that number without its zero. */
function splitZip(cell: Cell): [zip: string, zip4: string] | undefined {
  const text = tidy(String(cell)).replace(/^[1-9]\d{7}$/, "0$&");
  const [, zip, zip4] = /^(\d{5})(?: ?[-+ ] ?)?(\d{4})$/.exec(text) ?? [];
  return zip && zip4 ? [zip, zip4] : undefined;
}
