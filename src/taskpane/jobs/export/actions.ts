import {
  awaitsSending,
  describeContent,
  isBatch,
  whyNotRestore,
  whyNotWithdraw,
} from "../../../core/book/batches/made-files";
import type { ExportChoice } from "../../../core/book/batches/next-files";
import type { StoredFile } from "../../../core/book/store/stored-files";
import { Refusal } from "../../../core/problem";
import { count } from "../../../core/words";
import type { Services } from "../../services";
import type { MadeExport, ExportResult } from "./engine";
import { readChoice, type ExportForm } from "./forms";
import { isWorse, linesToShow, questionAbout, refuseIfEmpty } from "./questions";

/** Makes the M files, and keeps the record of every file that udsm has made. */
export class ExportActions {
  constructor(private readonly services: Services) {}

  /** The dry run of `exportM`. */
  async preview(choice: ExportChoice): Promise<ExportResult | undefined> {
    const { engine, tasks } = this.services;
    if (await engine.export.lacksBatches()) await tasks.inTurn(() => this.readBatches());
    return engine.export.preview(choice);
  }

  private async readBatches(): Promise<void> {
    const { engine, sync } = this.services;
    if (!(await engine.export.lacksBatches())) return;
    await sync.readMissingFiles();
    await engine.export.takeBatches();
  }

  /** The files are on record before they can be downloaded. */
  exportM(form: ExportForm): Promise<void> {
    const { store, tasks, notices, settings, edits } = this.services;
    return tasks.run("Exporting", async () => {
      const made = await this.make(readChoice(form));
      if (!made) return;
      const { leftOut, downloads: files, plan } = made;
      if (leftOut.total > 0)
        notices.add("warning", `${count(leftOut.total, "row")} left out.`, linesToShow(leftOut));
      if (settings.isReadOnly) {
        const text =
          "This workbook is read-only, so udsm could not record this export or its batch number.";
        notices.add("warning", text);
      } else await edits.apply(plan, "Storing the files");
      // The settings now have the style, From and To. The other choices were for these files alone.
      store.setState(({ forms }) => ({
        downloads: { view: "export", files },
        forms: { ...forms, export: {} },
      }));
    });
  }

  /** Gives the files, or nothing where the user cancels. Throws a Refusal where none can be made. */
  private async make(choice: ExportChoice): Promise<MadeExport | undefined> {
    const { engine, tasks, notices, sync, store } = this.services;
    let shown = await engine.export.shown(choice);
    await sync.readAfresh();
    for (let agreed: MadeExport | undefined; ; shown = undefined) {
      await this.readBatches();
      tasks.stage("Writing the files");
      const before = store.getState().overview;
      const made = await engine.export.make(choice);
      refuseIfEmpty(made);
      if (shown !== undefined && shown !== made.checksum) {
        const text =
          "The workbook has changed, and so have the files. Look at them, and export again.";
        return void notices.add("warning", text);
      }
      const question = questionAbout(made);
      if (question && (!agreed || isWorse(made, agreed))) {
        if ((await notices.ask(question)) === undefined) return undefined;
        agreed = made;
      }
      // The sheet can be edited while the files are written, or while the question is open.
      await sync.catchUp();
      if (store.getState().overview === before) return made;
    }
  }

  /** Offers a file on the screen that is in sight. */
  downloadAgain(file: StoredFile): Promise<void> {
    const { tasks, sync, store } = this.services;
    return tasks.run("Fetching the file", async () => {
      const files = await sync.downloadsOf([file], describeContent);
      store.setState({ downloads: { view: "files", files } });
    });
  }

  /** The main button `asks` first, since it may be pressed without a thought. */
  markAsSent(files: readonly StoredFile[], { asks = false } = {}): Promise<void> {
    const { tasks, notices, engine, store, settings, sync } = this.services;
    // The links to the other files stay.
    return tasks.inTurn(async () => {
      const question = {
        title: `Have you sent ${files.length === 1 ? "this file" : "these files"}?`,
        text: "udsm sends nothing itself. Download each file, and send it to its addressee first.",
        details: files.map(({ name }) => name),
        choices: ["Yes, mark as sent"],
      };
      if (asks && !(await notices.ask(question))) return;
      await sync.catchUp();
      // A co-author may have withdrawn one since the screen was shown.
      const unsent = settings.current.files.filter(
        (file) => awaitsSending(file) && files.some(({ id }) => id === file.id),
      );
      await this.change(unsent, { sentOn: await engine.export.today() });
      if (asks) store.setState({ downloads: undefined });
    });
  }

  withdraw(file: StoredFile): Promise<void> {
    const { tasks, notices, settings, sync, jobs } = this.services;
    if (file.kind === "cms" && file.holds !== "nothing")
      return jobs.quarter.files.withdraw(file.name);
    return tasks.run("Withdrawing the file", async () => {
      await sync.readAfresh();
      refuseIf(whyNotWithdraw(settings.current, file));
      const effect = isBatch(file) ? " What it holds goes into the next batch." : "";
      const number = file.batch ? " Its batch number becomes free." : "";
      const answer = await notices.ask({
        title: `Withdraw ${file.name}?`,
        text: `Do this only if the file was never sent, or was sent back unread.${effect}${number}`,
        warning: file.sentOn && "This file is marked as sent.",
        choices: ["Withdraw"],
      });
      if (!answer) return;
      await this.change([file], { isWithdrawn: true, sentOn: undefined });
      notices.add(
        "success",
        `${file.name} is withdrawn. Delete your copy, so that nobody sends it.`,
      );
    });
  }

  /** For a withdrawn file that was sent after all. */
  restore(file: StoredFile): Promise<void> {
    const { tasks, notices, settings, sync, engine, jobs } = this.services;
    if (file.kind === "cms" && file.holds !== "nothing")
      return jobs.quarter.files.restore(file.name);
    return tasks.run("Restoring the file", async () => {
      await sync.readAfresh();
      refuseIf(whyNotRestore(settings.current, file));
      await this.change([file], { isWithdrawn: false, sentOn: await engine.export.today() });
      notices.add("success", `${file.name} counts as sent again.`);
    });
  }

  private async change(files: readonly StoredFile[], change: Partial<StoredFile>): Promise<void> {
    const { settings, edits, sync } = this.services;
    await sync.catchUp();
    const listed = settings.current.files.filter(({ id }) => files.some((one) => one.id === id));
    await edits.save({}, { files: listed.map((file) => ({ ...file, ...change })) });
    await sync.publish();
  }
}

function refuseIf(reason: string | undefined): void {
  if (reason) throw new Refusal(reason);
}
