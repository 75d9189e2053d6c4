import { writeArchive, type TableRows } from "../../../core/book/estate/archiving";
import { isBlank, planRebuild, type Rebuild } from "../../../core/book/estate/rebuilding";
import { cellsOfRow } from "../../../core/book/row";
import type { Sheet } from "../../../core/book/sheet";
import type { Archive } from "../../../core/book/store/archive";
import type { TableSpec } from "../../../core/book/table";
import { createMemoryOutputs } from "../../../core/files/outputs";
import type { Cell } from "../../../core/records";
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

/** Writes the archive, and reads one back. */
export class ArchiveEngine {
  constructor(private readonly copy: WorkbookCopy) {}

  async write(
    archive: Handle<Archive>,
    lists: readonly TableRows[],
  ): Promise<{ download: Download; notKept: string[] }> {
    const { book, settings, handles, pacer, surroundings } = this.copy;
    const records = book.sheets
      .filter(({ isPresent }) => isPresent)
      .map((sheet) => ({ table: sheet.table as TableSpec, rows: rowsOfSheet(sheet) }));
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
    return isBlank(book, settings) && !fundClaims?.length;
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
}
