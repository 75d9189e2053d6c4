import { LineWriter, type Sink, type TrailerCount } from "../../files";
import { M_TYPE } from "../../files/forms";
import { refusals } from "../../files/wording";
import type { Origin, ReadListener } from "../../reports/source";
import { cmsTrailerLayout, textOf, udsTrailerLayout, withField } from "../../layouts";
import { Refusal } from "../../problem";
import type { Report } from "../../records";

type EnvelopeLine = { line: number; text: string } | TrailerCount;

/** Writes an M file again in the style that it has, with its own headers and trailers. */
export class MFileCopy {
  /** Headers and trailers that were read ahead of the reports, and are not written yet. */
  private readonly waiting: EnvelopeLine[] = [];
  private readonly lines: LineWriter;
  private recordsInBatch = 0;
  private records = 0;
  private reports = 0;

  /** For the pass over the file that is being copied. */
  readonly listener: Pick<ReadListener, "onHeader" | "onTrailer"> = {
    onHeader: (header) => void this.waiting.push(header),
    onTrailer: (trailer) => void this.waiting.push(trailer),
  };

  constructor(sink: Sink) {
    this.lines = new LineWriter(sink);
  }

  add({ detail, auxiliaries }: Report, { style }: Origin): void {
    this.writeEnvelopesBefore(detail.line);
    for (const record of [detail, ...auxiliaries]) {
      const lead = (style === "uds" ? M_TYPE : "") + record.prefix;
      if (!this.lines.writeLine(lead, record.text)) throw new Refusal(refusals.unwritable(record));
      this.recordsInBatch++;
      this.records++;
    }
    this.reports++;
  }

  finish(): { records: number; reports: number } {
    this.writeEnvelopesBefore(Infinity);
    this.lines.flush();
    return { records: this.records, reports: this.reports };
  }

  private writeEnvelopesBefore(line: number): void {
    while (this.waiting.length > 0 && this.waiting[0]!.line < line) {
      const envelope = this.waiting.shift()!;
      const text = "stated" in envelope ? this.recounted(envelope) : envelope.text;
      if (!this.lines.writeLine("", text)) throw new Error("A header or trailer is not valid.");
      this.recordsInBatch = 0;
    }
  }

  /** The trailer with its count corrected, as a change may have added an auxiliary record. */
  private recounted({ text, stated }: TrailerCount): string {
    if (stated === this.recordsInBatch) return text;
    const isCms = /^NG/i.test(textOf(text, cmsTrailerLayout.field("recordId")));
    const field = (isCms ? cmsTrailerLayout : udsTrailerLayout).field("recordCount");
    return withField(text, field, String(this.recordsInBatch).padStart(field.length, "0"));
  }
}
