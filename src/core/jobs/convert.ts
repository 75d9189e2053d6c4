import { directionOf, UNKNOWN_SIDES } from "../reports/locations";
import { latestReportsOf, type DroppedRecord } from "../history/latest-state";
import { createMatcher, describeClaimant, type Claimant, type Matcher } from "../matching";
import { problemAt, type Problem } from "../problem";
import type { FundClaim, Report, Role } from "../records";
import { withPrefix } from "../reports/prefix";
import { numbersOf, withoutNumbers } from "../reports/privacy";
import { createRepeatCheck } from "../rules";
import type { Steps } from "../steps";
import { type ARecords } from "../addressing/a-records";
import { type ARecordSource } from "../matching/a-batches";
import type { JobContext } from "./context";
import { DOES_NOT_FIT, type LeftOut } from "../reports/gate";
import { createLeftoversFile } from "./leftovers";
import { createMFiles, type MFileOptions, type WrittenMFile } from "./m-files";
import { createMovedClaims } from "./moved-claims";
import type { Outputs, WrittenFile } from "../files/outputs";
import { createReportChecks, withHeaderCheck } from "../rules/report-checks";
import { eachItem, reportsIn, type ReportSource } from "../reports/source";

export interface ConvertInputs {
  /** Oldest file first, where only the latest state is wanted. */
  readonly reports: ReportSource;
  readonly aRecords: ARecords;
  readonly responses?: ARecordSource;
  readonly fundClaims?: readonly FundClaim[];
}

export interface ConvertOptions extends Pick<MFileOptions, "style" | "from" | "to" | "date"> {
  readonly role: Role;
  readonly batch: number;
  readonly latest?: boolean;
  readonly acceptNear?: boolean;
  /** Where reports that match no claimant are written. With this, they do not stop the job. */
  readonly leftovers?: Outputs;
}

export interface ConvertResult {
  readonly written: WrittenMFile[];
  readonly leftovers?: WrittenFile;
  /** With `latest`: the reports that were replaced or deleted, out of `total`. */
  readonly latest?: { readonly dropped: DroppedRecord[]; readonly total: number };
  /** How many reports are near matches. With `acceptNear`, each has a warning M19. */
  readonly near: number;
}

/** Matches each Section 111 report to its claimant, and writes it behind the five M fields. */
export function* convert(
  inputs: ConvertInputs,
  options: ConvertOptions,
  outputs: Outputs,
  context: JobContext,
): Steps<ConvertResult> {
  const { gate, today } = context;
  const { role } = options;
  const { claimants, funds, notes } = inputs.aRecords;
  notes.forEach(gate.note);
  const { fundClaims } = inputs;
  const matching = { claimants, role, fundClaims, today, acceptNear: options.acceptNear };
  const latest = options.latest
    ? yield* latestReportsOf(inputs.reports, inputs.responses, matching, gate)
    : undefined;
  const matcher =
    latest?.matcher ??
    createMatcher(claimants, { role, fundClaims, reports: () => reportsIn(inputs.reports) });

  const checks = createReportChecks({ ...context, role, claimants });
  const sender = directionOf(options, role);
  const files = createMFiles({ ...options, sender, batchFor: () => options.batch }, outputs, gate);
  const leftovers = options.leftovers && createLeftoversFile(options.leftovers, today);
  const moved = createMovedClaims(gate);
  const needsAddressee = options.style === "uds";
  // A Section 111 file repeats a report to update it, but an export has no reason to.
  const hasExports = inputs.reports.origins.some(({ isExport }) => isExport);
  const checkRepeat = hasExports ? createRepeatCheck() : undefined;
  let near = 0;

  yield* eachItem(latest?.reports ?? inputs.reports, withHeaderCheck(gate, today), (item) => {
    const { report, origin } = item;
    const { file, line } = report.detail;
    const found = matchOf(matcher, report, options);
    if (!found.claimant) {
      const problems = checks.check(item);
      if (found.isNear) near++;
      if (!leftovers) {
        gate.leaveOut(found.leftOut);
        return problems.forEach(gate.problem);
      }
      gate.setAside(found.leftOut);
      const unfit = problems.filter(({ code }) => code === DOES_NOT_FIT);
      if (gate.admit(unfit)) leftovers.add(report, origin);
      return;
    }
    if (found.near) {
      near++;
      gate.problem(problemAt({ file, line }, "warning", "M19", found.near, "claimNumber"));
    }
    const { prefix, fundNumberMissing } = matcher.prefixFor(found.claimant, report);
    const matched = withPrefix(report, prefix);
    const problems = explained(checks.check(item, matched), fundNumberMissing);
    const routing = funds.ofClaimant(found.claimant);
    if (!routing.destination && !routing.isUnknown && needsAddressee && !options.to) {
      gate.leaveOut({ file, line, reason: routing.reason });
      problems.forEach(gate.problem);
    } else if (gate.admit(problems)) {
      const repeat = checkRepeat?.(matched);
      if (repeat && origin.isExport) gate.problem(repeat);
      moved.add(routing);
      files.add(matched, routing.destination ?? UNKNOWN_SIDES);
    }
  });
  checks.finish().forEach(gate.problem);
  moved.finish();
  return {
    written: files.finish(),
    leftovers: leftovers?.finish(),
    latest: latest && { dropped: latest.dropped, total: latest.total },
    near,
  };
}

type Match =
  | { readonly claimant: Claimant; readonly near?: string }
  | { readonly claimant?: undefined; readonly leftOut: LeftOut; readonly isNear: boolean };

function matchOf(matcher: Matcher, report: Report, { acceptNear }: ConvertOptions): Match {
  const matchResult = matcher.match(report);
  if (matchResult.matched) return { claimant: matchResult.claimant };
  const { file, line, text } = report.detail;
  const { reason, candidates, near } = matchResult;
  const describe = (one: Claimant): string =>
    withoutNumbers(describeClaimant(one), numbersOf(text));
  if (near && acceptNear) {
    const message = `Accepted as a near match: ${describe(near.claimant)}. ${near.description}`;
    return { claimant: near.claimant, near: message };
  }
  const details = candidates.map((one) => `candidate: ${describe(one)}`);
  return { leftOut: { file, line, reason, details }, isNear: near !== undefined };
}

/** The rule sees only a blank Fund Claim Number; the matcher knows why it is blank. */
function explained(problems: readonly Problem[], why: string | undefined): readonly Problem[] {
  if (!why) return problems;
  return problems.map((problem) =>
    problem.code === "M13" ? { ...problem, message: `${problem.message} ${why}` } : problem,
  );
}
