import { windows1252fromString } from "@exodus/bytes/single-byte.js";
import {
  auxiliaryLayout,
  buildRecord,
  cmsHeaderLayout,
  cmsTrailerLayout,
  prefixLayout,
  textOf,
  udsHeaderLayout,
  udsTrailerLayout,
  type Field,
  type Layout,
} from "../layouts";
import { Refusal } from "../problem";
import type { CmsRecord, Report } from "../records";
import { isWindows1252 } from "./encoding";
import { M_TYPE, idOf } from "./forms";
import { batchTexts, type UdsBatch } from "./uds-batch";
import { refusals } from "./wording";

export interface ReportWriter {
  /** Throws a Refusal for a record that a file cannot hold: nothing is ever cut or replaced. */
  add(report: Report): void;
  finish(): { records: number; reports: number };
}

/** What a kind of file puts around CMS's records. */
interface Wrapping {
  lead(detail: CmsRecord): string;
  header?(naic: string): string;
  trailer?(naic: string, records: number): string;
}

const CMS_LENGTH = auxiliaryLayout.length;
const NAIC = prefixLayout.field("naic");

/** Basic without `uds`. The UDS header takes the first record's NAIC number, or zeros if none. */
export function createMWriter(sink: Sink, uds?: UdsBatch): ReportWriter {
  if (!uds) return createWriter(sink, { lead: prefixOf });
  const envelope = (layout: Layout, naic: string, texts: Record<string, string>): string =>
    buildRecord(layout, { identifier: idOf(layout), ...batchTexts(naic, uds), ...texts }).padEnd(
      M_TYPE.length + prefixLayout.length + CMS_LENGTH,
    );
  return createWriter(sink, {
    lead: (detail) => M_TYPE + prefixOf(detail),
    header: (naic) => envelope(udsHeaderLayout, naic, { replacement: "N" }),
    trailer: (naic, records) =>
      envelope(udsTrailerLayout, naic, {
        recordCount: zeroFilled(udsTrailerLayout.field("recordCount"), records),
        totalAmount: zeroFilled(udsTrailerLayout.field("totalAmount"), 0),
      }),
  });
}

/** Without `submission`, the records have no header and no trailer. */
export function createCmsWriter(
  sink: Sink,
  submission?: { rreId: string; date: string },
): ReportWriter {
  if (!submission) return createWriter(sink, { lead: () => "" });
  const envelope = (layout: Layout, texts?: Record<string, string>): string =>
    buildRecord(layout, {
      recordId: idOf(layout),
      rreId: zeroFilled(layout.field("rreId"), submission.rreId),
      fileType: "NGHPCLM",
      submissionDate: submission.date,
      ...texts,
    });
  return createWriter(sink, {
    lead: () => "",
    header: () => envelope(cmsHeaderLayout),
    trailer: (_, records) =>
      envelope(cmsTrailerLayout, {
        recordCount: zeroFilled(cmsTrailerLayout.field("recordCount"), records),
      }),
  });
}

function zeroFilled(field: Field, value: string | number): string {
  return String(value).padStart(field.length, "0");
}

function prefixOf({ prefix }: CmsRecord): string {
  if (prefix?.length !== prefixLayout.length) throw new Error("An M record needs a whole prefix.");
  return prefix;
}

function createWriter(sink: Sink, wrapping: Wrapping): ReportWriter {
  const output = new LineWriter(sink);
  let firstNaic = zeroFilled(NAIC, 0);
  let records = 0;
  let reports = 0;
  const writeEnvelope = (text: string | undefined): void => {
    if (text !== undefined && !output.writeLine("", text))
      throw new Error("The batch is not valid.");
  };
  const write = (lead: string, record: CmsRecord): void => {
    if (record.text.length !== CMS_LENGTH) throw new Error("A record must fill its layout.");
    if (!output.writeLine(lead, record.text)) throw new Refusal(refusals.unwritable(record));
    records++;
  };
  return {
    add({ detail, auxiliaries }) {
      const lead = wrapping.lead(detail);
      const naic = detail.prefix && textOf(detail.prefix, NAIC);
      if (reports++ === 0) writeEnvelope(wrapping.header?.((firstNaic = naic ?? firstNaic)));
      write(lead, detail);
      for (const auxiliary of auxiliaries) write(lead, auxiliary);
    },
    finish() {
      if (reports === 0) writeEnvelope(wrapping.header?.(firstNaic));
      writeEnvelope(wrapping.trailer?.(firstNaic, records));
      output.flush();
      return { records, reports };
    },
  };
}

/** The bytes may be overwritten after the call. */
export type Sink = (bytes: Uint8Array) => void;

const encoder = new TextEncoder();
const BUFFER_SIZE = 256 * 1024;
const [CR, LF] = [0x0d, 0x0a];

/** Lines as Windows-1252 with CRLF, handed on in large pieces. */
export class LineWriter {
  private readonly buffer = new Uint8Array(BUFFER_SIZE);
  private filled = 0;

  constructor(private readonly sink: Sink) {}

  /** Returns false, and writes nothing, where the line holds what a file cannot. */
  writeLine(lead: string, text: string): boolean {
    const length = lead.length + text.length;
    if (this.filled + length + 2 > BUFFER_SIZE) this.flush();
    if (!this.encode(lead, this.filled) || !this.encode(text, this.filled + lead.length))
      return false;
    this.filled += length;
    this.buffer[this.filled++] = CR;
    this.buffer[this.filled++] = LF;
    return true;
  }

  flush(): void {
    if (this.filled > 0) this.sink(this.buffer.subarray(0, this.filled));
    this.filled = 0;
  }

  private encode(text: string, at: number): boolean {
    if (text.includes("\n") || text.includes("\r")) return false;
    const room = this.buffer.subarray(at, at + text.length);
    // ASCII, which nearly every line is, fits as UTF-8.
    if (encoder.encodeInto(text, room).read === text.length) return true;
    if (!isWindows1252(text)) return false;
    room.set(windows1252fromString(text));
    return true;
  }
}
