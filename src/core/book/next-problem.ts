import { byNumbers } from "../groups";
import type { Problem, Severity } from "../problem";
import type { Book } from "./book";
import type { RecordKind } from "./record-tables";
import type { Row } from "./row";
import type { Sheet } from "./sheet";

/** Where a problem is, or was until it was corrected. */
export interface ProblemPlace {
  readonly kind: RecordKind;
  readonly id: number;
  readonly field: string;
  readonly severity: Severity;
}

/**
 * The problem after `last`: the errors from the top of the sheet to the bottom, each auxiliary's
 * with its detail's, then the warnings, then from the start again.
 */
export function nextProblem(book: Book, last?: ProblemPlace): (ProblemPlace & Problem) | undefined {
  const lastRow = last && book[last.kind].byId.get(last.id);
  const from = last && lastRow && rankOf(book, book[last.kind], lastRow, last);
  type Found = { rank: number[]; sheet: Sheet; row: Row; problem: Problem };
  let first: Found | undefined;
  let next: Found | undefined;
  for (const sheet of book.sheets) {
    for (const row of sheet.rows) {
      for (const problem of row.problems) {
        const rank = rankOf(book, sheet, row, problem);
        if (!first || byNumbers(rank, first.rank) < 0) first = { rank, sheet, row, problem };
        const isAfterLast = !from || byNumbers(rank, from) > 0;
        if (isAfterLast && (!next || byNumbers(rank, next.rank) < 0))
          next = { rank, sheet, row, problem };
      }
    }
  }
  const found = next ?? first;
  return found && { ...found.problem, kind: found.sheet.table.kind, id: found.row.id };
}

function rankOf(
  book: Book,
  sheet: Sheet,
  row: Row,
  { field, severity }: Pick<Problem, "field" | "severity">,
): number[] {
  const detail = sheet === book.auxiliary ? book.detailOf(row) : undefined;
  const known = sheet.table.field(field);
  return [
    severity === "error" ? 0 : 1,
    [book.detail, book.auxiliary, book.a].indexOf(detail ? book.detail : sheet),
    (detail ?? row).index,
    detail ? 1 : 0,
    known ? sheet.table.fields.indexOf(known) : -1,
  ];
}
