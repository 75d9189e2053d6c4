import type { TableSpec } from "../core/book/table";
import { cellAddress } from "../core/cells/address";
import type { ExcelConnection } from "./connection";
import { lastOutline } from "./outline";
import type { TableEvent, Workbook } from "./workbook";

/** Its address, or "" where a chart is selected. */
function activeCell(excel: ExcelConnection): Promise<string> {
  return excel
    .ask((workbook) => {
      const cell = workbook.getActiveCell().load("rowIndex,columnIndex");
      return () => cellAddress(cell.rowIndex, cell.columnIndex);
    })
    .catch(() => "");
}

/** Listens to all sheets at once, so that a table is still watched after it has been replaced. */
export function createWatch(excel: ExcelConnection): Workbook["watch"] {
  let watched: readonly TableSpec[] = [];
  let listener: (event: TableEvent) => void;
  let registration: Promise<void> | undefined;
  let attempts = 0;
  let selections = 0;

  function register({ worksheets }: Excel.Workbook): void {
    // A batch that fails halfway leaves some handlers on. Only those of the last attempt may call
    // the listener.
    const attempt = ++attempts;
    const tablesOn = (sheetId: string): string[] =>
      watched
        .map(({ name }) => name)
        .filter((name) => attempt === attempts && excel.sheetIds.get(name) === sheetId);

    worksheets.onChanged.add(async (event) => {
      const tables = tablesOn(event.worksheetId);
      if (tables.length === 0 || excel.ownEvents.isOwn(event)) return;
      const { address, changeType } = event;
      for (const table of tables) {
        listener(
          changeType === "RangeEdited"
            ? { type: "edited", table, address }
            : { type: "rearranged", table },
        );
      }
    });
    worksheets.onRowSorted.add(async ({ worksheetId }) => {
      for (const table of tablesOn(worksheetId)) listener({ type: "rearranged", table });
    });
    worksheets.onSelectionChanged.add(async ({ worksheetId, address }) => {
      if (tablesOn(worksheetId).length > 0) selections++;
      for (const table of tablesOn(worksheetId)) listener({ type: "selected", table, address });
    });
    worksheets.onActivated.add(async ({ worksheetId }) => {
      if (attempt !== attempts) return;
      const [table = ""] = tablesOn(worksheetId);
      const selectionsBefore = ++selections;
      const address = table && (await activeCell(excel));
      // A selection that came meanwhile is newer.
      if (selections === selectionsBefore)
        listener({ type: "selected", table: address && table, address });
    });
  }

  excel.listeners.rearranged = (table) => {
    if (watched.some(({ name }) => name === table)) listener({ type: "rearranged", table });
  };

  return async (tables, newListener) => {
    watched = tables;
    listener = newListener;
    const { isReadOnly } = await lastOutline(excel);
    await (registration ??= excel.tell(register).catch((error: unknown) => {
      registration = undefined;
      // office.js counts some handlers as writes. Every job reads afresh, so it can do without.
      if (!isReadOnly) throw error;
    }));
  };
}
