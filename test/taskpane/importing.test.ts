import { MAX_RECORDS } from "../../src/core/book/intake";
import { mLines, people, person, submission } from "../builders/estate";
import { auxiliaryOf, detail } from "../builders/records";
import { A, afterFill, analyst, AUXILIARY, DETAIL, file } from "./analyst";

const [first, second, third] = people(3);

test("files are told apart by their content, whatever their names and order", async () => {
  const me = await analyst();
  await me.import(file("a.txt", [first.detail, auxiliaryOf(first.detail)]), file("cms", [first.a]));
  expect(me.column(A, "Insolvent Co's Claim Number")).toEqual(["WC-1000"]);
  expect(me.column(DETAIL, "DCN")).toEqual(["D0"]);
  expect(me.column(AUXILIARY, "Record Identifier")).toEqual(["NGCE"]);
  expect(me.headings(DETAIL).slice(3, 8)).toEqual([
    "NAIC",
    "Insolvent Co's Claim Number",
    "Receiver Claim Number",
    "Fund Claim Number",
    "Claimant Number",
  ]);
});

describe.each([
  [{}],
  [{ formulasInTextCells: false, apostropheFlagInTextCells: false }],
  [{ formulasInTextCells: false }],
])("where Excel reads text cells as %j", (readings) => {
  test("text that looks like something else stays text, in the cell and in the export", async () => {
    const texts = [
      "00123",
      "1E5",
      "100E10",
      "=A1",
      "=1+1",
      "TRUE",
      "1-2",
      "MAR1",
      "-AB",
      "+12",
      "@XY",
      "'TT",
      "#N/A",
    ];
    const list = texts.map((policyNumber, n) => person(n, { policyNumber }));
    const me = await analyst(readings);
    await me.importPeople(list);
    await me.pane.jobs.fill.fill();
    expect(me.column(DETAIL, "Policy Number")).toEqual(texts);
    expect(await me.export()).toEqual(mLines(list));
  });
});

test("spaces for zeros, reserved bytes and an impossible date come out as they went in", async () => {
  const odd = person(0, {
    repZip: "     ",
    officeCode: "000000000",
    reserved122: "X 1",
    industryIncidentDate: "20230229",
  });
  const me = await afterFill([odd]);
  await me.type(DETAIL, "Middle Initial", 0, "Q");
  expect(await me.export()).toEqual([
    odd.prefix + odd.detail.slice(0, 111) + "Q" + odd.detail.slice(112),
  ]);
});

test("a wrong file among good ones is named, and the workbook stays as it was", async () => {
  const me = await afterFill([first]);
  const before = me.contents();
  await me.import(file("more.txt", [second.detail]), file("letter.pdf", Buffer.from("%PDF-1.7\n")));
  expect(me.told).toMatch(/^letter\.pdf .*PDF/);
  expect(me.contents()).toEqual(before);
});

test("a cut-off file is imported with an error that outlasts the pane and holds back the export", async () => {
  const me = await analyst();
  await me.import(
    file("a.txt", [first.a]),
    file("cut.txt", submission("20240101", [first.detail, second.detail]).toSpliced(2, 1)),
  );
  expect(me.told).toMatch(/cut\.txt:3: M20/);
  await me.reopen();
  await me.pane.jobs.fill.fill();
  expect(me.problems).toEqual(["M20 Imported file 1"]);
  expect(await me.export()).toBeUndefined();
});

describe("the same file again", () => {
  test("is skipped, and the edits stay", async () => {
    const me = await afterFill([first, second]);
    await me.type(DETAIL, "Middle Initial", 0, "Q");
    await me.import(file("copy of cms.txt", [first.detail.trimEnd(), second.detail.trimEnd()]));
    expect(me.told).toContain("copy of cms.txt holds the same records as cms.txt");
    expect(me.column(DETAIL, "Middle Initial")).toEqual(["Q", ""]);
  });

  test("is imported once when both copies are chosen together", async () => {
    const me = await analyst();
    await me.import(file("one.txt", [first.detail]), file("two.txt", [first.detail]));
    expect(me.column(DETAIL, "DCN")).toEqual(["D0"]);
    expect(me.told).toContain("two.txt holds the same records as one.txt");
  });
});

test("another file of the same name stands beside the first, and can be removed alone", async () => {
  const me = await afterFill([first]);
  const importing = me.pane.jobs.import;
  await importing.takeFiles([file("cms.txt", [second.detail, auxiliaryOf(second.detail)])]);
  await importing.confirm();
  expect(me.column(DETAIL, "Source")).toEqual(["cms.txt:1", "cms.txt (2):1"]);
  await importing.removeFile("cms.txt (2)");
  await importing.confirm();
  expect(me.overview).toMatchObject({ reports: 1, auxiliaries: 0 });
  expect(await me.export()).toEqual(mLines([first]));
});

describe("the latest state", () => {
  const update = person(0, { action: "2", dcn: "U0", middleInitial: "B" });
  const quarters = () => [
    file(
      "q2.txt",
      submission("20240401", [update.detail, person(1, { action: "1", dcn: "X1" }).detail]),
    ),
    file(
      "q1.txt",
      submission("20240101", [
        first.detail,
        auxiliaryOf(first.detail),
        second.detail,
        third.detail,
      ]),
    ),
  ];

  test("is what the sheet shows, unasked", async () => {
    const me = await analyst();
    await me.import(...quarters());
    expect(me.column(DETAIL, "DCN")).toEqual(["D2", "U0"]);
    expect(me.overview.auxiliaries).toBe(0);
    expect(me.told).toContain("leaves out 3 records");
  });

  test("can be switched off, which the workbook remembers, and on again", async () => {
    const me = await analyst();
    await me.pane.jobs.import.keepEveryRecord(true);
    await me.reopen();
    await me.import(...quarters());
    expect(me.column(DETAIL, "DCN")).toEqual(["D0", "D1", "D2", "U0", "X1"]);
    await me.pane.jobs.import.keepEveryRecord(false);
    await me.pane.jobs.import.confirm();
    expect(me.column(DETAIL, "DCN")).toEqual(["D2", "U0"]);
    expect(me.overview.auxiliaries).toBe(0);
  });
});

describe("editions", () => {
  const old = {
    ...first,
    detail: detail(
      { ssn: "512000000", claimNumber: "WC-1000", injuryDescription: "STRAIN" },
      "2010",
    ),
  };

  test("the edition is detected, and can be changed later without a byte changing", async () => {
    const me = await afterFill([old]);
    expect(me.column(DETAIL, "Description of Illness or Injury")).toEqual(["STRAIN"]);
    me.willAnswer("Change edition", "Export anyway");
    await me.pane.jobs.import.switchEdition("current");
    expect(me.headings(DETAIL)).toContain("ICD Indicator");
    expect(await me.export()).toEqual(mLines([old]));
  });

  test("a filter outlasts a change of edition, and one whose column goes is named", async () => {
    const other = detail({ dcn: "D9", claimNumber: "WC-9", injuryDescription: "STRAIN" }, "2010");
    const me = await afterFill([old], other);
    await me.filter(DETAIL, "Claim Number", ["WC-9"]);
    await me.filter(DETAIL, "Description of Illness or Injury", ["STRAIN"]);
    me.willAnswer("Change edition");
    await me.pane.jobs.import.switchEdition("current");
    expect(me.headings(DETAIL)).toContain("ICD Indicator");
    expect(await me.pane.workbook.visibleRows(me.pane.settings.tables.detail, "table")).toEqual([
      { firstRow: 1, count: 1 },
    ]);
    expect(me.told).toBe(
      'The filter of the column "Description of Illness or Injury" is off, because "CMS detail" no longer has that column.',
    );
  });

  test("a file of the other edition is not mixed in unasked", async () => {
    const me = await afterFill([old]);
    await me.import(file("new.txt", [second.detail]));
    expect(me.asked[0].title).toBe("Two CMS editions");
    expect(me.overview.reports).toBe(1);
  });
});

test("more records than a workbook holds are refused, with the command as the way out", async () => {
  const me = await analyst();
  await me.import(file("huge.txt", Array(MAX_RECORDS + 1).fill(first.a)));
  expect(me.told).toMatch(/huge\.txt .*250,000 .*udsm command/);
  expect(me.contents()).toEqual({});
});

test("a canceled import leaves the workbook as it was", async () => {
  const me = await afterFill([first]);
  const before = me.contents();
  me.pane.store.subscribe(
    ({ task }) => task?.label === "Writing the sheets" && task.share && me.pane.tasks.cancel(),
  );
  await me.import(
    file(
      "more.txt",
      people(1200).map((each) => each.detail),
    ),
  );
  await me.pane.jobs.import.confirm();
  expect(me.told).toMatch(/^Canceled/);
  expect(await me.todo()).toContain("import-waiting 1");
  expect({ ...me.contents(), udsm_Settings: before.udsm_Settings }).toEqual(before);
});
