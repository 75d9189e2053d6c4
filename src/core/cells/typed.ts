import type { Field } from "../layouts";
import type { Cell } from "../records";
import { MISREAD_AS_DATE } from "./characters";

/**
 * The cell for a number that has a date format. Outside a date field, Excel has made it from
 * something like 1-2 or MAR1, and what was typed is lost: it must not pass for the number 45293.
 */
export function dateFormattedCell(field: Field, serial: number): Cell {
  return field.type === "date" ? serial : MISREAD_AS_DATE;
}
