import { createStore } from "zustand/vanilla";
import type { FindingKind } from "../../../core/audit/verdicts";
import { letterTable } from "../../../core/book/result-tables";
import type { Services } from "../../services";
import { loadFrom } from "../../sync/feeds";
import { typedDate } from "../typed-date";
import { CompareActions } from "./compare-actions";
import { DumpSheet } from "./dump-sheet";
import { AuditFileActions } from "./file-actions";
import { SpotCheckActions } from "./spot-check-actions";
import type { Verdicts } from "./verdict-views";

export interface AuditState {
  /** None before the dumps are judged, and where there is no A file to judge them by. */
  readonly verdicts?: Verdicts;
  /** Counts the times that the dumps were judged. */
  readonly version: number;
  /** The fund whose findings are shown, and their kind. */
  readonly opened?: { readonly dump: string; readonly kind?: FindingKind };
}

/** Judges the funds' dumps, and makes the workbooks to send. */
export class AuditActions {
  readonly store = createStore<AuditState>(() => ({ version: 0 }));
  readonly files: AuditFileActions;
  readonly dumpSheet: DumpSheet;
  readonly spotCheck: SpotCheckActions;
  readonly compare: CompareActions;

  constructor(private readonly services: Services) {
    this.files = new AuditFileActions(services);
    this.dumpSheet = new DumpSheet(services);
    this.spotCheck = new SpotCheckActions(services);
    this.compare = new CompareActions(services);
  }

  /** For a screen that shows verdicts. It does nothing where they are current. */
  refresh(): Promise<void> {
    return this.services.tasks.inTurn(() => this.judge());
  }

  /** To be called within a task. */
  async judge(): Promise<void> {
    const { engine, sync, tasks } = this.services;
    if (await engine.audit.isCurrent()) return;
    this.store.setState({ verdicts: undefined });
    tasks.stage("Checking the dumps");
    await sync.readMissingFiles();
    const verdicts = await engine.audit.judge();
    this.store.setState(({ version }) => ({ verdicts, version: version + 1 }));
    await this.dumpSheet.follow();
  }

  /** An empty text stands for a year ago. */
  setSince(typed: string): Promise<void> {
    const { tasks, edits } = this.services;
    return tasks.run("Checking the dumps", async () => {
      await edits.save({
        auditSince: typed.trim() ? typedDate("The date", typed) : undefined,
      });
      await this.judge();
    });
  }

  expectOwnReports(auditExpectsOwnReports: boolean): Promise<void> {
    const { tasks, edits } = this.services;
    return tasks.run("Saving the choice", () => edits.save({ auditExpectsOwnReports }));
  }

  /** The dump that the spot-check and the comparison show. */
  chooseDump(auditedDump: string): Promise<void> {
    const { tasks, edits } = this.services;
    return tasks.run("Opening the dump", async () => {
      await edits.save({ auditedDump });
      await this.dumpSheet.follow(auditedDump);
    });
  }

  openFund(dump: string, kind?: FindingKind): Promise<void> {
    this.store.setState({ opened: { dump, kind } });
    this.services.store.setState({ view: "auditFund", notices: [], downloads: undefined });
    return this.services.tasks.inTurn(() => this.dumpSheet.follow(dump));
  }

  /** The summary, and the findings workbook of every fund that has findings. */
  makeWorkbooks(): Promise<void> {
    const { tasks, sync, engine, store, edits } = this.services;
    return tasks.run("Making the workbooks", async () => {
      await sync.readAfresh();
      await this.judge();
      tasks.stage("Making the workbooks");
      const { files, plan } = await engine.audit.workbooks();
      await edits.apply(plan, "Keeping the workbooks");
      store.setState({ downloads: { view: "auditSend", files } });
    });
  }

  showLetter(dump: string): Promise<void> {
    const { tasks, engine, workbook, edits } = this.services;
    return tasks.run("Writing the findings", async () => {
      await this.judge();
      await edits.load([
        loadFrom(engine, letterTable, "replace", await engine.audit.feedLetter(dump)),
      ]);
      await workbook.select(letterTable, "Finding");
    });
  }
}
