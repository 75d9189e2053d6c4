import type { Problem } from "../problem";
import type { Location } from "../records";
import type { KnownSsns } from "../reports/privacy";

export type Verdict = "missing" | "send-back" | "question" | "accept";

export const VERDICT_NAMES: Readonly<Record<Verdict, string>> = {
  missing: "Missing",
  "send-back": "Send back",
  question: "Question",
  accept: "Accept",
};

/** The kinds of finding, in the order in which they are listed. */
export const FINDING_KINDS = {
  errors: { verdict: "send-back", name: "Error" },
  addressee: { verdict: "send-back", name: "Wrong addressee" },
  stale: { verdict: "send-back", name: "Out of date" },
  foreign: { verdict: "send-back", name: "Another fund's claimant" },
  duplicate: { verdict: "send-back", name: "Duplicate" },
  short: { verdict: "question", name: "Report not in the dump" },
  "unknown-claim": { verdict: "question", name: "Unknown claimant" },
  "insurer-tin": { verdict: "question", name: "Still under the insurer's TIN" },
  "spot-check": { verdict: "question", name: "Question from our spot-check" },
} as const;

export type FindingKind = keyof typeof FINDING_KINDS;

export const KINDS_IN_ORDER = Object.keys(FINDING_KINDS) as readonly FindingKind[];

/** How a finding names its report. No value holds an SSN or a Medicare ID. */
export interface ReportNames {
  readonly insolventClaimNumber: string;
  /** This and the following are "" where the fund must not be told. */
  readonly claimantNumber: string;
  readonly fundClaimNumber: string;
  readonly dcn: string;
}

/** It is in the fund's dump or, for `short`, in the file that the fund was sent. */
export interface AuditFinding extends Location {
  readonly kind: FindingKind;
  /** Written for the fund to read. */
  readonly message: string;
  /** None for a finding about a whole file or an unreadable line. */
  readonly report?: ReportNames & { readonly line: number };
  /** For `errors`: the rule's code, and the key of the field. */
  readonly code?: string;
  readonly field?: string;
  /** The fund that holds the claimant, where that is another. Only the receiver is told. */
  readonly otherFund?: string;
}

/** One fund's dump for one company. */
export interface FundAudit {
  readonly naic: string;
  /** A UDS location, such as `GA10`. */
  readonly fund: string;
  readonly verdict: Verdict;
  /** The files that were judged. */
  readonly files: readonly string[];
  /** Its earlier files, which one of `files` replaces. */
  readonly replaced: readonly { readonly file: string; readonly by: string }[];
  readonly expected: number;
  readonly received: number;
  readonly findings: readonly AuditFinding[];
  /** The rules' warnings. They do not change the verdict. */
  readonly warnings: readonly Problem[];
  /** The first line of each report that was judged, by file. */
  readonly lines: ReadonlyMap<string, readonly number[]>;
}

export interface Unreadable {
  readonly file: string;
  readonly message: string;
}

export interface Audit {
  /** CCYYMMDD. */
  readonly today: string;
  readonly since: string;
  /** By company, then by fund. */
  readonly funds: readonly FundAudit[];
  readonly unreadable: readonly Unreadable[];
  /** What the receiver should know that is no fund's fault. */
  readonly notes: readonly string[];
  /** The SSNs of everyone in the files, to be withheld from every output. */
  readonly ssns: KnownSsns;
  /** The funds that hold the claim of these M fields. */
  holders(prefix: string): readonly string[];
}

export function verdictOf(hasDump: boolean, findings: readonly AuditFinding[]): Verdict {
  if (!hasDump) return "missing";
  if (findings.some(({ kind }) => FINDING_KINDS[kind].verdict === "send-back")) return "send-back";
  return findings.length > 0 ? "question" : "accept";
}

/** Whether every dump is in, and none has to go back. */
export function passes({ funds, unreadable }: Audit): boolean {
  const isIn = ({ verdict }: FundAudit): boolean => verdict === "accept" || verdict === "question";
  return unreadable.length === 0 && funds.every(isIn);
}

/** Such as "54321-GA10". */
export function fundKey({ naic, fund }: { naic: string; fund: string }): string {
  return `${naic}-${fund}`;
}
