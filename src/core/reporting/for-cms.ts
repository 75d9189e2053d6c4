import { auxiliaryLayout, buildRecord, detailLayouts } from "../layouts";
import type { CmsRecord, Report } from "../records";

/** Field texts that a receiver sets when it takes over the reporting. None is set unasked. */
export interface Takeover {
  readonly planTin?: string;
  readonly officeCode?: string;
  readonly action?: string;
  readonly dcn?: string;
}

/** The report as CMS takes it: without the prefix, and otherwise byte for byte. */
export function forCms(report: Report, takeover: Takeover = {}): Report {
  const texts = Object.fromEntries(
    Object.entries(takeover).filter(([, text]) => text !== undefined),
  ) as Record<string, string>;
  const repeated: Record<string, string> = takeover.dcn === undefined ? {} : { dcn: takeover.dcn };
  const bare = ({ file, line, unfit }: CmsRecord, text: string): CmsRecord => ({
    file,
    line,
    unfit,
    text,
  });
  const { edition, detail, auxiliaries } = report;
  return {
    edition,
    detail: bare(detail, buildRecord(detailLayouts[edition], texts, detail.text)),
    auxiliaries: auxiliaries.map((auxiliary) =>
      bare(auxiliary, buildRecord(auxiliaryLayout, repeated, auxiliary.text)),
    ),
  };
}
