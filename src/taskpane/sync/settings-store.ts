import { hasOtherFiles, overwritesChange } from "../../core/book/changed-since";
import {
  hasRecordTables,
  HIDDEN_SHEETS_GONE,
  lacksStoredFiles,
} from "../../core/book/hidden-sheets";
import { settingsAfter, type SettingsChange } from "../../core/book/plan";
import { RECORD_KINDS, recordTables, type RecordTables } from "../../core/book/record-tables";
import {
  DEFAULT_SETTINGS,
  FORMAT_VERSION,
  readSettings,
  settingsRows,
  settingsTable,
  type Settings,
} from "../../core/book/settings";
import { madeFilesOf } from "../../core/book/store/stored-files";
import { Refusal } from "../../core/problem";
import type { TableLoad } from "../../workbook/workbook";
import type { Services } from "../services";
import { replacing } from "./feeds";
import type { PlannedWrite } from "./plan-writer";
import { rowsOf } from "./small-tables";

const FORGOTTEN =
  "Excel's Undo has removed the record of a file that udsm made. If you have sent that file or " +
  "will send it, choose Redo in Excel now (Ctrl+Y). Otherwise udsm will treat its reports as not sent.";

const CHANGED_SINCE =
  "Someone else has just made a file, an import or a decision in this workbook, so nothing was " +
  "changed. Choose Read again, and try once more.";

/** The workbook's settings: reads them, and keeps the pane and the engine up to date. */
export class SettingsStore {
  /** As last seen. */
  isReadOnly = false;
  /** What could not be stored in a read-only workbook. A restart loses it. */
  private unsaved: SettingsChange = {};
  /** Why the settings could not be read last time. */
  private refusal: string | undefined;
  /** Saved with the next change, whatever that is, and not taken back with it. */
  alongside: SettingsChange = {};

  constructor(
    private readonly services: Pick<Services, "workbook" | "engine" | "store" | "notices">,
  ) {}

  get current(): Settings {
    return this.services.store.getState().settings;
  }

  get tables(): RecordTables {
    return recordTables(this.current.edition);
  }

  /** In place of a write, where the workbook is read-only. */
  async holdUnsaved(change: SettingsChange): Promise<void> {
    this.unsaved = { ...this.unsaved, ...change };
    await this.adopt({ ...this.current, ...change });
  }

  /** For when the workbook can be edited again. */
  async storeUnsaved(save: (change: SettingsChange) => Promise<void>): Promise<void> {
    if (Object.keys(this.unsaved).length > 0) await save(this.unsaved);
    this.unsaved = {};
  }

  /** The settings after a plan that was made for `basis`, and the load that stores them. */
  async prepare(
    planned: PlannedWrite,
    basis: Settings,
  ): Promise<{ settings: Settings; load: TableLoad }> {
    const { workbook, engine } = this.services;
    // Not from memory: a co-author may have stored some since, or the pane not have read them yet.
    const stored = await this.stored(await workbook.tableNames());
    const lastRowIds = await engine.copy.lastRowIds();
    for (const kind of RECORD_KINDS) {
      const restored = planned.settings.lastRowIds?.[kind] ?? 0;
      lastRowIds[kind] = Math.max(lastRowIds[kind], stored.lastRowIds[kind], restored);
    }
    // A new file builds on all the others, and blocks that replace all hold only theirs.
    const needsAllFiles = planned.addedFiles.length > 0 || planned.blocks?.mode === "replace";
    if (
      overwritesChange(planned, basis, stored) ||
      (needsAllFiles && hasOtherFiles(basis, stored))
    ) {
      this.services.store.setState({ isStale: true });
      throw new Refusal(CHANGED_SINCE);
    }
    const settings = {
      ...settingsAfter(stored, planned),
      ...this.alongside,
      lastRowIds,
      format: FORMAT_VERSION,
    };
    return { settings, load: replacing(settingsTable, settingsRows(settings)) };
  }

  /** Stops the whole pane for as long as the workbook is one that it must not touch. */
  async stored(tables: ReadonlySet<string>): Promise<Settings> {
    const { workbook, store } = this.services;
    this.isReadOnly ||= await workbook.isReadOnly();
    // The stored name is that of whoever saved last.
    const { userName } = store.getState();
    const own = { ...this.unsaved, ...(userName && { userName }) };
    const rows = tables.has(settingsTable.name) ? await rowsOf(workbook, settingsTable) : undefined;
    try {
      const settings = rows ? readSettings(rows) : DEFAULT_SETTINGS;
      const hasTable = (name: string): boolean => tables.has(name);
      const areSheetsGone = rows
        ? lacksStoredFiles(settings, hasTable)
        : hasRecordTables(hasTable) || this.current.files.length > 0;
      if (areSheetsGone) throw new Refusal(HIDDEN_SHEETS_GONE);
      if (this.refusal && store.getState().lockedOut === this.refusal)
        store.setState({ lockedOut: undefined });
      return { ...settings, ...own };
    } catch (error) {
      this.refusal = (error as Error).message;
      store.setState({ lockedOut: this.refusal });
      throw error;
    }
  }

  /** Excel's Undo takes back the record of a file like any other change, and nothing shows it. */
  warnOfForgottenFiles(stored: Settings): void {
    const namesIn = (settings: Settings): string[] => madeFilesOf(settings).map(({ name }) => name);
    const [known, kept] = [namesIn(this.current), namesIn(stored)];
    if (kept.length >= known.length) return;
    const forgotten = new Set(known.filter((name) => !kept.includes(name)));
    this.services.notices.add("warning", FORGOTTEN, [...forgotten]);
  }

  async adopt(settings: Settings): Promise<void> {
    await this.services.engine.copy.useSettings(settings);
    this.services.store.setState({ settings });
  }
}
