import { importsOf } from "../../../core/book/store/stored-files";
import type { Problem, Severity } from "../../../core/problem";
import { checkHeaderDate, createFileCheck } from "../../../core/rules";
import { importProblems } from "../../../core/book/import-problems";
import { sourceFileOf, type Row } from "../../../core/book/row";
import type { Sheet } from "../../../core/book/sheet";
import type { WorkbookCopy } from "../../sync/workbook-copy";

/** The problems with one cause on one field. `rows` runs in step with `problems`, except for a file's. */
export interface ProblemGroup {
  readonly sheet: Sheet | undefined;
  readonly code: string;
  readonly field: string;
  readonly severity: Severity;
  readonly problems: Problem[];
  readonly rows: Row[];
}

/** Places, counts and quoted values, in which two messages about one cause may differ. */
const PARTICULARS = /\(.*?\)|".*?"|\S*\d\S*/g;

export function problemGroups(copy: WorkbookCopy): Map<string, ProblemGroup> {
  const groups = new Map<string, ProblemGroup>();
  const causes = new Map<string, string>();
  const add = (problem: Problem, sheet?: Sheet, row?: Row): void => {
    const { code, severity, message } = problem;
    if (!causes.has(message)) causes.set(message, message.replace(PARTICULARS, ""));
    const field = sheet ? problem.field : "";
    const key = `${sheet?.table.kind ?? "file"} ${code} ${field} ${severity} ${causes.get(message)}`;
    let group = groups.get(key);
    if (!group) groups.set(key, (group = { sheet, code, field, severity, problems: [], rows: [] }));
    group.problems.push(problem);
    if (row) group.rows.push(row);
  };
  for (const sheet of copy.book.sheets) {
    for (const row of sheet.rows) for (const problem of row.problems) add(problem, sheet, row);
  }
  for (const problem of copy.remember(fileProblems)) add(problem);
  return groups;
}

/** What was wrong with the imported files, and what their records now say about them as a whole. */
function fileProblems({ book, circumstances: { settings, today } }: WorkbookCopy): Problem[] {
  // Both verdicts are about a share of faulty records, and this runs after every edit.
  const faulty = [...book.detail.rows, ...book.auxiliary.rows].filter(
    ({ problems }) => problems.length > 0,
  );
  const files = importsOf(settings).filter(
    ({ kind, records }) =>
      kind !== "a" && faulty.length * 100 >= Math.min(records, book.detail.rows.length),
  );
  const verdicts = new Map(files.map(({ name }) => [name, createFileCheck(name)]));
  for (const row of files.length > 0 ? book.detail.rows : []) {
    const verdict = row.content.isBlank ? undefined : verdicts.get(sourceFileOf(row));
    const auxiliaries = book.auxiliariesOf(row);
    const problems =
      auxiliaries.length === 0
        ? row.problems
        : [row, ...auxiliaries].flatMap((each) => each.problems);
    verdict?.add(book.reportOf(row), problems);
  }
  return [
    ...importProblems(book, settings),
    ...importsOf(settings).flatMap(({ name, headers }) =>
      headers.flatMap(({ line, text }) => checkHeaderDate({ file: name, line, text }, today) ?? []),
    ),
    ...[...verdicts.values()].flatMap((verdict) => verdict.finish()),
  ];
}
