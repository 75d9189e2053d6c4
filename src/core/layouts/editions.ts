import { detail2010Layout } from "./cms-detail-2010";
import { currentDetailLayout } from "./cms-detail-current";
import type { Layout } from "./layout";

interface EditionFacts {
  readonly name: string;
  readonly layout: Layout;
  /** A file dated before this day is taken to be of this edition, if its records do not show one. */
  readonly usedUntil?: string;
}

/** CMS's editions of the detail record. A new one needs its layout and a line here. */
const FACTS = {
  current: { name: "Current", layout: currentDetailLayout },
  "2010": { name: "2010", layout: detail2010Layout, usedUntil: "20140101" },
} satisfies Record<string, EditionFacts>;

export type Edition = keyof typeof FACTS;

export const EDITIONS = Object.keys(FACTS) as [Edition, ...Edition[]];

function byEdition<T>(read: (facts: EditionFacts) => T): Readonly<Record<Edition, T>> {
  return Object.fromEntries(EDITIONS.map((edition) => [edition, read(FACTS[edition])])) as Record<
    Edition,
    T
  >;
}

export const detailLayouts = byEdition(({ layout }) => layout);
export const editionNames = byEdition(({ name }) => name);

const usedUntil = byEdition((facts) => facts.usedUntil ?? "");

/** The earlier edition that a file of this date, CCYYMMDD, would have. */
export function earlierEditionOn(date: string): Edition | undefined {
  return EDITIONS.filter((edition) => date < usedUntil[edition]).sort(
    (a, b) => Number(usedUntil[a]) - Number(usedUntil[b]),
  )[0];
}
