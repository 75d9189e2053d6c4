import { prefixLayout } from "../layouts";
import type { Problem } from "../problem";
import type { Location, Report } from "../records";
import {
  acceptedVersions,
  problemAt,
  proposedMedicareId,
  warningsOnSending,
} from "../reporting/advice";
import { ClaimFile, type ClaimFileOptions, type SubmittedRecord } from "../reporting/claim-file";
import type { Deadline } from "../reporting/deadlines";
import type { WhyNotSent } from "../reporting/due";
import { firstDayFor } from "../reporting/first-day";
import { withoutOutdated } from "../reporting/later-batches";
import { missingFileWarnings } from "../reporting/missing-files";
import { namesOf, type Names } from "../reporting/names";
import { outgoing } from "../reporting/outgoing";
import {
  quarterOf,
  type Quarter,
  type QuarterOptions,
  type ReportInQuarter,
} from "../reporting/quarter";
import { createReportedFinder } from "../reporting/second-reports";
import { sentBy, type Correspondence, type SentByRre } from "../reporting/sent";
import { deadlinesIn } from "../reporting/standing";
import { takenOver } from "../reporting/take-over";
import { lacksTinRecord } from "../reporting/tin-file";
import { wording } from "../reporting/wording";
import { createReportCheck } from "../rules";
import { eachInSteps, type Steps } from "../steps";
import type { JobContext } from "./context";
import type { Gate } from "../reports/gate";
import type { Outputs, WrittenFile } from "../files/outputs";
import { mergeProblems } from "../rules/report-checks";
import { errorsOnly, type ReportSource } from "../reports/source";

export interface SubmitOptions extends QuarterOptions, ClaimFileOptions {
  /** How a message names another report's place. */
  readonly where: (location: Location) => string;
}

export interface SubmitResult {
  readonly records: SubmittedRecord[];
  readonly notSent: (Names & { readonly why: WhyNotSent })[];
  readonly deadlines: (Deadline & Names)[];
  /** Empty when nothing is due. */
  readonly written: WrittenFile[];
  readonly quarter: Quarter;
  readonly sent: SentByRre;
  /** Whether the submissions and responses show that CMS lacks the TIN reference record. */
  readonly needsTinFile: boolean;
}

/** The quarter's file: the difference between the reports and what CMS has accepted from this RRE. */
export function* submit(
  reports: ReportSource,
  correspondence: Correspondence,
  options: SubmitOptions,
  outputs: Outputs,
  context: JobContext,
): Steps<SubmitResult> {
  const { gate, today } = context;
  const { profile, date } = options;
  const sent = yield* sentBy(profile.rreId, correspondence);
  judgeEarlierFiles(sent, date, gate);
  const latest = options.areRows ? reports : yield* withoutOutdated(reports, gate.problem);
  const quarter = yield* quarterOf(latest, sent, options, errorsOnly(gate));
  missingFileWarnings(sent, quarter, options).forEach(gate.problem);

  const file = new ClaimFile(outputs, options, sent.usedDcns);
  const notSent: SubmitResult["notSent"] = [];
  for (const { filing, relative, due } of quarter.leftAtCms) {
    const { version } = filing.last;
    // A record that went to CMS has no M fields, so a report on the same claim lends its own.
    const names = {
      ...namesOf(relative?.report ?? version.report()),
      file: version.file,
      line: version.line,
    };
    if (typeof due !== "string") file.add(due, names, undefined, version.rowId);
    else notSent.push({ why: due, ...names });
    if (due !== "missing") continue;
    const message = wording.missing(names.insolventClaimNumber);
    gate.problem(problemAt(version, "warning", "M52", message));
  }

  const check = createReportCheck({ ...context, forCms: true });
  const findReported = createReportedFinder(quarter.reports);
  yield* eachInSteps(quarter.reports, (entry) => {
    const { item, due } = entry;
    const names = namesOf(item.report);
    if (proposedMedicareId(entry)) {
      gate.problem(problemAt(names, "warning", "M58", wording.returnedId, "medicareId"));
    }
    if (typeof due === "string" && !entry.twin) return void notSent.push({ why: due, ...names });

    const report = takenOver(item.report, profile);
    const problems = problemsOf(entry, report, check, options);
    const reported = entry.twin ? undefined : findReported(entry);
    if (reported) {
      const message = wording.secondReport(options.where(reported.report.detail));
      problems.push(problemAt(names, "warning", "M50", message));
    }
    if (!quarter.isWhole && dropsAuxiliary(entry)) {
      problems.push(problemAt(names, "error", "M52", wording.lostAuxiliary));
    }
    // Not `admit`: a faulty report is never written, so even M01 need not stop the others.
    problems.forEach(gate.problem);
    if (typeof due === "string" || problems.some(({ severity }) => severity === "error")) {
      notSent.push({ why: "errors", ...names });
      if (gate.force)
        gate.leaveOut({ file: names.file, line: names.line, reason: wording.leftOut });
    } else file.add(due, names, report, item.rowId);
  });

  const { records, written } = file.finish();
  const needsTinFile = lacksTinRecord(sent, profile);
  if (records.length > 0) {
    if (date > today) gate.note(wording.futureDate(date));
    const hasNoStart = quarter.reports.some(({ item }) => !firstDayFor(item.report, profile));
    if (hasNoStart && sent.records.length === 0) gate.note(wording.noStart);
  }
  const deadlines = deadlinesIn(quarter.reports, profile, today);
  return { records, notSent, deadlines, written, quarter, sent, needsTinFile };
}

function judgeEarlierFiles(sent: SentByRre, date: string, gate: Gate): void {
  sent.foreign.forEach(gate.problem);
  for (const answer of sent.unpaired) {
    gate.problem(problemAt(answer, "error", "M54", wording.unpaired(answer.reason)));
  }
  for (const file of sent.answeredWithdrawn) {
    gate.block(problemAt({ file, line: 1 }, "error", "M54", wording.answeredWithdrawn(file)));
  }
  // Files are replayed by their dates, so an earlier date would spoil every later quarter.
  const newest = sent.submissions.at(-1);
  if (newest && newest.date > date) {
    const message = wording.datedBefore(date, newest.date);
    gate.block(problemAt({ file: newest.file, line: 1 }, "error", "M54", message));
  }
}

function dropsAuxiliary(entry: ReportInQuarter): boolean {
  const { isDelete, report } = entry.item;
  const hasMore = ({ auxiliaries }: Report): boolean =>
    auxiliaries.length > report.auxiliaries.length;
  return !isDelete && acceptedVersions(entry).some(hasMore);
}

/** A delete is not checked: it repeats a record that CMS accepted, and nobody could correct it. */
function problemsOf(
  entry: ReportInQuarter,
  report: Report,
  check: (report: Report) => readonly Problem[],
  { date, where }: SubmitOptions,
): Problem[] {
  const { item, due, twin } = entry;
  if (twin) {
    const describe = twin.isDelete ? wording.deletedLater : wording.twin;
    return [problemAt(report.detail, "error", "M50", describe(where(twin.report.detail)))];
  }
  if (typeof due === "string" || !due.action) return [];
  const sending = outgoing(report, due.action, date);
  const isStillUnfit = ({ file, line, field }: Problem): boolean =>
    [sending.detail, ...sending.auxiliaries].some(
      (record) => record.file === file && record.line === line && record.unfit?.has(field),
    );
  // Of what was found in reading, CMS's earlier answers and the M fields do not count here.
  const read = item.problems.filter((problem) =>
    problem.code === "M01"
      ? isStillUnfit(problem)
      : problem.code.startsWith("M") && !prefixLayout.find(problem.field),
  );
  return [...mergeProblems(read, check(sending)), ...warningsOnSending(entry, sending, date)];
}
