import { withPrefix } from "../reports/prefix";
import type { Gate } from "../reports/gate";
import type { ReportChecks } from "../rules/report-checks";
import type { SourcedReport } from "../reports/source";

const NOT_MATCHED = "This report is not matched to a claimant.";
const SET_ASIDE = "This report matches no claimant, and was set aside.";

/** Names a report that no M file can take. Its problems count, unless the user set it aside. */
export function leaveOutUnmatched(item: SourcedReport, checks: ReportChecks, gate: Gate): void {
  const { file, line } = item.report.detail;
  if (item.isSetAside) return gate.setAside({ file, line, reason: SET_ASIDE });
  gate.leaveOut({ file, line, reason: NOT_MATCHED });
  checks.check(item, withPrefix(item.report, undefined)).forEach(gate.problem);
}
