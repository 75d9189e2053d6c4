import type { Matcher, NearKind, NearMatch } from "../matching";
import type { Book } from "./book";
import { checksumOf, decisionOf, personChecksumOf } from "./fill-notes";
import { isSetAside } from "./history/set-aside";
import { matchRecordOf, matchStateOf } from "./match-state";
import type { Row, RowContent } from "./row";
import { RowMatcher } from "./row-match";

/** The reports that a fill left without a claimant, and that nobody has decided on. */
export function undecidedRows({ detail }: Book): Row[] {
  return detail.rows.filter((row) => {
    if (row.content.isMatched || row.content.isBlank || isSetAside(row)) return false;
    const state = matchStateOf(row);
    return state !== "untried" && state !== "rejected";
  });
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

/** Whether a person chose this row's claimant, and neither of the two has changed since. */
export function isConfirmedMatch(book: Book, row: Row): boolean {
  if (matchStateOf(row) !== "chosen") return false;
  const decision = decisionOf(row);
  const claimant = book.claimants().byPrefix(row.content.prefix ?? "");
  if (!claimant || !decision || "rejected" in decision) return false;
  return (
    decision.accepted === claimant.key &&
    decision.person === personChecksumOf(claimant) &&
    matchRecordOf(row).about === checksumOf(book.reportOf(row))
  );
}

/** What a report that a fill left without a claimant waits for. Another fill settles `not-matched`. */
export type Waiting =
  | { readonly kind: "near-match"; readonly difference: NearKind; readonly key: string }
  | { readonly kind: "to-review" | "no-claim" | "not-matched" };

/**
 * Cached, since the list is rebuilt after each decision and matching every report again is slow.
 */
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
  const report = book.reportOf(row);
  const matchResult = matcher.match(report);
  if (matchResult.matched || decisionOf(row)) {
    const { state } = new RowMatcher(matcher, row, report).fill().record;
    if (state === "matched" || state === "chosen") return { kind: "not-matched" };
    if (state === "rejected") return { kind: "no-claim" };
  }
  if (matchResult.matched) return { kind: "to-review" };
  const near = matchResult.near && nearMatchOfRow(book, matcher, row);
  if (near) return { kind: "near-match", difference: near.kind, key: near.claimant.key };
  return { kind: matchResult.candidates.length > 0 ? "to-review" : "no-claim" };
}
