import { newestOf } from "./a-batches";
import type { RowNumber, RowStore } from "./row-store";

/**
 * Links one claimant's rows into one version for each batch, and gives the first row of each,
 * newest first. Batches whose headers do not say which is newer make one version. An earlier version
 * that only repeats a later one is left out.
 */
export function linkVersions(rows: RowStore, all: readonly RowNumber[]): RowNumber[] {
  const contentOf = (row: RowNumber): string =>
    `${rows.writtenSsn(row)} ${rows.birthDate(row)} ${rows.lossDate(row)} ${rows.text(row)}`;
  const seen = new Set<string>();
  const versions: RowNumber[] = [];
  for (let left = all; left.length > 0;) {
    const newest = newestOf(left, (row) => rows.batch(row));
    left = left.filter((row) => !newest.includes(row));
    rows.relink(newest);
    const before = seen.size;
    for (const row of newest) seen.add(contentOf(row));
    if (seen.size > before) versions.push(newest[0]!);
  }
  return versions;
}
