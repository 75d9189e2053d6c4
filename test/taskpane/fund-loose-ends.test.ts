import { responseLayout, withField } from "../../src/core/layouts";
import { udsFile } from "../cli/office";
import { CmsModel } from "../core/reporting/cms-model";
import { PROFILE } from "../core/reporting/fund-year";
import { analyst, file } from "./analyst";
import { CLOSED, edit, exportM, LEAVING, makeCmsFile, STAYING, type Analyst } from "./two-estates";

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

test("closing names a file that CMS has not answered, and the late answer is no error", async () => {
  me.willAnswer("I have saved today's archive", "Close the estate");
  await me.pane.jobs.archive.close(CLOSED);
  expect(me.asked.at(-1).details[0]).toContain("CMS has not answered claims-77777-20250301.txt");
  await me.import(file("r.txt", response));
  expect(me.told).toContain("Accepted: 1.");
  expect(await me.todo()).toEqual([]);
});

test("the receiver's delete of a report that was taken over is left to do", async () => {
  await me.import(file("r.txt", response));
  const [who] = PEOPLE;
  const name = `${who.lead.match(/\d{5}/)[0]}MIN01IN1000220250301`;
  await me.import(file(name, udsFile(name, [who.lead + who.cms({ action: "1" })])));
  expect(await me.todo()).toEqual(["warnings 1"]);
});
