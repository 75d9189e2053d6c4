import { bootExcel } from "./boot";
import { batch, column, refusal } from "./calls";

const LONG = "x".repeat(30_000);

test("a request or a reply of over 5 MB fails as a vague error", async () => {
  const excel = await bootExcel();
  const write = (rows) => (sheet) => {
    sheet.getRange(`A1:A${rows}`).values = column(...Array(rows).fill(LONG));
  };
  expect(await refusal(write(180))).toBe("GeneralException");
  expect(excel.values("Sheet1", "A1")).toEqual([[""]]);
  expect(await refusal(write(170))).toBeUndefined();
  expect(await refusal((sheet) => sheet.getRange("A1:A170").load("values"))).toBeUndefined();
  expect(await refusal((sheet) => sheet.getRange("A1:A170").load("values,text"))).toBe(
    "GeneralException",
  );
});

test("a read of over 5,000,000 cells gives null", async () => {
  await bootExcel();
  expect(await batch((sheet) => sheet.getRange("A1:F900000").load("values"))).toEqual({
    values: null,
  });
});

test("at most 50 syncs queue", async () => {
  const excel = await bootExcel();
  excel.act({ type: "startEditing" });
  const syncs = Array.from({ length: 51 }, () =>
    refusal((sheet) => sheet.load("name"), { delayForCellEdit: true }),
  );
  await excel.settled();
  excel.act({ type: "stopEditing" });
  expect((await Promise.all(syncs)).filter(Boolean)).toEqual(["GeneralException"]);
});

test("an address is cut at 8,192 characters", async () => {
  const excel = await bootExcel();
  excel.act({ type: "select", at: Array.from({ length: 900 }, (_, at) => `A${at * 2 + 1}`) });
  const { address } = await batch((_, workbook) => workbook.getSelectedRanges().load("address"));
  expect(address).toHaveLength(8192);
});

test("a sheet's name is short, plain and unique, and its id survives a rename", async () => {
  const excel = await bootExcel();
  const adding = (name) => refusal((_, { worksheets }) => void worksheets.add(name));
  expect(await adding("x".repeat(31))).toBeUndefined();
  for (const name of ["x".repeat(32), ..."\\/?*:[]"])
    expect(await adding(name)).toBe("InvalidArgument");
  expect(await adding("SHEET1")).toBe("ItemAlreadyExists");
  const { id } = await batch((sheet) => sheet.load("id"));
  excel.act({ type: "renameSheet", name: "New" });
  expect(await batch((_, { worksheets }) => worksheets.getItem(id).load("name"))).toMatchObject({
    name: "New",
  });
});

test("an inline list holds 255 characters, and stops typing but not pasting", async () => {
  const excel = await bootExcel();
  const listing = (source) =>
    refusal((sheet) => {
      sheet.getRange("A1").dataValidation.rule = { list: { inCellDropDown: true, source } };
    });
  expect(await listing("x".repeat(256))).toBe("InvalidArgument");
  expect(await listing("x".repeat(255))).toBeUndefined();
  expect(() => excel.act({ type: "type", at: "A1", text: "y" })).toThrow("data validation");
  excel.act({ type: "paste", at: "A1", rows: [["y"]] });
  expect(excel.values("Sheet1", "A1")).toEqual([["y"]]);
});

test("a call that is not modeled, or is newer than the host, fails loudly", async () => {
  await bootExcel();
  await expect(batch((sheet) => sheet.getRange("A1").merge())).rejects.toMatchObject({
    code: "NotModeled",
    message: "The stand-in for Excel does not model Range.Merge.",
  });
  expect(await refusal((sheet) => sheet.load("tabColor"))).toBe("NotModeled");
  expect(await refusal((sheet) => void (sheet.getRange("A1").values = [["=RAND()"]]))).toBe(
    "NotModeled",
  );
  expect(await refusal((sheet) => sheet.getRange("A1").getDependents())).toBe("ApiNotFound");
});

test("deleting a null object does nothing, and the batch goes on", async () => {
  const excel = await bootExcel();
  for (let times = 0; times < 2; times++) {
    await batch((_, { worksheets }) => {
      worksheets.getItemOrNullObject("Sample").delete();
      worksheets.add("Sample");
    });
  }
  expect(excel.outline().sheets.map(({ name }) => name)).toEqual(["Sheet1", "Sample"]);
});

test("values are copied from an address, with or without its sheet", async () => {
  const excel = await bootExcel();
  await batch((sheet, { worksheets }) => {
    sheet.getRange("A1:A2").values = column("a", "b");
    sheet.getRange("B1:B2").copyFrom("A1:A2", "Values");
    worksheets.add("Pat's").getRange("A1").copyFrom("Sheet1!B1:B2", "Values");
    sheet.getRange("C1").copyFrom("'Pat''s'!A2", "Values");
  });
  expect(excel.values("Sheet1", "B1:C2")).toEqual([
    ["a", "b"],
    ["b", ""],
  ]);
  expect(await refusal((sheet) => sheet.getRange("A1").copyFrom("Gone!A1", "Values"))).toBe(
    "InvalidArgument",
  );
});

test("a property must be loaded, and a range outlives its batch", async () => {
  const excel = await bootExcel();
  await Excel.run(async (context) => {
    const range = context.workbook.worksheets.getActiveWorksheet().getRange("B2");
    await context.sync();
    expect(() => range.values).toThrow(/load/);
    range.values = [["kept"]];
  });
  expect(excel.values("Sheet1", "B2")).toEqual([["kept"]]);
});

test("a write that office.js splits arrives whole, and is counted", async () => {
  const excel = await bootExcel();
  const rows = Array.from({ length: 2000 }, (_, at) => [at, `t${at}`]);
  await batch((sheet) => void (sheet.getRange("A1:B2000").values = rows));
  expect(excel.values("Sheet1", "A1:B2000")).toEqual(rows);
  expect(excel.traffic()).toMatchObject({ cellsWritten: 4000, writes: 3 });
});

test.each([
  ["before", 0],
  ["halfway", 4],
] as const)("a sync that is made to fail %s leaves %i of 10 writes done", async (when, done) => {
  const excel = await bootExcel();
  excel.failSync({ nth: 1, when });
  const code = await refusal((sheet) => {
    for (let row = 1; row <= 10; row++) sheet.getRange(`A${row}`).untrack().values = [["x"]];
  });
  expect(code).toBe("GeneralException");
  expect(excel.values("Sheet1", "A1:A10").flat().filter(Boolean)).toHaveLength(done);
});
