import type { Spot } from "../../core/book/locate";
import { RECORD_KINDS, type RecordKind } from "../../core/book/record-tables";
import type { Services } from "../services";

const ROW_SHOWN = "That row was hidden or filtered out, so udsm shows it. The filter is still on.";
const ROW_NOT_SHOWN =
  "That row is hidden or filtered out. The sheet is protected or read-only, so udsm cannot show it.";

/** The cell that is selected in Excel, and the way to select another. */
export class Selection {
  private selected: { kind: RecordKind; address: string } | undefined;

  constructor(private readonly services: Services) {}

  /** Takes the address from Excel's event: asking Excel would cost every edit a third sync. */
  async follow(kind: RecordKind | undefined, address: string): Promise<void> {
    this.selected = kind && { kind, address };
    await this.publish();
  }

  async publish(): Promise<void> {
    const { engine, store } = this.services;
    const { selected } = this;
    const cell = selected && (await engine.check.factsAt(selected.kind, selected.address));
    if (selected === this.selected) store.setState({ cell });
  }

  /** Asks Excel for the selection, where no event has reported it. */
  async readAfresh(): Promise<void> {
    const { workbook, settings } = this.services;
    const { tables } = settings;
    const found = await workbook.selection(Object.values(tables));
    const kind = RECORD_KINDS.find((each) => tables[each].name === found?.table);
    await (found && kind ? this.note(kind, found.heading, found.row) : this.follow(undefined, ""));
  }

  /** Selects a cell by its row in the table's body; without a row, the heading. */
  async select(kind: RecordKind, heading: string, row: number | undefined): Promise<void> {
    const { workbook, settings, jobs, notices } = this.services;
    const table = settings.tables[kind];
    await jobs.check.showBlockOf(kind, heading);
    const { isRowHidden } = await workbook.select(table, heading, row);
    await this.note(kind, heading, row);
    if (!isRowHidden || row === undefined) return;
    try {
      await workbook.showRow(table, row);
      notices.add("info", ROW_SHOWN);
    } catch (error) {
      if ((error as { reason?: string }).reason !== "protected") throw error;
      notices.add("info", ROW_NOT_SHOWN);
    }
  }

  /** Selects a cell by its row's id, as a task of its own. */
  goTo(spot: Spot): Promise<void> {
    const { tasks, engine } = this.services;
    return tasks.inTurn(async () => {
      const row = await engine.check.rowOf(spot);
      if (row) await this.select(spot.kind, spot.heading, row.index);
    });
  }

  private async note(kind: RecordKind, heading: string, row: number | undefined): Promise<void> {
    await this.follow(kind, await this.services.engine.check.addressOf(kind, heading, row));
  }
}
