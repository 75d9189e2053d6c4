import type { Grade } from "../people/grade";
import { BIRTH, LOSS, NAME, type Trait } from "./candidate-filter";
import { inKeyOrder, type Claimant } from "./claimant";
import type { ClaimantLookup } from "./claimant-lookup";
import type { ClaimantGroup } from "./claimant-table";
import type { ComparedField, Comparison } from "./comparison";
import type { InjuredParty } from "./injured-party";

const MOST_CANDIDATES = 10;
const GRADE_POINTS: Record<Grade, number> = { agrees: 2, slips: 1, unknown: 0, differs: -1 };
const FIELD_WEIGHTS = Object.entries({
  ssn: 4,
  claimNumber: 3,
  birthDate: 3,
  firstName: 2,
  lastName: 2,
  lossDate: 2,
  suffix: 1,
  policyNumber: 1,
} satisfies Record<ComparedField, number>) as [ComparedField, number][];

function scoreOf(comparison: Comparison): number {
  return FIELD_WEIGHTS.reduce(
    (sum, [field, weight]) => sum + weight * GRADE_POINTS[comparison[field]],
    0,
  );
}

/** The claimants that fit the report best come first; those in `leading` before all others. */
export function bestFirst(
  comparisons: readonly Comparison[],
  leading: readonly Claimant[] = [],
): Comparison[] {
  const keys = new Set(leading.map(({ key }) => key));
  return comparisons
    .map((one) => ({ one, leads: Number(keys.has(one.claimant.key)), score: scoreOf(one) }))
    .sort(
      (a, b) =>
        b.leads - a.leads || b.score - a.score || inKeyOrder(a.one.claimant, b.one.claimant),
    )
    .map(({ one }) => one);
}

/** Whom a reviewer should look at, best first. `leading` are those that the rules came upon. */
export function candidatesFor(
  lookup: ClaimantLookup,
  party: InjuredParty,
  leading: readonly Claimant[],
): Comparison[] {
  const { filter, everyone, table } = lookup;
  const within = (groups: readonly ClaimantGroup[], ...traits: Trait[]): ClaimantGroup[] =>
    groups.flatMap((group) => traits.flatMap((trait) => filter.sharing(group, trait, party)));
  const named = lookup.namedBy(party);
  const namesakes = within([everyone], NAME);
  const groups = [
    leading.flatMap(({ key }) => table.byKey.get(key) ?? []),
    ...named,
    ...within(named, NAME, BIRTH),
    lookup.withSsn(party.ssn),
    ...namesakes,
    ...within(namesakes, BIRTH, LOSS),
    // A misspelled name still leaves the two dates.
    ...within(lookup.onDatesOf(party), BIRTH),
  ];
  const claimants = new Set(groups.flatMap((group) => filter.first(group)));
  const comparisons = [...claimants].map((claimant) => lookup.compare(party, claimant));
  return bestFirst(comparisons, leading).slice(0, MOST_CANDIDATES);
}
