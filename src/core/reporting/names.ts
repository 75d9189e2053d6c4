import type { Unlinked } from "../addressing/holdings";
import { detailLayouts, valueOf } from "../layouts";
import type { Location, Report } from "../records";
import { prefixValue } from "../reports/label";
import { numbersOf, withoutNumbers } from "../reports/privacy";
import type { ClaimNames } from "../todo";
import type { CurrentReport } from "./due";
import type { SentToCms } from "./sent";

const CLAIM_NUMBER = detailLayouts.current.field("claimNumber");

/** Names a report without its person. */
export interface Names extends Location, ClaimNames {}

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

/**
 * A record that went to CMS has no M fields, so it is named by a report on the same claim, if any.
 */
export function namesOfGone({ holding, relative }: Unlinked<CurrentReport, SentToCms>): Names {
  const { file, line, report } = holding.last.version;
  return { ...namesOf(relative?.report ?? report()), file, line };
}

export function describeNames({ naic, insolventClaimNumber, claimantNumber }: ClaimNames): string {
  return [
    naic && `NAIC ${naic}`,
    `claim ${insolventClaimNumber}`,
    claimantNumber && `claimant ${claimantNumber}`,
  ]
    .filter(Boolean)
    .join(", ");
}
