import { count, dashed, number } from "../words";
import { KINDS_IN_ORDER, type AuditFinding, type FindingKind, type FundAudit } from "./verdicts";

/** Without its folder, which is no business of the fund's. */
export function baseName(path: string): string {
  return path.replace(/^.*[\\/]/, "");
}

/** Each is read by the fund that sent the dump. */
export const FINDING_MESSAGES = {
  addressee: (to: string, receivers: readonly string[]): string =>
    `${to ? `The header addresses this file to ${to}` : "The header names no addressee"}, but ` +
    `the receiver of this company is ${receivers.join(" or ")}. Check that it is the right file, ` +
    `and correct its header.`,
  stale: (date: string, since: string): string =>
    `The header is dated ${dashed(date)}. Please send a current file, dated ${dashed(since)} or later.`,
  foreign:
    "This claim is not assigned to your fund. Remove the report, or correct its claim number.",
  duplicate: (line: number, file: string | undefined): string =>
    `This report repeats the one on line ${line}${file ? ` of ${baseName(file)}` : ""}: the same ` +
    `claimant, date of incident, plan type, ORM indicator and policy number. Keep only the current one.`,
  short: (plan: string | undefined): string =>
    `A ${plan ? `${plan.toLowerCase()} ` : ""}report on this claimant is on record for your fund, ` +
    `but it is not in your file. Add it, or tell us why it was left out.`,
  unknown: (isClaimKnown: boolean): string =>
    isClaimKnown
      ? "Our A files have this claim, but not this claimant number. Check the number, or tell us " +
        "that the claimant is new."
      : "This claim is in none of our A files. Check its NAIC number and claim number, or tell us " +
        "that the claim is new.",
  insurerTin:
    "ORM (ongoing responsibility for medicals) is still open, and the Plan TIN is still the one " +
    "that we sent you. If your fund has taken the claim over, report it under your own TIN.",
};

export interface Reason {
  readonly kind: FindingKind;
  readonly text: string;
}

const reports = (n: number, one: string, many: string): string =>
  `${count(n, "report")} ${n === 1 ? one : many}`;

const REASONS: Record<FindingKind, (findings: readonly AuditFinding[]) => string> = {
  errors(findings) {
    const inReports = findings.flatMap(({ file, report }) =>
      report ? `${file}:${report.line}` : [],
    );
    const faulty = new Set(inReports).size;
    return [
      inReports.length < findings.length && "The file is cut off or has lines that cannot be read.",
      faulty > 0 &&
        `${reports(faulty, "has", "have")} errors (${number(inReports.length)} in all).`,
    ]
      .filter(Boolean)
      .join(" ");
  },
  addressee: () => "The file is addressed to another receiver.",
  stale: () => "The file is out of date.",
  foreign: ({ length }) =>
    `${reports(length, "is on another fund's claimant", "are on other funds' claimants")}.`,
  duplicate: ({ length }) => `${reports(length, "is a duplicate", "are duplicates")}.`,
  short: ({ length }) =>
    `${reports(length, "that you expected is", "that you expected are")} not in the dump.`,
  "unknown-claim": ({ length }) =>
    `${reports(length, "is on a claimant who is", "are on claimants who are")} in no A file.`,
  "insurer-tin": ({ length }) =>
    `${reports(length, "with open ORM is", "with open ORM are")} still under the insurer's TIN.`,
};

/** Why a fund got its verdict: a sentence for each kind of finding, for the receiver to read. */
export function reasonsOf({ findings }: FundAudit): Reason[] {
  return KINDS_IN_ORDER.flatMap((kind) => {
    const ofKind = findings.filter((finding) => finding.kind === kind);
    return ofKind.length > 0 ? [{ kind, text: REASONS[kind](ofKind) }] : [];
  });
}

export const NO_DUMP = "No file has come from this fund.";

/** The message with the claim that it is about, for a list that has no column for that. */
export function describeFinding({ report, code, message }: AuditFinding): string {
  const claimant = report?.claimantNumber ? `, claimant ${report.claimantNumber}` : "";
  const claim = report ? `Claim ${report.insolventClaimNumber || "(blank)"}${claimant}: ` : "";
  return `${claim}${message}${code ? ` (${code})` : ""}`;
}

/** Such as "2 to accept, 1 with questions, 1 to send back, 1 missing". */
export function tallyOf(funds: readonly Pick<FundAudit, "verdict">[]): string {
  const words = {
    accept: "to accept",
    question: "with questions",
    "send-back": "to send back",
    missing: "missing",
  };
  return Object.entries(words)
    .map(
      ([verdict, text]) =>
        `${number(funds.filter((fund) => fund.verdict === verdict).length)} ${text}`,
    )
    .join(", ");
}
