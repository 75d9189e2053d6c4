import type { Field } from "../layouts";
import { fitted, unfit, type Codec, type Encoded } from "./codec";
import { numberAsText } from "./numbers";
import { formats, wording } from "./wording";

const IN_FILE = { amount: /^\d+$/, signed: /^\d+[-+]$/ };
const DOLLARS = /^\$? *([1-9]\d{0,2}(?:,\d{3})+|\d+|(?=\.\d))(?:\.(\d*))?$/;
/** -5, -$5, $-5, 5- and, as accountants write it, (5) and $(5). */
const NEGATIVE = /^(?:\$ *)?(?:- *(.+)|\((.+)\))$|^(.+)-$/;
/** How Excel's Accounting format shows zero. */
const ACCOUNTING_ZERO = /^\$? *-$/;
const IN_CENTS = /^0\d{10}[-+]?$/;

const isSigned = (field: Field): boolean => field.type === "signed";
const digitsIn = (field: Field): number => field.length - (isSigned(field) ? 1 : 0);

function dollarsOf(cents: string): string {
  return `${cents.slice(0, -2).replace(/^0+(?=\d)/, "")}.${cents.slice(-2)}`;
}

function show(field: Field, value: string): string {
  const meaning = field.codes?.get(value);
  if (meaning) return meaning;
  if (value.length === field.length && IN_FILE[isSigned(field) ? "signed" : "amount"].test(value)) {
    return (value.endsWith("-") ? "-" : "") + dollarsOf(value.slice(0, digitsIn(field)));
  }
  // A file's "1234" and spaces may be cents or dollars, so it must not pass for a typed amount.
  return /\d/.test(value) ? value.padEnd(field.length).replaceAll(" ", "␣") : value;
}

/** The code, such as eleven 9s, that `text` gives as it is or by its meaning. */
function codeIn({ codes }: Field, text: string): string | undefined {
  for (const [code, meaning] of codes ?? []) {
    if (text === code || text.toLowerCase() === meaning.toLowerCase()) return code;
  }
  return undefined;
}

function encodeText(field: Field, padded: string): Encoded {
  const text = padded.trimStart();
  const code = codeIn(field, text);
  if (code) return fitted(field, code);
  if (IN_CENTS.test(text) && /[1-9]/.test(text)) return unfit(field, wording.centsOrDollars);

  const minus = NEGATIVE.exec(text);
  const parts = DOLLARS.exec(minus ? minus.slice(1).join("") : text.replace(/^\+/, ""));
  if (!parts) {
    const isWord = !/\d/.test(text) && padded.length <= field.length;
    return isWord ? fitted(field, padded) : unfit(field, wording.notAllowed(describe(field)));
  }
  const [, dollars = "", fraction = ""] = parts;
  if (/[1-9]/.test(fraction.slice(2))) return unfit(field, wording.subCent);
  const cents = (dollars + fraction.slice(0, 2).padEnd(2, "0")).replace(/^0+|,/g, "");
  if (minus && cents !== "" && !isSigned(field)) return unfit(field, wording.negative);
  if (cents.length > digitsIn(field)) {
    return unfit(field, wording.tooLarge(dollarsOf("9".repeat(digitsIn(field)))));
  }
  const sign = minus ? "-" : "+";
  return fitted(field, cents.padStart(digitsIn(field), "0") + (isSigned(field) ? sign : ""));
}

/** Sums and differences are off by a little, as in 100.1 - 100. This is far below any real value. */
const FLOAT_NOISE_IN_CENTS = 1e-4;

function encodeNumber(field: Field, value: number): Encoded {
  const cents = Math.round(value * 100);
  const isWhole = Math.abs(value * 100 - cents) < FLOAT_NOISE_IN_CENTS;
  const text = numberAsText(isWhole ? cents / 100 : value);
  return text === undefined ? unfit(field, wording.digitsLost) : encodeText(field, text);
}

function fix(field: Field, text: string): string | undefined {
  if (ACCOUNTING_ZERO.test(text)) return "0.00";
  // Eleven digits may be cents copied from a file or dollars, and only the sender knows which.
  if (/^\d{11,}$/.test(text) && !codeIn(field, text)) return undefined;
  const encoded = encodeText(field, text.replace(/^USD ?| ?USD$/i, ""));
  return !encoded.unfit && /\d/.test(encoded.text) ? show(field, encoded.text) : undefined;
}

function describe(field: Field): string {
  return isSigned(field) ? formats.signed() : formats.amount(field);
}

/** Cents in the file and dollars in a cell. A signed amount has + or - after its digits. */
export const amountCodec: Codec = { show, encodeText, encodeNumber, fix, describe };
