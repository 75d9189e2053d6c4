import type { ChangedReport } from "../audit/diff";
import { detailLayouts, valueOf } from "../layouts";
import { applyRows } from "../lists/changes/apply-rows";
import { MFileCopy } from "../lists/changes/m-file-copy";
import { RowMatcher, type Unmatched } from "../lists/changes/row-matcher";
import { changeProblems } from "../lists/changes/wording";
import type { ListRows } from "../lists/list-rows";
import type { Problem } from "../problem";
import type { Report } from "../records";
import { changesBetween } from "../reports/changes";
import { labelOf, safeLabel } from "../reports/label";
import { numbersOf } from "../reports/privacy";
import type { Steps } from "../steps";
import type { JobContext } from "./context";
import type { Outputs, WrittenFile } from "../files/outputs";
import { createReportChecks } from "../rules/report-checks";
import {
  eachItem,
  IGNORE_PROBLEMS,
  type ReadListener,
  type ReportSource,
  type SourcedReport,
} from "../reports/source";

export interface ListOutcome {
  /** At the list's rows, in their order. A row with an error was not applied. */
  readonly problems: readonly Problem[];
  /** The rows that match no report or several. They are among the `problems` too. */
  readonly unmatched: readonly Problem[];
  /** The reports that a row names, and that already have its values. */
  readonly alreadyRight: number;
}

function unmatchedProblem({ row: { file, line }, keys, reports }: Unmatched): Problem {
  const message =
    keys.length === 0
      ? changeProblems.noKey
      : reports === 0
        ? changeProblems.noReport(keys)
        : changeProblems.severalReports(reports, keys);
  return { file, line, field: keys[0]?.key ?? "", severity: "error", code: "M70", message };
}

/**
 * Gives `visit` every report of the source, as the list leaves it. That is the item's own report
 * where nothing changes. The source is read twice: a row that matches two reports changes neither.
 */
export function* applyList(
  reports: ReportSource,
  list: ListRows,
  listener: ReadListener,
  visit: (item: SourcedReport, report: Report) => void,
): Steps<ListOutcome> {
  const matcher = new RowMatcher(list.rows.filter(({ faults }) => faults.length === 0));
  for (const share of eachItem(reports, IGNORE_PROBLEMS, (item) => matcher.add(item.report))) {
    yield share / 2;
  }
  const matches = matcher.finish();
  const unmatched = matches.unmatched.map(unmatchedProblem);
  const problems = [...list.warnings, ...list.shifted, ...unmatched];
  for (const { file, line, faults } of list.rows) {
    for (const fault of faults)
      problems.push({ file, line, severity: "error", code: "M34", ...fault });
  }

  let position = 0;
  let alreadyRight = 0;
  const applying = eachItem(reports, listener, (item) => {
    const rows = matches.rowsByReport.get(position++);
    if (!rows) return visit(item, item.report);
    const applied = applyRows(item.report, rows);
    for (const problem of applied.problems) problems.push(problem);
    const failed = applied.problems.filter(({ severity }) => severity === "error").length;
    if (applied.report === item.report && failed < rows.length) alreadyRight++;
    visit(item, applied.report);
  });
  for (const share of applying) yield (1 + share) / 2;

  const files = [...new Set(list.rows.map(({ file }) => file))];
  const inListOrder = (a: Problem, b: Problem): number =>
    files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line;
  return {
    problems: problems.sort(inListOrder),
    unmatched: unmatched.sort(inListOrder),
    alreadyRight,
  };
}

const ACTION = detailLayouts.current.field("action");

/** A change as `diff` reports it, without SSNs or Medicare IDs. */
function describeChange(before: Report, after: Report): ChangedReport {
  const numbers = [before, after].flatMap(({ detail }) => numbersOf(detail.text));
  const changes = changesBetween(before, after);
  // Two dumps may differ in Action Type without a change, but here the user has asked for it.
  const [old = "", now = ""] = [before, after].map(({ detail }) => valueOf(detail.text, ACTION));
  if (old !== now)
    changes.unshift({ record: "detail", field: ACTION.key, name: ACTION.name, old, new: now });
  const { file, line } = before.detail;
  return { ...safeLabel(labelOf(after), numbers), old: { file, line }, changes };
}

export interface ApplyResult extends Omit<ListOutcome, "problems"> {
  readonly changed: readonly ChangedReport[];
  readonly written: readonly WrittenFile[];
}

/** Writes one M file again, with the changes of a list. All of its reports are checked. */
export function* apply(
  reports: ReportSource,
  list: ListRows,
  outputs: Outputs,
  context: JobContext,
): Steps<ApplyResult> {
  const { gate } = context;
  const name = reports.origins[0]?.file.replace(/.*[\\/]/, "") ?? "";
  const copy = new MFileCopy(outputs.open(name));
  const checks = createReportChecks(context);
  const changed: ChangedReport[] = [];
  const listener = { ...copy.listener, problem: gate.problem };
  const { problems, ...outcome } = yield* applyList(reports, list, listener, (item, report) => {
    if (report !== item.report) changed.push(describeChange(item.report, report));
    if (gate.admit(checks.check(item, report))) copy.add(report, item.origin);
  });
  checks.finish().forEach(gate.problem);
  problems.forEach(gate.problem);
  list.notes.forEach(gate.note);
  return { ...outcome, changed, written: [{ name, ...copy.finish() }] };
}
