import type { Locator, Page } from "playwright-core";
import { markOf } from "../../src/core/book/table";
import { columnLetters } from "../../preview/excel/areas";
import type {
  Area,
  CellView,
  Outline,
  PlannedFailure,
  Traffic,
  UserAction,
  Value,
} from "../../preview/excel/stand-in";
import type { Host } from "../../preview/host";
import { toClipboardText } from "../../preview/sheet/clipboard-text";

interface Table {
  readonly sheet: string;
  readonly headings: string[];
  readonly body: Area;
}

const addressOf = (row: number, column: number): string => `${columnLetters(column)}${row + 1}`;

/**
 * The sheet beside the pane. A table is given by name, a column by heading, and a row from 0 within
 * the table's body. Reading asks the stand-in; changing goes through the grid, by keys and mouse.
 */
export class SheetDriver {
  constructor(private readonly page: Page) {}

  outline(): Promise<Outline> {
    return this.ask("outline");
  }

  async tableNames(): Promise<string[]> {
    return (await this.outline()).sheets.flatMap(({ tables }) => tables.map(({ name }) => name));
  }

  async table(name: string): Promise<Table> {
    for (const sheet of (await this.outline()).sheets) {
      const area = sheet.tables.find((table) => table.name === name)?.area;
      if (!area) continue;
      const [headings = []] = await this.values(sheet.name, { ...area, rowCount: 1 });
      const body = { ...area, row: area.row + 1, rowCount: area.rowCount - 1 };
      return { sheet: sheet.name, headings: headings.map(String), body };
    }
    throw new Error(`No table ${name}, only: ${(await this.tableNames()).join(", ")}`);
  }

  values(sheet: string, at: Area | string): Promise<Value[][]> {
    return this.ask("values", sheet, at);
  }

  /** Filtered-out rows too. */
  async rows(table: string): Promise<Record<string, Value | undefined>[]> {
    const { sheet, headings, body } = await this.table(table);
    const rows = await this.values(sheet, body);
    return rows.map((row) => Object.fromEntries(headings.map((name, at) => [name, row[at]])));
  }

  async column(table: string, heading: string): Promise<Value[]> {
    const { sheet, body, column } = await this.find(table, heading, 0);
    return (await this.values(sheet, { ...body, column, columnCount: 1 })).flat();
  }

  async cell(table: string, heading: string, row: number): Promise<Value | undefined> {
    const { sheet, address } = await this.find(table, heading, row);
    return (await this.values(sheet, address))[0]?.[0];
  }

  async view(table: string, heading: string, row: number): Promise<CellView | undefined> {
    const at = await this.find(table, heading, row);
    return (await this.ask("view", at.sheet, [at.row], [at.column]))[0]?.[0];
  }

  /** Undefined unless a conditional format shows on the cell; its row's problems tell which. */
  async mark(
    table: string,
    heading: string,
    row: number,
  ): Promise<"error" | "warning" | undefined> {
    if (!(await this.view(table, heading, row))?.isMarked) return undefined;
    const at = await this.find(table, heading, row);
    const texts = await this.values(at.sheet, { ...at.body, row: at.row, rowCount: 1 });
    return (["error", "warning"] as const).find((severity) =>
      texts.flat().join("\n").includes(markOf(severity, heading)),
    );
  }

  /** Undefined outside any table. The header is row -1. */
  async activeCell(): Promise<{ table: string; heading: string; row: number } | undefined> {
    const { sheets, activeSheet, activeCell } = await this.outline();
    for (const { name } of sheets.find((sheet) => sheet.name === activeSheet)?.tables ?? []) {
      const { headings, body } = await this.table(name);
      const heading = headings[activeCell.column - body.column];
      const row = activeCell.row - body.row;
      if (heading !== undefined && row >= -1 && row < body.rowCount) {
        return { table: name, heading, row };
      }
    }
    return undefined;
  }

  /** Through the sheet's tab and the name box. */
  async goTo(sheet: string, address: string): Promise<void> {
    if ((await this.outline()).activeSheet !== sheet) {
      await this.page.getByRole("tab", { name: sheet, exact: true }).click();
    }
    await this.page.getByLabel("Name box").fill(address);
    await this.press("Enter");
  }

  async select(table: string, heading: string, row: number, rowCount = 1): Promise<void> {
    const at = await this.find(table, heading, row);
    await this.goTo(at.sheet, `${at.address}:${addressOf(at.row + rowCount - 1, at.column)}`);
  }

  /** Types and presses Enter. With "", presses Delete. */
  async type(table: string, heading: string, row: number, text: string): Promise<void> {
    await this.select(table, heading, row);
    await this.page.keyboard.type(text);
    await this.press(text === "" ? "Delete" : "Enter");
  }

  /** Picks from the cell's drop-down. */
  async choose(table: string, heading: string, row: number, choice: string): Promise<void> {
    await this.select(table, heading, row);
    await this.click(this.button("Choose a value"));
    await this.click(this.inPopup(choice));
  }

  /** Through the clipboard, from that cell down and to the right. */
  async paste(table: string, heading: string, row: number, block: string[][]): Promise<void> {
    await this.select(table, heading, row);
    await this.pasteHere(block);
  }

  async pasteHere(block: string[][]): Promise<void> {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), toClipboardText(block));
    await this.press("ControlOrMeta+v");
  }

  /** Copies that row's cell into those below it: `rowCount` rows, itself included. */
  async fillDown(table: string, heading: string, row: number, rowCount: number): Promise<void> {
    await this.select(table, heading, row, rowCount);
    await this.press("ControlOrMeta+d");
  }

  insertRows(table: string, row: number, rowCount = 1): Promise<void> {
    return this.changeRows("Insert rows", table, row, rowCount);
  }

  deleteRows(table: string, row: number, rowCount = 1): Promise<void> {
    return this.changeRows("Delete rows", table, row, rowCount);
  }

  async sort(table: string, heading: string, order: "A to Z" | "Z to A" = "A to Z"): Promise<void> {
    await this.openMenu(table, heading);
    await this.click(this.inPopup(`Sort ${order}`));
  }

  /** Shows the rows with one of `texts`; without `texts`, clears that column's filter. */
  async filter(table: string, heading: string, texts?: readonly string[]): Promise<void> {
    await this.openMenu(table, heading);
    if (!texts) return this.click(this.inPopup("Clear filter"));
    const box = (name: string): Locator => this.page.getByRole("checkbox", { name, exact: true });
    await box("(Select all)").check();
    await box("(Select all)").uncheck();
    for (const text of texts) {
      await this.page.getByRole("searchbox").fill(text);
      await box(text || "(Blanks)").check();
    }
    await this.click(this.inPopup("Apply filter"));
  }

  /** Anything else that a person can do, without the grid: protect, move a column, rename. */
  act(action: UserAction): Promise<void> {
    return this.ask("act", action);
  }

  traffic(): Promise<Traffic> {
    return this.ask("traffic");
  }

  resetTraffic(): Promise<void> {
    return this.ask("resetTraffic");
  }

  /** Fails the nth sync from now, counted from 1. Without `nth`, calls that off. */
  failSync(nth?: number, how: Partial<PlannedFailure> = {}): Promise<void> {
    return this.ask("failSync", nth === undefined ? undefined : { when: "before", ...how, nth });
  }

  /** Waits until the grid shows what the stand-in holds. */
  async drawn(): Promise<void> {
    await this.ask("traffic");
    await this.page.locator(".cells[aria-busy=false]").waitFor();
  }

  /** Presses a key in the sheet, and fails if the stand-in refuses what it does. */
  async press(key: string): Promise<void> {
    await this.page.keyboard.press(key);
    await this.accepted();
  }

  private async click(target: Locator): Promise<void> {
    await target.click();
    await this.accepted();
  }

  private async accepted(): Promise<void> {
    await this.drawn();
    const notice = await this.page.locator(".notice").textContent();
    if (notice) throw new Error(`The sheet refused: ${notice}`);
  }

  private button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  private inPopup(name: string): Locator {
    return this.page.getByRole("dialog").locator(this.button(name));
  }

  private async openMenu(table: string, heading: string): Promise<void> {
    await this.select(table, heading, -1);
    await this.button(`Sort or filter ${heading}`).click();
  }

  private async changeRows(how: string, table: string, row: number, count: number): Promise<void> {
    await this.select(table, (await this.table(table)).headings[0] ?? "", row, count);
    await this.click(this.button(how));
  }

  private async find(
    name: string,
    heading: string,
    bodyRow: number,
  ): Promise<Table & { row: number; column: number; address: string }> {
    const table = await this.table(name);
    const index = table.headings.indexOf(heading);
    if (index < 0) throw new Error(`${name} has no ${heading}, only: ${table.headings.join(", ")}`);
    const [row, column] = [table.body.row + bodyRow, table.body.column + index];
    return { ...table, row, column, address: addressOf(row, column) };
  }

  private ask<Method extends keyof Host>(
    method: Method,
    ...args: Parameters<Host[Method]>
  ): Promise<ReturnType<Host[Method]>> {
    return this.page.evaluate(
      `udsmPreview.host.${method}(...${JSON.stringify(args)}.map((x) => x ?? undefined))`,
    );
  }
}
