import type { Problem, Severity } from "../../../core/problem";
import { fileProblems } from "../../../core/book/import-problems";
import type { Row } from "../../../core/book/row";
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
  for (const problem of fileProblems(copy.checked)) add(problem);
  return groups;
}
