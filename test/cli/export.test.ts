import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { saveWorkbook } from "../../preview/xlsx";
import { WORK_SHEET } from "../../src/workbook/journal";
import { mLines, people, person } from "../builders/estate";
import { auxiliaryOf } from "../builders/records";
import { afterFill, analyst, DETAIL, file } from "../taskpane/analyst";
import { PROFILE } from "../core/reporting/fund-year";
import { lines, useOffice } from "./office";

const office = useOffice();
const [first, second] = people(2);

async function exportSaved(me, flags = "", options = {}) {
  writeFileSync(office.at("book.xlsx"), await saveWorkbook(me.excel, options));
  const result = await office.udsm(`export @book.xlsx --out @m.txt ${flags}`);
  const written = existsSync(office.at("m.txt"))
    ? readFileSync(office.at("m.txt"), "latin1")
    : undefined;
  return { ...result, written };
}

test("a rearranged workbook gives the bytes that the pane gives", async () => {
  const odd = person(1, {
    policyNumber: "=A1",
    contactDepartment: "  TWO  SPACES",
    claimNumber: "WC-1001",
    reserved122: "_x000D_",
  });
  const me = await afterFill([first, odd], auxiliaryOf(odd.detail));
  await me.sort(DETAIL, "DCN");
  await me.filter(DETAIL, "DCN", ["D0"]);
  await me.act({ type: "move", sheet: "CMS detail", axis: "columns", index: 12, before: 1 });
  await me.act({ type: "type", sheet: "CMS detail", at: "A9", text: "a note below" });
  await me.act({ type: "renameSheet", sheet: "CMS detail", name: "Mine" });
  const fromPane = await me.export();
  expect(fromPane).toHaveLength(3);
  expect(await exportSaved(me)).toMatchObject({ code: 0, written: lines(fromPane) });
});

test("a date in a 1904 workbook is the same day", async () => {
  const me = await analyst({ uses1904Dates: true });
  await me.importPeople([first]);
  await me.pane.jobs.fill.fill();
  await me.act({
    type: "format",
    numberFormat: "General",
    ...me.place(DETAIL, "CMS Date of Incident", 0),
  });
  await me.type(DETAIL, "CMS Date of Incident", 0, "6/12/2014");
  expect(me.column(DETAIL, "CMS Date of Incident")).toEqual([40340]);
  expect((await exportSaved(me, "", { uses1904Dates: true })).written).toBe(lines(mLines([first])));
});

test("an error names its sheet and row, and only --force writes the file", async () => {
  const bad = person(1, { gender: "7" });
  const me = await afterFill([first, bad]);
  const refused = await exportSaved(me);
  expect(refused).toMatchObject({ code: 1, written: undefined });
  expect(refused.stderr).toContain("book.xlsx (CMS detail):3: error CB10");
  expect(await exportSaved(me, "--force")).toMatchObject({
    code: 0,
    written: lines(mLines([first, bad])),
  });
});

test("a value that does not fit stops even --force", async () => {
  const me = await afterFill([first, second]);
  await me.type(DETAIL, "Middle Initial", 0, "AB");
  expect(await exportSaved(me, "--force")).toMatchObject({ code: 1, written: undefined });
});

test("reports that were never filled are named", async () => {
  const me = await analyst();
  await me.importPeople([first]);
  const { code, stderr } = await exportSaved(me);
  expect(code).toBe(1);
  expect(stderr).toMatch(/book\.xlsx \(CMS detail\):2: .*not matched to a claimant/);
});

test.each([
  [
    "of a newer format",
    (me) => me.type("udsm_Settings", "Value", 0, "99"),
    /book\.xlsx: .*newer udsm/,
  ],
  [
    "without one of its columns",
    (me) => me.act({ type: "delete", sheet: "CMS detail", axis: "columns", index: 0 }),
    /book\.xlsx: .*no column "/,
  ],
])("a workbook %s is refused in words", async (_, spoil, words) => {
  const me = await afterFill([first]);
  await spoil(me);
  expect(await exportSaved(me)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(words),
    written: undefined,
  });
});

describe("what Excel made of a typed value", () => {
  async function typedAsGeneral(heading: string, text: string) {
    const me = await afterFill([first]);
    await me.act({ type: "format", numberFormat: "General", ...me.place(DETAIL, heading, 0) });
    await me.type(DETAIL, heading, 0, text);
    return exportSaved(me, "--force");
  }

  test("is an error where a claim number became a date", async () => {
    const stderr = expect.stringContaining(":2: error M01 (claimNumber)");
    expect(await typedAsGeneral("Claim Number", "1/2/2024")).toMatchObject({ code: 1, stderr });
  });

  test("is a warning where a year stands for a date", async () => {
    const { stderr } = await typedAsGeneral("Date of Birth", "1950");
    expect(stderr).toContain(":2: warning M08 (birthDate)");
  });
});

test("a row that lies directly under the table is pointed out", async () => {
  const me = await afterFill([first]);
  const parts = unzipSync(await saveWorkbook(me.excel));
  const below = '<row r="3"><c r="A3" t="inlineStr"><is><t>VALE</t></is></c></row></sheetData>';
  for (const name of Object.keys(parts).filter((each) => /worksheets\/[^/]+\.xml$/.test(each))) {
    const xml = strFromU8(parts[name]);
    if (!xml.includes('<row r="3"')) parts[name] = strToU8(xml.replace("</sheetData>", below));
  }
  office.put("book.xlsx", zipSync(parts));
  const { code, stderr } = await office.udsm("export @book.xlsx --out @m.txt");
  expect([code, stderr]).toEqual([0, expect.stringContaining("(CMS detail):3: warning M67")]);
});

test("a fund's numbers are checked against the claim list in the workbook", async () => {
  const me = await afterFill([first]);
  await me.pane.jobs.fill.setRole("fund");
  await me.import(file("list.csv", ["Insolvent Co Claim Number,Fund Claim Number", "WC-1000,F-1"]));
  await me.pane.jobs.fill.fill();
  const fromPane = await me.export();
  expect(fromPane[0]).toContain("F-1");
  const stderr = expect.not.stringMatching(/warning|error/);
  expect(await exportSaved(me)).toMatchObject({ code: 0, stderr, written: lines(fromPane) });
});

test("an error that CMS has sent back too is still an error", async () => {
  const me = await afterFill([person(0, { gender: "7" })]);
  await me.type(DETAIL, "CMS Response", 0, "CB10: Gender");
  const { code, stderr } = await exportSaved(me);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/warning CB10[^]*error CB10/)]);
  expect([await me.export(), me.asked[0].title]).toEqual([undefined, "Export with 1 error?"]);
});

test("a workbook that was saved in the middle of a change is refused", async () => {
  const me = await afterFill([first]);
  me.excel.act({ type: "type", sheet: WORK_SHEET, at: "A1", text: "under way" });
  const stderr = expect.stringContaining("saved while udsm was changing it");
  expect(await exportSaved(me)).toMatchObject({ code: 2, stderr });
});

test("the command says which export it repeats, and repeats none that was withdrawn", async () => {
  const me = await afterFill([first]);
  await me.export();
  const { stderr } = await exportSaved(me, "--today 2026-03-01");
  expect(stderr).toContain("repeats the export of 2025-03-01");
  const made = me.state.settings.files.at(-1)!;
  const stored = await exportSaved(me, `--file ${made.name} --to OH10`);
  expect(stored.stderr).toContain("--to has no effect with --file");
  me.willAnswer("Withdraw");
  await me.pane.jobs.export.withdraw(made);
  const refusal = expect.stringContaining(`${made.name} was withdrawn`);
  expect(await exportSaved(me)).toMatchObject({ code: 2, stderr: refusal });
});

test("the TIN file keeps its date only while the profile is the same", async () => {
  const me = await afterFill([first]);
  const { setUp, files } = me.pane.jobs.quarter;
  const header = async () =>
    (await exportSaved(me, "--tin-file --today 2026-03-01")).written!.slice(0, 28);
  await setUp.saveProfile(PROFILE, "fund");
  await files.makeTinFile();
  expect(await header()).toMatch(/20250301$/);
  await setUp.saveProfile({ ...PROFILE, address1: "9 NEW ST" }, "fund");
  expect(await header()).toMatch(/20260301$/);
});
