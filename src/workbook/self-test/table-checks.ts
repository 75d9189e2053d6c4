import type { TableSpec } from "../../core/book/table";
import { queueAppearance } from "../table-format";
import { withoutFilters } from "../filters";
import { locate } from "../place";
import { queueGrowth } from "../rows";
import type { Check, Scratch } from "./scratch";

export const SPEC: TableSpec = {
  name: "udsm_SelfTest",
  sheetName: "Self-test",
  frozenColumns: 0,
  problemsHeading: "Key",
  columns: [{ heading: "Key", maxLength: 10, width: 10, choices: ["a", "b"] }],
};

export function tableOf(sheet: Excel.Worksheet): Excel.Table {
  return sheet.tables.getItemAt(0);
}

/** Rows a, b, a, with the middle one filtered out. */
export function filtered(scratch: Scratch): Promise<void> {
  return scratch.withTable(["a", "b", "a"], (table) => {
    table.name = SPEC.name;
    table.columns.getItem("Key").filter.apply({ filterOn: "Values", values: ["a"] });
  });
}

export function hiddenRows(scratch: Scratch): Promise<string> {
  return scratch.ask((sheet) => {
    const rows = tableOf(sheet).getDataBodyRange().getRowProperties({ rowHidden: true });
    return () => rows.value.map(({ rowHidden }) => (rowHidden ? "hidden" : "shown")).join(" ");
  });
}

export const TABLE_CHECKS: readonly Check[] = [
  {
    name: "A table can be made with its widths, drop-downs and marks, and keeps one blank row",
    accepts: ["1 row"],
    run: (scratch) =>
      scratch.ask((sheet) => {
        sheet.getRange("A1").values = [["Key"]];
        queueAppearance(sheet, SPEC, 0);
        const body = sheet.tables.add("A1:A2", true).getDataBodyRange().load("rowCount");
        return () => `${body.rowCount} row`;
      }),
  },
  {
    name: "Headings are made unique",
    accepts: ['["Key","key2"]'],
    run: (scratch) =>
      scratch.valuesAfter("A1:B1", (range, sheet) => {
        range.values = [["Key", "key"]];
        sheet.tables.add("A1:B2", true);
      }),
  },
  {
    name: "A table can grow, and pushes down a note below it",
    accepts: ['6 rows, ["note"]'],
    async run(scratch) {
      await scratch.withTable(["a"], (table) => {
        table.name = SPEC.name;
        table.worksheet.getRange("A4").values = [["note"]];
      });
      const place = await locate(scratch.excel, SPEC);
      const note = await scratch.valuesAfter("A9", (_, sheet) =>
        queueGrowth(tableOf(sheet), place, 5, []),
      );
      return `${(await locate(scratch.excel, SPEC)).body.count} rows, ${note}`;
    },
  },
  {
    name: "Deleting a table leaves a note below it in place",
    accepts: ['["","","","note"]'],
    async run(scratch) {
      await scratch.withTable(["a"]);
      return scratch.valuesAfter("A1:A4", (range, sheet) => {
        range.getRow(3).values = [["note"]];
        tableOf(sheet).delete();
      });
    },
  },
  {
    name: "Reads include filtered-out rows, and single cells can be written there",
    accepts: ['["a","x","a"]'],
    async run(scratch) {
      await filtered(scratch);
      return scratch.valuesAfter("A2:A4", (range) => void (range.getRow(1).values = [["x"]]));
    },
  },
  {
    name: "Does a block written across filtered-out rows land on its own rows?",
    accepts: ["yes", "no"],
    async run(scratch) {
      await filtered(scratch);
      const block = [["x"], ["y"], ["z"]];
      const saw = await scratch.valuesAfter("A2:A4", (range) => void (range.values = block));
      return saw === JSON.stringify(block.flat()) ? "yes" : "no";
    },
  },
  {
    name: "A filter can be seen, lifted and set again",
    accepts: ["filtered; shown shown shown; shown hidden shown"],
    async run(scratch) {
      await filtered(scratch);
      const { isFiltered } = await locate(scratch.excel, SPEC);
      const lifted = await withoutFilters(scratch.excel, [SPEC], () => hiddenRows(scratch));
      return [isFiltered ? "filtered" : "unfiltered", lifted, await hiddenRows(scratch)].join("; ");
    },
  },
  {
    name: "A protected sheet refuses a write",
    accepts: ["AccessDenied"],
    async run(scratch) {
      await scratch.tell((sheet) => sheet.protection.protect());
      const saw = await scratch.refusalOf((sheet) => void (sheet.getRange("A1").values = [["a"]]));
      await scratch.tell((sheet) => sheet.protection.unprotect());
      return saw;
    },
  },
  {
    name: "Each of the add-in's writes fires one event, with details only for a single cell",
    accepts: ["changed A1 to a; changed C1:C2"],
    async run(scratch) {
      const events = await scratch.eventsOf("changed C", (sheet) => {
        sheet.getRange("A1").values = [["a"]];
        sheet.getRange("C1:C2").values = [["b"], ["c"]];
      });
      return events.join("; ");
    },
  },
  {
    name: "Does a sort fire onChanged as well as onRowSorted?",
    accepts: ["yes", "no"],
    async run(scratch) {
      await scratch.withTable(["b", "a"]);
      const events = await scratch.eventsOf("sorted", (sheet) =>
        tableOf(sheet).sort.apply([{ key: 0, ascending: true }]),
      );
      if (!events.includes("sorted")) return "onRowSorted did not fire";
      return events.length > 1 ? "yes" : "no";
    },
  },
];
