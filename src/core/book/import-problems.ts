import type { Problem } from "../problem";
import type { Book } from "./book";
import type { Settings } from "./settings/index";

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
