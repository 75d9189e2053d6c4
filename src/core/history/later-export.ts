import { addTo } from "../groups";
import { comparePeople } from "../people/person";
import {
  areDifferentPeople,
  isMostlySamePerson,
  isSameUnmatchedPerson,
  mayBeSomeoneElse,
} from "../people/policies";
import { isSamePlanType, plainNumber } from "../reports/key";
import { personIdentifiersOf, type Version } from "./version";

type Test = (earlier: Version, row: Version) => boolean;

const isSamePerson: Test = (a, b) => {
  const people = comparePeople(a.key.person, b.key.person);
  if (a.claimant === undefined || b.claimant === undefined) return isSameUnmatchedPerson(people);
  return a.claimant === b.claimant && !areDifferentPeople(people);
};

const mostlyFits: Test = (a, b) => {
  if (isSamePerson(a, b)) return true;
  if (a.claimant !== undefined && b.claimant !== undefined) return false;
  const people = comparePeople(a.key.person, b.key.person);
  // Twins agree in all but their first names and numbers.
  return isMostlySamePerson(people) && !mayBeSomeoneElse(people);
};

const isUnchanged: Test = (a, b) => a.key.subject === b.key.subject && isSamePerson(a, b);

/** Tried in this order, so that no row takes the report that another fits better. */
const FITS: readonly { readonly test: Test; readonly mustBeOnly: boolean }[] = [
  // Two rows of one export may be two settlements under one key, which their DCNs tell apart.
  { test: (a, b) => a.dcn === b.dcn && isUnchanged(a, b), mustBeOnly: false },
  { test: isUnchanged, mustBeOnly: false },
  { test: (a, b) => isSamePlanType(a.key, b.key) && isSamePerson(a, b), mustBeOnly: true },
  { test: (a, b) => isSamePlanType(a.key, b.key) && mostlyFits(a, b), mustBeOnly: true },
  { test: mostlyFits, mustBeOnly: true },
];

/** On a claim with more reports than this, a row is compared only with those of its own person. */
const MOST_ON_CLAIM = 64;

/**
 * A claims system's export has no Action Types: it shows each report as it now stands. This pairs
 * each row with the same report in an earlier export, whichever fields were corrected.
 */
export function pairWithEarlierExport<V extends Version>(
  earlier: readonly V[],
  rows: readonly V[],
): Map<V, V> {
  const groups = new Map<string, V[]>();
  const claimOf = ({ key }: V): string => plainNumber(key.claimNumber);
  const personKeys = (one: V): string[] => [
    ...personIdentifiersOf(one).map((mark) => `${claimOf(one)}\n${mark}`),
    ...(one.claimant === undefined ? [] : [`\r${one.claimant}`]),
  ];
  for (const one of earlier) {
    for (const key of [claimOf(one), ...personKeys(one)]) addTo(groups, key, one);
  }
  const candidatesFor = (row: V): V[] =>
    [claimOf(row), ...personKeys(row)].flatMap((key) => {
      const group = (key && groups.get(key)) || [];
      return group.length > MOST_ON_CLAIM ? [] : group;
    });

  const earlierOf = new Map<V, V>();
  const taken = new Set<V>();
  for (const { test, mustBeOnly } of FITS) {
    for (const row of rows.filter((one) => !earlierOf.has(one))) {
      const [found, second] = new Set(
        candidatesFor(row).filter((one) => !taken.has(one) && test(one, row)),
      );
      if (!found || (second && mustBeOnly)) continue;
      earlierOf.set(row, found);
      taken.add(found);
    }
  }
  return earlierOf;
}
