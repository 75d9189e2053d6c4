import type { UdsBatch } from "../files";
import type { Problem } from "../problem";
import type { Book } from "./book";
import type { Row } from "./row";
import type { Settings } from "./settings/index";
import { notPlaced } from "./verdicts";

export const isPlaced = (row: Row): boolean => row.content.isPlaced;

/** What an export of the book would hold, and what stands in its way. */
export interface Outgoing {
  readonly rows: Row[];
  /** One for each report that is not placed, and each auxiliary without a detail. */
  readonly leftOut: Problem[];
  /** Errors that a person may override. */
  readonly errors: number;
  /** Values that do not fit their field. Nothing overrides these. */
  readonly unfit: Problem[];
}

/** Faults that no row can show: a line of a file that was no record, or rows that have gone. */
export function importProblems({ auxiliary }: Book, { imports }: Settings): Problem[] {
  const message =
    `Its auxiliary records are not in the workbook: the table ${auxiliary.table.name} ` +
    "was deleted, renamed or converted to a range.";
  const gone = { line: 1, field: "", severity: "error", code: "M20", message } as const;
  return imports.flatMap(({ name, problems, auxiliaries }) =>
    [...problems, ...(auxiliaries > 0 && !auxiliary.isPresent ? [gone] : [])].map((problem) => ({
      ...problem,
      file: name,
    })),
  );
}

export function outgoing(book: Book, settings: Settings): Outgoing {
  const rows: Row[] = [];
  const leftOut: Problem[] = [];
  const unfit: Problem[] = [];
  let errors = 0;
  const count = (problems: readonly Problem[], isWritten: boolean): void => {
    for (const problem of problems) {
      if (problem.code === "M01" && isWritten) unfit.push(problem);
      else if (problem.severity === "error") errors++;
    }
  };
  count(importProblems(book, settings), false);
  for (const row of book.a.rows) count(row.problems, false);
  for (const row of book.detail.records()) {
    if (isPlaced(row)) {
      rows.push(row);
      count(row.problems, true);
      for (const auxiliary of book.auxiliariesOf(row)) count(auxiliary.problems, true);
    } else {
      leftOut.push(notPlaced(book.detail, row));
      errors++;
    }
  }
  for (const row of book.auxiliary.rows) {
    if (book.detailOf(row)) continue;
    leftOut.push(...row.problems.slice(-1));
    count(row.problems, false);
  }
  return { rows, leftOut, errors, unfit };
}

export function udsBatchOf({ style, from, to, batch, date }: Settings): UdsBatch | undefined {
  return style === "uds" ? { from, to, batch, date } : undefined;
}
