import { invalidArgument, notModeled } from "./errors";
import { parseFormula } from "./formula-parser";
import { GENERAL, type Content, type Result } from "./model";
import { dayOf, serialOf } from "./serial-dates";
import type { StandInOptions } from "./stand-in";

export type Settings = Required<StandInOptions>;

/** What a cell comes to hold, and the format that a General cell takes on with it. */
export interface Entry {
  readonly content: Content | undefined;
  readonly format?: string;
}

const LONGEST_TEXT = 32_767;
const LAST_DAY = 2_958_465;
const NUMBER = /^([+-]?)\$?((?:\d{1,3}(?:,\d{3})+|\d+)\.?\d*|\.\d+)(e[+-]?\d+)?(%?)$/i;
const ERROR = /^#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!)$/;
const DATE_SPELLINGS = [
  { format: "yyyy-mm-dd", pattern: /^(?<y>\d{4})[-/](?<m>\d\d?)[-/](?<d>\d\d?)$/ },
  { format: "m/d/yyyy", pattern: /^(?<m>\d\d?)[-/](?<d>\d\d?)[-/](?<y>\d{4}|\d\d)$/ },
];

/** Excel reads a string as if it were typed, in the United States. */
export function parseEntry(text: string, format: string, settings: Settings): Entry {
  if (text === "") return { content: undefined };
  if (text.length > LONGEST_TEXT) throw invalidArgument("The text is too long for a cell.");
  const isText = format === "@";
  if (text.startsWith("'") && (!isText || settings.apostropheFlagInTextCells)) {
    return { content: text.slice(1) };
  }
  const isSigned = text.length > 1 && "=+-".includes(text.charAt(0));
  if (isText && !(isSigned && settings.formulasInTextCells)) return { content: text };

  const trimmed = text.trim();
  const number = parseNumber(trimmed);
  if (number !== undefined) return { content: number };
  if (isSigned) {
    const formula = text.startsWith("=") ? text : `=${text}`;
    parseFormula(formula);
    return { content: { formula } };
  }
  if (/^(true|false)$/i.test(trimmed)) return { content: trimmed.toLowerCase() === "true" };
  if (ERROR.test(trimmed)) return { content: { error: trimmed } };
  return parseDate(trimmed, settings.uses1904Dates) ?? { content: text };
}

function parseNumber(text: string): number | undefined {
  const [, sign, digits, exponent = "", percent] = NUMBER.exec(text) ?? [];
  if (digits === undefined) return undefined;
  let significant = 0;
  const kept = digits.replaceAll(",", "").replace(/\d/g, (digit) => {
    if (significant > 0 || digit !== "0") significant++;
    return significant > 15 ? "0" : digit;
  });
  const number = Number(`${sign}${kept}${exponent}`) / (percent ? 100 : 1);
  return Number.isFinite(number) ? number : undefined;
}

function parseDate(text: string, uses1904Dates: boolean): Entry | undefined {
  for (const { format, pattern } of DATE_SPELLINGS) {
    const { y, m, d } = pattern.exec(text)?.groups ?? {};
    if (y === undefined) continue;
    const century = y.length === 4 ? 0 : Number(y) < 30 ? 2000 : 1900;
    const day = [century + Number(y), Number(m), Number(d)] as const;
    const serial = serialOf(...day, uses1904Dates);
    const isReal = serial !== undefined && dayOf(serial, uses1904Dates).join() === day.join();
    if (isReal) return { content: serial, format };
  }
  return undefined;
}

/** What a cell shows. */
export function display(result: Result, format: string, uses1904Dates: boolean): string {
  if (typeof result === "object") return result.error;
  if (typeof result === "boolean") return result ? "TRUE" : "FALSE";
  if (typeof result === "string") return result;
  if (format === GENERAL || format === "@") {
    if (Math.abs(result) < 1e11) return String(Number(result.toPrecision(11)));
    return result.toExponential(5).replace(/\.?0*e/, "E");
  }
  if (format === "#,##0.00") {
    return result.toLocaleString("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2 });
  }
  const [, whole, decimals = ""] = /^(0+)(?:\.(0+))?$/.exec(format) ?? [];
  if (whole) return result.toFixed(decimals.length).padStart(format.length, "0");
  if (!/^[ymd/-]+$/.test(format)) throw notModeled(`the number format ${format}`);
  if (result < 0 || result > LAST_DAY) return "########";
  const [year, month, day] = dayOf(result, uses1904Dates);
  return format.replace(/y+|m+|d+/g, (part) =>
    String(part.startsWith("y") ? year : part.startsWith("m") ? month : day).padStart(
      part.length,
      "0",
    ),
  );
}
