import { detailLayouts, valueOf } from "../layouts";
import type { Location, Report } from "../records";
import { prefixValue } from "../reports/label";
import { numbersOf, withoutNumbers } from "../reports/privacy";

const CLAIM_NUMBER = detailLayouts.current.field("claimNumber");

/** Names a report without its person. */
export interface Names extends Location {
  readonly naic: string;
  readonly insolventClaimNumber: string;
  readonly claimantNumber: string;
}

/** A record without the M fields, such as one that went to CMS, is named by its Claim Number. */
export function namesOf({ detail }: Report): Names {
  const { file, line, prefix, text } = detail;
  const claim = prefixValue(prefix, "insolventClaimNumber") || valueOf(text, CLAIM_NUMBER).trim();
  return {
    file,
    line,
    naic: prefixValue(prefix, "naic"),
    insolventClaimNumber: withoutNumbers(claim, numbersOf(text)),
    claimantNumber: prefixValue(prefix, "claimantNumber"),
  };
}

export function describeNames({ naic, insolventClaimNumber, claimantNumber }: Names): string {
  return [
    naic && `NAIC ${naic}`,
    `claim ${insolventClaimNumber}`,
    claimantNumber && `claimant ${claimantNumber}`,
  ]
    .filter(Boolean)
    .join(", ");
}
