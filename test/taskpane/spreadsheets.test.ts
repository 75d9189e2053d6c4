import { people } from "../builders/estate";
import { aRecord, auxiliaryOf, detail } from "../builders/records";
import { afterFill, analyst, AUXILIARY, DETAIL, file } from "./analyst";

const HEADINGS =
  "Ref,Claimant Name,Clmt SSN,Sex,DOB,Loss Date,State,LOB,Policy #,ICD-10,ORM?,Adjuster";
const ODESSA =
  'WC-1001,"THORNBURY, ODESSA",512-44-7093,Female,3/17/1948,6/12/2014,IN,WC,POL-48213,S33.5XXA,Yes,KIM';
const ANSWERS = {
  columns: { Ref: "claimNumber", State: "venueState" },
  values: { planType: { WC: "E" } },
  constants: { planTin: "35-8801274" },
  dateOrders: {},
};

const sheetOf = (me) => me.pane.jobs.lists.spreadsheet.state.getState().sheet;

async function withExport(...rows) {
  const me = await analyst();
  await me.import(file("a.txt", [aRecord()]), file("open.csv", [HEADINGS, ...rows]));
  return me;
}

async function importMapped(me) {
  await me.pane.jobs.lists.spreadsheet.remap(() => ANSWERS);
  await me.pane.jobs.lists.spreadsheet.importReports();
}

describe("an export of a claims system", () => {
  test("is shown column by column, and becomes reports that are matched and checked", async () => {
    const me = await withExport(ODESSA);
    const { columns, missing, questions } = sheetOf(me).description;
    expect(me.state.view).toBe("import");
    await me.pane.jobs.todo.refresh();
    expect(me.state.todo.entries[0].kind).toBe("import-waiting");
    expect(columns[2]).toMatchObject({ heading: "Clmt SSN", key: "ssn", samples: ["512-44-7093"] });
    expect(columns[6].candidates).toEqual(["venueState"]);
    expect(columns[7].values).toEqual([{ text: "WC", isUnknown: true }]);
    expect([missing, questions.length]).toEqual([["venueState", "planTin", "claimNumber"], 1]);

    await importMapped(me);
    await me.pane.jobs.fill.fill();
    expect([me.problems, me.state.settings.waitingFiles]).toEqual([[], []]);
    const [line] = await me.export();
    expect(line).toMatch(/^12345WC-1001 .*NGCDS\w{14}0 {12}512447093THORNBURY/);
  });

  test("is remembered by its headings, and next month's keeps the user's edits", async () => {
    const me = await withExport(ODESSA);
    await importMapped(me);
    await me.type(DETAIL, "Middle Initial", 0, "Q");
    await me.reopen();
    await me.import(file("next.csv", ["February", HEADINGS, ODESSA.replace("S33.5XXA", "M54.50")]));
    expect(sheetOf(me)).toMatchObject({
      isRemembered: true,
      description: { questions: [], missing: [] },
    });
    await me.pane.jobs.lists.spreadsheet.importReports();
    await me.pane.jobs.import.confirm();
    expect(
      ["Middle Initial", "ICD Diagnosis Code 1"].map((heading) => me.column(DETAIL, heading)),
    ).toEqual([["Q"], ["M5450"]]);
  });

  test("corrects a report's policy number and date of incident a quarter later", async () => {
    const me = await withExport(ODESSA);
    await importMapped(me);
    await me.type(DETAIL, "Middle Initial", 0, "Q");
    await me.reopen();
    const corrected = ODESSA.replace("POL-48213", "POL-48231").replace("6/12/", "6/13/");
    await me.import(file("next.csv", [HEADINGS, corrected]));
    await me.pane.jobs.lists.spreadsheet.importReports();
    await me.pane.jobs.import.confirm();
    expect(
      ["Middle Initial", "Policy Number"].map((heading) => me.column(DETAIL, heading)),
    ).toEqual([["Q"], ["POL-48231"]]);
  });

  test("may go back to what an older export said, and removing it brings back the one before", async () => {
    const me = await withExport(ODESSA);
    await importMapped(me);
    const diagnosisAfter = async (name, row) => {
      await me.import(file(name, [HEADINGS, row]));
      await me.pane.jobs.lists.spreadsheet.importReports();
      await me.pane.jobs.import.confirm();
      return me.column(DETAIL, "ICD Diagnosis Code 1");
    };
    await diagnosisAfter("feb.csv", ODESSA.replace("S33.5XXA", "M54.50"));
    expect(await diagnosisAfter("open.csv", ODESSA)).toEqual(["M5450"]);
    expect(me.told).toContain("open.csv repeats an older export");
    expect(await diagnosisAfter("mar.csv", ODESSA)).toEqual(["S335XXA"]);
    await me.pane.jobs.import.removeFile("mar.csv");
    await me.pane.jobs.import.confirm();
    expect(me.column(DETAIL, "ICD Diagnosis Code 1")).toEqual(["M5450"]);
  });

  test("empties no field that it has no column for, unless she says so", async () => {
    const me = await analyst();
    const paid = detail({ tpocDate1: "20230105", tpocAmount1: "00000500000" });
    const auxiliary = auxiliaryOf(paid, { tpocDate2: "20230205", tpocAmount2: "00000070000" });
    await me.import(file("a.txt", [aRecord()]), file("q1.txt", [paid, auxiliary]));
    await me.import(file("open.csv", [HEADINGS, ODESSA.replace("S33.5XXA", "M54.50")]));
    await importMapped(me);
    const { notes, conflicts } = me.pane.jobs.import.store.getState().pending.preview;
    expect(notes.join()).toContain("No row of the spreadsheet gives Medicare ID");
    const medicareId = conflicts.find((key) => key.endsWith("medicareId"));
    me.pane.jobs.import.choose(() => ({ takesFile: { [medicareId]: true } }));
    await me.pane.jobs.import.confirm();
    await me.pane.jobs.fill.fill();
    expect([
      ...["ICD Diagnosis Code 1", "TPOC Amount 1", "Medicare ID"].map((one) =>
        me.column(DETAIL, one),
      ),
      me.column(AUXILIARY, "TPOC Amount 2"),
      me.problems,
    ]).toEqual([["M5450"], [5000], [""], [700], []]);
  });

  test("loses no settlement where one report has two rows", async () => {
    const me = await analyst();
    const rows = [`${ODESSA},1/5/2020,1000`, `${ODESSA},2/5/2021,2000`];
    const headings = `${HEADINGS},Settlement Date,Settlement Amount`;
    await me.import(file("a.txt", [aRecord()]), file("paid.csv", [headings, ...rows]));
    await importMapped(me);
    await me.pane.jobs.fill.fill();
    expect(me.column(DETAIL, "TPOC Amount 1")).toEqual([1000, 2000]);
    expect(me.problems).toEqual(["M06 DCN 1"]);
  });

  test("keeps a mark on each value that could not be read, and a lost row stops the export", async () => {
    const spoiled = ODESSA.replace("WC-1001", "1.23457E+15").replace("3/17/1948", "2/30/1948");
    const me = await withExport(spoiled, ODESSA.replaceAll('"', ""));
    me.willAnswer("Import as it is");
    await importMapped(me);
    expect(me.asked[0].details).toHaveLength(3);
    expect(me.column(DETAIL, "Claim Number")).toEqual(["✖1.23457E+15"]);
    expect(me.problems).toEqual(
      expect.arrayContaining(["M01 Claim Number 1", "M01 Date of Birth 1"]),
    );
    expect(me.problems.join()).toContain("M37");
  });

  test("takes a value that could not be read for no edit, so a correction or a removal clears it", async () => {
    const me = await withExport(ODESSA.replace("3/17/1948", "2/30/1948"));
    me.willAnswer("Import as it is");
    await importMapped(me);
    await me.import(file("fixed.csv", [HEADINGS, ODESSA]));
    await importMapped(me);
    await me.pane.jobs.import.confirm();
    expect(me.problems.join()).not.toContain("M01");
    for (const name of ["fixed.csv", "open.csv"]) {
      await me.pane.jobs.import.removeFile(name);
      await me.pane.jobs.import.confirm();
    }
    expect(me.overview.reports).toBe(0);
  });

  test("gives its mapping as a file, which another workbook can load", async () => {
    const me = await withExport(ODESSA);
    await me.pane.jobs.lists.spreadsheet.remap(() => ANSWERS);
    await me.pane.jobs.lists.spreadsheet.saveMapping();
    const saved = await me.state.downloads.files[0].blob.text();
    expect(JSON.parse(saved)).toMatchObject({
      columns: { Ref: "claimNumber", DOB: "birthDate", Adjuster: null },
    });
    const other = await withExport(ODESSA);
    await other.pane.jobs.lists.spreadsheet.loadMapping(file("map.json", [saved]));
    expect(sheetOf(other).description).toMatchObject({ questions: [], missing: [] });
  });
});

describe("a list of changes", () => {
  const LIST = [
    "Claim #,ORM End Date,Settlement Date,Settlement Amount",
    "WC-1000,6/30/2024,1/5/2020,1000",
    "WC-1000,,2/5/2020,2000",
    "WC-9,6/30/2024,,",
  ];

  async function previewed() {
    const me = await afterFill(people(2));
    const before = await me.export();
    await me.import(file("closed.csv", LIST));
    const { spreadsheet } = me.pane.jobs.lists;
    await spreadsheet.previewChanges();
    return { me, before, spreadsheet };
  }

  test("is previewed, applied without its misfits, and undone", async () => {
    const { me, before, spreadsheet } = await previewed();
    expect(spreadsheet.state.getState().preview).toMatchObject({
      reports: 1,
      changes: 5,
      misfits: 1,
    });
    expect(await me.pane.engine.spreadsheet.entries("changes", 0, 1)).toMatchObject([
      { text: "ORM Termination Date: (empty) → 2024-06-30" },
    ]);
    expect(await me.pane.engine.spreadsheet.entries("misfits", 0, 9)).toMatchObject([
      { title: "Row 4, WC-9" },
    ]);
    await spreadsheet.applyChanges();
    expect(me.told).toContain("Row 4, WC-9: No report has this Claim Number");
    expect([me.column(AUXILIARY, "TPOC Amount 2"), me.problems]).toEqual([[2000], []]);
    const kept = me.state.settings.files.at(-2);
    expect(kept).toMatchObject({ name: "closed.csv", kind: "list", holds: "bytes" });
    expect(kept.storedOn).toMatch(/^\d{8}$/);

    await me.import(file("closed.csv", LIST));
    await spreadsheet.previewChanges();
    expect(spreadsheet.state.getState().preview).toMatchObject({ changes: 0, alreadyRight: 1 });
    await me.pane.edits.undo();
    expect(await me.export()).toEqual(before);
  });

  test("takes a name as reference unless told otherwise, and previews the errors it would cause", async () => {
    const me = await afterFill(people(1));
    await me.import(file("l.csv", ["Claim #,Last Name,ORM End Date", "WC-1000,ROE,1/1/2001"]));
    const { spreadsheet } = me.pane.jobs.lists;
    await spreadsheet.previewChanges();
    expect(spreadsheet.state.getState().preview).toMatchObject({
      changes: 1,
      errors: 1,
      remarks: 1,
    });
    await spreadsheet.remap((mapping) => ({ ...mapping, reference: [] }));
    await spreadsheet.previewChanges();
    await spreadsheet.applyChanges();
    expect(me.column(DETAIL, "Last Name")).toEqual(["ROE"]);
  });

  test("gives nobody the settlement of another person in a column called Name", async () => {
    const me = await afterFill(people(2));
    const rows = ["WC-1000,Odessa Thornbury,1/5/2020,1000", "WC-1001,Otis Vale,1/5/2020,2000"];
    await me.import(file("paid.csv", ["Claim #,Name,TPOC Date,TPOC Amount", ...rows]));
    await me.pane.jobs.lists.spreadsheet.previewChanges();
    await me.pane.jobs.lists.spreadsheet.applyChanges();
    expect(me.column(DETAIL, "TPOC Amount 1")).toEqual([1000, ""]);
    expect(await me.todo()).toContain("not-applied 1");
  });

  test("puts no new TPOC over one that was mistyped", async () => {
    const me = await afterFill(people(1));
    await me.type(DETAIL, "TPOC Date 1", 0, "early last May");
    await me.import(file("closed.csv", LIST.slice(0, 2)));
    await me.pane.jobs.lists.spreadsheet.previewChanges();
    await me.pane.jobs.lists.spreadsheet.applyChanges();
    expect(me.column(DETAIL, "TPOC Date 1")).toEqual(["early last May"]);
    expect(me.column(AUXILIARY, "TPOC Amount 2")).toEqual([1000]);
  });

  test("does not get the constants of the list before", async () => {
    const { me, spreadsheet } = await previewed();
    await spreadsheet.remap((mapping) => ({ ...mapping, constants: { naic: "12345" } }));
    await spreadsheet.previewChanges();
    await spreadsheet.skip();
    await me.import(file("other-company.csv", LIST));
    expect([sheetOf(me).isRemembered, sheetOf(me).mapping.constants]).toEqual([true, {}]);
  });

  test("is not applied if the reports have changed since its preview", async () => {
    const { me, spreadsheet } = await previewed();
    await me.type(DETAIL, "ORM Termination Date", 0, "2023-01-31");
    await spreadsheet.applyChanges();
    expect(me.told).toContain("nothing was applied");
    expect((await me.pane.engine.spreadsheet.entries("changes", 0, 1))[0].text).toContain(
      "2023-01-31",
    );
  });
});

test("a sheet of the workbook is read with its merged and struck cells, and is kept", async () => {
  const me = await afterFill(people(3));
  const rows = [
    ["Claim #", "ORM End Date"],
    ["WC-1000", "6/30/2024"],
    ["WC-1001", ""],
    ["WC-1002", "7/1/2024"],
  ];
  await me.act({ type: "addSheet", name: "Closed" });
  await me.act({ type: "paste", sheet: "Closed", at: "A1", rows });
  await me.act({ type: "merge", sheet: "Closed", at: "B2:B3" });
  await me.act({ type: "strikeThrough", sheet: "Closed", at: "A4:B4" });
  me.willAnswer("Closed");
  const { lists } = me.pane.jobs;
  await lists.takeSheet();
  await lists.spreadsheet.previewChanges();
  await lists.spreadsheet.applyChanges();
  expect(me.column(DETAIL, "ORM Termination Date").map(Boolean)).toEqual([true, true, false]);
  expect(me.state.settings.files.at(-2)).toMatchObject({
    name: "Sheet Closed.csv",
    by: expect.stringMatching(/\w/),
  });
});

test("a list that its headings do not explain is asked about", async () => {
  const me = await afterFill(people(1));
  me.willAnswer("A list of changes to reports");
  await me.import(file("odd.csv", ["Left,Right", "WC-1000,2024-06-30"]));
  expect([me.asked[0].title, me.state.view]).toEqual(["What is this list?", "import"]);
  expect(sheetOf(me).description.lack).toContain("no column that identifies the report");
});
