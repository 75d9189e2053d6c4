import { PERSONAL_FIELDS } from "../people/policies";
import type { FundClaim, Report } from "../records";
import type { Claimant } from "./claimant";
import type { ClaimantIndex } from "./claimant-index";
import { ClaimantLookup } from "./claimant-lookup";
import type { ClaimantTable } from "./claimant-table";
import { Comparison } from "./comparison";
import type { InjuredParty } from "./injured-party";
import { objectionTo } from "./rivals";
import { applyRules, type RuleMatch } from "./rules";

/** One lookup for each step back in time, so that none holds two versions of one claimant. */
export function lookupsOfEarlierVersions(
  table: ClaimantTable,
  fundClaims: readonly FundClaim[] | undefined,
): ClaimantLookup[] {
  const versions = [...table.earlier.values()];
  const lookups: ClaimantLookup[] = [];
  for (let back = 0; ; back++) {
    const claimants = versions.flatMap((ofOne) => ofOne[back] ?? []);
    if (claimants.length === 0) return lookups;
    lookups.push(new ClaimantLookup(table, claimants, fundClaims));
  }
}

/**
 * The earlier version that a report fits, if no other claimant fits it in any version. `fitting`
 * are the newest versions that the report may fit.
 */
export function findEarlierVersion(
  newest: ClaimantLookup,
  earlier: readonly ClaimantLookup[],
  party: InjuredParty,
  fitting: readonly Comparison[],
): RuleMatch | undefined {
  const claimants = new Set(fitting.map(({ claimant }) => claimant.key));
  let first: RuleMatch | undefined;
  for (const lookup of earlier) {
    const outcome = applyRules(lookup, party);
    for (const { claimant } of outcome.comparison ? [outcome.comparison] : outcome.fitting) {
      claimants.add(claimant.key);
    }
    if (first || !outcome.comparison) continue;
    const { comparison } = outcome;
    if (!objectionTo(lookup, comparison) && !objectionTo(newest, comparison)) first = outcome;
  }
  return claimants.size === 1 ? first : undefined;
}

/** Whether the claimant's person differs from the report's where an earlier batch's did not. */
export function wasCloserBefore(index: ClaimantIndex, report: Report, claimant: Claimant): boolean {
  const now = index.compare(report, claimant);
  return index.earlierVersions(claimant).some((version) => {
    const before = new Comparison(now.party, version);
    return PERSONAL_FIELDS.some((key) => now[key] === "differs" && before[key] !== "differs");
  });
}
