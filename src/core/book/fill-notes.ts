import CRC32 from "crc-32";
import * as z from "zod/mini";
import { detailLayouts, prefixLayout, valueOf, type Field } from "../layouts";
import { claimantDetails, type Claimant } from "../matching";
import type { Report } from "../records";
import { CLAIMANT_FIELDS } from "../reports/prefix";
import { matchRecordOf, type MatchRecord } from "./match-state";
import type { Row } from "./row";
import { parseJson } from "./settings/index";

const decisionSchema = z.union([
  z.object({ accepted: z.string(), person: z.optional(z.string()) }),
  z.object({ rejected: z.array(z.string()), wasMatched: z.optional(z.boolean()) }),
]);

/**
 * What a person decided in review: a claimant's key, with a checksum of who that was at the time,
 * or the keys of those who are not the one, and whether the rules matched one of them at the time.
 */
export type MatchDecision = z.infer<typeof decisionSchema>;

export function decisionNote(decision: MatchDecision | undefined): string {
  return decision ? JSON.stringify(decision) : "";
}

export function decisionOf({ content }: Row): MatchDecision | undefined {
  return parseJson(decisionSchema, content.notes.decision);
}

// prettier-ignore
const MATCHED_BY = [
  "claimNumber", "policyNumber", "ssn", "lastName", "firstName", "middleInitial", "birthDate",
  "cmsIncidentDate", "industryIncidentDate",
];

/** 16 bits are too few to give away an SSN. */
function checksum(values: readonly string[]): string {
  return (CRC32.str(values.join("\n").toUpperCase()) & 0xffff).toString(16);
}

/** It changes when the report's person or claim is edited. */
export function checksumOf({ edition, detail }: Report): string {
  const read = (key: string): string => valueOf(detail.text, detailLayouts[edition].field(key));
  return [MATCHED_BY, ["firstName"], ["birthDate"]].map((keys) => checksum(keys.map(read))).join();
}

/** What two results of `checksumOf` show to have been edited. */
export function editsBetween(a: string, b: string): { firstName: boolean; birthDate: boolean } {
  const [, firstName, birthDate] = a.split(",").map((part, i) => part !== b.split(",")[i]);
  return { firstName: firstName ?? false, birthDate: birthDate ?? false };
}

export function personChecksumOf(claimant: Claimant): string {
  const { name, ssn, birthDate } = claimantDetails(claimant);
  return checksum([name, ssn, birthDate]);
}

export function acceptanceOf(claimant: Claimant): MatchDecision {
  return { accepted: claimant.key, person: personChecksumOf(claimant) };
}

const CLAIM_FIELDS = CLAIMANT_FIELDS.filter(({ key }) => key !== "claimantNumber");

/** The numbers that a fill wrote for one claim, where the row has since been given another. */
export function leftFromAnotherClaim(
  row: Row,
  { cells }: MatchRecord = matchRecordOf(row),
): Field[] {
  const was = ({ no }: Field): string => cells[no - 1] ?? "";
  const is = ({ no }: Field): string => String(row.content.prefixCells[no - 1]);
  const isRetyped = (field: Field): boolean =>
    was(field) !== "" && is(field) !== "" && is(field) !== was(field);
  if (!CLAIM_FIELDS.some(isRetyped)) return [];
  return prefixLayout.fields.filter(
    (field) => !CLAIMANT_FIELDS.includes(field) && was(field) !== "" && is(field) === was(field),
  );
}
