import {
  checkAddressee,
  checkOneFile,
  checkRoute,
  checkSender,
  type Share,
} from "../addressing/address-check";
import { isReceiver, routeOf, type Route, type Sides } from "../reports/locations";
import { createMWriter, udsFileName, type MStyle, type ReportWriter } from "../files";
import { isNaic, prefixLayout, textOf } from "../layouts";
import type { Problem } from "../problem";
import type { Location, Report, Role } from "../records";
import type { Gate } from "../reports/gate";
import type { Outputs, WrittenFile } from "../files/outputs";

/** Whose reports a file holds, and who sends it to whom. */
export interface Address extends Route {
  readonly naic: string;
}

/** A report and the file that it belongs in. Without `sides`, it goes there whatever else is given. */
export interface Addressed {
  readonly report: Report;
  readonly address: Address;
  readonly sides?: Sides;
}

export interface MFileOptions {
  readonly style: MStyle;
  readonly sender: Role;
  /** Each takes the place of what the A records say. */
  readonly from?: string;
  readonly to?: string;
  /** Each is used only where the A records do not say. */
  readonly fallback?: Partial<Route>;
  readonly date: string;
  readonly batchFor: (address: Address) => number;
  /** The name of a file in the basic style. */
  readonly basicName?: (address: Address) => string;
}

export interface WrittenMFile extends WrittenFile, Address {
  /** Of a file in the UDS style. */
  readonly batch?: number;
}

/** One M file for each company and addressee, each opened when its first report comes. */
export interface MFiles {
  addressOf(report: Report, sides: Sides): Address;
  add(report: Report, sides: Sides): void;
  /** For a record that takes back what this address was sent, whatever the A records say now. */
  addFor(report: Report, address: Address): void;
  /** Ends every file, and reports any that is wrongly addressed to the gate. */
  finish(): WrittenMFile[];
}

const NOWHERE: Location = { file: "", line: 0 };
const NAIC = prefixLayout.field("naic");

const naicOf = ({ detail }: Report): string => textOf(detail.prefix ?? "", NAIC);

interface OpenFile {
  readonly about: Omit<WrittenMFile, "reports" | "records">;
  /** None where the header cannot be made. */
  readonly writer: ReportWriter | undefined;
  readonly shares: Share[];
}

export function basicNameOf({ naic, to }: Address): string {
  return to ? `${naic}-${to}.txt` : `${naic}.txt`;
}

export function createMFiles(options: MFileOptions, outputs: Outputs, gate: Gate): MFiles {
  const { style, sender, date, fallback = {}, basicName = basicNameOf } = options;
  const isUds = style === "uds";
  const given = isUds ? { from: options.from, to: options.to } : {};
  const files = new Map<string, OpenFile>();
  const fileOfShare = new Map<string, OpenFile>();
  const tell = (problem: Problem): void =>
    problem.severity === "error" ? gate.block(problem) : gate.problem(problem);

  function addressOf(naic: string, sides: Sides): Address {
    const route = routeOf(sides, sender);
    return {
      naic: isNaic(naic) ? naic : "00000",
      from: given.from ?? (route.from || (isUds && fallback.from) || ""),
      to: given.to ?? (route.to || (isUds && fallback.to) || ""),
    };
  }

  function open(address: Address, first: Location): OpenFile {
    if (!isUds) {
      const name = basicName(address);
      return { about: { ...address, name }, writer: createMWriter(outputs.open(name)), shares: [] };
    }
    const fault = checkRoute(address, first);
    if (fault) {
      tell(fault);
      return { about: { ...address, name: "" }, writer: undefined, shares: [] };
    }
    const uds = { from: address.from, to: address.to, batch: options.batchFor(address), date };
    const name = udsFileName(address.naic, uds);
    const writer = createMWriter(outputs.open(name), uds);
    return { about: { ...address, name, batch: uds.batch }, writer, shares: [] };
  }

  function fileAt(address: Address, first: Location): OpenFile {
    const key = outputs.isOneFile ? "" : `${address.naic} ${isUds && address.from} ${address.to}`;
    const file = files.get(key) ?? open(address, first);
    files.set(key, file);
    return file;
  }

  function fileFor({ detail: { file, line } }: Report, naic: string, sides: Sides): OpenFile {
    const shareKey = `${naic} ${sides.fund} ${sides.receiver}`;
    const known = fileOfShare.get(shareKey);
    if (known) return known;
    const route = routeOf(sides, sender);
    const address = addressOf(naic, sides);
    // A row whose File Location is the receiver's own has gone to no fund yet.
    const isWithReceiver = sender === "receiver" && !route.from && isReceiver(route.to);
    const share = { ...route, to: isWithReceiver ? "" : route.to, naic: address.naic, file, line };
    const target = fileAt(address, share);
    target.shares.push(share);
    fileOfShare.set(shareKey, target);
    return target;
  }

  return {
    addressOf: (report, sides) => addressOf(naicOf(report), sides),
    add: (report, sides) => fileFor(report, naicOf(report), sides).writer?.add(report),
    addFor(report, address) {
      const { file, line } = report.detail;
      const target = fileAt(address, { file, line });
      if (outputs.isOneFile) target.shares.push({ ...address, file, line });
      target.writer?.add(report);
    },
    finish() {
      // The named file is written even with no reports, so that an older one is not taken for it.
      if (files.size === 0 && outputs.isOneFile) {
        const address = { naic: "00000", from: given.from ?? "", to: given.to ?? "" };
        if (!isUds || !checkRoute(address, NOWHERE)) files.set("", open(address, NOWHERE));
      }
      const all = [...files.values()];
      const shares = all.flatMap((file) => file.shares);
      if (given.to) checkAddressee(shares, given.to).forEach(tell);
      if (given.from) checkSender(shares, given.from).forEach(tell);
      if (outputs.isOneFile) checkOneFile(shares, given, isUds).forEach(tell);
      return all.flatMap(({ about, writer }) => {
        if (!writer) return [];
        const { reports, records } = writer.finish();
        return { ...about, reports, records };
      });
    },
  };
}
