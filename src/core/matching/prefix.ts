import { knownText } from "../known";
import { aLayout, prefixLayout } from "../layouts";
import type { Claimant } from "./claimant";

const RECEIVER_NUMBER = aLayout.field("receiverClaimNumber");

export const FUND_NUMBER_LENGTH = prefixLayout.field("fundClaimNumber").length;

/**
 * Where one batch's rows disagree, takes the first in alphabetical order, so that the order of the
 * rows does not matter.
 */
export function receiverNumberOf({ rows }: Claimant): string {
  let first = "";
  for (const { text } of rows) {
    const number = knownText(text, RECEIVER_NUMBER);
    if (number && (!first || number < first)) first = number;
  }
  return first;
}

const WRITERS: Record<string, (claimant: Claimant, fundClaimNumber: string) => string> = {
  naic: ({ naic }) => naic,
  insolventClaimNumber: ({ insolventClaimNumber }) => insolventClaimNumber,
  receiverClaimNumber: receiverNumberOf,
  fundClaimNumber: (_, fundClaimNumber) => fundClaimNumber,
  claimantNumber: ({ claimantNumber }) => claimantNumber,
};

const PARTS = prefixLayout.fields.map(({ key, length }) => ({ write: WRITERS[key]!, length }));

export function prefixOf(claimant: Claimant, fundClaimNumber: string): string {
  return PARTS.map(({ write, length }) => write(claimant, fundClaimNumber).padEnd(length)).join("");
}
