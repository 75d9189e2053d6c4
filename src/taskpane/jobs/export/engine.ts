import { nextBatchFor } from "../../../core/book/export-options";
import { Plan, type SettingsChange } from "../../../core/book/plan";
import { aRecordsInBook, reportsInBook } from "../../../core/book/source";
import { storeBytes } from "../../../core/book/store/store";
import { batchesOf } from "../../../core/book/store/stored-files";
import { byText } from "../../../core/groups";
import type { Archive } from "../../../core/book/store/archive";
import { openBatchLog, type BatchLog } from "../../../core/book/batches/batch-log";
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
}

export interface Made extends Result<MadeFile> {
  /** For an export of only new and changed reports: what the files leave out. */
  readonly batchNotes: string[];
  readonly plan: Handle<Plan>;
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
            openBatchLog(book, archive, batchesOf(settings), { onlyNews: earlier !== undefined }),
          )
        : undefined;
    const result = await pacer.run(this.run(request, outputs, log));
    const files: MadeFile[] = [];
    const plan = new Plan("Export");
    plan.canBeUndone = false;
    for (const file of result.state === "blocked" ? [] : result.files) {
      const pieces = outputs.files.get(file.name)!.splice(0);
      files.push({ ...file, blob: new Blob(pieces, { type: "text/plain" }) });
      const { name, naic, from: sender, to: addressee = "CMS", batch, records } = file;
      const facts = { name, naic, sender, addressee, batch, records, storedOn: result.today };
      const headers = batch ? [{ line: 1, text: "" }] : [];
      const own = { headers, edition: book.edition, isDump: !log && request.job !== "toCms" };
      const kind = request.job === "toCms" ? "other" : "m";
      const reports = log?.writtenTo(file as WrittenMFile);
      const steps = storeBytes({ ...facts, ...own, kind, origin: "made" }, pieces, reports);
      plan.addFile(settings, await pacer.run(steps));
    }
    return {
      ...result,
      files,
      batchNotes: log?.notes() ?? [],
      plan: handles.hold(plan),
    };
  }

  withSettings(plan: Handle<Plan>, change: SettingsChange): Handle<Plan> {
    this.copy.handles.get(plan).settings = change;
    return plan;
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
