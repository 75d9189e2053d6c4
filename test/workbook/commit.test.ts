import { createWorkbook } from "../../src/workbook";
import { blocksOf, CLAIMS, claims, editOf, everyRow, loadOf, LOG, open } from "./claims";

const MONEY = {
  name: "udsm_Money",
  sheetName: "Money",
  frozenColumns: 0,
  columns: [
    { heading: "Day", maxLength: 10, width: 12, type: "date" },
    { heading: "Paid", maxLength: 14, width: 12, type: "amount" },
  ],
} as const;

function noticesOf(workbook) {
  const notices: string[] = [];
  workbook.onNotice((text) => notices.push(text));
  return notices;
}

describe("a replacement", () => {
  test.each([2, 9, 0])(
    "by %i rows keeps the sheet, its formulas and the user's Undo",
    async (count) => {
      const { excel, workbook, rowsOf } = await open(claims(4), { apiVersion: "1.20" });
      excel.act({ type: "type", at: "H2", text: "=C2" });
      const before = excel.outline();
      await workbook.load([loadOf(claims(count, 11))]);
      expect(excel.outline().sheets.map(({ id }) => id)).toEqual(before.sheets.map(({ id }) => id));
      expect((await rowsOf()).filter(([claim]) => claim)).toEqual(claims(count, 11));
      expect(excel.values("Claims", "H2")).toEqual([[count ? "Name 11" : 0]]);
      expect(excel.outline().undoSteps).toBe(before.undoSteps + 1);
    },
  );

  test("never puts the user's typed column beside other rows: it keeps the old table", async () => {
    const { excel, workbook, rowsOf, sheetNames } = await open(claims(2));
    const notices = noticesOf(workbook);
    excel.act({ type: "paste", at: "F1", rows: [["Mine"], ["ring the fund"]] });
    await workbook.load([loadOf(claims(1, 7))]);
    expect(await rowsOf()).toEqual(claims(1, 7));
    expect(sheetNames()).toEqual(["Sheet1", "Claims", "Claims (earlier)"]);
    expect(excel.values("Claims (earlier)", "A2:F2")).toEqual([[...claims(1)[0], "ring the fund"]]);
    expect(notices).toEqual([expect.stringContaining('kept on the sheet "Claims (earlier)"')]);
  });
});

test("a change of cells and rows in two tables is one step of Excel's Undo", async () => {
  const { excel, workbook, rowsOf } = await open(claims(3), { apiVersion: "1.20" });
  await workbook.load([loadOf([["old"]], "replace", LOG)]);
  await workbook.commit({
    edits: [editOf("Name", { 0: "new" })],
    loads: [loadOf(claims(2, 8), "append"), loadOf([["a"], ["b"]], "replace", LOG)],
    deletions: [{ table: CLAIMS, rows: [1], ids: ["2"] }],
  });
  expect((await rowsOf()).map((row) => row[2])).toEqual(["new", "Name 3", "Name 8", "Name 9"]);
  excel.act({ type: "undo" });
  expect([await rowsOf(), await rowsOf(LOG)]).toEqual([claims(3), [["old"]]]);
  expect(await workbook.recover()).toBeUndefined();
});

test("what a commit gives back restores each cell's value, type, formula and format", async () => {
  const { excel, workbook } = await open(claims(6));
  excel.act({ type: "format", at: "C2:C6", numberFormat: "General" });
  excel.act({
    type: "paste",
    at: "C2",
    rows: [["12"], ["=C2*2"], ["2024-01-31"], ["TRUE"], ["'007"]],
  });
  const before = excel.snapshot();
  const { undo } = await workbook.commit({ edits: [editOf("Name", everyRow(6, "x"))] });
  expect(undo[0].columns[0].cells.at(-1)).toBe("Name 6");
  await workbook.commit({ edits: undo });
  expect(excel.snapshot()).toEqual(before);
});

test("removed rows come back with the user's own columns", async () => {
  const { excel, workbook, rowsOf } = await open(claims(2));
  excel.act({ type: "paste", at: "F1", rows: [["Mine"], ["12"]] });
  const deletions = [{ table: CLAIMS, rows: [0], ids: ["1"], returnsRows: true }];
  const [{ table, rows }] = (await workbook.commit({ deletions })).removed;
  await workbook.load([loadOf(rows as string[][], "append", table)]);
  expect((await rowsOf())[1]).toEqual([...claims(1)[0], 12]);
});

test("a newer column is missing from reads of an older table, and is put in place by a write", async () => {
  const { excel, workbook, rowsOf, sheet, events } = await open(claims(2));
  const status = { heading: "Status", maxLength: 9, width: 20, isAdded: true };
  const table = { ...CLAIMS, columns: CLAIMS.columns.toSpliced(3, 0, status) };
  const [block] = await blocksOf(workbook.read(table, {}, ["Id", "Status"]));
  expect(block.headings).toEqual(["Id"]);
  await workbook.commit({ edits: [{ ...editOf("Status", { 1: "007" }), table }] });
  expect(await rowsOf(table)).toEqual([
    claims(2)[0].toSpliced(3, 0, ""),
    claims(2)[1].toSpliced(3, 0, "007"),
  ]);
  expect(sheet().hiddenColumns).toEqual([5]);
  expect(excel.view("Claims", [1], [4])[0][0].choices).toEqual(["0", "1", "2"]);
  expect(events).toEqual([{ type: "rearranged", table: CLAIMS.name }]);
});

describe.each([false, true])("where dates count from 1904: %s", (uses1904Dates) => {
  test("real dates and amounts are Excel's own, and all else stays text", async () => {
    const { excel, workbook } = await open(undefined, { uses1904Dates });
    const odd = [
      ["2023-02-29", "-0.00"],
      ["1899-12-31", "1,5"],
      ["20240131", "12"],
      ["=1", "0012.50"],
    ];
    await workbook.load([loadOf([["2024-01-31", "1234.50"], ...odd], "replace", MONEY)]);
    await workbook.load([loadOf([["2000-01-01", "-0.10"]], "append", MONEY)]);
    const shift = uses1904Dates ? 1462 : 0;
    expect(excel.values("Money", "A2:B7")).toEqual([
      [45_322 - shift, 1234.5],
      ...odd,
      [36_526 - shift, -0.1],
    ]);
    expect(excel.view("Money", [1], [0, 1])[0].map(({ text }) => text)).toEqual([
      "2024-01-31",
      "1,234.50",
    ]);
  });
});

test("the first table is made where lists are separated by semicolons", async () => {
  const { rowsOf } = await open(claims(1), { namesNeedLocalSeparator: true });
  expect(await rowsOf()).toEqual(claims(1));
});

test("a workbook whose date system was switched is refused, since all of its dates have moved", async () => {
  const { excel, workbook } = await open();
  await workbook.load([loadOf([["2024-01-31", ""]], "replace", MONEY)]);
  const snapshot = excel.snapshot();
  const switched = await open(undefined, { uses1904Dates: true });
  switched.excel.restore(snapshot);
  await expect(switched.workbook.uses1904Dates()).rejects.toThrow(
    '"Use 1904 date system" back off',
  );
});

test("a load waits while another workbook has the focus, says so, and goes on", async () => {
  const { excel, workbook, rowsOf, sheet, interrupt } = await open();
  const waits: boolean[] = [];
  workbook.onWaitingForFocus((isWaiting) => {
    if (waits.push(isWaiting) && isWaiting) excel.act({ type: "activate", sheet: "Sheet1" });
  });
  interrupt(
    (body) => body.includes("FreezeAt"),
    () => excel.act({ type: "switchWorkbook" }),
  );
  await workbook.load([loadOf(claims(2))]);
  expect([waits, await rowsOf(), sheet().frozenRows]).toEqual([[true, false], claims(2), 1]);
});

test.each(["FreezeAt", "ColumnWidth"])("a refused %s costs a load only its looks", async (call) => {
  const { excel, workbook, rowsOf } = await open();
  const notices = noticesOf(workbook);
  excel.beforeSync(({ body }) => body.includes(call) && excel.failSync({ nth: 1, when: "before" }));
  await workbook.load([loadOf(claims(2))]);
  expect(await rowsOf()).toEqual(claims(2));
  expect(notices).toEqual([expect.stringContaining("All of the data is there")]);
});

describe("a filter that has to be lifted", () => {
  const remove = (workbook) =>
    workbook.commit({ deletions: [{ table: CLAIMS, rows: [0], ids: ["1"] }] });

  test("does not stop the work when Excel will not tell it, and the user is told", async () => {
    const { excel, workbook, rowsOf } = await open(claims(3), { refusesFilterCriteria: true });
    const notices = noticesOf(workbook);
    excel.act({ type: "filter", at: "D1", texts: ["1"] });
    await remove(workbook);
    expect(await rowsOf()).toEqual(claims(2, 2));
    expect(notices).toEqual([expect.stringContaining('turn off the filter on "Claims"')]);
  });

  test("is named when it cannot be set again, and the others are set", async () => {
    const { excel, workbook, sheet } = await open(claims(3));
    const notices = noticesOf(workbook);
    excel.act({ type: "filter", at: "B1", texts: [""] });
    excel.act({ type: "filter", at: "D1", texts: ["1"] });
    await remove(workbook);
    expect(sheet().tables[0].filteredColumns).toEqual([3]);
    expect(notices).toEqual([expect.stringContaining('the filter of the column "Problems"')]);
  });
});

test("an append beside a co-author causes no conflict, and leaves a filter alone", async () => {
  const { excel, workbook, rowsOf, sheet } = await open(claims(2), { refusesFilterCriteria: true });
  excel.act({ type: "filter", at: "D1", texts: ["1"], byCoAuthor: true });
  await workbook.load([loadOf(claims(3, 3), "append")]);
  expect(await rowsOf()).toEqual(claims(5));
  expect([excel.traffic().mergeConflicts, sheet().tables[0].filteredColumns]).toEqual([0, [3]]);
});

test("a read-only workbook is read and watched, and a change is refused in words", async () => {
  const snapshot = (await open(claims(2))).excel.snapshot();
  const { excel, rowsOf } = await open(undefined, { isReadOnly: true });
  excel.restore(snapshot);
  const workbook = createWorkbook();
  expect([await workbook.uses1904Dates(), await rowsOf()]).toEqual([false, claims(2)]);
  await expect(workbook.commit({ edits: [editOf("Name", { 0: "a" })] })).rejects.toThrow(
    "is read-only",
  );
});

test("rows that get longer further down do not make a reply pass 2 MB", async () => {
  const rows = claims(6000).map((row, at) => row.with(1, at < 2000 ? "" : "p".repeat(900)));
  const { excel, rowsOf } = await open(rows);
  expect(await rowsOf()).toEqual(rows);
  expect(excel.traffic().largestReply).toBeLessThan(2_000_000);
  expect(excel.traffic().syncs).toBeLessThan(8);
});

test("activating a sheet tells its selected cell, and a filtered-out row can be shown", async () => {
  const { excel, workbook, events, sheet } = await open(claims(3));
  excel.act({ type: "select", at: "C3" });
  excel.act({ type: "filter", at: "D1", texts: ["1"] });
  for (const name of ["Sheet1", "Claims"]) {
    excel.act({ type: "activate", sheet: name });
    await excel.settled();
  }
  expect(events.slice(1)).toEqual([
    { type: "selected", table: "", address: "" },
    { type: "selected", table: CLAIMS.name, address: "C3" },
  ]);
  expect(await workbook.select(CLAIMS, "Name", 1)).toEqual({ isRowHidden: true });
  await workbook.showRow(CLAIMS, 1);
  expect([sheet().hiddenRows, sheet().tables[0].filteredColumns]).toEqual([[], [3]]);
});
