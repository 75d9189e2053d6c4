import fc from "fast-check";
import { markOf } from "../../src/core/book/table";
import { createWorkbook } from "../../src/workbook";
import { CLAIMS, claims, editOf, loadOf, LOG, open } from "./claims";

const JOURNAL_CELLS = 2;
const AWKWARD = [
  "007",
  "1E5",
  "=A1",
  "=(",
  "+1",
  "-12.50",
  "'a",
  "'",
  "@x",
  "TRUE",
  "2024-01-31",
  "#N/A",
  " 1 ",
];

describe.each([
  [true, true],
  [true, false],
  [false, true],
  [false, false],
])("where text cells make formulas: %s, and drop an apostrophe: %s", (formulas, apostrophe) => {
  const readings = { formulasInTextCells: formulas, apostropheFlagInTextCells: apostrophe };
  const rows = claims(AWKWARD.length).map((row, at) => row.with(2, AWKWARD[at]));

  test("texts that look like something else are loaded, appended and written as they are", async () => {
    const { workbook, rowsOf } = await open(rows, readings);
    await workbook.load([loadOf(rows, "append")]);
    expect(await rowsOf()).toEqual([...rows, ...rows]);
    await workbook.commit({ edits: [editOf("Claim", { ...AWKWARD })] });
    expect((await rowsOf()).slice(0, rows.length).map(([claim]) => claim)).toEqual(AWKWARD);
  });
});

test("any rows of any texts come back as they were loaded", async () => {
  const { workbook, rowsOf } = await open();
  const text = fc.oneof(
    fc.constant(""),
    fc.string({ unit: fc.constantFrom(..."=+-'@\"0E1.é✖ a/") }),
  );
  const table = fc.array(fc.array(text, { minLength: 5, maxLength: 5 }), {
    minLength: 1,
    maxLength: 60,
  });
  await fc.assert(
    fc.asyncProperty(table, async (rows) => {
      await workbook.load([loadOf(rows)]);
      expect(await rowsOf()).toEqual(rows);
    }),
    { seed: 1, numRuns: 15 },
  );
});

test("a load fails whole if Excel changes a text all the same", async () => {
  const { excel, workbook, sheetNames } = await open();
  excel.beforeSync((batch) => Object.assign(batch, { body: batch.body.replace("'=1+1", "=1+1") }));
  await expect(workbook.load([loadOf([["=1+1"]])])).rejects.toThrow("This Excel changed a text");
  expect(sheetNames()).toEqual(["Sheet1"]);
});

test("a new table has its header frozen, its widths, its hidden column and its drop-down", async () => {
  const { excel, sheet, sheetNames } = await open(claims(2));
  expect(sheetNames()).toEqual(["Sheet1", "Claims"]);
  expect(sheet()).toMatchObject({ frozenRows: 1, frozenColumns: 1, hiddenColumns: [4] });
  expect(sheet().widths.slice(0, 2)).toEqual([89, 215]);
  const [[header], [cell]] = excel.view("Claims", [0, 1], [3]);
  expect(header).toMatchObject({ text: "Gender", look: { bold: true, wrap: true } });
  expect(header.choices).toBeUndefined();
  expect(cell.choices).toEqual(["0", "1", "2"]);
});

test("a drop-down lets other values be typed, and a row typed under the table is text", async () => {
  const { excel, rowsOf } = await open(claims(1));
  excel.act({ type: "type", at: "D3", text: "09" });
  expect((await rowsOf())[1]).toEqual(["", "", "", "09", ""]);
});

test("a list too long for Excel gets no drop-down, and the table still loads", async () => {
  const { excel, workbook } = await open();
  const choices = Array.from({ length: 100 }, (_, at) => `c${at}`);
  await workbook.load([
    loadOf([["a"]], "replace", { ...LOG, columns: [{ ...LOG.columns[0], choices }] }),
  ]);
  expect(excel.view("Log", [1], [0])[0][0]).not.toHaveProperty("choices");
});

test("marks show on empty cells too, differ by more than color, and follow their cells", async () => {
  const rows = claims(2);
  rows[0][1] = `${markOf("warning", "Name")} a ${markOf("error", "Name")} b ${markOf("warning", "Gender")} c`;
  rows[0][2] = "";
  const { excel } = await open(rows);
  const [claim, , name, gender] = excel.view("Claims", [1], [0, 1, 2, 3])[0];
  expect(claim.isMarked).toBe(false);
  expect(name.look).toMatchObject({ bold: true, border: expect.any(String) });
  expect(name.look.italic).toBeUndefined();
  expect(gender.look).toEqual({
    italic: true,
    fill: expect.any(String),
    color: expect.any(String),
  });

  excel.act({ type: "sort", at: "A1", descending: true });
  excel.act({ type: "insert", axis: "rows", index: 0 });
  excel.act({ type: "insert", axis: "columns", index: 0 });
  excel.act({ type: "move", axis: "columns", index: 4, before: 2 });
  const marked = excel
    .view("Claims", [2, 3], [1, 2, 3, 4])
    .map((row) => row.map((c) => c.isMarked));
  expect(marked).toEqual([
    [false, false, false, false],
    [false, true, false, true],
  ]);
});

test("a table without rows counts none, and an append takes its blank row", async () => {
  const { workbook, rowsOf } = await open([]);
  expect(await workbook.tables()).toEqual(new Map([[CLAIMS.name, 0]]));
  await workbook.load([loadOf(claims(3), "append")]);
  expect(await rowsOf()).toEqual(claims(3));
  expect(await workbook.tables()).toEqual(new Map([[CLAIMS.name, 3]]));
});

test("a table for a hidden sheet stays out of sight", async () => {
  const { workbook, sheet } = await open();
  await workbook.load([loadOf([["a"]], "append", { ...LOG, hiddenSheet: true })]);
  expect(sheet("Log").isVisible).toBe(false);
});

test("a sheet of the user's with the wanted name is left alone", async () => {
  const { excel, workbook, sheetNames } = await open();
  excel.act({ type: "renameSheet", name: "claims" });
  excel.act({ type: "type", at: "A1", text: "mine" });
  await workbook.load([loadOf(claims(1))]);
  expect(sheetNames()).toEqual(["claims", "Claims (2)"]);
  expect(excel.values("claims", "A1")).toEqual([["mine"]]);
});

const OTHER_COLUMNS = { ...CLAIMS, columns: CLAIMS.columns.with(2, LOG.columns[0]) };

test("a replacement with other columns takes the old sheet's name, place and focus", async () => {
  const { excel, workbook, sheetNames, rowsOf } = await open(claims(5));
  excel.act({ type: "addSheet", name: "Last" });
  excel.act({ type: "renameSheet", sheet: "Claims", name: "Q1" });
  excel.act({ type: "activate", sheet: "Q1" });
  await workbook.load([loadOf(claims(2, 8), "replace", OTHER_COLUMNS)]);
  expect(sheetNames()).toEqual(["Sheet1", "Q1", "Last"]);
  expect(excel.outline().activeSheet).toBe("Q1");
  expect(await rowsOf()).toEqual(claims(2, 8));
});

test("a replacement with other columns keeps what stood outside the old table", async () => {
  const { excel, workbook, sheetNames } = await open(claims(2));
  excel.act({ type: "type", at: "H2", text: "ring the fund" });
  await workbook.load([loadOf(claims(1), "replace", OTHER_COLUMNS)]);
  expect(sheetNames()).toEqual(["Sheet1", "Claims", "Claims (notes)"]);
  expect(excel.values("Claims (notes)", "A2:H2").flat().join("")).toBe("ring the fund");
});

test("an append goes by heading, above totals and notes, and keeps the filter", async () => {
  const { excel, workbook, rowsOf, sheet, events } = await open(claims(2));
  excel.act({ type: "type", at: "F1", text: "Mine" });
  excel.act({ type: "type", at: "C1", text: " NAME " });
  excel.act({ type: "type", at: "A6", text: "a note" });
  excel.act({ type: "move", axis: "columns", index: 2, before: 1 });
  excel.act({ type: "showTotals", at: "A1" });
  excel.act({ type: "filter", at: "D1", texts: ["1"] });
  await excel.settled();
  events.length = 0;
  await workbook.load([loadOf(claims(6, 3), "append")]);
  expect(await rowsOf()).toEqual(claims(8).map(([a, b, c, d, e]) => [a, c, b, d, e, ""]));
  expect(excel.values("Claims", "A10:A13").flat()).toEqual(["Total", "", "", "a note"]);
  expect(sheet().hiddenRows.map(({ row }) => row)).toEqual([2, 4, 6, 8]);
  expect(events).toEqual([]);
});

test.each([
  ["missingColumn", /no column "Name"/, { type: "delete", axis: "columns", index: 2 }],
  ["protected", /sheet "Claims" is protected/, { type: "protect" }],
] as const)(
  "an append is refused as %s before anything is written",
  async (reason, words, action) => {
    const { excel, workbook } = await open(claims(2));
    excel.act(action);
    await expect(workbook.load([loadOf(claims(1), "append")])).rejects.toMatchObject({
      reason,
      message: expect.stringMatching(words),
    });
    expect(excel.traffic().writes).toBe(0);
  },
);

test.each(["replace", "append"] as const)("a canceled %s leaves no trace", async (mode) => {
  const { excel, workbook } = await open(claims(2));
  const before = excel.snapshot();
  const cancel = new AbortController();
  const onProgress = (rows) => rows > 30_000 && cancel.abort();
  await expect(
    workbook.load([loadOf(claims(40_000), mode)], { signal: cancel.signal, onProgress }),
  ).rejects.toMatchObject({ reason: "canceled", message: /as it was/ });
  expect(excel.traffic().cellsWritten).toBeGreaterThan(6000);
  expect(excel.snapshot()).toEqual(before);
});

test("a fault in the source of rows is passed on, and leaves no trace", async () => {
  const { excel, workbook } = await open(claims(2));
  const before = excel.snapshot();
  async function* rows() {
    yield claims(2);
    throw new Error("unreadable file");
  }
  await expect(workbook.load([{ ...loadOf([]), rows: rows() }])).rejects.toThrow("unreadable file");
  expect(excel.snapshot()).toEqual(before);
});

test("loads started together both arrive, and progress counts on from table to table", async () => {
  const { workbook } = await open();
  const progress: number[] = [];
  await Promise.all([
    workbook.load([loadOf(claims(3)), loadOf([["a"]], "append", LOG)], {
      onProgress: (rows) => progress.push(rows),
    }),
    workbook.load([loadOf([["b"]], "append", LOG)]),
    workbook.tables(),
  ]);
  expect(progress).toEqual([3, 4]);
  expect([...(await createWorkbook().tables()).values()]).toEqual([3, 2]);
});

test("empty cells are not sent, and no message passes 2 MB", async () => {
  const { excel, workbook, rowsOf } = await open();
  const rows = claims(800).map((row, at) => [
    row[0],
    "x✖".repeat(750),
    at % 100 ? "" : "n",
    "",
    row[4],
  ]);
  await workbook.load([loadOf(rows)]);
  expect(excel.traffic().cellsWritten).toBe(5 + JOURNAL_CELLS + rows.flat().filter(Boolean).length);
  expect(await rowsOf()).toEqual(rows);
  const { bytesSent, largestRequest, largestReply } = excel.traffic();
  expect(bytesSent).toBeGreaterThan(2_000_000);
  expect(Math.max(largestRequest, largestReply)).toBeLessThan(2_000_000);
});
