import { isLocation } from "../reports/locations";
import { createMWriter, udsFileName, type Sink, type UdsBatch } from "../files";
import { buildRecord, detailLayouts, prefixLayout, VENUES } from "../layouts";
import type { Report } from "../records";
import { aFileLines, aFileName, aRecordsOf, RECEIVER } from "./a-records";
import { cmsRecordsOf } from "./cms-records";
import { compose } from "./compose";
import { around } from "./random";
import {
  COMPANIES,
  daysAfter,
  digits,
  Scenario,
  type InventedClaimant,
  type Texts,
} from "./scenario";
import { FUNDS, type Fund } from "./vocabulary";

export interface JanuaryFile {
  readonly name: string;
  readonly kind: "a" | "sent" | "dump";
  /** Invents the records again at each call, and keeps none. */
  write(sink: Sink): void;
}

export interface JanuaryOptions {
  /** At most 50. */
  readonly funds: number;
  /** In all dumps together. */
  readonly reports: number;
  /** CCYYMMDD. The dumps are ten days old. */
  readonly today: string;
}

/** The claimants of one fund, by their serial numbers. */
interface FundsClaimants {
  readonly fund: Fund;
  readonly serials: readonly number[];
}

const SEED = 11;
const [NAIC] = COMPANIES;
const OFFICE = RECEIVER.state + RECEIVER.location;
const SENT_ON = "20240801";

const locationOf = ({ state, location }: Fund): string => state + location;

function sharesOf(states: readonly string[], reports: number): FundsClaimants[] {
  return states.map((state, place) => ({
    fund: { ...around(FUNDS, place), state, location: "10" },
    serials: Array.from(
      { length: Math.ceil((reports - place) / states.length) },
      (_, nth) => nth * states.length + place,
    ),
  }));
}

function entryOf(fund: Fund, index: number): InventedClaimant {
  const scenario = new Scenario(SEED, index, "current");
  const claim = scenario.claim({ fund });
  return scenario.enter(
    { ...claim, fundNumber: `${fund.state}-${digits(index, 6)}` },
    scenario.person(),
  );
}

/** As the receiver sent it or, with `texts`, as the fund has it after taking it over. */
function reportOf(fund: Fund, serial: number, texts?: Texts): Report {
  const { claim, person, claimantNumber } = entryOf(fund, serial);
  const prefix = compose(prefixLayout, {
    naic: claim.naic,
    insolventClaimNumber: claim.number,
    receiverClaimNumber: claim.receiverNumber,
    fundClaimNumber: texts ? claim.fundNumber : "",
    claimantNumber,
  });
  const ownTin = texts && { planTin: `0088${digits(parseInt(fund.state, 36), 5)}`, ...texts };
  const [detail, ...auxiliaries] = cmsRecordsOf(
    { serial, claim, person, texts: ownTin ?? {}, expected: "match" },
    "current",
  ).map((text) => ({ file: "", line: 0, text, prefix }));
  return { edition: "current", detail: detail!, auxiliaries };
}

function* reportsOf({ fund, serials }: FundsClaimants, texts?: Texts): Iterable<Report> {
  for (const index of serials) yield reportOf(fund, index, texts);
}

function mFile(
  kind: JanuaryFile["kind"],
  uds: UdsBatch,
  reports: () => Iterable<Report>,
): JanuaryFile {
  return {
    kind,
    name: udsFileName(NAIC, uds),
    write(sink) {
      const writer = createMWriter(sink, uds);
      for (const report of reports()) writer.add(report);
      writer.finish();
    },
  };
}

/** A fund's A file, and the M file that the receiver sent it. */
function filesSentTo(share: FundsClaimants): JanuaryFile[] {
  const { fund, serials } = share;
  function* aRecords(): Iterable<string> {
    for (const index of serials) yield* aRecordsOf(entryOf(fund, index));
  }
  const encoder = new TextEncoder();
  const write = (sink: Sink): void => {
    for (const line of aFileLines(NAIC, fund, aRecords())) sink(encoder.encode(`${line}\r\n`));
  };
  const uds = { from: OFFICE, to: locationOf(fund), batch: 1, date: SENT_ON };
  return [
    { kind: "a", name: aFileName(NAIC, fund), write },
    mFile("sent", uds, () => reportsOf(share)),
  ];
}

function dumpOf(
  share: FundsClaimants,
  today: string,
  reports = () => reportsOf(share, {}),
  header: Partial<UdsBatch> = {},
): JanuaryFile {
  const date = daysAfter(today, -10);
  return mFile(
    "dump",
    { from: locationOf(share.fund), to: OFFICE, batch: 1, date, ...header },
    reports,
  );
}

/** An estate of any size whose funds have all sent a dump that can be accepted. */
export function inventJanuary({ funds, reports, today }: JanuaryOptions): JanuaryFile[] {
  const states = [...VENUES.keys()].filter((state) => isLocation(`${state}10`)).slice(0, funds);
  return sharesOf(states, reports).flatMap((share) => [
    ...filesSentTo(share),
    dumpOf(share, today),
  ]);
}

function edited(report: Report, texts: Texts): Report {
  const text = buildRecord(detailLayouts.current, texts, report.detail.text);
  return { ...report, detail: { ...report.detail, text } };
}

/** Five funds: one to accept, one with questions, two to send back, and one that has sent nothing. */
export function sampleJanuary(today: string): JanuaryFile[] {
  const shares = sharesOf(["IL", "IN", "KY", "MI", "OH"], 62);
  const [clean, questioned, faulty, misdirected, silent] = shares as [
    FundsClaimants,
    FundsClaimants,
    FundsClaimants,
    FundsClaimants,
    FundsClaimants,
  ];
  const insurerTin = { planTin: `0099${NAIC}` };
  const changing = (share: FundsClaimants, changes: Record<number, Texts>): Report[] =>
    [...reportsOf(share, {})].map((report, place) => edited(report, changes[place] ?? {}));
  return [
    ...shares.flatMap(filesSentTo),
    dumpOf(clean, today, () =>
      changing(clean, { 1: { diagnosis1: "M5450" }, 4: { venueState: "WI" } }),
    ),
    dumpOf(questioned, today, () => [
      ...changing(questioned, { 0: insurerTin, 1: insurerTin, 2: insurerTin }).slice(0, -3),
      reportOf(questioned.fund, 100, {}),
    ]),
    dumpOf(faulty, today, () => [
      ...changing(faulty, { 2: { gender: "F" }, 5: { diagnosis1: "M54.50" } }),
      reportOf(faulty.fund, faulty.serials[0]!, {}),
      reportOf(faulty.fund, silent.serials[0]!, {}),
    ]),
    dumpOf(misdirected, today, undefined, { to: "CA01", date: daysAfter(today, -400) }),
  ];
}
