import { claimantsTable } from "../../../core/book/claimants/sheet";
import { fundClaimsTable, icdTable } from "../../../core/book/list-tables";
import type { ListKind } from "../../../core/lists/list-kind";
import { Refusal } from "../../../core/problem";
import type { Services } from "../../services";
import { ClaimListActions } from "./claim-list-actions";
import { IcdListActions } from "./icd-list-actions";
import type { ListSource } from "./list-source";
import { KIND_NAMES, SpreadsheetActions } from "./spreadsheet-actions";

const KINDS = Object.keys(KIND_NAMES) as ListKind[];

/** Takes any list, and hands it to the job that it is for. */
export class ListActions {
  readonly claimList: ClaimListActions;
  readonly icd: IcdListActions;
  readonly spreadsheet: SpreadsheetActions;

  constructor(private readonly services: Services) {
    this.claimList = new ClaimListActions(services);
    this.icd = new IcdListActions(services);
    this.spreadsheet = new SpreadsheetActions(services);
  }

  /** Hands the engine the lists that the workbook holds. `tables` are the workbook's. */
  async readLists(tables: ReadonlyMap<string, number>): Promise<void> {
    await this.icd.readStored(tables.get(icdTable.name));
    await this.claimList.readStored(tables.has(fundClaimsTable.name));
  }

  /** Asks for one of the user's own sheets in this workbook. */
  takeSheet(): Promise<void> {
    const { workbook, tasks, notices, settings } = this.services;
    return tasks.run("Looking for sheets", async () => {
      const ours = [...Object.values(settings.tables), fundClaimsTable, claimantsTable];
      const choices = await workbook.otherSheets(ours);
      if (choices.length === 0) throw new Refusal("This workbook has no sheet of your own.");
      const text = "udsm reads the sheet, and does not change it.";
      const name = await notices.ask({ title: "Which sheet is it?", text, choices });
      if (name === undefined) return;
      tasks.stage("Reading the sheet");
      const rows = await workbook.readSheet(name);
      const numberFormats = await workbook.readSheetFormats(name);
      const uses1904Dates = await workbook.uses1904Dates();
      const marks = await workbook.readSheetMarks(name);
      await this.takeLists([{ name, rows, numberFormats, uses1904Dates, ...marks }]);
    });
  }

  /** To be called within a task. A list that cannot be read does not stop the others. */
  async takeLists(lists: readonly ListSource[]): Promise<void> {
    const { engine, tasks, sync } = this.services;
    await sync.readAfresh();
    let hasSpreadsheets = false;
    for (const source of lists) {
      const { name } = source;
      try {
        tasks.stage(`Reading ${name}`);
        const { list, kinds } = await engine.lists.open(source);
        const kind = await this.kindOf(name, kinds);
        const claims = kind === "claims" && (await engine.spreadsheet.certainClaimList(list));
        if (claims) await this.claimList.load(claims, name);
        else if (kind === "icd") await this.icd.load(list, name);
        else if (kind) {
          if (!hasSpreadsheets) await engine.spreadsheet.clear();
          await engine.spreadsheet.add(list, kind);
          hasSpreadsheets = true;
        }
      } catch (error) {
        if ((error as Error).name !== "Refusal") throw error;
        tasks.explain(error);
      }
    }
    if (hasSpreadsheets) await this.spreadsheet.openNext();
  }

  /** Undefined where the user cancels. */
  private async kindOf(name: string, likely: readonly ListKind[]): Promise<ListKind | undefined> {
    const { notices } = this.services;
    if (likely.length === 1) return likely[0];
    const kinds = [...new Set([...likely, ...KINDS])];
    const choice = await notices.ask({
      title: "What is this list?",
      text: `The headings of ${name} do not show what it is for.`,
      choices: kinds.map((kind) => KIND_NAMES[kind]),
    });
    return kinds.find((kind) => KIND_NAMES[kind] === choice);
  }
}
