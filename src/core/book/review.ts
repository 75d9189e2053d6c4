import type { Matcher, NearKind, NearMatch } from "../matching";
import type { Book } from "./book";
import { decisionOf } from "./fill-notes";
import { isSetAside } from "./history/set-aside";
import { matchStateOf } from "./match-state";
import type { Row, RowContent } from "./row";

/** The reports that a fill left without a claimant. `rejected` are those that a person has seen. */
export function unmatchedRows({ detail }: Book): { undecided: Row[]; rejected: Row[] } {
  const undecided: Row[] = [];
  const rejected: Row[] = [];
  for (const row of detail.rows) {
    if (row.content.isMatched || row.content.isBlank || isSetAside(row)) continue;
    const state = matchStateOf(row);
    if (state !== "untried") (state === "rejected" ? rejected : undecided).push(row);
  }
  return { undecided, rejected };
}

/** The reports for which a person chose a claimant, or said that there is none. */
export function decidedRows({ detail }: Book): Row[] {
  return detail.rows.filter((row) => {
    if (row.content.notes.decision === "" || row.content.isBlank) return false;
    const state = matchStateOf(row);
    return state === "chosen" || state === "rejected";
  });
}

/** Nothing for a row that a person has typed into, or whose near match a person has turned down. */
export function nearMatchOfRow(book: Book, matcher: Matcher, row: Row): NearMatch | undefined {
  if (row.content.isMatched || matchStateOf(row) !== "review") return undefined;
  const matchResult = matcher.match(book.reportOf(row));
  const near = matchResult.matched ? undefined : matchResult.near;
  const decision = decisionOf(row);
  const isRejected =
    near && decision && "rejected" in decision && decision.rejected.includes(near.claimant.key);
  return isRejected ? undefined : near;
}

/** What a report that a fill left without a claimant waits for. */
export type Waiting =
  | { readonly kind: "near-match"; readonly difference: NearKind; readonly key: string }
  | { readonly kind: "to-review" | "no-claim" };

/** The list is made anew after each decision, which must not match every waiting report again. */
const known = new WeakMap<Matcher, WeakMap<RowContent, Waiting>>();

export function waitingOf(book: Book, row: Row): Waiting {
  const matcher = book.matcher();
  const ofMatcher = known.get(matcher) ?? new WeakMap<RowContent, Waiting>();
  known.set(matcher, ofMatcher);
  const waiting = ofMatcher.get(row.content) ?? findWaiting(book, matcher, row);
  ofMatcher.set(row.content, waiting);
  return waiting;
}

function findWaiting(book: Book, matcher: Matcher, row: Row): Waiting {
  if (matchStateOf(row) === "rejected") return { kind: "no-claim" };
  const matchResult = matcher.match(book.reportOf(row));
  if (matchResult.matched) return { kind: "to-review" };
  const near = matchResult.near && nearMatchOfRow(book, matcher, row);
  if (near) return { kind: "near-match", difference: near.kind, key: near.claimant.key };
  return { kind: matchResult.candidates.length > 0 ? "to-review" : "no-claim" };
}
