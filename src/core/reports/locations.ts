import { textOf, udsHeaderLayout, VENUES, type Layout } from "../layouts";
import type { Role } from "../records";
import { plainValue } from "../known";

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
  return [to, from].find((location) => location && !isReceiver(location)) ?? to;
}

/** The two sides of a batch, whichever of them sent it. */
export function sidesOf(batch: HeaderBatch): Sides {
  const fund = fundOfBatch(batch);
  return { fund, receiver: fund === batch.from ? batch.to : batch.from };
}

export function isReceiver(location: string): boolean {
  return location.endsWith(RECEIVER_CODE);
}

export function locationIn(layout: Layout, record: string, ...keys: string[]): string {
  const location = keys.map((key) => plainValue(record, layout.field(key))).join("");
  return LOCATION.test(location) ? location : "";
}

/** UDS locations, such as `IN10`. Each is "" where it is not known. */
export interface Sides {
  readonly fund: string;
  readonly receiver: string;
}

export const UNKNOWN_SIDES: Sides = { fund: "", receiver: "" };

/** Each is "" where it is not known. */
export interface Route {
  readonly from: string;
  readonly to: string;
}

export function routeOf({ fund, receiver }: Sides, sender: Role): Route {
  return sender === "fund" ? { from: fund, to: receiver } : { from: receiver, to: fund };
}

/**
 * Where the user gives both locations, they show which side sends, regardless of the role. One location
 * twice, or two receivers, show nothing.
 */
export function directionOf({ from, to }: Partial<Route>, role: Role): Role {
  if (!from || !to || from === to || (isReceiver(from) && isReceiver(to))) return role;
  return isFund(from) ? "fund" : isReceiver(from) ? "receiver" : role;
}

/** The states, the District of Columbia and the territories. CMS's other venues have no fund. */
const NOT_STATES = new Set(["US", "FC"]);

/** Whether a typed location is a real state and two digits. */
export function isLocation(text: string): boolean {
  const state = text.slice(0, 2);
  return LOCATION.test(text) && VENUES.has(state) && !NOT_STATES.has(state);
}
