import { auxiliaryOf } from "../builders/records";
import { mLines, people, person } from "../builders/estate";
import { A, afterFill, analyst, AUXILIARY, DETAIL } from "./analyst";

const [first, second, third] = people(3);
const withAuxiliary = () => afterFill([first, second, third], auxiliaryOf(third.detail));

test("a bad value is marked with its code and words, and the mark clears when it is corrected", async () => {
  const me = await afterFill([first, second]);
  await me.type(DETAIL, "Gender", 1, "7");
  expect(me.isMarked(DETAIL, "Gender", 1)).toBe(true);
  expect(me.isMarked(DETAIL, "Gender", 0)).toBe(false);
  expect(me.column(DETAIL, "Problems")).toEqual(["", expect.stringMatching(/^✖ Gender: CB10 \w+/)]);
  await me.type(DETAIL, "Gender", 1, "1");
  expect(me.isMarked(DETAIL, "Gender", 1)).toBe(false);
  expect(me.problems).toEqual([]);
});

test("reports are not marked for their empty M columns before a fill, and are once those are cleared", async () => {
  const me = await analyst();
  await me.importPeople([first]);
  expect(me.problems).toEqual([]);
  await me.pane.jobs.fill.fill();
  await me.paste(DETAIL, "Last Name", 0, [["", "", "", "", ""]]);
  expect(me.column(DETAIL, "Problems")[0]).toMatch(/M11/);
});

test("a rule across fields marks the other cell", async () => {
  const me = await afterFill([first]);
  await me.type(DETAIL, "ORM Indicator", 0, "N");
  expect(me.isMarked(DETAIL, "TPOC Amount 1", 0)).toBe(true);
});

test("a repeated DCN marks the later row, from whichever of the two it is typed and cleared", async () => {
  const me = await afterFill([first, second, third]);
  await me.type(DETAIL, "DCN", 0, "D2");
  expect([0, 1, 2].map((row) => me.isMarked(DETAIL, "DCN", row))).toEqual([false, false, true]);
  await me.type(DETAIL, "DCN", 0, "D9");
  expect(me.column(DETAIL, "Problems")).toEqual(["", "", ""]);
});

test("a corrected detail takes its auxiliary along, in the sync that writes the marks", async () => {
  const me = await withAuxiliary();
  me.excel.resetTraffic();
  await me.type(DETAIL, "First Name", 2, "EDNA");
  expect([me.column(AUXILIARY, "First Name"), me.excel.traffic().syncs]).toEqual([["EDNA"], 2]);
  expect(me.isMarked(AUXILIARY, "First Name", 0)).toBe(false);
});

test("a changed A row marks the report that it no longer agrees with", async () => {
  const me = await afterFill([first, second]);
  await me.type(A, "Claimant ID Number", 1, "512999999");
  expect(me.column(DETAIL, "Problems")).toEqual(["", expect.stringContaining("M15")]);
  await me.type(A, "Claimant ID Number", 1, "512000001");
  expect(me.problems).toEqual([]);
});

test.each([100, 1500])(
  "with %i rows, an edit costs two syncs, or one and no write if no verdict changes",
  async (count) => {
    const me = await afterFill(people(count));
    me.excel.resetTraffic();
    await me.type(DETAIL, "Gender", 50, "7");
    await me.select(DETAIL, "Gender", 51);
    expect(me.excel.traffic().syncs).toBe(2);
    me.excel.resetTraffic();
    await me.type(DETAIL, "Middle Initial", 50, "Q");
    expect(me.excel.traffic()).toMatchObject({ syncs: 1, writes: 0 });
  },
);

test("a mark that is cleared comes back while its error stays", async () => {
  const me = await afterFill([first]);
  await me.type(DETAIL, "Gender", 0, "7");
  await me.type(DETAIL, "Problems", 0, "");
  expect(me.isMarked(DETAIL, "Gender", 0)).toBe(true);
});

test("opening the pane on a checked workbook writes nothing", async () => {
  const me = await afterFill([first, person(1, { gender: "7" })]);
  me.excel.resetTraffic();
  await me.reopen();
  expect(me.excel.traffic().writes).toBe(0);
  expect(me.overview.errors).toBe(1);
});

test("checking follows a sort, a filter, an inserted row and a deleted one", async () => {
  const me = await afterFill(people(5));
  const marked = () =>
    me.column(DETAIL, "DCN").filter((_, row) => me.column(DETAIL, "Problems")[row]);
  await me.sort(DETAIL, "DCN");
  await me.type(DETAIL, "Gender", 0, "7");
  await me.rowsAction("insert", DETAIL, 1);
  await me.rowsAction("delete", DETAIL, 2);
  await me.filter(DETAIL, "DCN", ["D4", "D0"]);
  await me.type(DETAIL, "Gender", 4, "7");
  expect(marked()).toEqual(["D4", "D0"]);
  expect(me.overview).toMatchObject({ reports: 4, errors: 2 });
});

test("a problem leads to its cell, also after a sort, and the pane describes that cell", async () => {
  const me = await afterFill([person(0, { gender: "M" }), second, third]);
  await me.sort(DETAIL, "DCN");
  await me.pane.jobs.check.goToProblem(me.overview.groups[0].key, 0);
  await me.settle();
  const { row, column } = me.place(DETAIL, "Gender", 2).at;
  expect(me.excel.outline().activeCell).toEqual({ row, column });
  expect(me.state.cell).toMatchObject({
    field: { name: "Gender", position: "Byte 113 of the CMS record" },
    fix: { text: "1" },
  });
});

describe("an auxiliary", () => {
  test("follows its detail through sorting, filtering and a duplicate DCN", async () => {
    const twin = person(1, { dcn: "D0" });
    const auxiliary = auxiliaryOf(twin.detail);
    const me = await afterFill([first, twin], auxiliary);
    await me.sort(DETAIL, "SSN");
    await me.filter(DETAIL, "SSN", ["512000000"]);
    me.willAnswer("Export anyway");
    expect(await me.export()).toEqual([...mLines([first, twin]), twin.prefix + auxiliary]);
  });

  test("goes with its deleted detail, is listed, and never passes to a new row", async () => {
    const me = await withAuxiliary();
    await me.rowsAction("delete", DETAIL, 2);
    const copy = me.rows(DETAIL)[1].map((cell) => (cell === "D1" ? "D2" : String(cell)));
    await me.paste(DETAIL, "Last Name", 2, [copy]);
    const lines = await me.export();
    expect(lines.map((line) => line.slice(70, 76))).toEqual(["NGCDD0", "NGCDD1", "NGCDD2"]);
    expect(me.told).toMatch(/1 row left out\.\nCMS auxiliary!\w+2, .*deleted/);
  });

  test("stays with the original when its detail is copied above it while the pane is closed", async () => {
    const me = await withAuxiliary();
    const copy = me.rows(DETAIL)[2].map((cell) => (cell === "D2" ? "COPY" : String(cell)));
    me.excel.forgetPane();
    await me.rowsAction("insert", DETAIL, 1);
    await me.paste(DETAIL, "Last Name", 1, [copy]);
    await me.reopen();
    const order = (await me.export()).map((line) => line.slice(70, 78).trim());
    expect(order[order.indexOf("NGCED2") - 1]).toBe("NGCDD2");
    expect(new Set(me.column(DETAIL, "udsm Row")).size).toBe(4);
  });

  test("under a stranger's detail in the file is an error, until its Source is cleared and it joins its own", async () => {
    const lost = auxiliaryOf(person(9).detail);
    const me = await afterFill([first, second], auxiliaryOf(first.detail), lost);
    expect(me.problems).toEqual(["CB01 DCN (CMS auxiliary) 2"]);
    await me.type(AUXILIARY, "Source", 0, "");
    await me.pane.jobs.fill.fill();
    expect(me.column(AUXILIARY, "Insolvent Co's Claim Number")).toEqual(["WC-1000", ""]);
    expect(me.problems).toEqual(["CB01 DCN (CMS auxiliary) 1"]);
  });
});

test("columns moved, added and hidden, a renamed sheet and notes change nothing in the export", async () => {
  const me = await withAuxiliary();
  const before = await me.export();
  const sheet = "CMS detail";
  await me.act({ type: "move", sheet, axis: "columns", index: 12, before: 1 });
  await me.act({ type: "insert", sheet, axis: "columns", index: 3 });
  await me.act({ type: "type", sheet, at: "D2", text: "call back" });
  await me.act({ type: "hide", sheet, axis: "columns", index: 15 });
  await me.act({ type: "insert", sheet, axis: "rows", index: 0, count: 2 });
  await me.act({ type: "type", sheet, at: "A12", text: "a note below" });
  await me.act({ type: "renameSheet", sheet, name: "Mine" });
  expect(await me.export()).toEqual(before);
  await me.type(DETAIL, "Gender", 0, "7");
  expect(me.isMarked(DETAIL, "Gender", 0)).toBe(true);
});

test("a deleted column is an error that names it, and nothing is exported", async () => {
  const me = await afterFill([first]);
  await me.act({
    type: "delete",
    sheet: "CMS detail",
    axis: "columns",
    index: me.headings(DETAIL).indexOf("Gender"),
  });
  expect(me.told).toContain('"CMS detail" has no column "Gender"');
  expect(await me.export()).toBeUndefined();
});

test("an edit that Excel never reported is still in the export", async () => {
  const me = await afterFill([first]);
  me.excel.forgetPane();
  await me.type(DETAIL, "Middle Initial", 0, "Q");
  expect((await me.export())[0][70 + 111]).toBe("Q");
});

test("a protected sheet is checked and exported all the same", async () => {
  const me = await afterFill([first]);
  me.excel.forgetPane();
  await me.type(DETAIL, "Industry Date of Incident", 0, "2099-01-01");
  await me.act({ type: "protect", sheet: "CMS detail" });
  expect(await me.export()).toHaveLength(1);
  expect(me.told).toContain("protected");
});

test.each([
  [false, "41802"],
  [true, "40340"],
])("a pasted date serial means the same day (1904 system: %s)", async (uses1904Dates, serial) => {
  const me = await analyst({ uses1904Dates });
  await me.importPeople([first]);
  await me.pane.jobs.fill.fill();
  await me.act({
    type: "format",
    numberFormat: "General",
    ...me.place(DETAIL, "CMS Date of Incident", 0),
  });
  await me.type(DETAIL, "CMS Date of Incident", 0, serial);
  expect(await me.export()).toEqual(mLines([first]));
});
