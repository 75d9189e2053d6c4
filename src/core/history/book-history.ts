import type { Book } from "../book/book";
import { sourceNote, type Row } from "../book/row";
import { prefixKeyOf, type Matcher } from "../matching";
import type { Report } from "../records";
import type { Steps } from "../steps";
import type { Problem } from "../problem";
import type { History } from "./history";
import { pairAnswers, type ResponseRecord } from "./pairing";
import { isIntact, type Archive } from "./archive";
import { createVersionFacts } from "./latest-state";
import { readStored, type StoredRecords, type StoredVersion } from "./store";
import type { StoredFile } from "./stored-files";

/** The workbook, and what it takes to tell whose report a stored record is. */
export interface BookContext {
  readonly book: Book;
  readonly matcher: Pick<Matcher, "place">;
  readonly today: string;
}

/** Whether its records count toward the rows. */
export function isImported({ origin }: StoredFile): boolean {
  return origin === "imported" || origin === "rows";
}

/**
 * The records of stored files, each with its claimant: the one that its own M fields name, or else
 * the one of its row, where the user may have chosen, or else the one that it matches.
 */
export function readWithClaimants(
  archive: Archive,
  files: readonly StoredFile[],
  { book, matcher, today }: BookContext,
): Steps<StoredRecords> {
  const rows = new Map<string, Row | undefined>();
  for (const row of book.detail.records()) {
    const { source } = row.content.notes;
    // A copy of a row has its Source too, and may be about anyone by now.
    rows.set(source, rows.has(source) ? undefined : row);
  }
  const claimantOf = (report: Report): string | undefined => {
    const row = rows.get(sourceNote(report.detail))?.content;
    const prefix = report.detail.prefix?.trim()
      ? report.detail.prefix
      : row?.isPlaced && row.prefix;
    if (prefix) return prefixKeyOf(prefix);
    const placement = matcher.place(report);
    return placement.placed ? placement.claimant.key : undefined;
  };
  return readStored(archive, files, createVersionFacts(claimantOf, { today }));
}

/** The history's warnings, without those about answers that belong to what udsm itself sent to CMS. */
export function* warningsOf(
  { problems, unpaired }: History<StoredVersion>,
  responses: readonly ResponseRecord[],
  archive: Archive,
  sentFiles: readonly StoredFile[],
): Steps<readonly Problem[]> {
  const submissions = sentFiles.filter(({ origin }) => origin === "sent");
  if (unpaired.length === 0 || submissions.length === 0) return problems;
  const { versions } = yield* readStored(
    archive,
    submissions.filter((one) => isIntact(archive, one.blocks)),
  );
  const own = yield* pairAnswers(versions, responses);
  const unanswered = new Set(own.unpaired.map(({ response }) => sourceNote(response)));
  return problems.filter((one) => one.code !== "M47" || unanswered.has(sourceNote(one)));
}
