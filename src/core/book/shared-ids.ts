import type { Report } from "../records";
import { differencesBetween } from "../reports/changes";
import { labelOf } from "../reports/label";
import type { Steps } from "../steps";
import type { Book } from "./book";
import { sourceNote, type Row } from "./row";
import type { Settings } from "./settings";
import { isIntact, type Archive } from "./store/archive";
import { readStored, storedReport } from "./store/store";
import { batchesOf, claimFilesOf, replayedFilesOf } from "./store/stored-files";

/**
 * A pasted copy of a row has its original's id, and sent records and decisions refer to rows by id.
 * This leaves the id with the row that is most like what was stored. `earlier` is the workbook as
 * it was last read, for rows that are in no file. Call it before `book.settle`.
 */
export function* settleSharedIds(
  book: Book,
  settings: Settings,
  archive: Archive,
  earlier?: Book,
): Steps<void> {
  const files = [...replayedFilesOf(settings), ...claimFilesOf(settings), ...batchesOf(settings)]
    .filter(({ blocks }) => isIntact(archive, blocks))
    .sort((a, b) => a.id - b.id);
  const { versions } = yield* readStored(archive, files);
  const sent = new Map(
    versions.filter(({ action }) => action !== "delete").map((one) => [one.rowId, one]),
  );
  const imported = new Map(versions.map((one) => [sourceNote(one), one]));

  for (const rows of book.detail.sharingIds()) {
    const holder = rows[0]!;
    const version = sent.get(holder.id) ?? imported.get(holder.content.notes.source);
    const lastRead = earlier?.detail.byId.get(holder.id);
    const stored = version ? storedReport(version) : lastRead && earlier?.reportOf(lastRead);
    if (!stored) continue;
    const distance = (row: Row): number => differencesFrom(stored, book.reportOf(row));
    const [closest] = rows.toSorted((a, b) => distance(a) - distance(b));
    if (closest !== holder) book.detail.passId(holder, closest!);
  }
}

/** The details alone, since auxiliaries find their detail by its id. */
function differencesFrom(stored: Report, now: Report): number {
  const hasOtherDcn = labelOf(stored).dcn !== labelOf(now).dcn;
  const [before, after] = [stored, now].map((one) => ({ ...one, auxiliaries: [] }));
  return differencesBetween(before!, after!).length + Number(hasOtherDcn);
}
