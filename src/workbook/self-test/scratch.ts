import type { Cell } from "../../core/records";
import type { ExcelConnection } from "../connection";
import { hostCode } from "../failure";

export const SCRATCH_SHEET = "udsm~self-test";
const EVENT_WAIT_MS = 3000;
/** After the event that was waited for, so that any others can arrive. */
const STRAGGLER_WAIT_MS = 100;

export interface Check {
  readonly name: string;
  /** What it should see. Several answers make an open question: the add-in copes with each. */
  readonly accepts: readonly string[];
  run(scratch: Scratch): Promise<string>;
}

/** An empty sheet for one check. */
export class Scratch {
  constructor(readonly excel: ExcelConnection) {}

  ask<T>(batch: (sheet: Excel.Worksheet, workbook: Excel.Workbook) => () => T): Promise<T> {
    return this.excel.ask((workbook) =>
      batch(workbook.worksheets.getItem(SCRATCH_SHEET), workbook),
    );
  }

  tell(queue: (sheet: Excel.Worksheet) => void): Promise<void> {
    return this.excel.tell(({ worksheets }) => queue(worksheets.getItem(SCRATCH_SHEET)));
  }

  /** The values at `address` once `queue` has run, as JSON, which shows their types. */
  valuesAfter(
    address: string,
    queue: (range: Excel.Range, sheet: Excel.Worksheet) => void,
  ): Promise<string> {
    return this.ask((sheet) => {
      queue(sheet.getRange(address), sheet);
      const range = sheet.getRange(address).load("values");
      return () => JSON.stringify(range.values?.flat() ?? null);
    });
  }

  /** Excel's code for refusing the batch. */
  refusalOf(queue: (sheet: Excel.Worksheet) => void): Promise<string> {
    return this.tell(queue).then(
      () => "accepted",
      (error: unknown) => hostCode(error) ?? Promise.reject(error),
    );
  }

  /** Makes a table from A1 with one column, "Key", and hands it to `queue`. */
  withTable(keys: readonly Cell[], queue?: (table: Excel.Table) => void): Promise<void> {
    return this.tell((sheet) => {
      const range = sheet.getRangeByIndexes(0, 0, keys.length + 1, 1);
      range.values = ["Key", ...keys].map((key) => [key]);
      const table = sheet.tables.add(range, true);
      queue?.(table);
    });
  }

  /** The events that `queue` sets off, waiting until one begins with `awaited`. */
  async eventsOf(awaited: string, queue: (sheet: Excel.Worksheet) => void): Promise<string[]> {
    const seen: string[] = [];
    const pause = (ms: number): Promise<void> => new Promise((resume) => setTimeout(resume, ms));
    // The handlers go with the sheet.
    await this.tell((sheet) => {
      sheet.load("id");
      sheet.onChanged.add(async ({ address, details }) => {
        seen.push(`changed ${address}${details ? ` to ${details.valueAfter}` : ""}`);
      });
      sheet.onRowSorted.add(async () => void seen.push("sorted"));
    });
    await this.tell(queue);
    const deadline = Date.now() + EVENT_WAIT_MS;
    while (!seen.some((event) => event.startsWith(awaited)) && Date.now() < deadline)
      await pause(10);
    await pause(STRAGGLER_WAIT_MS);
    return seen;
  }
}
