import { numberAsText, tidy } from "../cells";
import type { Cell } from "../records";
import { placeOf, type Grid, type NumberFormat } from "./grid";

/** A cell of a list, with what its sheet knows about it. */
export interface ListCell {
  readonly value: Cell;
  readonly format?: NumberFormat;
  /** It holds a formula that was saved without its result. */
  readonly isUncalculated?: boolean;
}

/** ="007" and '007 are how other programs ask Excel to keep the zeros. */
const GUARDED = /^=?"(.*)"$|^'(?=.*\d)(.*)$/;
/** What databases, reports and people write where there is no value. */
const NO_VALUE =
  /^[([<]?(?:null|nil|n\/a|n\.a\.?|na|nan|nat|none|tbd|tba|unk|unknown|udsunknown|pending|blank|empty|not (?:available|applicable|assigned|known))[)\]>]?$|^(?:\\N|-+|\?+|\.)$/i;
/** 1.23457E+15 and 1E+15, but not 100E10, which is a claim number like any other. */
const EXPONENT = /^\d(?:[.,]\d+E\+?|E\+)\d+$/i;
const MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";
/** What Excel writes to a CSV for 1-2, MAR1, 1-2019 or 1/2/19. */
const DATE = new RegExp(
  `^(?:\\d\\d?-${MONTH}(?:-\\d{2,4})?|${MONTH}-\\d{2,4}|[0-3]?\\d/[0-3]?\\d/(?:19|20)\\d\\d)$` +
    `|^[\\d/-]{6,10}[ T]\\d\\d?:\\d\\d`,
);
/** 7,700,123 and 7700123.0 are a whole number as some program has shown it. */
const FORMATTED = /^[1-9]\d{0,2}(?:,\d{3})+(?:\.0+)?$|^[1-9]\d*\.0$/;
/** Formats that say "this is a quantity", and add nothing to an identifier. */
const QUANTITY = /^\$? *\d{1,3}(?:,\d{3})+$|\.0+$|^\$|E[+-]\d+$|%$|^#+$/;

export function cellAt(grid: Grid, row: number, column: number): ListCell {
  const place = placeOf(row, column);
  return {
    value: grid.rows[row]?.[column] ?? "",
    format: grid.formats?.get(place),
    isUncalculated: grid.uncalculated?.has(place),
  };
}

export function textIn(cell: Cell | undefined): string {
  if (cell === undefined || cell === "") return "";
  return tidy(String(cell)).replace(GUARDED, "$1$2").trim();
}

/** The cell as a person sees it in the spreadsheet. */
export function shownText({ value, format }: ListCell): string {
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return typeof value === "number" && format ? format.show(value) : textIn(value);
}

export const meansNoValue = (text: string): boolean => text === "" || NO_VALUE.test(text);

/** In a list of changes an empty cell changes nothing, so emptying a field needs a keyword. */
export const meansClear = (text: string): boolean => /^[([]clear[)\]]$/i.test(text);

export const hasLostDigits = (text: string): boolean => EXPONENT.test(text);

/** How a spreadsheet has spoiled a value beyond repair. */
export type Damage = "date" | "digitsLost";

/** A claim number or the like, as the cell shows it: 123 in the format `"GF-"0000` is GF-0123. */
export function identifierIn({ value, format }: ListCell): string | { damage: Damage } {
  if (typeof value !== "number") {
    const text = textIn(value);
    if (hasLostDigits(text)) return { damage: "digitsLost" };
    if (DATE.test(text)) return { damage: "date" };
    return FORMATTED.test(text) ? text.replace(/,|\.0+$/g, "") : text;
  }
  if (format?.isDate) return { damage: "date" };
  // A decimal is refused: claims 2019.10 and 2019.1 would be the same number.
  const digits = Number.isInteger(value) ? numberAsText(value) : undefined;
  if (digits === undefined) return { damage: "digitsLost" };
  const shown = format?.show(value);
  return shown && /\d/.test(shown) && !QUANTITY.test(shown) ? shown : digits;
}
