import { AS_PROPOSED } from "../../src/core/claimants/draft";
import { readGrids } from "../../src/core/lists";
import { sampleQueryResponse } from "../../src/core/samples/query-response";
import { bytesSource } from "../../src/core/source";
import { claimants } from "../cli/office";
import { A, analyst, DETAIL, file } from "./analyst";

const SHEET = "udsm_Claimants";
const PROFILE = { rreId: "77777", tin: "361234567", reportsFrom: "2024-10-01" };
const SHOULDER = { wcioPartOfBody: "38", wcioNatureOfInjury: "52" };
const [one, two, three, young] = claimants(4);
const INSURERS = "We use the insurer's numbers";

async function fund() {
  const me = await analyst();
  await me.import(
    file("a.txt", [
      one.a(SHOULDER),
      two.a({ ...SHOULDER, claimantName1: "VALE" }),
      three.a({ claimantName1: "OKAFOR", injuryDescription: `FELL, SSN ${three.ssn}` }),
      young.a({ claimantName1: "NEWHALL", claimantBirthDate: "19900505" }),
    ]),
  );
  await me.pane.edits.save({ profile: PROFILE, role: "fund" });
  await me.pane.sync.checkAgain();
  return me;
}

async function openKinds(me) {
  await me.pane.jobs.todo.refresh();
  const kinds = ["no-report", "not-asked", "closed-with-orm", "unfinished-draft"];
  const items = (await me.pane.engine.todo.all()).filter(({ kind }) => kinds.includes(kind));
  return items.map((item) => `${item.insolventClaimNumber} ${item.kind}`);
}

async function ask(me) {
  await me.pane.jobs.claimants.makeQuery();
  const query = (await me.downloaded()).join("\r\n");
  const response = file("response.txt", Buffer.from(sampleQueryResponse(query)));
  await me.pane.jobs.import.takeFiles([response]);
  return response;
}

async function withDrafts(numbers = INSURERS) {
  const me = await fund();
  await ask(me);
  me.willAnswer(numbers);
  await me.pane.jobs.claimants.draft(AS_PROPOSED);
  return me;
}

async function takeList(me, name: string, content) {
  await me.pane.jobs.import.takeFiles([file(name, content)]);
}

test("a response that is dropped on the pane is kept once, and shows on the sheet", async () => {
  const me = await fund();
  await me.pane.jobs.claimants.showSheet();
  const response = await ask(me);
  const shown = ["Claim Number", "Age", "Medicare", "Said By", "Injury"];
  expect(shown.map((heading) => me.column(SHEET, heading)[0])).toEqual([
    "WC-1",
    76,
    "On Medicare",
    "CMS",
    "Strain, shoulder",
  ]);
  await me.pane.jobs.import.takeFiles([response]);
  expect(me.told).toContain("already loaded response.txt");
  await me.reopen();
  expect(await openKinds(me)).toEqual(["WC-1 no-report", "WC-2 no-report", "WC-3 no-report"]);
  await me.pane.jobs.claimants.makeQuery();
  expect(me.asked.at(-1).title).toBe("Make a second query?");
});

test("a mark by hand has the user's name, and Undo takes it back", async () => {
  const me = await fund();
  await me.pane.jobs.claimants.showSheet();
  await me.select(A, "NAIC", 3);
  await me.pane.jobs.claimants.markSelected({ medicare: "yes" });
  expect(["Claim Number", "Said By"].map((heading) => me.column(SHEET, heading)[0])).toEqual([
    "WC-4",
    "Pat Lee",
  ]);
  expect(await openKinds(me)).toContain("WC-4 no-report");
  await me.pane.edits.undo();
  expect(await openKinds(me)).toContain("WC-4 not-asked");
});

test("a claim that is not covered is in no query, and the sheet follows the decision", async () => {
  const me = await fund();
  const { claimants, todo } = me.pane.jobs;
  await claimants.showSheet();
  await me.todo();
  const [first] = await me.pane.engine.todo.keysOfKind("not-asked");
  me.willAnswer("Not a covered claim");
  await todo.settle("not-asked", [first]);
  expect(me.column(SHEET, "Decision")[0]).toBe("Not a covered claim (Pat Lee, 2025-03-01)");
  await me.pane.edits.undo();
  expect(me.column(SHEET, "Decision")[0]).toBe("");
  await me.pane.edits.redo();
  await claimants.makeQuery();
  const query = (await me.downloaded()).join();
  expect([one, two].map(({ ssn }) => query.includes(ssn))).toEqual([false, true]);
});

test("a beneficiary who needed no report comes up again when the claim closes", async () => {
  const me = await fund();
  await ask(me);
  me.willAnswer("No ORM and no settlement");
  await me.pane.jobs.todo.settle("no-report");
  expect(await openKinds(me)).toEqual([]);
  await me.select(A, "NAIC", 1);
  await me.pane.jobs.claimants.markSelected({ isClosed: true });
  expect(await openKinds(me)).toEqual(["WC-2 no-report"]);
});

test("a fund that has only drafts owes January's dump", async () => {
  const me = await withDrafts();
  expect(await me.todo()).not.toContain("dump-due 3");
  me.setToday("20260110");
  expect(await me.todo()).toContain("dump-due 3");
});

test("a draft never takes the insurer's claim number for the fund's unasked", async () => {
  const me = await withDrafts("We have our own numbers");
  await me.pane.jobs.fill.fill();
  expect(me.column(DETAIL, "Fund Claim Number")).toEqual(["", "", ""]);
  await takeList(me, "numbers.csv", ["Insolvent Claim Number,Fund Claim Number", "WC-2,GF-2"]);
  await me.pane.jobs.fill.fill();
  expect(me.column(DETAIL, "Fund Claim Number")).toEqual(["", "GF-2", ""]);
});

test("one diagnosis finishes a group, and the worksheet, without SSNs, finishes the rest", async () => {
  const me = await withDrafts();
  const { claimants, lists } = me.pane.jobs;
  await claimants.saveDiagnoses({ "Strain, shoulder": "Z00.00" });
  expect(me.told).toContain("No diagnosis was saved");
  await claimants.saveDiagnoses({ "Strain, shoulder": "s46.911a" });
  expect(await openKinds(me)).toEqual(["WC-3 unfinished-draft"]);

  await claimants.makeWorksheet();
  const bytes = new Uint8Array(await me.state.downloads.files[0].blob.arrayBuffer());
  const [{ rows }] = await readGrids(bytesSource("worksheet.xlsx", bytes));
  expect(rows.flat().join()).not.toContain(three.ssn);
  const filled = rows.with(-1, [...rows.at(-1).slice(0, 5), "S33.5XXA"]);
  const lines = filled.map((row) => row.map((cell) => `"${cell}"`).join());
  await takeList(me, "worksheet.csv", lines);
  await lists.spreadsheet.previewChanges();
  await lists.spreadsheet.applyChanges();
  expect(me.column(DETAIL, "ICD Diagnosis Code 1")).toEqual(["S46911A", "S46911A", "S335XXA"]);
  expect([await openKinds(me), me.problems]).toEqual([[], []]);
});

test("a diagnosis is found by its words in CMS's list", async () => {
  const me = await fund();
  await takeList(me, "valid-icd10.csv", [
    "Code,Short Description,Long Description",
    'S46911D,x,"Strain of muscle at shoulder, right arm, subsequent encounter"',
    'S46911A,x,"Strain of muscle at shoulder and upper arm level, right arm, initial encounter"',
    'Y9389,x,"Strain on the shoulder"',
    'S335XXA,x,"Sprain of lumbar spine"',
  ]);
  await me.reopen();
  expect(await me.pane.jobs.claimants.readDiagnosisWords()).toBe(true);
  const found = await me.pane.engine.claimants.findDiagnoses("shoul strain");
  expect(found.map(([code]) => code)).toEqual(["S46911A", "S46911D"]);
});

test("a list of closed claims asks about each open ORM", async () => {
  const me = await withDrafts();
  await takeList(me, "closed.csv", ["Claim Number,Status", "WC-2,Closed", "WC-4,Closed"]);
  await me.pane.jobs.lists.spreadsheet.load();
  expect((await openKinds(me)).filter((item) => !item.endsWith("draft"))).toEqual([
    "WC-2 closed-with-orm",
  ]);
});

test("a settlement for a claimant without a report offers the draft", async () => {
  const me = await fund();
  await takeList(me, "paid.csv", ["Claim Number,TPOC Date,TPOC Amount", "WC-2,1/15/2025,85000"]);
  me.willAnswer("Draft the report", INSURERS);
  await me.pane.jobs.lists.spreadsheet.previewChanges();
  await me.pane.jobs.lists.spreadsheet.applyChanges();
  expect(["Last Name", "TPOC Amount 1"].map((heading) => me.column(DETAIL, heading))).toEqual([
    ["VALE"],
    [85000],
  ]);
});

test("the fund's sample leads from its unreported claimants to five finished reports", async () => {
  const me = await analyst();
  const { claimants, quarter } = me.pane.jobs;
  await quarter.takeSample();
  expect(await openKinds(me)).toHaveLength(8);
  await claimants.makeQuery();
  await claimants.loadSampleResponse();
  await claimants.draft(AS_PROPOSED);
  await claimants.saveDiagnoses({ "Strain, shoulder": "S46.911A", "Sprain, knee": "S83.91XA" });
  expect([await openKinds(me), me.problems, me.overview.reports]).toEqual([[], [], 35]);
  await claimants.showSheet();
  await me.pane.jobs.import.removeSample();
  expect(JSON.stringify(me.contents())).not.toContain("C1-1031");
});

test("a second SSN from an A file without a header is not guessed at", async () => {
  const me = await withDrafts();
  const rows = [
    one.a({ claimantId: "930112468" }),
    young.a({ claimantName1: "NEWHALL", claimantBirthDate: "19900505", claimantId: "930554127" }),
  ];
  await me.import(file("b.txt", rows));
  await me.pane.jobs.todo.refresh();
  const items = (await me.pane.engine.todo.all()).filter(({ message }) => /SSN/.test(message));
  expect(items.map((item) => `${item.insolventClaimNumber} ${item.kind}`).sort()).toEqual([
    "WC-1 warnings",
    "WC-4 no-identifier",
  ]);
});
