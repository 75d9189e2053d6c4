import { certainFixOf, hasFix } from "../../../core/book/field-fixes";
import { headingOf } from "../../../core/book/marks";
import { matchStateOf } from "../../../core/book/match-state";
import { undecidedRows } from "../../../core/book/review";
import type { Row } from "../../../core/book/row";
import type { Sheet } from "../../../core/book/sheet";
import { isSetAside } from "../../../core/book/history/set-aside";
import type { Severity } from "../../../core/problem";
import type { WorkbookCopy } from "../../sync/workbook-copy";
import { problemGroups, type ProblemGroup } from "./problem-groups";

export interface GroupSummary {
  readonly key: string;
  readonly code: string;
  readonly severity: Severity;
  readonly title: string;
  readonly message: string;
  readonly count: number;
  readonly hasFix: boolean;
  readonly hasCertainFix: boolean;
}

export interface Overview {
  readonly aRows: number;
  readonly reports: number;
  readonly auxiliaries: number;
  readonly matched: number;
  /** Reports that Fill left unmatched, and that nobody has decided on. */
  readonly toReview: number;
  /** Reports that Fill has not seen yet. */
  readonly unfilled: number;
  /** Unmatched reports that the user has put aside, and that no longer count as errors. */
  readonly setAside: number;
  readonly errors: number;
  readonly warnings: number;
  readonly groups: readonly GroupSummary[];
}

const FIX_PROBES = 200;

export function overviewOf(copy: WorkbookCopy): Overview {
  const { book } = copy;
  const groups = [...copy.remember(problemGroups)].map(([key, group]) =>
    summarize(copy, key, group),
  );
  const total = (severity: Severity): number =>
    groups.reduce((sum, group) => sum + (group.severity === severity ? group.count : 0), 0);
  const count = ({ rows }: Sheet, test: (row: Row) => boolean = () => true): number =>
    rows.reduce((sum, row) => sum + (!row.content.isBlank && test(row) ? 1 : 0), 0);
  return {
    aRows: count(book.a),
    reports: count(book.detail),
    auxiliaries: count(book.auxiliary),
    matched: count(book.detail, (row) => row.content.isMatched),
    toReview: undecidedRows(book).length,
    unfilled: count(
      book.detail,
      (row) => !row.content.isMatched && !isSetAside(row) && matchStateOf(row) === "untried",
    ),
    setAside: count(book.detail, isSetAside),
    errors: total("error"),
    warnings: total("warning"),
    groups: groups.sort((a, b) => a.severity.localeCompare(b.severity) || b.count - a.count),
  };
}

function summarize(
  { book, circumstances }: WorkbookCopy,
  key: string,
  { sheet, code, field, severity, problems, rows }: ProblemGroup,
): GroupSummary {
  const known = sheet?.table.field(field);
  const stride = Math.ceil(rows.length / FIX_PROBES);
  const probes = rows.filter((_, i) => i % stride === 0);
  const some = (test: (...cell: Parameters<typeof hasFix>) => unknown): boolean =>
    probes.some((row) => sheet && known && test(book, sheet, row, known, circumstances.today));
  const isFixable = some(hasFix);
  const { message = "" } = problems[0] ?? {};
  const name = sheet ? headingOf(sheet.table, { field }) : "Imported file";
  const title = sheet && sheet.table.kind !== "detail" ? `${name} (${sheet.corner.sheet})` : name;
  return {
    key,
    code,
    severity,
    title,
    message: problems.every((each) => each.message === message)
      ? message
      : `For example: ${message}`,
    count: problems.length,
    hasFix: isFixable,
    hasCertainFix: isFixable && some(certainFixOf),
  };
}
