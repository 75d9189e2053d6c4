import type { TableSpec } from "../../core/book/table";
import { addMissingColumns } from "../added-columns";
import { entryOf, storageOf } from "../cell-entries";
import { withoutFilters } from "../filters";
import { locate } from "../place";
import { growsByShifting, lastRowsOf, queueGrowth } from "../rows";
import { queueRun, runsOf } from "../runs";
import type { Check, Scratch } from "./scratch";
import { filtered, hiddenRows, SPEC, tableOf } from "./table-checks";

/** Writes the texts as a typed column does, then copies them as an append does. */
function typedAndCopied(type: "date" | "amount", texts: readonly string[]): Check["run"] {
  const storage = storageOf(
    { heading: "", maxLength: 0, width: 0, type },
    { isTyped: true, uses1904Dates: false },
  );
  return (scratch) =>
    scratch.valuesAfter(`B1:B${texts.length}`, (range) => {
      const source = range.getOffsetRange(0, -1);
      for (const run of runsOf(texts.map((text, row) => entryOf(row, text, storage))))
        queueRun(source, run);
      range.numberFormat = [[storage.format]];
      range.copyFrom(source, "Values", true);
    });
}

async function grownBy(scratch: Scratch, count: number): Promise<string> {
  const place = await locate(scratch.excel, SPEC);
  return scratch.ask((sheet) => {
    queueGrowth(tableOf(sheet), place, count, []);
    const added = lastRowsOf(tableOf(sheet).getDataBodyRange(), count).load("rowIndex,rowCount");
    return () => `${added.rowCount} rows from row ${added.rowIndex + 1}`;
  });
}

export const CHANGE_CHECKS: readonly Check[] = [
  {
    name: "A date column takes real dates as numbers, and keeps other text as text",
    accepts: ['[45322,"20190231","1/2/03"]'],
    run: typedAndCopied("date", ["2024-01-31", "20190231", "1/2/03"]),
  },
  {
    name: "An amount column takes real amounts as numbers, and keeps other text as text",
    accepts: ['[1234.5,-0.1,"00012"]'],
    run: typedAndCopied("amount", ["1234.50", "-0.10", "00012"]),
  },
  {
    name: "A table grows into empty rows",
    accepts: ["3 rows from row 3"],
    async run(scratch) {
      await scratch.withTable(["a"], (table) => void (table.name = SPEC.name));
      return grownBy(scratch, 3);
    },
  },
  {
    name: "A table grows above its totals",
    accepts: ["3 rows from row 3"],
    async run(scratch) {
      await scratch.withTable(["a"], (table) => {
        table.name = SPEC.name;
        table.showTotals = true;
      });
      return grownBy(scratch, 3);
    },
  },
  {
    name: "A filtered table grows, and a row that it hides can be shown",
    accepts: ["2 rows from row 5; shown shown shown shown shown"],
    async run(scratch) {
      await filtered(scratch);
      const lifted = growsByShifting(await locate(scratch.excel, SPEC)) ? [SPEC] : [];
      const grown = await withoutFilters(scratch.excel, lifted, () => grownBy(scratch, 2));
      await scratch.tell((sheet) => void (sheet.getRange("A3:A6").rowHidden = false));
      return `${grown}; ${await hiddenRows(scratch)}`;
    },
  },
  {
    name: "A column that is inserted into a table becomes part of it",
    accepts: ["Key, New, Last"],
    async run(scratch) {
      await scratch.tell((sheet) => {
        sheet.getRange("A1:B1").values = [["Key", "Last"]];
        sheet.tables.add("A1:B2", true).name = SPEC.name;
      });
      const added = { heading: "New", maxLength: 10, width: 10, isAdded: true };
      const spec: TableSpec = { ...SPEC, columns: [...SPEC.columns, added] };
      const { excel } = scratch;
      return (await addMissingColumns(excel, spec, await locate(excel, spec))).names.join(", ");
    },
  },
  {
    name: "A name cannot be added twice",
    accepts: ["ItemAlreadyExists"],
    run: (scratch) =>
      scratch.refusalOf(({ names }) => {
        for (const formula of ["=1", "=2"]) names.add("udsm_Twice", formula);
      }),
  },
  {
    name: "Asking for a missing name stops the rest of the batch",
    accepts: ['ItemNotFound [""]'],
    async run(scratch) {
      const refusal = await scratch.refusalOf((sheet) => {
        sheet.names.getItem("udsm_Missing").load("name");
        sheet.getRange("A1").values = [["a"]];
      });
      return `${refusal} ${await scratch.valuesAfter("A1", () => undefined)}`;
    },
  },
  {
    name: "A cell holds 30,002 characters, and a whole sheet can be cleared in an undo group",
    accepts: ['30002 [""]'],
    run: (scratch) =>
      scratch.excel.asOneUndoStep(async () => {
        const text = await scratch.valuesAfter(
          "A1",
          (range) => void (range.values = [["x".repeat(30_002)]]),
        );
        const cleared = await scratch.valuesAfter("A1", (_, sheet) => {
          sheet.names.add("udsm_Brief", "=1").delete();
          sheet.getRange().clear("All");
        });
        return `${(JSON.parse(text) as string[])[0]?.length} ${cleared}`;
      }),
  },
];
