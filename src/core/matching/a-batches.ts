import { isRealDate } from "../dates";
import { addTo, byText } from "../groups";
import { udsHeaderLayout, valueOf } from "../layouts";
import type { ItemSource, SourcedRecord } from "../reports/source";
import type { ClaimantIndex } from "./claimant-index";

export interface ARecordSource extends ItemSource<SourcedRecord> {
  /** The index of its claimants, where the source keeps one anyway. */
  readonly claimants?: () => ClaimantIndex;
}

/** What the header of an A file says. Without a header, every text is "" and the number is 0. */
export interface ABatch {
  readonly naic: string;
  /** A location such as "IN01". */
  readonly from: string;
  readonly to: string;
  readonly number: number;
  /** CCYYMMDD; "" where the header has no real date. */
  readonly date: string;
  readonly isReplacement: boolean;
}

export function aBatchOf(header: string | undefined): ABatch {
  const text = (header ?? "").padEnd(udsHeaderLayout.length);
  const value = (key: string): string => valueOf(text, udsHeaderLayout.field(key)).toUpperCase();
  const date = value("preparedDate");
  return {
    naic: value("naic"),
    from: value("fromState") + value("fromLocation"),
    to: value("toState") + value("toLocation"),
    number: Number(value("batch")) || 0,
    date: isRealDate(date) ? date : "",
    isReplacement: value("replacement") === "Y",
  };
}

/**
 * By date, then by batch number. A receiver numbers its batches for each fund separately, so of two
 * funds' batches on one date neither is newer. Nor is a batch without a date older or newer.
 */
export function isNewer(batch: ABatch, other: ABatch): boolean {
  if (!batch.date || !other.date) return false;
  if (batch.date !== other.date) return batch.date > other.date;
  return routeOf(batch) === routeOf(other) && batch.number > other.number;
}

/** The items that no other is newer than: one batch's, or several where the headers do not tell. */
export function newestOf<T>(items: readonly T[], batchOf: (item: T) => ABatch): T[] {
  const batches = [...new Set(items.map(batchOf))];
  return items.filter((item) => !batches.some((other) => isNewer(other, batchOf(item))));
}

/**
 * Each batch that a replacement file replaces whole, with that replacement. Give every header in
 * the order of the files; it decides only between two replacements of one date.
 */
export function replacedBatches<T extends ABatch>(batches: readonly T[]): Map<T, T> {
  const byNumber = new Map<string, T[]>();
  for (const batch of batches) {
    if (batch.naic) addTo(byNumber, `${routeOf(batch)} ${batch.number}`, batch);
  }
  const replaced = new Map<T, T>();
  for (const group of byNumber.values()) {
    const isDated = group.every((batch) => batch.date);
    group.sort(
      (a, b) =>
        (isDated ? byText(a.date, b.date) : 0) || Number(a.isReplacement) - Number(b.isReplacement),
    );
    // Batch numbers are reused, so only the last batch before the replacement is meant.
    let standing: T[] = [];
    for (const batch of group) {
      if (batch.isReplacement) for (const earlier of standing) replaced.set(earlier, batch);
      const isSameBatch = !batch.isReplacement && standing[0]?.date === batch.date;
      standing = isSameBatch ? [...standing, batch] : [batch];
    }
  }
  return replaced;
}

function routeOf({ naic, from, to }: ABatch): string {
  return `${naic} ${from} ${to}`;
}
