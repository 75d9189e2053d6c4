import type { Problem } from "../problem";
import type { Location } from "../records";

export type Medicare = "yes" | "no" | "several" | "unknown";

/** What CMS, a list or the user said of one claimant on one day. A text is "" where not given. */
export interface MedicareAnswer extends Location {
  /** The claimant, as `claimantDcn` names it. */
  readonly dcn: string;
  readonly source: "cms" | "list" | "hand";
  /** Who made the mark, or loaded the list. */
  readonly by?: string;
  /** CCYYMMDD. For CMS's answer it is the query's date. */
  readonly date: string;
  /** "unknown" in a row that says only whether the claim is closed. */
  readonly medicare: Medicare;
  readonly isClosed?: boolean;
  /** The SSN that the answer is about. */
  readonly ssn: string;
  readonly medicareId: string;
  readonly birthDate: string;
  readonly gender: string;
  /** As CMS's answer has it. */
  readonly name?: { readonly lastName: string; readonly firstInitial: string };
}

export interface AnswersRead {
  readonly answers: readonly MedicareAnswer[];
  /** An answer that cannot be used is a warning: its claimant stays one to ask about. */
  readonly problems: readonly Problem[];
}

export function unusedAnswer({ file, line }: Location, message: string, field = ""): Problem {
  return { file, line, field, severity: "warning", code: "M90", message };
}
