import { isWindows1252 } from "../files";
import type { Field, FieldType } from "../layouts";
import type { Cell } from "../records";
import { amountCodec } from "./amount";
import {
  hasControl,
  isErrorValue,
  isPlain,
  MISREAD_AS_DATE,
  tidy,
  UNREAD_MARK,
  withControlSigns,
  withoutTrailingSpaces,
} from "./characters";
import { codeCodec } from "./code";
import { fitted, unfit, type CellOptions, type Codec, type Encoded } from "./codec";
import { dateCodec } from "./date";
import { digitsCodec } from "./digits";
import { reservedCodec, textCodec } from "./text";
import { wording } from "./wording";

const CODECS: Record<FieldType, Codec> = {
  text: textCodec,
  code: codeCodec,
  digits: digitsCodec,
  date: dateCodec,
  amount: amountCodec,
  signed: amountCodec,
  reserved: reservedCodec,
};

/** No field is near this long, and patterns are slow on a cell's 32,767 characters. */
const LONGEST_READ = 1000;

/**
 * Whether an empty field of this type comes as spaces from some senders and as zeros from others.
 */
export function hasTwoFills({ type }: Field): boolean {
  return type === "digits" || type === "date" || type === "amount";
}

/** A field's text as a person reads it: "2024-01-31", "1234.50", "00123". */
export function showField(field: Field, text: string): string {
  const value = withoutTrailingSpaces(text);
  if (value === "") return "";
  if (hasTwoFills(field) && value.length === field.length && /^0+$/.test(value)) return "";
  const shown = CODECS[field.type].show(field, value);
  return isPlain(shown) ? shown : withControlSigns(shown);
}

function textIn(cell: string | boolean): string {
  return typeof cell === "string" ? withoutTrailingSpaces(cell) : String(cell).toUpperCase();
}

/** The field's text for a cell. What does not fit is never cut: it gives the empty text and M01. */
export function encodeCell(field: Field, cell: Cell, options: CellOptions): Encoded {
  const codec = CODECS[field.type];
  if (typeof cell === "number") return codec.encodeNumber(field, cell, options);
  let text = textIn(cell);
  if (text === "") return fitted(field, field.empty);
  if (text.length > LONGEST_READ) {
    return unfit(field, wording.tooLong(text.length, codec.describe(field)));
  }
  if (isErrorValue(text)) return unfit(field, wording.errorValue);
  if (text === MISREAD_AS_DATE) return unfit(field, wording.misreadAsDate);
  if (!isPlain(text)) {
    if (text.startsWith(UNREAD_MARK)) return unfit(field, wording.unread);
    // A Mac may store Ñ as N and a separate tilde.
    text = text.normalize("NFC");
    if (hasControl(text)) return unfit(field, wording.controlCharacter);
    if (text.includes("␣") && codec === amountCodec) return unfit(field, wording.centsOrDollars);
    if (!isWindows1252(text)) return unfit(field, wording.foreignCharacter);
  }
  return codec.encodeText(field, text);
}

function fixNumber(field: Field, value: number, options: CellOptions): string | undefined {
  // 847.2 may have been 847.20, and 389 may have been 0389.
  if (field.holds === "icd") return undefined;
  const encoded = encodeCell(field, value, options);
  if (encoded.unfit) return field.holds === "phone" ? fixText(field, String(value)) : undefined;
  // A short SSN always gets a warning, although leading zeros are all that it can lack.
  if (encoded.problem && field.holds !== "ssn") return undefined;
  return fixText(field, showField(field, encoded.text));
}

function fixText(field: Field, text: string): string | undefined {
  if (text.length > LONGEST_READ) return undefined;
  const tidied = tidy(text);
  return tidied === "" ? "" : CODECS[field.type].fix(field, tidied);
}

/** The right text for the cell, only where it is certain and differs from what the cell holds. */
export function certainFix(field: Field, cell: Cell, options: CellOptions): string | undefined {
  const fix =
    typeof cell === "number" ? fixNumber(field, cell, options) : fixText(field, textIn(cell));
  if (fix === undefined || fix === cell) return undefined;
  return encodeCell(field, fix, options).problem ? undefined : fix;
}

export function describeFormat(field: Field): string {
  return CODECS[field.type].describe(field);
}
