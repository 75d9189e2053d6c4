import type { FieldContent, Field } from "../layouts";
import { doubtful, fitted, unfit, type Codec, type Encoded } from "./codec";
import { asWritten } from "./text";
import { formats, wording } from "./wording";

const DIGITS = /^\d+$/;

/** A number with fewer digits than this is more likely a slip than a value that lost its zeros. */
const FEWEST_DIGITS: Partial<Record<FieldContent, number>> = { ssn: 9, tin: 7, phone: 10, zip: 3 };

/** Only SSNs from 001 to 099 lose zeros. Five digits are the last five, and others are wrong. */
const FEWEST_SSN_DIGITS_FILLED = 7;

const PUNCTUATED: Partial<Record<FieldContent, RegExp>> = {
  ssn: /^(\d{3}) ?[-.]? ?(\d{2}) ?[-.]? ?(\d{4})$|^(\d{5})$/,
  tin: /^(\d{2}) ?-? ?(\d{7})$|^(\d{3})[-. ](\d{2})[-. ](\d{4})$/,
  phone: /^(?:\+?1[-. ]?)?\(?([2-9]\d{2})\)? ?[-./]? ?(\d{3}) ?[-.]? ?(\d{4})$/,
};

/** ZIPs from 00501 to 09999, as they look once a spreadsheet has had them as numbers. */
const ZIP_WITHOUT_ZEROS = /^(?:[1-9]\d{3}|[6-9]\d{2}|501|544)$/;

const zeroFilled = (field: Field, digits: string): string => digits.padStart(field.length, "0");

/** CMS wants the last five digits of an SSN after four spaces. Any other SSN stays as it is. */
export function withSpacesFirst(ssn: string): string {
  return ssn.replace(/^(\d{5}) *$/, "    $1");
}

function fix(field: Field, text: string): string | undefined {
  const parts = field.holds && PUNCTUATED[field.holds]?.exec(text);
  if (parts) return withSpacesFirst(parts.slice(1).join(""));
  if (!DIGITS.test(text)) return undefined;
  const isWhole =
    text.length === field.length ||
    field.holds === "number" ||
    (field.holds === "zip" && ZIP_WITHOUT_ZEROS.test(text));
  return isWhole ? zeroFilled(field, text) : undefined;
}

const written = asWritten(formats.digits, fix);

function encodeText(field: Field, text: string): Encoded {
  const isNumber = field.holds === "number" && DIGITS.test(text.trimStart());
  return written.encodeText(field, isNumber ? zeroFilled(field, text.trimStart()) : text);
}

function encodeNumber(field: Field, value: number): Encoded {
  if (!Number.isInteger(value) || value < 0 || value >= 10 ** field.length) {
    return unfit(field, wording.notAllowed(formats.digits(field)));
  }
  const digits = String(value);
  const filled = zeroFilled(field, digits);
  if (value === 0) return fitted(field, filled);
  if (field.holds === "ssn" && digits.length < FEWEST_SSN_DIGITS_FILLED) {
    return fitted(field, withSpacesFirst(digits));
  }
  const fewest = (field.holds && FEWEST_DIGITS[field.holds]) ?? 1;
  if (digits.length >= fewest) return fitted(field, filled);
  return doubtful(field, filled, "M03", wording.zerosAdded(field.length - digits.length));
}

export const digitsCodec: Codec = { ...written, encodeText, encodeNumber };
