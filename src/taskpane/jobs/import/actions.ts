import type { Edition } from "../../../core/layouts";
import { RECORD_KINDS, recordTables } from "../../../core/book/record-tables";
import type { ImportedFile } from "../../../core/book/settings/index";
import type { FoundFile, RowsToDelete } from "./engine";
import { count, EDITION_NAMES, problemLine } from "../../../core/words";
import type { Services } from "../../services";
import { loadFrom } from "../../sync/feeds";

export interface ImportOptions {
  /** In place of the edition that the files show. */
  readonly edition?: Edition;
  readonly latestOnly?: boolean;
}

interface Naming {
  /** For each file found, the name that it is imported under; none if it is skipped. */
  readonly names: (string | undefined)[];
  readonly replacing: string[];
}

/** Brings A, Section 111 and M files into the workbook, and takes them out again. */
export class ImportActions {
  constructor(private readonly services: Services) {}

  /** Takes any files, and sends each to the job that it is for. */
  takeFiles(files: readonly File[]): Promise<void> {
    const { tasks, engine, store, jobs } = this.services;
    return tasks.run("Reading the files", async () => {
      const uses = await engine.import.jobsFor(files);
      const filesFor = (use: (typeof uses)[number]): File[] =>
        files.filter((_, i) => uses[i] === use);
      const options = store.getState().forms.import ?? {};
      if (uses.includes("import")) await this.importFiles(filesFor("import"), options);
      for (const file of filesFor("claimList")) await jobs.lists.openClaimList(file);
      for (const file of filesFor("response")) await jobs.quarter.loadResponse(file);
    });
  }

  takeSample(): Promise<void> {
    const { tasks, engine } = this.services;
    return tasks.run("Making the sample", async () => {
      await this.importFiles(await engine.import.sampleEstate(), {});
    });
  }

  /** To be called within a task. */
  async importFiles(files: readonly File[], options: ImportOptions): Promise<void> {
    const { workbook, engine, store, tasks, notices, settings, sync } = this.services;
    const importer = engine.import;
    tasks.stage("Reading the files");
    const { found, read } = await importer.survey(files);
    await sync.readAfresh();
    const naming = await this.name(found);
    const chosen = found.flatMap((file, i) => {
      const name = naming?.names[i];
      return name === undefined ? [] : { ...file, entry: { ...file.entry, name } };
    });
    const edition = chosen.length > 0 ? await this.editionFor(chosen, options.edition) : undefined;
    if (!naming || !edition) return notices.add("info", "Nothing was imported.");

    const { replacing } = naming;
    // An update or a delete may be meant for a report that is here already.
    const latestAfterwards =
      options.latestOnly === true && Boolean(store.getState().overview?.reports);
    const firstNewIds = await importer.nextIds();
    const { counts, superseded, feeds } = await importer.feed(read, naming.names, {
      edition,
      latestOnly: options.latestOnly === true && !latestAfterwards,
      replacing,
    });
    const entries = chosen.map(({ entry }) => entry);
    const tables = recordTables(edition);
    const isNewEdition = edition !== settings.current.edition;
    const loads = RECORD_KINDS.filter((kind) =>
      entries.some((entry) => (entry.kind === "a") === (kind === "a")),
    ).map((kind) =>
      loadFrom(
        engine,
        tables[kind],
        kind === "detail" && isNewEdition ? "replace" : "append",
        feeds[kind],
      ),
    );
    const { imports, style } = settings.current;
    await settings.save(
      {
        edition,
        style: entries.find((entry) => entry.style)?.style ?? style,
        imports: [...imports.filter(({ name }) => !replacing.includes(name)), ...entries],
      },
      loads,
      tasks.stage("Writing the sheets", counts.a + counts.detail + counts.auxiliary),
    );
    sync.watchAnew();
    tasks.achieve("The files were imported.");
    if (replacing.length > 0) {
      tasks.achieve(
        "The new rows are in, but the old ones are still there too. Import the file again, and choose Replace.",
      );
      await sync.readAfresh();
      await this.deleteRows(await importer.rowsFrom(replacing, firstNewIds));
      tasks.achieve("The files were imported.");
    }
    await sync.readAfresh();
    const shown = entries.some(({ kind }) => kind !== "a") ? tables.detail : tables.a;
    await workbook.select(shown, shown.columns[0]?.heading ?? "", 0);
    this.report(entries, superseded);
    if (latestAfterwards) await this.removeSuperseded();
  }

  private report(entries: readonly ImportedFile[], superseded: number): void {
    const records = entries.reduce((sum, entry) => sum + entry.records, 0);
    const leftOut =
      superseded > 0 ? ` ${count(superseded, "replaced or deleted report")} left out.` : "";
    this.services.notices.add(
      "success",
      `Read ${count(records, "record")} from ${count(entries.length, "file")}.${leftOut}`,
    );
    for (const { name, problems, unlistedProblems } of entries) {
      if (problems.length === 0) continue;
      const hasErrors = problems.some(({ severity }) => severity === "error");
      const lines = problems.map((problem) => problemLine({ ...problem, file: name }));
      if (unlistedProblems > 0)
        lines.push(`And ${unlistedProblems} more. "udsm check" lists them all.`);
      const text = hasErrors
        ? `${name} is damaged or cut short, so records may be missing.`
        : `${name} was read, with a warning.`;
      this.services.notices.add(hasErrors ? "error" : "warning", text, lines);
    }
  }

  /** Asks about each file that is here already. Undefined where the user cancels. */
  private async name(found: readonly FoundFile[]): Promise<Naming | undefined> {
    const { imports } = this.services.settings.current;
    const taken = new Set(imports.map(({ name }) => name));
    const naming: Naming = { names: [], replacing: [] };
    for (const [i, { entry }] of found.entries()) {
      const copied = found.slice(0, i).find((other) => other.entry.checksum === entry.checksum);
      const same = imports.find(({ checksum }) => checksum === entry.checksum);
      const earlier =
        same ?? imports.find(({ name, kind }) => name === entry.name && kind === entry.kind);
      let choice: string | undefined = "Keep both";
      if (copied) {
        this.services.notices.add(
          "info",
          `${entry.name} holds the same records as ${copied.entry.name}, and was skipped.`,
        );
        choice = "Skip";
      } else if (earlier) {
        choice = await this.services.notices.ask({
          title: same ? "This file is here already" : "A file of this name is here already",
          text:
            (same
              ? `${entry.name} holds the same records as ${same.name}.`
              : `${entry.name} holds other records than before.`) +
            " Replacing it discards your edits and decisions on its rows.",
          choices: same ? ["Skip", "Replace"] : ["Keep both", "Replace", "Skip"],
        });
      }
      if (choice === undefined) return undefined;
      if (choice === "Replace" && earlier) {
        naming.replacing.push(earlier.name);
        taken.delete(earlier.name);
      }
      let name = entry.name;
      for (let n = 2; taken.has(name); n++) name = `${entry.name} (${n})`;
      if (choice !== "Skip") taken.add(name);
      naming.names.push(choice === "Skip" ? undefined : name);
    }
    return naming;
  }

  private async editionFor(
    files: readonly FoundFile[],
    override: Edition | undefined,
  ): Promise<Edition | undefined> {
    const { settings, overview } = this.services.store.getState();
    if (files.every(({ entry }) => entry.kind === "a")) return settings.edition;
    const shown = files.find((file) => file.edition)?.edition;
    const edition = overview?.reports ? settings.edition : (override ?? shown ?? settings.edition);
    const other = files.find((file) => file.edition && file.edition !== edition);
    if (!other?.edition || override === edition) return edition;
    const choice = await this.services.notices.ask({
      title: "Two CMS editions",
      text:
        `${other.entry.name} is in the ${EDITION_NAMES[other.edition].toLowerCase()} edition, and this workbook in the ` +
        `${EDITION_NAMES[edition].toLowerCase()} one. Its bytes would be kept, but its injury fields would stand in the ` +
        "wrong columns. A workbook of its own is better.",
      choices: ["Import anyway"],
    });
    return choice === undefined ? undefined : edition;
  }

  removeFile(name: string): Promise<void> {
    const { workbook, engine, tasks, notices, settings, sync } = this.services;
    return tasks.run("Removing the file", async () => {
      const text = `Its rows are deleted from the workbook, with your edits and decisions on them. The file itself is not touched.`;
      if (!(await notices.ask({ title: `Remove ${name}?`, text, choices: ["Remove"] }))) return;
      await sync.readAfresh();
      await this.deleteRows(await engine.import.rowsFrom([name]));
      tasks.achieve("The file's rows were removed.");
      await settings.save({
        imports: settings.current.imports.filter((file) => file.name !== name),
      });
      await sync.readAfresh();
    });
  }

  keepLatestState(): Promise<void> {
    return this.services.tasks.run("Finding the latest state", async () => {
      await this.services.sync.readAfresh();
      await this.removeSuperseded();
    });
  }

  private async removeSuperseded(): Promise<void> {
    const { engine, tasks, notices, sync, edits } = this.services;
    const superseded = await engine.import.superseded();
    const reports = superseded[0]?.rows.length ?? 0;
    if (reports === 0) return notices.add("success", "Every report is its latest state.");
    const text =
      "Later records update or delete them. Their rows are deleted, with any edits; this cannot be undone.";
    if (
      !(await notices.ask({
        title: `Remove ${count(reports, "earlier row")}?`,
        text,
        choices: ["Remove"],
      }))
    )
      return;
    await this.deleteRows(superseded);
    tasks.achieve("The earlier rows were removed.");
    await sync.readAfresh();
    notices.add("success", `Removed ${count(reports, "earlier row")}.`);
  }

  switchEdition(edition: Edition): Promise<void> {
    const { engine, store, tasks, notices, settings, sync } = this.services;
    return tasks.run("Changing the edition", async () => {
      const text =
        "The CMS detail table is laid out again. No record changes by a byte, but columns, " +
        "formulas and colours that you added to that table are not carried over, and formulas " +
        "that refer to it must be entered again.";
      const title = `Show the ${EDITION_NAMES[edition].toLowerCase()} edition?`;
      if (!(await notices.ask({ title, text, choices: ["Change edition"] }))) return;
      await sync.readAfresh();
      const rows = await engine.import.feedInEdition(edition);
      const work = tasks.stage("Writing the sheet", store.getState().overview?.reports);
      await settings.save(
        { edition },
        [loadFrom(engine, recordTables(edition).detail, "replace", rows)],
        work,
      );
      tasks.achieve("The edition was changed.");
      sync.watchAnew();
      await engine.plans.forgetSteps();
      await sync.readAfresh();
    });
  }

  /** Details go first: an auxiliary that outlives its detail is left out of exports anyway. */
  private async deleteRows(lists: readonly RowsToDelete[]): Promise<void> {
    const { workbook, engine, store, tasks, settings } = this.services;
    tasks.stage("Removing rows");
    store.setState({ isStale: true });
    await engine.plans.forgetSteps();
    for (const { kind, rows, ids } of lists) {
      if (rows.length > 0) await workbook.deleteRows(settings.tables[kind], rows, ids);
    }
  }
}
