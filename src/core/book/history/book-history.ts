import type { Book } from "../book";
import { sourceNote } from "../row";
import { prefixKeyOf, type Matcher } from "../../matching";
import type { Steps } from "../../steps";
import type { Problem } from "../../problem";
import type { History } from "../../history/history";
import { pairAnswers, type ResponseRecord } from "../../history/pairing";
import { isIntact, type Archive } from "../store/archive";
import { latestStateOf, type LatestState } from "../../history/latest-state";
import { readStored, storedReports, type StoredVersion } from "../store/store";
import type { StoredFile } from "../store/stored-files";

/** The workbook, and what it takes to tell whose report a stored record is. */
export interface BookContext {
  readonly book: Book;
  readonly matcher: Pick<Matcher, "claimants" | "role" | "fundClaims">;
  readonly today: string;
}

/** Where every report stands after these stored files. */
export function storedStateOf(
  archive: Archive,
  files: readonly StoredFile[],
  { book, matcher, today }: BookContext,
): Steps<LatestState<StoredVersion>> {
  const claimants = new Map<string, string | undefined>();
  for (const { content } of book.detail.records()) {
    const { source } = content.notes;
    // A copied row has the same Source and may be about someone else, so neither row's claimant
    // counts.
    const isKnown = content.isMatched && !claimants.has(source);
    claimants.set(source, isKnown && content.prefix ? prefixKeyOf(content.prefix) : undefined);
  }
  return latestStateOf(
    {
      reports: () => storedReports(archive, files),
      read: (factsOf) => readStored(archive, files, factsOf),
    },
    { ...matcher, today, claimantOfRow: (record) => claimants.get(sourceNote(record)) },
  );
}

/** The history's warnings, without those about answers that belong to what udsm itself sent to CMS. */
export function* historyWarnings(
  { problems, unpaired }: History<StoredVersion>,
  responses: readonly ResponseRecord[],
  archive: Archive,
  submissions: readonly StoredFile[],
): Steps<readonly Problem[]> {
  if (unpaired.length === 0 || submissions.length === 0) return problems;
  const { versions } = yield* readStored(
    archive,
    submissions.filter((one) => isIntact(archive, one.blocks)),
  );
  const own = yield* pairAnswers(versions, responses);
  const unanswered = new Set(own.unpaired.map(({ response }) => sourceNote(response)));
  return problems.filter((one) => one.code !== "M47" || unanswered.has(sourceNote(one)));
}
