import { directionOf, routeOf, UNKNOWN_SIDES, type Route } from "../reports/locations";
import { createSidesFinder } from "../addressing/sides-finder";
import type { Problem } from "../problem";
import type { Location, Report } from "../records";
import { isMatched } from "../reports/prefix";
import { eachInSteps, type Steps } from "../steps";
import { count } from "../words";
import { readARecords } from "../addressing/a-records";
import { type ARecordSource } from "../matching/a-batches";
import type { JobContext } from "./context";
import {
  basicNameOf,
  createMFiles,
  type Addressed,
  type MFileOptions,
  type WrittenMFile,
} from "./m-files";
import { createMovedClaims } from "./moved-claims";
import type { Outputs } from "../files/outputs";
import { createReportChecks, withHeaderCheck, type ReportChecks } from "../rules/report-checks";
import { eachItem, IGNORE_PROBLEMS, type ReportSource } from "../reports/source";
import { leaveOutUnmatched } from "./unmatched";

export interface ExportOptions extends Pick<
  MFileOptions,
  "style" | "sender" | "from" | "to" | "date" | "batchFor"
> {
  /**
   * The sender and addressee that are saved between exports. That addressee is not used where the
   * headers name several.
   */
  readonly usual?: Partial<Route>;
  /** Names that earlier files have. A basic file gets a number after such a name. */
  readonly takenNames?: ReadonlySet<string>;
  /** Is given every report that can be written, and returns the records to write instead. */
  readonly revise?: (reports: readonly Addressed[]) => Steps<readonly Addressed[]>;
  /** The addressee that a report last went to. No other is assumed for it. */
  readonly lastSentTo?: (report: Report) => string | undefined;
  /** For a dry run that asks only what would be written. No rule changes that, so none is run. */
  readonly skipsRules?: boolean;
}

const NO_RULES: ReportChecks = { check: ({ problems }) => problems, finish: () => [] };

/** Writes reports that already have their M fields, one file for each company and addressee. */
export function* exportReports(
  { reports, aRecords }: { reports: ReportSource; aRecords: ARecordSource },
  options: ExportOptions,
  outputs: Outputs,
  context: JobContext,
): Steps<{ written: WrittenMFile[] }> {
  const { gate, today } = context;
  const { date, usual = {}, takenNames, revise, lastSentTo, skipsRules } = options;
  const from = options.from ?? usual.from;
  const sender = directionOf({ from, to: options.to ?? usual.to }, options.sender);
  const estate = yield* readARecords(aRecords, skipsRules ? IGNORE_PROBLEMS : gate);
  const { claimants, funds } = estate;
  estate.notes.forEach(gate.note);
  const checks = skipsRules
    ? NO_RULES
    : createReportChecks({
        ...context,
        role: options.sender === "fund" ? "fund" : undefined,
        claimants: claimants.size > 0 ? claimants : undefined,
      });

  const mHeaders = reports.origins.flatMap(({ batch }) => batch ?? []);
  const finder = createSidesFinder(funds.destinations(), mHeaders, sender);
  const to = options.to ?? (finder.hasOneAddressee ? usual.to : undefined);
  const isUds = options.style === "uds";
  if (usual.to && !to && isUds) {
    gate.note(
      `The headers name several addressees, so each report goes to its own, and not all to ${usual.to}.`,
    );
  }
  const basicName: MFileOptions["basicName"] = (address) => {
    const wanted = `m-records-${date}-${basicNameOf(address)}`;
    let name = wanted;
    for (let n = 2; takenNames?.has(name); n++) name = wanted.replace(".txt", `-${n}.txt`);
    return name;
  };
  const files = createMFiles(
    { ...options, sender, from, to, fallback: usual, basicName },
    outputs,
    gate,
  );
  const needsNoAddress = outputs.isOneFile && !isUds;
  const moved = createMovedClaims(gate);
  const addressed: Addressed[] = [];
  let assumed: { first: Location; to: string; reports: number } | undefined;

  yield* eachItem(reports, skipsRules ? IGNORE_PROBLEMS : withHeaderCheck(gate, today), (item) => {
    const { report, origin } = item;
    const { file, line } = report.detail;
    if (!isMatched(report)) return leaveOutUnmatched(item, checks, gate);
    // An auxiliary is written behind its detail's M fields, so only those tell where it goes.
    const routing = funds.route({ ...report, auxiliaries: [] });
    const found = finder.find(routing, origin.batch);
    const sides = found.sides ?? UNKNOWN_SIDES;
    const lacksSender = isUds && !from && !routeOf(sides, sender).from;
    // One claim that two funds hold must not keep the other reports from being written.
    const isDisputed = !routing.destination && !routing.isUnknown && lacksSender;
    const last = found.sides && found.isAssumed ? lastSentTo?.(report) : undefined;
    const isAnothers = !!last && last !== (to || routeOf(sides, sender).to);
    if (!routing.destination && !needsNoAddress && (!found.sides || isDisputed || isAnothers)) {
      gate.leaveOut({ file, line, reason: `${routing.reason} ${NO_FILE}` });
      return checks.check(item).forEach(gate.problem);
    }
    if (!gate.admit(checks.check(item))) return;
    if (found.sides && found.isAssumed && !needsNoAddress) {
      assumed ??= { first: { file, line }, to: routeOf(sides, sender).to, reports: 0 };
      assumed.reports++;
    }
    moved.add(routing);
    if (revise) addressed.push({ report, sides, address: files.addressOf(report, sides) });
    else files.add(report, sides);
  });
  yield* eachInSteps(revise ? yield* revise(addressed) : [], ({ report, sides, address }) =>
    sides ? files.add(report, sides) : files.addFor(report, address),
  );
  checks.finish().forEach(gate.problem);
  if (assumed) gate.problem(assumedAddressee(assumed.first, to ?? assumed.to, assumed.reports));
  moved.finish();
  return { written: files.finish() };
}

const NO_FILE = "So udsm cannot tell whose file the report belongs in.";

function assumedAddressee(first: Location, to: string, reports: number): Problem {
  const message =
    `The file for ${to} has ${count(reports, "report")}, starting with this one, on claims that ` +
    `are in no A file. Make sure that ${to} is allowed to receive them.`;
  return { ...first, field: "", severity: "warning", code: "M61", message };
}
