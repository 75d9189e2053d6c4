import { Plan } from "../../../core/book/plan";
import { reportsInBook } from "../../../core/book/source";
import { applyList } from "../../../core/jobs/apply";
import { IGNORE_PROBLEMS } from "../../../core/reports/source";
import type { Grid } from "../../../core/lists";
import { exportAsFile } from "../../../core/lists/export-file";
import { looksLikeTable } from "../../../core/lists/grid";
import { describeList, type ListDescription } from "../../../core/lists/description";
import type { ListJob } from "../../../core/lists/kinds";
import { readListRows } from "../../../core/lists/list-rows";
import { MappedList } from "../../../core/lists/mapped-list";
import { NO_MAPPING, readMapFile, writeMapFile, type Mapping } from "../../../core/lists/mapping";
import {
  rememberedFor,
  remembering,
  wholeMapping,
  type RememberedMapping,
} from "../../../core/lists/mapping/remembered";
import { findListTable } from "../../../core/lists/tables";
import type { Problem } from "../../../core/problem";
import type { Handle } from "../../sync/handles";
import type { WorkbookCopy } from "../../sync/workbook-copy";
import { changeEntries, misfitEntries, type ChangeEntry, type MisfitEntry } from "./change-entries";
import { holdExport, type HeldExport } from "./held-export";
import { gridsOf, type ListSource } from "./list-source";

/** The sheet that the user is working on. */
export interface OpenedSheet {
  readonly job: ListJob;
  readonly mapping: Mapping;
  readonly isRemembered: boolean;
  readonly description: ListDescription;
  /** How many more sheets wait for their turn. */
  readonly waiting: number;
}

/** What reading an export gives, before it is written. */
export interface ExportReading {
  readonly file: HeldExport;
  readonly reports: number;
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
}

export interface ChangesPreview {
  readonly reports: number;
  readonly changes: number;
  readonly alreadyRight: number;
  /** The rows that cannot be applied. */
  readonly misfits: number;
  readonly remarks: readonly string[];
}

/** Takes exports and lists of changes through their mapping, one sheet at a time. */
export class SpreadsheetEngine {
  private waiting: { job: ListJob; grid: Grid }[] = [];
  private list: MappedList | undefined;
  private isRemembered = false;
  private previewed: { changes: ChangeEntry[]; misfits: MisfitEntry[] } = {
    changes: [],
    misfits: [],
  };

  constructor(private readonly copy: WorkbookCopy) {}

  /** Queues the file's sheets, without those that are only notes. */
  async add(source: ListSource, job: ListJob): Promise<void> {
    const grids = await gridsOf(this.copy, source);
    const tables = grids.filter(looksLikeTable);
    this.waiting.push(
      ...(tables.length > 0 ? tables : grids.slice(0, 1)).map((grid) => ({ job, grid })),
    );
  }

  /** Closes the current sheet, and opens the next if there is one. */
  next(): OpenedSheet | undefined {
    const { job, grid } = this.waiting.shift() ?? {};
    this.list = undefined;
    this.previewed = { changes: [], misfits: [] };
    return job && grid ? this.open(grid, job) : undefined;
  }

  /** Drops the sheets that wait for their turn. */
  clear(): void {
    this.waiting = [];
  }

  switchTo(job: ListJob): OpenedSheet {
    return this.open(this.current.table.grid, job);
  }

  remap(mapping: Mapping): OpenedSheet {
    const { table, job } = this.current;
    this.list = new MappedList(table, job, mapping, this.copy.surroundings.today());
    return this.opened();
  }

  useMapFile(file: File): OpenedSheet {
    const { table, job } = this.current;
    return this.open(table.grid, job, readMapFile(this.copy.surroundings.sourceOf(file)));
  }

  mapFile(): string {
    return writeMapFile(wholeMapping(this.current));
  }

  /** The workbook's remembered mappings, with the current one. */
  remembered(): RememberedMapping[] {
    return remembering(this.copy.settings.mappings, this.current);
  }

  async readExport(): Promise<ExportReading> {
    const { name } = this.current.table.grid;
    const list = await this.copy.pacer.run(readListRows(this.current));
    const faults = list.rows.flatMap(({ line, faults }) =>
      faults.map(({ message }) => ({ line, message })),
    );
    return {
      file: holdExport(this.copy, exportAsFile(name, list)),
      reports: list.rows.length,
      errors: [...list.shifted, ...faults].sort((a, b) => a.line - b.line).map(atRow),
      warnings: remarksIn(list.warnings),
      notes: list.notes,
    };
  }

  /** `isAsPreviewed` says that the changes are those of the call before. */
  async planChanges(): Promise<{
    plan: Handle<Plan>;
    preview: ChangesPreview;
    isAsPreviewed: boolean;
  }> {
    const { book, settings, pacer, handles } = this.copy;
    const list = await pacer.run(readListRows(this.current));
    const plan = new Plan(`Apply ${this.current.table.grid.name}`);
    const changes: ChangeEntry[] = [];
    let reports = 0;
    const applying = applyList(
      reportsInBook(book, settings),
      list,
      IGNORE_PROBLEMS,
      (item, report) => {
        if (report === item.report) return;
        plan.setReport(book, book.detail.byId.get(report.detail.line)!, report);
        changes.push(...changeEntries(book.detail.table.layout, item.report, report));
        reports++;
      },
    );
    const { problems, alreadyRight } = await pacer.run(applying);
    const misfits = misfitEntries(list, problems);
    const isAsPreviewed = JSON.stringify(changes) === JSON.stringify(this.previewed.changes);
    this.previewed = { changes, misfits };
    const remarks = [...remarksIn(problems), ...list.notes];
    const preview = {
      reports,
      changes: changes.length,
      alreadyRight,
      misfits: misfits.length,
      remarks,
    };
    return { plan: handles.hold(plan), preview, isAsPreviewed };
  }

  changes(first: number, count: number): ChangeEntry[] {
    return this.previewed.changes.slice(first, first + count);
  }

  misfits(first: number, count: number): MisfitEntry[] {
    return this.previewed.misfits.slice(first, first + count);
  }

  private get current(): MappedList {
    if (!this.list) throw new Error("No spreadsheet is open.");
    return this.list;
  }

  private open(grid: Grid, job: ListJob, given?: Mapping): OpenedSheet {
    const known = rememberedFor(this.copy.settings.mappings, grid);
    const remembered = known?.job === job ? known.mapping : undefined;
    const mapping = given ?? remembered ?? NO_MAPPING;
    this.isRemembered = mapping === remembered;
    const table = findListTable(grid, job, mapping);
    this.list = new MappedList(table, job, mapping, this.copy.surroundings.today());
    return this.opened();
  }

  private opened(): OpenedSheet {
    const { current, isRemembered, waiting } = this;
    const { job, mapping } = current;
    return {
      job,
      mapping,
      isRemembered,
      description: describeList(current),
      waiting: waiting.length,
    };
  }
}

function atRow({ line, message }: Pick<Problem, "line" | "message">): string {
  return `Row ${line}: ${message}`;
}

/** The warnings, without the one about unused columns, which the user has just seen. */
function remarksIn(problems: readonly Problem[]): string[] {
  return problems
    .filter(({ severity, code }) => severity === "warning" && code !== "M36")
    .map(atRow);
}
