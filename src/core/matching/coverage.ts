import { aLayout } from "../layouts";
import { inKeyOrder, textsOf, type Claimant } from "./claimant";
import type { ClaimantIndex } from "./claimant-index";
import { knownText } from "../known";
import type { Row } from "./row";

export type Reportability = "likely" | "possible" | "notInjury";

/** The few UDS coverage codes whose meaning is known. */
export const COVERAGE_MEANINGS: ReadonlyMap<string, string> = new Map([
  ["515305", "Excess workers' compensation"],
  ["515310", "Excess workers' compensation"],
  ["515325", "Excess workers' compensation"],
  ["635045", "Fair rental value (no injury)"],
  ["785005", "Bodily injury liability"],
  ["965005", "Workers' compensation"],
  ["965010", "Workers' compensation"],
  ["965025", "Workers' compensation"],
]);

const RANKS: Record<Reportability, number> = { likely: 0, possible: 1, notInjury: 2 };
const SIGNS_OF_INJURY = [
  ...aLayout.fields.filter(({ block, type }) => block === "wcio" && type === "text"),
  aLayout.field("injuryDescription"),
].map(({ key }) => aLayout.field(key));

function showsInjury({ birthDate, text }: Row): boolean {
  return birthDate !== 0 || SIGNS_OF_INJURY.some((field) => /[^0 ]/.test(knownText(text, field)));
}

function reportabilityOf(claimant: Claimant, notInjury: ReadonlySet<string>): Reportability {
  const coverages = textsOf(claimant, "coverageCode");
  if (coverages.length > 0 && coverages.every((code) => notInjury.has(code))) return "notInjury";
  return claimant.rows.some(showsInjury) ? "likely" : "possible";
}

/** The claimants that have no M record, those likely to need one first. */
export function unreported(
  claimants: ClaimantIndex,
  reportedKeys: ReadonlySet<string>,
  notInjuryCoverages: ReadonlySet<string>,
): { claimant: Claimant; reportability: Reportability }[] {
  return [...claimants.all()]
    .filter(({ key }) => !reportedKeys.has(key))
    .map((claimant) => ({ claimant, reportability: reportabilityOf(claimant, notInjuryCoverages) }))
    .sort(
      (a, b) =>
        RANKS[a.reportability] - RANKS[b.reportability] || inKeyOrder(a.claimant, b.claimant),
    );
}
