import { isSamePlanType, mayBeSamePerson, PersonIndex } from "./cms-key";
import { filingsIn } from "./due";
import { isLive } from "./filings";
import type { CurrentReport, ReportInQuarter } from "./quarter";

/**
 * Finds, for a new report, another of the same person, claim and plan type that CMS holds. The two
 * are often one report, which the fund and the receiver have each corrected in their own way.
 */
export function createReportedFinder(
  reports: readonly ReportInQuarter[],
): (entry: ReportInQuarter) => CurrentReport | undefined {
  let reported: PersonIndex<CurrentReport> | undefined;
  return ({ item: { key }, due }) => {
    if (typeof due === "string" || due.why !== "new") return undefined;
    reported ??= indexOfReported(reports);
    return reported
      .candidates(key)
      .find((other) => isSamePlanType(other.key, key) && mayBeSamePerson(other.key, key));
  };
}

function indexOfReported(reports: readonly ReportInQuarter[]): PersonIndex<CurrentReport> {
  const index = new PersonIndex<CurrentReport>(({ claimNumber }) => claimNumber);
  for (const entry of reports) {
    const { item } = entry;
    if (!item.isDelete && filingsIn(entry).some(isLive)) index.add(item.key, item);
  }
  return index;
}
