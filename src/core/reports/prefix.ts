import {
  auxiliaryLayout,
  detailLayouts,
  isEmpty,
  prefixLayout,
  withField,
  type Layout,
} from "../layouts";
import type { CmsRecord, Report } from "../records";

/** The M fields that together name a claimant. */
export const CLAIMANT_FIELDS = prefixLayout.fields.filter(({ need }) => need === "required");

/** Whether the M fields name a claimant, well formed or not. */
export function isMatched({ detail }: Report): boolean {
  return namesClaimant(detail.prefix, detail.unfit);
}

export function namesClaimant(prefix?: string, unfit?: ReadonlySet<string>): boolean {
  return (
    prefix !== undefined &&
    CLAIMANT_FIELDS.every((field) => !isEmpty(prefix, field) || unfit?.has(field.key))
  );
}

export function hasPrefix({ detail: { prefix = prefixLayout.blank } }: Report): boolean {
  return prefix !== prefixLayout.blank;
}

/** The report with these five M fields on all its records, or with none. */
export function withPrefix(report: Report, prefix: string | undefined): Report {
  const auxiliaries: CmsRecord[] = [];
  for (const auxiliary of report.auxiliaries) auxiliaries.push(behind(prefix, auxiliary));
  return { edition: report.edition, detail: behind(prefix, report.detail), auxiliaries };
}

export function withDcn({ edition, detail, auxiliaries }: Report, dcn: string): Report {
  const stamped = (record: CmsRecord, layout: Layout): CmsRecord => ({
    ...record,
    text: withField(record.text, layout.field("dcn"), dcn),
  });
  return {
    edition,
    detail: stamped(detail, detailLayouts[edition]),
    auxiliaries: auxiliaries.map((record) => stamped(record, auxiliaryLayout)),
  };
}

function behind(prefix: string | undefined, { file, line, text, unfit }: CmsRecord): CmsRecord {
  return { file, line, text, unfit, prefix };
}
