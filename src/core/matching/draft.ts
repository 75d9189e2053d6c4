import { aLayout, buildRecord, detailLayouts, type Edition } from "../layouts";
import { datesOf, textsOf, valuesOf, type Claimant } from "./claimant";
import { prefixOf } from "./prefix";
import { knownText } from "../known";
import type { Row } from "./row";
import { showSsn } from "../people/ssn";

const NAME_1 = aLayout.field("claimantName1");
const NAME_2 = aLayout.field("claimantName2");

const PLAN_TYPES = new Map([
  ["785005", "L"],
  ["965005", "E"],
  ["965010", "E"],
  ["965025", "E"],
]);

/** What the rows disagree on is left for the user to say. */
const agreed = (values: readonly string[]): string =>
  new Set(values).size === 1 ? (values[0] ?? "") : "";

/** A name in one field without a comma stays whole in Last Name: its order is unknown. */
export function nameParts({ text }: Row): { last: string; first: string; initial: string } {
  const name1 = knownText(text, NAME_1).toUpperCase();
  const name2 = knownText(text, NAME_2).toUpperCase();
  const comma = name2 ? -1 : name1.lastIndexOf(",");
  const last = (comma < 0 ? name1 : name1.slice(0, comma)).trim();
  const given = (comma < 0 ? name2 : name1.slice(comma + 1)).trim();
  const [, first = given, initial = ""] = /^(.*\S) +([A-Z])\.?$/.exec(given) ?? [];
  return { last, first, initial };
}

/** An M record to add, with what the A rows know of the claimant. The rest is empty. */
export function draftReport(
  claimant: Claimant,
  edition: Edition,
): { prefix: string; text: string } {
  const layout = detailLayouts[edition];
  const known = (key: string): string => agreed(textsOf(claimant, key));
  const read = (value: (row: Row) => string): string => agreed(valuesOf(claimant, value));
  const texts: Record<string, string> = {
    recordId: "NGCD",
    action: "0",
    ssn: read((row) => showSsn(row.ssn)),
    lastName: read((row) => nameParts(row).last),
    firstName: read((row) => nameParts(row).first),
    middleInitial: read((row) => nameParts(row).initial),
    birthDate: agreed(datesOf(claimant, "birthDate")),
    cmsIncidentDate: agreed(datesOf(claimant, "lossDate")),
    planType: agreed(
      textsOf(claimant, "coverageCode").flatMap((code) => PLAN_TYPES.get(code) ?? []),
    ),
    policyNumber: known("policyNumber"),
    claimNumber: known("longClaimNumber") || claimant.insolventClaimNumber,
  };
  const description = known("injuryDescription");
  if (description && description.length <= (layout.find("injuryDescription")?.length ?? 0)) {
    texts.injuryDescription = description;
  }
  return { prefix: prefixOf(claimant, ""), text: buildRecord(layout, texts) };
}
