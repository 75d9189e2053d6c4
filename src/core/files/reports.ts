import type { Edition } from "../layouts";
import type { CmsRecord, Report } from "../records";
import { FORMS, hasId } from "./forms";

const AUXILIARY = FORMS.find(({ role, kind }) => role === "auxiliary" && kind === "cms")!;

/** Each detail with the auxiliaries that follow it. One with no detail before it is a stray. */
export function* reportsOf(
  records: Iterable<CmsRecord>,
  edition: Edition,
  onStray: (auxiliary: CmsRecord) => void,
): Iterable<Report> {
  let report: (Report & { auxiliaries: CmsRecord[] }) | undefined;
  for (const record of records) {
    if (!hasId(record.text, AUXILIARY)) {
      if (report) yield report;
      report = { edition, detail: record, auxiliaries: [] };
    } else if (report) report.auxiliaries.push(record);
    else onStray(record);
  }
  if (report) yield report;
}
