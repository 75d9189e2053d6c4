import { fundClaimsTable, icdTable } from "../../core/book/list-tables";
import { NOTES, RECORD_KINDS, type RecordKind } from "../../core/book/record-tables";
import type { TableSpec } from "../../core/book/table";
import type { TableEvent } from "../../workbook/workbook";
import type { Desk } from "./desk";

/** Past this many cells or rows, work that nobody asked for shows its progress. */
const NOTICEABLE = 2000;

/** Keeps the engine's copy, the marks and the pane's counts in step with the workbook. */
export class Tracker {
  private events: TableEvent[] = [];
  private selected: { kind: RecordKind; address: string } | undefined;
  private watched = "";
  private hasIcdLists = false;

  constructor(private readonly desk: Desk) {}

  /** Events are only hints, so whatever writes or exports starts with this. */
  async readAfresh(): Promise<void> {
    const { desk } = this;
    const { workbook, engine } = desk;
    desk.set({ isStale: true });
    const counts = await workbook.tables();
    await desk.adopt(await desk.storedSettings(counts));
    if (counts.has(icdTable.name) !== this.hasIcdLists) await this.readIcdLists(!this.hasIcdLists);
    await this.readFundClaims(counts.has(fundClaimsTable.name));
    const tables = RECORD_KINDS.map((kind) => desk.tables[kind]).filter(({ name }) =>
      counts.has(name),
    );
    await this.watch(tables);
    this.events = [];
    await engine.mirror.startReading(tables.length > 0 && (await workbook.uses1904Dates()));
    for (const table of tables) {
      const work = desk.stage(`Reading ${table.sheetName}`, counts.get(table.name));
      // The engine takes one block while Excel reads the next.
      let taking: Promise<void> | undefined;
      for await (const block of workbook.read(table, work)) {
        await taking;
        taking = engine.mirror.read(table.kind, block);
        taking.catch(() => undefined);
      }
      await taking;
    }
    desk.stage("Checking");
    await engine.mirror.finishReading();
    if (!(await this.writeMarks())) return this.readAfresh();
    desk.set({ isStale: false });
    await this.publish();
  }

  async readIcdLists(exists: boolean): Promise<void> {
    await this.desk.engine.mirror.useIcdRows(exists ? await this.desk.rowsOf(icdTable) : []);
    this.hasIcdLists = exists;
  }

  async readFundClaims(exists: boolean): Promise<void> {
    const headings = fundClaimsTable.columns.map(({ heading }) => heading);
    await this.desk.engine.mirror.useFundClaims(
      exists ? [headings, ...(await this.desk.rowsOf(fundClaimsTable))] : undefined,
    );
  }

  /** For when the rules have changed and the cells have not. */
  async checkAgain(): Promise<void> {
    await this.catchUp();
    if (this.desk.state.isStale) return this.readAfresh();
    this.desk.set({ isStale: true });
    this.desk.stage("Checking");
    await this.desk.engine.mirror.checkAgain();
    if (!(await this.writeMarks())) return this.readAfresh();
    this.desk.set({ isStale: false });
    await this.publish();
  }

  /** Call after replacing a table, whose handlers went with its sheet. */
  watchAnew(): void {
    this.watched = "";
  }

  private async watch(tables: readonly TableSpec[]): Promise<void> {
    const names = tables.map(({ name }) => name).join();
    if (names === this.watched) return;
    await this.desk.workbook.watch(tables, (event) => this.hear(event));
    this.watched = names;
  }

  private hear(event: TableEvent): void {
    if (event.type === "selected") {
      const kind = this.kindOf(event.table);
      this.selected = kind && { kind, address: event.address };
      void this.showSelected();
    } else {
      // A file that was made before this no longer says what the sheet does.
      if (event.type === "edited") this.desk.set({ downloads: undefined });
      this.events.push(event);
      void this.desk.inTurn(() => this.catchUp());
    }
  }

  private kindOf(table: string): RecordKind | undefined {
    const { tables } = this.desk;
    return RECORD_KINDS.find((kind) => tables[kind].name === table);
  }

  /** Checks what people have changed since the last look. */
  async catchUp(): Promise<void> {
    if (this.events.length === 0) return;
    let isInStep = !this.desk.state.isStale;
    try {
      for (let event; isInStep && (event = this.events.shift());)
        isInStep = await this.follow(event);
    } catch (error) {
      this.desk.set({ isStale: true });
      throw error;
    }
    await (isInStep ? this.publish() : this.readAfresh());
  }

  /** Reads one row again, whether or not Excel told of a change to it. */
  async reread(kind: RecordKind, rowNumber: number): Promise<void> {
    const address = `${rowNumber}:${rowNumber}`;
    this.events.push({ type: "edited", table: this.desk.tables[kind].name, address });
    await this.catchUp();
  }

  private async follow(event: TableEvent): Promise<boolean> {
    const { workbook, engine, tables } = this.desk;
    const kind = this.kindOf(event.table);
    if (!kind) return true;
    if (event.type === "rearranged") {
      const ids: string[] = [];
      for await (const { rows } of workbook.read(tables[kind], {}, [NOTES.id.heading])) {
        for (const [id] of rows) ids.push(String(id));
      }
      return engine.mirror.followSort(kind, ids);
    }
    let rowCount: number | undefined;
    let done = 0;
    for await (const block of workbook.readEdited(tables[kind], event.address)) {
      if ((done += block.rows.length) > NOTICEABLE) this.desk.stage("Checking the edited rows");
      if (!(await engine.mirror.takeEdited(kind, block)) || !(await this.writeMarks()))
        return false;
      rowCount = block.rowCount;
    }
    return rowCount === undefined || rowCount === (await engine.mirror.rowCount(kind));
  }

  /** False where rows had moved. A protected sheet goes without marks, and is checked all the same. */
  async writeMarks(): Promise<boolean> {
    const { desk } = this;
    const { edits, cells } = await desk.takeEdits();
    if (cells === 0) return true;
    try {
      const work = cells > NOTICEABLE ? desk.stage("Marking cells", cells) : undefined;
      return await desk.workbook.annotate(edits, work);
    } catch (error) {
      if ((error as { reason?: string }).reason !== "protected") {
        desk.set({ isStale: true });
        throw error;
      }
      if (edits.length > 1)
        for (const edit of edits) await desk.workbook.annotate([edit]).catch(() => false);
      desk.notify(
        "warning",
        "A sheet is protected, so its marks are not up to date. The pane's list is.",
      );
      return true;
    }
  }

  async publish(): Promise<void> {
    const { inspector, editor } = this.desk.engine;
    this.desk.set({ overview: await inspector.overview(), undoTitle: await editor.undoTitle() });
    await this.showSelected();
  }

  /** Worked out from the address alone: asking Excel would cost every edit a third sync. */
  private async showSelected(): Promise<void> {
    const { selected } = this;
    const cell =
      selected && (await this.desk.engine.inspector.factsAt(selected.kind, selected.address));
    if (selected === this.selected) this.desk.set({ cell });
  }

  /** For a cell that the add-in has just selected, of which Excel may not tell. */
  async noteSelection(kind: RecordKind, heading: string, row: number | undefined): Promise<void> {
    this.selected = {
      kind,
      address: await this.desk.engine.inspector.addressOf(kind, heading, row),
    };
    await this.showSelected();
  }

  /** Writes what the engine has planned, all or nothing, and then the marks that follow from it. */
  async carryOut(label: string): Promise<{ cells: number; changedSince: number }> {
    const { desk } = this;
    await this.catchUp();
    const sent = await desk.engine.editor.send();
    const { edits, cells } = await desk.takeEdits();
    try {
      if (cells > 0) await desk.workbook.write(edits, desk.stage(label, cells));
    } catch (error) {
      if ((error as { reason?: string }).reason === "moved") desk.set({ isStale: true });
      throw error;
    }
    desk.achieve("The cells were changed.");
    desk.set({ downloads: undefined });
    await desk.engine.editor.confirm();
    desk.set({ undoTitle: await desk.engine.editor.undoTitle() });
    await ((await this.writeMarks()) ? this.publish() : this.readAfresh());
    return sent;
  }
}
