import { textWorkbook, writtenWorkbook } from "../../audit/text-workbook";
import type { SavedWorkbook } from "../../lists";
import type { Steps } from "../../steps";
import { BookChecker } from "../book-checker";
import { readStoredHistory } from "../history/timeline";
import { readSavedBook, savedArchive } from "../saved-workbook";
import type { Archive } from "../store/archive";
import type { CheckedWorkbook } from "../todo/list";
import { Claims } from "./claims";
import type { Evidence, EvidenceSources } from "./evidence";
import { statusOf, type Status } from "./status";
import { statusSheet } from "./status-sheet";

export function* readEvidenceSources(
  workbook: CheckedWorkbook,
  archive: Archive,
): Steps<EvidenceSources> {
  const { book, settings, today } = workbook;
  const context = { book, matcher: book.matcher(), today };
  const stored = yield* readStoredHistory(archive, settings, context);
  return { workbook, archive, stored, claims: yield* Claims.of(workbook, stored) };
}

function* readSaved(saved: SavedWorkbook, today: string): Steps<CheckedWorkbook> {
  const { book, settings, icdLists } = yield* readSavedBook(saved, { mayBeEmpty: true });
  // The saved name is that of whoever last worked in the pane.
  return {
    book,
    settings: { ...settings, userName: "" },
    icdLists,
    today,
    fundClaims: book.matcher().fundClaims,
  };
}

export function* savedEvidenceSources(saved: SavedWorkbook, today: string): Steps<EvidenceSources> {
  return yield* readEvidenceSources(yield* readSaved(saved, today), savedArchive(saved));
}

export function* savedStatus(saved: SavedWorkbook, today: string): Steps<Status> {
  const workbook = yield* readSaved(saved, today);
  yield* new BookChecker(workbook.book, workbook).checkAll();
  return yield* statusOf(workbook, savedArchive(saved));
}

export const evidenceBytes = ({ sheets }: Evidence): Promise<Uint8Array> => textWorkbook(sheets);
export const statusBytes = (status: Status): Promise<Uint8Array> =>
  writtenWorkbook([statusSheet(status)]);
