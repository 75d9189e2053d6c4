import { NumberBuckets, type Group } from "./buckets";
import { NO_ROW, type RowStore } from "./row-store";
import { includesDifferentPeople } from "../people/shared-numbers";
import { isFull, type Ssn } from "../people/ssn";
import { namesOfRow } from "./names";

export interface SsnIndex {
  /** The claimants with each full SSN. */
  readonly bySsn: NumberBuckets;
  /** SSNs that different people have in the A records, which makes them placeholders. */
  readonly sharedSsns: ReadonlySet<Ssn>;
}

export function indexSsns(rows: RowStore, claimants: Group): SsnIndex {
  const bySsn = new NumberBuckets(rows.count);
  const repeated = new Set<Ssn>();
  for (const claimant of claimants) {
    for (let row = claimant; row !== NO_ROW; row = rows.after(row)) {
      const ssn = rows.writtenSsn(row);
      if (isFull(ssn) && bySsn.add(ssn, claimant) > 1) repeated.add(ssn);
    }
  }
  const isShared = (ssn: Ssn): boolean => {
    const holders = bySsn
      .get(ssn)
      .flatMap((claimant) => rows.linkedFrom(claimant))
      .filter((row) => rows.writtenSsn(row) === ssn);
    return includesDifferentPeople(
      holders.map((row) => ({
        birthDate: rows.birthDate(row),
        names: () => namesOfRow({ text: rows.text(row) }),
      })),
    );
  };
  return { bySsn, sharedSsns: new Set([...repeated].filter(isShared)) };
}
