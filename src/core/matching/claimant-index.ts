import { aBatchOf, type ABatch } from "./a-batches";
import type { Problem } from "../problem";
import type { FileRecord, Report } from "../records";
import { batchChangesOf, type BatchChange } from "./batch-changes";
import {
  disagreementOf,
  unsureReceiverNumber,
  warningsOf,
  type Disagreement,
} from "./claimant-check";
import { prefixKeyOf, type Claimant } from "./claimant";
import { ClaimantTable } from "./claimant-table";
import { Comparison } from "./comparison";
import { InjuredParty } from "./injured-party";
import { createSearch, type Search } from "./search";

/** Each call makes its claimants anew, so compare them by `key`. */
export interface ClaimantIndex {
  /**
   * Takes an A record, and keeps what matching needs of it. Give one `batch` object for each header,
   * in any order, and leave out the records of a batch that a replacement file replaces.
   */
  add(record: FileRecord, batch?: ABatch): void;
  readonly size: number;
  all(): Iterable<Claimant>;
  byKey(key: string): Claimant | undefined;
  byPrefix(prefix: string): Claimant | undefined;
  /** What earlier batches said of the claimant where they said something else, newest first. */
  earlierVersions(claimant: Claimant): Claimant[];
  /** By name or any number; best first. */
  search(text: string, limit: number): Claimant[];
  /** With the newest version of one of these claimants. */
  compare(report: Report, claimant: Claimant): Comparison;
  /** For M15. Undefined also for a report without a prefix. */
  disagreement(report: Report): Disagreement | undefined;
  /** On a report with its prefix: doubts about the claimant (M15), and the newest batch's changes (M17). */
  warnings(report: Report): readonly Problem[];
  /** What the newest batch changed of the claimant that the prefix names, and the report lacks. */
  batchChanges(report: Report): readonly BatchChange[];
  /** For the matcher. */
  readonly table: ClaimantTable;
  partyOf(report: Report): InjuredParty;
  /** A cache only: a report is mostly checked straight after it gets its prefix. */
  remember(comparison: Comparison, prefix?: string): void;
}

const NO_BATCH = aBatchOf(undefined);
const NONE: readonly never[] = [];

export function createClaimantIndex(): ClaimantIndex {
  const table = new ClaimantTable();
  let search: Search | undefined;
  let cached: Comparison | undefined;
  let cachedPrefix: string | undefined;

  function byKey(key: string): Claimant | undefined {
    const id = table.idOf(key);
    return id === undefined ? undefined : table.at(id);
  }

  function* all(): Iterable<Claimant> {
    for (const id of table.ids) yield table.at(id);
  }

  function partyOf(report: Report): InjuredParty {
    return cached?.party.isOf(report)
      ? cached.party
      : new InjuredParty(report, table.settled.sharedSsns);
  }

  function earlierIds({ key }: Claimant): readonly number[] {
    const { earlier } = table.settled;
    return (earlier.size > 0 && earlier.get(table.idOf(key) ?? 0)) || NONE;
  }

  /** The report beside the claimant that its prefix names. */
  function comparisonOf(report: Report): Comparison | undefined {
    const { prefix } = report.detail;
    if (prefix === undefined) return undefined;
    if (prefix !== cachedPrefix || !cached?.party.isOf(report)) {
      const id = table.idOf(prefixKeyOf(prefix));
      if (id === undefined) return undefined;
      cached = new Comparison(partyOf(report), table, id);
    }
    cachedPrefix = prefix;
    return cached;
  }

  function changesOf(report: Report, newest: Comparison | undefined): readonly BatchChange[] {
    const ids = newest && table.settled.earlier.size > 0 ? earlierIds(newest.claimant) : NONE;
    if (!newest || ids.length === 0) return NONE;
    const earlier = ids.map((id) => new Comparison(newest.party, table, id));
    return batchChangesOf(report, newest, earlier);
  }

  return {
    table,
    add(record, batch = NO_BATCH) {
      search = cached = undefined;
      table.add(record, batch);
    },
    get size() {
      return table.size;
    },
    all,
    byKey,
    byPrefix: (prefix) => byKey(prefixKeyOf(prefix)),
    earlierVersions: (claimant) => earlierIds(claimant).map((id) => table.at(id)),
    search: (text, limit) => (search ??= createSearch(all()))(text, limit),
    compare: (report, { key }) => new Comparison(partyOf(report), table, table.idOf(key)!),
    disagreement(report) {
      if (report.detail.prefix === undefined) return undefined;
      const comparison = comparisonOf(report);
      return comparison ? disagreementOf(comparison, changesOf(report, comparison)) : "notInAFile";
    },
    warnings(report) {
      const comparison = comparisonOf(report);
      if (!comparison) return NONE;
      const warnings = warningsOf(report, comparison, changesOf(report, comparison));
      const { twiceNumbered } = table.settled;
      const isUnsure =
        twiceNumbered.size > 0 && twiceNumbered.has(table.idOf(comparison.claimant.key)!);
      return isUnsure ? [...warnings, unsureReceiverNumber(report)] : warnings;
    },
    batchChanges: (report) => changesOf(report, comparisonOf(report)),
    partyOf,
    remember(comparison, prefix) {
      cached = comparison;
      cachedPrefix = prefix;
    },
  };
}
