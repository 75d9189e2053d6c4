import { addTo } from "../groups";
import { detailLayouts } from "../layouts";
import type { Problem } from "../problem";
import type { KnownSsns } from "../reports/privacy";
import { replacementsAmong, type Dump, type DumpReport } from "./dumps";
import { safeNamesOf, type KeptReport } from "./kept-report";
import { pairReports } from "./pairing";
import type { SentReport } from "./read-references";
import {
  KINDS_IN_ORDER,
  verdictOf,
  type AuditFinding,
  type FindingKind,
  type FundAudit,
} from "./verdicts";
import { FINDING_MESSAGES as MESSAGES, toSender } from "./wording";
import { standingWithRepeats } from "../history/batches";
import { historyOf } from "../history/history";
import { subjectValue } from "../reports/key";
import { createRepeatFinder } from "../reports/repeats";
import type { Steps } from "../steps";

/** All that is needed to judge one fund's dump for one company. */
export interface FundCase {
  readonly naic: string;
  readonly fund: string;
  /** The locations that sent this company's A files; none where those have no headers. */
  readonly receivers: readonly string[];
  readonly dumps: readonly Dump[];
  readonly expected: readonly SentReport[];
  readonly insurerTins: ReadonlySet<string>;
  readonly ssns: KnownSsns;
  /** CCYYMMDD. */
  readonly today: string;
  readonly since: string;
}

const PLAN_TYPES = detailLayouts.current.field("planType").codes!;
const isError = ({ severity }: Problem): boolean => severity === "error";

export function* judgeFund(given: FundCase): Steps<FundAudit> {
  const thisYears = given.dumps.filter(({ isLastYears }) => !isLastYears);
  const replaced = replacementsAmong(thisYears, given.today);
  const dumps = thisYears.filter((dump) => !replaced.has(dump));
  for (const old of given.dumps) if (old.isLastYears && dumps[0]) replaced.set(old, dumps[0]);
  const reports = dumps.flatMap((dump) => dump.reports);
  const standing = standingWithRepeats(yield* historyOf(reports));
  const own = (all: readonly DumpReport[]): DumpReport[] =>
    all.filter((report) => !isForeign(report, given));
  const lines = new Map<string, number[]>(dumps.map(({ file }) => [file, []]));
  for (const report of reports) addTo(lines, report.file, report.line);

  const findings = [
    ...dumps.flatMap((dump) => [...ofFile(dump, given)]),
    ...reports.flatMap((report) => ofReport(report, given)),
    ...duplicates(own(reports), given),
    ...(dumps.length > 0 ? shortfall(own(standing), given) : []),
  ].sort((a, b) => KINDS_IN_ORDER.indexOf(a.kind) - KINDS_IN_ORDER.indexOf(b.kind));
  return {
    naic: given.naic,
    fund: given.fund,
    verdict: verdictOf(dumps.length > 0, findings),
    files: [...lines.keys()],
    replaced: [...replaced].map(([first, later]) => ({ file: first.file, by: later.file })),
    expected: given.expected.length,
    received: standing.length,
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
  const names = safeNamesOf(report, given.ssns);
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
  if (given.insurerTins.has(report.planTin) && hasOpenOrm(report, given.today)) {
    add("insurer-tin", MESSAGES.insurerTin);
  }
  return findings;
}

function hasOpenOrm({ action, key, ormTerminationDate: end }: KeptReport, today: string): boolean {
  return action !== "delete" && subjectValue(key, "orm") === "Y" && (end === "" || end > today);
}

function duplicates(reports: readonly DumpReport[], given: FundCase): AuditFinding[] {
  const findRepeated = createRepeatFinder<DumpReport>();
  return reports.flatMap((report) => {
    const first = findRepeated(report);
    if (!first) return [];
    const otherFile = first.file === report.file ? undefined : first.file;
    return about(report, "duplicate", MESSAGES.duplicate(first.line, otherFile), given);
  });
}

function shortfall(received: readonly KeptReport[], given: FundCase): AuditFinding[] {
  const findRepeated = createRepeatFinder<KeptReport>();
  const distinct = received.filter((report) => !findRepeated(report));
  const found = new Set(pairReports<KeptReport>(given.expected, distinct).values());
  return given.expected
    .filter((report) => !found.has(report))
    .map((report) => {
      const names = safeNamesOf(report, given.ssns);
      // The claim may have been another fund's, whose own numbers this fund must not see.
      const isTheirs = report.fund === given.fund;
      const dcn = report.submission.isDump ? "" : names.dcn;
      return {
        kind: "short",
        file: report.file,
        line: report.line,
        message: MESSAGES.short(PLAN_TYPES.get(subjectValue(report.key, "planType"))),
        report: isTheirs ? names : { ...names, fundClaimNumber: "", dcn },
      };
    });
}
