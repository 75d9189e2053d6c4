import { historyTable } from "../../src/core/book/store/archive";
import { blocksOf, CLAIMS, claims, loadOf, LOG, MILDER, open } from "./claims";

test("a read gives every row, with the user's columns, the add-in's headings and the corner", async () => {
  const { excel, workbook } = await open(claims(2));
  excel.act({ type: "type", at: "C1", text: " NAME" });
  excel.act({ type: "paste", at: "F1", rows: [["Mine"], ["=1+1"], ["TRUE"]] });
  excel.act({ type: "filter", at: "D1", texts: ["1"] });
  excel.act({ type: "insert", axis: "rows", index: 0, count: 3 });
  excel.act({ type: "renameSheet", name: "Q1" });
  expect(await blocksOf(workbook.read(CLAIMS))).toEqual([
    {
      headings: ["Claim", "Problems", "Name", "Gender", "Id", "Mine"],
      firstRow: 0,
      rows: [
        [...claims(2)[0], 2],
        [...claims(2)[1], true],
      ],
      rowCount: 2,
      corner: { sheet: "Q1", row: 3, column: 0 },
    },
  ]);
});

test("a read of some columns gives those, and names one that is missing", async () => {
  const { excel, workbook } = await open(claims(1));
  const read = () => blocksOf(workbook.read(CLAIMS, {}, ["Id", "Name"]));
  expect(await read()).toMatchObject([{ headings: ["Id", "Name"], rows: [["1", "Name 1"]] }]);
  excel.act({ type: "delete", axis: "columns", index: 2 });
  await expect(read()).rejects.toThrow('has no column "Name"');
});

test("an empty table gives one block, and a missing one is named", async () => {
  const { workbook } = await open([]);
  expect(await blocksOf(workbook.read(CLAIMS))).toMatchObject([{ rows: [["", "", "", "", ""]] }]);
  await expect(blocksOf(workbook.read(LOG))).rejects.toThrow('"Log" (udsm_Log) is not in');
});

test("long notes in a column of the user's keep replies under 2 MB", async () => {
  const { excel, rowsOf } = await open(claims(200));
  excel.act({ type: "paste", at: "F1:F201", rows: [["n".repeat(30_000)]] });
  expect(await rowsOf()).toHaveLength(200);
  expect(excel.traffic().largestReply).toBeLessThan(2_000_000);
});

test("stored files whose long cells lie between the sampled ones keep replies under 2 MB", async () => {
  const { excel, workbook } = await open([]);
  const rows = Array.from({ length: 2000 }, (_, n) => [`${n}`, "x"]);
  for (const row of rows.slice(20, 120)) row[1] = "x".repeat(30_000);
  await workbook.load([loadOf(rows, "replace", historyTable)]);
  excel.resetTraffic();
  const blocks = await blocksOf(workbook.read(historyTable));
  expect(blocks.flatMap((block) => block.rows)).toHaveLength(2000);
  expect(excel.traffic().largestReply).toBeLessThan(2_000_000);
});

test("a reply that Excel refuses as too large is asked for in halves", async () => {
  const { excel, rowsOf } = await open(claims(200));
  excel.act({ type: "paste", at: "C2:C201", rows: [["n".repeat(30_000)]] });
  expect((await rowsOf()).map(([claim]) => claim)).toEqual(claims(200).map(([claim]) => claim));
  expect(excel.traffic().largestReply).toBeGreaterThan(5 * 2 ** 20);
});

test("a read stops when it is canceled, or when the rows are sorted under it", async () => {
  const { excel, workbook } = await open(claims(600));
  const cancel = new AbortController();
  const canceled = workbook.read(CLAIMS, {
    signal: cancel.signal,
    onProgress: () => cancel.abort(),
  });
  await expect(blocksOf(canceled)).rejects.toMatchObject({ reason: "canceled" });
  const onProgress = () => excel.act({ type: "sort", at: "D1" });
  await expect(blocksOf(workbook.read(CLAIMS, { onProgress }))).rejects.toMatchObject({
    reason: "moved",
  });
});

test.each([
  ["C3", [[1, 1]]],
  ["Claims!$A$1:$B$3", [[0, 2]]],
  ["3:4", [[1, 2]]],
  [
    "A2,B5:B9,C2",
    [
      [0, 1],
      [3, 2],
    ],
  ],
  ["C:C", [[0, 5]]],
  ["B1", [[0, 0]]],
  ["A900:A90000", [[0, 0]]],
])("an edit at %s gives the rows that it touches, and the headings", async (address, spans) => {
  const { workbook } = await open(claims(5));
  const blocks = await blocksOf(workbook.readEdited(CLAIMS, address));
  expect(blocks.map(({ firstRow, rows }) => [firstRow, rows.length])).toEqual(spans);
  expect(blocks[0]).toMatchObject({ rowCount: 5, headings: CLAIMS.columns.map((c) => c.heading) });
});

test.each([
  [true, {}],
  [true, MILDER],
  [false, {}],
])(
  "whether dates count from 1904 (%s) is found without a write",
  async (uses1904Dates, readings) => {
    const { excel, workbook } = await open([], { ...readings, uses1904Dates });
    expect(await workbook.uses1904Dates()).toBe(uses1904Dates);
    expect(excel.traffic().writes).toBe(0);
  },
);

test("the user's own sheets are listed, and read from A1", async () => {
  const { excel, workbook } = await open([]);
  await workbook.load([loadOf([], "replace", { ...LOG, hiddenSheet: true })]);
  excel.act({ type: "addSheet", name: "List" });
  excel.act({ type: "paste", at: "B2", rows: [["a", "1"]] });
  expect(await workbook.otherSheets([CLAIMS])).toEqual(["Sheet1", "List"]);
  expect(await workbook.readSheet("List")).toEqual([
    ["", "", ""],
    ["", "a", 1],
  ]);
  expect(await workbook.readSheet("Sheet1")).toEqual([]);
  await expect(workbook.readSheet("Gone")).rejects.toMatchObject({ reason: "missingSheet" });
});

test.each([{}, MILDER])(
  "a batch waits for the user to finish typing, and says so",
  async (readings) => {
    const { excel, workbook, rowsOf } = await open(claims(1), readings);
    const waits: boolean[] = [];
    workbook.onWaitingForCell((waiting) => waits.push(waiting));
    excel.act({ type: "startEditing" });
    const reads = Promise.all([rowsOf(), rowsOf()]);
    await excel.settled();
    expect(waits).toEqual([true]);
    excel.act({ type: "type", at: "C2", text: "typed" });
    expect((await reads).map(([row]) => row[2])).toEqual(["typed", "typed"]);
    expect(waits).toEqual([true, false]);
  },
);

test("a sheet tells its struck cells and its merged ones, however many", async () => {
  const { excel, workbook } = await open();
  excel.act({ type: "paste", at: "A1", rows: Array(1200).fill(["a", "b"]) });
  const merges = Array.from({ length: 600 }, (_, at) => `A${2 * at + 1}:A${2 * at + 2}`);
  for (const at of merges) excel.act({ type: "merge", at });
  excel.act({ type: "strikeThrough", at: "B1100" });
  expect(await workbook.readSheetMarks("Sheet1")).toEqual({ merges, struck: [[1099, 1]] });
});
