import { fundClaimsTable } from "../../../core/book/list-tables";
import type { ClaimList } from "../../../core/lists/claim-list";
import { Refusal } from "../../../core/problem";
import { count, problemLine } from "../../../core/words";
import type { Services } from "../../services";
import { loadFrom } from "../../sync/feeds";
import type { Handle } from "../../sync/handles";
import { rowsOf } from "../../sync/small-tables";
import type { OpenedTables } from "./spreadsheet-engine";

const ANY_COMPANY = "All companies";
const ADD = "Add to the list";

/** Loads the fund's claim lists, which may be one for each company. */
export class ClaimListActions {
  constructor(private readonly services: Services) {}

  async readStored(exists: boolean): Promise<void> {
    const { workbook, engine } = this.services;
    const headings = fundClaimsTable.columns.map(({ heading }) => heading);
    await engine.lists.useFundClaims(
      exists ? [headings, ...(await rowsOf(workbook, fundClaimsTable))] : undefined,
    );
  }

  /** To be called within a task. False where the user cancels. */
  async load(opened: Handle<OpenedTables>, name: string): Promise<boolean> {
    const { engine, notices, sync, edits } = this.services;
    const companies = await this.companiesOf(opened);
    if (!companies) return false;
    const { read, claims, problems, stored } = await engine.lists.readClaimList(opened, companies);
    const lines = problems.map(problemLine);
    if (claims === 0)
      throw new Refusal([`${name} has no row that can be used.`, ...lines].join("\n"));
    const how = stored > 0 ? await this.askHowToJoin(read, stored) : { adds: false };
    if (!how) return false;
    const { plan, rows } = await engine.lists.planClaimList(opened, read, how);
    await edits.apply(plan, "Writing the claim list", [
      loadFrom(engine, fundClaimsTable, "replace", rows),
    ]);
    await this.readStored(true);
    await sync.checkAgain();
    notices.add("success", `Loaded ${count(claims, "claim")} from ${name}.`);
    if (lines.length > 0) notices.add("warning", `Parts of ${name} could not be used.`, lines);
    return true;
  }

  /** Two companies can use the same claim number. Undefined where the user cancels. */
  private async companiesOf(opened: Handle<OpenedTables>): Promise<[string, string][] | undefined> {
    const { lists } = this.services.engine;
    const companies = await lists.companies();
    const chosen: [string, string][] = [];
    for (const [sheet, named] of new Map(await lists.companiesNamedIn(opened))) {
      const naic = named ?? (companies.length > 1 ? await this.askCompany(sheet, companies) : "");
      if (naic === undefined) return undefined;
      chosen.push([sheet, naic]);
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
