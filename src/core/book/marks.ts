import type { Problem } from "../problem";
import type { Book } from "./book";
import { changeNote, type Change } from "./changes";
import { NOTES, type RecordTable } from "./record-tables";
import { markOf } from "./table";
import type { Judged } from "./book-checker";

/** Any further problems are listed by code alone, so that the cell stays short. */
const IN_WORDS = 4;
const MORE = "… more in the pane";

export function headingOf(table: RecordTable, problem: Pick<Problem, "field">): string {
  return table.field(problem.field)?.name ?? NOTES.problems.heading;
}

/** The text of a row's Problems cell: what a person reads, and what turns the marks on. */
function problemsNote(table: RecordTable, problems: readonly Problem[]): string {
  if (problems.length === 0) return "";
  const errorsFirst = [...problems].sort((a, b) => a.severity.localeCompare(b.severity));
  let note = "";
  for (const [i, problem] of errorsFirst.entries()) {
    const words = i < IN_WORDS ? ` ${problem.message}` : "";
    const entry = `${markOf(problem.severity, headingOf(table, problem))} ${problem.code}${words}  `;
    if (note.length + entry.length + MORE.length > NOTES.problems.maxLength) return note + MORE;
    note += entry;
  }
  return note.trimEnd();
}

/** What must be written for these rows to show their verdicts and keep their ids. Often nothing. */
export function markChanges(book: Book, judged: Iterable<Judged>): Change[] {
  const changes: Change[] = [];
  for (const { sheet, row } of judged) {
    changeNote(changes, sheet, row, "problems", problemsNote(sheet.table, row.problems));
    if (row.id > 0) changeNote(changes, sheet, row, "id", String(row.id));
    const detail = sheet === book.auxiliary ? book.detailOf(row) : undefined;
    if (detail) changeNote(changes, sheet, row, "detailId", String(detail.id));
  }
  return changes;
}
