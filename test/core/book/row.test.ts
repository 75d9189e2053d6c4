import { recordTables } from "../../../src/core/book/record-tables";
import {
  cellsOfRow,
  editRow,
  inColumnOrder,
  readRow,
  rowCells,
  sourceFileOf,
} from "../../../src/core/book/row";
import { Refusal } from "../../../src/core/problem";
import { aRecord, auxiliaryOf, detail, prefix } from "../../builders/records";

const TABLES = recordTables("current");
const table = TABLES.detail;
const OPTIONS = { uses1904Dates: false };
const field = (key: string) => table.field(key)!;

function rowWith(values = {}, options = OPTIONS) {
  const cells: (string | number)[] = rowCells(table, { text: detail(), prefix: prefix() }, {});
  for (const [key, value] of Object.entries<string>(values))
    cells[table.columnOf(field(key))] = value;
  return readRow(table, cells, options);
}

test.each([
  ["an A record", TABLES.a, { text: aRecord() }],
  ["a detail without M fields", table, { text: detail() }],
  [
    "a detail with odd spacing",
    table,
    { text: detail({ policyNumber: "  P  1" }), prefix: prefix() },
  ],
  ["a detail with a date that is none", table, { text: detail({ birthDate: "19481341" }) }],
  ["a detail of 2010", recordTables("2010").detail, { text: detail({}, "2010") }],
  ["an auxiliary", TABLES.auxiliary, { text: auxiliaryOf(detail()), prefix: prefix() }],
])("%s comes back from its cells byte for byte", (_, table, record) => {
  const cells = rowCells(table, record, { id: "4", source: "m.txt:9" });
  const content = readRow(table, cells, OPTIONS);
  expect({ text: content.text, prefix: content.prefix }).toEqual(record);
  expect(cellsOfRow(table, content)).toEqual(cells);
});

test("Excel's numbers are read as the day and the amount that they show", () => {
  const expected = detail({ birthDate: "20140612", tpocAmount1: "00000123450" });
  expect(rowWith({ birthDate: 41802, tpocAmount1: 1234.5 }).text).toBe(expected);
  expect(rowWith({ birthDate: 40340, tpocAmount1: 1234.5 }, { uses1904Dates: true }).text).toBe(
    expected,
  );
});

test("a value that is too long is an error, and stays whole in its cell", () => {
  const content = rowWith({ middleInitial: "AB" });
  expect(content.cellProblems).toMatchObject([{ field: "middleInitial", code: "M01" }]);
  expect(cellsOfRow(table, content)[table.columnOf(field("middleInitial"))]).toBe("AB");
});

test.each([
  { lastName: "QUILLAN" },
  { birthDate: 41802 },
  { claimantNumber: "" },
  { middleInitial: "AB", naic: "1234567" },
])("editing a row with %j gives what reading it again gives", (values) => {
  const edits = Object.entries(values).map(([key, value]) => [field(key), value] as const);
  const { text, prefix, unfit, cellProblems, isMatched } = rowWith(values);
  const expected = { text, prefix, unfit, cellProblems, isMatched };
  expect(editRow(table, rowWith(), edits, OPTIONS)).toMatchObject(expected);
});

test("a row names a claimant only with all the M columns that are required", () => {
  expect(rowWith({ receiverClaimNumber: "" }).isMatched).toBe(true);
  expect(rowWith({ claimantNumber: "" }).isMatched).toBe(false);
});

test("a row with nothing but udsm's own notes is no record", () => {
  const cells = table.columns.map(() => "").with(table.columnOf("id"), "7");
  expect(readRow(table, cells, OPTIONS).isBlank).toBe(true);
  const withNaic = cells.with(table.columnOf(field("naic")), "12345");
  expect(readRow(table, withNaic, OPTIONS).isBlank).toBe(false);
});

test.each([
  ["q2: final.txt:12", "q2: final.txt"],
  ["", ""],
])("the Source %j names the file %j", (source, file) => {
  const content = readRow(table, rowCells(table, { text: detail() }, { source }), OPTIONS);
  expect(sourceFileOf({ content } as never)).toBe(file);
});

describe("columns that the user has changed", () => {
  const headings = table.columns.map(({ heading }) => heading);
  const ordered = (found: string[]) =>
    inColumnOrder(table, {
      headings: found,
      rows: [found.map((heading) => heading.trim().toUpperCase())],
      firstRow: 0,
      rowCount: 1,
      corner: { sheet: "Mine", row: 0, column: 0 },
    })[0];

  test("are found by their headings, in any order and letter case, beside her own", () => {
    const found = ["My note", ...headings.toReversed().map((one) => ` ${one.toLowerCase()}`)];
    expect(ordered(found)).toEqual(headings.map((heading) => heading.toUpperCase()));
  });

  test("read as empty where format 1 did not have them", () => {
    const cells = ordered(
      table.columns.flatMap(({ heading, isAdded }) => (isAdded ? [] : heading)),
    );
    expect(cells[table.columnOf("history")]).toBe("");
  });

  test("are refused by name where one was deleted", () => {
    const without = () => ordered(headings.filter((heading) => heading !== "Gender"));
    expect(without).toThrow(Refusal);
    expect(without).toThrow(/"Mine".*"Gender"/);
  });
});
