import { routeOf, sidesOf } from "../reports/locations";
import { isRealDate } from "../dates";
import type { MStyle } from "../files";
import type { Problem } from "../problem";
import type { Role } from "../records";
import { hasPrefix } from "../reports/prefix";
import type { Steps } from "../steps";
import { readARecords } from "../addressing/a-records";
import { type ARecordSource } from "../matching/a-batches";
import type { JobContext } from "./context";
import { createMFiles, type Address, type WrittenMFile } from "./m-files";
import { createMovedClaims } from "./moved-claims";
import type { Outputs } from "../files/outputs";
import { createEditionNotes, createReportChecks } from "../rules/report-checks";
import { eachItem, errorsOnly, type ReportSource } from "../reports/source";
import { leaveOutUnmatched } from "./unmatched";

/** A value that is not given comes from the A file's header, then from the M file's. */
export interface SplitOptions {
  readonly style?: MStyle;
  /** A receiver's files go to the funds, and a fund's to the receivers. */
  readonly sender?: Role;
  readonly from?: string;
  readonly batchFor?: (address: Address) => number;
  readonly date?: string;
}

/** One M file for each company and addressee, by the A file that holds each claim. */
export function* split(
  { reports, aRecords }: { reports: ReportSource; aRecords: ARecordSource },
  options: SplitOptions,
  outputs: Outputs,
  context: JobContext,
): Steps<{ written: WrittenMFile[] }> {
  const { gate, today } = context;
  const { sender = "receiver" } = options;
  const { claimants, funds, notes } = yield* readARecords(aRecords, errorsOnly(gate));
  notes.forEach(gate.note);
  const role = sender === "fund" ? sender : undefined;
  const checks = createReportChecks({ ...context, role, claimants, amend: mayLackFundNumber });
  const noteEdition = createEditionNotes(gate);
  const moved = createMovedClaims(gate);

  const [own] = reports.origins;
  const files = createMFiles(
    {
      style: options.style ?? own?.style ?? "basic",
      sender,
      from: options.from,
      fallback: own?.batch && routeOf(sidesOf(own.batch), sender),
      date: options.date ?? (own?.date && isRealDate(own.date) ? own.date : today),
      batchFor: options.batchFor ?? (() => own?.batch?.batch ?? 1),
    },
    outputs,
    gate,
  );

  yield* eachItem(reports, gate, (item) => {
    const { report } = item;
    const { file, line } = report.detail;
    noteEdition(item);
    if (item.isSetAside || !hasPrefix(report)) return leaveOutUnmatched(item, checks, gate);
    const problems = checks.check(item);
    const routing = funds.route(report);
    if (!routing.destination) {
      gate.leaveOut({ file, line, reason: routing.reason });
      problems.filter(({ code }) => code !== "M15").forEach(gate.problem);
    } else if (gate.admit(problems)) {
      moved.add(routing);
      files.add(report, routing.destination);
    }
  });
  checks.finish().forEach(gate.problem);
  moved.finish();
  return { written: files.finish() };
}

/** A split passes records on as they are, so a fund's missing number does not stop it. */
function mayLackFundNumber(problems: readonly Problem[]): Problem[] {
  return problems.map((one) => (one.code === "M13" ? { ...one, severity: "warning" } : one));
}
