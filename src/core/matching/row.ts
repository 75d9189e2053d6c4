import { aLayout, type Field } from "../layouts";
import type { Location } from "../records";
import type { Ssn } from "../people/ssn";

/**
 * What matching keeps of an A record: under half of it. A number is 0 where the record does not
 * know it.
 */
export interface Row extends Location {
  /** 0 also where different people share it. */
  readonly ssn: Ssn;
  /** The SSN even if it is shared, so that messages can withhold it. */
  readonly writtenSsn: Ssn;
  readonly birthDate: number;
  readonly lossDate: number;
  /** The kept fields, end to end. `rowField` says where each stands. */
  readonly text: string;
}

function span(first: string, last: string): { from: number; to: number } {
  return { from: aLayout.field(first).from, to: aLayout.field(last).to };
}

export const KEPT = [
  span("recordType", "receiverClaimNumber"),
  span("claimantNumber", "claimantName2"),
  span("claimantIdIndicator", "claimantIdIndicator"),
  span("tpaClaimNumber", "longClaimNumber"),
  span("wcioInjuryCode", "injuryDescription"),
];
export const TEXT_LENGTH = KEPT.reduce((length, { from, to }) => length + to - from, 0);

/** A field of the A record, where it stands in a row's text. Throws on one that is not kept. */
export function rowField(key: string): Field {
  const field = aLayout.field(key);
  let at = 0;
  for (const kept of KEPT) {
    if (field.from >= kept.from && field.to <= kept.to) {
      const from = at + field.from - kept.from;
      return { ...field, from, to: from + field.length };
    }
    at += kept.to - kept.from;
  }
  throw new RangeError(`A row does not keep ${field.name}.`);
}
