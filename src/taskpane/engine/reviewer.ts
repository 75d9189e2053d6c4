import { showRecord } from "../../core/cells";
import { createLatestState } from "../../core/history/latest";
import { prefixLayout, valueOf } from "../../core/layouts";
import {
  claimantKeyOf,
  compare,
  COVERAGE_MEANINGS,
  draftReport,
  type Claimant,
} from "../../core/matching";
import { coverageRows, coverageTable, reportedKeys } from "../../core/book/coverage";
import { NEEDS_REVIEW, NO_CLAIMANT } from "../../core/book/fill";
import { decisionNote, decisionOf, filledNote } from "../../core/book/fill-notes";
import { headerOver } from "../../core/book/intake";
import { isPlaced } from "../../core/book/outgoing";
import { personOf, rowCells, type Row } from "../../core/book/row";
import type { Sheet } from "../../core/book/sheet";
import type { RowSpan } from "../../workbook/workbook";
import type { Estate } from "./estate";
import type { RowsToDelete } from "./importer";

export interface ReviewEntry {
  readonly id: number;
  readonly person: string;
  readonly claimNumber: string;
  readonly reason: string;
  readonly isRejected: boolean;
}

export interface Candidate {
  readonly key: string;
  readonly title: string;
  readonly lines: ReturnType<typeof compare>;
}

const SEARCH_RESULTS = 10;

/** The reports that a fill left unplaced: first those that nobody has looked at. */
export function reviewRows({ book }: Estate): { rows: Row[]; undecided: number } {
  const open = book.detail.rows.filter(
    (row) => row.content.notes.placedBy !== "" && !row.content.isBlank && !isPlaced(row),
  );
  const undecided = open.filter(({ content }) => content.notes.placedBy !== NO_CLAIMANT);
  const rejected = open.filter(({ content }) => content.notes.placedBy === NO_CLAIMANT);
  return { rows: [...undecided, ...rejected], undecided: undecided.length };
}

/** What is left to people after a fill: the review queue, coverage, drafts and the latest state. */
export class Reviewer {
  constructor(private readonly estate: Estate) {}

  entries(first: number, count: number): ReviewEntry[] {
    const { table } = this.estate.book.detail;
    return this.estate
      .remember(reviewRows)
      .rows.slice(first, first + count)
      .map((row) => {
        const { id, content } = row;
        const { placedBy } = content.notes;
        const isExplained = placedBy.startsWith(NEEDS_REVIEW) || placedBy === NO_CLAIMANT;
        return {
          id,
          person: personOf(table, row),
          claimNumber: valueOf(content.text, table.layout.field("claimNumber")),
          reason: isExplained
            ? placedBy.replace(NEEDS_REVIEW, "")
            : "Its M columns are empty or incomplete.",
          isRejected: placedBy === NO_CLAIMANT,
        };
      });
  }

  /** The matcher's candidates for a report or, with a `search`, the claimants that it finds. */
  candidates(id: number, search: string): Candidate[] {
    const { book } = this.estate;
    const row = book.detail.byId.get(id);
    if (!row) return [];
    const report = book.reportOf(row);
    const placement = search.trim() === "" ? this.estate.matcher().place(report) : undefined;
    let claimants: Claimant[];
    if (!placement) claimants = book.claimants().search(search, SEARCH_RESULTS);
    else claimants = placement.placed ? [placement.claimant] : placement.candidates;
    return claimants.map((claimant) => ({
      key: claimant.key,
      title: `Claim ${claimant.insolventClaimNumber}, claimant ${Number(claimant.claimantNumber)}, NAIC ${claimant.naic}`,
      lines: compare(report, claimant),
    }));
  }

  /** The keys to store when a person turns down a report's candidates. */
  rejection(id: number): string[] {
    const row = this.estate.book.detail.byId.get(id);
    const earlier = row && decisionOf(this.estate.book.detail.table.layout, row);
    const keys = this.candidates(id, "").map(({ key }) => key);
    return [...new Set([...(earlier && "rejected" in earlier ? earlier.rejected : []), ...keys])];
  }

  coverages(): { code: string; meaning: string }[] {
    const { table, rows } = this.estate.book.a;
    const field = table.layout.field("coverageCode");
    const codes = new Set(rows.map(({ content }) => valueOf(content.text, field)));
    return [...codes]
      .filter(Boolean)
      .sort()
      .map((code) => ({ code, meaning: COVERAGE_MEANINGS.get(code) ?? "" }));
  }

  feedCoverage(): { reports: number; claimants: number } {
    const { book, circumstances } = this.estate;
    const { reports, claimants } = coverageRows(book, circumstances.settings.notInjuryCoverages);
    this.estate.feed(coverageTable.name, [...reports, ...claimants]);
    return { reports: reports.length, claimants: claimants.length };
  }

  claimantKeysIn(spans: readonly RowSpan[]): string[] {
    const { rows } = this.estate.book.a;
    return spans.flatMap(({ firstRow, count }) =>
      rows.slice(firstRow, firstRow + count).map(({ content }) => claimantKeyOf(content.text)),
    );
  }

  /** Feeds a draft row for each of these claimants that has no report yet. Gives how many. */
  feedDrafts(keys: readonly string[]): number {
    const { book } = this.estate;
    const reported = reportedKeys(book);
    const claimants = [...new Set(keys)].flatMap((key) =>
      reported.has(key) ? [] : (book.claimants().byKey(key) ?? []),
    );
    const rows = claimants.map((claimant, i) => {
      const { text } = draftReport(claimant, book.edition);
      const report = {
        edition: book.edition,
        detail: { file: "", line: 0, text },
        auxiliaries: [],
      };
      const { prefix } = this.estate.matcher().prefixFor(claimant, report);
      return rowCells(
        book.detail.table,
        { text, prefix },
        {
          id: String(book.detail.nextId + i),
          placedBy: "Drafted from the A records.",
          filled: filledNote(showRecord(prefixLayout, prefix).cells),
          decision: decisionNote(book.detail.table.layout, text, { accepted: claimant.key }),
        },
      );
    });
    this.estate.feed(book.detail.table.name, rows);
    return rows.length;
  }

  /** The reports that a later update or delete has replaced, with their auxiliaries. */
  superseded(): RowsToDelete[] {
    const { book, circumstances } = this.estate;
    const state = createLatestState();
    const rows = book.detail.records();
    for (const row of rows)
      state.add(book.reportOf(row), headerOver(circumstances.settings, row)?.date);
    const survivors = state.survivors();
    const details = rows.filter((_, i) => !survivors[i]);
    const toDelete = ({ table }: Sheet, list: Row[]): RowsToDelete => {
      const sorted = list.toSorted((a, b) => a.index - b.index);
      return {
        kind: table.kind,
        rows: sorted.map(({ index }) => index),
        ids: sorted.map(({ content }) => content.notes.id),
      };
    };
    return [
      toDelete(book.detail, details),
      toDelete(
        book.auxiliary,
        details.flatMap((row) => book.auxiliariesOf(row)),
      ),
    ];
  }
}
