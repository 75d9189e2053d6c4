import CRC32 from "crc-32";
import * as z from "zod/mini";
import { detailLayouts, prefixLayout, valueOf, type Field } from "../layouts";
import type { Report } from "../records";
import { matchRecordOf, type MatchRecord } from "./match-state";
import { CLAIMANT_FIELDS } from "./record-tables";
import type { Row } from "./row";
import { parseJson } from "./settings/index";

const decisionSchema = z.union([
  z.object({ accepted: z.string() }),
  z.object({ rejected: z.array(z.string()) }),
]);

/** What a person decided in review: a claimant's key, or the keys of those who are not the one. */
export type Decision = z.infer<typeof decisionSchema>;

export function decisionNote(decision: Decision | undefined): string {
  return decision ? JSON.stringify(decision) : "";
}

export function decisionOf({ content }: Row): Decision | undefined {
  return parseJson(decisionSchema, content.notes.decision);
}

// prettier-ignore
const MATCHED_BY = [
  "claimNumber", "policyNumber", "ssn", "lastName", "firstName", "middleInitial", "birthDate",
  "cmsIncidentDate", "industryIncidentDate",
];

/** It changes when the report's person or claim is edited. 16 bits are too few to give away an SSN. */
export function checksumOf({ edition, detail }: Report): string {
  const values = MATCHED_BY.map((key) => valueOf(detail.text, detailLayouts[edition].field(key)));
  return (CRC32.str(values.join("\n").toUpperCase()) & 0xffff).toString(16);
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
