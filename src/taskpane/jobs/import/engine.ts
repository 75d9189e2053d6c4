import { rowsShownAs } from "../../../core/book/editions";
import { survey, type FileEntry, type Surveyed } from "../../../core/book/intake";
import type { RecordKind } from "../../../core/book/record-tables";
import type { Archive } from "../../../core/book/store/archive";
import { kindOfChosen, type ChosenKind } from "../../../core/book/import/destination";
import { planImport } from "../../../core/book/import/import-plan";
import { arrivalsOf } from "../../../core/book/import/incoming";
import type { Choices } from "../../../core/book/import/outcomes";
import {
  prepareImport,
  type ImportRequest,
  type ImportTarget,
  type PreparedImport,
} from "../../../core/book/import/prepare";
import { previewImport, type ImportPreview } from "../../../core/book/import/preview";
import { planSampleRemoval } from "../../../core/samples/removal";
import { planUndo } from "../../../core/book/import/undo-import";
import { filesInSendingOrder } from "../../../core/history/submission";
import type { Edition } from "../../../core/layouts";
import { sampleFiles } from "../../../core/samples";
import type { RowFeed } from "../../sync/feeds";
import type { Handle } from "../../sync/handles";
import type { PlanHandle } from "../../sync/plan-writer";
import type { WorkbookCopy } from "../../sync/workbook-copy";
import { openImportSource, type ImportSource } from "../lists/held-export";

export interface FoundFile {
  readonly entry: FileEntry;
  readonly edition: Edition | undefined;
}

export type Prepared = Handle<{ target: ImportTarget; prepared: PreparedImport }>;

/** Reads the files that the user picks, and plans what they change in the workbook. */
export class ImportEngine {
  constructor(private readonly copy: WorkbookCopy) {}

  sampleEstate(): File[] {
    const estate = sampleFiles().filter(({ kind }) => kind === "a" || kind === "cms");
    return estate.map(({ name, bytes }) => new File([new Uint8Array(bytes)], name));
  }

  kindsOf(files: readonly File[]): Promise<ChosenKind[]> {
    return Promise.all(files.map((file) => kindOfChosen(this.copy.surroundings.sourceOf(file))));
  }

  /** Reads every file through, so that a bad one is refused before anything is written. */
  async survey(files: readonly ImportSource[]): Promise<Handle<Surveyed[]>> {
    const { pacer, handles } = this.copy;
    const opened = files.flatMap((file) => openImportSource(this.copy, file));
    const read: Surveyed[] = [];
    for (const file of filesInSendingOrder(opened)) read.push(await pacer.run(survey(file)));
    return handles.hold(read);
  }

  /** The surveyed files that are new to the workbook, and why the others are not. */
  arrivals(surveyed: Handle<Surveyed[]>): { found: FoundFile[]; skipped: string[] } {
    const { files, skipped } = arrivalsOf(this.copy.handles.get(surveyed), this.copy.settings);
    return { found: files.map(({ entry, file }) => ({ entry, edition: file.edition })), skipped };
  }

  async prepare(
    surveyed: Handle<Surveyed[]>,
    archive: Handle<Archive>,
    request: Omit<ImportRequest, "files">,
  ): Promise<{ prepared: Prepared; preview: ImportPreview }> {
    const { book, settings, fundClaims, surroundings, pacer, handles } = this.copy;
    const target = {
      book,
      settings,
      fundClaims,
      archive: handles.get(archive),
      today: surroundings.today(),
    };
    const { files } = arrivalsOf(handles.get(surveyed), settings);
    const prepared = await pacer.run(prepareImport(target, { ...request, files }));
    const preview = await pacer.run(previewImport(target, prepared));
    return { prepared: handles.hold({ target, prepared }), preview };
  }

  async plan(
    handle: Prepared,
    choices: Choices,
  ): Promise<{ plan: PlanHandle; growing: RecordKind[] }> {
    const { pacer, handles } = this.copy;
    const { target, prepared } = handles.get(handle);
    const plan = await pacer.run(planImport(target, prepared, choices));
    return {
      plan: handles.hold(plan),
      growing: [...new Set(plan.newRows.map(({ kind }) => kind))],
    };
  }

  /** Undefined where no import can be undone. */
  planUndo(archive: Handle<Archive>): { plan: PlanHandle; removedRows: number } | undefined {
    const { book, settings, handles } = this.copy;
    const plan = planUndo(book, settings, handles.get(archive));
    const rows = new Set(plan?.removedRows.map(({ kind, id }) => `${kind} ${id}`));
    return plan && { plan: handles.hold(plan), removedRows: rows.size };
  }

  planSampleRemoval(archive: Handle<Archive>): PlanHandle {
    const { book, settings, handles } = this.copy;
    return handles.hold(planSampleRemoval(book, settings, handles.get(archive)));
  }

  feedInEdition(edition: Edition): RowFeed {
    return this.copy.handles.feed(rowsShownAs(edition, this.copy.book));
  }
}
