import type { Book } from "../book";
import { sourceNote, type Row } from "../row";
import { prefixKeyOf, type Matcher } from "../../matching";
import type { Report } from "../../records";
import type { Steps } from "../../steps";
import type { Problem } from "../../problem";
import { historyOf, type History } from "../../history/history";
import { pairAnswers, type ResponseRecord } from "../../history/pairing";
import { isIntact, type Archive } from "../store/archive";
import { createVersionFacts } from "../../history/latest-state";
import { readStored, type StoredRecords, type StoredVersion } from "../store/store";
import type { StoredFile } from "../store/stored-files";
import { personMarksOf, type Version } from "../../history/version";

/** The workbook, and what it takes to tell whose report a stored record is. */
export interface BookContext {
  readonly book: Book;
  readonly matcher: Pick<Matcher, "match">;
  readonly today: string;
}

/**
 * The records of stored files, each with its claimant: the one that its own M fields name, or else
 * the one of its report's row, where the user may have chosen, or else the one that it matches.
 */
export function* readWithClaimants(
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
  const ofRows = new Map<string, string>();
  const claimantOf = (report: Report): string | undefined => {
    if (report.detail.prefix?.trim()) return prefixKeyOf(report.detail.prefix);
    const source = sourceNote(report.detail);
    const row = rows.get(source)?.content;
    if (row?.isMatched && row.prefix) ofRows.set(source, prefixKeyOf(row.prefix));
    const matchResult = matcher.match(report);
    return matchResult.matched ? matchResult.claimant.key : undefined;
  };
  const stored = yield* readStored(archive, files, createVersionFacts(claimantOf, { today }));
  const ofRow = (version: Version): string | undefined => ofRows.get(sourceNote(version));
  const moved = yield* movedWithRows(stored, ofRow);
  const versions = stored.versions.map((version) => {
    const claimant = ofRow(version) ?? moved.get(version) ?? version.claimant;
    return claimant === version.claimant ? version : { ...version, claimant };
  });
  return { ...stored, versions };
}

/**
 * Where a row has another claimant than its record matches, the report's other records go along.
 * Left on the old claimant, they would count as a second report.
 */
function* movedWithRows(
  { versions, responses }: StoredRecords,
  ofRow: (version: Version) => string | undefined,
): Steps<Map<Version, string>> {
  const moved = new Map<Version, string>();
  const overruled = versions.filter(
    (one) => one.claimant !== undefined && (ofRow(one) ?? one.claimant) !== one.claimant,
  );
  if (overruled.length === 0) return moved;
  const claimants = new Set(overruled.map(({ claimant }) => claimant));
  const { reportOf } = yield* historyOf(
    versions.filter(({ claimant }) => claimants.has(claimant)),
    responses,
  );
  for (const version of overruled) {
    for (const other of reportOf.get(version)?.versions ?? []) {
      if (sharesNameOrNumber(other, version)) moved.set(other, ofRow(version)!);
    }
  }
  return moved;
}

function sharesNameOrNumber(a: Version, b: Version): boolean {
  return personMarksOf(a).some((mark) => personMarksOf(b).includes(mark));
}

/** The history's warnings, without those about answers that belong to what udsm itself sent to CMS. */
export function* warningsOf(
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
