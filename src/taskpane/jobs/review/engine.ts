import { fundOfClaimant } from "../../../core/book/claimant-fund";
import { decisionOf } from "../../../core/book/fill-notes";
import { matchStateOf } from "../../../core/book/match-state";
import {
  decidedRows,
  nearMatchOfRow,
  undecidedRows,
  waitingOf,
  type Waiting,
} from "../../../core/book/review";
import { personOf, type Row } from "../../../core/book/row";
import { RowMatcher } from "../../../core/book/row-match";
import { unmatchedItems } from "../../../core/book/todo/row-items";
import { valueOf } from "../../../core/layouts";
import {
  bestFirst,
  claimantsIn,
  NEAR_KINDS,
  sideBySide,
  type Claimant,
  type ComparedFact,
  type NearKind,
} from "../../../core/matching";
import { eachInSteps } from "../../../core/steps";
import type { TodoItem } from "../../../core/todo";
import { hasEveryWord } from "../../../core/words";
import type { PlanHandle } from "../../sync/plan-writer";
import type { WorkbookCopy } from "../../sync/workbook-copy";
import { plannerOf } from "../todo/engine";

/** A report's row, and the key of the claimant that it is near. */
export interface NearPair {
  readonly id: number;
  readonly key: string;
}

export interface ReviewEntry {
  readonly id: number;
  readonly person: string;
  readonly claimNumber: string;
  /** What a person decided, in a few words; "" while the report waits. */
  readonly decision: string;
}

export interface Candidate {
  readonly key: string;
  readonly title: string;
  /** Where accepting it sends the report, or "". */
  readonly fund: string;
  readonly facts: readonly ComparedFact[];
  readonly isChosen: boolean;
}

export interface NearEntry extends NearPair {
  readonly claimNumber: string;
  readonly fund: string;
  /** The name, and every other fact in which the two differ by a slip. */
  readonly facts: readonly ComparedFact[];
}

const SEARCH_RESULTS = 10;
/** So many of a search's hits are compared with the report, to find the best. */
const SEARCH_HITS = 2000;

const decided = ({ book }: WorkbookCopy): Row[] => decidedRows(book);

const waitingItems = (copy: WorkbookCopy): TodoItem[] => unmatchedItems(copy.checked);
const ALL_KINDS = ["to-review", "near-match", "no-claim"] as const;

/** The near matches among the reports that wait, by kind of difference. No group is empty. */
function nearGroups(copy: WorkbookCopy): Map<NearKind, NearPair[]> {
  const groups = new Map(
    Object.keys(NEAR_KINDS).map((kind) => [kind as NearKind, [] as NearPair[]]),
  );
  for (const row of undecidedRows(copy.book)) {
    const waiting = waitingOf(copy.book, row);
    if (waiting.kind === "near-match")
      groups.get(waiting.difference)?.push({ id: row.id, key: waiting.key });
  }
  return new Map([...groups].filter(([, pairs]) => pairs.length > 0));
}

/** The reports that a fill leaves to a person, and what was decided on them. */
export class ReviewEngine {
  constructor(private readonly copy: WorkbookCopy) {}

  /** The reports that wait for a person: with `kinds`, only those, in that order. */
  entries(
    first: number,
    count: number,
    kinds: readonly Waiting["kind"][] = ALL_KINDS,
  ): ReviewEntry[] {
    const { byId } = this.copy.book.detail;
    const items = this.copy.remember(waitingItems);
    return kinds
      .flatMap((kind) => items.filter((item) => item.kind === kind))
      .slice(first, first + count)
      .map(({ rowId }) => this.entryOf(byId.get(rowId!)!));
  }

  /** Those whose person, claim number or chosen claim has every word of `search`. */
  decisions(
    search: string,
    first: number,
    count: number,
  ): { total: number; entries: ReviewEntry[] } {
    const isFound = hasEveryWord(search);
    const rows = this.copy.remember(decided).filter((row) => {
      if (search === "") return true;
      const { person, claimNumber, decision } = this.entryOf(row);
      return isFound(`${person} ${claimNumber} ${decision}`);
    });
    return {
      total: rows.length,
      entries: rows.slice(first, first + count).map((row) => this.entryOf(row)),
    };
  }

  /** Why the rules leave the report to a person. */
  reason(id: number): string {
    const { book } = this.copy;
    const row = book.detail.byId.get(id);
    if (!row) return "";
    const [matcher, report] = [this.copy.matcher(), book.reportOf(row)];
    const objection = new RowMatcher(matcher, row, report).objectionTo(decisionOf(row));
    if (objection) return objection;
    const matchResult = matcher.match(report);
    if (!matchResult.matched) return matchResult.reason;
    return row.content.isMatched
      ? "The rules now match this report without a decision."
      : "One claimant matches this report, but its M columns are empty or incomplete.";
  }

  /** The matcher's candidates for a report or, with a `search`, the claimants that it finds. */
  candidates(id: number, search: string): Candidate[] {
    const { book } = this.copy;
    const row = book.detail.byId.get(id);
    if (!row) return [];
    const index = book.claimants();
    const report = book.reportOf(row);
    const chosen = row.content.isMatched ? index.byPrefix(row.content.prefix ?? "") : undefined;
    const compare = (claimants: readonly Claimant[]): ReturnType<typeof index.compare>[] =>
      claimants.map((claimant) => index.compare(report, claimant));
    const others = (): Claimant[] => this.suggested(row).filter(({ key }) => key !== chosen?.key);
    const comparisons =
      search.trim() === ""
        ? compare(chosen ? [chosen, ...others()] : others())
        : bestFirst(compare(index.search(search, SEARCH_HITS))).slice(0, SEARCH_RESULTS);
    return comparisons.map((comparison) => ({
      key: comparison.claimant.key,
      title: titleOf(comparison.claimant),
      fund: fundOfClaimant(book, this.copy.settings, comparison.claimant),
      facts: sideBySide(report, comparison),
      isChosen: comparison.claimant.key === chosen?.key,
    }));
  }

  nearKinds(): { kind: NearKind; pairs: number }[] {
    return [...this.copy.remember(nearGroups)].map(([kind, { length }]) => ({
      kind,
      pairs: length,
    }));
  }

  nearPairs(kind: NearKind): NearPair[] {
    return this.copy.remember(nearGroups).get(kind) ?? [];
  }

  nearEntries(kind: NearKind, first: number, count: number): NearEntry[] {
    const { book } = this.copy;
    const index = book.claimants();
    return this.nearPairs(kind)
      .slice(first, first + count)
      .flatMap((pair) => {
        const [row, claimant] = [book.detail.byId.get(pair.id), index.byKey(pair.key)];
        if (!row || !claimant) return [];
        const report = book.reportOf(row);
        const facts = sideBySide(report, index.compare(report, claimant)).filter(
          ({ field, grade }) =>
            field === "name" || (grade === "slips" && (field === "ssn" || field === "birthDate")),
        );
        const fund = fundOfClaimant(book, this.copy.settings, claimant);
        return [{ ...pair, claimNumber: this.entryOf(row).claimNumber, fund, facts }];
      });
  }

  /** A claimant's key accepts it; "none" turns down the candidates; "reopen" takes a decision back. */
  planDecision(id: number, choice: { accepted: string } | "none" | "reopen"): PlanHandle {
    const { book, handles } = this.copy;
    const row = book.detail.byId.get(id);
    const titles = { none: "Set a report aside", reopen: "Take back a decision" };
    const planner = plannerOf(
      this.copy,
      typeof choice === "string" ? titles[choice] : "Accept a claimant",
    );
    if (row && choice === "none") planner.chooseNone(row);
    else if (row && choice === "reopen") planner.reopen(row);
    else if (row && typeof choice === "object") planner.chooseClaimant(row, choice.accepted);
    return handles.hold(planner.finish());
  }

  /** Only the pairs that are still near matches: a row may have been edited since they were shown. */
  async planNear(pairs: readonly NearPair[]): Promise<{ plan: PlanHandle; accepted: number }> {
    const { book, handles, pacer } = this.copy;
    const matcher = this.copy.matcher();
    const planner = plannerOf(this.copy, "Accept near matches");
    let accepted = 0;
    await pacer.run(
      eachInSteps(pairs, ({ id, key }) => {
        const row = book.detail.byId.get(id);
        if (!row || nearMatchOfRow(book, matcher, row)?.claimant.key !== key) return;
        planner.chooseClaimant(row, key);
        accepted++;
      }),
    );
    return { plan: handles.hold(planner.finish()), accepted };
  }

  private suggested(row: Row): Claimant[] {
    return claimantsIn(this.copy.matcher().match(this.copy.book.reportOf(row)));
  }

  private entryOf(row: Row): ReviewEntry {
    const { table } = this.copy.book.detail;
    const state = matchStateOf(row);
    const [, claim, , , claimant] = row.content.prefixCells;
    const chosen =
      state === "chosen" && row.content.isMatched
        ? `Matched to ${claim}, claimant ${Number(claimant)}`
        : "";
    return {
      id: row.id,
      person: personOf(table, row),
      claimNumber: valueOf(row.content.text, table.layout.field("claimNumber")),
      decision: state === "rejected" ? "No claimant" : chosen,
    };
  }
}

function titleOf({ insolventClaimNumber, claimantNumber, naic }: Claimant): string {
  return `Claim ${insolventClaimNumber}, claimant ${Number(claimantNumber)}, NAIC ${naic}`;
}
