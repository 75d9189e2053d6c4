import { cellAddress } from "../../core/cells/address";
import { recordTables } from "../../core/book/record-tables";
import { EDITIONS } from "../../core/layouts";
import type { Cell } from "../../core/records";
import { queueDateProbe } from "../date-system";
import { AS_TEXT, entryOf, TEXT_FORMAT } from "../cell-entries";
import { queueRun, runsOf } from "../runs";
import { queueNumberFormats, SPARE_ROWS } from "../table-format";
import type { Check, Scratch } from "./scratch";

const MANY_ROWS = 5000;
const WIDEST = Math.max(
  ...EDITIONS.flatMap((edition) => Object.values(recordTables(edition))).map(
    ({ columns }) => columns.length,
  ),
);
const NUMBER_LIKE = ["007", "100E10", "2018-12-31", "TRUE", "1234567890123456789"];
const FORMULA_LIKE = ["=1+1", "+1", "-12.50", "'a", "''", "@a", "=(", "-"];

function entering(texts: readonly string[], format?: string): Check["run"] {
  return (scratch) =>
    scratch.valuesAfter(`A1:A${texts.length}`, (range) => {
      if (format) range.numberFormat = [[format]];
      range.values = texts.map((text) => [text]);
    });
}

function json(...cells: Cell[]): string {
  return JSON.stringify(cells);
}

/** The first day of 2000 in a cell, by `functions.date`, and by a named formula. */
function firstDayOf2000(scratch: Scratch): Promise<{ cell: Cell; computed: Cell; named: Cell }> {
  return scratch.ask((sheet, { functions }) => {
    sheet.getRange("A1").formulas = [["=DATE(2000,1,1)"]];
    const cell = sheet.getRange("A1").load("values");
    const computed = functions.date(2000, 1, 1).load("value");
    const named = queueDateProbe(sheet).load("value");
    return () => ({ cell: cell.values[0]?.[0], computed: computed.value, named: named.value });
  });
}

export const VALUE_CHECKS: readonly Check[] = [
  {
    name: "A string is read as if it were typed",
    accepts: [json(7, 1e12, 43_465, true), json(7, 1e12, 42_003, true)],
    run: entering(NUMBER_LIKE.slice(0, 4)),
  },
  {
    name: "Digits after the 15th become zeros",
    accepts: [json(1_234_567_890_123_450)],
    run: entering(["1234567890123456"]),
  },
  {
    name: "A leading =, + or - makes a formula",
    accepts: [json(2, 3, 1)],
    run: entering(["=1+1", "+1+2", "-1+2"]),
  },
  {
    name: "A bad formula fails the batch",
    accepts: ["InvalidArgument"],
    run: (scratch) => scratch.refusalOf((sheet) => void (sheet.getRange("A1").values = [["=("]])),
  },
  {
    name: "The text format protects what is written after it",
    accepts: [json(...NUMBER_LIKE)],
    run: entering(NUMBER_LIKE, TEXT_FORMAT),
  },
  {
    name: "Number formats can be given to thousands of rows of a table as wide as the widest",
    accepts: [json("007")],
    run: (scratch) =>
      scratch.valuesAfter(cellAddress(MANY_ROWS, WIDEST - 1), (range, sheet) => {
        const formats = Array.from({ length: WIDEST }, () => TEXT_FORMAT);
        queueNumberFormats(sheet, { firstRow: 1, count: MANY_ROWS + SPARE_ROWS }, 0, formats);
        range.values = [["007"]];
      }),
  },
  {
    name: "The text format does not bring back what was written before it",
    accepts: [json(7)],
    run: (scratch) =>
      scratch.valuesAfter("A1", (range) => {
        range.values = [["007"]];
        range.numberFormat = [[TEXT_FORMAT]];
      }),
  },
  {
    name: "Does the text format stop a leading =?",
    accepts: [json("=1+1"), json(2)],
    run: entering(["=1+1"], TEXT_FORMAT),
  },
  {
    name: "Does the text format stop a leading -?",
    accepts: [json("-12.50"), json(-12.5)],
    run: entering(["-12.50"], TEXT_FORMAT),
  },
  {
    name: "A leading apostrophe is a flag, and is not read back",
    accepts: [json("=1+1", "007")],
    run: entering(["'=1+1", "'007"]),
  },
  {
    name: "Does a text cell keep a leading apostrophe?",
    accepts: [json("'a"), json("a")],
    run: entering(["'a"], TEXT_FORMAT),
  },
  {
    name: "The add-in's way of writing keeps every text as it is",
    accepts: [json(...NUMBER_LIKE, ...FORMULA_LIKE)],
    run(scratch) {
      const entries = [...NUMBER_LIKE, ...FORMULA_LIKE].map((text, row) =>
        entryOf(row, text, AS_TEXT),
      );
      return scratch.valuesAfter(`A1:A${entries.length}`, (range) => {
        for (const run of runsOf(entries)) queueRun(range, run);
      });
    },
  },
  {
    name: "Copying values keeps text as text",
    accepts: [json("007", "=1+1")],
    run: (scratch) =>
      scratch.valuesAfter("B1:B2", (range, sheet) => {
        const source = sheet.getRange("A1:A2");
        source.values = [["'007"], ["'=1+1"]];
        range.numberFormat = [[TEXT_FORMAT]];
        range.copyFrom(source, "Values", true);
      }),
  },
  {
    name: "Null leaves a cell alone, and an empty string clears it",
    accepts: [json("a", "")],
    run: (scratch) =>
      scratch.valuesAfter("A1:B1", (range) => {
        range.values = [["a", "b"]];
        range.values = [[null, ""]];
      }),
  },
  {
    name: "An array of the wrong shape is refused",
    accepts: ["InvalidArgument"],
    run: (scratch) =>
      scratch.refusalOf((sheet) => void (sheet.getRange("A1:C1").values = [["a", "b"]])),
  },
  {
    name: "An error arrives as a string",
    accepts: [json("#N/A", "#DIV/0!")],
    run: entering(["=NA()", "=1/0"]),
  },
  {
    name: "A whole column has no values to read",
    accepts: ["null"],
    run: (scratch) => scratch.valuesAfter("C:C", () => undefined),
  },
  {
    name: "A named formula tells the date system",
    accepts: ["1900", "1904"],
    async run(scratch) {
      const { cell, named } = await firstDayOf2000(scratch);
      if (cell !== Number(named)) return `${named} where a cell has ${cell}`;
      return { 36_526: "1900", 35_064: "1904" }[cell] ?? String(cell);
    },
  },
  {
    name: "Does functions.date agree with a cell? (It tells only in a 1904 workbook.)",
    accepts: ["yes", "no"],
    async run(scratch) {
      const { cell, computed } = await firstDayOf2000(scratch);
      return cell === computed ? "yes" : "no";
    },
  },
];
