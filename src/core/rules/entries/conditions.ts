import { isMadeFromDigits } from "../../cells";
import type { Field } from "../../layouts";
import { ACCENTED, DIGIT, FIRM, LETTER, NAME, SPACE } from "../engine/characters";
import {
  error,
  errorForCms,
  warning,
  where,
  type Condition,
  type Declare,
  type RuleEntry,
  type MarkedCode,
} from "../engine/rule";
import type { Value } from "../engine/value";
import { FORM, PAYMENT } from "../wording";

export const isPresent: Condition = (value) => !value.isEmpty;
export const isAbsent: Condition = (value) => value.isEmpty;
export const isListed: Condition = (value) => value.isListed;
export const isDate: Condition = (value) => value.isDate;
export const isDigits: Condition = (value) => value.isDigits;
/** Digits that need not fill the field. */
export const isNumber: Condition = (value) => value.hasOnly(DIGIT);
export const isInitial: Condition = (value) => value.hasOnly(LETTER | ACCENTED);
export const isName: Condition = (value) =>
  value.hasOnly(NAME) && value.beginsWith(LETTER | ACCENTED);
export const isLetters: Condition = (value) => value.hasOnly(LETTER | ACCENTED | SPACE);
export const isFirm: Condition = (value) => value.hasOnly(FIRM);
export const isUnaccented: Condition = (value) => !value.has(ACCENTED);
export const isNotBefore: Condition = (date, other) => date.number >= other.number;

/** The most that CMS takes for a limit or a TPOC total, in cents. */
export const LARGEST_AMOUNT = 99_999_999_99;

/** Its length without the spaces around it. */
export const width = (value: Value): number => value.length - value.indent;

export function isNotAfter(day: number): Condition {
  return (date) => date.number <= day;
}

/** For a date that may be in the future, where nothing else would show this slip. */
export function notTypedAsDigits(key: string, today: number): RuleEntry {
  const holds: Condition = (date) => !isMadeFromDigits(date.field, date.text(), String(today));
  return warning("M09", [key], holds, PAYMENT.typedAsDigits);
}

/** An accented letter is how the person spells the name, so it is no error until CMS gets it. */
export function unaccented(code: MarkedCode, key: string, severity = errorForCms): RuleEntry {
  return severity(code, [key], isUnaccented, FORM.accent);
}

/** Where a wrong character is only ever a warning, so is an accent. */
const ofAccents = (severity: Declare): Declare => (severity === warning ? warning : errorForCms);

export function nameCharacters(code: MarkedCode, key: string, severity = error): RuleEntry {
  return where(
    key,
    severity(code, [key], isName, FORM.name),
    unaccented(code, key, ofAccents(severity)),
  );
}

export function firmCharacters(code: MarkedCode, key: string, severity = error): RuleEntry {
  return where(
    key,
    severity(code, [key], isFirm, FORM.firm),
    unaccented(code, key, ofAccents(severity)),
  );
}

export function oneOfItsCodes(code: MarkedCode, field: Field): RuleEntry {
  return error(code, [field.key], isListed, FORM.code(field));
}

export function emptyOrDigits(code: MarkedCode, field: Field, severity = error): RuleEntry {
  return where(field.key, severity(code, [field.key], isDigits, FORM.digits(field)));
}
