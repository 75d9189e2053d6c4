import { createStandIn } from "../../../preview/excel";
import { bootExcel } from "./boot";
import { batch, column } from "./calls";

// What the self-test checks as well is tested with it, in test/workbook.

function typed(text: string, options = {}) {
  const excel = createStandIn(options);
  excel.act({ type: "paste", at: "B1", rows: [["2", "Ab  c "]] });
  excel.act({ type: "type", at: "A1", text });
  return excel.values("Sheet1", "A1")[0][0];
}

test.each([
  ["1900-01-01", 1],
  ["1900-02-29", 60],
  ["1900-03-01", 61],
  ["1899-12-31", "1899-12-31"],
  ["2023-02-29", "2023-02-29"],
  ["1/31/24", 45_322],
  ["$1,234.50", 1234.5],
  ["50%", 0.5],
  ["false", false],
  ["123-45-6789", "123-45-6789"],
])("typing %s gives %j", (text, value) => {
  expect(typed(text)).toBe(value);
});

test("a 1904 workbook counts 1,462 days fewer", () => {
  expect(typed("2024-01-31", { uses1904Dates: true })).toBe(45_322 - 1462);
});

test.each([
  ["=1+B1*3-(4-2)/2", 6],
  ['="a""b"&B1', 'a"b2'],
  ["=UPPER(TRIM(C1))", "AB C"],
  ['=IF(LEFT(C1,2)="AB",LEN(C1),0)', 6],
  ['=SEARCH("B",C1)', 2],
  ['=FIND("B",C1)', "#VALUE!"],
  ["=SUM(B1:C2,1)", 3],
  ["=AND(B1>=2,NOT(OR(B1<1,B1<>2)))", true],
  ["=Z9", 0],
  ["=A1", 0],
  ["-Smith", "#NAME?"],
  ["=NA()&1", "#N/A"],
])("the formula %s gives %j", (text, value) => {
  expect(typed(text)).toBe(value);
});

test("text follows the display format, and values do not", async () => {
  await bootExcel();
  const read = await batch((sheet) => {
    sheet.getRange("A2").numberFormat = [["00000"]];
    sheet.getRange("A1:A3").values = column("2024-01-31", 123, "123456789012");
    return sheet.getRange("A1:A3").load("values,text");
  });
  expect(read).toEqual({
    values: column(45_322, 123, 123_456_789_012),
    text: column("2024-01-31", "00123", "1.23457E+11"),
  });
});

test("text that is read and written again can turn into a formula", async () => {
  const excel = await bootExcel();
  excel.act({ type: "type", at: "A1", text: "'=1+1" });
  const { values } = await batch((sheet) => sheet.getRange("A1").load("values"));
  await batch((sheet) => void (sheet.getRange("A1").values = values));
  expect([values, excel.values("Sheet1", "A1")]).toEqual([[["=1+1"]], [[2]]]);
});

test("formulas follow their cells through a fill, an insertion, a deletion and a snapshot", () => {
  const first = createStandIn();
  first.act({ type: "paste", at: "A1", rows: [["1", "=A1+$A$1"], ["5"]] });
  first.act({ type: "fillDown", at: "B1:B2" });
  const excel = createStandIn();
  excel.restore(JSON.parse(JSON.stringify(first.snapshot())));
  excel.act({ type: "insert", axis: "rows", index: 0 });
  expect(excel.view("Sheet1", [2], [1])[0][0]).toMatchObject({ entry: "=A3+$A$2", text: "6" });
  excel.act({ type: "delete", axis: "rows", index: 1 });
  expect(excel.values("Sheet1", "B2")).toEqual([["#REF!"]]);
  expect(first.values("Sheet1", "B2")).toEqual([[6]]);
});
