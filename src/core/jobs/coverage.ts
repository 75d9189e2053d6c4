import { detach } from "../files";
import { detailLayouts, valueOf } from "../layouts";
import {
  createMatcher,
  unreported,
  type Claimant,
  type Matcher,
  type Reportability,
} from "../matching";
import { fits } from "../people/grade";
import type { Location, Report } from "../records";
import type { Steps } from "../steps";
import { readARecords } from "../addressing/a-records";
import { type ARecordSource } from "../matching/a-batches";
import type { JobContext } from "./context";
import { eachItem, errorsOnly, type ReportSource } from "../reports/source";

interface ClaimantWithoutReport {
  readonly claimant: Claimant;
  readonly likelihood: Reportability;
  /** A report that has no claimant, and may be this one's. */
  readonly possibleReport?: Location;
}

interface ReportWithoutClaimant extends Location {
  /** Whether it has M fields, which then name a claimant that no A record has. */
  readonly hasPrefix: boolean;
  readonly claimNumber: string;
  readonly name: string;
  readonly incidentDate: string;
}

export interface Coverage {
  /** Those likely to need a report come first. */
  readonly withoutReport: readonly ClaimantWithoutReport[];
  readonly withoutClaimant: readonly ReportWithoutClaimant[];
  readonly reports: number;
  readonly claimants: number;
}

export interface CoverageOptions {
  /** A claimant with only these coverage codes needs no report. */
  readonly notInjuryCoverages: readonly string[];
}

/** Which claimants have no report, and which reports have no claimant, going by their M fields. */
export function* coverage(
  reports: ReportSource,
  aRecords: ARecordSource,
  { notInjuryCoverages }: CoverageOptions,
  { gate }: Pick<JobContext, "gate">,
): Steps<Coverage> {
  const listener = errorsOnly(gate);
  const { claimants, notes } = yield* readARecords(aRecords, listener, { withFunds: false });
  notes.forEach(gate.note);
  const matcher = createMatcher(claimants, { role: "receiver" });
  const reported = new Set<string>();
  const possibleReports = new Map<string, Location>();
  const withoutClaimant: ReportWithoutClaimant[] = [];
  let total = 0;
  yield* eachItem(reports, listener, ({ report }) => {
    total++;
    const { prefix, file, line } = report.detail;
    const claimant = prefix === undefined ? undefined : claimants.byPrefix(prefix);
    if (claimant) return void reported.add(claimant.key);
    withoutClaimant.push(describe(report));
    for (const { key } of possibleClaimants(matcher, report)) {
      if (!possibleReports.has(key)) possibleReports.set(key, { file, line });
    }
  });
  const withoutReport = unreported(claimants, reported, new Set(notInjuryCoverages)).map(
    ({ claimant, reportability }) => ({
      claimant,
      likelihood: reportability,
      possibleReport: possibleReports.get(claimant.key),
    }),
  );
  return { withoutReport, withoutClaimant, reports: total, claimants: claimants.size };
}

function describe({ edition, detail }: Report): ReportWithoutClaimant {
  const value = (key: string): string => valueOf(detail.text, detailLayouts[edition].field(key));
  return {
    file: detail.file,
    line: detail.line,
    hasPrefix: /\S/.test(detail.prefix ?? ""),
    claimNumber: detach(value("claimNumber")),
    name: detach([value("lastName"), value("firstName")].filter(Boolean).join(", ")),
    incidentDate: value("cmsIncidentDate"),
  };
}

/** The candidates that may be the person, and not merely someone else on the report's claim. */
function possibleClaimants(matcher: Matcher, report: Report): Claimant[] {
  const matchResult = matcher.match(report);
  if (matchResult.matched) return [matchResult.claimant];
  return matchResult.candidates.filter((claimant) => {
    const one = matcher.claimants.compare(report, claimant);
    const isSameEvent =
      one.claimNumber === "agrees" || (one.lossDate === "agrees" && one.ssn !== "differs");
    const person = [one.lastName, one.firstName, one.birthDate];
    return isSameEvent && (one.hasSameSsn || person.filter(fits).length >= 2);
  });
}
