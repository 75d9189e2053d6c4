import type { Result } from "./model";
import { serialOf } from "./serial-dates";
import type { Value } from "./stand-in";

/** An empty cell is undefined. */
export type Operand = Result | undefined;
export type Operation = (operands: readonly Operand[], uses1904Dates: boolean) => Result;

const TYPE_ORDER = ["number", "string", "boolean"];
const BAD_VALUE = { error: "#VALUE!" };

/** An operation that gives the first error among its operands. */
function strict(
  work: (values: readonly (Value | undefined)[], uses1904Dates: boolean) => Result,
): Operation {
  return (operands, uses1904Dates) =>
    operands.find((operand) => typeof operand === "object") ??
    work(operands as readonly (Value | undefined)[], uses1904Dates);
}

function onTexts(work: (...texts: string[]) => Result): Operation {
  const text = (value: Value | undefined): string =>
    typeof value === "boolean" ? String(value).toUpperCase() : String(value ?? "");
  return strict((values) => work(...values.map(text)));
}

/** Arithmetic reads a text as a number or, with the year first, as a date. */
function asNumber(value: Value | undefined, uses1904Dates: boolean): number {
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(String(value)) ?? [];
  if (year) return serialOf(Number(year), Number(month), Number(day), uses1904Dates) ?? NaN;
  return value === "" ? NaN : Number(value ?? 0);
}

function onNumbers(work: (a: number, b: number) => Result): Operation {
  return strict((values, uses1904Dates) => {
    const [a = NaN, b = NaN] = values.map((value) => asNumber(value, uses1904Dates));
    return Number.isNaN(a + b) ? BAD_VALUE : work(a, b);
  });
}

/** Excel's order: numbers, then texts whatever their case, then truth values. */
export function compare(a: Value, b: Value): number {
  if (typeof a !== typeof b) return TYPE_ORDER.indexOf(typeof a) - TYPE_ORDER.indexOf(typeof b);
  const x = typeof a === "string" ? a.toLowerCase() : a;
  const y = typeof b === "string" ? b.toLowerCase() : b;
  return x < y ? -1 : Number(x !== y);
}

function comparison(accepts: (order: number) => boolean): Operation {
  const blankLike = (other: Value | undefined): Value => (typeof other === "string" ? "" : 0);
  return strict(([a, b]) => accepts(compare(a ?? blankLike(b), b ?? blankLike(a))));
}

function position(index: number): Result {
  return index < 0 ? BAD_VALUE : index + 1;
}

export const OPERATORS: Readonly<Record<string, Operation>> = {
  "+": onNumbers((a, b) => a + b),
  "-": onNumbers((a, b) => a - b),
  "*": onNumbers((a, b) => a * b),
  "/": onNumbers((a, b) => (b === 0 ? { error: "#DIV/0!" } : a / b)),
  "&": onTexts((...texts) => texts.join("")),
  "=": comparison((order) => order === 0),
  "<>": comparison((order) => order !== 0),
  "<": comparison((order) => order < 0),
  ">": comparison((order) => order > 0),
  "<=": comparison((order) => order <= 0),
  ">=": comparison((order) => order >= 0),
};

export const FUNCTIONS: Readonly<Record<string, Operation>> = {
  AND: strict((values) => values.every(Boolean)),
  OR: strict((values) => values.some(Boolean)),
  NOT: strict(([value]) => !value),
  IF: ([test, yes, no]) => (typeof test === "object" ? test : ((test ? yes : no) ?? false)),
  ISNUMBER: ([value]) => typeof value === "number",
  NA: () => ({ error: "#N/A" }),
  SUM: strict((values) => values.filter((v) => typeof v === "number").reduce((a, b) => a + b, 0)),
  DATE: strict(
    ([year, month, day], uses1904Dates) =>
      serialOf(Number(year), Number(month), Number(day), uses1904Dates) ?? { error: "#NUM!" },
  ),
  FIND: onTexts((part, text = "") => position(text.indexOf(part))),
  SEARCH: onTexts((part, text = "") => position(text.toLowerCase().indexOf(part.toLowerCase()))),
  TRIM: onTexts((text) => text.replace(/ +/g, " ").replace(/^ | $/g, "")),
  UPPER: onTexts((text) => text.toUpperCase()),
  LOWER: onTexts((text) => text.toLowerCase()),
  LEN: onTexts((text) => text.length),
  LEFT: onTexts((text, count = "1") => text.slice(0, Number(count))),
  RIGHT: onTexts((text, count = "1") => text.slice(Math.max(0, text.length - Number(count)))),
};
