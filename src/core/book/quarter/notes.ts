import type { Answer } from "../../history/answer";
import type { SubmitResult } from "../../jobs/submit";
import { lastSent } from "../../reporting/due";
import { recordThatCounts, standingOf, STANDINGS } from "../../reporting/standing";
import type { Steps } from "../../steps";
import type { Book } from "../book";
import { changeNote, type Change } from "../changes";
import { readStoredHistory } from "../history/timeline";
import type { Row } from "../row";
import type { Archive } from "../store/archive";
import type { CheckedWorkbook } from "../todo/list";
import { answerNotes, type Answered } from "./response-note";

// The columns CMS Status and CMS Response follow from the stored files.

const EDITED = "Edited: open the CMS step";

/** Each row's status, and the answer to what was sent for it. */
export function statusNotes(book: Book, result: SubmitResult): Change[] {
  const changes: Change[] = [];
  for (const entry of result.quarter.reports) {
    const row = book.detail.byId.get(entry.item.report.detail.line)!;
    changeNote(changes, book.detail, row, "cmsStatus", STANDINGS[standingOf(entry)]);
    if (lastSent(entry)) noteAnswer(changes, book, row, "own", recordThatCounts(entry)?.answer);
  }
  for (const row of rowsWithOthersAnswer(book, result)) noteAnswer(changes, book, row, "own");
  return changes;
}

function noteAnswer(
  changes: Change[],
  { detail }: Book,
  row: Row,
  answered: Answered,
  answer?: Answer,
): void {
  const { response, responseCodes } = answerNotes(answer, answered);
  changeNote(changes, detail, row, "response", response);
  changeNote(changes, detail, row, "responseCodes", responseCodes);
}

/**
 * The rows that were never sent, but whose CMS Response cell is that of a report that was: a copy of
 * its row, or its row typed over. Other such cells may hold the answer to an imported record.
 */
function rowsWithOthersAnswer({ detail }: Book, { quarter, sent }: SubmitResult): Row[] {
  // A row that was typed in has no Source, and only its cell can tell.
  const originOf = ({ content: { notes } }: Row): string => notes.source || notes.response;
  const sentOrigins = new Set<string>();
  const unsent: Row[] = [];
  for (const entry of quarter.reports) {
    const row = detail.byId.get(entry.item.report.detail.line)!;
    if (lastSent(entry)) sentOrigins.add(originOf(row));
    else if (row.content.notes.response !== "") unsent.push(row);
  }
  const sentIds = new Set(sent.records.map(({ version }) => version.rowId));
  return unsent.filter((row) => sentIds.has(row.id) || sentOrigins.has(originOf(row)));
}

/**
 * Notes CMS's answer to each row's imported record, except on rows that this RRE has sent since.
 */
export function* importedAnswerNotes(
  { book, settings, today }: CheckedWorkbook,
  archive: Archive,
  own: SubmitResult | undefined,
): Steps<Change[]> {
  const sentRows = new Set(own?.quarter.reports.filter(lastSent).map(({ item }) => item.rowId));
  const context = { book, matcher: book.matcher(), today };
  const { imported, bySource } = yield* readStoredHistory(archive, settings, context);
  const changes: Change[] = [];
  for (const row of book.detail.records()) {
    const version = bySource.get(row.content.notes.source);
    if (!version || sentRows.has(row.id)) continue;
    const answer = imported.answers.get(version);
    // An earlier release kept an answer only in this cell, so the cell of its rows is never cleared.
    const { origin, isOfFormat1 } = version.storedFile;
    if (answer || (!isOfFormat1 && origin === "imported"))
      noteAnswer(changes, book, row, "imported", answer);
  }
  return changes;
}

/**
 * Marks edited rows as such, where the workbook is too large to run `statusNotes` after every edit.
 */
export function editedNotes(before: RowTexts, book: Book): Change[] {
  const changes: Change[] = [];
  for (const row of editedSince(before, book)) {
    changeNote(changes, book.detail, row, "cmsStatus", EDITED);
  }
  return changes;
}

/** What each report said at one time, by its row's id. The strings are the book's own, not copies. */
export type RowTexts = ReadonlyMap<number, readonly unknown[]>;

export function rowTextsOf(book: Book): RowTexts {
  return new Map(reportRows(book).map((row) => [row.id, textsOf(book, row)]));
}

/** The rows that are new, or whose report has changed. */
function editedSince(before: RowTexts, book: Book): Row[] {
  return reportRows(book).filter((row) => {
    const [now, then] = [textsOf(book, row), before.get(row.id)];
    return now.length !== then?.length || now.some((text, at) => text !== then[at]);
  });
}

export function hasChangedSince(before: RowTexts, book: Book): boolean {
  return reportRows(book).length !== before.size || editedSince(before, book).length > 0;
}

/** Unsorted, since this runs after every edit. */
const reportRows = (book: Book): Row[] => book.detail.rows.filter((row) => !row.content.isBlank);

function textsOf(book: Book, row: Row): unknown[] {
  return [row, ...book.auxiliariesOf(row)].flatMap(({ content }) => [
    content.text,
    content.prefix,
    content.cellProblems.length,
  ]);
}
