import { hasRowAgain, type RowOutcomes } from "../../lists/changes/unapplied";
import { todoItem, type TodoItem } from "../../todo";
import type { Plan } from "../plan";
import type { Settings } from "../settings";
import type { StoredFile } from "../store/stored-files";
import type { CheckedWorkbook } from "./list";

/** Notes on a stored list the rows that it could not apply, and settles those of earlier lists. */
export function noteUnappliedRows(
  plan: Plan,
  { files }: Settings,
  list: StoredFile,
  outcomes: RowOutcomes,
): void {
  const isHereAgain = hasRowAgain(outcomes);
  for (const file of files) {
    if (!file.unapplied?.some(isHereAgain)) continue;
    plan.changeFile({ ...file, unapplied: file.unapplied.filter((row) => !isHereAgain(row)) });
  }
  plan.changeFile({ ...list, unapplied: [...outcomes.unapplied] });
}

export function unappliedRowItems({ settings }: CheckedWorkbook): TodoItem[] {
  return settings.files.flatMap(({ unapplied = [] }) =>
    unapplied.map(({ sheet, line, message, whole }) =>
      todoItem("not-applied", `Row ${line}: ${message}`, {
        about: `${sheet} row ${line}`,
        topic: sheet,
        facts: String(whole),
      }),
    ),
  );
}
