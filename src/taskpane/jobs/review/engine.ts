import { Filler } from "../../../core/book/fill";
import { NO_CLAIMANT } from "../../../core/book/row-match";
import { decisionOf, type Decision } from "../../../core/book/fill-notes";
import { isPlaced } from "../../../core/book/outgoing";
import { Plan } from "../../../core/book/plan";
import { personOf, type Row } from "../../../core/book/row";
import { valueOf } from "../../../core/layouts";
import { compare, type Claimant } from "../../../core/matching";
import type { PlanHandle } from "../../sync/plan-writer";
import type { WorkbookCopy } from "../../sync/workbook-copy";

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

const NEEDS_REVIEW = "Needs review: ";
const SEARCH_RESULTS = 10;

/** The reports that a fill left unplaced: first those that nobody has looked at. */
export function reviewRows({ book }: WorkbookCopy): { rows: Row[]; undecided: number } {
  const open = book.detail.rows.filter(
    (row) => row.content.notes.placedBy !== "" && !row.content.isBlank && !isPlaced(row),
  );
  const undecided = open.filter(({ content }) => content.notes.placedBy !== NO_CLAIMANT);
  const rejected = open.filter(({ content }) => content.notes.placedBy === NO_CLAIMANT);
  return { rows: [...undecided, ...rejected], undecided: undecided.length };
}

/** The reports that a fill leaves to a person. */
export class ReviewEngine {
  constructor(private readonly copy: WorkbookCopy) {}

  entries(first: number, count: number): ReviewEntry[] {
    const { table } = this.copy.book.detail;
    return this.copy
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
    const { book } = this.copy;
    const row = book.detail.byId.get(id);
    if (!row) return [];
    const report = book.reportOf(row);
    const placement = search.trim() === "" ? this.copy.matcher().place(report) : undefined;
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
    const row = this.copy.book.detail.byId.get(id);
    const earlier = row && decisionOf(row);
    const keys = this.candidates(id, "").map(({ key }) => key);
    return [...new Set([...(earlier && "rejected" in earlier ? earlier.rejected : []), ...keys])];
  }

  planDecision(id: number, decision: Decision): PlanHandle {
    const { book, handles } = this.copy;
    const row = book.detail.byId.get(id);
    const plan = new Plan("accepted" in decision ? "Accept a claimant" : "Reject the candidates");
    if (row) new Filler(book, this.copy.matcher(), plan).decide(row, decision);
    return handles.hold(plan);
  }
}
