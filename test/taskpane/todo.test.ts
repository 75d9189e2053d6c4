import { Decisions } from "../../src/core/book/todo/decisions";
import { statusOfSteps } from "../../src/taskpane/jobs/todo/steps";
import { mLines, people, person } from "../builders/estate";
import { prefix } from "../builders/records";
import { udsFile } from "../cli/office";
import { A, afterFill, analyst, DETAIL, file, TODAY, USER } from "./analyst";

const [first] = people(1);
const named = (n: number, name: string, inA = name, texts = {}) => {
  const [[lastName, firstName], [claimantName1, claimantName2]] = [name.split(" "), inA.split(" ")];
  const birthDate = `194${n}0101`;
  return person(
    n,
    { lastName, firstName, birthDate, policyNumber: `POL-${n}`, ...texts },
    { claimantName1, claimantName2, claimantBirthDate: birthDate, policyNumber: `POL-${n}` },
  );
};
const near = named(2, "QUILLAN BRAM", "QUILLAN BRAM", { ssn: "512000092" });
const stranger = named(3, "VOSS IDA", "HALE OTTO", { ssn: "523110987" });
const closed = named(4, "MARSH ELI");

/** Without the making of the files, and the claimants. */
const left = async (me) =>
  (await me.todo()).filter((entry) => !/^(batch-due|not-|no-id)(?!matched)/.test(entry));
const idOf = (me, row: number) => me.copy.book.detail.rows[row].id;

test("each unmatched report is in one entry, and setting aside takes only those without a candidate", async () => {
  const me = await analyst();
  expect(await left(me)).toEqual(["no-files 1"]);
  await me.importPeople([first, near, stranger], closed.detail);
  expect(await left(me)).toEqual(["not-matched 4"]);
  await me.pane.jobs.fill.fill();
  expect(await left(me)).toEqual(["near-match 1", "to-review 1", "no-claim 1"]);

  me.willAnswer("A closed claim");
  await me.pane.jobs.todo.settle("no-claim");
  expect(await left(me)).toEqual(["near-match 1", "to-review 1"]);
  await me.pane.jobs.review.decide(idOf(me, 2), undefined);
  const [{ kind }] = await me.pane.engine.review.nearKinds();
  await me.pane.jobs.review.acceptNear(await me.pane.engine.review.nearPairs(kind));
  expect(me.problems).toEqual([]);
  expect(await left(me)).toEqual([]);
  expect(await me.export()).toEqual(mLines([first, near]));

  await me.reopen();
  expect(Decisions.of(me.state.settings).all).toMatchObject([
    { insolventClaimNumber: "WC-1004", reason: "A closed claim", made: { by: USER, on: TODAY } },
    { insolventClaimNumber: "WC-1003", reason: "None of these claimants" },
    { insolventClaimNumber: "WC-1002", naic: "12345", kind: "near-match" },
  ]);
  await me.type(DETAIL, "SSN", 1, "512000093");
  await me.type(DETAIL, "Claim Number", 3, "WC-1044");
  expect(await left(me)).toEqual(["no-claim 1", "warnings 1"]);
  await me.pane.jobs.todo.takeBack(await me.pane.jobs.todo.decisionKeys("voss"));
  expect(await left(me)).toEqual(["to-review 1", "no-claim 1", "warnings 1"]);
});

test("a reason settles a warning until its value changes, and never an error", async () => {
  const me = await afterFill(people(2));
  await me.type(DETAIL, "Date of Birth", 0, "1950-05-05");
  await me.type(DETAIL, "Gender", 1, "7");
  expect(await left(me)).toEqual(["errors 1", "warnings 1"]);
  me.willAnswer("The adjuster confirmed it", "Please");
  await me.pane.jobs.todo.settle("warnings");
  await me.pane.jobs.todo.settle("errors");
  await me.reopen();
  expect(await left(me)).toEqual(["errors 1"]);
  expect(me.column(DETAIL, "Problems")[0]).toBe("");

  await me.sort(DETAIL, "DCN");
  await me.type(DETAIL, "DCN", 1, "D0-NEW");
  expect(await left(me)).toEqual(["errors 1"]);
  await me.type(DETAIL, "Date of Birth", 1, "1951-05-05");
  expect(await left(me)).toEqual(["errors 1", "warnings 1"]);
  expect((await me.pane.engine.todo.decisions("adjuster", 0, 9)).rows).toMatchObject([
    { reason: "The adjuster confirmed it", isReopened: true },
  ]);
  await me.type(DETAIL, "Date of Birth", 1, "1950-05-05");
  await me.pane.jobs.todo.takeBack(["0"]);
  expect(await left(me)).toEqual(["errors 1", "warnings 1"]);
  await me.pane.edits.undo();
  expect(await left(me)).toEqual(["errors 1"]);
});

test("a later batch's edit can be declined, and is proposed again when another value comes", async () => {
  const batch = (n: number, claimantName1: string) => {
    const name = `12345AIN01IN1000${n}2024010${n}`;
    return file(`${name}.txt`, udsFile(name, [person(0, {}, { claimantName1 }).a]));
  };
  const me = await analyst();
  await me.import(batch(1, "THORNBURY"), file("cms.txt", [first.detail]));
  await me.pane.jobs.fill.fill();
  await me.import(batch(2, "THORNBERRY"));
  expect(await left(me)).toEqual(["proposed-edit 1", "warnings 1"]);
  expect(me.column(DETAIL, "Problems")[0]).toMatch(/M17 .*\(see the A records\)/);
  me.willAnswer("The report is right as it is");
  await me.pane.jobs.todo.settle("proposed-edit");
  await me.pane.jobs.history.accept();
  expect(await left(me)).toEqual([]);
  expect(me.column(DETAIL, "Last Name")).toEqual(["THORNBURY"]);
  await me.import(batch(3, "THORNBERY"));
  expect(await left(me)).toEqual(["proposed-edit 1", "warnings 1"]);
});

test("an import that was not confirmed stays on the list after the pane was closed", async () => {
  const me = await afterFill([first]);
  const later = () => file("later.txt", [person(0, { action: "2", middleInitial: "Q" }).detail]);
  await me.pane.jobs.import.takeFiles([later()]);
  await me.settle();
  await me.reopen();
  expect(await left(me)).toEqual(["import-waiting 1"]);
  expect(me.state.todo.entries[0].message).toContain("later.txt");
  await me.import(later());
  expect(await left(me)).toEqual([]);

  await me.pane.jobs.import.takeFiles([file("list.csv", ["Claim #,ORM End", "WC-1000,6/30/2024"])]);
  expect(await left(me)).toEqual(["import-waiting 1"]);
  await me.pane.jobs.lists.spreadsheet.skip();
  expect(await left(me)).toEqual([]);
});

test("a list's rows that were not applied stay until a later list applies them, or a reason is given", async () => {
  const me = await afterFill(people(2));
  const { spreadsheet } = me.pane.jobs.lists;
  const apply = async (...rows: string[]) => {
    await me.pane.jobs.import.takeFiles([file("list.csv", ["Claim #,ORM End", ...rows])]);
    await spreadsheet.previewChanges();
    await spreadsheet.applyChanges();
    await me.todo();
    const items = await me.pane.engine.todo.all();
    return items.flatMap(({ kind, about }) => (kind === "not-applied" ? about : []));
  };
  const rows = ["WC-1O0X,6/30/2025", "WC-1001,6/31/2025", "WC-7777,5/31/2025"];
  const all = ["list.csv row 2", "list.csv row 3", "list.csv row 4"];
  expect(await apply(...rows)).toEqual(all);
  expect(statusOfSteps(["import"], me.state.todo)[0][1]).toBe("3 to do");
  expect(await apply(...rows)).toEqual(all);
  // The same date for another claim is not the third row again.
  expect(await apply("WC-1000,5/31/2025")).toEqual(all);
  expect(await apply("WC-1000,6/30/2025", "WC-1001,6/29/2025")).toEqual(["list.csv row 4"]);
  await me.pane.edits.undo();
  await me.reopen();
  expect(await me.todo()).toContain("not-applied 3");
  me.willAnswer("The row is wrong");
  await me.pane.jobs.todo.settle("not-applied");
  expect(await apply(...rows)).toEqual([]);
});

test("a fund's dump never joins a receiver's reports", async () => {
  const me = await afterFill([first]);
  const dump = () => file("dump.txt", [prefix({ fundClaimNumber: "F-7" }) + person(1).detail]);
  await me.import(dump());
  expect(me.told).toBe("Nothing was imported.");
  me.willAnswer("A fund sent it to me, and I want to check it");
  await me.import(dump());
  expect(me.overview.reports).toBe(1);
  expect(me.state.settings.files.at(-1)).toMatchObject({ name: "dump.txt", origin: "audit" });
});

test("whoever starts as a fund gets a fund's list", async () => {
  const me = await analyst();
  me.pane.store.setState({ workflow: "fund" });
  await me.import(file("m.txt", mLines([first])));
  await me.reopen();
  expect(await me.todo()).toContain("no-profile 1");
  expect(await me.todo()).not.toContain("batch-due 1");
});

test("the name is asked before the first task, and offered to whoever comes back", async () => {
  const me = await afterFill([first]);
  me.pane.store.setState({ userName: undefined });
  await me.import(file("more.txt", [person(1).a]));
  expect(me.asked.at(-1)).toMatchObject({ title: "Who are you?", choices: [USER] });
  expect(me.column(A, "NAIC")).toHaveLength(1);
  me.willAnswer("Sam Roy");
  await me.import(file("more.txt", [person(1).a]));
  expect(me.state.settings.files.map(({ by }) => by)).toEqual([USER, USER, "Sam Roy"]);
});

test("the steps are all ticked only when the list is known to be empty", () => {
  const ticks = (isCurrent: boolean, ...entries) =>
    statusOfSteps(["import", "fill", "check", "export"], { isCurrent, entries }).map(
      ([, words]) => words,
    );
  const entry = (screen: string, urgency: string) => ({ screen, urgency, items: 2 });
  expect(ticks(true)).toEqual(["✓ Done", "✓ Done", "✓ Done", "✓ Done"]);
  expect(ticks(false)).toEqual(["", "", "", ""]);
  expect(ticks(true, entry("review", "first"))).toEqual(["✓ Done", "2 to do", "", ""]);
  expect(ticks(true, entry("profile", "later"))).toEqual(["✓ Done", "✓ Done", "✓ Done", ""]);
});

test("removing the sample leaves its people on no sheet, and no decision about them", async () => {
  const me = await analyst();
  await me.pane.jobs.import.takeSample();
  await me.pane.jobs.fill.fill();
  await me.pane.jobs.claimants.showSheet();
  me.willAnswer("A closed claim");
  await me.pane.jobs.todo.settle("no-claim");
  const [name] = me.column(DETAIL, "Last Name");
  expect(JSON.stringify(me.rows("udsm_Claimants"))).toContain(name);
  await me.pane.jobs.import.removeSample();
  expect(JSON.stringify(me.contents())).not.toContain(name);
  expect(me.state.settings.decisions).toEqual([]);
  expect(me.rows("udsm_History").flat().join("")).toBe("");
  expect(await me.pane.engine.plans.titles()).toEqual({});
});
