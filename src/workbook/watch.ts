import type { TableSpec } from "../core/book/table";
import type { Link } from "./link";
import { survey } from "./survey";
import type { TableEvent, Workbook } from "./workbook";

/** Listens to all sheets at once, so that a table is still watched after it has been replaced. */
export function createWatch(link: Link): Workbook["watch"] {
  let watched: readonly TableSpec[] = [];
  let listener: (event: TableEvent) => void;
  let registration: Promise<void> | undefined;
  let attempts = 0;

  function register({ worksheets }: Excel.Workbook): void {
    // A batch that fails halfway leaves some handlers on. Only the last attempt's may speak.
    const attempt = ++attempts;
    const tablesOn = (sheetId: string): string[] =>
      watched
        .map(({ name }) => name)
        .filter((name) => attempt === attempts && link.sheetIds.get(name) === sheetId);

    worksheets.onChanged.add(async (event) => {
      const tables = tablesOn(event.worksheetId);
      if (tables.length === 0 || link.echoes.isOwn(event)) return;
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
      for (const table of tablesOn(worksheetId)) listener({ type: "selected", table, address });
    });
  }

  return async (tables, newListener) => {
    watched = tables;
    listener = newListener;
    await survey(link);
    await (registration ??= link.tell(register).catch((error: unknown) => {
      registration = undefined;
      throw error;
    }));
  };
}
