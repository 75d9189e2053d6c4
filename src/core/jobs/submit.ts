import type { Outputs, WrittenFile } from "../files/outputs";
import { prefixLayout } from "../layouts";
import { problemAt, type Problem } from "../problem";
import type { Location, Report } from "../records";
import {
  createReportedFinder,
  createTakenNumberFinder,
  missingFileWarnings,
  proposedMedicareId,
  warningsOnSending,
} from "../reporting/advice";
import { ClaimFile, type ClaimFileOptions, type SubmittedRecord } from "../reporting/claim-file";
import { deadlinesIn, type Deadline } from "../reporting/deadlines";
import { acceptedVersions, type WhyNotSent } from "../reporting/due";
import { withoutOutdated } from "../reporting/later-batches";
import { namesOf, namesOfGone, type Names } from "../reporting/names";
import { errorsItem, openItems, unreadFileItems } from "../reporting/open-items";
import { outgoing } from "../reporting/outgoing";
import {
  quarterOf,
  withoutRows,
  type Quarter,
  type QuarterOptions,
  type ReportInQuarter,
} from "../reporting/quarter";
import { timingOf, type BadTiming } from "../reporting/schedule";
import { sentBy, type Correspondence, type SentByRre } from "../reporting/sent";
import { takenOver } from "../reporting/take-over";
import { lacksTinRecord } from "../reporting/tin-file";
import { wording } from "../reporting/wording";
import type { Gate } from "../reports/gate";
import { errorsOnly, type ReportSource } from "../reports/source";
import { createReportCheck } from "../rules";
import { mergeProblems } from "../rules/report-checks";
import { eachInSteps, type Steps } from "../steps";
import type { TodoItem } from "../todo";
import type { JobContext } from "./context";

export interface SubmitOptions extends QuarterOptions, ClaimFileOptions {
  /** How a message names another report's place. */
  readonly where: (location: Location) => string;
  /** Whether the user has settled an item by saying that its report is not this fund's to send. */
  readonly isNotOurs?: (item: TodoItem) => boolean;
}

export interface SubmitResult {
  readonly records: SubmittedRecord[];
  readonly notSent: (Names & { readonly why: WhyNotSent })[];
  readonly deadlines: (Deadline & Names)[];
  /** What waits for a person, whether or not a file is written. */
  readonly open: TodoItem[];
  /** Where a file of this date would be a second in its quarter, or outside the RRE's week. */
  readonly timing: BadTiming | undefined;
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
  const faulty = judgeEarlierFiles(sent, date, gate).map((error) => errorsItem([error]));
  const latest = options.areRows ? reports : yield* withoutOutdated(reports, gate.problem);
  const whole = yield* quarterOf(latest, sent, options, errorsOnly(gate));
  const open = openItems(whole, profile, today);
  const notOurs = open.flatMap((item) =>
    item.rowId && options.isNotOurs?.(item) ? item.rowId : [],
  );
  const quarter = withoutRows(whole, new Set(notOurs));
  missingFileWarnings(sent, quarter, options).forEach(gate.problem);

  const file = new ClaimFile(outputs, options, sent.usedDcns);
  const notSent: SubmitResult["notSent"] = [];
  for (const left of quarter.leftAtCms) {
    const { holding, due } = left;
    const { version } = holding.last;
    const names = namesOfGone(left);
    if (typeof due !== "string") file.add(due, names, undefined, version.rowId);
    else notSent.push({ why: due, ...names });
    if (due !== "missing") continue;
    const message = wording.missing(names.insolventClaimNumber);
    gate.problem(problemAt(version, "warning", "M52", message));
  }

  const missing = new Set(
    quarter.leftAtCms.flatMap(({ holding, due }) => (due === "missing" ? holding : [])),
  );
  if (quarter.shortEnd && missing.size > 0) {
    gate.problem(problemAt(quarter.shortEnd, "warning", "M52", wording.shortEnd));
  }

  const check = createReportCheck({ ...context, forCms: true });
  const findReported = createReportedFinder(quarter.reports);
  const findTakenNumber = createTakenNumberFinder(quarter.holdings);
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
    if (entry.overwrites && missing.has(entry.overwrites)) {
      const other = namesOf(entry.overwrites.last.version.report()).insolventClaimNumber;
      problems.push(problemAt(names, "error", "M50", wording.overwrites(other)));
    }
    const taken = findTakenNumber(entry);
    if (taken) {
      const other = namesOf(taken.holder.version.report()).insolventClaimNumber;
      problems.push(problemAt(names, "error", "M50", wording.takenNumber(other), taken.field));
    }
    if (!quarter.isWhole && dropsAuxiliary(entry)) {
      problems.push(problemAt(names, "error", "M52", wording.lostAuxiliary));
    }
    // Not `admit`: a faulty report is never written, so even M01 need not stop the others.
    problems.forEach(gate.problem);
    const errors = problems.filter(({ severity }) => severity === "error");
    if (typeof due === "string" || errors.length > 0) {
      faulty.push(errorsItem(errors, names, item.rowId));
      notSent.push({ why: "errors", ...names });
      if (gate.force)
        gate.leaveOut({ file: names.file, line: names.line, reason: wording.leftOut });
    } else file.add(due, names, report, item.rowId);
  });

  const { records, written } = file.finish();
  const needsTinFile = lacksTinRecord(sent, profile);
  if (records.length > 0 && date > today) gate.note(wording.futureDate(date));
  const deadlines = deadlinesIn(quarter, profile, today);
  return {
    ...{ deadlines, records, notSent, written, quarter, sent, needsTinFile },
    open: [...open, ...faulty, ...(options.areRows ? [] : unreadFileItems(quarter.losses))],
    timing: timingOf(date, sent.submissions, deadlines, profile),
  };
}

/** Reports the earlier files' problems to the gate, and returns the errors among them. */
function judgeEarlierFiles(sent: SentByRre, date: string, gate: Gate): Problem[] {
  const unpaired = sent.unpaired.map((answer) =>
    problemAt(answer, "error", "M54", wording.unpaired(answer.reason)),
  );
  const blockers = sent.answeredWithdrawn.map((file) =>
    problemAt({ file, line: 1 }, "error", "M54", wording.answeredWithdrawn(file)),
  );
  // Files are replayed by their dates, so an earlier date would spoil every later quarter.
  const newest = sent.submissions.at(-1);
  if (newest && newest.date > date) {
    const message = wording.datedBefore(date, newest.date);
    blockers.push(problemAt({ file: newest.file, line: 1 }, "error", "M54", message));
  }
  [...sent.foreign, ...unpaired].forEach(gate.problem);
  for (const problem of blockers) gate.block(problem);
  return [...unpaired, ...blockers];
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
