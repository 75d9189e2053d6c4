import { detailLayouts, prefixLayout, valueOf } from "../layouts";
import type { Location, Report } from "../records";
import { withoutNumbers } from "./privacy";

const DCN = detailLayouts.current.field("dcn");

/** How one office names a report to another: no name, SSN or Medicare ID. */
export interface ReportLabel extends Location {
  readonly naic: string;
  readonly insolventClaimNumber: string;
  readonly claimantNumber: string;
  readonly dcn: string;
}

export function labelOf({ detail }: Report): ReportLabel {
  return {
    file: detail.file,
    line: detail.line,
    naic: prefixValue(detail.prefix, "naic"),
    insolventClaimNumber: prefixValue(detail.prefix, "insolventClaimNumber"),
    claimantNumber: prefixValue(detail.prefix, "claimantNumber"),
    dcn: valueOf(detail.text, DCN),
  };
}

export function safeLabel(label: ReportLabel, numbers: readonly string[]): ReportLabel {
  return {
    ...label,
    insolventClaimNumber: withoutNumbers(label.insolventClaimNumber, numbers),
    dcn: withoutNumbers(label.dcn, numbers),
  };
}

/** One of the five M fields. Digits are zero-filled, since one claims system writes `1    `. */
export function prefixValue(prefix: string | undefined, key: string): string {
  const field = prefixLayout.field(key);
  const value = valueOf(prefix ?? prefixLayout.blank, field).trimStart();
  return field.type === "digits" && /^\d+$/.test(value) ? value.padStart(field.length, "0") : value;
}
