import { changeNote, type Change } from "../../../core/book/changes";
import { responseNote } from "../../../core/book/response-note";
import type { Archive } from "../../../core/book/store/archive";
import { readStoredHistory } from "../../../core/book/history/timeline";
import type { Steps } from "../../../core/steps";
import type { WorkbookCopy } from "../../sync/workbook-copy";

/** CMS's answer to the imported record of each row but `sentRows`, which have answers of their own. */
export function* importedAnswerNotes(
  copy: WorkbookCopy,
  archive: Archive,
  sentRows: ReadonlySet<number>,
): Steps<Change[]> {
  const { book, settings, surroundings } = copy;
  const context = { book, matcher: copy.matcher(), today: surroundings.today() };
  const { imported, bySource } = yield* readStoredHistory(archive, settings, context);
  const changes: Change[] = [];
  for (const row of book.detail.records()) {
    const version = bySource.get(row.content.notes.source);
    if (!version || sentRows.has(row.id)) continue;
    const answer = imported.answers.get(version);
    // An earlier release kept an answer only in this cell, so the cell of its rows is never cleared.
    const { origin, isOfFormat1 } = version.storedFile;
    if (!answer && (isOfFormat1 || origin !== "imported")) continue;
    changeNote(changes, book.detail, row, "response", answer ? responseNote(answer) : "");
  }
  return changes;
}
