import { claimFilesOf, type StoredFile } from "../../../core/book/store/stored-files";
import { Refusal } from "../../../core/problem";
import { readProfile } from "../../../core/reporting/profile";
import { wording } from "../../../core/reporting/wording";
import { aboutKind } from "../../../core/todo";
import { count, number } from "../../../core/words";
import type { Services } from "../../services";
import type { Download } from "../../state";
import type { QuarterSummary } from "../../../core/book/quarter/outlook";
import type { CmsStatus } from "./status";

/** Makes the files for CMS, and keeps the record of them. */
export class CmsFileActions {
  constructor(
    private readonly services: Services,
    private readonly status: CmsStatus,
  ) {}

  /** Makes the file that the screen shows. It is on record before it can be downloaded. */
  makeFile(): Promise<void> {
    const { tasks, engine, store, notices, settings, edits } = this.services;
    return tasks.run("Making the file", async () => {
      const shown = await engine.quarter.summary();
      const summary = await this.status.lookAfresh();
      if (summary.checksum !== shown?.checksum) {
        return notices.add(
          "warning",
          "The workbook has changed, and so has the file. Review it, and choose Make the file again.",
        );
      }
      if (summary.isBlocked)
        throw new Refusal("No file was made. Correct the errors that are listed first.");
      if (summary.records === 0)
        return notices.add("info", "No file was made: there is nothing to send.");
      if (!(await this.confirmTiming(summary)) || !(await this.confirmOpenItems())) return;
      if (summary.sizes.errors && !(await this.confirmErrors(summary))) return;

      const hasAddress = readProfile(settings.current.profile ?? {}, "tin").profile !== undefined;
      const tin = summary.needsTinFile && hasAddress;
      const made = await edits.apply(await engine.quarter.planFile(tin), "Storing the file");
      tasks.achieve("The file is on record. You can download it under Files that you made.");
      await this.status.look();
      const files = await this.downloadsOf(made.addedFiles);
      store.setState({ downloads: { view: "quarter", files } });
      notices.add(
        "success",
        `The file has ${count(summary.records, "record")}. Save the workbook now: it is your only record of what was sent.`,
      );
      if (summary.needsTinFile && !tin) {
        notices.add(
          "warning",
          `${wording.tinFirst} Add your mailing address to your profile to get it.`,
        );
      }
    });
  }

  makeTinFile(): Promise<void> {
    const { tasks, store, engine, edits } = this.services;
    return tasks.run("Making the TIN file", async () => {
      const made = await edits.apply(await engine.quarter.planTinFile(), "Storing the file");
      await this.status.look();
      store.setState({
        downloads: { view: "setUp", files: await this.downloadsOf(made.addedFiles) },
      });
    });
  }

  withdraw(name: string): Promise<void> {
    const { tasks, notices } = this.services;
    return tasks.run("Withdrawing the file", async () => {
      this.refuseReadOnly();
      await this.status.lookAfresh();
      const why = await this.services.engine.quarter.whyNotWithdrawn(name);
      if (why) throw new Refusal(why);
      const text =
        "Do this only if the file was never uploaded, or CMS rejected the whole file. Its reports become due again, and go with your next file under new DCNs.";
      const details = await this.services.engine.quarter.reportsGoneFrom(name);
      const warning =
        details[0] && "These reports in it have no row any longer, so they will not be sent.";
      const question = {
        title: `Withdraw ${name}?`,
        text,
        warning,
        details,
        choices: ["Withdraw"],
      };
      if (!(await notices.ask(question))) return;
      await this.setWithdrawn(name, true);
      notices.add("success", `${name} is withdrawn. Delete your copy, so that nobody uploads it.`);
    });
  }

  /** For a withdrawn file that had been uploaded after all. */
  restore(name: string): Promise<void> {
    return this.services.tasks.run("Restoring the file", async () => {
      this.refuseReadOnly();
      await this.services.sync.readAfresh();
      await this.setWithdrawn(name, false);
      this.services.notices.add("success", `${name} counts as sent again.`);
    });
  }

  /**
   * In a read-only workbook other settings are kept in memory, but the record of files must be
   * saved.
   */
  private refuseReadOnly(): void {
    if (!this.services.settings.isReadOnly) return;
    throw new Refusal(
      "This workbook is read-only, so udsm cannot change its record of your files. Open it for editing first.",
    );
  }

  private async setWithdrawn(name: string, isWithdrawn: boolean): Promise<void> {
    const files = claimFilesOf(this.services.settings.current)
      .filter((file) => file.name === name)
      .map((file) => ({ ...file, isWithdrawn, sentOn: isWithdrawn ? undefined : file.storedOn }));
    await this.services.edits.save({}, { files });
    await this.status.look();
  }

  private async confirmTiming({ timing }: QuarterSummary): Promise<boolean> {
    if (!timing) return true;
    const titles = {
      second: "Make a second file this quarter?",
      early: "Make the file before your week?",
      late: "This file is late",
    };
    const question = {
      title: titles[timing.fault],
      text: timing.message,
      choices: ["Make the file"],
    };
    return (await this.services.notices.ask(question)) !== undefined;
  }

  /** Errors have a question of their own. */
  private async confirmOpenItems(): Promise<boolean> {
    const { jobs, store, notices } = this.services;
    await jobs.todo.update();
    const open = (store.getState().todo?.entries ?? []).filter(
      ({ kind, blocks, urgency }) =>
        kind !== "errors" && urgency !== "later" && blocks.includes("cms"),
    );
    if (open.length === 0) return true;
    const choice = await notices.ask({
      title: "Make the file before these are settled?",
      text: "They may change what CMS should get, and the next file is a quarter away.",
      details: open.map((entry) => `${aboutKind(entry.kind).title}: ${number(entry.count)}`),
      choices: ["Make the file anyway"],
    });
    return choice !== undefined;
  }

  private async confirmErrors({ whyNotSent, sizes }: QuarterSummary): Promise<boolean> {
    const faulty = whyNotSent.errors ?? 0;
    const errors = await this.services.engine.quarter.entries("errors", 0, 20);
    const choice = await this.services.notices.ask({
      title: `Make the file despite ${count(sizes.errors ?? 0, "error")}?`,
      text:
        faulty > 0
          ? `It leaves out ${count(faulty, "report")} with errors. A report that is left out stays due, and its deadline keeps running.`
          : "The file may lack reports, or repeat some that CMS already has.",
      details: errors.map(({ title, text }) => `${title}: ${text}`),
      choices: ["Make the file anyway"],
    });
    return choice !== undefined;
  }

  private downloadsOf(files: readonly StoredFile[]): Promise<Download[]> {
    return this.services.sync.downloadsOf(files, ({ kind }) =>
      kind === "tin"
        ? "The TIN reference file. Upload it before or with the claim file."
        : "The claim file. Upload it to CMS once.",
    );
  }
}
