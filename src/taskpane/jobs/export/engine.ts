import { nextBatchFor } from "../../../core/book/export-options";
import { aRecordsInBook, reportsInBook } from "../../../core/book/source";
import { byText } from "../../../core/groups";
import type { Archive } from "../../../core/book/store/archive";
import {
  openBatchLog,
  type BatchLog,
  type LoggedBatches,
} from "../../../core/book/batches/batch-log";
import { doubtsOnRows } from "../../../core/book/history/kept-in-doubt";
import type { JobContext } from "../../../core/jobs/context";
import { exportReports } from "../../../core/jobs/export";
import type { Address, WrittenMFile } from "../../../core/jobs/m-files";
import {
  createMemoryOutputs,
  NO_OUTPUTS,
  type Outputs,
  type WrittenFile,
} from "../../../core/files/outputs";
import { split } from "../../../core/jobs/split";
import { toCms, type ToCmsOptions } from "../../../core/jobs/to-cms";
import type { Steps } from "../../../core/steps";
import type { RowSpan } from "../../../workbook/workbook";
import type { RowFeed } from "../../sync/feeds";
import type { Handle } from "../../sync/handles";
import { Pacer } from "../../sync/pacer";
import type { WorkbookCopy } from "../../sync/workbook-copy";
import type { Header } from "./forms";
import { createOutcome, type Outcome } from "./outcome";

export type Request =
  | { readonly job: "export" | "split"; readonly header: Header }
  | { readonly job: "toCms"; readonly options: ToCmsOptions; readonly rows?: readonly RowSpan[] };

export type PlannedFile = WrittenFile & Partial<WrittenMFile>;

export interface Result<File = PlannedFile> extends Outcome {
  readonly files: File[];
  readonly repeatedDcns: number;
  /** The day on which the job ran. */
  readonly today: string;
}

interface MadeFile extends PlannedFile {
  readonly blob: Blob;
  readonly checksum: string;
}

export interface Made extends Result<MadeFile> {
  /** For an export of only new and changed reports: what the files leave out. */
  readonly batchNotes: string[];
  readonly log?: Handle<{ log: BatchLog; files: WrittenMFile[] }>;
}

/** Runs the jobs that write the workbook's reports as files. */
export class ExportEngine {
  private previewPacer = new Pacer();

  constructor(private readonly copy: WorkbookCopy) {}

  /** What `make` would find and write. Undefined where a later call has taken this one's place. */
  async preview(request: Request): Promise<Result | undefined> {
    this.previewPacer.isCanceled = true;
    const pacer = (this.previewPacer = new Pacer());
    try {
      return await pacer.run(this.run(request, NO_OUTPUTS));
    } catch (error) {
      if (pacer.isCanceled) return undefined;
      throw error;
    }
  }

  /**
   * A job that is blocked gives no files. Where it needs consent, the caller must ask. With
   * `earlier`, the M files hold only what the batches in that history lack.
   */
  async make(request: Request, earlier?: Handle<Archive>): Promise<Made> {
    const { book, pacer, handles, settings } = this.copy;
    const outputs = createMemoryOutputs();
    const archive = earlier ? handles.get(earlier) : new Map<string, string>();
    // A fund's dump is always whole, so only a receiver's batches are remembered.
    const log =
      request.job !== "toCms" && settings.role === "receiver"
        ? await pacer.run(
            openBatchLog(book, archive, settings.sentFiles, { onlyNews: earlier !== undefined }),
          )
        : undefined;
    const result = await pacer.run(this.run(request, outputs, log));
    const files: MadeFile[] = [];
    for (const file of result.state === "blocked" ? [] : result.files) {
      const blob = new Blob(outputs.files.get(file.name)?.splice(0), { type: "text/plain" });
      files.push({ ...file, blob, checksum: await sha256Of(blob) });
    }
    return {
      ...result,
      files,
      batchNotes: log?.notes() ?? [],
      log: log && handles.hold({ log, files: result.files as WrittenMFile[] }),
    };
  }

  /** What the workbook must store to know that these batches have gone out. */
  async logged(
    handle: NonNullable<Made["log"]>,
  ): Promise<Pick<LoggedBatches, "sentFiles"> & { rows: RowFeed }> {
    const { pacer, handles, surroundings } = this.copy;
    const { log, files } = handles.get(handle);
    const { sentFiles, historyRows } = await pacer.run(log.finish(files, surroundings.today()));
    return { sentFiles, rows: handles.feed(historyRows) };
  }

  private *run(request: Request, outputs: Outputs, log?: BatchLog): Steps<Result> {
    const { book, circumstances, surroundings } = this.copy;
    const { gate, finish } = createOutcome(book);
    const context = { gate, today: surroundings.today(), icdLists: circumstances.icdLists };
    if (request.job !== "toCms") doubtsOnRows(book, this.copy.settings).forEach(gate.problem);
    const { written, repeatedDcns = 0 } = yield* this.job(request, outputs, context, log);
    const files = written.filter(({ reports }) => reports > 0);
    return {
      ...finish(),
      today: context.today,
      files: files.sort((a, b) => byText(a.name, b.name)),
      repeatedDcns,
    };
  }

  private job(
    request: Request,
    outputs: Outputs,
    context: JobContext,
    log: BatchLog | undefined,
  ): Steps<{ written: PlannedFile[]; repeatedDcns?: number }> {
    const { book, settings } = this.copy;
    if (request.job === "toCms") {
      const rows = request.rows?.flatMap(({ firstRow, count }) =>
        book.detail.rows.slice(firstRow, firstRow + count),
      );
      return toCms(reportsInBook(book, settings, rows), request.options, outputs, context);
    }
    const { style, from, to, batch, date = context.today } = request.header;
    const sources = {
      reports: reportsInBook(book, settings),
      aRecords: aRecordsInBook(book, settings),
    };
    const batchFor = (address: Address): number => batch ?? nextBatchFor(settings, address);
    const options = { style, sender: settings.role, date, batchFor, recordsFor: log?.recordsFor };
    return request.job === "split"
      ? split(sources, { ...options, from }, outputs, context)
      : exportReports(sources, { ...options, usual: { from, to } }, outputs, context);
  }
}

async function sha256Of(blob: Blob): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await blob.arrayBuffer()));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
