import { addTo } from "../groups";
import { detailLayouts } from "../layouts";
import type { Problem } from "../problem";
import type { KnownSsns } from "../reports/privacy";
import { replacementsAmong, type Dump, type DumpReport } from "./dumps";
import { isDelete, keptValue, namesOf, withTraits, type KeptReport } from "./kept-report";
import { pairReports, sameReports, type Traits } from "./pairing";
import type { SentReport } from "./sent-reports";
import {
  KINDS_IN_ORDER,
  verdictOf,
  type AuditFinding,
  type FindingKind,
  type FundAudit,
} from "./verdicts";
import { FINDING_MESSAGES as MESSAGES, toSender } from "./wording";

/** All that is needed to judge one fund's dump for one company. */
export interface FundCase {
  readonly naic: string;
  readonly fund: string;
  /** The locations that sent this company's A files; none where those have no headers. */
  readonly receivers: readonly string[];
  readonly dumps: readonly Dump[];
  /** By claimant. */
  readonly expected: ReadonlyMap<string, readonly SentReport[]>;
  readonly insurerTins: ReadonlySet<string>;
  readonly ssns: KnownSsns;
  /** CCYYMMDD. */
  readonly today: string;
  readonly since: string;
}

const PLAN_TYPES = detailLayouts.current.field("planType").codes!;
const isError = ({ severity }: Problem): boolean => severity === "error";

export function judgeFund(given: FundCase): FundAudit {
  const replaced = replacementsAmong(given.dumps, given.today);
  const dumps = given.dumps.filter((dump) => !replaced.has(dump));
  const reports = dumps.flatMap((dump) => dump.reports);
  const byClaimant = new Map<string, DumpReport[]>();
  const lines = new Map<string, number[]>(dumps.map(({ file }) => [file, []]));
  for (const report of reports) {
    if (!isForeign(report, given)) addTo(byClaimant, report.claimant, report);
    addTo(lines, report.file, report.line);
  }

  const findings = [
    ...dumps.flatMap((dump) => [...ofFile(dump, given)]),
    ...reports.flatMap((report) => ofReport(report, given)),
    ...duplicates(byClaimant, given),
    ...(dumps.length > 0 ? shortfall(byClaimant, given) : []),
  ].sort((a, b) => KINDS_IN_ORDER.indexOf(a.kind) - KINDS_IN_ORDER.indexOf(b.kind));
  return {
    naic: given.naic,
    fund: given.fund,
    verdict: verdictOf(dumps.length > 0, findings),
    files: [...lines.keys()],
    replaced: [...replaced].map(([first, later]) => ({ file: first.file, by: later.file })),
    expected: [...given.expected.values()].reduce((sum, { length }) => sum + length, 0),
    received: reports.length,
    findings,
    warnings: [...dumps, ...reports].flatMap(({ problems }) => problems).filter((p) => !isError(p)),
    lines,
  };
}

function isForeign({ holders }: KeptReport, { fund }: FundCase): boolean {
  return holders.length > 0 && !holders.includes(fund);
}

function* ofFile({ file, header, problems }: Dump, given: FundCase): Iterable<AuditFinding> {
  for (const { line, code, message } of problems.filter(isError)) {
    yield { kind: "errors", file, line, code, message: toSender(message) };
  }
  if (!header) return;
  const { line, from, to, date } = header;
  const { receivers, since } = given;
  if (from && receivers.length > 0 && !receivers.includes(to)) {
    yield { kind: "addressee", file, line, message: MESSAGES.addressee(to, receivers) };
  }
  if (date && date < since)
    yield { kind: "stale", file, line, message: MESSAGES.stale(date, since) };
}

function about(
  report: KeptReport,
  kind: FindingKind,
  message: string,
  given: FundCase,
): AuditFinding {
  const { file, line } = report;
  const names = namesOf(report, given.ssns);
  if (!isForeign(report, given)) return { kind, file, line, message, report: names };
  const claimOnly = { ...names, claimantNumber: "", fundClaimNumber: "", dcn: "" };
  return { kind, file, line, message, report: claimOnly, otherFund: report.holders.join(" or ") };
}

function ofReport(report: DumpReport, given: FundCase): AuditFinding[] {
  const findings: AuditFinding[] = [];
  const add = (kind: FindingKind, message: string): number =>
    findings.push(about(report, kind, message, given));
  for (const { line, code, field, message } of report.problems.filter(isError)) {
    findings.push({ ...about(report, "errors", message, given), line, code, field });
  }
  if (isForeign(report, given)) {
    add("foreign", MESSAGES.foreign);
    return findings;
  }
  if (!report.isKnown) add("unknown-claim", MESSAGES.unknown(report.holders.length > 0));
  if (given.insurerTins.has(keptValue(report, "planTin")) && hasOpenOrm(report, given.today)) {
    add("insurer-tin", MESSAGES.insurerTin);
  }
  return findings;
}

function hasOpenOrm(report: KeptReport, today: string): boolean {
  if (isDelete(report) || keptValue(report, "orm").toUpperCase() !== "Y") return false;
  const end = keptValue(report, "ormTerminationDate");
  return end === "" || end > today;
}

function* duplicates(
  byClaimant: ReadonlyMap<string, readonly DumpReport[]>,
  given: FundCase,
): Iterable<AuditFinding> {
  for (const reports of byClaimant.values()) {
    if (reports.length < 2) continue;
    const live = reports.filter((report) => !isDelete(report)).map(withTraits);
    for (const [first, ...repeats] of sameReports(live)) {
      for (const repeat of repeats) {
        const otherFile = first!.file === repeat.file ? undefined : first!.file;
        yield about(repeat, "duplicate", MESSAGES.duplicate(first!.line, otherFile), given);
      }
    }
  }
}

function* shortfall(
  byClaimant: ReadonlyMap<string, readonly DumpReport[]>,
  given: FundCase,
): Iterable<AuditFinding> {
  for (const [claimant, sent] of given.expected) {
    for (const report of notReceived(sent, byClaimant.get(claimant) ?? [])) {
      const plan = PLAN_TYPES.get(keptValue(report, "planType").toUpperCase());
      const names = namesOf(report, given.ssns);
      // The claim may have been another fund's, whose own numbers this fund must not see.
      const isTheirs = report.fund === given.fund;
      const dcn = isTheirs || report.isFromReceiver ? names.dcn : "";
      yield {
        kind: "short",
        file: report.file,
        line: report.line,
        message: MESSAGES.short(plan),
        report: isTheirs ? names : { ...names, fundClaimNumber: "", dcn },
      };
    }
  }
}

function notReceived(
  sent: readonly SentReport[],
  received: readonly KeptReport[],
): readonly SentReport[] {
  if (received.length === 0) return sent;
  if (sent.length === 1 && received.length === 1) {
    return areStrangers(sent[0]!, received[0]!) ? sent : [];
  }
  const olds = sent.map(withTraits);
  const news = sameReports(received.map(withTraits)).map(([first]) => first!);
  const found = new Set(pairReports<Traits>(olds, news).values());
  return olds.filter((report) => !found.has(report));
}

/** A fund may correct any one thing about a person, but this is a report on someone else. */
function areStrangers(sent: KeptReport, received: KeptReport): boolean {
  const differs = (key: string): boolean => {
    const [one, other] = [sent, received].map((report) => keptValue(report, key).toUpperCase());
    return one !== "" && other !== "" && one !== other;
  };
  if (!differs("firstName") || !differs("birthDate")) return false;
  const [one, other] = [withTraits(sent).person, withTraits(received).person];
  return !one.some((mark, i) => mark !== "" && mark === other[i]);
}
