import type { Services } from "../../services";
import { savedProfile } from "../../../core/book/quarter/stored";
import { MANY_REPORTS } from "../todo/actions";
import type { NoteEdits } from "./engine";
import type { QuarterSummary } from "../../../core/book/quarter/outlook";

/** Keeps the fund's screens and the rows' CMS columns up to date. To be called within a task. */
export class CmsStatus {
  private hasLooked = false;

  constructor(private readonly services: Services) {}

  get isLarge(): boolean {
    return (this.services.store.getState().overview?.reports ?? 0) > MANY_REPORTS;
  }

  /**
   * Makes sure that no row keeps a status that an edit has outdated, even one made while the pane
   * was closed. A status that Excel's Undo took away stays away, or Undo would never reach the
   * edit.
   */
  async followEdits(): Promise<void> {
    const { engine, store, sync } = this.services;
    await sync.catchUp();
    if (store.getState().isStale) return;
    if (!this.hasLooked) return void (await this.look());
    if (!(await engine.quarter.hasEdits())) return;
    if (this.isLarge) await this.write(await engine.quarter.markEdited());
    else await this.look();
  }

  /** Works out the next file, and writes each row's status. Undefined without a profile. */
  async look(): Promise<QuarterSummary | undefined> {
    const { engine, tasks, settings, sync } = this.services;
    if (!settings.current.profile) return undefined;
    this.hasLooked = true;
    if (this.isLarge) tasks.stage("Comparing with what CMS has");
    if (await engine.quarter.isNewDay()) await sync.checkAgain();
    await sync.readMissingFiles();
    const notes = await engine.quarter.look();
    await this.write(notes);
    // Checking the rows again may have brought in an edit, too.
    if (notes.changesAnswers) await this.write(await engine.quarter.look());
    await sync.publish();
    return engine.quarter.summary();
  }

  /** For whatever writes or makes a file. Refuses a workbook without a profile. */
  async lookAfresh(): Promise<QuarterSummary> {
    await this.services.sync.readAfresh();
    savedProfile(this.services.settings.current, "claims");
    return (await this.look())!;
  }

  async write({ edits, newColumns, changesAnswers }: NoteEdits): Promise<void> {
    const { workbook, settings, sync } = this.services;
    await sync.showMarks(edits);
    if (newColumns.length > 0) {
      // A protected sheet keeps them hidden, and the pane shows the same.
      await workbook
        .setColumnsHidden(settings.tables.detail, newColumns, false)
        .catch(() => undefined);
    }
    if (changesAnswers) await sync.checkAgain();
  }
}
