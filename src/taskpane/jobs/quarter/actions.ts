import { NOTES } from "../../../core/book/record-tables";
import { historyTable } from "../../../core/history/archive";
import { createMemoryOutputs } from "../../../core/jobs/outputs";
import { writeTinFile } from "../../../core/jobs/tin-file";
import type { Settings } from "../../../core/book/settings";
import { Refusal } from "../../../core/problem";
import { readProfile } from "../../../core/reporting/profile";
import { savedProfile, submissionsIn } from "../../../core/reporting/stored";
import { tinRecordOf } from "../../../core/reporting/tin-file";
import { wording } from "../../../core/reporting/wording";
import { count, number } from "../../../core/words";
import type { Services } from "../../services";
import type { Download } from "../../state";
import { loadFrom } from "../../sync/feeds";
import type { ListName } from "./entries";
import type { QuarterSummary } from "./outlook";
import { SetUpActions } from "./set-up";

/** Past this many reports, working out the quarter shows its progress and waits to be asked. */
export const MANY_REPORTS = 2000;

/** A fund's reporting to CMS. */
export class QuarterActions {
  readonly setUp: SetUpActions;

  constructor(private readonly services: Services) {
    this.setUp = new SetUpActions(services, () => this.look());
  }

  /** Brings the screens up to date, if they are not. It leaves notices and downloads standing. */
  refresh(): Promise<void> {
    const { tasks, sync, engine } = this.services;
    return tasks.inTurn(async () => {
      await sync.catchUp();
      if (!(await engine.quarter.summary())?.isCurrent) await this.look();
    });
  }

  /** Makes the file that the screen shows. It is on record before it can be downloaded. */
  makeFile(): Promise<void> {
    const { tasks, engine, store, notices, settings, edits } = this.services;
    return tasks.run("Making the file", async () => {
      const shown = await engine.quarter.summary();
      const summary = await this.lookAfresh();
      if (summary.checksum !== shown?.checksum) {
        return notices.add(
          "warning",
          "The workbook has changed, and so has the file. Look it over, and choose the button again.",
        );
      }
      if (summary.isBlocked)
        throw new Refusal("No file was made. Correct the errors that are listed first.");
      if (summary.records === 0)
        return notices.add("info", "No file was made: there is nothing to send.");
      if (summary.sizes.errors && !(await this.confirmErrors(summary))) return;

      const { file, rows } = await engine.quarter.storeFile();
      if (summary.rowsToTakeOver > 0) {
        await edits.apply(await engine.quarter.planReporter(), "Writing your TIN and contact");
      }
      const hasAddress = readProfile(settings.current.profile ?? {}, "tin").profile !== undefined;
      const tin = summary.needsTinFile && hasAddress ? await this.tinFile() : undefined;
      // A co-author may have made a file since this task read the settings.
      const { sentFiles } = await settings.stored(await this.services.workbook.tables());
      if (sentFiles.length !== settings.current.sentFiles.length) {
        throw new Refusal(
          "Someone else has just made a file from this workbook. No file was made.",
        );
      }
      await settings.save({ sentFiles: [...sentFiles, file], deletesAtCms: [], ...tin?.settings }, [
        loadFrom(engine, historyTable, "append", rows),
      ]);
      tasks.achieve(`${file.name} is on record. You can download it under Your files.`);
      await this.look();
      const files = [...(tin ? [tin.download] : []), await this.claimFile(file.name)];
      store.setState({ downloads: { view: "quarter", files } });
      notices.add(
        "success",
        `The file has ${count(summary.records, "record")}. Save the workbook now: it is your only record of what was sent.`,
      );
      if (summary.needsTinFile && !tin) {
        notices.add(
          "warning",
          `${wording.tinFirst} Add your mailing address under Set up to get it.`,
        );
      }
    });
  }

  downloadAgain(name: string): Promise<void> {
    const { tasks, store } = this.services;
    return tasks.run("Fetching the file", async () => {
      await this.look();
      store.setState({ downloads: { view: "quarter", files: [await this.claimFile(name)] } });
    });
  }

  makeTinFile(): Promise<void> {
    const { tasks, store, settings } = this.services;
    return tasks.run("Making the TIN file", async () => {
      const tin = await this.tinFile();
      await settings.save(tin.settings);
      await this.look();
      store.setState({ downloads: { view: "setUp", files: [tin.download] } });
    });
  }

  withdraw(name: string): Promise<void> {
    const { tasks, notices } = this.services;
    return tasks.run("Withdrawing the file", async () => {
      const { files } = await this.lookAfresh();
      if (files.find((file) => file.name === name)?.answered) {
        throw new Refusal(`CMS has answered ${name}, so it cannot be withdrawn.`);
      }
      const text =
        "Do this only if the file was never uploaded, or CMS refused it as a whole. Its reports become due again, and go with your next file under new DCNs.";
      if (!(await notices.ask({ title: `Withdraw ${name}?`, text, choices: ["Withdraw"] }))) return;
      await this.setWithdrawn(name, true);
      notices.add("success", `${name} is withdrawn. Delete your copy, so that nobody uploads it.`);
    });
  }

  /** For a withdrawn file that had been uploaded after all. */
  restore(name: string): Promise<void> {
    return this.services.tasks.run("Restoring the file", async () => {
      await this.services.sync.readAfresh();
      await this.setWithdrawn(name, false);
    });
  }

  setFirstAction(firstAction: Settings["firstAction"]): Promise<void> {
    return this.change(() => ({ firstAction }));
  }

  /** The user's word on a record that CMS holds and whose row is gone. */
  setDeleteAtCms(dcn: string, isToBeDeleted: boolean): Promise<void> {
    return this.change(({ deletesAtCms }) => ({
      deletesAtCms: [
        ...deletesAtCms.filter((each) => each !== dcn),
        ...(isToBeDeleted ? [dcn] : []),
      ],
    }));
  }

  /** For one row, or without `rowId` for all. */
  acceptMedicareIds(rowId?: number): Promise<void> {
    const { tasks, engine, notices, edits } = this.services;
    return tasks.run("Writing the Medicare IDs", async () => {
      await this.lookAfresh();
      const { plan, reports } = await engine.quarter.planMedicareIds(rowId);
      await edits.apply(plan, "Writing the Medicare IDs");
      await this.look();
      notices.add("success", `udsm wrote CMS's Medicare ID into ${count(reports, "report")}.`);
    });
  }

  /** To be called within a task, once a response has been imported or taken out. */
  async showAnswers(): Promise<void> {
    const { engine, notices, settings } = this.services;
    if (submissionsIn(settings.current).length === 0) return;
    const before = (await engine.quarter.summary())?.files;
    const summary = await this.look();
    const answered = summary?.files.filter(({ name, answered }, at) =>
      before
        ? answered > (before.find((file) => file.name === name)?.answered ?? 0)
        : at === 0 && answered > 0,
    );
    for (const { name, records, accepted, rejected } of answered ?? []) {
      const text = `Of the ${count(records, "record")} in ${name}, CMS accepted ${number(accepted)} and rejected ${number(rejected)}.`;
      notices.add(rejected > 0 ? "warning" : "success", text);
    }
    if (answered?.length) this.services.goTo("answers");
  }

  async goToEntry(list: ListName, index: number): Promise<void> {
    const [entry] = await this.services.engine.quarter.entries(list, index, 1);
    if (entry?.spot) await this.services.selection.goTo(entry.spot);
  }

  showStatusColumn(): Promise<void> {
    const { tasks, selection } = this.services;
    return tasks.inTurn(() => selection.select("detail", NOTES.cmsStatus.heading, undefined));
  }

  takeSample(): Promise<void> {
    const { tasks, engine, store, settings, sync, jobs, notices } = this.services;
    return tasks.run("Making the sample", async () => {
      if (store.getState().overview?.reports || settings.current.profile) {
        throw new Refusal(
          "The sample needs an empty workbook, so that invented people never get into a file for CMS.",
        );
      }
      const { profile, files } = await engine.quarter.sample();
      if (!(await jobs.import.importFiles(files, { isSample: true }))) return;
      await settings.save({ profile: { ...profile }, role: "fund", style: "uds" });
      await sync.checkAgain();
      await this.look();
      this.services.goTo("setUp");
      notices.add(
        "info",
        "These are invented claims of five insolvent companies, and the profile is filled in. Begin by taking them over.",
      );
    });
  }

  /** In the sample, stands in for CMS. */
  takeSampleResponse(): Promise<void> {
    const { tasks, engine, jobs, notices } = this.services;
    return tasks.run("Making up a response", async () => {
      await this.lookAfresh();
      const response = await engine.quarter.sampleResponse();
      if (response) await jobs.import.importFiles([response], { isSample: true });
      else notices.add("info", "No record is waiting for an answer. Make a file first.");
    });
  }

  /** Works out the next file, and writes each row's status. Undefined without a profile. */
  private async look(): Promise<QuarterSummary | undefined> {
    const { workbook, engine, store, tasks, settings, sync, jobs } = this.services;
    if (!settings.current.profile) return undefined;
    if ((store.getState().overview?.reports ?? 0) > MANY_REPORTS)
      tasks.stage("Comparing with what CMS has");
    if (await engine.quarter.needsHistory()) {
      await engine.quarter.readHistory(await jobs.history.readArchive());
    }
    const { edits, changesAnswers, newColumns } = await engine.quarter.look();
    await sync.showMarks(edits);
    if (newColumns.length > 0) {
      // A protected sheet keeps them hidden. The pane shows the same.
      await workbook
        .setColumnsHidden(settings.tables.detail, newColumns, false)
        .catch(() => undefined);
    }
    if (changesAnswers) await sync.checkAgain();
    await engine.quarter.markCurrent();
    await sync.publish();
    return engine.quarter.summary();
  }

  private async lookAfresh(): Promise<QuarterSummary> {
    await this.services.sync.readAfresh();
    savedProfile(this.services.settings.current, "claims");
    return (await this.look())!;
  }

  private change(change: (settings: Settings) => Partial<Settings>): Promise<void> {
    const { tasks, settings, sync } = this.services;
    return tasks.run("Saving", async () => {
      await sync.catchUp();
      await settings.save(change(settings.current));
      await this.look();
    });
  }

  private async setWithdrawn(name: string, isWithdrawn: boolean): Promise<void> {
    const { settings } = this.services;
    const sentFiles = settings.current.sentFiles.map((file) =>
      file.name === name ? { ...file, isWithdrawn } : file,
    );
    await settings.save({ sentFiles });
    await this.look();
  }

  private async confirmErrors({ whyNotSent, sizes }: QuarterSummary): Promise<boolean> {
    const faulty = whyNotSent.errors ?? 0;
    const errors = await this.services.engine.quarter.entries("errors", 0, 20);
    const choice = await this.services.notices.ask({
      title: `Make the file in spite of ${count(sizes.errors ?? 0, "error")}?`,
      text:
        faulty > 0
          ? `It leaves out ${count(faulty, "report")} with errors. A report that is left out stays due, and its deadline keeps running.`
          : "The file may lack reports, or repeat some that CMS already has.",
      details: errors.map(({ title, text }) => `${title}: ${text}`),
      choices: ["Make the file anyway"],
    });
    return choice !== undefined;
  }

  private async claimFile(name: string): Promise<Download> {
    const blob = await this.services.engine.quarter.blobOf(name);
    return { name, blob, about: "The claim file. Upload it to CMS once." };
  }

  /** Save `settings` with it, so that the pane knows when CMS needs another. */
  private async tinFile(): Promise<{ download: Download; settings: Partial<Settings> }> {
    const { current } = this.services.settings;
    const profile = savedProfile(current, "tin");
    const date = await this.services.engine.quarter.today();
    const outputs = createMemoryOutputs();
    const name = writeTinFile(profile, date, outputs);
    const about = "The TIN reference file. Upload it before or with the claim file.";
    const record = tinRecordOf(profile).trimEnd();
    return {
      download: { name, blob: new Blob(outputs.files.get(name)), about },
      settings: { tinFile: { record, date, filesBefore: submissionsIn(current).length } },
    };
  }
}
