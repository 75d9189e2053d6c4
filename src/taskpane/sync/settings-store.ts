import { RECORD_KINDS, recordTables, type RecordTables } from "../../core/book/record-tables";
import {
  DEFAULT_SETTINGS,
  FORMAT_VERSION,
  readSettings,
  settingsRows,
  settingsTable,
  type Settings,
} from "../../core/book/settings";
import type { TableLoad, Work } from "../../workbook/workbook";
import type { Services } from "../services";
import { replacing } from "./feeds";
import { rowsOf } from "./small-tables";

const FORGOTTEN =
  "Excel's Undo has removed the record of a file that udsm made. If you have sent that file or " +
  "will send it, choose Redo in Excel now (Ctrl+Y). Otherwise udsm will treat its reports as not sent.";

/** The workbook's settings: reads and saves them, and keeps the pane and the engine up to date. */
export class SettingsStore {
  /** As it was when the pane opened. */
  isReadOnly = false;
  /** What could not be stored in a read-only workbook. It holds until the pane is closed. */
  private unsaved: Partial<Settings> = {};

  constructor(
    private readonly services: Pick<Services, "workbook" | "engine" | "store" | "notices">,
  ) {}

  get current(): Settings {
    return this.services.store.getState().settings;
  }

  get tables(): RecordTables {
    return recordTables(this.current.edition);
  }

  /** Stores a change, in one all-or-nothing write with `loads`. It is no step of Undo. */
  async save(
    change: Partial<Settings>,
    loads: readonly TableLoad[] = [],
    work?: Work,
  ): Promise<void> {
    const { settings, load } = await this.prepare(change);
    if (this.isReadOnly && loads.length === 0) this.unsaved = { ...this.unsaved, ...change };
    else await this.services.workbook.load([...loads, load], work);
    await this.adopt(settings);
  }

  /** The settings with this change, and the load that stores them. */
  async prepare(change: Partial<Settings>): Promise<{ settings: Settings; load: TableLoad }> {
    const { workbook, engine } = this.services;
    // Not from memory: a co-author may have stored some since, or the pane not have read them yet.
    const stored = await this.stored(await workbook.tableNames());
    const lastRowIds = await engine.copy.lastRowIds();
    for (const kind of RECORD_KINDS) {
      lastRowIds[kind] = Math.max(lastRowIds[kind], stored.lastRowIds[kind]);
    }
    const settings = { ...stored, ...change, lastRowIds, format: FORMAT_VERSION };
    return { settings, load: replacing(settingsTable, settingsRows(settings)) };
  }

  async stored(tables: ReadonlySet<string>): Promise<Settings> {
    if (!tables.has(settingsTable.name)) return { ...DEFAULT_SETTINGS, ...this.unsaved };
    const rows = await rowsOf(this.services.workbook, settingsTable);
    try {
      return { ...readSettings(rows), ...this.unsaved };
    } catch (error) {
      this.services.store.setState({ lockedOut: (error as Error).message });
      throw error;
    }
  }

  /** Excel's Undo takes back the record of a file like any other change, and nothing shows it. */
  warnOfForgottenFiles(stored: Settings): void {
    const namesIn = ({ sentFiles, exports }: Settings): string[] =>
      [...sentFiles, ...exports].map(({ name }) => name);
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
