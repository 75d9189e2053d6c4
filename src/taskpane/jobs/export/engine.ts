import { batchOf, type Destination } from "../../../core/addressing/funds";
import { forCms, type Takeover } from "../../../core/reporting/for-cms";
import {
  createCmsWriter,
  createMWriter,
  udsFileName,
  type ReportWriter,
  type Sink,
  type UdsBatch,
} from "../../../core/files";
import { Refusal } from "../../../core/problem";
import type { Report, Role } from "../../../core/records";
import { createDcnCheck } from "../../../core/rules";
import type { Row } from "../../../core/book/row";
import { eachInSteps } from "../../../core/steps";
import type { WorkbookCopy } from "../../sync/workbook-copy";
import { fundIndexOf } from "./funds";
import { outgoingOf } from "../check/engine";

export interface MadeFile {
  readonly name: string;
  readonly blob: Blob;
  readonly records: number;
  readonly checksum: string;
}

type Written = ReturnType<ReportWriter["finish"]>;

async function sha256Of(blob: Blob): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await blob.arrayBuffer()));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Writes the workbook's reports as files. Whether errors allow it is for the caller to settle. */
export class ExportEngine {
  constructor(private readonly copy: WorkbookCopy) {}

  /** How many funds and companies the reports belong to. More than one calls for a split. */
  shareCount(): number {
    const funds = fundIndexOf(this.copy);
    const { rows } = this.copy.remember(outgoingOf);
    const shares = new Set(
      rows.map((row) => funds.route(this.copy.book.reportOf(row)).destination),
    );
    shares.delete(undefined);
    return shares.size;
  }

  /** A dump may repeat a DCN; one submission to CMS may not. */
  repeatedDcns(): number {
    const check = createDcnCheck();
    const { rows } = this.copy.remember(outgoingOf);
    return rows.filter((row) =>
      check(this.copy.book.reportOf(row).detail, { file: "", kind: "cms" }),
    ).length;
  }

  mFile(uds: UdsBatch | undefined): Promise<MadeFile & { naics: string[] }> {
    return this.writeM(this.copy.remember(outgoingOf).rows, uds);
  }

  async cmsFile(rreId: string, date: string, takeover: Takeover): Promise<MadeFile> {
    const { rows } = this.copy.remember(outgoingOf);
    const open = (sink: Sink): ReportWriter => createCmsWriter(sink, { rreId, date });
    return {
      ...(await this.write(rows, open, (report) => forCms(report, takeover))),
      name: `section111-${date}.txt`,
    };
  }

  /** One file per fund and company. Refused unless every report has exactly one fund. */
  async splitFiles(uds: Omit<UdsBatch, "to"> | undefined): Promise<(MadeFile & Destination)[]> {
    const { book } = this.copy;
    const funds = fundIndexOf(this.copy);
    const shares = new Map<Destination, Row[]>();
    const unrouted: string[] = [];
    for (const row of this.copy.remember(outgoingOf).rows) {
      const routing = funds.route(book.reportOf(row));
      if (!routing.destination)
        unrouted.push(`Row ${book.detail.rowNumber(row)}: ${routing.reason}`);
      else if (shares.has(routing.destination)) shares.get(routing.destination)?.push(row);
      else shares.set(routing.destination, [row]);
    }
    if (unrouted.length > 0) {
      const heading = `No files were made: the A records do not give one fund for ${unrouted.length} of the reports.`;
      throw new Refusal([heading, ...unrouted.slice(0, 200)].join("\n"));
    }
    const files = [];
    for (const [destination, rows] of shares) {
      const file = await this.writeM(rows, uds && { ...uds, to: destination.fund });
      files.push({
        ...file,
        ...destination,
        name: uds ? file.name : `${destination.naic}-${destination.fund}.txt`,
      });
    }
    return files.sort((a, b) => a.name.localeCompare(b.name));
  }

  /** Who the imported files say that the two sides are, for a user who has not said so yet. */
  suggestedLocations(sender: Role): { from: string; to: string } {
    const { imports } = this.copy.circumstances.settings;
    const batch = batchOf(imports.find(({ kind }) => kind === "a")?.headers[0]?.text);
    const { from = "", to = "" } = batch ?? {};
    return sender === "fund" ? { from: to, to: from } : { from, to };
  }

  private async writeM(
    rows: readonly Row[],
    uds: UdsBatch | undefined,
  ): Promise<MadeFile & Written> {
    const file = await this.write(rows, (sink) => createMWriter(sink, uds));
    const [naic = ""] = file.naics;
    const basicName = `m-records-${this.copy.surroundings.today()}.txt`;
    return { ...file, name: uds ? udsFileName(naic, uds) : basicName };
  }

  private async write(
    rows: readonly Row[],
    open: (sink: Sink) => ReportWriter,
    prepare: (report: Report) => Report = (report) => report,
  ): Promise<Omit<MadeFile, "name"> & Written> {
    if (rows.length === 0)
      throw new Refusal("There is nothing to export: no report is tied to a claim.");
    const parts: Uint8Array<ArrayBuffer>[] = [];
    const writer = open((bytes) => parts.push(new Uint8Array(bytes)));
    await this.copy.pacer.run(
      eachInSteps(rows, (row) => writer.add(prepare(this.copy.book.reportOf(row)))),
    );
    const written = writer.finish();
    const blob = new Blob(parts.splice(0), { type: "text/plain" });
    return { ...written, blob, checksum: await sha256Of(blob) };
  }
}
