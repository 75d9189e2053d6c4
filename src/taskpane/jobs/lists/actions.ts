import { createStore } from "zustand/vanilla";
import { coverageTable } from "../../../core/book/coverage";
import { fundClaimsTable, icdTable } from "../../../core/book/list-tables";
import type { ClaimListColumns } from "../../../core/lists";
import { Refusal } from "../../../core/problem";
import { count, problemLine } from "../../../core/words";
import type { Services } from "../../services";
import { loadFrom, replacing } from "../../sync/feeds";
import { rowsOf } from "../../sync/small-tables";
import type { ClaimListSheet, ListSource } from "./engine";

/** Loads the fund's claim list and CMS's ICD lists. */
export class ListActions {
  /** A claim list whose columns the user has to point out. */
  readonly unclear = createStore<{ list?: { source: ListSource; sheets: ClaimListSheet[] } }>(
    () => ({}),
  );
  private hasIcdLists = false;

  constructor(private readonly services: Services) {}

  /** Hands the engine the lists that the workbook holds. `tables` are the workbook's. */
  async readLists(tables: ReadonlyMap<string, number>): Promise<void> {
    if (tables.has(icdTable.name) !== this.hasIcdLists) await this.readIcdLists(!this.hasIcdLists);
    await this.readFundClaims(tables.has(fundClaimsTable.name));
  }

  private async readIcdLists(exists: boolean): Promise<void> {
    const { workbook, engine } = this.services;
    await engine.copy.useIcdRows(exists ? await rowsOf(workbook, icdTable) : []);
    this.hasIcdLists = exists;
  }

  private async readFundClaims(exists: boolean): Promise<void> {
    const { workbook, engine } = this.services;
    const headings = fundClaimsTable.columns.map(({ heading }) => heading);
    await engine.lists.useFundClaims(
      exists ? [headings, ...(await rowsOf(workbook, fundClaimsTable))] : undefined,
    );
  }

  loadIcdLists(files: readonly File[]): Promise<void> {
    const { tasks, settings, engine, sync, notices } = this.services;
    return tasks.run("Reading the ICD lists", async () => {
      await settings.save({}, [replacing(icdTable, await engine.lists.icdRowsWith(files))]);
      tasks.achieve("The ICD lists were loaded.");
      await this.readIcdLists(true);
      await sync.checkAgain();
      notices.add("success", "ICD codes are now checked against the lists.");
    });
  }

  takeClaimList(list: File): Promise<void> {
    return this.services.tasks.run("Reading the claim list", () => this.openClaimList(list));
  }

  takeClaimListFromSheet(): Promise<void> {
    const { workbook, tasks, notices, settings } = this.services;
    return tasks.run("Looking for sheets", async () => {
      const choices = await workbook.otherSheets([
        ...Object.values(settings.tables),
        fundClaimsTable,
        coverageTable,
      ]);
      if (choices.length === 0) throw new Refusal("This workbook has no sheet of your own.");
      const sheet = await notices.ask({
        title: "Which sheet holds the claim list?",
        text: "The sheet itself is not changed.",
        choices,
      });
      if (sheet !== undefined) await this.openClaimList(sheet);
    });
  }

  /** To be called within a task. A string names a sheet of this workbook. */
  async openClaimList(list: File | string): Promise<void> {
    const { workbook, engine, tasks } = this.services;
    tasks.stage("Reading the claim list");
    const source =
      typeof list === "string" ? { name: list, rows: await workbook.readSheet(list) } : list;
    const sheets = await engine.lists.sheetsOf(source);
    const plain = sheets.filter(({ columns }) => columns);
    const [only] = plain;
    if (plain.length === 1 && only?.columns)
      return this.storeClaimList(source, sheets.indexOf(only), only.columns);
    if (!sheets.some(({ headings }: ClaimListSheet) => headings.length >= 2)) {
      throw new Refusal(
        `${source.name} is no claim list: it needs a column for each of the two claim numbers.`,
      );
    }
    this.unclear.setState({ list: { source, sheets } });
  }

  /** Without columns, it gives up on the list. */
  pickClaimListColumns(sheet: number, columns: ClaimListColumns | undefined): Promise<void> {
    const { list } = this.unclear.getState();
    this.unclear.setState({ list: undefined });
    if (!list || !columns) return Promise.resolve();
    return this.services.tasks.run("Reading the claim list", () =>
      this.storeClaimList(list.source, sheet, columns),
    );
  }

  private async storeClaimList(
    source: ListSource,
    sheet: number,
    columns: ClaimListColumns,
  ): Promise<void> {
    const { engine, store, tasks, notices, settings, sync } = this.services;
    const { claims, problems, rows } = await engine.lists.feedClaimList(source, sheet, columns);
    const lines = problems.map(problemLine);
    if (claims === 0)
      throw new Refusal(["The claim list has no row that can be used.", ...lines].join("\n"));
    if (store.getState().overview?.fundClaims) {
      const text = `The sheet "${fundClaimsTable.sheetName}" is replaced, with any edits that you made there.`;
      if (!(await notices.ask({ title: "Replace the claim list?", text, choices: ["Replace"] })))
        return;
    }
    await settings.save(
      { role: "fund" },
      [loadFrom(engine, fundClaimsTable, "replace", rows)],
      tasks.stage("Writing the claim list", claims),
    );
    tasks.achieve("The claim list was loaded.");
    await this.readFundClaims(true);
    await sync.checkAgain();
    notices.add(
      "success",
      `Loaded ${count(claims, "claim")} of the fund's. Fill takes Fund Claim Number from them.`,
    );
    if (problems.length > 0)
      notices.add(
        "warning",
        `${count(problems.length, "row")} of the list could not be used.`,
        lines,
      );
  }
}
