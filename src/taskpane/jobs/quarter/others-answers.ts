import type { Book } from "../../../core/book/book";
import type { Row } from "../../../core/book/row";
import type { SubmitResult } from "../../../core/jobs/submit";
import { lastSent } from "../../../core/reporting/due";

/**
 * The rows that were never sent, but whose CMS Response cell is that of a report that was: a copy of
 * its row, or its row typed over. Other such cells may hold the answer to an imported record.
 */
export function rowsWithOthersAnswer({ detail }: Book, { quarter, sent }: SubmitResult): Row[] {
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
