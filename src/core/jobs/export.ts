import type { FundIndex, Routing } from "../addressing/funds";
import { routeOf, sidesOf, type Route, type Sides } from "../addressing/locations";
import type { Problem } from "../problem";
import type { Report, Role } from "../records";
import { isMatched, withPrefix } from "../reports/prefix";
import type { Steps } from "../steps";
import { readARecords, type ARecords } from "./a-records";
import type { JobContext } from "./context";
import {
  basicNameOf,
  createMFiles,
  UNKNOWN_SIDES,
  type MFileOptions,
  type WrittenMFile,
} from "./m-files";
import { createMovedClaims } from "./moved-claims";
import type { Outputs } from "./outputs";
import { createReportChecks, withHeaderCheck } from "./report-checks";
import { eachItem, type ARecordSource, type Origin, type ReportSource } from "./source";

export const NOT_MATCHED =
  "This report is not matched to a claimant: its M fields do not name one.";

export interface ExportOptions extends Pick<
  MFileOptions,
  "style" | "sender" | "from" | "to" | "date" | "batchFor"
> {
  /** Locations that are kept from one export to the next. They give way where the headers name several. */
  readonly usual?: Partial<Route>;
  /** Gives the check that a report's M fields still agree with the A records. */
  readonly matchCheck?: (aRecords: ARecords) => (report: Report) => readonly Problem[];
}

export interface ExportResult {
  readonly written: WrittenMFile[];
  /** The senders and addressees that the headers name, whatever the options say. */
  readonly named: { readonly from: string[]; readonly to: string[] };
}

/** Writes reports that already have their M fields, one file for each company and addressee. */
export function* exportReports(
  { reports, aRecords }: { reports: ReportSource; aRecords: ARecordSource },
  options: ExportOptions,
  outputs: Outputs,
  context: JobContext,
): Steps<ExportResult> {
  const { gate, today } = context;
  const { sender, date, usual = {} } = options;
  const estate = yield* readARecords(aRecords, gate);
  const { claimants, funds } = estate;
  estate.notes.forEach(gate.note);
  const checkMatch = options.matchCheck?.(estate);
  const checks = createReportChecks({
    ...context,
    role: sender === "fund" ? sender : undefined,
    claimants: claimants.size > 0 ? claimants : undefined,
  });

  const named = namedLocations(funds, reports.origins, sender);
  const to = options.to ?? (named.to.length > 1 ? undefined : usual.to);
  const from = options.from ?? (named.from.length > 1 ? undefined : usual.from);
  const basicName: MFileOptions["basicName"] = (address) =>
    `m-records-${date}-${basicNameOf(address)}`;
  const files = createMFiles({ ...options, from, to, fallback: usual, basicName }, outputs, gate);
  const sidesFor = createSidesFinder(funds, named, outputs.isOneFile && options.style === "basic");
  const moved = createMovedClaims(gate);

  yield* eachItem(reports, withHeaderCheck(gate, today), (item) => {
    const { report, origin } = item;
    const { file, line } = report.detail;
    if (!isMatched(report)) {
      gate.leaveOut({ file, line, reason: NOT_MATCHED });
      return checks.check(item, withPrefix(report, undefined)).forEach(gate.problem);
    }
    const stale = checkMatch?.(report) ?? [];
    const problems = checks.check(
      stale.length > 0 ? { ...item, problems: [...item.problems, ...stale] } : item,
    );
    // An auxiliary is written behind its detail's M fields, so only those tell where it goes.
    const routing = funds.route({ ...report, auxiliaries: [] });
    const sides = sidesFor(routing, origin);
    if (typeof sides === "string") {
      gate.leaveOut({ file, line, reason: sides });
      problems.forEach(gate.problem);
    } else if (gate.admit(problems)) {
      moved.add(routing);
      files.add(report, sides);
    }
  });
  checks.finish().forEach(gate.problem);
  moved.finish();
  return { written: files.finish(), named };
}

function namedLocations(
  funds: FundIndex,
  origins: readonly Origin[],
  sender: Role,
): ExportResult["named"] {
  const ofMFiles = origins.flatMap(({ kind, batch }) =>
    kind === "m" && batch ? sidesOf(batch) : [],
  );
  const destinations = funds.destinations();
  const routes = (destinations.length > 0 ? destinations : ofMFiles).map((sides) =>
    routeOf(sides, sender),
  );
  const distinct = (key: keyof Route): string[] =>
    [...new Set(routes.map((route) => route[key]))].filter(Boolean).sort();
  return { from: distinct("from"), to: distinct("to") };
}

/** Gives a report's two sides, or the reason why no file may take it. */
function createSidesFinder(
  funds: FundIndex,
  named: ExportResult["named"],
  needsNoAddress: boolean,
): (routing: Routing, origin: Origin) => Sides | string {
  const destinations = funds.destinations();
  const hasOneAddressee = named.to.length <= 1;
  const [first] = destinations;
  const isShared = (key: keyof Sides): boolean =>
    destinations.every((one) => one[key] === first?.[key]);
  const common: Sides = first
    ? {
        fund: isShared("fund") ? first.fund : "",
        receiver: isShared("receiver") ? first.receiver : "",
      }
    : UNKNOWN_SIDES;
  return (routing, { kind, batch }) => {
    const own = kind === "m" && batch ? sidesOf(batch) : undefined;
    if (routing.destination) {
      const { fund, receiver } = routing.destination;
      return receiver || !own ? routing.destination : { fund, receiver: own.receiver };
    }
    if (own && routing.isUnknown) return own;
    if (hasOneAddressee) return common;
    return needsNoAddress
      ? UNKNOWN_SIDES
      : `${routing.reason} So it is not known whose file it belongs in.`;
  };
}
