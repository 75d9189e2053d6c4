import type { AnswersPlan, Mark } from "../../../core/book/claimants/answers";
import { icdWordsTable } from "../../../core/book/claimants/diagnosis-words";
import { CLAIMANT_KEY_HEADING, claimantsTable } from "../../../core/book/claimants/sheet";
import { madeFilesOf } from "../../../core/book/store/stored-files";
import { AS_PROPOSED, type DraftChoices } from "../../../core/claimants/draft";
import type { ListRow, ListRows } from "../../../core/lists/list-rows";
import { Refusal } from "../../../core/problem";
import { hasSample } from "../../../core/samples/removal";
import { count, dashed, number, problemLine } from "../../../core/words";
import type { Services } from "../../services";
import { loadFrom } from "../../sync/feeds";
import type { Handle } from "../../sync/handles";
import type { PlanHandle } from "../../sync/plan-writer";
import type { OpenedTables } from "../lists/spreadsheet-engine";
import { rowsOf } from "../../sync/small-tables";

const MOST_PREVIEWED = 30;
const ONLY_OTHERS = "Draft only the others";
const ALL = "Draft anyway";
const OWN_NUMBERS = "We have our own numbers";
const INSURERS_NUMBERS = "We use the insurer's numbers";

/** The claimants whom the user chose for drafts. Without any, they are all who are on Medicare. */
export interface DraftForm extends DraftChoices {
  readonly keys?: readonly string[];
}

/** Asks CMS who is on Medicare, takes the answers, and drafts the reports. */
export class ClaimantsActions {
  constructor(private readonly services: Services) {}

  markCoverage(code: string, isNoInjury: boolean): Promise<void> {
    const { tasks, settings, edits, sync } = this.services;
    return tasks.inTurn(async () => {
      const others = settings.current.notInjuryCoverages.filter((other) => other !== code);
      await edits.save({ notInjuryCoverages: isNoInjury ? [...others, code] : others });
      await sync.checkAgain();
    });
  }

  showSheet(): Promise<void> {
    const { workbook, tasks, sync } = this.services;
    return tasks.run("Listing the claimants", async () => {
      await sync.readAfresh();
      await this.writeSheet();
      await workbook.select(claimantsTable, "Medicare", 0);
    });
  }

  makeQuery(): Promise<void> {
    const { engine, tasks, notices, sync, edits, store } = this.services;
    return tasks.run("Making the query", async () => {
      await sync.readAfresh();
      await this.read();
      const { isAskedThisMonth, lastQuery } = (await engine.claimants.summary())!;
      if (isAskedThisMonth && lastQuery) {
        const text = `CMS takes one query file a month, and you made ${lastQuery.name} on ${dashed(lastQuery.date)}.`;
        const choices = ["Make another"];
        if (!(await notices.ask({ title: "Make a second query?", text, choices }))) return;
      }
      const { addedFiles } = await edits.apply(await engine.claimants.planQuery(), "Saving it");
      const files = await sync.downloadsOf(
        addedFiles,
        ({ records }) =>
          `${count(records, "claimant")}. Convert it with CMS's HEW program, and upload the result.`,
      );
      store.setState({ downloads: { view: "files", files } });
    });
  }

  loadSampleResponse(): Promise<void> {
    const { engine, tasks, settings, sync } = this.services;
    return tasks.run("Making a sample response", async () => {
      const queries = madeFilesOf(settings.current).filter(({ kind }) => kind === "query");
      const [query] = await sync.downloadsOf(queries.slice(-1), () => "");
      if (!query) return;
      const file = new File([query.blob], query.name);
      await this.takeResponses([await engine.claimants.sampleResponse(file)]);
    });
  }

  /** To be called within a task. */
  async takeResponses(files: readonly File[]): Promise<void> {
    const { engine, notices, sync } = this.services;
    await sync.readAfresh();
    for (const file of files) {
      await this.read();
      const planned = await engine.claimants.planResponse(file);
      if (planned.answers === 0) notices.add("info", `You have already loaded ${file.name}.`);
      else await this.keep(planned, `${file.name} has ${count(planned.answers, "answer")}.`);
    }
  }

  /** To be called within a task: a list of who is on Medicare, or of closed claims. */
  async takeList(name: string, list: ListRows, opened: Handle<OpenedTables>): Promise<void> {
    await this.services.sync.readAfresh();
    await this.read();
    const planned = await this.services.engine.claimants.planList(name, list, opened);
    await this.keep(planned, `${name} has answers for ${count(planned.answers, "claimant")}.`);
  }

  markSelected(mark: Mark): Promise<void> {
    const { engine, tasks, sync } = this.services;
    return tasks.run("Marking the claimants", async () => {
      await sync.readAfresh();
      const keys = await this.selectedClaimants();
      await this.read();
      const planned = await engine.claimants.planMarks(keys, mark);
      await this.keep(planned, `You marked ${count(planned.answers, "claimant")}.`);
    });
  }

  /** Goes to the questions for their drafts. */
  chooseSelected(): Promise<void> {
    const { engine, tasks, notices, sync } = this.services;
    return tasks.run("Reading the selection", async () => {
      await sync.readAfresh();
      const keys = await this.selectedClaimants();
      await this.read();
      if ((await engine.claimants.proposal(keys))?.drafts) this.choose(keys);
      else notices.add("info", "Each selected claimant has a report already.");
    });
  }

  choose(keys: readonly string[] | undefined): void {
    this.setForm("drafts", { keys });
    this.services.goTo("drafts");
  }

  draft({ keys, ...choices }: DraftForm): Promise<void> {
    const { tasks, sync } = this.services;
    return tasks.run("Drafting the reports", async () => {
      await sync.readAfresh();
      if (await this.writeDrafts(keys, choices)) this.setForm("drafts", undefined);
    });
  }

  /** To be called within a task, with the rows of a list that match no report. True if it drafted. */
  async offerDrafts(rows: readonly ListRow[]): Promise<boolean> {
    const { engine, notices } = this.services;
    if (rows.length === 0) return false;
    await this.read();
    const { keys, proposed } = await engine.claimants.settledWithoutReport(rows);
    if (keys.length === 0) return false;
    const choice = await notices.ask({
      title: `The list has a settlement for ${count(keys.length, "claimant")} with no report`,
      text:
        "A Medicare beneficiary's settlement must be reported. udsm can draft each report from the " +
        "A records with these values, which you can change in its row.",
      preview: {
        headings: ["Claim", "Medicare", "Venue, plan, ORM"],
        rows: proposed.slice(0, MOST_PREVIEWED),
        total: keys.length,
      },
      choices: [keys.length === 1 ? "Draft the report" : "Draft the reports"],
    });
    return choice !== undefined && this.writeDrafts(keys, AS_PROPOSED);
  }

  /** False if the user drafted nothing. */
  private async writeDrafts(chosen: DraftForm["keys"], choices: DraftChoices): Promise<boolean> {
    const { workbook, engine, notices, settings, edits, jobs } = this.services;
    await jobs.fill.fillIfNeeded();
    await this.read();
    const keys = await this.confirmDrafts(await engine.claimants.draftable(chosen));
    const numbers = keys.length > 0 && (await this.askForNumbers());
    if (!numbers) return false;
    await this.read();
    const keepsInsurersNumbers = numbers === INSURERS_NUMBERS;
    const plan = await engine.claimants.planDrafts(keys, { ...choices, keepsInsurersNumbers });
    await edits.apply(plan, "Writing the drafts");
    await this.updateSheet();
    const { detail } = settings.tables;
    const first = (await engine.copy.rowCount("detail")) - keys.length;
    await workbook.select(detail, detail.layout.field("diagnosis1").name, first);
    notices.add("success", `udsm drafted ${count(keys.length, "report")}.`);
    return true;
  }

  /** Whether a diagnosis can be found by its words. */
  async readDiagnosisWords(): Promise<boolean> {
    const { workbook, engine, tasks } = this.services;
    let canFind = false;
    await tasks.inTurn(async () => {
      const lists = await engine.lists.icdLists();
      if (!lists.some(({ kind, version }) => kind === "valid" && version === "10")) return;
      if (!(await workbook.tableNames()).has(icdWordsTable.name)) return;
      canFind = await engine.claimants.useDiagnosisWords(await rowsOf(workbook, icdWordsTable));
    });
    return canFind;
  }

  /** Takes what was typed for each group of injuries. */
  saveDiagnoses(typed: Readonly<Record<string, string>>): Promise<void> {
    const { engine, tasks, notices, sync, edits } = this.services;
    return tasks.run("Saving the diagnoses", async () => {
      await sync.readAfresh();
      const { plan, drafts } = await engine.claimants.planDiagnoses(typed);
      edits.warnOfEditsSince(await edits.apply(plan, "Writing the diagnoses"));
      this.setForm("diagnoses", undefined);
      notices.add("success", `You gave a diagnosis to ${count(drafts, "draft")}.`);
    });
  }

  makeWorksheet(): Promise<void> {
    const { engine, tasks, sync, store } = this.services;
    return tasks.run("Making the worksheet", async () => {
      await sync.readAfresh();
      const { blob, drafts } = await engine.claimants.worksheet();
      const about = `${count(drafts, "draft")}, with names and injuries but no SSNs. When it comes back, drop it on this pane.`;
      const files = [{ name: "drafts-to-finish.xlsx", blob, about }];
      store.setState({ downloads: { view: "drafts", files } });
    });
  }

  private async read(): Promise<void> {
    const { engine, sync } = this.services;
    if (await engine.claimants.summary()) return;
    await sync.readMissingFiles();
    await engine.claimants.read();
  }

  private async keep(
    planned: Omit<AnswersPlan, "plan"> & { plan: PlanHandle },
    opening: string,
  ): Promise<void> {
    const { edits, notices } = this.services;
    const { answers, newlyOnMedicare, newlyClosed, overruled, problems } = planned;
    if (answers > 0) {
      await edits.apply(planned.plan, "Saving the answers");
      await this.updateSheet();
      const closed = newlyClosed > 0 ? ` Newly closed: ${number(newlyClosed)}.` : "";
      notices.add("success", `${opening} Newly on Medicare: ${number(newlyOnMedicare)}.${closed}`);
    }
    if (overruled > 0) {
      const text = `udsm still counts ${count(overruled, "claimant")} as on Medicare, because a report or an earlier answer says so.`;
      notices.add("warning", text);
    }
    if (problems.length > 0 || answers === 0) {
      const text = answers === 0 ? "No answer could be used." : "Some lines need a look.";
      notices.add("warning", text, problems.map(problemLine));
    }
    this.services.goTo("claimants");
  }

  private async writeSheet(): Promise<void> {
    const { engine, tasks, edits } = this.services;
    await this.read();
    const { claimants } = (await engine.claimants.summary())!;
    const load = loadFrom(engine, claimantsTable, "replace", await engine.claimants.feedSheet());
    await edits.load([load], tasks.stage("Writing the Claimants sheet", claimants));
  }

  /** To be called within a task. It makes no sheet where there is none. */
  async updateSheet(): Promise<void> {
    if ((await this.services.workbook.tableNames()).has(claimantsTable.name))
      await this.writeSheet();
  }

  private setForm(name: string, change: object | undefined): void {
    this.services.store.setState(({ forms }) => ({
      forms: { ...forms, [name]: change ? { ...forms[name], ...change } : {} },
    }));
  }

  private async confirmDrafts(found: { sure: string[]; doubtful: string[] }): Promise<string[]> {
    const { sure, doubtful } = found;
    if (doubtful.length === 0) return sure;
    const choice = await this.services.notices.ask({
      title: "These claimants may already have a report",
      text:
        `For ${count(doubtful.length, "claimant")}, a report that is not matched yet may be ` +
        "theirs. A draft would then be a second report on the same person. Decide those reports in Review first.",
      choices: sure.length > 0 ? [ONLY_OTHERS, ALL] : [ALL],
    });
    return choice === ALL ? [...sure, ...doubtful] : choice === ONLY_OTHERS ? sure : [];
  }

  /** Undefined where the user cancels. */
  private async askForNumbers(): Promise<string | undefined> {
    const { engine, notices, settings } = this.services;
    if (hasSample(settings.current)) return INSURERS_NUMBERS;
    if (settings.current.role !== "fund" || (await engine.claimants.hasClaimList())) {
      return OWN_NUMBERS;
    }
    return notices.ask({
      title: "Does your fund number these claims itself?",
      text:
        "January's dump needs your fund's number for each claim, and the A records do not have it. " +
        "If you have your own, drop a list with both numbers on this pane, at any time before then.",
      choices: [OWN_NUMBERS, INSURERS_NUMBERS],
    });
  }

  private async selectedClaimants(): Promise<string[]> {
    const { workbook, engine } = this.services;
    const { tables } = this.services.settings;
    const existing = await workbook.tableNames();
    const sources = [tables.a, claimantsTable].filter(({ name }) => existing.has(name));
    const selection = await workbook.selection(sources);
    const table = sources.find(({ name }) => name === selection?.table);
    if (!table)
      throw new Refusal("Select the claimants' rows on the Claimants or A records sheet first.");
    const spans = await workbook.visibleRows(table, "selection");
    if (table !== claimantsTable) return engine.claimants.claimantKeysIn(spans);
    const keys: string[] = [];
    for await (const { rows } of workbook.read(table, {}, [CLAIMANT_KEY_HEADING])) {
      for (const [key] of rows) keys.push(String(key));
    }
    return spans.flatMap(({ firstRow, count }) => keys.slice(firstRow, firstRow + count));
  }
}
