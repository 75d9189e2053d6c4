import type { ChangedReport } from "../audit/diff";
import {
  draftsForSettlements,
  unclearSettlements,
  type KnownClaimants,
} from "../claimants/settlements";
import type { ClaimantStatus } from "../claimants/status";
import { addTo } from "../groups";
import { detailLayouts, valueOf } from "../layouts";
import { applyRows } from "../lists/changes/apply-rows";
import { shownChanges } from "../lists/changes/field-changes";
import { MFileCopy } from "../lists/changes/m-file-copy";
import { ListedPeople, namesAnyoneIn } from "../lists/changes/other-person";
import { ListMatcher, type Unmatched } from "../lists/changes/row-matcher";
import { outcomesOfRows, type RowOutcomes } from "../lists/changes/unapplied";
import { changeProblems } from "../lists/changes/wording";
import { REPORT_KEYS } from "../lists/kinds";
import type { ListRow, ListRows } from "../lists/list-rows";
import { openTables, readLists, type ListOptions, type MappedTables } from "../lists/open-lists";
import type { Problem, Severity } from "../problem";
import type { Report } from "../records";
import { changesBetween } from "../reports/changes";
import { labelOf, safeLabel } from "../reports/label";
import { numbersOf } from "../reports/privacy";
import { createReportCheck, type CheckContext } from "../rules/report-check";
import type { Source } from "../source";
import type { Steps } from "../steps";
import type { JobContext } from "./context";
import type { Outputs, WrittenFile } from "../files/outputs";
import { createReportChecks } from "../rules/report-checks";
import {
  eachItem,
  IGNORE_PROBLEMS,
  joinSources,
  type ReadListener,
  type ReportSource,
  type SourcedReport,
} from "../reports/source";

/**
 * Opens a list of changes where nobody can be asked about its columns. One that is headed only
 * "Name" may be the adjuster's, so it counts as the claimant's only if it names a report's person.
 */
export async function openChangeList(
  source: Source,
  reports: ReportSource,
  options: ListOptions,
): Promise<ListRows> {
  const tables = await openTables(source, "changes", options);
  const read = (chosen: MappedTables): ListRows => readLists([chosen], "changes", options.map);
  const withNames = tables.withBareNames();
  if (withNames === tables) return read(tables);
  const list = read(withNames);
  return namesAnyoneIn(reports, list.rows) ? list : read(tables);
}

export interface ListOutcome {
  /** At the list's rows, in their order. A row with an error was not applied. */
  readonly problems: readonly Problem[];
  /** The rows that match no report or several. They are among the `problems` too. */
  readonly unmatched: readonly Problem[];
  /** Those of them that match none. */
  readonly unmatchedRows: readonly ListRow[];
  /** The reports that a row names, and that already have its values. */
  readonly alreadyRight: number;
}

function unmatchedProblem({ row: { file, line }, keys, positions }: Unmatched): Problem {
  const reports = positions.length;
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
  claimants: KnownClaimants,
  listener: ReadListener,
  visit: (item: SourcedReport, report: Report) => void,
): Steps<ListOutcome> {
  const unclear = yield* unclearSettlements(list.rows, claimants);
  const matcher = new ListMatcher(
    list.rows.filter((row) => row.faults.length === 0 && !unclear.has(row)),
  );
  const people = new ListedPeople(list.rows);
  const finding = eachItem(reports, IGNORE_PROBLEMS, ({ report }) => {
    matcher.add(report);
    people.add(report);
  });
  for (const share of finding) yield share / 2;
  const matches = matcher.finish();
  const unmatched = [...matches.unmatched.map(unmatchedProblem), ...unclear.values()];
  const problems = [...list.warnings, ...list.errors, ...unmatched];
  for (const { file, line, faults } of list.rows) {
    for (const { field, message } of faults) {
      problems.push({ file, line, severity: "error", code: "M34", field, message });
    }
  }

  let position = 0;
  let alreadyRight = 0;
  const applying = eachItem(reports, listener, (item) => {
    const rows = matches.rowsByReport.get(position++);
    if (!rows) return visit(item, item.report);
    const applied = applyRows(item.report, rows, people);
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
    unmatchedRows: matches.unmatched.flatMap(({ row, positions }) =>
      positions.length > 0 ? [] : row,
    ),
    alreadyRight,
  };
}

/** One entry of a preview. `rowId` is the detail's row, where the entry is about a report. */
export interface PreviewedRow {
  readonly title: string;
  readonly text: string;
  readonly rowId?: number;
  /** The name of the detail's field that it is about. */
  readonly heading?: string;
}

export interface ListPreview extends Pick<ListOutcome, "alreadyRight" | "unmatchedRows"> {
  /** The changed reports, as the list leaves them. */
  readonly reports: readonly Report[];
  readonly changes: readonly PreviewedRow[];
  /** The errors that the reports do not have now, and would have. */
  readonly errors: readonly PreviewedRow[];
  /** The list's rows that cannot be applied. */
  readonly misfits: readonly PreviewedRow[];
  readonly remarks: readonly PreviewedRow[];
  readonly outcomes: RowOutcomes;
}

/**
 * Previews what a list would change. Unlike `apply`, it withholds no value, since only its user
 * sees it.
 */
export function* previewList(
  source: ReportSource,
  list: ListRows,
  context: CheckContext,
  claimants: KnownClaimants,
): Steps<ListPreview> {
  const check = createReportCheck(context);
  const reports: Report[] = [];
  const changes: PreviewedRow[] = [];
  const errors: PreviewedRow[] = [];
  const { problems, ...outcome } = yield* applyList(
    source,
    list,
    claimants,
    IGNORE_PROBLEMS,
    ({ report: before }, after) => {
      if (after === before) return;
      reports.push(after);
      const { text: detail, line: rowId } = before.detail;
      const layout = detailLayouts[before.edition];
      const value = (key: string): string => valueOf(detail, layout.field(key));
      const title = `${labelOf(before).insolventClaimNumber || value("claimNumber")}, ${value("lastName")}`;
      const entry = (key: string, text: string): PreviewedRow => ({
        title,
        text,
        rowId,
        heading: layout.find(key)?.name,
      });
      for (const { field, old, new: now } of shownChanges(before, after)) {
        changes.push(entry(field.key, `${field.name}: ${old || "(empty)"} → ${now || "(empty)"}`));
      }
      const had = check(before).map(({ code, field }) => code + field);
      for (const { severity, code, field, message } of check(after)) {
        if (severity === "error" && !had.includes(code + field)) errors.push(entry(field, message));
      }
    },
  );
  const byLine = new Map(list.rows.map((row) => [row.line, row]));
  const entries = (wanted: Severity): PreviewedRow[] => {
    const messages = new Map<number, string[]>();
    // The user has just seen which columns are not used.
    for (const { line, severity, code, message } of problems)
      if (severity === wanted && code !== "M36") addTo(messages, line, message);
    return [...messages].map(([line, all]) => {
      const naming = REPORT_KEYS.flatMap(({ key }) => byLine.get(line)?.values[key] ?? []);
      return { title: [`Row ${line}`, ...naming].join(", "), text: all.join(" ") };
    });
  };
  const notes = list.notes.map((text) => ({ title: "Note", text }));
  return {
    ...outcome,
    reports,
    changes,
    errors,
    misfits: entries("error"),
    remarks: [...entries("warning"), ...notes],
    outcomes: outcomesOfRows(list.rows, problems),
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

/**
 * Writes one M file again, with the changes of a list. All of its reports are checked. Of
 * `claimants`, those who have a settlement in the list and no report get a draft.
 */
export function* apply(
  reports: ReportSource,
  list: ListRows,
  outputs: Outputs,
  context: JobContext,
  claimants: readonly ClaimantStatus[] = [],
): Steps<ApplyResult> {
  const { gate } = context;
  const name = reports.origins[0]?.file.replace(/.*[\\/]/, "") ?? "";
  const copy = new MFileCopy(outputs.open(name));
  const checks = createReportChecks(context);
  const changed: ChangedReport[] = [];
  const listener = { ...copy.listener, problem: gate.problem };
  const { drafts, warnings } = yield* draftsForSettlements(reports, list.rows, claimants);
  const withDrafts = joinSources([reports, { origins: [], read: () => drafts }]);
  let lastLine = 0;
  const { problems, ...outcome } = yield* applyList(
    withDrafts,
    list,
    { statuses: claimants },
    listener,
    (item, report) => {
      const isDraft = drafts.includes(item);
      if (report !== item.report) changed.push(describeChange(item.report, report));
      else if (isDraft) return;
      if (isDraft) gate.problem(warnings[drafts.indexOf(item)]!);
      // A draft is located at its row of the list, and goes behind the file's last report.
      if (!isDraft) lastLine = report.detail.line;
      const placed = { ...report, detail: { ...report.detail, line: lastLine } };
      if (gate.admit(checks.check(item, report))) copy.add(placed, item.origin);
    },
  );
  checks.finish().forEach(gate.problem);
  problems.forEach(gate.problem);
  list.notes.forEach(gate.note);
  return { ...outcome, changed, written: [{ name, ...copy.finish() }] };
}
