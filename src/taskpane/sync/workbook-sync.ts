import { kindOfTable, NOTES, RECORD_KINDS, type RecordKind } from "../../core/book/record-tables";
import { inColumnOrder } from "../../core/book/row";
import { settingsTable } from "../../core/book/settings";
import { historyTable, oldAuditTable, type Archive } from "../../core/book/store/archive";
import type { StoredFile } from "../../core/book/store/stored-files";
import type { TableSpec } from "../../core/book/table";
import type { TableEvent } from "../../workbook/workbook";
import type { Services } from "../services";
import type { Download } from "../state";
import { fetchEdits } from "./feeds";
import type { Handle } from "./handles";
import type { Columns } from "./plan-writer";
import type { EditFeed } from "./workbook-copy";

/** Past this many cells or rows, work that nobody asked for shows its progress. */
const NOTICEABLE = 2000;
/**
 * Where a mark is a step of Excel's Undo, writing it again as soon as it is undone would keep people
 * from ever reaching their own edit. So a mark that has gone comes back only after this long.
 */
const UNDO_PAUSE_MS = 4000;

const BLOCK_TABLES = [oldAuditTable, historyTable];
const NOTE_HEADINGS = new Set<string>(Object.values(NOTES).map(({ heading }) => heading));

type ChangeEvent = Extract<TableEvent, { type: "edited" | "rearranged" }>;

/** Keeps the engine's copy, the marks and the pane's counts in step with the workbook. */
export class WorkbookSync {
  private events: ChangeEvent[] = [];
  private watched = "";
  private marksTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly services: Services) {}

  private get isStale(): boolean {
    return this.services.store.getState().isStale;
  }

  private set isStale(isStale: boolean) {
    this.services.store.setState({ isStale });
  }

  /** Events are only hints, so whatever writes or exports starts with this. */
  async readAfresh(): Promise<void> {
    const { workbook, engine, settings, tasks, jobs } = this.services;
    this.isStale = true;
    const names = await workbook.tableNames();
    const stored = await settings.stored(names);
    settings.warnOfForgottenFiles(stored);
    await settings.adopt(stored);
    const tables = Object.values(settings.tables).filter(({ name }) => names.has(name));
    const { rowCounts, uses1904Dates } = await workbook.prepareToRead(tables);
    await jobs.lists.readLists(rowCounts);
    await engine.copy.forgetBlocksIfFewer(
      BLOCK_TABLES.reduce((sum, { name }) => sum + (rowCounts.get(name) ?? 0), 0),
    );
    // A co-author or Excel's Undo can change the settings too.
    await this.watch([...tables, settingsTable]);
    this.events = [];
    const reading = await engine.copy.startReading(uses1904Dates);
    for (const table of tables) {
      const work = tasks.stage(`Reading ${table.sheetName}`, rowCounts.get(table.name));
      // The engine takes one block while Excel reads the next.
      let taking: Promise<void> | undefined;
      for await (const block of workbook.read(table, work)) {
        await taking;
        taking = engine.copy.read(reading, table.kind, block);
        taking.catch(() => undefined);
      }
      await taking;
    }
    tasks.stage("Checking");
    if (await engine.copy.hasSharedIds(reading)) {
      await engine.copy.settleSharedIds(reading, await this.readArchive());
    }
    await this.showMarks(await engine.copy.finishReading(reading), true);
    await jobs.audit.spotCheck.readMarks(names);
  }

  /**
   * As `readAfresh`, for a change that depends on these columns alone. It reads only them and the
   * ids, unless rows turn out to have moved.
   */
  async readColumns(columns: Columns): Promise<void> {
    const { workbook, engine, settings, tasks } = this.services;
    await this.catchUp();
    if (this.isStale) return this.readAfresh();
    for (const kind of RECORD_KINDS) {
      const table = settings.tables[kind];
      const rowCount = await engine.copy.rowCount(kind);
      if (!columns[kind]?.length || rowCount === 0) continue;
      const headings = [...new Set([NOTES.id.heading, ...columns[kind]])];
      const work = tasks.stage(`Reading ${table.sheetName}`, rowCount);
      for await (const block of workbook.read(table, work, headings)) {
        const marks = await engine.copy.takeColumns(kind, block);
        if (!marks || !(await this.writeMarks(marks))) return this.readAfresh();
      }
    }
    await this.publish();
  }

  /** The content of the stored files, as the workbook has it now. To be called within a task. */
  async readArchive(): Promise<Handle<Archive>> {
    const { workbook, engine } = this.services;
    const names = await workbook.tableNames();
    const archive = await engine.copy.startArchive();
    for (const table of BLOCK_TABLES.filter(({ name }) => names.has(name))) {
      for await (const block of workbook.read(table)) {
        await engine.copy.readBlocks(archive, inColumnOrder(table, block));
      }
    }
    await engine.copy.finishArchive(archive);
    return archive;
  }

  /** Gives the engine the stored files that it lacks. To be called within a task. */
  async readMissingFiles(): Promise<void> {
    if (await this.services.engine.copy.lacksBlocks()) await this.readArchive();
  }

  /** Stored files, byte for byte, so that a download is always what is on record. */
  async downloadsOf(
    files: readonly StoredFile[],
    about: (file: StoredFile) => string,
  ): Promise<Download[]> {
    const archive = await this.readArchive();
    const downloads: Download[] = [];
    for (const file of files) {
      const blob = await this.services.engine.copy.blobOf(archive, file);
      downloads.push({ name: file.name, blob, about: about(file) });
    }
    return downloads;
  }

  /** For when the rules have changed and the cells have not. */
  async checkAgain(): Promise<void> {
    await this.catchUp();
    if (this.isStale) return this.readAfresh();
    this.isStale = true;
    this.services.tasks.stage("Checking");
    await this.showMarks(await this.services.engine.copy.checkAgain(), true);
  }

  /** Writes marks, and brings the pane's counts up to date. */
  async showMarks(marks: EditFeed, areAll = false): Promise<void> {
    if (!(await this.writeMarks(marks))) return this.readAfresh();
    if (areAll) this.isStale = false;
    await this.publish();
  }

  /** Call after replacing a table, which may be on a new sheet now. */
  watchAnew(): void {
    this.watched = "";
  }

  private async watch(tables: readonly TableSpec[]): Promise<void> {
    const names = tables.map(({ name }) => name).join();
    if (names === this.watched) return;
    await this.services.workbook.watch(tables, (event) => this.hear(event));
    this.watched = names;
  }

  private hear(event: TableEvent): void {
    const { selection, store, tasks } = this.services;
    if (event.type === "selected") {
      return void selection.follow(this.kindOf(event.table), event.address);
    }
    // A file that was made before this may no longer say what the sheet does.
    store.setState({ downloads: undefined });
    this.events.push(event);
    void tasks.inTurn(() => this.catchUp());
  }

  private kindOf(table: string): RecordKind | undefined {
    return kindOfTable(this.services.settings.tables, table);
  }

  /** Checks what people have changed since the last look. */
  async catchUp(): Promise<void> {
    if (this.events.length === 0) return;
    let isInStep = !this.isStale;
    try {
      for (let event; isInStep && (event = this.events.shift());) {
        isInStep = await this.follow(event);
      }
    } catch (error) {
      this.isStale = true;
      throw error;
    }
    await (isInStep ? this.publish() : this.readAfresh());
    await this.restoreMarksLater();
  }

  private async restoreMarksLater(): Promise<void> {
    const { engine, tasks } = this.services;
    clearTimeout(this.marksTimer);
    if (!(await engine.copy.hasUnmarkedRows())) return;
    const restore = async (): Promise<void> => this.showMarks(await engine.copy.restoreMarks());
    this.marksTimer = setTimeout(() => void tasks.inTurn(restore), UNDO_PAUSE_MS);
  }

  /** Reads one row again, whether or not Excel told of a change to it. */
  async reread(kind: RecordKind, id: number): Promise<void> {
    const { engine, settings } = this.services;
    const row = await engine.check.rowOf({ kind, id });
    if (!row) return;
    const address = `${row.number}:${row.number}`;
    this.events.push({ type: "edited", table: settings.tables[kind].name, address });
    await this.catchUp();
  }

  /** Reads rows that have just been appended, from the last known one: that may have been blank. */
  async readAdded(added: readonly { kind: RecordKind; count: number }[]): Promise<void> {
    const { engine, settings } = this.services;
    for (const { kind, count } of added) {
      const last = await engine.copy.lastRowNumber(kind);
      const address = `${last}:${last + count}`;
      this.events.push({ type: "edited", table: settings.tables[kind].name, address });
    }
    await this.catchUp();
  }

  private async follow(event: ChangeEvent): Promise<boolean> {
    const { workbook, engine, settings, tasks } = this.services;
    const kind = this.kindOf(event.table);
    if (!kind) return event.table !== settingsTable.name;
    const table = settings.tables[kind];
    if (event.type === "rearranged") {
      const ids: string[] = [];
      for await (const { rows } of workbook.read(table, {}, [NOTES.id.heading])) {
        for (const [id] of rows) ids.push(String(id));
      }
      return engine.copy.followSort(kind, ids);
    }
    let rowCount: number | undefined;
    let done = 0;
    for await (const block of workbook.readEdited(table, event.address)) {
      if ((done += block.rows.length) > NOTICEABLE) tasks.stage("Checking the edited rows");
      const marks = await engine.copy.takeEdited(kind, block, workbook.keepsUndo());
      if (!marks || !(await this.writeMarks(marks))) return false;
      rowCount = block.rowCount;
    }
    return rowCount === undefined || rowCount === (await engine.copy.rowCount(kind));
  }

  /**
   * False where the copy must be read again: rows had moved, or an auxiliary could not follow its
   * detail. A protected sheet goes without marks, and is checked all the same.
   */
  private async writeMarks(marks: EditFeed): Promise<boolean> {
    const { workbook, engine, settings, tasks, notices } = this.services;
    const { edits, cells } = await fetchEdits(engine, settings.tables, marks);
    const areOnlyNotes = edits.every(({ columns }) =>
      columns.every(({ heading }) => NOTE_HEADINGS.has(heading)),
    );
    if (cells === 0 || settings.isReadOnly) return areOnlyNotes;
    try {
      const work = cells > NOTICEABLE ? tasks.stage("Marking cells", cells) : undefined;
      return await workbook.annotate(edits, work);
    } catch (error) {
      if ((error as { reason?: string }).reason !== "protected") {
        this.isStale = true;
        throw error;
      }
      if (edits.length > 1) {
        for (const edit of edits) await workbook.annotate([edit]).catch(() => false);
      }
      notices.add(
        "warning",
        "A sheet is protected, so its marks are not up to date. The pane's list is.",
      );
      return areOnlyNotes;
    }
  }

  /** Tells the screens that the workbook has changed. */
  async publish(): Promise<void> {
    const { engine, store, selection } = this.services;
    store.setState({
      overview: await engine.check.overview(),
      todo: await engine.todo.summary(),
      steps: await engine.plans.titles(),
    });
    await selection.publish();
  }
}
