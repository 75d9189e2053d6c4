import { createHash } from "node:crypto";
import fs from "node:fs";
import { saveWorkbook } from "../../preview/xlsx";
import { mLines, people, person, submission } from "../builders/estate";
import { auxiliaryOf } from "../builders/records";
import { lines as asText, udsFile, useOffice } from "../cli/office";
import { afterFill, analyst, BASIC, DETAIL, file } from "./analyst";

const office = useOffice();
const [first, second, third] = people(3);
const UDS = { style: "uds", from: "in01", to: "IN10", batch: "7", date: "1/15/2025" } as const;
const TO_CMS = { rreId: "54321", date: "2025-01-15", planTin: "", officeCode: "" };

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
  const checksum = createHash("sha256").update(asText(lines)).digest("hex");
  expect(lines[1]).toBe(`M${mLines([first])[0]}`);
  expect(me.state.settings).toMatchObject({
    style: "uds",
    from: "IN01",
    to: "IN10",
    batches: { "12345 IN01 IN10": 7 },
    exports: [{ name: "12345MIN01IN1000720250115.txt", records: 1, checksum }],
  });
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

test("a split gives each fund its own reports, auxiliaries included", async () => {
  const auxiliary = second.prefix + auxiliaryOf(second.detail);
  const me = await receiverWith([...mLines([first, second]), auxiliary, ...mLines([third])]);
  await me.pane.jobs.export.split(BASIC);
  expect(await me.downloaded(0)).toEqual([...mLines([second]), auxiliary]);
  expect(await me.downloaded(1)).toEqual(mLines([first, third]));
});

test("a split names a report that has no fund before it makes any file", async () => {
  const me = await receiverWith(mLines([first, person(8)]));
  await me.pane.jobs.export.split(BASIC);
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

test("Section 111 to M and back gives the original file", async () => {
  const auxiliary = auxiliaryOf(second.detail);
  const me = await afterFill([first, second], auxiliary);
  await me.pane.jobs.export.toCms(TO_CMS);
  expect(await me.downloaded()).toEqual(
    submission("20250115", [first.detail, second.detail, auxiliary]),
  );
});

test("only the selected or filtered rows go to CMS, and the errors of others do not count", async () => {
  const auxiliary = auxiliaryOf(third.detail);
  const me = await afterFill([first, person(1, { gender: "7" }), third], auxiliary);
  await me.sort(DETAIL, "DCN");
  await me.select(DETAIL, "DCN", 0);
  await me.pane.jobs.export.toCms({ ...TO_CMS, rows: "selected" });
  expect(await me.downloaded()).toEqual(submission("20250115", [third.detail, auxiliary]));
  await me.filter(DETAIL, "DCN", ["D0", "D2"]);
  await me.pane.jobs.export.toCms({ ...TO_CMS, rows: "filtered" });
  expect(await me.downloaded()).toEqual(
    submission("20250115", [first.detail, third.detail, auxiliary]),
  );
  expect([me.asked, me.rows(DETAIL).length]).toEqual([[], 3]);
});

test("a receiver's next batch can hold only what has changed, also from the saved workbook", async () => {
  const me = await afterFill([first, second]);
  await me.export();
  expect(await me.export({ ...BASIC, onlyNews: true })).toBeUndefined();
  expect(me.told).toContain("new or changed");
  await me.type(DETAIL, "Middle Initial", 1, "Q");
  const changed = mLines([person(1, { middleInitial: "Q" })]);
  expect(await me.export({ ...BASIC, onlyNews: true })).toEqual(changed);
  fs.writeFileSync(office.at("book.xlsx"), await saveWorkbook(me.excel));
  expect((await office.udsm("export @book.xlsx --out -")).stdout).toBe(asText(changed));
  expect((await office.udsm("export @book.xlsx --out - --all-reports")).stdout).toBe(
    asText([...mLines([first]), ...changed]),
  );
});
