import { aLayout, isEmpty, textOf, type Field, type Layout } from "../layouts";
import type { LineForm } from "./forms";
import { hasMoved, isShortSsn } from "./misfits";

/** A whole record may have lost or gained trailing spaces. */
type Fit = "whole" | "cut" | "shifted";

const PEERS = 16;

/** The last few records of a layout, in no order. */
interface Peers {
  readonly records: string[];
  count: number;
}

/** Every A record reaches this far. The indicators after it are often left blank. */
const A_CORE = aLayout.field("transactionAmount");

/**
 * Tells a line that lost only its trailing spaces from one that lost data, by where it stops and
 * by whether the lines before it were trimmed.
 */
export class LineLengths {
  private sawTrimmed = false;
  private sawPadded = false;
  private lastLength = 0;
  private lastWasWhole = false;
  private readonly peers = new Map<Layout, Peers>();

  /** Each of several joined files may be trimmed or padded in its own way. */
  noteEnvelope(raw: string, form: LineForm): void {
    if (form.role !== "header") return;
    this.peers.clear();
    this.sawPadded = this.lastWasWhole = raw.endsWith(" ");
    this.sawTrimmed = !this.sawPadded;
  }

  /** `length` is that of the record as it came, before it was padded to `record`. */
  note(layout: Layout, record: string, length: number): void {
    const endsInSpace = record.charCodeAt(length - 1) === 0x20;
    this.lastWasWhole = length >= layout.length;
    this.lastLength = length;
    if (this.lastWasWhole) this.sawPadded ||= endsInSpace;
    else this.sawTrimmed ||= !endsInSpace;
    let peers = this.peers.get(layout);
    if (!peers) this.peers.set(layout, (peers = { records: [], count: 0 }));
    peers.records[peers.count++ % PEERS] = record;
  }

  judge(layout: Layout, record: string, length: number, isOpen: boolean): Fit {
    if (length === layout.length) return "whole";
    if (length < layout.length) return this.judgeShort(layout, record, length, isOpen);
    // Even extra spaces may be a sign that added characters have pushed the fields to the right.
    return this.lastLength === layout.length && hasMoved(layout, record) ? "shifted" : "whole";
  }

  private judgeShort(layout: Layout, record: string, length: number, isOpen: boolean): Fit {
    const endsInSpace = record.charCodeAt(length - 1) === 0x20;
    if (this.sawTrimmed && !endsInSpace && !isOpen) return "whole";
    if (isOpen && endsInSpace && length !== this.lastLength) return "cut";
    const standsOut = this.lastWasWhole && !this.sawTrimmed;
    if (!isOpen && standsOut && hasMoved(layout, record)) return "shifted";
    if (length < this.shortestWhole(layout, isOpen)) return "cut";
    if ((isOpen || standsOut) && stopsInsideValue(layout, record, length)) return "cut";
    return (isOpen || endsInSpace) && this.stopsBeforePeers(layout, length) ? "cut" : "whole";
  }

  private shortestWhole(layout: Layout, isOpen: boolean): number {
    const isPadded = this.sawPadded && !this.sawTrimmed;
    if (layout === aLayout && !isPadded) return A_CORE.to;
    const last = layout.fields.findLast(({ need }) => need === "required");
    // The first line of a trimmed file may simply lack its ORM Indicator, which a rule reports more
    // clearly.
    const isDoubtful = !isOpen && !isPadded && last?.key === "orm";
    return ((isDoubtful ? layout.field("planType") : last)?.from ?? 0) + 1;
  }

  /** Whether all the records before fill a field that this one does not reach. */
  private stopsBeforePeers(layout: Layout, length: number): boolean {
    const peers = this.peers.get(layout)?.records ?? [];
    const isFilled = (field: Field, peer: string): boolean =>
      peer[field.from] !== " " &&
      (isEmpty(peer, field) || (field.need === "required" && !this.sawTrimmed));
    return (
      peers.length > 0 &&
      layout.fields.some((field) => field.from >= length && peers.every((p) => isFilled(field, p)))
    );
  }
}

function stopsInsideValue(layout: Layout, record: string, length: number): boolean {
  const field = layout.fields.find(({ from, to }) => from < length && length < to);
  if (!field || field.type === "text" || field.type === "reserved") return false;
  const text = textOf(record, field);
  return text.trim() !== "" && !isShortSsn(field, text);
}
