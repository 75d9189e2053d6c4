import type { Problem } from "../problem";
import type { Book } from "./book";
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
