import { CLAIMS, claims, editOf, loadOf, MILDER, open } from "./claims";

const table = CLAIMS.name;
const edited = (address: string) => ({ type: "edited", table, address });
const isWrite = (body: string) => body.includes('"ActionType":4');

afterEach(() => jest.restoreAllMocks());

describe.each(["1.12", "1.14"])("on ExcelApi %s", (apiVersion) => {
  test("people's changes to the table's sheet are told, at no cost in syncs", async () => {
    const { excel, events } = await open(claims(3), { apiVersion });
    excel.act({ type: "type", at: "C2", text: "a" });
    excel.act({ type: "type", sheet: "Sheet1", at: "C2", text: "a" });
    excel.act({ type: "select", at: "B2:B3" });
    excel.act({ type: "sort", at: "A1" });
    excel.act({ type: "delete", axis: "rows", index: 2 });
    await excel.settled();
    expect(events).toEqual([
      edited("C2"),
      { type: "selected", table, address: "B2:B3" },
      { type: "rearranged", table },
      { type: "rearranged", table },
    ]);
    expect(excel.traffic().syncs).toBe(0);
  });

  test("the add-in's own changes are not told, and a replaced table is still watched", async () => {
    const { excel, workbook, events } = await open(claims(3), { apiVersion });
    await workbook.commit({
      edits: [editOf("Name", { 0: "-a", 2: "b" }), editOf("Claim", { 1: "'c" })],
    });
    await workbook.load([loadOf(claims(4))]);
    await workbook.commit({
      deletions: [{ table: CLAIMS, rows: [0, 1, 2, 3], ids: ["1", "2", "3", "4"] }],
    });
    excel.act({ type: "type", at: "C2", text: "a" });
    await excel.settled();
    expect(events).toEqual([edited("C2")]);
  });

  test.each([
    ["C2", { 0: "own" }],
    ["C2:C3", { 0: "own", 1: "own" }],
  ])("edits at %s just before and after the add-in's own there are told", async (at, texts) => {
    const { excel, workbook, events, interrupt } = await open(claims(3), { apiVersion });
    const paste = () => excel.act({ type: "paste", at, rows: [["theirs"]] });
    interrupt(isWrite, paste);
    await workbook.commit({ edits: [editOf("Name", texts)] });
    paste();
    await excel.settled();
    expect(events).toEqual([edited(at), edited(at)]);
  });
});

test("a write that failed excuses no later edit", async () => {
  const { excel, workbook, events } = await open(claims(3));
  excel.failSync({ nth: 3, when: "before" });
  await expect(workbook.commit({ edits: [editOf("Name", { 0: "a", 1: "b" })] })).rejects.toThrow();
  excel.act({ type: "clear", at: "C2:C3" });
  await excel.settled();
  expect(events).toEqual([edited("C2:C3")]);
});

test("a write whose event never came excuses no later edit", async () => {
  const { excel, workbook, events } = await open(claims(3));
  // Excel is made to set the format twice, which fires nothing.
  excel.beforeSync((batch) => {
    batch.body = batch.body.replace('"Name":"Values"', '"Name":"NumberFormat"');
  });
  await workbook.commit({ edits: [editOf("Name", { 0: "a", 1: "b" })] });
  jest.spyOn(Date, "now").mockReturnValue(Date.now() + 2001);
  excel.act({ type: "clear", at: "C2:C3" });
  await excel.settled();
  expect(events).toEqual([edited("C2:C3")]);
});

test("a sort is told as such where it also fires onChanged", async () => {
  const { excel, events } = await open(claims(3), MILDER);
  excel.act({ type: "sort", at: "A1" });
  await excel.settled();
  expect(events).toContainEqual({ type: "rearranged", table });
});

test("a second watch replaces the first", async () => {
  const { excel, workbook, events } = await open(claims(1));
  const later = jest.fn();
  await workbook.watch([CLAIMS], later);
  excel.act({ type: "clear", at: "A2" });
  await excel.settled();
  expect(events).toEqual([]);
  expect(later.mock.calls).toEqual([[edited("A2")]]);
});
