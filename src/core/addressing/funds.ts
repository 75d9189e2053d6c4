import { detach } from "../files";
import { aBatchOf, newestOf, type ABatch } from "../matching/a-batches";
import { aLayout, isNaic, prefixLayout, textOf } from "../layouts";
import { claimantKeyOf, prefixKeyOf, type Claimant } from "../matching";
import type { FileRecord, Location, Report } from "../records";
import { prefixValue } from "../reports/label";
import { batchOf, locationIn, sidesOf, type Sides } from "../reports/locations";
import { plainValue } from "../known";
import { fileAndLine } from "../words";

/** A fund's share of one company's claims. Without a header, the receiver is not known. */
export interface Destination extends Sides {
  readonly naic: string;
}

export type Routing =
  | {
      destination: Destination;
      /** The funds that an earlier batch had given the claim to. */
      movedFrom?: readonly string[];
    }
  | { destination?: undefined; reason: string; isUnknown?: boolean };

/** Reports for one fund and company all get the same `destination` object. */
export interface FundIndex {
  /**
   * Takes an A record with the header above it. The claim belongs to that header's addressee or,
   * without a header, to the fund in the row's File Location.
   */
  add(record: FileRecord, header: string | undefined): void;
  /** By the report's M fields. A claimant whom the A records lack follows the claim. */
  route(report: Report): Routing;
  /** The funds that now hold the claimant of these M fields: none if unknown, two in a conflict. */
  holders(prefix: string): string[];
  ofClaimant(claimant: Pick<Claimant, "key">): Routing;
  /** Every company and fund that an A record names. */
  destinations(): Destination[];
}

/** One batch's share for one fund and company. */
interface BatchShare {
  readonly destination: Destination;
  readonly batch: ABatch;
  /** It names a fund and a company. */
  readonly isUsable: boolean;
}

/** The first A row by which a batch gives a claim to a fund. */
interface Holder extends Location {
  readonly share: BatchShare;
}

export function createFundIndex(): FundIndex {
  const destinations = new Map<string, Destination>();
  const shareOf = createShareFinder(destinations);
  const byClaimant = new Map<string, Holder[]>();
  const byClaim = new Map<string, Holder[]>();

  function holdersOf(prefix: string): Holder[] {
    const claim = (): string =>
      prefixValue(prefix, "naic") + prefixValue(prefix, "insolventClaimNumber").toUpperCase();
    return byClaimant.get(prefixKeyOf(prefix)) ?? byClaim.get(claim()) ?? [];
  }

  return {
    add({ file, line, text }, header) {
      const share = shareOf(text, header);
      const claim = plainValue(text, A_CLAIM);
      const holder = { file, line, share };
      addHolder(byClaimant, claimantKeyOf(text), holder);
      addHolder(byClaim, share.destination.naic + claim, holder);
    },
    route({ detail: { prefix = prefixLayout.blank }, auxiliaries }) {
      if (auxiliaries.some((auxiliary) => (auxiliary.prefix ?? prefix) !== prefix)) {
        return {
          reason: "Its auxiliary record has different M fields, so it may belong to another claim.",
        };
      }
      return routingOf(holdersOf(prefix));
    },
    holders: (prefix) =>
      [...new Set(newestOf(holdersOf(prefix), ({ share }) => share.batch).map(fundOf))].filter(
        Boolean,
      ),
    ofClaimant: ({ key }) => routingOf(byClaimant.get(key) ?? []),
    destinations: () => [...destinations.values()],
  };
}

const A_NAIC = aLayout.field("naic");
const A_CLAIM = aLayout.field("insolventClaimNumber");

function createShareFinder(
  destinations: Map<string, Destination>,
): (record: string, header: string | undefined) => BatchShare {
  const shares = new Map<string, BatchShare>();
  let last: { header?: string; sides?: Sides; naic?: string; share?: BatchShare } = {};
  return (record, header) => {
    if (header !== last.header) {
      const batch = batchOf(header);
      last = { header, sides: batch && sidesOf(batch) };
    }
    const naicText = textOf(record, A_NAIC);
    if (last.share && last.sides?.fund && last.naic === naicText) return last.share;
    const naic = detach(plainValue(record, A_NAIC));
    const fund =
      last.sides?.fund || locationIn(aLayout, record, "fileLocationState", "fileLocationCode");
    const receiver = last.sides?.receiver ?? "";
    // Files with and without a header get one destination for the same company and fund.
    const known = destinations.get(naic + fund);
    const destination = known ?? { naic, fund, receiver };
    if (known && !known.receiver) Object.assign(known, { receiver });
    const isOther = receiver !== "" && receiver !== destination.receiver;
    const key = naic + fund + (isOther ? receiver : "");
    if (!destinations.has(key))
      destinations.set(key, isOther ? { naic, fund, receiver } : destination);
    const share = shares.get(key + header) ?? {
      destination: destinations.get(key)!,
      batch: aBatchOf(header),
      isUsable: fund !== "" && isNaic(naic),
    };
    shares.set(key + header, share);
    last.naic = naicText;
    return (last.share = share);
  };
}

function addHolder(index: Map<string, Holder[]>, key: string, holder: Holder): void {
  const holders = index.get(key);
  if (!holders) index.set(detach(key), [holder]);
  else if (holders.every(({ share }) => share !== holder.share)) holders.push(holder);
}

const fundOf = ({ share }: Holder): string => share.destination.fund;

/** The claim goes to the fund that the newest batch gives it to. Equally new batches must agree. */
function routingOf(holders: readonly Holder[]): Routing {
  const isOne = holders.every(({ share }) => share === holders[0]!.share);
  const newest = isOne ? holders : newestOf(holders, ({ share }) => share.batch);
  const [holder] = newest;
  if (!holder) return { reason: "No A file has this NAIC number and claim.", isUnknown: true };
  const { destination, isUsable } = holder.share;
  if (isOne && isUsable) return { destination };
  const rival = newest.find(({ share }) => share.destination !== destination);
  if (rival) {
    const isSameFund = fundOf(rival) === destination.fund;
    const sides = [holder, rival].map((one) => {
      const { fund, receiver } = one.share.destination;
      return `${(isSameFund ? receiver : fund) || "none"} (${fileAndLine(one)})`;
    });
    const what = isSameFund ? "name two receivers for this claim" : "give this claim to two funds";
    return { reason: `The A files ${what}: ${sides.join(" and ")}.` };
  }
  if (!isUsable) {
    return {
      reason: `The claim's A record (${fileAndLine(holder)}) has no usable NAIC number and File Location.`,
      isUnknown: true,
    };
  }
  const earlier = holders.map(fundOf).filter((fund) => fund !== destination.fund);
  return earlier.length > 0 ? { destination, movedFrom: [...new Set(earlier)] } : { destination };
}
