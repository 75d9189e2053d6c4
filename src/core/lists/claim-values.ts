import { encodeCell, isErrorValue, numberAsText, tidy } from "../cells";
import { aLayout, prefixLayout, type Field } from "../layouts";
import type { Cell } from "../records";
import { problems } from "./wording";

export type ClaimKey = "insolventClaimNumber" | "fundClaimNumber" | "naic" | "claimantNumber";

/** Why a row cannot be used. */
export interface Fault {
  readonly code: "M30" | "M31" | "M32";
  readonly message: string;
}

/** 1.23457E+15 and 1E+15, but not 100E10, which is a claim number like any other. */
const EXPONENT = /^\d(?:[.,]\d+E\+?|E\+)\d+$/i;
const MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";
/** What Excel writes to a CSV for 1-2, MAR1, 1-2019 or 1/2/19. */
const DATE = new RegExp(
  `^(?:\\d\\d?-${MONTH}(?:-\\d{2,4})?|${MONTH}-\\d{2,4}|[0-3]?\\d/[0-3]?\\d/(?:19|20)\\d\\d)$` +
    `|^[\\d/-]{6,10}[ T]\\d\\d?:\\d\\d`,
);
/** ="007" and '007 are how other programs ask Excel to keep the zeros. */
const GUARDED = /^=?"(.*)"$|^'(.*)$/;

/** 55,555 and 55.555. With one digit in front, 1.000 could be one or a thousand. */
const GROUPED_NAIC = /^(\d\d)[,. '](\d{3})$/;
/** 7,700,123 and 7700123.0 are a whole number as some program has shown it. */
const FORMATTED = /^[1-9]\d{0,2}(?:,\d{3})+$|^[1-9]\d*\.0$/;

/** The list may give a claim by its long number, which only the A record has room for. */
const LONGEST_CLAIM_NUMBER = aLayout.field("longClaimNumber").length;

export function textIn(cell: Cell | undefined): string {
  return tidy(String(cell ?? ""))
    .replace(GUARDED, "$1$2")
    .trim();
}

const spoiled = (message: string): Fault => ({ code: "M31", message });
const unfit = (message: string): Fault => ({ code: "M32", message });

function smallNumber({ name, length }: Field, text: string): string | Fault {
  if (text === "") return "";
  if (text.length > LONGEST_CLAIM_NUMBER) return unfit(problems.digits(name, length));
  const ungrouped = text.replace(GROUPED_NAIC, "$1$2");
  const digits = /^0*(\d+?)(?:[.,]00?)?$/.exec(ungrouped)?.[1];
  if (digits === undefined || digits.length > length) return unfit(problems.digits(name, length));
  return digits.padStart(length, "0");
}

function claimNumber(field: Field, text: string): string | Fault {
  const { name } = field;
  if (text === "") return { code: "M30", message: problems.missing(name) };
  if (EXPONENT.test(text)) return spoiled(problems.digitsLost(name));
  if (DATE.test(text)) return spoiled(problems.date(name));
  const isWritten = field.key === "fundClaimNumber";
  const longest = isWritten ? field.length : LONGEST_CLAIM_NUMBER;
  if (text.length > longest) return unfit(problems.tooLong(name, longest));
  if (isWritten && encodeCell(field, text, { uses1904Dates: false }).unfit) {
    return unfit(problems.character(name));
  }
  return text;
}

/** One value of a claim list as a `FundClaim` holds it, or why its row cannot be used. */
export function claimValue(key: ClaimKey, cell: Cell, isDate: boolean): string | Fault {
  const field = prefixLayout.field(key);
  if (isDate) return spoiled(problems.date(field.name));
  const text = textIn(cell);
  if (typeof cell === "boolean" || isErrorValue(text)) {
    return spoiled(problems.errorValue(field.name));
  }
  if (field.type === "digits") return smallNumber(field, text);
  // 2019.10 and 2019.1 are one number and two claims.
  if (typeof cell === "number" && !(Number.isInteger(cell) && numberAsText(cell))) {
    return spoiled(problems.digitsLost(field.name));
  }
  // Two lines in a cell may be two numbers.
  if (/[\n\r]/.test(String(cell).trim())) return unfit(problems.character(field.name));
  return claimNumber(field, FORMATTED.test(text) ? text.replace(/,|\.0$/g, "") : text);
}
