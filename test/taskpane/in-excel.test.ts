import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { readXlsx } from "hucre";
import { addressOf } from "../../preview/excel/areas";
import { openWorkbook, saveWorkbook } from "../../preview/xlsx";
import { madeFilesOf } from "../../src/core/book/store/stored-files";
import { convertDatesAndAmounts } from "../../src/taskpane/sync/conversion";
import { mLines, people, person } from "../builders/estate";
import { analyst, DETAIL } from "./analyst";

const BIRTH = "Date of Birth";
const AMOUNT = "TPOC Amount 1";
const settled = (n: number, cents: string, more = {}) =>
  person(n, { tpocDate1: "20240131", tpocAmount1: cents.padStart(11, "0"), ...more });
const PAID = [
  settled(0, "123450"),
  settled(1, "99999999", { industryIncidentDate: "20190231" }),
  person(2),
];

async function filled(list = PAID, options = {}) {
  const me = await analyst(options);
  await me.importPeople(list);
  await me.pane.jobs.fill.fill();
  await me.settle();
  return me;
}

test.each([false, true])(
  "dates and amounts are numbers, and export byte for byte (1904: %s)",
  async (uses1904Dates) => {
    const me = await filled(PAID, { uses1904Dates });
    expect(me.column(DETAIL, AMOUNT)).toEqual([1234.5, 999_999.99, ""]);
    expect(me.column(DETAIL, "TPOC Date 1")[0]).toBe(uses1904Dates ? 43_860 : 45_322);
    expect(me.column(DETAIL, "Industry Date of Incident")[1]).toBe("20190231");
    await me.reopen();
    expect(await me.export()).toEqual(mLines(PAID));
  },
);

async function ofFormat1() {
  const me = await analyst();
  const saved = readFileSync(path.join(__dirname, "../saved-workbooks/format-1.xlsx"));
  await me.rewind((await openWorkbook(saved)).standIn.snapshot());
  return me;
}

test("a workbook of format 1 is offered the change, which leaves formulas and its records alone", async () => {
  const me = await ofFormat1();
  expect(me.state.notices.map(({ action }) => action?.label)).toEqual([
    "Convert dates and amounts",
  ]);
  const formulaAt = me.place(DETAIL, BIRTH, 1);
  await me.act({ type: "format", numberFormat: "General", ...formulaAt });
  await me.type(DETAIL, BIRTH, 1, `="${me.column(DETAIL, BIRTH)[1]}"`);
  const records = () =>
    me.copy.book.sheets.map((sheet) => sheet.records().map(({ content }) => content.text));
  const before = records();
  await convertDatesAndAmounts(me.pane);
  expect(
    me
      .column(DETAIL, BIRTH)
      .slice(0, 3)
      .map((cell) => typeof cell),
  ).toEqual(["number", "string", "number"]);
  await me.reopen();
  expect([me.told, records()]).toEqual(["", before]);
  const { widths, frozenColumns } = me.excel
    .outline()
    .sheets.find(({ name }) => name === formulaAt.sheet)!;
  expect(widths.slice(0, frozenColumns).reduce((a, b) => a + b)).toBeLessThanOrEqual(320);
});

test("the change to a workbook of format 1 also takes dates and amounts that were typed", async () => {
  const me = await ofFormat1();
  await me.paste(DETAIL, AMOUNT, 0, [["$1,000"], ["250"], ["10.005"]]);
  await me.paste(DETAIL, "TPOC Date 1", 0, [["1/5/2020"], ["20200105"], ["2/30/2020"]]);
  await convertDatesAndAmounts(me.pane);
  expect(me.column(DETAIL, AMOUNT).slice(0, 3)).toEqual([1000, 250, "10.005"]);
  expect(me.column(DETAIL, "TPOC Date 1").slice(0, 3)).toEqual([43_835, 43_835, "2/30/2020"]);
});

test("no date is a number while the workbook still says that it is of format 1", async () => {
  const me = await ofFormat1();
  const states = new Set();
  me.excel.beforeSync(() => {
    states.add(`${me.rows("udsm_Settings")[0][1]} ${typeof me.column(DETAIL, BIRTH)[0]}`);
  });
  await convertDatesAndAmounts(me.pane);
  expect([...states]).toEqual(["1 string", "3 string", "3 number"]);
});

test("a column that the user of format 1 named CMS Status stays hers", async () => {
  const me = await ofFormat1();
  const { sheet } = me.place(DETAIL, BIRTH, 0);
  me.excel.act({ type: "insert", sheet, axis: "columns", index: 3 });
  await me.act({ type: "paste", sheet, at: "D1", rows: [["CMS Status"], ["ask Joan"]] });
  await me.pane.jobs.report.setField(
    Number(me.column(DETAIL, "udsm Row")[0]),
    "policyNumber",
    "P-1",
  );
  expect(me.told).toContain('yours is now "CMS Status (yours)"');
  expect(me.column(DETAIL, "CMS Status (yours)")[0]).toBe("ask Joan");
  expect(me.column(DETAIL, "CMS Status")[0]).toBe("");
  expect(me.column(DETAIL, "Policy Number")[0]).toBe("P-1");
});

test("a policy number that Excel has made a date is an error, and never goes out as 43835", async () => {
  const me = await filled(people(2));
  await me.act({
    type: "format",
    numberFormat: "General",
    ...me.place(DETAIL, "Policy Number", 0, 2),
  });
  await me.paste(DETAIL, "Policy Number", 0, [["1/5/2020"], ["43835"]]);
  expect(me.problems).toEqual(["M01 Policy Number 1"]);
  expect(await me.export()).toBeUndefined();
  expect(await me.pane.jobs.report.setField(1, "policyNumber", "1-5-2020")).toBe(true);
  expect([me.column(DETAIL, "Policy Number"), me.problems]).toEqual([["1-5-2020", 43835], []]);
  await me.pane.edits.undo();
  expect(me.problems).toEqual(["M01 Policy Number 1"]);
});

test("a read-only workbook opens, is checked and exports", async () => {
  const snapshot = (await filled()).excel.snapshot();
  const me = await analyst({ isReadOnly: true });
  await me.rewind(snapshot);
  expect([me.told, me.overview.reports]).toEqual([expect.stringContaining("is read-only"), 3]);
  expect(await me.export()).toEqual(mLines(PAID));
  expect(me.state.notices.filter(({ intent }) => intent === "error")).toEqual([]);
});

test("a read-only workbook that was saved in the middle of a change exports nothing", async () => {
  const writer = await filled();
  const snapshots: ReturnType<typeof writer.excel.snapshot>[] = [];
  writer.excel.beforeSync(() => {
    const isUnderWay = writer.excel.values("udsm~work", "A1")[0][0] !== "";
    if (isUnderWay) snapshots.push(structuredClone(writer.excel.snapshot()));
  });
  await writer.pane.jobs.report.setField(1, "tpocDate2", "2020-01-05");
  const me = await analyst({ isReadOnly: true });
  await me.rewind(snapshots.at(-1));
  me.willAnswer("Export anyway");
  expect(await me.export()).toBeUndefined();
  expect(me.told).toContain("only partly made");
});

test("Undo gives back SSNs that were pasted as numbers, and a formula, just as they were", async () => {
  const me = await filled(people(4));
  await me.act({ type: "format", numberFormat: "General", ...me.place(DETAIL, "SSN", 0, 4) });
  await me.paste(DETAIL, "SSN", 0, [["012000001"], ["012000002"], ["=12000000+3"]]);
  const [before, problems] = [me.contents()[DETAIL], me.problems];
  const fixes = me.overview.groups.filter(({ hasFix }) => hasFix);
  me.willAnswer("Apply");
  await me.pane.jobs.bulk.fixGroup(fixes[0].key);
  expect(me.column(DETAIL, "SSN").slice(0, 3)).toEqual(["012000001", "012000002", "012000003"]);
  for (const step of ["undo", "redo", "undo"] as const) await me.pane.edits[step]();
  expect([me.contents()[DETAIL], me.problems]).toEqual([before, problems]);
  const { sheet, at } = me.place(DETAIL, "SSN", 2);
  expect(me.excel.view(sheet, [at.row], [at.column])[0][0].entry).toBe("=12000000+3");
});

describe("where Excel keeps its Undo", () => {
  const NEWEST = { apiVersion: "1.20" };
  beforeEach(() =>
    jest.useFakeTimers({
      advanceTimers: true,
      doNotFake: ["setImmediate", "nextTick", "queueMicrotask"],
    }),
  );
  afterEach(() => jest.useRealTimers());

  test("a fill with its marks is one step, and saving a setting clears none", async () => {
    const me = await analyst(NEWEST);
    await me.importPeople(PAID);
    const [before, { undoSteps }] = [me.contents(), me.excel.outline()];
    await me.pane.jobs.fill.fill();
    await me.pane.tasks.run("Saving", () => me.pane.edits.save({}));
    expect(me.excel.outline().undoSteps).toBe(undoSteps + 2);
    for (let step = 0; step < 2; step++) await me.act({ type: "undo" });
    expect([me.contents(), me.overview.matched]).toEqual([before, 0]);
  });

  test("Ctrl+Z gets past a new row's id and marks, to the row itself", async () => {
    const me = await filled(people(2), NEWEST);
    await me.type(DETAIL, "Last Name", 2, "NEWCOMER");
    expect(me.column(DETAIL, "udsm Row")).toEqual(["1", "2", "3"]);
    for (let step = 0; step < 2; step++) await me.act({ type: "undo" });
    expect([me.rows(DETAIL).length, me.overview.reports, me.overview.errors]).toEqual([2, 2, 0]);
  });

  test("the pane's Undo gets past a removed row that Ctrl+Z has brought back", async () => {
    const me = await filled(people(1), NEWEST);
    await me.pane.jobs.report.setField(1, "tpocDate2", "2020-01-05");
    await me.pane.jobs.report.setField(1, "tpocDate2", "");
    await me.act({ type: "undo" });
    await me.pane.edits.undo();
    expect([me.told, me.overview.auxiliaries]).toEqual([
      expect.stringContaining("nothing left to undo"),
      1,
    ]);
    await me.pane.edits.undo();
    expect(me.overview.auxiliaries).toBe(0);
  });

  test("Ctrl+Z that takes back the record of an export is pointed out, and Ctrl+Y restores it", async () => {
    const me = await filled(people(1), NEWEST);
    await me.export();
    await me.settle();
    const [{ name }] = me.state.downloads!.files;
    await me.act({ type: "undo" });
    expect(me.told).toMatch(new RegExp(`Redo in Excel.*\\n${name}`));
    await me.act({ type: "redo" });
    expect(madeFilesOf(me.state.settings)).toMatchObject([{ name }]);
  });

  test("an Undo that Excel never reports misleads neither the form nor the export", async () => {
    const me = await filled(people(2), { ...NEWEST, missesUndo: true });
    const { report } = me.pane.jobs;
    await report.setField(1, "tpocDate2", "2020-01-05");
    await me.act({ type: "undo" });
    await report.setField(1, "tpocDate2", "");
    expect(await me.export()).toEqual(mLines(people(2)));
  });

  test("a mark that is cleared or undone comes back after a pause", async () => {
    const me = await filled(people(1), NEWEST);
    await me.type(DETAIL, "Gender", 0, "7");
    await me.act({ type: "undo" });
    expect([me.isMarked(DETAIL, "Gender", 0), me.overview.errors]).toEqual([false, 1]);
    jest.advanceTimersByTime(5000);
    await me.settle();
    expect(me.isMarked(DETAIL, "Gender", 0)).toBe(true);
  });
});

const hasLibreOffice = spawnSync("soffice", ["--version"]).status === 0;

(hasLibreOffice ? test : test.skip)(
  "a workbook that LibreOffice has saved again sums its amounts, and exports the same bytes",
  async () => {
    const me = await filled();
    const { sheet, at } = me.place(DETAIL, AMOUNT, 0, PAID.length);
    const total = { ...at, row: 10, rowCount: 1 };
    await me.act({ type: "type", sheet, at: total, text: `=SUM(${addressOf(at)})` });
    const folder = mkdtempSync(path.join(tmpdir(), "udsm-libreoffice-"));
    try {
      // Without the result that the stand-in worked out, LibreOffice has to find the sum itself.
      writeFileSync(
        path.join(folder, "book.xlsx"),
        await saveWorkbook({ ...me.excel, values: headingsOnly(me.excel) }),
      );
      const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile")).href}`;
      spawnSync(
        "soffice",
        [profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", "book.xlsx"],
        { cwd: folder },
      );
      const bytes = readFileSync(path.join(folder, "out/book.xlsx"));
      const saved = (await readXlsx(bytes)).sheets.find(({ name }) => name === sheet)!;
      expect(saved.rows[total.row][total.column]).toBeCloseTo(1_001_234.49);
      await me.rewind((await openWorkbook(bytes)).standIn.snapshot());
      expect(me.told).toBe("");
      expect(await me.export()).toEqual(mLines(PAID));
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
  120_000,
);

function headingsOnly(excel) {
  return (sheet, at) => (at.row === 0 ? excel.values(sheet, at) : []);
}
