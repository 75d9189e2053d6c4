import { addTo } from "../groups";
import { prefixKeyOf } from "../matching";
import { comparePeople } from "../people/person";
import { areDifferentPeople, mayBeSamePerson } from "../people/policies";
import type { Report } from "../records";
import { contentOf } from "../reports/content";
import { isDelete, keyOf, type ReportKey } from "../reports/key";
import type { Steps } from "../steps";
import {
  differenceOf,
  holdingsOf,
  linkReports,
  type Difference,
  type Keying,
  type SentRecord,
} from "./holdings";

/** A fund knows a report by its claimant, so a corrected SSN or name is only an update to it. */
interface FundKey extends ReportKey {
  readonly claimant: string;
}

const fundKeyOf = (report: Report): FundKey => ({
  ...keyOf(report),
  claimant: prefixKeyOf(report.detail.prefix ?? ""),
});

const isSamePerson = (a: FundKey, b: FundKey): boolean =>
  a.claimant === b.claimant && !areDifferentPeople(comparePeople(a.person, b.person));

const FUND_KEYING: Keying<FundKey, SentRecord> = {
  keyOfSent: ({ version }) => fundKeyOf(version.report()),
  isSamePerson,
  mayBeSamePerson: (a, b) =>
    isSamePerson(a, b) || mayBeSamePerson(comparePeople(a.person, b.person)),
  createIndex<T>(scope: "subject" | "claimNumber") {
    const items = new Map<string, T[]>();
    const termOf = (key: FundKey): string => `${key.claimant}\r${key[scope]}`;
    return {
      add(key: FundKey, item: T): void {
        if (!items.get(termOf(key))?.includes(item)) addTo(items, termOf(key), item);
      },
      candidates: (key: FundKey): T[] => items.get(termOf(key)) ?? [],
    };
  },
};

export interface FundDifference<S> {
  /** One for each of the reports given, in their order. An empty one means that the fund has it. */
  readonly reports: readonly Difference<S>[];
  /** What the fund holds, and none of those reports stands for. */
  readonly wronglyHeld: readonly S[];
}

/**
 * What one fund's next batch needs. `sent` are the records of its batches, oldest first, with the
 * deletes among them. `reports` are the workbook's rows for it, so each one's line is its row's id.
 */
export function* fundDifference<S extends SentRecord>(
  sent: readonly S[],
  reports: readonly Report[],
): Steps<FundDifference<S>> {
  const holdings = yield* holdingsOf<FundKey, S>(sent, FUND_KEYING);
  const items = reports.map((report) => ({
    report,
    key: fundKeyOf(report),
    rowId: report.detail.line,
    isDelete: isDelete(report),
  }));
  const { links, unlinked } = yield* linkReports(items, holdings);
  return {
    reports: links.map((link) => {
      const { report, key } = link.item;
      const isAsSent = ({ version }: S): boolean =>
        contentOf({ ...version.report(), edition: report.edition }) === contentOf(report);
      // The second of two rows with one key owns nothing, and would otherwise be new every time.
      const wasSent = link.twin && holdings.find(key)?.records.some(isAsSent);
      return wasSent ? { deletes: [] } : differenceOf(link, isAsSent);
    }),
    wronglyHeld: unlinked.flatMap(({ holding }) => holding.held ?? []),
  };
}
