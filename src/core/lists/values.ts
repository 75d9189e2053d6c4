import { encodeCell, isErrorValue, proposeFix, showField, type FixOptions } from "../cells";
import type { Field } from "../layouts";
import type { Cell } from "../records";
import { hasLostDigits, identifierIn, meansNoValue, shownText, type ListCell } from "./cell-text";
import { claimValue } from "./claim-values";
import { causes } from "./wording";
import { assumptions } from "./mapping/wording";

/** One cell of a list, read for a field. */
export interface Reading {
  /** By field key, as a cell of the workbook would show them. Empty where the cell gives none. */
  readonly values: Readonly<Record<string, string>>;
  /** Why the cell cannot be used. `values` then holds its text as it is. */
  readonly fault?: string;
  /** What was assumed in reading it. */
  readonly assumption?: string;
  /** It was spelled in another way than the file needs, such as 123-45-6789. */
  readonly isFixed?: boolean;
}

export const NOTHING: Reading = { values: {} };

const IDENTIFIERS = new Set(["claimNumber", "policyNumber", "dcn"]);
/** A formula that points at an empty cell gives 0, which a date format shows as 1/0/1900. */
const ZEROS = /^0[-/.0 ]*$|^1\/0\/(?:19)?00$/;
/** Words for "no value" that are also people's names. */
const ALSO_NAMES = /^(?:nan?|nat|nil|blank)$/i;

function readEmpty(field: Field, text: string): Reading | undefined {
  const isZeros = (field.type === "date" || field.type === "digits") && ZEROS.test(text);
  if (!isZeros && !meansNoValue(text)) return undefined;
  const isName = /(?:first|last)name$/i.test(field.key) && ALSO_NAMES.test(text);
  const isMrNull = field.key === "lastName" && /^null$/i.test(text);
  if (isName || isMrNull) return { values: { [field.key]: text }, assumption: assumptions.name };
  return text === "" ? NOTHING : { values: {}, isFixed: true };
}

/** The cell in the form that the field's codec reads correctly, or why there is none. */
function plainCell(field: Field, cell: ListCell, text: string): Cell | { fault: string } {
  const { value, format } = cell;
  if (field.type === "date") return typeof value === "number" ? value : text;
  if (format?.isDate) return { fault: causes.date(field.name) };
  if (hasLostDigits(text) && typeof value === "string") {
    return { fault: causes.digitsLost(field.name) };
  }
  if (field.type === "amount") return typeof value === "number" ? value : text;
  if (field.holds === "zip4" && /^\d{1,3}$/.test(text)) return Number(text);
  // Without a format, 847.2 may have been 847.20, so it stays a number that no fix will touch.
  if (field.holds === "icd") return typeof value === "number" && !format ? value : text;
  const isNumber = typeof value === "number" || (field.type !== "text" && /^[\d,.]+$/.test(text));
  if (!isNumber && !IDENTIFIERS.has(field.key)) return text;
  const identifier = identifierIn(cell);
  return typeof identifier === "string"
    ? identifier
    : { fault: causes[identifier.damage](field.name) };
}

/** Reads a cell as the workbook's cells are read, and applies the fix that it needs. */
export function readValue(field: Field, cell: ListCell, options: FixOptions): Reading {
  const isQuantity = field.type === "amount" && typeof cell.value === "number";
  const text = isQuantity && !cell.format?.isDate ? String(cell.value) : shownText(cell);
  const unusable = (fault: string): Reading => ({ values: { [field.key]: text }, fault });
  if (cell.isUncalculated) return unusable(causes.uncalculated(field.name));
  if (isErrorValue(text)) return unusable(causes.errorValue(field.name));
  if (field.type === "date" && cell.value === 0) return NOTHING;
  // "Unknown" is a gender, not a missing one.
  const isCode = field.codes?.has(proposeFix(field, text, options)?.text ?? "");
  const empty = isCode ? undefined : readEmpty(field, text);
  if (empty) return empty;

  const plain = plainCell(field, cell, text);
  if (typeof plain === "object") return unusable(plain.fault);
  const proposed = proposeFix(field, plain, options);
  const encoded = encodeCell(field, proposed?.text ?? plain, options);
  // 1/5/2020 and $5 mean in a cell what their fix would say, so there is nothing to report.
  const asWritten = encodeCell(field, plain, options);
  const fix = asWritten.problem || asWritten.text !== encoded.text ? proposed : undefined;
  // A year alone would be read as a day in 1905.
  if (encoded.unfit || encoded.problem?.code === "M08") return unusable(encoded.problem!.message);
  // A zero amount is shown as an empty cell, but in a list of changes it is a new value.
  const value = showField(field, encoded.text) || String(proposed?.text ?? plain);
  return {
    values: { [field.key]: value, ...(fix?.also && { [fix.also.key]: fix.also.text }) },
    assumption: fix?.assumption ?? encoded.problem?.message,
    isFixed: typeof cell.value !== "number" && fix !== undefined,
  };
}

/** A value by which a list of changes names a report. */
export function readKey(field: Field, cell: ListCell): Reading {
  const text = shownText(cell);
  if (!cell.isUncalculated && meansNoValue(text)) return NOTHING;
  const value = claimValue(field, cell);
  if (typeof value !== "string") return { values: { [field.key]: text }, fault: value.message };
  return value === "" ? NOTHING : { values: { [field.key]: value } };
}
