import type { FundIndex, Routing } from "../addressing/funds";
import { directionOf, routeOf, sidesOf, type Route, type Sides } from "../addressing/locations";
import type { Role } from "../records";
import { isMatched } from "../reports/prefix";
import type { Steps } from "../steps";
import { readARecords } from "./a-records";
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
import { leaveOutUnmatched } from "./unmatched";

export interface ExportOptions extends Pick<
  MFileOptions,
  "style" | "sender" | "from" | "to" | "date" | "batchFor" | "recordsFor"
> {
  /** Kept from one export to the next. The addressee gives way where the headers name several. */
  readonly usual?: Partial<Route>;
}

/** Writes reports that already have their M fields, one file for each company and addressee. */
export function* exportReports(
  { reports, aRecords }: { reports: ReportSource; aRecords: ARecordSource },
  options: ExportOptions,
  outputs: Outputs,
  context: JobContext,
): Steps<{ written: WrittenMFile[] }> {
  const { gate, today } = context;
  const { date, usual = {} } = options;
  const from = options.from ?? usual.from;
  const sender = directionOf({ from, to: options.to ?? usual.to }, options.sender);
  const estate = yield* readARecords(aRecords, gate);
  const { claimants, funds } = estate;
  estate.notes.forEach(gate.note);
  const checks = createReportChecks({
    ...context,
    role: options.sender === "fund" ? "fund" : undefined,
    claimants: claimants.size > 0 ? claimants : undefined,
  });

  const hasOneAddressee = addresseesOf(funds, reports.origins, sender).size <= 1;
  const to = options.to ?? (hasOneAddressee ? usual.to : undefined);
  const basicName: MFileOptions["basicName"] = (address) =>
    `m-records-${date}-${basicNameOf(address)}`;
  const files = createMFiles(
    { ...options, sender, from, to, fallback: usual, basicName },
    outputs,
    gate,
  );
  const sidesFor = createSidesFinder(
    funds,
    hasOneAddressee,
    outputs.isOneFile && options.style === "basic",
  );
  const moved = createMovedClaims(gate);
  if (usual.to && !to && options.style === "uds") {
    gate.note(
      `The headers name several addressees, so each report goes to its own, and not all to ${usual.to}.`,
    );
  }

  yield* eachItem(reports, withHeaderCheck(gate, today), (item) => {
    const { report, origin } = item;
    const { file, line } = report.detail;
    if (!isMatched(report)) return leaveOutUnmatched(item, checks, gate);
    // An auxiliary is written behind its detail's M fields, so only those tell where it goes.
    const routing = funds.route({ ...report, auxiliaries: [] });
    const sides = sidesFor(routing, origin);
    if (typeof sides === "string") {
      gate.leaveOut({ file, line, reason: sides });
      return checks.check(item).forEach(gate.problem);
    }
    if (!gate.admit(checks.check(item))) return;
    moved.add(routing);
    files.add(report, sides);
  });
  checks.finish().forEach(gate.problem);
  moved.finish();
  return { written: files.finish() };
}

/** By the A records or, without any, by the headers of the M files. */
function addresseesOf(funds: FundIndex, origins: readonly Origin[], sender: Role): Set<string> {
  const destinations = funds.destinations();
  const ofMFiles = origins.flatMap(({ kind, batch }) =>
    kind === "m" && batch ? sidesOf(batch) : [],
  );
  const all = destinations.length > 0 ? destinations : ofMFiles;
  return new Set(all.map((sides) => routeOf(sides, sender).to).filter(Boolean));
}

/** Gives a report's two sides, or the reason why no file may take it. */
function createSidesFinder(
  funds: FundIndex,
  hasOneAddressee: boolean,
  needsNoAddress: boolean,
): (routing: Routing, origin: Origin) => Sides | string {
  const destinations = funds.destinations();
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
