import { writeArchive, type TableRows } from "../../../core/book/estate/archiving";
import {
  Closing,
  companiesOf,
  describeUnclaimed,
  type ClosingRequest,
  type ClosingSummary,
  type Company,
} from "../../../core/book/estate/closing";
import { ownershipOf, type Ownership } from "../../../core/book/estate/owners";
import { isBlankWorkbook, planRebuild, type Rebuild } from "../../../core/book/estate/rebuilding";
import { cellsOfRow } from "../../../core/book/row";
import type { Sheet } from "../../../core/book/sheet";
import type { Archive } from "../../../core/book/store/archive";
import type { RowBlock } from "../../../core/book/table";
import { compareWithFiles, todoList } from "../../../core/book/todo/list";
import { createMemoryOutputs } from "../../../core/files/outputs";
import type { Cell } from "../../../core/records";
import { listed } from "../../../core/words";
import type { Download } from "../../state";
import type { RowFeed } from "../../sync/feeds";
import type { Handle } from "../../sync/handles";
import type { PlanHandle } from "../../sync/plan-writer";
import type { WorkbookCopy } from "../../sync/workbook-copy";

export interface PlannedRebuild extends Pick<Rebuild, "made" | "lastFile"> {
  readonly plan: PlanHandle;
  /** By table name. */
  readonly rows: ReadonlyMap<string, RowFeed>;
  readonly edition: WorkbookCopy["settings"]["edition"];
}

function* rowsOfSheet({ table, rows }: Sheet): Generator<Cell[]> {
  for (const { content } of rows) yield cellsOfRow(table, content);
}

export interface PlannedClosing {
  readonly closing: Handle<Closing>;
  readonly plan: PlanHandle;
  readonly summary: ClosingSummary;
  /** A line for each kind of open item. */
  readonly open: string[];
}

/** What stays of a table, while it is being read. */
type StayingRows = Handle<{ rows: (readonly Cell[])[]; isChanged: boolean }>;

/** Writes the archive, reads one back, and plans the closing of an estate. */
export class ArchiveEngine {
  constructor(private readonly copy: WorkbookCopy) {}

  async write(
    archive: Handle<Archive>,
    lists: readonly TableRows[],
  ): Promise<{ download: Download; notKept: string[] }> {
    const { book, settings, handles, pacer, surroundings } = this.copy;
    const records = book.sheets
      .filter(({ isPresent }) => isPresent)
      .map((sheet) => ({ table: sheet.table, rows: rowsOfSheet(sheet) }));
    const contents = {
      settings,
      archive: handles.get(archive),
      tables: [...records, ...lists],
      uses1904Dates: book.options.uses1904Dates ?? false,
    };
    const outputs = createMemoryOutputs();
    const made = { on: surroundings.today(), by: settings.userName };
    const { name, about, notKept } = await pacer.run(writeArchive(contents, made, outputs));
    const blob = new Blob(outputs.files.get(name), { type: "application/zip" });
    return { download: { name, blob, about }, notKept };
  }

  isBlank(): boolean {
    const { book, settings, fundClaims } = this.copy;
    return isBlankWorkbook(book, settings) && !fundClaims?.length;
  }

  async planRebuild(file: File): Promise<PlannedRebuild> {
    const { settings, handles, pacer, surroundings } = this.copy;
    const { plan, tables, ...facts } = await pacer.run(
      planRebuild(surroundings.sourceOf(file), settings),
    );
    return {
      ...facts,
      plan: handles.hold(plan),
      rows: new Map(tables.map(({ table, rows }) => [table.name, handles.feed(rows)])),
      edition: plan.settings.edition!,
    };
  }

  companies(): Company[] {
    return companiesOf(this.copy.book, this.copy.settings);
  }

  async findOwners(
    archive: Handle<Archive>,
    naic: string,
  ): Promise<{ ownership: Handle<Ownership>; unclaimed: string[] }> {
    const { book, settings, handles, pacer } = this.copy;
    const ownership = await pacer.run(ownershipOf(book, settings, handles.get(archive), naic));
    return { ownership: handles.hold(ownership), unclaimed: describeUnclaimed(ownership) };
  }

  async planClosing(
    { archive, ownership }: { archive: Handle<Archive>; ownership: Handle<Ownership> },
    request: Omit<ClosingRequest, "today">,
  ): Promise<PlannedClosing> {
    const { book, settings, handles, pacer, surroundings } = this.copy;
    const today = surroundings.today();
    const closing = new Closing(book, settings, handles.get(ownership), { ...request, today });
    const workbook = this.copy.checked;
    const compared = await pacer.run(compareWithFiles(workbook, handles.get(archive)));
    const { plan, summary } = await pacer.run(closing.makePlan(handles.get(archive)));
    const open = closing.describeOpen(todoList(workbook, compared));
    const awaited = await pacer.run(closing.awaitedFiles(workbook, handles.get(archive)));
    if (awaited.length > 0) {
      open.unshift(
        `CMS has not answered ${listed(awaited, "and")}. Wait for that: once the estate is closed, udsm keeps no answer about it.`,
      );
    }
    return { closing: handles.hold(closing), plan: handles.hold(plan), summary, open };
  }

  startRows(): StayingRows {
    return this.copy.handles.hold({ rows: [], isChanged: false });
  }

  takeRows(closing: Handle<Closing>, into: StayingRows, table: string, block: RowBlock): void {
    const { handles } = this.copy;
    const staying = handles.get(into);
    const rows = handles.get(closing).otherRows(table, block.headings, block.rows);
    staying.isChanged ||= block.rows.some((row, at) => row !== rows[at]);
    for (const row of rows) staying.rows.push(row);
  }

  /** Undefined where the table stays as it is. */
  feedRows(from: StayingRows): RowFeed | undefined {
    const { rows, isChanged } = this.copy.handles.get(from);
    return isChanged ? this.copy.handles.feed(rows) : undefined;
  }
}
