import fs from "node:fs";
import { saveWorkbook } from "../../preview/xlsx";
import { madeFilesOf } from "../../src/core/book/store/stored-files";
import { mLines, people, person } from "../builders/estate";
import { auxiliaryOf } from "../builders/records";
import { lines as asText, udsFile, useOffice } from "../cli/office";
import { afterFill, analyst, BASIC, DETAIL, file } from "./analyst";

const office = useOffice();
const [first, second, third] = people(3);
const UDS = { style: "uds", from: "in01", to: "IN10", batch: "7", date: "1/15/2025" } as const;

async function receiverWith(lines: string[]) {
  const me = await analyst();
  await me.import(
    file("in.txt", udsFile("12345AIN01IN1000120240701", [first.a, third.a])),
    file("il.txt", udsFile("12345AIN01IL1100120240701", [second.a])),
    file("m.txt", lines),
  );
  return me;
}

test("a file is named as UDS asks, and the workbook remembers the batch and what went out", async () => {
  const me = await afterFill([first]);
  const lines = await me.export(UDS);
  await me.reopen();
  expect(lines[1]).toBe(`M${mLines([first])[0]}`);
  expect(me.state.settings).toMatchObject({
    style: "uds",
    from: "IN01",
    to: "IN10",
  });
  const [made] = madeFilesOf(me.state.settings);
  expect(made).toMatchObject({
    name: "12345MIN01IN1000720250115.txt",
    addressee: "IN10",
    batch: 7,
  });
  await me.pane.jobs.export.downloadAgain(made);
  expect(await me.downloaded()).toEqual(lines);
  await me.export({ ...UDS, isWhole: true });
  expect(me.asked.at(-1).details[0]).toContain("the same name or batch number");
  await me.export({ ...UDS, batch: "", date: "2025-01-14", isWhole: true });
  expect(me.asked.at(-1).details[0]).toContain("an earlier date");
});

test("a header that cannot be right is refused in words", async () => {
  const me = await afterFill([first]);
  for (const [wrong, words] of [
    [{ from: "Indiana" }, /^From must .*IN01/],
    [{ from: "XX01" }, /^From must .*state/],
    [{ batch: "1000" }, /^Batch must/],
    [{ batch: "1e2" }, /^Batch must/],
    [{ date: "2025-02-30" }, /^Date must/],
    [{ from: "" }, /M63 .*sender/],
  ] as const) {
    expect(await me.export({ ...UDS, ...wrong })).toBeUndefined();
    expect(me.told).toMatch(words);
  }
});

test("an export gives each fund its own reports, auxiliaries included", async () => {
  const auxiliary = second.prefix + auxiliaryOf(second.detail);
  const me = await receiverWith([...mLines([first, second]), auxiliary, ...mLines([third])]);
  await me.export();
  expect(await me.downloaded(0)).toEqual([...mLines([second]), auxiliary]);
  expect(await me.downloaded(1)).toEqual(mLines([first, third]));
});

test("an export names a report that has no fund before it makes any file", async () => {
  const me = await receiverWith(mLines([first, person(8)]));
  await me.export();
  expect(me.state.downloads).toBeUndefined();
  expect(me.asked.at(-1)).toMatchObject({
    title: "Export without 1 row?",
    details: [expect.stringMatching(/^Left out: CMS detail!\w+3, .*No A file/)],
  });
});

test("a fault that is typed while the question is open is asked about again", async () => {
  const me = await afterFill([first, person(1, { gender: "7" })]);
  me.willAnswer(async () => {
    me.excel.act({ type: "type", text: "ZZ", ...me.place(DETAIL, "State of Venue", 0) });
    await me.excel.settled();
    return "Export anyway";
  });
  expect(await me.export()).toBeUndefined();
  expect(me.asked.map(({ title }) => title)).toEqual([
    "Export with 1 error?",
    "Export with 2 errors?",
  ]);
});

test("a file is no longer offered once a row has changed", async () => {
  const me = await afterFill([first, second]);
  expect(await me.export()).toHaveLength(2);
  await me.rowsAction("delete", DETAIL, 0);
  expect(me.state.downloads).toBeUndefined();
});

test("a receiver's next batch holds only what has changed, also from the saved workbook", async () => {
  const me = await afterFill([first, second]);
  await me.export();
  expect(await me.export(BASIC)).toBeUndefined();
  expect(me.told).toContain("new, changed or deleted");
  await me.type(DETAIL, "Middle Initial", 1, "Q");
  const changed = mLines([person(1, { middleInitial: "Q" })]);
  expect(await me.export(BASIC)).toEqual(changed);
  fs.writeFileSync(office.at("book.xlsx"), await saveWorkbook(me.excel));
  expect((await office.udsm("export @book.xlsx --out -")).stdout).toBe(asText(changed));
  const again = await office.udsm(
    "export @book.xlsx --file m-records-20250301-12345-IN10.txt --out -",
  );
  expect(again.stdout).toBe(asText(mLines([first, second])));
  expect((await office.udsm("export @book.xlsx --out - --all-reports")).stdout).toBe(
    asText([...mLines([first]), ...changed]),
  );
});

test("SSNs that were pasted one row off go to no fund without a question", async () => {
  const me = await afterFill(people(3));
  await me.paste(DETAIL, "SSN", 1, [["512000000"], ["512000001"]]);
  expect(await me.export()).toBeUndefined();
  expect(me.asked.at(-1)).toMatchObject({ title: "Export with 2 warnings?" });
});
