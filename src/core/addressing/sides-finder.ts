import type { Destination, Routing } from "./funds";
import {
  routeOf,
  sidesOf,
  UNKNOWN_SIDES,
  type HeaderBatch,
  type Sides,
} from "../reports/locations";
import type { Role } from "../records";

export type FoundSides =
  | {
      readonly sides: Sides;
      /**
       * No A record or header names this report's sides, so those that all other reports share are
       * assumed.
       */
      readonly isAssumed?: boolean;
    }
  | { readonly sides?: undefined; readonly reason: string };

export interface SidesFinder {
  /** The A records name at most one addressee or, if there are none, the M files' headers do. */
  readonly hasOneAddressee: boolean;
  /** `own` is the UDS header of the M file that the report came in. */
  find(routing: Routing, own: HeaderBatch | undefined): FoundSides;
}

/** For reports that already have their M fields, which the A records may or may not know. */
export function createSidesFinder(
  destinations: readonly Destination[],
  mHeaders: readonly HeaderBatch[],
  sender: Role,
): SidesFinder {
  const named = destinations.length > 0 ? destinations : mHeaders.map(sidesOf);
  const addressees = new Set(named.map((sides) => routeOf(sides, sender).to).filter(Boolean));
  const hasOneAddressee = addressees.size <= 1;
  const shared = (key: keyof Sides): string => {
    const [only = "", other] = new Set(named.map((sides) => sides[key]).filter(Boolean));
    return other ? "" : only;
  };
  const common =
    named.length > 0 ? { fund: shared("fund"), receiver: shared("receiver") } : UNKNOWN_SIDES;
  return {
    hasOneAddressee,
    find(routing, own) {
      const { destination } = routing;
      if (destination) {
        if (destination.receiver || !own) return { sides: destination };
        return { sides: { fund: destination.fund, receiver: sidesOf(own).receiver } };
      }
      if (own && routing.isUnknown) return { sides: sidesOf(own) };
      if (!hasOneAddressee) return { reason: routing.reason };
      return { sides: common, isAssumed: routing.isUnknown && addressees.size > 0 };
    },
  };
}
