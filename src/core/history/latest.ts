import { detailLayouts, textOf } from "../layouts";
import type { Report } from "../records";
import { identityOf, reportKeys, type Identity } from "../reports/identity";

const ACTION = detailLayouts.current.field("action");
const DELETE = "1";

/** Oldest first. Files of one day keep their order, and a file without a date keeps its place. */
export function inDateOrder<T extends { date?: string }>(files: readonly T[]): T[] {
  const dated = files.filter((file) => file.date).sort((a, b) => Number(a.date) - Number(b.date));
  let next = 0;
  return files.map((file) => (file.date ? dated[next++]! : file));
}

export interface LatestState {
  /**
   * Takes the reports in date order. `date` is that of the header above the report: with it, the
   * quarters of a joined file may stand in any order.
   */
  add(report: Report, date?: string): void;
  /** For each report in the order of adding, whether it is the last word on its subject. */
  survivors(): boolean[];
}

export function createLatestState(): LatestState {
  const identities: Identity[] = [];
  const deletes: boolean[] = [];
  const dates: string[] = [];
  return {
    add({ detail }, date) {
      identities.push(identityOf(detail.text));
      deletes.push(textOf(detail.text, ACTION) === DELETE);
      dates.push(date ?? dates.at(-1) ?? "");
    },
    survivors() {
      const last = new Map<string, number>();
      reportKeys(identities).forEach((key, index) => {
        const earlier = last.get(key);
        if (earlier === undefined || dates[earlier]! <= dates[index]!) last.set(key, index);
      });
      const survivors = identities.map(() => false);
      for (const index of last.values()) survivors[index] = !deletes[index];
      return survivors;
    },
  };
}
