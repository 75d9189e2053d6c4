import { auditFilesTable, type Purpose } from "../../../core/book/audit/stored-files";
import type { AuditFile } from "../../../core/book/settings/audit";
import { count } from "../../../core/words";
import type { Services } from "../../services";
import { loadFrom } from "../../sync/feeds";

/** Adds files to the audit, and takes them out. They never go into the record tables. */
export class FileActions {
  constructor(private readonly services: Services) {}

  take(files: readonly File[], purpose: Purpose = "byHeader"): Promise<void> {
    return this.services.tasks.run("Reading the files", async () => {
      const added = await this.add(files, purpose);
      if (added) await this.showVerdicts(added);
    });
  }

  takeSample(): Promise<void> {
    const { tasks, engine } = this.services;
    return tasks.run("Making the sample", async () => {
      await this.showVerdicts(await this.store(await engine.audit.sampleFiles(), "byHeader", true));
    });
  }

  /** To be called within a task. Undefined where the user would rather keep the sample data. */
  async add(files: readonly File[], purpose: Purpose): Promise<readonly AuditFile[] | undefined> {
    const { sync, settings, notices, jobs } = this.services;
    await sync.readAfresh();
    // An earlier file is only compared with, so it can be added while the samples are there.
    if (purpose === "earlier") return this.store(files, purpose);
    if (!(await jobs.import.removeSampleFirst())) return undefined;
    if (settings.current.auditFiles.some(({ isSample }) => isSample)) {
      await this.keepOnly([]);
      notices.add("info", "The audit's sample files were removed to make room for yours.");
    }
    return this.store(files, purpose);
  }

  remove(name: string): Promise<void> {
    const { tasks, settings, sync } = this.services;
    return tasks.run("Removing the file", async () => {
      await sync.readAfresh();
      await this.keepOnly(settings.current.auditFiles.filter((file) => file.name !== name));
    });
  }

  removeAll(): Promise<void> {
    const { tasks, notices, settings } = this.services;
    return tasks.run("Removing the files", async () => {
      const { auditFiles } = settings.current;
      const question = {
        title: `Remove the audit's ${count(auditFiles.length, "file")}?`,
        text: "The verdicts, spot-checks and comparisons of these dumps will be removed too. The files on your computer and your own reports stay as they are.",
        choices: ["Remove"],
      };
      const isSample = auditFiles.every((file) => file.isSample);
      if (isSample || (await notices.ask(question))) await this.keepOnly([]);
    });
  }

  /** For an M file whose header misleads, or that has none. */
  setRole(name: string, role: "dump" | "sent"): Promise<void> {
    const { tasks, settings, sync } = this.services;
    return tasks.run("Moving the file", async () => {
      await sync.readAfresh();
      const auditFiles = settings.current.auditFiles.map((file) =>
        file.name === name ? { ...file, role } : file,
      );
      await settings.save({ auditFiles });
    });
  }

  private async store(
    picked: readonly File[],
    purpose: Purpose,
    isSample?: true,
  ): Promise<readonly AuditFile[]> {
    const { engine, settings, tasks, notices } = this.services;
    tasks.stage("Reading the files");
    const { files, added, copies, rows } = await engine.audit.addFiles(picked, purpose, isSample);
    const load = loadFrom(engine, auditFilesTable, "append", rows);
    await settings.save({ auditFiles: files }, [load], tasks.stage("Storing the files"));
    tasks.achieve("The files were added.");
    const refusals = added.flatMap(({ refusal }) => refusal ?? []);
    // The audit's screens list the files that they could not use.
    if (refusals.length > 0 && purpose === "earlier")
      notices.add("warning", `${count(refusals.length, "file")} could not be used.`, refusals);
    if (copies.length > 0 && purpose !== "earlier") {
      notices.add(
        "info",
        `The audit already has ${count(copies.length, "file")} of these.`,
        copies,
      );
    }
    return added;
  }

  private async showVerdicts(added: readonly AuditFile[]): Promise<void> {
    const { jobs, notices, settings } = this.services;
    await jobs.audit.judge();
    const { verdicts } = jobs.audit.store.getState();
    const hasDumps = settings.current.auditFiles.some(({ role }) => role === "dump");
    this.services.goTo(verdicts && hasDumps ? "auditFunds" : "auditFiles");
    for (const { fund, replaced } of verdicts?.funds ?? []) {
      for (const { file, by } of replaced) {
        const isNews = file !== by && added.some(({ name }) => name === by || name === file);
        if (isNews) notices.add("info", `${by} replaces ${file} as the dump of ${fund}.`);
      }
    }
  }

  private async keepOnly(auditFiles: readonly AuditFile[]): Promise<void> {
    const { engine, settings, jobs } = this.services;
    const isEmptied = auditFiles.length === 0;
    if (!isEmptied) await jobs.audit.readFiles();
    const loads = [
      loadFrom(engine, auditFilesTable, "replace", await engine.audit.feedFiles(auditFiles)),
      // What these sheets show of a removed file must not stay behind.
      ...(await jobs.audit.dumpSheet.clearing()),
      ...(isEmptied ? await jobs.audit.spotCheck.clearing() : []),
    ];
    const results = isEmptied ? { spotChecks: {}, comparisons: {}, auditedDump: undefined } : {};
    await settings.save({ auditFiles: [...auditFiles], ...results }, loads);
    jobs.audit.store.setState({ verdicts: undefined });
    await engine.audit.forget();
  }
}
