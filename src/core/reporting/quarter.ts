import { isUnpaired, losesRecord } from "../reports/gate";
import { eachItem, type ReadListener, type ReportSource } from "../reports/source";
import type { Problem } from "../problem";
import type { Report } from "../records";
import { eachInSteps, type Steps } from "../steps";
import { dueFor, type Due, type DueOptions, type WhyNotSent } from "./due";
import { filingsOf, isWaiting, type Filing } from "./filings";
import { linkReports, type Link, type Linkable, type Unlinked } from "./links";
import { isInsurerHistory } from "./payments";
import type { SentByRre, SentRecord } from "./sent";
import { isDelete, keyOf } from "../reports/key";

/** "by-name" sends a report even where it is the insurer's history. */
export type Choice = "no" | "yes" | "by-name";

export interface QuarterOptions extends DueOptions {
  readonly choiceOf: (report: Report) => Choice;
  /** The reports are a workbook's rows, so that a report's line is its row's id. */
  readonly areRows?: boolean;
  /** Whether the user has asked to delete, at CMS, a report that is gone from the data. */
  readonly deletesMissing?: (filing: Filing) => boolean;
}

export interface CurrentReport extends Linkable {
  /** Found in reading it. */
  readonly problems: readonly Problem[];
}

export interface ReportInQuarter extends Link<CurrentReport> {
  readonly due: Due | WhyNotSent;
}

/** Something at CMS that no report stands for any longer. */
export interface LeftAtCms extends Unlinked<CurrentReport> {
  readonly due: Due | "missing" | "waiting";
}

/** The reports as they stand, against what CMS has accepted. */
export interface Quarter {
  readonly reports: readonly ReportInQuarter[];
  readonly leftAtCms: readonly LeftAtCms[];
  /** False where a record could not be read, or an auxiliary record is not with its detail. */
  readonly isWhole: boolean;
  /** The updates and deletes that were sent with no earlier record of their report. */
  readonly withoutAdd: readonly SentRecord[];
}

export function* quarterOf(
  source: ReportSource,
  sent: SentByRre,
  options: QuarterOptions,
  listener: ReadListener,
): Steps<Quarter> {
  const items: CurrentReport[] = [];
  let isWhole = true;
  const problem = (found: Problem): void => {
    // A workbook's rows are what the user sees, whatever became of the files that they came from.
    const isLost = options.areRows
      ? isUnpaired(found) && found.severity === "error"
      : losesRecord(found);
    isWhole &&= !isLost;
    listener.problem(found);
  };
  yield* eachItem(source, { problem }, ({ report, problems }) => {
    items.push(currentReport(report, problems, options));
  });
  const filings = yield* filingsOf(sent.records);
  const { links, unlinked } = yield* linkReports(items, filings);
  const reports: ReportInQuarter[] = [];
  yield* eachInSteps(links, (link) => {
    reports.push(Object.assign(link, { due: dueFor(link, options) }));
  });
  // In a file that is cut off, a report may only seem to be gone. In the pane, she names each one.
  const deletesMissing = isWhole || options.areRows ? options.deletesMissing : undefined;
  const waiting = new Set(reports.flatMap(({ due, item }) => (due === "waiting" ? item : [])));
  const leftAtCms = unlinked.flatMap((left) => {
    // The delete of a corrected key waits together with its report, which is listed already.
    const isListed = left.relative && waiting.has(left.relative);
    if (isListed && isWaiting(left.filing) && left.filing.last.action === "delete") return [];
    const due = dueForUnlinked(left.filing, deletesMissing);
    return due ? { ...left, due } : [];
  });
  return { reports, leftAtCms, isWhole, withoutAdd: filings.withoutAdd };
}

function currentReport(
  report: Report,
  problems: readonly Problem[],
  { choiceOf, profile, areRows }: QuarterOptions,
): CurrentReport {
  const { line } = report.detail;
  const choice = choiceOf(report);
  const isHistory = choice === "yes" && isInsurerHistory(report, profile);
  return {
    report,
    problems,
    key: keyOf(report),
    rowId: areRows ? line : undefined,
    isDelete: isDelete(report),
    heldBack: choice === "no" ? "not-chosen" : isHistory ? "insurer-history" : undefined,
  };
}

function dueForUnlinked(
  filing: Filing,
  deletesMissing: QuarterOptions["deletesMissing"],
): LeftAtCms["due"] | undefined {
  const { last, accepted } = filing;
  if (isWaiting(filing)) return "waiting";
  if (!accepted) return undefined;
  if (last.action === "delete") return { why: "resent", deletes: [accepted] };
  return deletesMissing?.(filing) ? { why: "deleted", deletes: [accepted] } : "missing";
}
