import { isSetAside } from "./history/set-aside";
import type { Matcher, NearMatch } from "../matching";
import type { Book } from "./book";
import { decisionOf } from "./fill-notes";
import { matchStateOf } from "./match-state";
import type { Row } from "./row";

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
