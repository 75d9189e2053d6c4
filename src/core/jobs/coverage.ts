import { readARecords } from "../addressing/a-records";
import type { MedicareAnswer } from "../claimants/answer";
import { answersInList } from "../claimants/list";
import { readQueryResponse } from "../claimants/response";
import {
  answerWarnings,
  claimantReport,
  statusesOf,
  type ClaimantReport,
  type ClaimantStatus,
} from "../claimants/status";
import type { Content } from "../files/content";
import { addTo } from "../groups";
import { standingReportsOf } from "../history/batches";
import { aLayout } from "../layouts";
import type { ListRows } from "../lists/list-rows";
import { createMatcher, type Claimant, type Matcher } from "../matching";
import type { ARecordSource } from "../matching/a-batches";
import { inKeyOrder, textsOf } from "../matching/claimant";
import { fits } from "../people/grade";
import { areDifferentPeople } from "../people/policies";
import type { Location, Report } from "../records";
import type { ReportInQuarter } from "../reporting/quarter";
import { eachItem, errorsOnly, reportsIn, type ReportSource } from "../reports/source";
import type { Steps } from "../steps";
import { fileAndLine } from "../words";
import type { JobContext } from "./context";

/** What says who is on Medicare. */
export interface AnswerSources {
  readonly responses: readonly Content[];
  readonly lists: readonly ListRows[];
}

export interface CoverageSources {
  readonly reports: ReportSource;
  readonly aRecords: ARecordSource;
  readonly answers: AnswerSources;
}

export interface CoverageOptions {
  /** A claimant with only these coverage codes needs no report. */
  readonly notInjuryCoverages: readonly string[];
  /** How the same reports stand with CMS, where the job knows that. */
  readonly atCms?: readonly ReportInQuarter[];
}

export interface Coverage {
  readonly statuses: readonly ClaimantStatus[];
  readonly withoutClaimant: readonly Location[];
  /** By claimant key: a report that has no claimant, and may be this one's. */
  readonly possibleReports: ReadonlyMap<string, Location>;
  readonly reports: number;
}

const STRANGER =
  "The first name and birth date are not those of the claimant whom the M fields name, so this does not count as that claimant's report.";

/** Where each claimant stands, and which reports have no claimant, going by their M fields. */
export function* coverage(
  sources: CoverageSources,
  { notInjuryCoverages, atCms = [] }: CoverageOptions,
  { gate, today }: Pick<JobContext, "gate" | "today">,
): Steps<Coverage> {
  const listener = errorsOnly(gate);
  const { claimants, notes } = yield* readARecords(sources.aRecords, listener);
  notes.forEach(gate.note);
  const standing = yield* standingReportsOf(sources.reports);
  const matcher = createMatcher(claimants, {
    role: "receiver",
    reports: () => reportsIn(standing),
  });
  const reports = new Map<string, ClaimantReport[]>();
  const possibleReports = new Map<string, Location>();
  const withoutClaimant: Location[] = [];
  const byPlace = new Map(atCms.map((entry) => [fileAndLine(entry.item.report.detail), entry]));
  let total = 0;
  yield* eachItem(standing, listener, ({ report }) => {
    total++;
    const { prefix, file, line } = report.detail;
    const claimant = prefix === undefined ? undefined : claimants.byPrefix(prefix);
    if (claimant && !areDifferentPeople(claimants.compare(report, claimant))) {
      const entry = byPlace.get(fileAndLine(report.detail));
      return addTo(reports, claimant.key, claimantReport(report, today, entry));
    }
    // A stranger's report would hide that the claimant has none, and lend its SSN to the query.
    if (claimant)
      gate.problem({ file, line, field: "", severity: "warning", code: "M15", message: STRANGER });
    withoutClaimant.push({ file, line });
    for (const { key } of possibleClaimants(matcher, report)) {
      if (!possibleReports.has(key)) possibleReports.set(key, { file, line });
    }
  });

  const inputs = { claimants, reports, notInjuryCoverages, today };
  const unanswered = yield* statusesOf({ ...inputs, answers: [] });
  const answers: MedicareAnswer[] = [];
  for (const read of [
    ...sources.answers.responses.map(readQueryResponse),
    ...sources.answers.lists.map((list) => answersInList(list, unanswered, { today })),
  ]) {
    const { answers: own, problems } = yield* read;
    problems.forEach(gate.problem);
    for (const answer of own) answers.push(answer);
  }
  const statuses = answers.length > 0 ? yield* statusesOf({ ...inputs, answers }) : unanswered;
  answerWarnings(answers, statuses).forEach(gate.problem);
  return { statuses, withoutClaimant, possibleReports, reports: total };
}

/** The candidates that may be the person, and not merely someone else on the report's claim. */
export function possibleClaimants(matcher: Matcher, report: Report): Claimant[] {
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

const LIKELIHOODS = ["likely", "possible", "notInjury"] as const;
/** How much the A records say of an injury. It says nothing of Medicare. */
export type Likelihood = (typeof LIKELIHOODS)[number];

const SIGNS_OF_INJURY = [
  ...aLayout.fields.filter(({ block, type }) => block === "wcio" && type === "text"),
  aLayout.field("injuryDescription"),
];

function likelihoodOf({ claimant, hasInjuryCoverage }: ClaimantStatus): Likelihood {
  if (!hasInjuryCoverage) return "notInjury";
  const showsInjury =
    claimant.rows.some(({ birthDate }) => birthDate !== 0) ||
    SIGNS_OF_INJURY.some(({ key }) => /[^0 ]/.test(textsOf(claimant, key).join("")));
  return showsInjury ? "likely" : "possible";
}

/** The claimants that have no report, those most likely to be injured first. */
export function withoutReport({
  statuses,
}: Coverage): { status: ClaimantStatus; likelihood: Likelihood }[] {
  return statuses
    .filter(({ reports }) => reports.length === 0)
    .map((status) => ({ status, likelihood: likelihoodOf(status) }))
    .sort(
      (a, b) =>
        LIKELIHOODS.indexOf(a.likelihood) - LIKELIHOODS.indexOf(b.likelihood) ||
        inKeyOrder(a.status.claimant, b.status.claimant),
    );
}
