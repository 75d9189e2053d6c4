import { auxiliaryLayout, type Layout } from "../../layouts";
import { warning, type RuleEntry } from "../engine/rule";
import { FORM } from "../wording";
import { isAbsent } from "./conditions";
import { diagnosisRules } from "./diagnoses";
import type { ReportFacts, RuleContext } from "./facts";
import { auxiliaryIdentityRules, injuredPartyRules } from "./injured-party";
import { injuryRules } from "./injury";
import { msaRules } from "./msa";
import { claimantRules, representativeRules } from "./parties";
import { ormRules, tpocRules, tpocTotalRules } from "./payments";
import { planRules, selfInsuranceRules } from "./plan";

export function detailRules(layout: Layout, setting: RuleContext): RuleEntry[] {
  return [
    ...injuredPartyRules(layout, setting),
    ...injuryRules(layout, setting),
    ...selfInsuranceRules(),
    ...planRules(layout, setting),
    ...ormRules(layout, setting),
    ...diagnosisRules(layout, setting),
    tpocRules(1, setting),
    representativeRules(layout, 0),
    claimantRules(layout, 1),
    representativeRules(layout, 1),
    ...reservedRules(layout),
  ];
}

export function auxiliaryRules(setting: RuleContext): RuleEntry[] {
  return [
    ...auxiliaryIdentityRules(),
    ...[2, 3, 4].flatMap((n) => [
      claimantRules(auxiliaryLayout, n),
      representativeRules(auxiliaryLayout, n),
    ]),
    ...[2, 3, 4, 5].map((n) => tpocRules(n, setting)),
    ...reservedRules(auxiliaryLayout),
  ];
}

/** These sit on the detail, but need the TPOC amounts of its auxiliary too. */
export function wholeReportRules(layout: Layout, facts: ReportFacts): RuleEntry[] {
  return [...tpocTotalRules(facts), ...msaRules(layout, facts)];
}

function reservedRules(layout: Layout): RuleEntry[] {
  return layout.fields
    .filter(({ type }) => type === "reserved")
    .map(({ key }) => warning("M02", [key], isAbsent, FORM.reserved));
}
