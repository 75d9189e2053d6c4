import { describeKind, type FileKind } from "../files";
import { count, dashed, number } from "../words";
import { KINDS_IN_ORDER, type AuditFinding, type FindingKind, type FundAudit } from "./verdicts";

/** Without its folder, which the fund should not see. */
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
    `A ${plan ? `${plan.toLowerCase()} ` : ""}report for this claimant is on record for your fund, ` +
    `but it is not in your file. Add it, or tell us why it was left out.`,
  unknown: (isClaimKnown: boolean): string =>
    isClaimKnown
      ? "Our A files have this claim, but not this claimant number. Check the number, or tell us " +
        "that the claimant is new."
      : "This claim is not in any of our A files. Check its NAIC number and claim number, or tell us " +
        "that the claim is new.",
  questioned: "Please check this report against your claim file, and tell us whether it is right.",
  insurerTin:
    "ORM (ongoing responsibility for medicals) is still open, and the Plan TIN is still the one " +
    "that we sent you. If your fund has taken the claim over, report it under your own TIN.",
};

/** A rule's advice is for whoever got the file, but the fund is its sender. */
export function toSender(message: string): string {
  return message
    .replace("Ask the sender for the file again", "Please send the file again")
    .replace(/Ask the sender to (.*), and to send/, "Please $1, and send")
    .replace(/Ask the sender (?=which|whether|when)/, "Please tell us ");
}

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
      inReports.length < findings.length &&
        "The file is cut off, or has lines that are damaged or out of place.",
      faulty > 0 &&
        `${reports(faulty, "has", "have")} ${inReports.length === 1 ? "an error" : "errors"}.`,
    ]
      .filter(Boolean)
      .join(" ");
  },
  addressee: () => "The file is addressed to another receiver.",
  stale: () => "The file is out of date.",
  foreign: ({ length }) =>
    `${reports(length, "is for another fund's claimant", "are for other funds' claimants")}.`,
  duplicate: ({ length }) => `${reports(length, "is a duplicate", "are duplicates")}.`,
  short: ({ length }) =>
    `${reports(length, "that you expected is", "that you expected are")} not in the dump.`,
  "unknown-claim": ({ length }) =>
    `${reports(length, "is for a claimant who is", "are for claimants who are")} not in any A file.`,
  "insurer-tin": ({ length }) =>
    `${reports(length, "with open ORM is", "with open ORM are")} still under the insurer's TIN.`,
  "spot-check": ({ length }) => `You questioned ${count(length, "report")} in a spot-check.`,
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

type Named = Pick<FundAudit, "naic" | "fund">;

export function fundName({ naic, fund }: Named): string {
  return `${fund} (NAIC ${naic})`;
}

export const AUDIT_NOTES = {
  nothingSent:
    "The files that you sent to the funds were not given, so udsm cannot tell which reports are " +
    "missing from a dump, or which are still under the insurer's TIN.",
  unassigned: (n: number): string =>
    `${reports(n, "that you sent is", "that you sent are")} not expected from any fund, because ` +
    `the A files assign the claim to no fund, or to more than one.`,
  replaced: (fund: Named, file: string, by: string): string =>
    file === by
      ? `${file} holds several batches from ${fundName(fund)}. The later one replaces the earlier.`
      : `${by} replaces ${file} as the dump of ${fundName(fund)}.`,
  parts: (fund: FundAudit): string =>
    `${fund.files.join(" and ")} were checked together, as parts of one dump of ` +
    `${fundName(fund)}. If one of them is out of date, leave it out.`,
  notOwed: (fund: Named): string =>
    `${fundName(fund)} sent a dump, but none of the A files is addressed to it. ` +
    `Check that you gave all the A files before you send its findings.`,
  disagreeing: (fund: Named, n: number): string =>
    `The dump of ${fundName(fund)} has ${count(n, "warning")} that a report's person or date of ` +
    `loss differs from the A record's (M15). Such a report may be on the wrong claim.`,
  noDate: (file: string): string =>
    `The header of ${file} has no real date, so udsm cannot tell whether the file is current.`,
  otherCompany: (file: string, named: string, { naic }: Named): string =>
    `The header of ${file} names NAIC ${named}, but its reports are for ${naic}. It counts as the ` +
    `dump for ${naic}.`,
  futureDate: (file: string, date: string): string =>
    `The header of ${file} is dated ${dashed(date)}, which is in the future, so udsm cannot tell ` +
    `whether the file is current.`,
  mayBeLastYears: (file: string, date: string): string =>
    `${file} is dated ${dashed(date)}. If it is last year's dump, this year's has not come. Count ` +
    `the file among those that you sent, and the fund will show as missing.`,
  lastYears: (file: string): string =>
    `${file} came for an earlier year, so it does not count as this year's dump.`,
  noHeader: (file: string, { fund }: Named): string =>
    `${file} has no UDS header, so its date and addressee were not checked. It counts as the dump ` +
    `of ${fund}, which holds most of its claims.`,
};

export const UNUSABLE = {
  noFunds:
    "No A file names a company and a fund, so udsm cannot tell who owes a dump. " +
    "Give the A files that you sent to the funds.",
  fromReceiver: (file: string, from: string): string =>
    `${file} was not checked, because its header says that a receiver (${from}) sent it. If you ` +
    `sent it, add it as a file that you sent. If a fund sent it, ask it to correct the header.`,
  noSender: (file: string): string =>
    `${file} was not checked, because no header names its sender and company, and no single fund ` +
    `holds most of its claims. Ask the sender for a file with a UDS header.`,
  otherKind: (file: string, kind: FileKind, wanted: FileKind): string =>
    `${file} is ${describeKind(kind)}, not ${describeKind(wanted)}, so it was not used.`,
};
