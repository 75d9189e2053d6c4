import { createStore } from "zustand/vanilla";
import { claimantsTable } from "../../../core/book/claimants/sheet";
import { changesTable, findingsTable } from "../../../core/book/result-tables";
import { RECORD_KINDS } from "../../../core/book/record-tables";
import type { Choices } from "../../../core/book/import/outcomes";
import type { ImportRequest } from "../../../core/book/import/prepare";
import type { ImportPreview } from "../../../core/book/import/preview";
import { hasSample } from "../../../core/samples/removal";
import type { Edition } from "../../../core/layouts";
import { Refusal } from "../../../core/problem";
import { count, dashed } from "../../../core/words";
import type { TableLoad } from "../../../workbook/workbook";
import type { Services } from "../../services";
import { replacing } from "../../sync/feeds";
import type { ImportSource } from "../lists/held-export";
import { settleEdition, switchEdition } from "./edition";
import type { Prepared } from "./engine";
import { tellImported } from "./result";
import { routeFiles } from "./routing";
import { WaitingFiles } from "./waiting-files";

export interface ImportOptions extends Omit<ImportRequest, "files"> {
  /** In place of the edition that the files show. */
  readonly edition?: Edition;
}

/** An import that waits for the user to confirm it. It is worked out again then. */
export interface PendingImport {
  readonly files: readonly ImportSource[];
  readonly options: ImportOptions;
  readonly preview: ImportPreview;
  readonly choices: Choices;
}

/** Brings A, Section 111, M and response files into the workbook, and takes them out again. */
export class ImportActions {
  readonly store = createStore<{ pending?: PendingImport }>(() => ({}));

  readonly waiting: WaitingFiles;

  constructor(private readonly services: Services) {
    this.waiting = new WaitingFiles(services);
  }

  /** Takes any files, and sends each to the job that it is for. */
  takeFiles(files: readonly File[]): Promise<void> {
    const { services } = this;
    return services.tasks.run("Reading the files", () => routeFiles(services, files));
  }

  takeSample(): Promise<void> {
    const { tasks, engine } = this.services;
    return tasks.run("Making the sample", async () => {
      await this.importFiles(await engine.import.sampleEstate(), { isSample: true });
    });
  }

  /**
   * To be called within a task. Files that only fill empty sheets are imported at once, and others
   * wait in `store` for `confirm`. Gives whether they were imported.
   */
  async importFiles(
    files: readonly ImportSource[],
    options: ImportOptions,
    seen?: PendingImport,
  ): Promise<boolean> {
    const { engine, tasks, notices, sync } = this.services;
    this.store.setState({ pending: undefined });
    tasks.stage("Reading the files");
    const surveyed = await engine.import.survey(files);
    await sync.readAfresh();
    if (options.isSample) this.refuseSampleBesideRealData();
    else if (files.length > 0 && !(await this.removeSampleFirst())) return this.nothingImported();

    const { found, skipped } = await engine.import.arrivals(surveyed);
    for (const reason of skipped) notices.add("info", reason);
    if (files.length > 0 && found.length === 0) {
      this.waiting.remove(files);
      return false;
    }
    if (!seen && !(await settleEdition(this.services, found, options.edition))) {
      return this.nothingImported();
    }
    const archive = await sync.readArchive();
    tasks.stage("Comparing with the workbook");
    const { prepared, preview } = await engine.import.prepare(surveyed, archive, options);
    const isAsSeen = seen !== undefined && summaryOf(seen.preview) === summaryOf(preview);
    if (isAsSeen || (!seen && !preview.needsConsent && !options.replaces)) {
      const { lastFileId } = this.services.settings.current;
      this.waiting.remove(files);
      await this.write(prepared, preview, seen?.choices ?? {}, options).catch((error: unknown) => {
        if (seen && this.services.settings.current.lastFileId === lastFileId)
          this.waiting.add(files);
        throw error;
      });
      return true;
    }
    if (seen)
      notices.add("warning", "The workbook has changed in the meantime. Check the preview again.");
    this.store.setState({ pending: { files, options, preview, choices: seen?.choices ?? {} } });
    this.waiting.add(files);
    this.services.goTo("import");
    return false;
  }

  confirm(): Promise<void> {
    const { pending } = this.store.getState();
    if (!pending) return Promise.resolve();
    return this.services.tasks.run("Importing", async () => {
      await this.importFiles(pending.files, pending.options, pending);
    });
  }

  cancel(): void {
    this.waiting.remove(this.store.getState().pending?.files ?? []);
    this.store.setState({ pending: undefined });
    this.services.notices.add("info", "Nothing was changed.");
  }

  choose(change: (choices: Choices) => Choices): void {
    this.store.setState(({ pending }) => ({
      pending: pending && { ...pending, choices: change(pending.choices) },
    }));
  }

  /** Says whether a waiting file replaces the one that it seems to correct, and previews again. */
  chooseReplacing(name: string, isReplacing: boolean): Promise<void> {
    const { pending } = this.store.getState();
    if (!pending) return Promise.resolve();
    const replaces = { ...pending.options.replaces, [name]: isReplacing };
    return this.start(pending.files, { ...pending.options, replaces });
  }

  removeFile(name: string): Promise<void> {
    return this.start([], { removing: [name] });
  }

  /** The workbook remembers the choice, so that next year's files are treated like this year's. */
  keepEveryRecord(keepsEveryRecord: boolean): Promise<void> {
    return this.start([], { keepsEveryRecord });
  }

  private start(files: readonly ImportSource[], options: ImportOptions): Promise<void> {
    return this.services.tasks.run("Comparing with the workbook", async () => {
      await this.importFiles(files, options);
    });
  }

  private async write(
    prepared: Prepared,
    preview: ImportPreview,
    choices: Choices,
    { removing }: ImportOptions,
  ): Promise<void> {
    const { workbook, engine, tasks, settings, edits, jobs } = this.services;
    const { plan, growing } = await engine.import.plan(prepared, choices);
    const kinds = preview.files.map(({ entry }) => entry.kind);
    const hasReports = kinds.includes("cms") || kinds.includes("m");
    // Without an auxiliary record there must still be a sheet to type one into.
    const present = await workbook.tableNames();
    const emptyTables = RECORD_KINDS.filter(
      (kind) => hasReports && kind !== "a" && !growing.includes(kind),
    )
      .map((kind) => settings.tables[kind])
      .filter(({ name }) => !present.has(name))
      .map((table): TableLoad => ({ ...replacing(table, []), mode: "append" }));
    edits.warnOfEditsSince(await edits.apply(plan, "Writing the sheets", emptyTables));
    tasks.achieve("The import was made.");
    if (hasReports || kinds.includes("a")) {
      const shown = settings.tables[hasReports ? "detail" : "a"];
      await workbook.select(shown, shown.columns[0]?.heading ?? "", 0);
    }
    tellImported(this.services.notices, preview, removing);
    await jobs.quarter.showAnswers(preview.files.map(({ entry }) => entry.name));
  }

  /** Works also after the workbook was closed, and again for the import before that one. */
  undoLastImport(): Promise<void> {
    const { engine, tasks, notices, settings, sync, edits, jobs } = this.services;
    return tasks.run("Undoing the import", async () => {
      await sync.readAfresh();
      const { lastImport } = settings.current.history;
      const undo = await engine.import.planUndo(await sync.readArchive());
      if (!lastImport || !undo) return notices.add("info", "There is no import to undo.");
      const answer = await notices.ask({
        title: "Undo the last import?",
        text: `"${lastImport.title}" of ${dashed(lastImport.date)} will be undone. A cell that you have changed since keeps your value.`,
        warning:
          undo.removedRows > 0
            ? `This removes ${count(undo.removedRows, "row")} that it added, with any changes that you made there.`
            : undefined,
        choices: ["Undo the import"],
      });
      if (!answer) return;
      edits.warnOfEditsSince(await edits.apply(undo.plan, "Undoing the import"));
      notices.add("success", `Undone: ${lastImport.title}.`);
      await jobs.quarter.showAnswers();
    });
  }

  removeSample(): Promise<void> {
    const { tasks, notices, sync } = this.services;
    return tasks.run("Removing the sample", async () => {
      await sync.readAfresh();
      await this.applySampleRemoval();
      notices.add("success", "The sample data was removed.");
    });
  }

  /** To be called within a task, before real data comes in. False where the sample stays. */
  async removeSampleFirst(): Promise<boolean> {
    const { tasks, notices, settings } = this.services;
    if (!hasSample(settings.current)) return true;
    const answer = await notices.ask({
      title: "Remove the sample data first?",
      text: "This workbook holds the sample's invented people. They must not go out in a real file, so udsm does not put real data beside them.",
      choices: ["Remove the sample and continue"],
    });
    if (!answer) return false;
    await this.applySampleRemoval();
    tasks.achieve("The sample data was removed.");
    return true;
  }

  private async applySampleRemoval(): Promise<void> {
    const { workbook, engine, sync, edits, store } = this.services;
    const present = await workbook.tableNames();
    const emptied = [claimantsTable, findingsTable, changesTable]
      .filter(({ name }) => present.has(name))
      .map((table) => replacing(table, []));
    const plan = await engine.import.planSampleRemoval(await sync.readArchive());
    await edits.apply(plan, "Removing the sample", emptied);
    await engine.plans.forgetSteps();
    await sync.checkAgain();
    store.setState(({ forms }) => ({ forms: { ...forms, export: {} } }));
  }

  private refuseSampleBesideRealData(): void {
    const { settings, overview } = this.services.store.getState();
    if (hasSample(settings) || !(overview?.reports || overview?.aRows)) return;
    throw new Refusal(
      "This workbook holds your own data, so the sample's invented people were not added. To try the sample, open a new, blank workbook.",
    );
  }

  private nothingImported(): false {
    this.services.notices.add("info", "Nothing was imported.");
    return false;
  }

  switchEdition(edition: Edition): Promise<void> {
    return this.services.tasks.run("Changing the edition", () =>
      switchEdition(this.services, edition),
    );
  }
}

/** What the user agreed to. An edit since then may have brought another conflict. */
function summaryOf({ groups, conflicts, files }: ImportPreview): string {
  const counts = Object.values(groups).map((group) => group.count);
  return JSON.stringify([
    counts,
    conflicts,
    files.map(({ entry, replaces }) => [entry.checksum, replaces]),
  ]);
}
