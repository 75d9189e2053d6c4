import { addTo } from "../groups";
import { isDelete, keptValue, withTraits, type KeptReport } from "./kept-report";
import { lastVersions, sameReports } from "./pairing";
import { fundKey } from "./verdicts";

export interface SentReport extends KeptReport {
  /** The position of its file in date order. */
  readonly rank: number;
  /** The fund that its header names, as addressee or as sender; "" without a header. */
  readonly fund: string;
  /** False for a report of last year's dump. */
  readonly isFromReceiver: boolean;
}

export interface Expected {
  /** By `fundKey`, then by claimant: each report once, in its last version. */
  readonly byFund: ReadonlyMap<string, ReadonlyMap<string, readonly SentReport[]>>;
  /** Reports that belong to no fund that owes a dump. */
  readonly unassigned: readonly SentReport[];
  /** The Plan TINs that the receiver sent. Those of last year's dumps are the funds' own. */
  readonly insurerTins: ReadonlySet<string>;
}

/** What each fund's dump should hold. A claim that was moved is expected from its new fund. */
export function expectedOf(sent: readonly SentReport[], owed: ReadonlySet<string>): Expected {
  const byClaimant = new Map<string, SentReport[]>();
  const insurerTins = new Set<string>();
  for (const report of sent) {
    addTo(byClaimant, report.claimant, report);
    if (report.isFromReceiver) insurerTins.add(keptValue(report, "planTin"));
  }
  insurerTins.delete("");

  const byFund = new Map<string, Map<string, SentReport[]>>();
  const unassigned: SentReport[] = [];
  for (const versions of byClaimant.values()) {
    for (const report of liveReports(versions)) {
      const fund = report.holders.length === 1 ? report.holders[0]! : report.fund;
      const key = fundKey({ naic: keptValue(report, "naic"), fund });
      if (!owed.has(key)) {
        unassigned.push(report);
        continue;
      }
      if (!byFund.has(key)) byFund.set(key, new Map());
      addTo(byFund.get(key)!, report.claimant, report);
    }
  }
  return { byFund, unassigned, insurerTins };
}

function liveReports(versions: readonly SentReport[]): readonly SentReport[] {
  if (versions.length === 1) return versions.filter((report) => !isDelete(report));
  const all = versions.map((report) => ({ ...withTraits(report), isDelete: isDelete(report) }));
  const live = lastVersions(all).map((same) => same.at(-1)!);
  const firstRanks = new Map<SentReport, number>();
  for (const same of sameReports(all)) {
    const first = same.reduce((lowest, { rank }) => Math.min(lowest, rank), Infinity);
    for (const version of same) firstRanks.set(version, first);
  }
  return live.filter(
    (report) =>
      !live.some((other) => firstRanks.get(other)! > report.rank && corrects(other, report)),
  );
}

/** A report with a new key, sent again under its old DCN, or sent back by the fund in its dump. */
function corrects(later: SentReport, earlier: SentReport): boolean {
  const agrees = (key: string): boolean => keptValue(later, key) === keptValue(earlier, key);
  return agrees("planType") && (agrees("dcn") || !later.isFromReceiver);
}
