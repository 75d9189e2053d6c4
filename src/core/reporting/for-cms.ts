import { auxiliaryLayout, buildRecord, detailLayouts, type Layout } from "../layouts";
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
  const { edition, detail, auxiliaries } = report;
  return {
    edition,
    detail: withTexts(detailLayouts[edition], detail, texts),
    auxiliaries: auxiliaries.map((auxiliary) => withTexts(auxiliaryLayout, auxiliary, repeated)),
  };
}

/** A field that is set anew, or dropped with the prefix, no longer holds a value that does not fit. */
function withTexts(layout: Layout, record: CmsRecord, texts: Record<string, string>): CmsRecord {
  const { file, line, text } = record;
  const unfit = [...(record.unfit ?? [])].filter((key) => layout.find(key) && !(key in texts));
  return {
    file,
    line,
    unfit: unfit.length > 0 ? new Set(unfit) : undefined,
    text: buildRecord(layout, texts, text),
  };
}
