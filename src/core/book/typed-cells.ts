import { mayBeYear } from "../cells/calendar";
import { DAY_MS } from "../dates";
import type { Cell } from "../records";
import type { ColumnType } from "./table";

/*
 * udsm works with dates and amounts as the texts "2024-01-31" and "1234.50". In a typed column
 * Excel holds them as its own numbers. The two functions here are each other's inverse, and leave
 * alone whatever would not come back exactly.
 */

const DAY_ZERO = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };
/** Spreadsheet programs disagree about earlier days, because Excel counts a February 29, 1900. */
const FIRST_DAY = { 1900: Date.UTC(1900, 2, 1), 1904: Date.UTC(1904, 0, 2) };
const LAST_DAY = Date.UTC(9999, 11, 31);
const DATE = /^\d{4}-\d\d-\d\d$/;
/** Within Excel's 15 digits. */
const AMOUNT = /^-?\d{1,13}\.\d\d$/;
const NUMBER = /^-?\d{1,15}$/;

const systemOf = (uses1904Dates: boolean): 1900 | 1904 => (uses1904Dates ? 1904 : 1900);

function dateText(serial: number, uses1904Dates: boolean): string | undefined {
  const system = systemOf(uses1904Dates);
  const time = DAY_ZERO[system] + serial * DAY_MS;
  if (!Number.isInteger(serial) || time < FIRST_DAY[system] || time > LAST_DAY) return undefined;
  // 1950 may have been typed for the year. It stays a number, so that the check asks about it.
  if (mayBeYear(serial)) return undefined;
  const day = new Date(time);
  const padded = (part: number): string => (part < 10 ? `0${part}` : String(part));
  return `${day.getUTCFullYear()}-${padded(day.getUTCMonth() + 1)}-${padded(day.getUTCDate())}`;
}

function amountText(amount: number): string | undefined {
  const text = amount.toFixed(2);
  return AMOUNT.test(text) && Number(text) === amount ? text : undefined;
}

/** The cell as udsm works with it. */
export function shownCell(type: ColumnType | undefined, cell: Cell, uses1904Dates: boolean): Cell {
  if (typeof cell !== "number") return cell;
  if (type === "date") return dateText(cell, uses1904Dates) ?? cell;
  return type === "amount" ? (amountText(cell) ?? cell) : cell;
}

/** The cell as Excel is to hold it. */
export function storedCell(type: ColumnType | undefined, cell: Cell, uses1904Dates: boolean): Cell {
  if (type === undefined || typeof cell !== "string") return cell;
  if (!{ date: DATE, amount: AMOUNT, number: NUMBER }[type].test(cell)) return cell;
  const number =
    type === "date"
      ? (Date.parse(cell) - DAY_ZERO[systemOf(uses1904Dates)]) / DAY_MS
      : Number(cell);
  return String(shownCell(type, number, uses1904Dates)) === cell ? number : cell;
}
