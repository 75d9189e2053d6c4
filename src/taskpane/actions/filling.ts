import { Refusal } from "../../core/problem";
import type { Role } from "../../core/records";
import { CLAIMANT_KEY_HEADING, coverageTable } from "../../core/book/coverage";
import { fundClaimsTable } from "../../core/book/list-tables";
import type { ClaimListColumns } from "../../core/lists";
import type { ClaimListSheet } from "../engine/importer";
import { count, number, problemLine } from "../../core/words";
import { MOST_DETAILS } from "../state";
import type { Desk } from "./desk";
import type { Tracker } from "./tracker";

/** The five M columns: the fill, the review queue, the fund's claim list, coverage and drafts. */
export class Filling {
  constructor(
    private readonly desk: Desk,
    private readonly tracker: Tracker,
  ) {}

  setRole(role: Role): Promise<void> {
    const { desk } = this;
    return desk.run("Changing the role", async () => {
      await desk.save({ role });
      desk.achieve("The sender was changed.");
      await this.tracker.checkAgain();
      if (desk.state.overview?.placed)
        desk.notify("info", "Fill again to bring Fund Claim Number in line.");
    });
  }

  fill(): Promise<void> {
    const { desk, tracker } = this;
    return desk.run("Filling", async () => {
      await tracker.readAfresh();
      if (!desk.state.overview?.aRows)
        throw new Refusal("There are no A records to fill from. Import the A file first.");
      desk.stage("Matching reports to claimants");
      await desk.engine.editor.planFill();
      await tracker.carryOut("Writing the M columns");
      const { placed, reports } = desk.state.overview;
      const text = `${number(placed)} of ${count(reports, "report")} placed.`;
      if (placed === reports) desk.notify("success", text);
      else desk.notify("warning", `${text} The rest stay blank: nothing is guessed.`);
      const faults = await desk.engine.mirror.fundClaimProblems(MOST_DETAILS);
      if (faults.length > 0)
        desk.notify(
          "warning",
          "Some rows of the claim list were not used.",
          faults.map(problemLine),
        );
    });
  }

  /** Without a claimant's key, it turns down all of the report's candidates. */
  decide(id: number, claimantKey: string | undefined): Promise<void> {
    const { desk, tracker } = this;
    const { inspector, reviewer, editor } = desk.engine;
    return desk.run("Saving the decision", async () => {
      const row = await inspector.rowOf({ kind: "detail", id });
      if (row) await tracker.reread("detail", row.number);
      await editor.planDecision(
        id,
        claimantKey ? { accepted: claimantKey } : { rejected: await reviewer.rejection(id) },
      );
      await tracker.carryOut("Saving the decision");
    });
  }

  takeClaimListFromSheet(): Promise<void> {
    const { desk } = this;
    return desk.run("Looking for sheets", async () => {
      const choices = await desk.workbook.otherSheets([
        ...Object.values(desk.tables),
        fundClaimsTable,
        coverageTable,
      ]);
      if (choices.length === 0) throw new Refusal("This workbook has no sheet of your own.");
      const sheet = await desk.ask({
        title: "Which sheet holds the claim list?",
        text: "The sheet itself is not changed.",
        choices,
      });
      if (sheet !== undefined) await this.openClaimList(sheet);
    });
  }

  /** To be called within a task. A string names a sheet of this workbook. */
  async openClaimList(list: File | string): Promise<void> {
    const { desk } = this;
    desk.stage("Reading the claim list");
    const source =
      typeof list === "string" ? { name: list, rows: await desk.workbook.readSheet(list) } : list;
    const sheets = await desk.engine.importer.openClaimList(source);
    const plain = sheets.filter(({ columns }) => columns);
    const [only] = plain;
    if (plain.length === 1 && only?.columns)
      return this.storeClaimList(sheets.indexOf(only), only.columns);
    if (!sheets.some(({ headings }: ClaimListSheet) => headings.length >= 2)) {
      throw new Refusal(
        `${source.name} is no claim list: it needs a column for each of the two claim numbers.`,
      );
    }
    desk.set({ claimListSheets: sheets });
  }

  /** Without columns, it gives up on the list. */
  pickClaimListColumns(sheet: number, columns: ClaimListColumns | undefined): Promise<void> {
    this.desk.set({ claimListSheets: undefined });
    if (!columns) return Promise.resolve();
    return this.desk.run("Reading the claim list", () => this.storeClaimList(sheet, columns));
  }

  private async storeClaimList(sheet: number, columns: ClaimListColumns): Promise<void> {
    const { desk, tracker } = this;
    const { claims, problems } = await desk.engine.importer.feedClaimList(sheet, columns);
    const lines = problems.slice(0, MOST_DETAILS).map(problemLine);
    if (claims === 0)
      throw new Refusal(["The claim list has no row that can be used.", ...lines].join("\n"));
    if (desk.state.overview?.fundClaims) {
      const text = `The sheet "${fundClaimsTable.sheetName}" is replaced, with any edits that you made there.`;
      if (!(await desk.ask({ title: "Replace the claim list?", text, choices: ["Replace"] })))
        return;
    }
    await desk.save(
      { role: "fund" },
      [desk.fed(fundClaimsTable, "replace")],
      desk.stage("Writing the claim list", claims),
    );
    desk.achieve("The claim list was loaded.");
    await tracker.readFundClaims(true);
    await tracker.checkAgain();
    desk.notify(
      "success",
      `Loaded ${count(claims, "claim")} of the fund's. Fill takes Fund Claim Number from them.`,
    );
    if (problems.length > 0)
      desk.notify(
        "warning",
        `${count(problems.length, "row")} of the list could not be used.`,
        lines,
      );
  }

  markCoverage(code: string, isNoInjury: boolean): Promise<void> {
    const { desk } = this;
    return desk.inTurn(() => {
      const others = desk.state.settings.notInjuryCoverages.filter((other) => other !== code);
      return desk.save({ notInjuryCoverages: isNoInjury ? [...others, code] : others });
    });
  }

  showCoverage(): Promise<void> {
    const { desk } = this;
    return desk.run("Listing the gaps", async () => {
      await this.tracker.readAfresh();
      const { reports, claimants } = await desk.engine.reviewer.feedCoverage();
      await desk.workbook.load(
        [desk.fed(coverageTable, "replace")],
        desk.stage("Writing the sheet", reports + claimants),
      );
      await desk.workbook.select(coverageTable, "Gap", 0);
      desk.notify(
        "success",
        `${count(reports, "report")} with no A claimant, and ${count(claimants, "A claimant")} with no M record.`,
      );
    });
  }

  startDrafts(): Promise<void> {
    const { desk, tracker } = this;
    return desk.run("Starting drafts", async () => {
      await tracker.readAfresh();
      const drafts = await desk.engine.reviewer.feedDrafts(await this.selectedClaimants());
      if (drafts === 0)
        return desk.notify("info", "No selected row is an A claimant without an M record.");
      const { detail } = desk.tables;
      await desk.workbook.load(
        [desk.fed(detail, "append")],
        desk.stage("Writing the drafts", drafts),
      );
      desk.achieve("The drafts were added.");
      await tracker.readAfresh();
      const first = (await desk.engine.mirror.rowCount("detail")) - drafts;
      await desk.workbook.select(detail, detail.layout.field("dcn").name, first);
      desk.notify(
        "success",
        `Added ${count(drafts, "draft row")}. What the A record does not know is marked as missing.`,
      );
    });
  }

  private async selectedClaimants(): Promise<string[]> {
    const { workbook, engine, tables } = this.desk;
    const existing = await workbook.tables();
    const sources = [tables.a, coverageTable].filter(({ name }) => existing.has(name));
    const selection = await workbook.selection(sources);
    const table = sources.find(({ name }) => name === selection?.table);
    if (!table)
      throw new Refusal("Select the claimants' rows on the Coverage or A records sheet first.");
    const spans = await workbook.visibleRows(table, "selection");
    if (table !== coverageTable) return engine.reviewer.claimantKeysIn(spans);
    const keys: string[] = [];
    for await (const { rows } of workbook.read(table, {}, [CLAIMANT_KEY_HEADING])) {
      for (const [key] of rows) keys.push(String(key));
    }
    return spans.flatMap(({ firstRow, count }) => keys.slice(firstRow, firstRow + count));
  }
}
