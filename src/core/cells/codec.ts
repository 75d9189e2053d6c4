import type { Field } from "../layouts";
import type { Severity } from "../problem";
import { naming } from "../words";
import type { CELL_CODES } from "../problem-codes";

export interface CellOptions {
  readonly uses1904Dates: boolean;
}

export interface CellProblem {
  readonly field: string;
  readonly severity: Severity;
  readonly code: keyof typeof CELL_CODES;
  readonly message: string;
}

export interface Encoded {
  /** Exactly the field's length. */
  readonly text: string;
  readonly unfit: boolean;
  readonly problem?: CellProblem;
}

/** How one type of field is shown in a cell, and read back from it. */
export interface Codec {
  /** `value` is the field without its trailing spaces, and never empty. */
  show(field: Field, value: string): string;
  /** `text` is in Windows-1252, without control characters or trailing spaces, and never empty. */
  encodeText(field: Field, text: string): Encoded;
  encodeNumber(field: Field, value: number, options: CellOptions): Encoded;
  /** What tidied `text` certainly means, as it should stand in the cell. */
  fix(field: Field, text: string): string | undefined;
  describe(field: Field): string;
}

export function fitted(field: Field, text: string): Encoded {
  return { text: text.padEnd(field.length), unfit: false };
}

export function unfitProblem(field: Field, message: string): CellProblem {
  return { field: field.key, severity: "error", code: "M01", message: naming(field, message) };
}

export function unfit(field: Field, message: string): Encoded {
  return { text: field.empty, unfit: true, problem: unfitProblem(field, message) };
}

/** The value is written, but it may not be what the person meant. */
export function doubtful(
  field: Field,
  text: string,
  code: keyof typeof CELL_CODES,
  message: string,
): Encoded {
  const problem: CellProblem = {
    field: field.key,
    severity: "warning",
    code,
    message: naming(field, message),
  };
  return { ...fitted(field, text), problem };
}
