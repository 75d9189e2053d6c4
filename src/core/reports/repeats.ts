import { addTo } from "../groups";
import { isSameReport, type Action, type ReportKey } from "./key";

/** A record of an M file, with the key of the claimant that its M fields name. */
interface Keyed {
  readonly claimant?: string;
  readonly key: ReportKey;
  readonly action: Action;
}

/** How many different people's reports a new one is compared with. A claimant is one person. */
const MOST_PEOPLE = 16;

/**
 * Takes the records of one file in their order, and gives for each the earlier one that is the same
 * report. One that follows a delete of the first is no repeat.
 */
export function createRepeatFinder<T extends Keyed>(): (record: T) => T | undefined {
  const standing = new Map<string, T[]>();
  return (record) => {
    if (record.claimant === undefined) return undefined;
    const place = [record.claimant, record.key.subject].join("\n");
    const earlier = standing.get(place) ?? [];
    const same = earlier.find(({ key }) => isSameReport(key, record.key));
    if (record.action !== "delete") {
      if (!same && earlier.length < MOST_PEOPLE) addTo(standing, place, record);
      return same;
    }
    if (same) earlier.splice(earlier.indexOf(same), 1);
    return undefined;
  };
}
