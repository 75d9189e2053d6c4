import { addTo } from "../groups";
import type { Problem } from "../problem";
import type { FileRecord, Location, Report } from "../records";
import { fileAndLine } from "../words";
import { aBatchOf, type ABatch } from "./a-batches";
import { batchChangesOf, type BatchChange } from "./batch-changes";
import { claimantKeyOf, prefixKeyOf, type ARow, type Claimant } from "./claimant";
import {
  disagreementOf,
  unsureReceiverNumber,
  unsureSsn,
  claimantWarnings,
  type Disagreement,
} from "./claimant-check";
import { hasTwoSsns, isTwiceNumbered, rowOf, tableOf, type ClaimantTable } from "./claimant-table";
import { Comparison } from "./comparison";
import { InjuredParty } from "./injured-party";
import { createSearch, type Search } from "./search";

/**
 * Adding a record replaces every claimant object, so compare claimants by `key`, not by identity.
 */
export interface ClaimantIndex {
  /**
   * Give one `batch` object for each header,
   * in any order, and leave out the records of a batch that a replacement file replaces.
   */
  add(record: FileRecord, batch?: ABatch): void;
  readonly size: number;
  all(): Iterable<Claimant>;
  byKey(key: string): Claimant | undefined;
  byPrefix(prefix: string): Claimant | undefined;
  /** What earlier batches said of the claimant where they said something else, newest first. */
  earlierVersions(claimant: Claimant): readonly Claimant[];
  /** By name or any number; best first. */
  search(text: string, limit: number): Claimant[];
  /** With the newest version of one of these claimants. */
  compare(report: Report, claimant: Claimant): Comparison;
  /** For M15. Undefined also for a report without a prefix. */
  disagreement(report: Report): Disagreement | undefined;
  /** On a report with its prefix: doubts about the claimant (M15), and the newest batch's changes (M17). */
  warnings(report: Report, where?: (location: Location) => string): readonly Problem[];
  /** What the newest batch changed of the claimant that the prefix names, and the report lacks. */
  batchChanges(report: Report): readonly BatchChange[];
  /** For the matcher. */
  readonly table: ClaimantTable;
  partyOf(report: Report): InjuredParty;
}

const NO_BATCH = aBatchOf(undefined);
const NONE: readonly never[] = [];

export function createClaimantIndex(): ClaimantIndex {
  const rowsByKey = new Map<string, ARow[]>();
  let built: ClaimantTable | undefined;
  let search: Search | undefined;

  const table = (): ClaimantTable => (built ??= tableOf(rowsByKey));
  const all = (): Iterable<Claimant> => table().byKey.values();
  const byKey = (key: string): Claimant | undefined => table().byKey.get(key);
  const byPrefix = (prefix: string): Claimant | undefined => byKey(prefixKeyOf(prefix));
  const earlierVersions = ({ key }: Claimant): readonly Claimant[] =>
    table().earlier.get(key) ?? NONE;
  const partyOf = (report: Report): InjuredParty => new InjuredParty(report, table().sharedSsns);

  /** Compares the report with the claimant that its prefix names. */
  function comparisonOf(report: Report): Comparison | undefined {
    const { prefix } = report.detail;
    const claimant = prefix === undefined ? undefined : byPrefix(prefix);
    return claimant && new Comparison(partyOf(report), claimant);
  }

  function changesOf(report: Report, newest: Comparison | undefined): readonly BatchChange[] {
    if (!newest) return NONE;
    const earlier = earlierVersions(newest.claimant).map(
      (one) => new Comparison(newest.party, one),
    );
    return earlier.length === 0 ? NONE : batchChangesOf(report, newest, earlier);
  }

  return {
    get table() {
      return table();
    },
    add(record, batch = NO_BATCH) {
      search = built = undefined;
      addTo(rowsByKey, claimantKeyOf(record.text), rowOf(record, batch));
    },
    get size() {
      return rowsByKey.size;
    },
    all,
    byKey,
    byPrefix,
    earlierVersions,
    search: (text, limit) => (search ??= createSearch(all()))(text, limit),
    compare: (report, { key }) => new Comparison(partyOf(report), byKey(key)!),
    disagreement(report) {
      if (report.detail.prefix === undefined) return undefined;
      const comparison = comparisonOf(report);
      return comparison ? disagreementOf(comparison, changesOf(report, comparison)) : "notInAFile";
    },
    warnings(report, where = fileAndLine) {
      const comparison = comparisonOf(report);
      if (!comparison) return NONE;
      return [
        ...claimantWarnings(report, comparison, changesOf(report, comparison), where),
        ...(isTwiceNumbered(comparison.claimant) ? [unsureReceiverNumber(report)] : NONE),
        ...(hasTwoSsns(comparison.claimant) ? [unsureSsn(report)] : NONE),
      ];
    },
    batchChanges: (report) => changesOf(report, comparisonOf(report)),
    partyOf,
  };
}
