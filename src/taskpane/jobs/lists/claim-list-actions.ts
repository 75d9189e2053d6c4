import { createStore } from "zustand/vanilla";
import { fundClaimsTable } from "../../../core/book/list-tables";
import type { ClaimListColumns } from "../../../core/lists";
import type { ClaimList } from "../../../core/lists/claim-list";
import { Refusal } from "../../../core/problem";
import { count, problemLine } from "../../../core/words";
import type { Services } from "../../services";
import { loadFrom } from "../../sync/feeds";
import type { Handle } from "../../sync/handles";
import { rowsOf } from "../../sync/small-tables";
import type { ChosenSheet, ClaimListSheet } from "./engine";
import type { ListSource } from "./list-source";

interface UnclearList {
  readonly source: ListSource;
  readonly sheets: readonly ClaimListSheet[];
}

const ANY_COMPANY = "All companies";
const ADD = "Add to the list";

/** Loads the fund's claim lists, which may be one for each company. */
export class ClaimListActions {
  /** The lists whose columns the user has to point out, one after another. */
  readonly unclear = createStore<{ lists: readonly UnclearList[] }>(() => ({ lists: [] }));

  constructor(private readonly services: Services) {}

  async readStored(exists: boolean): Promise<void> {
    const { workbook, engine } = this.services;
    const headings = fundClaimsTable.columns.map(({ heading }) => heading);
    await engine.lists.useFundClaims(
      exists ? [headings, ...(await rowsOf(workbook, fundClaimsTable))] : undefined,
    );
  }

  /** To be called within a task. */
  async open(source: ListSource): Promise<void> {
    const sheets = await this.services.engine.lists.sheetsOf(source);
    if (sheets.some(({ columns }) => columns)) return this.store({ source, sheets });
    if (!sheets.some(({ headings }) => headings.length >= 2)) {
      throw new Refusal(
        `${source.name} is not a claim list. It needs a column for each of the two claim numbers.`,
      );
    }
    this.unclear.setState(({ lists }) => ({ lists: [...lists, { source, sheets }] }));
  }

  /** The columns also hold for the other sheets with the same headings. Without any, it gives up. */
  pickColumns(sheet: number, columns: ClaimListColumns | undefined): Promise<void> {
    const { tasks, sync } = this.services;
    const [list, ...lists] = this.unclear.getState().lists;
    this.unclear.setState({ lists });
    if (!list || !columns) return Promise.resolve();
    const headings = list.sheets[sheet]?.headings.join("\n");
    const sheets = list.sheets.map((each) =>
      each.headings.join("\n") === headings
        ? { ...each, columns: { ...columns, headerRow: each.headerRow } }
        : each,
    );
    return tasks.run("Reading the claim list", async () => {
      await sync.readAfresh();
      await this.store({ ...list, sheets });
    });
  }

  private async store({ source, sheets }: UnclearList): Promise<void> {
    const { engine, tasks, notices, sync, edits } = this.services;
    const chosen = await this.withCompanies(sheets);
    if (!chosen) return;
    const { read, claims, problems, stored } = await engine.lists.readClaimList(source, chosen);
    const lines = problems.map(problemLine);
    if (claims === 0) {
      throw new Refusal([`${source.name} has no row that can be used.`, ...lines].join("\n"));
    }
    const how = stored > 0 ? await this.askHowToJoin(read, stored) : { adds: false };
    if (!how) return;
    const rows = await engine.lists.feedClaimList(read, how);
    await edits.save(
      { role: "fund" },
      {
        loads: [loadFrom(engine, fundClaimsTable, "replace", rows)],
        work: tasks.stage("Writing the claim list", claims),
      },
    );
    tasks.achieve("The claim list was loaded.");
    await this.readStored(true);
    await sync.checkAgain();
    const loaded = `Loaded ${count(claims, "claim")} from ${source.name}.`;
    notices.add("success", `${loaded} Fill takes each Fund Claim Number from the claim list.`);
    if (problems.length > 0) {
      notices.add(
        "warning",
        `${count(problems.length, "row")} of ${source.name} could not be used.`,
        lines,
      );
    }
    const skipped = sheets.filter(({ columns, isTable }) => isTable && !columns);
    if (skipped.length > 0) {
      const text = "These sheets were not read, because they do not have a claim list's headings.";
      notices.add(
        "warning",
        text,
        skipped.map(({ name }) => name),
      );
    }
  }

  /** Two companies can use the same claim number. Undefined where the user cancels. */
  private async withCompanies(
    sheets: readonly ClaimListSheet[],
  ): Promise<ChosenSheet[] | undefined> {
    const companies = await this.services.engine.lists.companies();
    const chosen: ChosenSheet[] = [];
    for (const [sheet, { name, columns, naic: named }] of sheets.entries()) {
      if (!columns) continue;
      const isUnknown = !named && columns.naic === undefined && companies.length > 1;
      const naic = isUnknown ? await this.askCompany(name, companies) : (named ?? "");
      if (naic === undefined) return undefined;
      chosen.push({ sheet, columns, naic });
    }
    return chosen;
  }

  /** "" for all companies. */
  private async askCompany(
    list: string,
    companies: readonly string[],
  ): Promise<string | undefined> {
    const choice = await this.services.notices.ask({
      title: `Which company is ${list} for?`,
      text: "It has no NAIC column, and this workbook has claims of several companies.",
      choices: [...companies.map((naic) => `NAIC ${naic}`), ANY_COMPANY],
    });
    return choice === ANY_COMPANY ? "" : choice?.replace("NAIC ", "");
  }

  private async askHowToJoin(
    read: Handle<ClaimList>,
    stored: number,
  ): Promise<{ adds: boolean; naic?: string } | undefined> {
    const { engine, notices } = this.services;
    const naic = (await engine.lists.overlap(read)).needsCompany
      ? await this.askCompany("the earlier claim list", await engine.lists.companies())
      : "";
    if (naic === undefined) return undefined;
    const { renumbered } = await engine.lists.overlap(read, naic);
    const choice = await notices.ask({
      title: "A claim list is already loaded",
      text: `The sheet "${fundClaimsTable.sheetName}" has ${count(stored, "row")}. Adding keeps them. Replacing removes them all, with any edits that you made there.`,
      warning:
        renumbered > 0
          ? `The new list gives ${count(renumbered, "claim")} on that sheet a different fund number. Either way, the new number is used.`
          : undefined,
      choices: [ADD, "Replace the list"],
    });
    return choice === undefined ? undefined : { adds: choice === ADD, naic };
  }
}
