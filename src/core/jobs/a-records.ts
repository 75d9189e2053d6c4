import { createFundIndex, type FundIndex } from "../addressing/funds";
import { createClaimantIndex, type ClaimantIndex } from "../matching";
import { createACheck } from "../rules";
import type { Steps } from "../steps";
import { mergeProblems } from "./report-checks";
import { eachItem, type ARecordSource, type ReadListener, type SourcedRecord } from "./source";

/** What the A records say: who the claimants are, and which fund holds each. */
export interface ARecords {
  readonly claimants: ClaimantIndex;
  readonly funds: FundIndex;
}

/** Reads and checks the A records. A job that never asks for a fund is quicker without `funds`. */
export function* readARecords(
  source: ARecordSource,
  listener: ReadListener,
  { withFunds = true } = {},
): Steps<ARecords> {
  const claimants = createClaimantIndex();
  const funds = createFundIndex();
  const check = createARecordCheck(listener);
  yield* eachItem(source, listener, (item) => {
    check(item);
    claimants.add(item.record);
    if (withFunds) funds.add(item.record, item.origin.header);
  });
  return { claimants, funds };
}

/** A row is compared with the earlier rows of its own file only: a later batch may differ. */
export function createARecordCheck(listener: ReadListener): (item: SourcedRecord) => void {
  let file: string | undefined;
  let check = createACheck();
  return ({ record, origin, problems }) => {
    if (file !== undefined && file !== origin.file) check = createACheck();
    file = origin.file;
    const found = check(record);
    for (const problem of problems.length > 0 ? mergeProblems(problems, found) : found) {
      listener.problem(problem);
    }
  };
}
