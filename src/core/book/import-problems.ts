import type { Problem } from "../problem";
import { checkHeaderDate, createFileCheck } from "../rules";
import type { Book } from "./book";
import { sourceFileOf } from "./row";
import type { CheckedWorkbook } from "./todo/list";
import { isSettledWarning } from "./todo/warnings";
import type { Settings } from "./settings/index";
import { importsOf } from "./store/stored-files";

/** Faults that no row can show: a line of a file that was no record, or rows that have gone. */
export function importProblems({ auxiliary }: Book, settings: Settings): Problem[] {
  const message =
    `Its auxiliary records are not in the workbook: the table ${auxiliary.table.name} ` +
    "was deleted, renamed or converted to a range.";
  const gone = { line: 1, field: "", severity: "error", code: "M20", message } as const;
  return importsOf(settings).flatMap(({ name, problems, auxiliaries }) =>
    [...problems, ...(auxiliaries > 0 && !auxiliary.isPresent ? [gone] : [])].map((problem) => ({
      ...problem,
      file: name,
    })),
  );
}

/** What was wrong with the imported files, and what their records now say about them as a whole. */
export function fileProblems({ book, settings, today }: CheckedWorkbook): Problem[] {
  // The checks of a whole file need at least 1% faulty records, so others are skipped: this runs
  // after every edit.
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
  ].filter((problem) => !isSettledWarning(book, settings, problem));
}
