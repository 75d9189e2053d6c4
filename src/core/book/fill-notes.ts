import CRC32 from "crc-32";
import * as z from "zod/mini";
import { prefixLayout, valueOf, type Field, type Layout } from "../layouts";
import { CLAIMANT_FIELDS } from "./record-tables";
import type { Row } from "./row";
import { parseJson } from "./settings/index";

const about = z.array(z.string());
const decisionSchema = z.union([
  z.object({ accepted: z.string(), about }),
  z.object({ rejected: z.array(z.string()), about }),
]);
const filledSchema = z.array(z.string());

/** What a person decided in review: a claimant's key, or the keys of those who are not the one. */
export type Decision = { accepted: string } | { rejected: string[] };

function checksums(layout: Layout, text: string): string[] {
  return ["claimNumber", "ssn", "lastName", "firstName"].map((key) => {
    const value = valueOf(text, layout.field(key)).toUpperCase();
    return value && (CRC32.str(value) & 0xffff).toString(16);
  });
}

export function decisionNote(layout: Layout, text: string, decision: Decision): string {
  return JSON.stringify({ ...decision, about: checksums(layout, text) });
}

/**
 * A row that is copied and typed over takes its hidden decision along. One corrected name or SSN
 * leaves a decision standing; another claim number or another person makes it `isOutdated`.
 */
export function decisionOf(
  layout: Layout,
  { content }: Row,
): (Decision & { isOutdated: boolean }) | undefined {
  const decision = parseJson(decisionSchema, content.notes.decision);
  if (!decision) return undefined;
  const [claim, ...person] = checksums(layout, content.text).map(
    (now, i) => Boolean(decision.about[i]) && decision.about[i] !== now,
  );
  return { ...decision, isOutdated: claim === true || person.filter(Boolean).length > 1 };
}

export function filledNote(cells: readonly string[]): string {
  return cells.some((cell) => cell !== "") ? JSON.stringify(cells) : "";
}

/** The five values that the last fill wrote; "" for one that it left to the user. */
export function filledOf({ content }: Row): readonly string[] {
  return parseJson(filledSchema, content.notes.filled) ?? [];
}

const CLAIM_FIELDS = CLAIMANT_FIELDS.filter(({ key }) => key !== "claimantNumber");

/** The numbers that a fill wrote for one claim, where the row has since been given another. */
export function leftFromAnotherClaim(row: Row): Field[] {
  const { prefixCells, notes } = row.content;
  if (notes.filled === "" || notes.filled === JSON.stringify(prefixCells)) return [];
  const filled = filledOf(row);
  const was = ({ no }: Field): string => filled[no - 1] ?? "";
  const is = ({ no }: Field): string => String(prefixCells[no - 1]);
  if (
    !CLAIM_FIELDS.some((field) => was(field) !== "" && is(field) !== "" && is(field) !== was(field))
  )
    return [];
  return prefixLayout.fields.filter(
    (field) => !CLAIMANT_FIELDS.includes(field) && was(field) !== "" && is(field) === was(field),
  );
}
