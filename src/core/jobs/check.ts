import { fundOfBatch } from "../reports/locations";
import { createSummarizer, type Summarizer, type Summary } from "../audit/summary";
import type { Role } from "../records";
import { createRepeatCheck } from "../rules";
import type { Steps } from "../steps";
import { createARecordCheck, type ARecords } from "../addressing/a-records";
import { type ARecordSource } from "../matching/a-batches";
import type { JobContext } from "./context";
import type { Gate } from "../reports/gate";
import { createEditionNotes, createReportChecks, withHeaderCheck } from "../rules/report-checks";
import { eachItem, type ReadListener, type ReportSource } from "../reports/source";

export interface CheckOptions {
  /** Who sent the reports. By default, it comes from each one's UDS header. */
  readonly sender?: Role;
  /** The A records to compare the five M fields with. */
  readonly aRecords?: ARecords;
}

/** Checks the reports as one file, and sums up what it holds. */
export function* checkReports(
  reports: ReportSource,
  { sender, aRecords }: CheckOptions,
  context: JobContext,
): Steps<Summary> {
  const { gate, today } = context;
  const summarizer = createSummarizer();
  const listener = withHeaderCheck(withSummary(summarizer, gate), today);
  const checks = createReportChecks({ ...context, role: sender, claimants: aRecords?.claimants });
  const checkRepeat = createRepeatCheck();
  const noteEdition = createEditionNotes(gate);
  yield* eachItem(reports, listener, (item) => {
    const { report, origin } = item;
    noteEdition(item);
    const repeat = checkRepeat(report);
    const problems = repeat ? [...checks.check(item), repeat] : checks.check(item);
    const fund = aRecords
      ? aRecords.funds.route(report).destination?.fund
      : origin.batch && fundOfBatch(origin.batch);
    summarizer.addReport(report, problems, fund ?? "");
    problems.forEach(gate.problem);
  });
  checks.finish().forEach(listener.problem);
  return summarizer.finish();
}

/** Checks every A record, including those of a batch that was replaced. */
export function* checkAFile(records: ARecordSource, { gate }: JobContext): Steps<Summary> {
  const summarizer = createSummarizer();
  const listener = withSummary(summarizer, gate);
  const check = createARecordCheck(listener);
  let count = 0;
  yield* eachItem(records, listener, (item) => {
    count++;
    check(item);
  });
  return { ...summarizer.finish(), records: count };
}

function withSummary(summarizer: Summarizer, gate: Gate): ReadListener {
  return {
    onTrailer: summarizer.addTrailer,
    problem(problem) {
      summarizer.addProblem(problem);
      gate.problem(problem);
    },
  };
}
