import { listedFundNumber } from "../../../core/book/claimants/drafts";
import { Plan } from "../../../core/book/plan";
import { reportsInBook } from "../../../core/book/source";
import { noteUnappliedRows } from "../../../core/book/todo/unapplied-rows";
import { statusesOf } from "../../../core/claimants/status";
import { previewList, type ListPreview, type PreviewedRow } from "../../../core/jobs/apply";
import type { Grid, ListRows } from "../../../core/lists";
import { textIn } from "../../../core/lists/cell-text";
import { exportAsFile } from "../../../core/lists/claims-export";
import { describeTables, type ListDescription } from "../../../core/lists/description";
import { holdsOnlyNotes } from "../../../core/lists/grid";
import type { ListKind } from "../../../core/lists/list-kind";
import {
  NO_MAPPING,
  readMapFile,
  rememberedFor,
  withRemembered,
  writeMapFile,
  type Mapping,
  type RememberedMapping,
} from "../../../core/lists/mapping";
import { MappedTables } from "../../../core/lists/open-lists";
import type { Problem } from "../../../core/problem";
import type { Handle } from "../../sync/handles";
import type { WorkbookCopy } from "../../sync/workbook-copy";
import { holdExport, type HeldExport } from "./held-export";
import { recordList, type OpenedList } from "./list-source";

/** The kinds of list that have columns to map. */
export type MappedKind = Exclude<ListKind, "icd">;

export interface OpenedTables {
  readonly list: OpenedList;
  readonly job: MappedKind;
  readonly tables: MappedTables;
  readonly isRemembered: boolean;
}

/** The sheet that the user is working on. */
export interface OpenedSheet {
  readonly job: MappedKind;
  readonly mapping: Mapping;
  readonly isRemembered: boolean;
  readonly description: ListDescription;
  /** How many more sheets wait for their turn. */
  readonly waiting: number;
  /** Those of this sheet and of the ones that wait. */
  readonly files: readonly { readonly name: string }[];
}

/** What reading an export gives, before it is written. */
export interface ExportReading {
  readonly file: HeldExport;
  readonly reports: number;
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
}

export type PreviewPart = "changes" | "errors" | "misfits" | "remarks";

/** The lists of a preview are fetched a page at a time, so it gives only their lengths. */
export type ChangesPreview = Record<"reports" | "alreadyRight" | PreviewPart, number>;

/** Takes lists through their mapping, one sheet at a time. */
export class SpreadsheetEngine {
  private waiting: { list: OpenedList; job: MappedKind; grids: readonly Grid[] }[] = [];
  private opened: OpenedTables | undefined;
  private previewed: ListPreview | undefined;

  constructor(private readonly copy: WorkbookCopy) {}

  /** Queues the file's sheets, without those that are only notes. A claim list's sheets are one list. */
  add(handle: Handle<OpenedList>, job: MappedKind): void {
    const list = this.copy.handles.get(handle);
    const sheets = list.grids.filter((grid) => !holdsOnlyNotes(grid));
    const parts =
      job === "claims" || sheets.length === 0 ? [list.grids] : sheets.map((grid) => [grid]);
    this.waiting.push(...parts.map((grids) => ({ list, job, grids })));
  }

  /** A claim list about whose columns nothing has to be asked. */
  certainClaimList(handle: Handle<OpenedList>): Handle<OpenedTables> | undefined {
    const list = this.copy.handles.get(handle);
    const opened = this.map(list, "claims", list.grids);
    const { lack, questions } = describeTables(opened.tables);
    return lack || questions.length > 0 ? undefined : this.copy.handles.hold(opened);
  }

  /** Closes the current sheet, and opens the next if there is one. */
  next(): OpenedSheet | undefined {
    const next = this.waiting.shift();
    this.opened = this.previewed = undefined;
    return next && this.show(this.map(next.list, next.job, next.grids));
  }

  /** Drops the sheets that wait for their turn. */
  clear(): void {
    this.waiting = [];
  }

  switchTo(job: MappedKind): OpenedSheet {
    return this.show(this.map(this.current.list, job, this.current.tables.grids));
  }

  remap(mapping: Mapping): OpenedSheet {
    const { list, job, tables, isRemembered } = this.current;
    return this.show({ ...this.map(list, job, tables.grids, mapping), isRemembered });
  }

  useMapFile(file: File): OpenedSheet {
    const { list, job, tables } = this.current;
    return this.show(
      this.map(list, job, tables.grids, readMapFile(this.copy.surroundings.sourceOf(file))),
    );
  }

  mapFile(): string {
    return writeMapFile(this.current.tables.wholeMapping());
  }

  /** The workbook's remembered mappings, with the current one. */
  remembered(): RememberedMapping[] {
    const { job, tables } = this.current;
    const { grid, headerRow } = tables.main.table;
    const headings = (grid.rows[headerRow] ?? []).map(textIn);
    return withRemembered(this.copy.settings.mappings, {
      job,
      headings,
      mapping: tables.wholeMapping(),
    });
  }

  hold(): Handle<OpenedTables> {
    return this.copy.handles.hold(this.current);
  }

  rows(): Promise<ListRows> {
    return this.copy.pacer.run(this.current.tables.read());
  }

  async readExport(): Promise<ExportReading> {
    const list = await this.rows();
    const faults = list.rows.flatMap(({ line, faults }) =>
      faults.map(({ message }) => ({ line, message })),
    );
    return {
      file: holdExport(this.copy, exportAsFile(this.current.tables.main.table.grid.name, list)),
      reports: list.rows.length,
      errors: [...list.errors, ...faults].sort((a, b) => a.line - b.line).map(atRow),
      // The user has just seen which columns are not used.
      warnings: list.warnings.filter(({ code }) => code !== "M36").map(atRow),
      notes: list.notes,
    };
  }

  /** `isAsPreviewed` says that the changes are those of the call before. */
  async planChanges(): Promise<{
    plan: Handle<Plan>;
    preview: ChangesPreview;
    isAsPreviewed: boolean;
  }> {
    const { book, settings, pacer, handles, circumstances, surroundings } = this.copy;
    const plan = new Plan(`Apply ${this.current.tables.main.table.grid.name}`, {
      isRecorded: true,
    });
    const context = { today: surroundings.today(), icdLists: circumstances.icdLists };
    const statuses = await pacer.run(
      statusesOf({
        ...{ claimants: book.claimants(), reports: new Map(), answers: [] },
        ...{ notInjuryCoverages: settings.notInjuryCoverages, today: context.today },
      }),
    );
    const matcher = this.copy.matcher();
    const previewed = await pacer.run(
      previewList(reportsInBook(book, settings), await this.rows(), context, {
        statuses,
        fundNumberOf: ({ claimant }) => listedFundNumber(matcher, claimant),
      }),
    );
    for (const report of previewed.reports)
      plan.setReport(book, book.detail.byId.get(report.detail.line)!, report);
    const stored = await recordList(this.copy, plan, this.current.list);
    noteUnappliedRows(plan, settings, stored, previewed.outcomes);
    const isAsPreviewed =
      JSON.stringify(previewed.changes) === JSON.stringify(this.previewed?.changes);
    this.previewed = previewed;
    const { reports, alreadyRight, changes, misfits, errors, remarks } = previewed;
    const preview = {
      reports: reports.length,
      alreadyRight,
      changes: changes.length,
      misfits: misfits.length,
      errors: errors.length,
      remarks: remarks.length,
    };
    return { plan: handles.hold(plan), preview, isAsPreviewed };
  }

  unmatchedRows(): ListPreview["unmatchedRows"] {
    return this.previewed?.unmatchedRows ?? [];
  }

  entries(list: PreviewPart, first: number, count: number): PreviewedRow[] {
    return this.previewed?.[list].slice(first, first + count) ?? [];
  }

  private get current(): OpenedTables {
    if (!this.opened) throw new Error("No spreadsheet is open.");
    return this.opened;
  }

  private map(
    list: OpenedList,
    job: MappedKind,
    grids: readonly Grid[],
    given?: Mapping,
  ): OpenedTables {
    const { settings, surroundings } = this.copy;
    const known = grids
      .map((grid) => rememberedFor(settings.mappings, grid))
      .find((one) => one?.job === job);
    const tables = new MappedTables(
      grids,
      job,
      given ?? known?.mapping ?? NO_MAPPING,
      surroundings.today(),
    );
    return {
      list,
      job,
      tables: tables.withReference(),
      isRemembered: !given && known !== undefined,
    };
  }

  private show(opened: OpenedTables): OpenedSheet {
    const { job, tables, isRemembered } = (this.opened = opened);
    const description = describeTables(tables);
    const files = [opened, ...this.waiting].map(({ list: { name } }) => ({ name }));
    return {
      job,
      mapping: tables.mapping,
      isRemembered,
      description,
      files,
      waiting: this.waiting.length,
    };
  }
}

function atRow({ line, message }: Pick<Problem, "line" | "message">): string {
  return `Row ${line}: ${message}`;
}
