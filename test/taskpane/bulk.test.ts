import { auxiliaryOf } from "../builders/records";
import { mLines, people, person } from "../builders/estate";
import { afterFill, AUXILIARY, DETAIL, file, USER } from "./analyst";

const [first, second, third] = people(3);
const fixFirstGroup = (me) => me.pane.jobs.bulk.fixGroup(me.overview.groups[0].key);

test("a group is fixed where the value is certain, after a preview, and can be undone", async () => {
  const me = await afterFill([first, second, third]);
  const pasted = ["512-00-0000", "512 00 0001", "five one two"];
  await me.paste(
    DETAIL,
    "SSN",
    0,
    pasted.map((ssn) => [ssn]),
  );
  me.willAnswer("Apply");
  await fixFirstGroup(me);
  expect(me.asked[0].text).toMatch(/^2 cells will change\. 1 other/);
  expect(me.asked[0].preview!.rows[0].slice(1)).toEqual(["512-00-0000", "512000000"]);
  expect(me.column(DETAIL, "SSN")).toEqual(["512000000", "512000001", "five one two"]);
  await me.pane.edits.undo();
  expect(me.column(DETAIL, "SSN")).toEqual(pasted);
  expect(me.overview.errors).toBe(3);
});

test("a canceled preview changes nothing", async () => {
  const me = await afterFill([person(0, { gender: "F" })]);
  await fixFirstGroup(me);
  expect(me.asked).toHaveLength(1);
  expect(me.column(DETAIL, "Gender")).toEqual(["F"]);
});

test("an undo finds its rows after a sort, and spares a cell that was edited since", async () => {
  const me = await afterFill([person(0, { gender: "F" }), person(1, { gender: "M" }), third]);
  me.willAnswer("Apply");
  await fixFirstGroup(me);
  await me.type(DETAIL, "Gender", 1, "0");
  await me.sort(DETAIL, "DCN");
  await me.pane.edits.undo();
  expect(me.column(DETAIL, "Gender")).toEqual(["2", "0", "F"]);
  expect(me.told).toContain("left alone 1 cell");
});

test("the selected cell is fixed with one click", async () => {
  const me = await afterFill([person(0, { diagnosis1: "S33.5XX" })]);
  await me.type(DETAIL, "State of Venue", 0, "Illinois");
  await me.select(DETAIL, "State of Venue", 0);
  await me.pane.jobs.bulk.fixCell(me.state.cell!.fix!.spot);
  expect(me.column(DETAIL, "State of Venue")).toEqual(["IL"]);
  expect(me.column(DETAIL, "ICD Diagnosis Code 1")).toEqual(["S33.5XX"]);
  expect(me.state.settings.files.at(-1)).toMatchObject({ name: "Fix State of Venue", by: USER });
});

test("an auxiliary that no longer repeats its detail is fixed from the detail", async () => {
  const me = await afterFill([first], auxiliaryOf(first.detail));
  await me.type(AUXILIARY, "Fund Claim Number", 0, "F-1");
  me.willAnswer("Apply");
  await fixFirstGroup(me);
  expect(me.column(AUXILIARY, "Fund Claim Number")).toEqual([""]);
});

describe("setting one field", () => {
  const set = (me, field, within, value) => {
    me.willAnswer("Apply");
    return me.pane.jobs.bulk.setField({ kind: "detail", field, within, value });
  };

  test("reaches only the rows that the filter shows", async () => {
    const me = await afterFill(people(4));
    await me.filter(DETAIL, "DCN", ["D0", "D2"]);
    await set(me, "officeCode", "table", "000000012");
    expect(me.column(DETAIL, "Office Code")).toEqual(["000000012", "", "000000012", ""]);
  });

  test("reaches only the selected rows, and their auxiliaries where those repeat the field", async () => {
    const me = await afterFill([first, second, third], auxiliaryOf(third.detail));
    await me.select(DETAIL, "First Name", 1, 2);
    await set(me, "firstName", "selection", "EDNA");
    expect(me.column(DETAIL, "First Name")).toEqual(["ODESSA", "EDNA", "EDNA"]);
    expect(me.column(AUXILIARY, "First Name")).toEqual(["EDNA"]);
  });

  test("is refused where the value does not fit", async () => {
    const me = await afterFill([first]);
    await set(me, "middleInitial", "table", "AB");
    expect(me.told).toContain("not saved. Middle Initial");
    expect(me.asked).toEqual([]);
  });

  test("without a value makes capitals", async () => {
    const me = await afterFill([person(0, { lastName: "Muñoz-Straße" })]);
    await set(me, "lastName", "table", undefined);
    expect(me.column(DETAIL, "Last Name")).toEqual(["MUÑOZ-STRAßE"]);
  });
});

test("a value that is too long is named by its cell, and no override exports it", async () => {
  const me = await afterFill([first, second]);
  await me.type(DETAIL, "Last Name", 1, "A".repeat(41));
  me.willAnswer("Export anyway");
  expect(await me.export()).toBeUndefined();
  expect(me.told).toMatch(/CMS detail!A3, Last Name: M01/);
});

test("other errors are exported as they stand, once the user insists", async () => {
  const odd = person(0, { birthDate: "UNKNOWN" });
  const me = await afterFill([odd]);
  expect(await me.export()).toBeUndefined();
  me.willAnswer("Export anyway");
  expect(await me.export()).toEqual(mLines([odd]));
});

test("ICD codes are checked against a loaded list, which the workbook keeps", async () => {
  const me = await afterFill([first, person(1, { diagnosis1: "S339XXA" })]);
  expect(me.overview.errors).toBe(0);
  await me.import(file("valid-icd10.txt", ["S335XXA", "W010XXA", "M5126"]));
  await me.reopen();
  expect(await me.pane.engine.lists.icdLists()).toHaveLength(1);
  expect(me.column(DETAIL, "Problems")).toEqual(["", expect.stringContaining("CI05")]);
});

test("blocks that no row uses are hidden and shown again", async () => {
  const me = await afterFill([person(0, { contactDepartment: "CLAIMS" })]);
  const isHidden = (heading) =>
    me.excel
      .outline()
      .sheets.find(({ name }) => name === "CMS detail")!
      .hiddenColumns.includes(me.headings(DETAIL).indexOf(heading));
  await me.pane.jobs.check.hideUnusedBlocks(true);
  expect(["Rep City", "Plan Contact Phone", "Reserved 122"].map(isHidden)).toEqual([
    true,
    false,
    true,
  ]);
  await me.pane.jobs.check.hideUnusedBlocks(false);
  expect(["Rep City", "Reserved 122"].map(isHidden)).toEqual([false, true]);
});
