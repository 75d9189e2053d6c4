import { createFundIndex, type FundIndex } from "./funds";
import { aBatchOf, replacedBatches, type ABatch, type ARecordSource } from "../matching/a-batches";
import { createClaimantIndex, type ClaimantIndex } from "../matching";
import { createACheck } from "../rules";
import type { Steps } from "../steps";
import { mergeProblems } from "../rules/report-checks";
import {
  eachItem,
  IGNORE_PROBLEMS,
  type Origin,
  type ReadListener,
  type SourcedRecord,
} from "../reports/source";

/** What the A records say: who the claimants are, and which fund holds each. */
export interface ARecords {
  readonly claimants: ClaimantIndex;
  readonly funds: FundIndex;
  /** One for each file that a replacement file has replaced. */
  readonly notes: readonly string[];
}

/** Reads the A records, and checks them unless the listener is `IGNORE_PROBLEMS`. */
export function* readARecords(source: ARecordSource, listener: ReadListener): Steps<ARecords> {
  const expected = new Standings(source.origins);
  const first = yield* index(source, expected, listener);
  // Reading may have found more headers inside a file. If they change which batches are replaced,
  // the records are read again.
  const actual = new Standings([...first.seen, ...source.origins]);
  if (first.seen.every((origin) => !actual.of(origin) === !expected.of(origin))) {
    return { ...first.indexes, notes: actual.notes };
  }
  const second = yield* index(source, actual, IGNORE_PROBLEMS);
  return { ...second.indexes, notes: actual.notes };
}

function* index(
  source: ARecordSource,
  standings: Standings,
  listener: ReadListener,
): Steps<{ indexes: Omit<ARecords, "notes">; seen: Origin[] }> {
  const kept = source.claimants?.();
  const claimants = kept ?? createClaimantIndex();
  const funds = createFundIndex();
  const check = listener === IGNORE_PROBLEMS ? undefined : createARecordCheck(listener);
  const seen = yield* eachStanding(source, standings, listener, (item, batch) => {
    check?.(item);
    if (!kept) claimants.add(item.record, batch);
    funds.add(item.record, item.origin.header);
  });
  return { indexes: { claimants, funds }, seen };
}

/** Skips replaced batches and their problems, which are often why they were replaced. */
function* eachStanding(
  source: ARecordSource,
  standings: Standings,
  listener: ReadListener,
  visit: (item: SourcedRecord, batch: ABatch) => void,
): Steps<Origin[]> {
  const seen = new Set<Origin>();
  const isReplaced = new Map(source.origins.map((one) => [one.file, !standings.of(one)]));
  const ofStanding: ReadListener = {
    onTrailer: listener.onTrailer,
    problem: (problem) => isReplaced.get(problem.file) || listener.problem(problem),
  };
  let origin: Origin | undefined;
  let batch: ABatch | undefined;
  yield* eachItem(source, ofStanding, (item) => {
    if (item.origin !== origin) {
      seen.add((origin = item.origin));
      batch = standings.of(origin);
      isReplaced.set(origin.file, !batch);
    }
    if (batch) visit(item, batch);
  });
  return [...seen];
}

/** Tells the batches that still count from those that a replacement file has replaced. */
class Standings {
  readonly notes: string[];
  private readonly batches = new Map<string, ABatch & { file: string }>();
  private readonly replaced: ReadonlyMap<ABatch, ABatch>;

  constructor(origins: readonly Origin[]) {
    for (const origin of origins) this.batchOf(origin);
    const replaced = replacedBatches([...this.batches.values()]);
    this.replaced = replaced;
    this.notes = [...replaced].map(
      ([{ file, number }, by]) =>
        `${by.file} is a replacement for batch ${number} in ${file}, so that batch is not used.`,
    );
  }

  /** Undefined for a batch that was replaced. */
  of(origin: Origin): ABatch | undefined {
    const batch = this.batchOf(origin);
    return this.replaced.has(batch) ? undefined : batch;
  }

  private batchOf({ file, header = "" }: Origin): ABatch {
    const key = `${file}\n${header}`;
    if (!this.batches.has(key)) this.batches.set(key, { ...aBatchOf(header), file });
    return this.batches.get(key)!;
  }
}

/** A row is compared with the earlier rows under its own header only: a later batch may differ. */
export function createARecordCheck(listener: ReadListener): (item: SourcedRecord) => void {
  let last: Origin | undefined;
  let check = createACheck();
  return ({ record, origin, problems }) => {
    if (last && last !== origin) check = createACheck();
    last = origin;
    const found = check(record);
    for (const problem of problems.length > 0 ? mergeProblems(problems, found) : found) {
      listener.problem(problem);
    }
  };
}
