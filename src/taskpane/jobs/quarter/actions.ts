import { NOTES } from "../../../core/book/record-tables";
import type { Settings } from "../../../core/book/settings";
import { responsesOf } from "../../../core/book/store/stored-files";
import { Refusal } from "../../../core/problem";
import { showRreId } from "../../../core/reporting/profile";
import { isFundSampleUndone } from "../../../core/samples/fund-sample";
import { headerOf, savedProfile, type RecordId } from "../../../core/book/quarter/stored";
import { shownToBeSent } from "../../../core/book/quarter/outlook";
import { itemKey } from "../../../core/book/todo/decisions";
import { describeNames } from "../../../core/reporting/names";
import { describeResults } from "../../../core/reporting/standing";
import { wording } from "../../../core/reporting/wording";
import { count } from "../../../core/words";
import type { Services } from "../../services";
import type { ListName } from "../../../core/book/quarter/entries";
import { CmsFileActions } from "./file-actions";
import { SetUpActions } from "./set-up-actions";
import { CmsStatus } from "./status";

/** A fund's reporting to CMS. */
export class QuarterActions {
  readonly setUp: SetUpActions;
  readonly files: CmsFileActions;
  readonly status: CmsStatus;

  constructor(private readonly services: Services) {
    this.status = new CmsStatus(services);
    this.setUp = new SetUpActions(services, this.status);
    this.files = new CmsFileActions(services, this.status);
    services.store.subscribe(({ overview, settings }, before) => {
      if (overview === before.overview || !settings.profile) return;
      void services.tasks.inTurn(() => this.status.followEdits());
    });
  }

  /** Brings the screens up to date, if they are not. It keeps the notices and downloads. */
  refresh(): Promise<void> {
    const { tasks, sync, engine } = this.services;
    return tasks.inTurn(async () => {
      await sync.catchUp();
      if (!(await engine.quarter.summary())?.isCurrent) await this.status.look();
    });
  }

  setFirstAction(firstAction: Settings["firstAction"]): Promise<void> {
    const { tasks, sync, edits } = this.services;
    return tasks.run("Saving", async () => {
      await sync.catchUp();
      await edits.save({ firstAction });
      await this.status.look();
    });
  }

  /** The user's decision on a record that CMS holds and whose row is gone. */
  setDeleteAtCms(id: RecordId, isToBeDeleted: boolean): Promise<void> {
    const { tasks, sync, engine, edits } = this.services;
    return tasks.run("Saving", async () => {
      await sync.catchUp();
      await this.status.look();
      await edits.apply(await engine.quarter.planDeletes([id], isToBeDeleted), "Saving");
      await this.status.look();
    });
  }

  /** Importing them again would not do it, since an import respects that a row was deleted. */
  bringBack(): Promise<void> {
    const { tasks, engine, notices, edits } = this.services;
    return tasks.run("Bringing the reports back", async () => {
      const { gone } = await this.status.lookAfresh();
      await edits.apply(await engine.quarter.planBringingBack(), "Bringing the reports back");
      await this.status.look();
      notices.add("success", `udsm brought back ${count(gone, "report")}, as last sent to CMS.`);
    });
  }

  /** Asks about all such records at once. */
  decideOnMissing(): Promise<void> {
    const { tasks, engine, notices, edits } = this.services;
    return tasks.run("Saving the decision", async () => {
      await this.status.lookAfresh();
      const missing = await engine.quarter.missingRecords();
      if (missing.length === 0) return;
      const them = missing.length === 1 ? "it" : "them";
      const [keep, remove] = [`Keep ${them} at CMS`, `Delete ${them} at CMS`];
      const choice = await notices.ask({
        title: `CMS holds ${count(missing.length, "report")} that you no longer have`,
        text: "Delete a report only if it should never have been sent. One whose claim was closed stays at CMS. To bring back rows that were deleted by mistake, or to decide one by one, choose Cancel.",
        details: missing.map(({ item }) => describeNames(item)),
        choices: [keep, remove],
      });
      if (choice === undefined) return;
      await this.services.jobs.todo.update();
      const plan =
        choice === remove
          ? await engine.quarter.planDeletes(
              missing.map(({ id }) => id),
              true,
            )
          : (
              await engine.todo.planSettling(
                missing.map(({ item }) => itemKey(item)),
                "It stays at CMS",
              )
            ).plan;
      await edits.apply(plan, "Saving the decision");
      await this.status.look();
    });
  }

  /** For one row, or without `rowId` for all that are on the to-do list. */
  acceptMedicareIds(rowId?: number): Promise<void> {
    const { tasks, engine, notices, edits, jobs } = this.services;
    return tasks.run("Writing the Medicare IDs", async () => {
      await this.status.lookAfresh();
      await jobs.todo.update();
      const items = rowId
        ? [{ rowId }]
        : (await engine.todo.all()).filter(({ kind }) => kind === "medicare-id");
      const rowIds = items.flatMap((item) => item.rowId ?? []);
      await edits.apply(await engine.quarter.planMedicareIds(rowIds), "Writing the Medicare IDs");
      await this.status.look();
      notices.add(
        "success",
        `udsm wrote CMS's Medicare ID into ${count(rowIds.length, "report")}.`,
      );
    });
  }

  addFundNumbers(): Promise<void> {
    const { tasks, engine, notices, edits, sync } = this.services;
    return tasks.run("Adding your claim numbers", async () => {
      await sync.readAfresh();
      const { plan, reports } = await engine.quarter.planFundNumbers();
      edits.warnOfEditsSince(await edits.apply(plan, "Adding your claim numbers"));
      notices.add("success", `udsm added your claim number to ${count(reports, "report")}.`);
    });
  }

  /** To be called within a task, after any import or its undoing. `imported` are the new files' names. */
  async showAnswers(imported: readonly string[] = []): Promise<void> {
    const { engine, notices, settings, sync, edits } = this.services;
    // Otherwise real claims could go out under the sample's RRE ID and TIN.
    if (isFundSampleUndone(settings.current)) {
      await edits.apply(await engine.quarter.planSampleEnd(), "Removing the sample");
    }
    const { files = [], answeredWithdrawn = [] } = (await this.status.look()) ?? {};
    if (await engine.quarter.hasAnswers()) {
      await sync.readMissingFiles();
      await this.status.write(await engine.quarter.importedAnswers());
    }
    const answered = files.filter(({ answeredIn }) =>
      answeredIn.some((name) => imported.includes(name)),
    );
    const unmarked = shownToBeSent(settings.current, answered);
    if (unmarked.length > 0) await edits.save({}, { files: unmarked });
    for (const file of answered) {
      const { name, records, results } = file;
      const text = `${name} had ${count(records, "record")}. ${describeResults(file)}`;
      const isTrouble =
        results.rejected ?? results["several-matches"] ?? results["left-out"] ?? results.waiting;
      notices.add(isTrouble ? "warning" : "success", text);
    }
    for (const name of answeredWithdrawn) notices.add("warning", wording.answeredWithdrawn(name));
    if (files.length > 0) this.warnOfOtherRres(imported);
    if (answered.length > 0) this.services.goTo("answers");
  }

  private warnOfOtherRres(imported: readonly string[]): void {
    const { notices, settings } = this.services;
    const own = showRreId(savedProfile(settings.current, "claims").rreId);
    for (const file of responsesOf(settings.current)) {
      if (!imported.includes(file.name)) continue;
      const { rreId } = headerOf(file);
      if (rreId && rreId !== own)
        notices.add("warning", wording.answersOtherRre(file.name, rreId, own));
    }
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
    const { tasks, engine, store, settings, sync, jobs, notices, edits } = this.services;
    return tasks.run("Making the sample", async () => {
      if (store.getState().overview?.reports || settings.current.profile) {
        throw new Refusal(
          "The sample needs an empty workbook, so that invented people never get into a file for CMS.",
        );
      }
      const { profile, files } = await engine.quarter.sample();
      if (!(await jobs.import.importFiles(files, { isSample: true }))) return;
      await edits.save({ profile: { ...profile }, role: "fund", style: "uds" });
      await sync.checkAgain();
      await this.status.look();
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
      await this.status.lookAfresh();
      const response = await engine.quarter.sampleResponse();
      if (response) await jobs.import.importFiles([response], { isSample: true });
      else notices.add("info", "No record is waiting for an answer. Make a file first.");
    });
  }
}
