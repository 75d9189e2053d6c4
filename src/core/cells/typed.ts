import type { Field } from "../layouts";
import type { Cell } from "../records";
import { serialOfDate } from "./calendar";
import { encodeCell, showField } from "./cell";
import { MISREAD_AS_DATE } from "./characters";
import type { CellOptions } from "./codec";

/**
 * A shown date or amount as Excel's own number, where that number encodes to exactly the same
 * bytes with no problem. Anything else stays the text that it is.
 */
export function typedCell(field: Field, shown: string, options: CellOptions): string | number {
  const value = numberOf(field, shown, options);
  if (value === undefined) return shown;
  const { text, problem } = encodeCell(field, value, options);
  return !problem && showField(field, text) === shown ? value : shown;
}

function numberOf({ type }: Field, shown: string, options: CellOptions): number | undefined {
  if (type === "date") {
    return /^\d{4}-\d\d-\d\d$/.test(shown)
      ? serialOfDate(shown.replaceAll("-", ""), options.uses1904Dates)
      : undefined;
  }
  const isAmount = (type === "amount" || type === "signed") && /^-?\d+\.\d\d$/.test(shown);
  return isAmount ? Number(shown) : undefined;
}

/**
 * The cell for a number that has a date format. Outside a date field, Excel has made it from
 * something like 1-2 or MAR1, and what was typed is lost: it must not pass for the number 45293.
 */
export function dateFormattedCell(field: Field, serial: number): Cell {
  return field.type === "date" ? serial : MISREAD_AS_DATE;
}
