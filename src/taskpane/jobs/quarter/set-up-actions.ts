import { claimFilesOf, madeFilesOf } from "../../../core/book/store/stored-files";
import type { Role } from "../../../core/records";
import {
  PROFILE_ENTRIES,
  profileFileText,
  readProfile,
  showRreId,
  type TypedProfile,
} from "../../../core/reporting/profile";
import { headerOf } from "../../../core/book/quarter/stored";
import { Refusal } from "../../../core/problem";
import { count } from "../../../core/words";
import type { Services } from "../../services";
import type { Question } from "../../state";
import { saveEdition } from "../import/edition";
import type { TakeOverPreview } from "./engine";
import type { CmsStatus } from "./status";

/** The rows that were neither taken over nor left out, those that the filter shows, or those that are selected. */
export type WhichRows = "all" | "table" | "selection";

const NEW_LAYOUT =
  "This workbook has the 2010 layout, which CMS no longer accepts. Every row is converted to today's " +
  "layout, and that cannot be undone. Columns, formulas and colors that you added to the CMS " +
  "detail table are not carried over.";

const NO_ROLE = "Say whether you report as a guaranty fund or as a receiver.";

const PROFILE_NOT_KEPT =
  "This workbook is read-only, so the profile is not saved yet. udsm saves it when you enable editing.";

/** What a fund does once: its profile, and taking over the claims. */
export class SetUpActions {
  constructor(
    private readonly services: Services,
    private readonly status: CmsStatus,
  ) {}

  saveProfile(typed: TypedProfile, role: Role | undefined): Promise<void> {
    const { tasks, notices, settings, sync, edits } = this.services;
    return tasks.run("Saving the profile", async () => {
      const { profile, faults } = readProfile(typed, "claims");
      if (!profile || !role) {
        const lines = faults.map(
          ({ key, complaint }) => `${PROFILE_ENTRIES[key].label} ${complaint}`,
        );
        throw new Refusal(
          ["The profile was not saved.", ...(role ? [] : [NO_ROLE]), ...lines].join("\n"),
        );
      }
      const last = claimFilesOf(settings.current).findLast(({ isWithdrawn }) => !isWithdrawn);
      const earlierId = last && headerOf(last).rreId;
      if (earlierId && earlierId !== showRreId(profile.rreId)) {
        const text = `Your last file went out under RRE ID ${earlierId}. CMS keeps each RRE's records apart, so under another ID every report is sent as new.`;
        if (!(await notices.ask({ title: "Change the RRE ID?", text, choices: ["Change it"] })))
          return;
      }
      // Receivers expect a fund's dump in the UDS style.
      const isNewFund =
        role === "fund" &&
        !settings.current.profile &&
        !madeFilesOf(settings.current).some(({ kind }) => kind === "m");
      await edits.save({
        profile: { ...typed },
        role,
        ...(isNewFund && { style: "uds" }),
      });
      await sync.checkAgain();
      await this.status.look();
      const { store, jobs } = this.services;
      await jobs.todo.update();
      const isLacking = store.getState().todo?.entries.some(({ screen }) => screen === "profile");
      this.services.goTo(isLacking ? "profile" : "setUp");
      if (settings.isReadOnly) notices.add("warning", PROFILE_NOT_KEPT);
      else notices.add("success", "The profile is saved in this workbook.");
    });
  }

  /** Puts a profile file's values in the form, where the user checks and saves them. */
  openProfile(file: File): Promise<void> {
    const { tasks, engine, store, notices } = this.services;
    return tasks.run("Reading the profile", async () => {
      const typed = JSON.parse(profileFileText(await engine.quarter.profileIn(file))) as object;
      store.setState(({ forms }) => ({
        forms: { ...forms, profile: { ...forms.profile, ...typed } },
      }));
      notices.add("info", "Check the values, and then choose Save the profile.");
    });
  }

  downloadProfile(): Promise<void> {
    const { tasks, store, settings } = this.services;
    return tasks.run("Making the profile file", () => {
      const blob = new Blob([profileFileText(settings.current.profile ?? {})]);
      const about = "For udsm submit and udsm tin-file, or for another workbook.";
      store.setState({
        downloads: { view: "profile", files: [{ name: "profile.json", blob, about }] },
      });
      return Promise.resolve();
    });
  }

  takeOver(rows: WhichRows, includesHistory = false): Promise<void> {
    const { tasks, engine, notices, settings, edits } = this.services;
    return tasks.run("Taking over", async () => {
      await this.status.lookAfresh();
      const ids = await this.idsOf(rows);
      if (ids.length === 0)
        return notices.add("info", "Every report has been taken over or left out.");
      let planned = await engine.quarter.planTakeOver(ids, includesHistory);
      const isOldLayout = settings.current.edition !== "current";
      if (!(await notices.ask(questionFor(planned, isOldLayout)))) return;
      if (isOldLayout) {
        await this.layOutAnew();
        planned = await engine.quarter.planTakeOver(ids, includesHistory);
      }
      edits.warnOfEditsSince(await edits.apply(planned.plan, "Writing your TIN and contact"));
      await this.status.look();
      notices.add("success", `You took over ${count(planned.reports, "report")}.`);
    });
  }

  /** For rows that lost them after they were sent, as through Undo or a new import. */
  writeReporter(): Promise<void> {
    const { tasks, engine, notices, edits } = this.services;
    return tasks.run("Writing your TIN and contact", async () => {
      const { rowsToTakeOver } = await this.status.lookAfresh();
      await edits.apply(await engine.quarter.planReporter(), "Writing your TIN and contact");
      await this.status.look();
      notices.add(
        "success",
        `udsm wrote your TIN and contact into ${count(rowsToTakeOver, "row")}.`,
      );
    });
  }

  leaveOut(rows: WhichRows): Promise<void> {
    const { tasks, engine, notices, edits } = this.services;
    return tasks.run("Leaving the rows out", async () => {
      await this.status.lookAfresh();
      const ids = await this.idsOf(rows);
      await edits.apply(await engine.quarter.planLeavingOut(ids), "Leaving the rows out");
      await this.status.look();
      notices.add("success", `You left out ${count(ids.length, "report")}.`, [
        "A report that you have sent already stays yours. To take it back, set its Action Type to 1 (delete).",
        "A row that you had taken over keeps your TIN and contact, and your dump will show them.",
      ]);
    });
  }

  private async idsOf(rows: WhichRows): Promise<number[]> {
    const { workbook, engine, settings } = this.services;
    const spans =
      rows === "all" ? undefined : await workbook.visibleRows(settings.tables.detail, rows);
    return engine.quarter.rowIdsIn(spans);
  }

  private async layOutAnew(): Promise<void> {
    const { engine, sync } = this.services;
    await sync.readAfresh();
    await saveEdition(this.services, "current", await engine.quarter.feedInCurrentEdition(), {
      doing: "Writing today's layout",
      done: "The table is in today's layout, but the claims were not taken over yet.",
    });
  }
}

function questionFor(planned: TakeOverPreview, isOldLayout: boolean): Question {
  const { reports, history, changes, changeCount, retired } = planned;
  const held = `${count(history, "other report")} ${history === 1 ? "is" : "are"} the insurer's history, and will not be sent.`;
  return {
    title: `Take over ${count(reports, "report")}?`,
    text: [
      "They get your TIN, Office Code and contact. Those that you have not sent yet go into your next file for CMS.",
      ...(history > 0 ? [held] : []),
    ].join(" "),
    warning: isOldLayout ? NEW_LAYOUT : undefined,
    details: retired.map(
      ([name, rows]) =>
        `${name} is removed from ${count(rows, "row")}: today's layout has no such field.`,
    ),
    preview:
      changeCount === 0
        ? undefined
        : {
            headings: ["Field", "Now", "New"],
            rows: changes.map((change) => [
              `${change.name} (${count(change.reports, "row")})`,
              change.old,
              change.new,
            ]),
            total: changeCount,
          },
    choices: ["Take over"],
  };
}
