import { type Purpose } from "../../../core/book/audit/stored-files";
import { auditFilesOf, type AuditFile } from "../../../core/book/store/stored-files";
import { count } from "../../../core/words";
import type { Services } from "../../services";
import { changesTable, findingsTable, letterTable } from "../../../core/book/result-tables";
import { replacing } from "../../sync/feeds";

/** Adds files to the audit, and takes them out. They never go into the record tables. */
export class AuditFileActions {
  constructor(private readonly services: Services) {}

  /** To be called within a task. */
  async addAndJudge(files: readonly File[]): Promise<void> {
    const added = await this.add(files, "byHeader");
    if (added) await this.showVerdicts(added);
  }

  takeSample(): Promise<void> {
    const { tasks, engine, sync } = this.services;
    return tasks.run("Making the sample", async () => {
      await sync.readAfresh();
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
    if (auditFilesOf(settings.current).some(({ isSample }) => isSample)) {
      await this.erase(auditFilesOf(settings.current));
      notices.add("info", "The audit's sample files were removed to make room for yours.");
    }
    return this.store(files, purpose);
  }

  remove(name: string): Promise<void> {
    const { tasks, settings, sync } = this.services;
    return tasks.run("Removing the file", async () => {
      await sync.readAfresh();
      await this.erase(auditFilesOf(settings.current).filter((file) => file.name === name));
    });
  }

  removeAll(): Promise<void> {
    const { tasks, notices, settings } = this.services;
    return tasks.run("Removing the files", async () => {
      const auditFiles = auditFilesOf(settings.current);
      const question = {
        title: `Remove the audit's ${count(auditFiles.length, "file")}?`,
        text: "The verdicts, spot-checks and comparisons of these dumps will be removed too, with the rows of the sheets that show them. The files on your computer and your own reports stay as they are.",
        choices: ["Remove"],
      };
      const isSample = auditFiles.every((file) => file.isSample);
      if (isSample || (await notices.ask(question)))
        await this.erase(auditFilesOf(settings.current));
    });
  }

  /** For an M file whose header misleads, or that has none. */
  setRole(name: string, role: "dump" | "sent"): Promise<void> {
    const { tasks, settings, sync, edits } = this.services;
    return tasks.run("Moving the file", async () => {
      await sync.readAfresh();
      const named = auditFilesOf(settings.current).filter((file) => file.name === name);
      await edits.save({}, { files: named.map((file) => ({ ...file, role })) });
    });
  }

  private async store(
    picked: readonly File[],
    purpose: Purpose,
    isSample?: true,
  ): Promise<readonly AuditFile[]> {
    const { engine, edits, tasks, notices } = this.services;
    tasks.stage("Reading the files");
    const { plan, added, copies } = await engine.audit.addFiles(picked, purpose, isSample);
    await edits.apply(plan, "Storing the files");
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
    const hasDumps = auditFilesOf(settings.current).some(({ role }) => role === "dump");
    this.services.goTo(verdicts && hasDumps ? "auditFunds" : "auditFiles");
    for (const { fund, replaced } of verdicts?.funds ?? []) {
      for (const { file, by } of replaced) {
        const isNews = file !== by && added.some(({ name }) => name === by || name === file);
        if (isNews) notices.add("info", `${by} replaces ${file} as the dump of ${fund}.`);
      }
    }
  }

  private async erase(files: readonly AuditFile[]): Promise<void> {
    const { engine, settings, sync, edits, jobs, workbook } = this.services;
    const isEmptied = files.length === auditFilesOf(settings.current).length;
    const present = await workbook.tableNames();
    const results = [findingsTable, letterTable, changesTable].filter(({ name }) =>
      present.has(name),
    );
    const loads = [
      // What these sheets show of a removed file must not stay behind.
      ...(await jobs.audit.dumpSheet.clearing()),
      ...(isEmptied ? await jobs.audit.spotCheck.clearing() : []),
      ...(isEmptied ? results.map((table) => replacing(table, [])) : []),
    ];
    const plan = await engine.audit.planRemoval(files, await sync.readArchive());
    await edits.apply(plan, "Removing the files", loads);
    jobs.audit.store.setState({ verdicts: undefined });
    await engine.audit.forget();
  }
}
