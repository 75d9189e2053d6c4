import { describeDelete, type SentToFunds } from "../../../core/book/batches/differences";
import { clashesWithEarlierFiles, describeContent } from "../../../core/book/batches/made-files";
import {
  countChanges,
  checksumOfFiles,
  nextFiles,
  planExport,
  readSentToFunds,
  type BookToExport,
  type ExportChoice,
  type NextFile,
} from "../../../core/book/batches/next-files";
import { createOutcome, type ExportOutcome } from "../../../core/book/batches/outcome";
import { batchesOf } from "../../../core/book/store/stored-files";
import { createMemoryOutputs, NO_OUTPUTS, type Outputs } from "../../../core/files/outputs";
import type { Steps } from "../../../core/steps";
import type { Download } from "../../state";
import { Pacer } from "../../sync/pacer";
import type { PlanHandle } from "../../sync/plan-writer";
import type { WorkbookCopy } from "../../sync/workbook-copy";

const MOST_LISTED = 200;

export type PlannedFile = Omit<NextFile, "content"> & ReturnType<typeof countChanges>;

/** The next files and what is in their way. The preview and the export itself both give this. */
export interface ExportResult extends ExportOutcome {
  readonly files: PlannedFile[];
  /** Whether any fund has had a batch. */
  readonly hasBatches: boolean;
  /** A sentence for each of the first deletes that udsm adds, and how many there are. */
  readonly deletes: { readonly lines: string[]; readonly total: number };
  /** A sentence for each earlier file that one of these could be mixed up with. */
  readonly clashes: string[];
  readonly checksum: string;
}

export interface MadeExport extends ExportResult {
  /** None where the export is blocked. */
  readonly downloads: Download[];
  readonly plan: PlanHandle;
}

/** Writes the workbook's reports as M files. */
export class ExportEngine {
  private previewPacer = new Pacer();
  private previewed: { choice: string; checksum: string } | undefined;
  private batches: { stamp: string; sent: SentToFunds } | undefined;

  constructor(private readonly copy: WorkbookCopy) {}

  /** The pane may have been open since yesterday. */
  private get workbook(): BookToExport {
    const { book, circumstances } = this.copy;
    return { ...circumstances, book, today: this.today() };
  }

  private get stamp(): string {
    const { settings } = this.copy;
    return JSON.stringify([
      settings.role,
      batchesOf(settings).map((one) => [one.blocks, one.isWithdrawn]),
    ]);
  }

  /** Whether `takeBatches` must come before the next preview. */
  lacksBatches(): boolean {
    return batchesOf(this.copy.settings).length > 0 && this.batches?.stamp !== this.stamp;
  }

  async takeBatches(): Promise<void> {
    const { settings, pacer, archive } = this.copy;
    const { stamp } = this;
    this.batches = {
      stamp,
      sent: await pacer.run(readSentToFunds(settings, archive)),
    };
  }

  /** Undefined where a later call has taken this one's place, or the batches have changed. */
  async preview(choice: ExportChoice): Promise<ExportResult | undefined> {
    this.previewPacer.isCanceled = true;
    const pacer = (this.previewPacer = new Pacer());
    if (this.lacksBatches()) return undefined;
    try {
      const { result } = await pacer.run(this.run(choice, NO_OUTPUTS));
      this.previewed = { choice: JSON.stringify(choice), checksum: result.checksum };
      return result;
    } catch (error) {
      if (pacer.isCanceled) return undefined;
      throw error;
    }
  }

  today(): string {
    return this.copy.surroundings.today();
  }

  /** The checksum of the files that the last preview showed, if it was of this choice. */
  shown(choice: ExportChoice): string | undefined {
    const { previewed } = this;
    this.previewed = undefined;
    return previewed?.choice === JSON.stringify(choice) ? previewed.checksum : undefined;
  }

  /** An export that is blocked gives no files. Where it needs consent, the caller must ask. */
  async make(choice: ExportChoice): Promise<MadeExport> {
    const { pacer, handles } = this.copy;
    const outputs = createMemoryOutputs();
    const { result, files } = await pacer.run(this.run(choice, outputs));
    const written = result.state === "blocked" ? [] : files;
    const bytesOf = ({ name }: NextFile): Uint8Array<ArrayBuffer>[] => outputs.files.get(name)!;
    const plan = await pacer.run(planExport(this.workbook, choice, written, bytesOf));
    const downloads = [...plan.files.values()].map((file, at) => ({
      name: file!.name,
      blob: new Blob(bytesOf(written[at]!).splice(0), { type: "text/plain" }),
      about: describeContent(file!),
    }));
    return { ...result, downloads, plan: handles.hold(plan) };
  }

  private *run(
    choice: ExportChoice,
    outputs: Outputs,
  ): Steps<{ result: ExportResult; files: NextFile[] }> {
    const { book, settings } = this.copy;
    const { gate, finish } = createOutcome(book, settings);
    const sent: SentToFunds = this.batches?.stamp === this.stamp ? this.batches.sent : new Map();
    const next = yield* nextFiles(this.workbook, sent, choice, { outputs, gate });
    const { files } = next;
    const deletes = next.records.filter(({ change }) => change === "delete");
    const result = {
      ...finish(),
      files: files.map(({ content, ...file }) => ({ ...file, ...countChanges({ content }) })),
      hasBatches: sent.size > 0,
      deletes: { lines: deletes.slice(0, MOST_LISTED).map(describeDelete), total: deletes.length },
      clashes: clashesWithEarlierFiles(settings, files),
      checksum: checksumOfFiles(files),
    };
    return { result, files };
  }
}
