import { detach } from "../files";
import { aLayout, prefixLayout, textOf, udsHeaderLayout, type Layout } from "../layouts";
import { claimantKeyOf, prefixKeyOf } from "../matching";
import type { FileRecord, Location, Report } from "../records";
import { plainValue } from "../reports/identity";
import { prefixValue } from "../reports/label";

const RECEIVER_CODE = "01";
const LOCATION = /^[A-Z]{2}\d\d$/;

/** What a UDS header says of its batch. A location is "" where it is not shaped like `IN10`. */
export interface HeaderBatch {
  readonly from: string;
  readonly to: string;
  readonly batch?: number;
}

/** Nothing for CMS's header, or for none. */
export function batchOf(header: string | undefined): HeaderBatch | undefined {
  if (!header?.toUpperCase().startsWith("HEADER")) return undefined;
  const text = header.padEnd(udsHeaderLayout.length);
  return {
    from: locationIn(udsHeaderLayout, text, "fromState", "fromLocation"),
    to: locationIn(udsHeaderLayout, text, "toState", "toLocation"),
    batch: Number(textOf(text, udsHeaderLayout.field("batch"))) || undefined,
  };
}

/** 10 is a property and casualty fund, and 11 a workers' compensation fund. */
export function isFund(location: string): boolean {
  return /1[01]$/.test(location);
}

/** The side of a batch that is not the receiver. */
export function fundOfBatch({ from, to }: HeaderBatch): string {
  return [to, from].find((location) => location && !location.endsWith(RECEIVER_CODE)) ?? to;
}

function locationIn(layout: Layout, record: string, ...keys: string[]): string {
  const location = keys.map((key) => plainValue(record, layout.field(key))).join("");
  return LOCATION.test(location) ? location : "";
}

/** A fund's share of one company's claims. */
export interface Destination {
  readonly naic: string;
  /** A UDS location, such as `IN10`. */
  readonly fund: string;
  /** Who sent the fund its A file; "" where that file has no header. */
  readonly receiver: string;
}

export type Routing = { destination: Destination } | { destination?: undefined; reason: string };

export interface FundIndex {
  /**
   * Takes an A record with the header that it stands under. The claim is the fund's to which that
   * header addresses it; without a header, the fund's in the row's File Location.
   */
  add(record: FileRecord, header: string | undefined): void;
  /** Reports for one fund and company all get the same `destination` object. */
  route(report: Report): Routing;
}

/** An A row that gives a claim to a fund, and the next one that gives it to another. */
interface Holder extends Location {
  readonly destination: Destination;
  rival?: Holder;
}

export function createFundIndex(): FundIndex {
  const destinations = new Map<string, Destination>();
  const byClaimant = new Map<string, Holder>();
  const byClaim = new Map<string, Holder>();
  let last: { header?: string; batch?: HeaderBatch } = {};

  function destinationOf(record: string, header: string | undefined): Destination {
    if (header !== last.header) last = { header, batch: batchOf(header) };
    const naic = plainValue(record, aLayout.field("naic"));
    const addressee = last.batch && fundOfBatch(last.batch);
    const fund = addressee || locationIn(aLayout, record, "fileLocationState", "fileLocationCode");
    const receiver = (fund === last.batch?.from ? last.batch.to : last.batch?.from) ?? "";
    const destination = destinations.get(naic + fund) ?? { naic, fund, receiver };
    destinations.set(naic + fund, destination);
    return destination;
  }

  return {
    add({ file, line, text }, header) {
      const destination = destinationOf(text, header);
      const claim = plainValue(text, aLayout.field("insolventClaimNumber"));
      hold(byClaimant, claimantKeyOf(text), { file, line, destination });
      hold(byClaim, destination.naic + claim, { file, line, destination });
    },
    route({ detail: { prefix = prefixLayout.blank }, auxiliaries }) {
      if (auxiliaries.some((auxiliary) => (auxiliary.prefix ?? prefix) !== prefix)) {
        return { reason: "Its auxiliary record has other M fields, so it may be another claim's." };
      }
      const claim = (): string =>
        prefixValue(prefix, "naic") + prefixValue(prefix, "insolventClaimNumber").toUpperCase();
      return routingOf(byClaimant.get(prefixKeyOf(prefix)) ?? byClaim.get(claim()));
    },
  };
}

function hold(holders: Map<string, Holder>, key: string, holder: Holder): void {
  const first = holders.get(key);
  if (!first) holders.set(detach(key), holder);
  else if (first.destination !== holder.destination) first.rival ??= holder;
}

function routingOf(holder: Holder | undefined): Routing {
  if (!holder) return { reason: "No A file holds this NAIC number and claim." };
  const { destination, rival } = holder;
  const where = ({ file, line }: Location): string => `${file}:${line}`;
  if (rival) {
    const funds = [holder, rival].map((h) => `${h.destination.fund || "none"} (${where(h)})`);
    return { reason: `The A files give this claim to two funds: ${funds.join(" and ")}.` };
  }
  if (!destination.fund || !/^\d{5}$/.test(destination.naic)) {
    return {
      reason: `The claim's A record (${where(holder)}) has no usable NAIC number and File Location.`,
    };
  }
  return { destination };
}
