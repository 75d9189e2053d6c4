import type { ProblemCode } from "./problem-codes";
import type { Location } from "./records";

export type Severity = "error" | "warning";

/** Something wrong in the data. It never holds an SSN or a Medicare ID. */
export interface Problem extends Location {
  /** The layout's key; "" for a problem of a whole line or file. */
  readonly field: string;
  readonly severity: Severity;
  readonly code: ProblemCode;
  /** What is wrong and what is allowed. Whoever shows it adds the location and the code. */
  readonly message: string;
}

export type OnProblem = (problem: Problem) => void;

/**
 * An input or a request that cannot be used at all. The message is for the user: it names the
 * file, the cause and what to do.
 */
export class Refusal extends Error {
  override name = "Refusal";
}

/** An unforeseen message may quote a record, so it is shown without its longer numbers. */
export function withoutLongNumbers(message: string): string {
  return message.replace(/\w*\d\w{4,}/g, "#");
}

export function problemAt(
  { file, line }: Location,
  severity: Severity,
  code: ProblemCode,
  message: string,
  field = "",
): Problem {
  return { file, line, field, severity, code, message };
}
