import { aLayout, buildRecord, detailLayouts } from "../../../src/core/layouts";
import {
  createClaimantIndex,
  createMatcher,
  type MatcherOptions,
} from "../../../src/core/matching";
import type { FundClaim, Report } from "../../../src/core/records";
import { aRecord, detail, type Texts } from "../../builders/records";

export const NO_SSN = { claimantIdIndicator: "", claimantId: "" };
export const NAME_ONLY = { ...NO_SSN, claimantBirthDate: "" };
export const OTHER_SSN = "930112468";
export const NO_NUMBER = { claimNumber: "ELSEWHERE-7" };
export const SECOND_CLAIM = { insolventClaimNumber: "GL-2002", receiverClaimNumber: "R-2002" };
export const SECOND_CLAIMANT = { claimantNumber: "00002" };

export const FIRST_KEY = "12345|WC-1001|00001";

const [A_RECORD, DETAIL] = [aRecord(), detail()];

export function indexOf(rows: Texts[]) {
  const claimants = createClaimantIndex();
  rows.forEach((texts, i) =>
    claimants.add({ file: "a.txt", line: i + 2, text: buildRecord(aLayout, texts, A_RECORD) }),
  );
  return claimants;
}

export const claimantOf = (...rows: Texts[]) => [...indexOf(rows).all()][0]!;

export function reportOf(texts: Texts = {}, prefix?: string): Report {
  const text = buildRecord(detailLayouts.current, texts, DETAIL);
  const record = { file: "cms.txt", line: 2, text, prefix };
  return { edition: "current", detail: record, auxiliaries: [] };
}

export function listOf(...rows: Partial<FundClaim>[]): FundClaim[] {
  const claim = { insolventClaimNumber: "WC-1001", fundClaimNumber: "F-1" };
  const rest = { file: "list.csv", naic: "", claimantNumber: "" };
  return rows.map((row, i) => ({ ...claim, ...rest, line: i + 2, ...row }));
}

export function matchOf(
  rows: Texts[],
  texts: Texts = {},
  options: MatcherOptions = { role: "receiver" },
) {
  return createMatcher(indexOf(rows), options).match(reportOf(texts));
}

/** "rule 1: KEY" or "review", after making sure that the order of the rows does not matter. */
export function outcome(rows: Texts[], texts: Texts = {}, options?: MatcherOptions) {
  const [forwards, backwards] = [rows, rows.toReversed()].map((ordered) => {
    const matchResult = matchOf(ordered, texts, options);
    return matchResult.matched ? `rule ${matchResult.rule}: ${matchResult.claimant.key}` : "review";
  });
  expect(backwards).toBe(forwards);
  return forwards;
}

/** "near KIND: KEY" for a near match, and otherwise as `outcome`. */
export function outcomeOrNear(rows: Texts[], texts: Texts = {}) {
  const matchResult = matchOf(rows, texts);
  const near = !matchResult.matched && matchResult.near;
  return near ? `near ${near.kind}: ${near.claimant.key}` : outcome(rows, texts);
}
