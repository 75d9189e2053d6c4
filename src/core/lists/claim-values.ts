import { encodeCell, isErrorValue } from "../cells";
import { aLayout, prefixLayout, type Field } from "../layouts";
import { identifierIn, meansNoValue, textIn, type ListCell } from "./cell-text";
import { causes, claimProblems } from "./wording";

export type ClaimKey = "insolventClaimNumber" | "fundClaimNumber" | "naic" | "claimantNumber";

/** Why a value cannot be used. */
export interface Fault {
  readonly code: "M30" | "M31" | "M32";
  readonly message: string;
}

/** 55,555 and 55.555. With one digit in front, 1.000 could be one or a thousand. */
const GROUPED_NAIC = /^(\d\d)[,. '](\d{3})$/;

/** The list may give a claim by its long number, which only the A record has room for. */
const LONGEST_CLAIM_NUMBER = aLayout.field("longClaimNumber").length;

const damaged = (message: string): Fault => ({ code: "M31", message });
const unfit = (message: string): Fault => ({ code: "M32", message });

function smallNumber({ name, length }: Field, text: string): string | Fault {
  if (meansNoValue(text)) return "";
  const ungrouped = text.length > LONGEST_CLAIM_NUMBER ? "" : text.replace(GROUPED_NAIC, "$1$2");
  const digits = /^0*(\d+?)(?:[.,]00?)?$/.exec(ungrouped)?.[1];
  if (digits === undefined || digits.length > length) {
    return unfit(claimProblems.digits(name, length));
  }
  return digits.padStart(length, "0");
}

function claimNumber(field: Field, cell: ListCell): string | Fault {
  const { name } = field;
  const text = identifierIn(cell);
  if (typeof text !== "string") return damaged(causes[text.damage](name));
  if (text === "") return { code: "M30", message: claimProblems.missing(name) };
  // A lookup formula gives 0 for a claim that has no number yet.
  if (meansNoValue(text) || /^0+$/.test(text) || cell.value === 0) {
    return { code: "M30", message: claimProblems.placeholder(name) };
  }
  // Two lines in a cell may be two numbers.
  if (/[\n\r]/.test(String(cell.value).trim())) return unfit(claimProblems.character(name));
  const isWritten = field.key === "fundClaimNumber";
  const longest = isWritten ? field.length : LONGEST_CLAIM_NUMBER;
  if (text.length > longest) return unfit(claimProblems.tooLong(name, longest));
  if (isWritten && encodeCell(field, text, { uses1904Dates: false }).unfit) {
    return unfit(claimProblems.character(name));
  }
  return text;
}

/** One of the M fields as a list gives it, or why it cannot be used. */
export function claimValue(field: Field, cell: ListCell): string | Fault {
  const { name } = field;
  if (cell.isUncalculated) {
    return { code: field.type === "digits" ? "M31" : "M30", message: causes.uncalculated(name) };
  }
  if (cell.format?.isDate) return damaged(causes.date(name));
  const text = textIn(cell.value);
  if (typeof cell.value === "boolean" || isErrorValue(text)) {
    return damaged(causes.errorValue(name));
  }
  return field.type === "digits" ? smallNumber(field, text) : claimNumber(field, cell);
}

export const claimField = (key: ClaimKey): Field => prefixLayout.field(key);
