import { strFromU8, unzipSync } from "fflate";
import { aLayout, buildRecord, responseLayout, withField } from "../../src/core/layouts";
import { sampleQueryResponse } from "../../src/core/samples/query-response";
import { udsFile } from "../cli/office";
import { CmsModel } from "../core/reporting/cms-model";
import { PROFILE } from "../core/reporting/fund-year";
import { analyst, file } from "./analyst";
import {
  applyList,
  CLOSED,
  edit,
  exportM,
  foundIn,
  LEAVING,
  makeCmsFile,
  marksOf,
  STAYING,
  STRANGER,
  type Analyst,
} from "./two-estates";

const PEOPLE = [LEAVING[0], STAYING[0]];
let me: Analyst;
let response: string[];
let waiting;

/** A fund has sent one report for each of two companies, and has no answer yet. */
beforeAll(async () => {
  me = await analyst();
  await me.pane.edits.save({ role: "fund" });
  const batches = PEOPLE.map((who) => {
    const name = `${who.lead.match(/\d{5}/)[0]}MIN01IN1000120250101`;
    return file(name, udsFile(name, [who.lead + who.cms()]));
  });
  await me.import(file("a.txt", [PEOPLE[0].a, PEOPLE[1].a]), ...batches);
  await me.pane.jobs.quarter.setUp.saveProfile(PROFILE, "fund");
  me.willAnswer("Take over");
  await me.pane.jobs.quarter.setUp.takeOver("all", false);
  const [tin, claims] = Object.values(await makeCmsFile(me));
  const cms = new CmsModel("000077777", PEOPLE, () => 0.5);
  cms.receiveTinFile(tin);
  response = cms.receive(claims, "20250301").response.split("\r\n").filter(Boolean);
  waiting = me.excel.snapshot();
});

beforeEach(async () => {
  me.setToday("20250301");
  await me.rewind(waiting);
});

async function decide(kind, reason: string) {
  me.willAnswer(reason);
  await me.pane.jobs.todo.settle(kind);
}

test("a decision on a missing answer lasts until the report has news, or the quarter ends", async () => {
  me.setToday("20250601");
  await decide("no-answer", "Reported to our EDI representative");
  expect(await me.todo()).toEqual(["not-sent 2"]);
  await edit(me, STAYING[0], "ORM Termination Date", "2025-05-02");
  expect(await me.todo()).toContain("no-answer 1");
  me.setToday("20250701");
  expect(await me.todo()).toContain("no-answer 2");
});

test("a response that is cut short is on the list at once, until the whole one is loaded", async () => {
  await me.import(file("r.txt", response.slice(0, 2)));
  expect(await me.todo()).toEqual(["no-answer 1"]);
  me.agreesTo(() => true);
  await me.import(file("r.txt", response));
  me.agreesTo(undefined);
  expect(await me.todo()).toEqual([]);
});

test("a rejected report that is not the fund's goes again only if that is taken back", async () => {
  const refused = withField(response[1], responseLayout.field("disposition"), "SP");
  const rejected = withField(refused, responseLayout.field("error1"), "CI05 ");
  await me.import(file("r.txt", response.with(1, rejected)));
  me.setToday("20250601");
  await decide("rejected", "Not a covered claim");
  expect([await me.todo(), await makeCmsFile(me)]).toEqual([[], {}]);
  await me.pane.jobs.todo.takeBack(await me.pane.jobs.todo.decisionKeys(""));
  expect(await me.todo()).toEqual(["rejected 1", "cms-due 1"]);
});

test("January's dump is due again for a company whose file was withdrawn", async () => {
  await me.import(file("r.txt", response));
  me.setToday("20260110");
  expect(await me.todo()).toEqual(["dump-due 2"]);
  await exportM(me, { from: "IN10", to: "IN01" });
  expect(await me.todo()).toEqual(["not-sent 2"]);
  me.willAnswer("Withdraw");
  await me.pane.jobs.export.withdraw(me.state.settings.files.findLast(({ isDump }) => isDump));
  expect(await me.todo()).toEqual(["not-sent 1", "dump-due 1"]);
});

test("closing names a file that CMS has not answered, and late answers bring nobody back", async () => {
  await me.import(file("a2.txt", [LEAVING[2].a, LEAVING[3].a, STAYING[2].a]));
  await me.pane.jobs.claimants.makeQuery();
  const answers = sampleQueryResponse((await me.downloaded()).join("\r\n"));
  me.willAnswer("I have saved today's archive", "Close the estate");
  await me.pane.jobs.archive.close(CLOSED);
  expect(me.asked.at(-1).details[0]).toContain("CMS has not answered claims-77777-20250301.txt");
  await me.import(file("r.txt", response));
  expect(me.told).toContain("Accepted: 1.");
  await me.pane.jobs.import.takeFiles([file("q.txt", Buffer.from(answers))]);
  await me.reopen();
  expect(await me.todo()).toEqual(["no-report 1"]);
  expect(await foundIn(me, marksOf(LEAVING))).toEqual([]);
});

test("a report that CMS holds and that is not a covered claim is asked about", async () => {
  await me.import(file("r.txt", response));
  me.setToday("20250601");
  await edit(me, PEOPLE[0], "ORM Termination Date", "2025-05-02");
  const [update] = Object.values(await makeCmsFile(me));
  const refusing = new CmsModel("000077777", PEOPLE, () => 0.5);
  await me.import(file("r2.txt", Buffer.from(refusing.receive(update, "20250601").response)));
  await decide("rejected", "Not a covered claim");
  expect(await me.todo()).toContain("not-ours-at-cms 1");
  await edit(me, PEOPLE[0], "Action Type", "1");
  expect(await me.todo()).not.toContain("not-ours-at-cms 1");
});

test("a company that comes later is asked for its first day, and owes last year's dump", async () => {
  await me.import(file("r.txt", response));
  me.setToday("20260110");
  await exportM(me, { from: "IN10", to: "IN01" });
  const name = "33333MIN01IN1000120251215";
  await me.import(
    file(name, udsFile(name, [STRANGER.lead + STRANGER.cms()])),
    file("a3.txt", [STRANGER.a]),
  );
  const others = ["not-taken-over 1", "not-sent 2", "dump-due 1"];
  expect(await me.todo()).toEqual(["first-day 1", ...others]);
  const profile = { ...PROFILE, reportsFromByNaic: "33333: 2025-12-01" };
  await me.pane.jobs.quarter.setUp.saveProfile(profile, "fund");
  expect(await me.todo()).toEqual(others);
});

test("a closed claim is asked about while its report awaits a settlement, and after one", async () => {
  await me.import(file("r.txt", response));
  const [, who] = STAYING;
  const awaiting = who.lead + who.cms({ planType: "L", orm: "N" });
  await me.import(file("a2.txt", [who.a]), file("m2.txt", [awaiting]));
  expect([await me.todo(), me.problems]).toEqual([[], []]);
  const closed = [PEOPLE[0], who].map(({ number }) => `${number},Closed`);
  await applyList(me, file("closed.csv", ["Claim Number,Status", ...closed]));
  await decide("closed-with-orm", "ORM goes on");
  expect(await me.todo()).toEqual(["closed-unsettled 1"]);
  for (const one of [PEOPLE[0], who]) {
    await edit(me, one, "TPOC Date 1", "2025-01-20");
    await edit(me, one, "TPOC Amount 1", "85000");
  }
  expect(await me.todo()).toEqual(["not-taken-over 1", "closed-with-orm 1", "quarter-week 1"]);
});

test("a settlement that may be another claimant's is not put on the claim's only report", async () => {
  const [, who] = PEOPLE;
  const passenger = { claimantNumber: "00002", claimantName2: "CLIFFORD", claimantId: "512000002" };
  await me.import(file("a2.txt", [buildRecord(aLayout, passenger, who.a)]));
  const list = ["Claim Number,TPOC Date,TPOC Amount", `${who.number},2/1/2025,900`];
  await me.pane.jobs.import.takeFiles([file("settled.csv", list)]);
  const { spreadsheet } = me.pane.jobs.lists;
  await spreadsheet.previewChanges();
  expect(spreadsheet.state.getState().preview).toMatchObject({ reports: 0, misfits: 1 });
});

test("the open ORM in a later batch is left to do, and so is a settlement once it was left out", async () => {
  await me.import(file("r.txt", response));
  const [, who] = STAYING;
  await me.import(file("a2.txt", [who.a]), file("m2.txt", [who.lead + who.cms()]));
  expect(await me.todo()).toEqual(["not-taken-over 1"]);
  await me.pane.jobs.quarter.setUp.leaveOut("all");
  expect(await me.todo()).toEqual([]);
  await edit(me, who, "TPOC Date 1", "2025-01-20");
  await edit(me, who, "TPOC Amount 1", "85000");
  expect(await me.todo()).toEqual(["not-taken-over 1"]);
});

test("unmatched reports of two people under one claim number have evidence of their own", async () => {
  const reports = [STRANGER, LEAVING[3]].map((who) => who.cms({ claimNumber: "7001" }));
  await me.import(file("others.txt", reports));
  me.agreesTo(() => true);
  await me.pane.jobs.evidence.makeEvidence({ number: "7001" });
  me.agreesTo(undefined);
  expect(me.asked.at(-1).choices).toEqual(
    [4, 5].map((row) => `No company, claim 7001, row ${row}`),
  );
  const parts = unzipSync(new Uint8Array(await me.state.downloads.files[0].blob.arrayBuffer()));
  const text = Object.values(parts)
    .map((part) => strFromU8(part))
    .join();
  expect([STRANGER, LEAVING[3]].map(({ lastName }) => text.includes(lastName))).toEqual([
    true,
    false,
  ]);
});

test("the receiver's delete of a report that was taken over is left to do", async () => {
  await me.import(file("r.txt", response));
  const [who] = PEOPLE;
  const name = `${who.lead.match(/\d{5}/)[0]}MIN01IN1000220250301`;
  await me.import(file(name, udsFile(name, [who.lead + who.cms({ action: "1" })])));
  expect(await me.todo()).toEqual(["warnings 1"]);
});

test("a pane that is left open past New Year lists the dump by itself", async () => {
  me.setToday("20251231");
  await me.todo();
  me.setToday("20260101");
  const kinds = () => me.state.todo!.entries.map(({ kind }) => kind);
  expect(kinds()).not.toContain("dump-due");
  await me.pane.jobs.todo.followDay();
  expect(kinds()).toContain("dump-due");
});
