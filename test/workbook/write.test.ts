import { createWorkbook } from "../../src/workbook";
import { blocksOf, CLAIMS, claims, editOf, everyRow, MILDER, open } from "./claims";

const isWrite = (body: string) => body.includes('"ActionType":4');
const isDeletion = (body: string) => body.includes('"Delete"');
const SORT_DOWN = { type: "sort", at: "A1", descending: true } as const;

describe.each([
  ["harsher", {}],
  ["milder", MILDER],
])("under the %s readings", (_, readings) => {
  test.each([5, 2100])(
    "a write to %i rows of a filtered table hits each, and keeps the filter",
    async (count) => {
      const { excel, workbook, rowsOf, sheet } = await open(claims(count), readings);
      excel.act({ type: "filter", at: "D1", texts: ["1"] });
      const { hiddenRows } = sheet();
      const texts = claims(count).map(([claim]) => `new ${claim}`);
      await workbook.commit({ edits: [editOf("Name", { ...texts })] });
      expect((await rowsOf()).map((row) => row[2])).toEqual(texts);
      expect(sheet().hiddenRows).toEqual(hiddenRows);
    },
  );
});

test("a write leaves the cells between its own alone, and makes its own text", async () => {
  const { excel, workbook } = await open(claims(3));
  excel.act({ type: "format", at: "C2:C4", numberFormat: "General" });
  excel.act({ type: "type", at: "C3", text: "=1+1" });
  await workbook.commit({ edits: [editOf("Name", { 0: "007", 2: "1E5" })] });
  excel.act({ type: "type", at: "C3", text: "08" });
  expect(excel.values("Claims", "C2:C4").flat()).toEqual(["007", 8, "1E5"]);
});

test("a write finds its column in a table that was moved, on a sheet that was renamed", async () => {
  const { excel, workbook } = await open(claims(2));
  excel.act({ type: "type", at: "C1", text: "name " });
  excel.act({ type: "insert", axis: "rows", index: 0, count: 2 });
  excel.act({ type: "insert", axis: "columns", index: 0 });
  excel.act({ type: "renameSheet", name: "Jo's list" });
  await workbook.commit({ edits: [editOf("Name", { 1: "new" })] });
  expect(excel.values("Jo's list", "D5")).toEqual([["new"]]);
});

test("a row without an id can be given one along with other cells", async () => {
  const { excel, workbook, rowsOf } = await open(claims(1));
  excel.act({ type: "type", at: "A3", text: "002" });
  const columns = [
    { heading: "Id", rows: [1], ids: [""], cells: ["2"] },
    { heading: "Name", rows: [1], ids: [""], cells: ["n"] },
  ];
  await workbook.commit({ edits: [{ table: CLAIMS, columns }] });
  expect((await rowsOf())[1]).toEqual(["002", "", "n", "", "2"]);
});

test.each([
  ["moved", SORT_DOWN],
  ["moved", { type: "delete", axis: "rows", index: 3 }],
  ["protected", { type: "protect" }],
  ["missingColumn", { type: "type", at: "C1", text: "Who" }],
  ["missingTable", { type: "deleteSheet" }],
] as const)("a write is refused as %s before anything is written", async (reason, action) => {
  const { excel, workbook } = await open(claims(3));
  excel.act(action);
  await expect(
    workbook.commit({ edits: [editOf("Name", { 0: "a", 2: "b" })] }),
  ).rejects.toMatchObject({
    reason,
  });
  expect(excel.traffic().writes).toBe(0);
});

test("a sort between the check and the write of a later batch takes all of it back", async () => {
  const rows = claims(2400).map((row) => row.with(0, row[4].padStart(4, "0")));
  const { excel, workbook, rowsOf, interrupt } = await open(rows);
  let writes = 0;
  interrupt(
    (body) => isWrite(body) && ++writes === 2,
    () => excel.act(SORT_DOWN),
  );
  await expect(
    workbook.commit({ edits: [editOf("Problems", everyRow(2400, "x"))] }),
  ).rejects.toMatchObject({
    reason: "moved",
    isWorkbookIntact: true,
  });
  expect(await rowsOf()).toEqual(rows.toReversed());
});

test("a filter set between the check and the write takes the misplaced block back", async () => {
  const { excel, workbook, rowsOf, interrupt } = await open(claims(5));
  interrupt(isWrite, () => excel.act({ type: "filter", at: "D1", texts: ["1"] }));
  await expect(
    workbook.commit({ edits: [editOf("Name", { 0: "a", 1: "b", 4: "c" })] }),
  ).rejects.toMatchObject({
    reason: "moved",
  });
  expect(await rowsOf()).toEqual(claims(5));
});

test("a canceled write is taken back", async () => {
  const { excel, workbook } = await open(claims(1100));
  const before = excel.snapshot();
  const cancel = new AbortController();
  const work = { signal: cancel.signal, onProgress: () => cancel.abort() };
  await expect(
    workbook.commit({ edits: [editOf("Problems", everyRow(1100, "x"))] }, work),
  ).rejects.toMatchObject({
    reason: "canceled",
  });
  expect(excel.traffic().cellsWritten).toBeGreaterThan(0);
  expect(excel.snapshot()).toEqual(before);
});

test.each([100, 5000])(
  "an edit in %i filtered rows is read and marked in two syncs",
  async (count) => {
    const { excel, workbook, events } = await open(claims(count));
    excel.act({ type: "filter", at: "D1", texts: ["1"] });
    excel.act({ type: "type", at: "C52", text: "bad" });
    const [block] = await blocksOf(workbook.readEdited(CLAIMS, "C52"));
    expect(block).toMatchObject({ firstRow: 50, rows: [["051", "", "bad", "1", "51"]] });
    expect(await workbook.annotate([editOf("Problems", { 49: "a", 50: "b" })])).toBe(true);
    await excel.settled();
    expect(excel.values("Claims", "B51:B52").flat()).toEqual(["a", "b"]);
    expect(excel.traffic().syncs).toBe(2);
    expect(events).toHaveLength(1);
  },
);

test("a filter that is lifted for many notes is back at the next opening, wherever the pane is closed", async () => {
  const { excel, workbook, sheet } = await open(claims(2100));
  excel.act({ type: "filter", at: "D1", texts: ["1"] });
  const [start, { hiddenRows }] = [excel.snapshot(), sheet()];
  const notes = [editOf("Problems", everyRow(2100, "bad"))];
  await workbook.annotate(notes);
  expect([sheet().hiddenRows, await createWorkbook().recover()]).toEqual([hiddenRows, undefined]);
  const messages = new Set();
  for (let nth = excel.traffic().syncs - 1; nth > 0; nth--) {
    excel.restore(start);
    const closed = excel.closePaneAt(nth, "after");
    void createWorkbook().annotate(notes);
    await closed;
    excel.forgetPane();
    messages.add((await createWorkbook().recover())?.message);
    expect(sheet().hiddenRows).toEqual(hiddenRows);
  }
  expect(messages).toContainEqual(expect.stringContaining("marking cells"));
});

test("no notes cost no sync", async () => {
  const { excel, workbook } = await open(claims(1));
  expect(await workbook.annotate([editOf("Problems", {})])).toBe(true);
  expect(excel.traffic().syncs).toBe(0);
});

test.each([3, 300])("%i notes on rows that have moved are taken back", async (count) => {
  const { excel, workbook } = await open(claims(count).map((row) => row.with(1, `old ${row[4]}`)));
  await blocksOf(workbook.readEdited(CLAIMS, "A2"));
  excel.act(SORT_DOWN);
  const before = excel.snapshot();
  expect(await workbook.annotate([editOf("Problems", everyRow(count, "new"))])).toBe(false);
  expect(excel.snapshot()).toEqual(before);
});

test("a note is not written below a table that has become shorter", async () => {
  const { excel, workbook } = await open(claims(3));
  await blocksOf(workbook.readEdited(CLAIMS, "A4"));
  excel.act({ type: "delete", axis: "rows", index: 3 });
  expect(await workbook.annotate([editOf("Problems", { 2: "new" })])).toBe(false);
  expect(excel.traffic().writes).toBe(0);
});

test("many scattered rows are deleted from a filtered table, and what is beside it stays", async () => {
  const { excel, workbook, rowsOf, events } = await open(claims(600));
  excel.act({ type: "type", at: "H3", text: "beside" });
  excel.act({ type: "filter", at: "D1", texts: ["1"] });
  const rows = Array.from({ length: 300 }, (_, at) => at * 2 + 1);
  await workbook.commit({
    deletions: [{ table: CLAIMS, rows, ids: rows.map((row) => String(row + 1)) }],
  });
  await excel.settled();
  expect(await rowsOf()).toEqual(claims(600).filter((row) => row[3] === "1"));
  expect(excel.values("Claims", "H3")).toEqual([["beside"]]);
  expect(events).toEqual([{ type: "edited", table: CLAIMS.name, address: "H3" }]);
});

test("deleting every row leaves an empty table", async () => {
  const { workbook } = await open(claims(2));
  await workbook.commit({ deletions: [{ table: CLAIMS, rows: [0, 1], ids: ["1", "2"] }] });
  expect((await workbook.tables()).get(CLAIMS.name)).toBe(0);
});

test("no row is deleted if one no longer holds its id", async () => {
  const { workbook, rowsOf } = await open(claims(3));
  await expect(
    workbook.commit({ deletions: [{ table: CLAIMS, rows: [0, 1], ids: ["1", "3"] }] }),
  ).rejects.toMatchObject({
    reason: "moved",
  });
  expect(await rowsOf()).toEqual(claims(3));
});

test("a row deleted by mistake, after a sort at the last moment, is put back", async () => {
  const { excel, workbook, rowsOf, interrupt } = await open(claims(3));
  interrupt(isDeletion, () => excel.act(SORT_DOWN));
  const notices: string[] = [];
  workbook.onNotice((text) => notices.push(text));
  await workbook.commit({ deletions: [{ table: CLAIMS, rows: [0], ids: ["1"] }] });
  expect(await rowsOf()).toEqual(claims(2, 2));
  expect(notices).toEqual([expect.stringContaining("now at the end of the table")]);
});
