import { zipSync } from "fflate";
import { readXlsx } from "hucre/xlsx";
import { dumpTable } from "../../src/core/book/audit/dump-table";
import { auditFilesOf, madeFilesOf } from "../../src/core/book/store/stored-files";
import {
  A_FILES,
  CLEAN,
  dump,
  FAULTS,
  OHIO,
  own,
  SENT_FILES,
  TODAY,
  type Files,
} from "../builders/january";
import { claimant, lines } from "../cli/office";
import { analyst, DETAIL, file } from "./analyst";
import { compareChoiceOf } from "../../src/taskpane/jobs/audit/dump-choice";

const GEORGIA = "12345-GA10";
const OWN_REPORTS = "*";
const filesOf = (files: Files) =>
  Object.entries(files).map(([name, records]) => file(name, records));

async function receiver(files: Files = { ...A_FILES, ...SENT_FILES, "oh.txt": OHIO }) {
  const me = await analyst();
  me.setToday(TODAY);
  const audit = () => me.pane.jobs.audit;
  const take = (files: File[]) =>
    me.pane.tasks.run("Adding", () => audit().files.addAndJudge(files));
  /** As dropped on the comparison's screen. */
  async function compareWith(files: File[]) {
    me.pane.store.setState({ view: "compare" });
    await me.pane.jobs.import.takeFiles(files);
  }
  const add = (more: Files) => take(filesOf(more));
  if (Object.keys(files).length > 0) await add(files);
  return {
    me,
    audit,
    add,
    take,
    compareWith,
    verdicts: () => audit().store.getState().verdicts!,
    /** Each fund's verdict with the kinds of its findings. */
    outcome: () =>
      audit()
        .store.getState()
        .verdicts!.funds.map(({ verdict, reasons }) =>
          [verdict, ...reasons.map(({ kind }) => kind)].join(" "),
        ),
    /** The rows of each file that is offered, by its name. */
    async downloads() {
      const files = me.state.downloads!.files.map(async ({ name, blob }) => [
        name,
        (await readXlsx(await blob.arrayBuffer())).sheets[0].rows,
      ]);
      return Object.fromEntries(await Promise.all(files));
    },
  };
}

describe("through the workbook", () => {
  let office: Awaited<ReturnType<typeof receiver>>;
  let start;
  beforeAll(async () => {
    office = await receiver();
    start = office.me.excel.snapshot();
  });

  test.each(FAULTS)(
    "%s is found as %s, and its neighbor replaces it and is accepted",
    async (_, kind, verdict, faulty, clean) => {
      await office.me.rewind(start);
      await office.add({ "ga.txt": faulty });
      expect(office.outcome()).toEqual([`${verdict} ${kind}`, "accept"]);
      await office.add({ "corrected.txt": clean });
      expect(office.outcome()).toEqual(["accept", "accept"]);
    },
  );
});

test("the verdicts outlast the pane, and a corrected file of the same name replaces the first", async () => {
  const { me, audit, add, outcome, verdicts } = await receiver();
  expect(outcome()).toEqual(["missing", "accept"]);
  await add({ "ga.txt": dump([...CLEAN, own(4)]) });
  await me.reopen();
  await audit().refresh();
  expect(outcome()).toEqual(["send-back foreign", "accept"]);

  await add({ "ga.txt": dump(CLEAN), "copy.txt": OHIO });
  expect(verdicts().funds).toMatchObject([
    { verdict: "accept", files: ["ga.txt (2)"] },
    { files: ["oh.txt"] },
  ]);
  expect(me.told).toContain("ga.txt (2) replaces ga.txt");
  await audit().files.remove("ga.txt (2)");
  await me.reopen();
  await audit().refresh();
  expect(outcome()).toEqual(["send-back foreign", "accept"]);
});

test("last year's dump that was taken for this year's can count as what was sent", async () => {
  const old = { "old.txt": dump(CLEAN, { date: "20250115" }) };
  const { audit, add, outcome, verdicts } = await receiver({ ...A_FILES, ...old });
  expect(outcome()[0]).toBe("send-back stale");
  await audit().files.setRole("old.txt", "sent");
  await add(old);
  expect(verdicts().funds[0]).toMatchObject({ verdict: "missing", expected: 3 });
});

test("the next January, every fund owes a dump again, and no decision carries over", async () => {
  const short = [own(1), own(2)];
  const { me, audit, add, outcome } = await receiver({
    ...A_FILES,
    ...SENT_FILES,
    "ga.txt": dump(short),
    "oh.txt": [own(4), own(5)],
  });
  await me.todo();
  me.willAnswer("Told the fund ourselves");
  await me.pane.jobs.todo.settle("findings-not-sent");
  me.setToday("20261231");
  expect(await me.todo()).toEqual([]);
  me.setToday("20270110");
  await me.reopen();
  await audit().refresh();
  expect([outcome(), await me.todo()]).toEqual([["missing", "missing"], ["fund-to-answer 2"]]);
  await add({ "ga.txt": dump(short, { date: "20270108" }), "oh.txt": [own(4), own(5)] });
  expect(outcome()).toEqual(["question short", "accept"]);
  expect(await me.todo()).toEqual(["findings-not-sent 1"]);
});

test("last year's dump is expected beside the workbook's own reports", async () => {
  const { me, audit, add, verdicts } = await receiver({});
  await me.import(...filesOf({ ...A_FILES, ...SENT_FILES }));
  await add({ "old.txt": dump([own(1)], { date: "20250115" }) });
  await audit().files.setRole("old.txt", "sent");
  await audit().refresh();
  expect(verdicts().funds).toMatchObject([{ expected: 3 }, { expected: 2 }]);
});

test("a stray file, also in a zip, is named until it is removed, and stops nothing", async () => {
  const { audit, take, outcome, verdicts } = await receiver();
  const bytes = (records: string[]) => Buffer.from(lines(records), "latin1");
  await take([
    file("ga.zip", zipSync({ "list.csv": bytes(["a,b", "1,2"]), "ga.txt": bytes(dump(CLEAN)) })),
  ]);
  expect(outcome()).toEqual(["accept", "accept"]);
  expect(verdicts().unreadable).toMatchObject([{ file: "ga.zip/list.csv" }]);
  await audit().files.remove("ga.zip/list.csv");
  await audit().refresh();
  expect(verdicts().unreadable).toEqual([]);
});

test("the workbook's own records serve as A files and as what was sent, and no dump gets among them", async () => {
  const { me, audit, add, verdicts } = await receiver({});
  await me.import(...filesOf({ ...A_FILES, ...SENT_FILES }));
  const [before, exported] = [me.rows(DETAIL), await me.export()];
  await add({ "ga.txt": dump([own(1, { gender: "1" }), own(2)]) });
  expect(verdicts().funds).toMatchObject([
    { expected: 3, received: 2, verdict: "question" },
    { expected: 2 },
  ]);
  await audit().dumpSheet.goTo(GEORGIA, "short", 0);
  expect(me.column("udsm_FundDump", "Findings")).toEqual(["", "", "Report not in the dump."]);
  expect(me.rows(DETAIL)).toEqual(before);
  expect(exported).toBeDefined();
  expect(await me.export()).toEqual(exported);

  await me.rowsAction("delete", DETAIL, 2);
  await audit().refresh();
  expect(verdicts().funds[0]).toMatchObject({ expected: 2, verdict: "accept" });
});

test("a finding leads to its cell, also after a sort, that sheet follows the open fund, and removing the files empties every sheet", async () => {
  const { me, audit, add } = await receiver();
  await add({ "ga.txt": dump([own(1, { gender: "7" }), own(2), own(3)]) });
  const selected = async () => {
    await audit().dumpSheet.goTo(GEORGIA, "errors", 0);
    const { heading, row } = (await me.pane.workbook.selection([dumpTable]))!;
    return [heading, row, me.column(dumpTable.name, heading)[row!]];
  };
  expect(await selected()).toEqual(["Gender", 0, "7"]);
  await me.sort("udsm_FundDump", "Line");
  expect(await selected()).toEqual(["Gender", 2, "7"]);

  await audit().openFund("12345-OH10");
  expect(new Set(me.column(dumpTable.name, "Fund"))).toEqual(new Set(["OH10 (NAIC 12345)"]));

  await audit().spotCheck.draw(GEORGIA, "1", "1");
  await audit().spotCheck.makeFindings(GEORGIA);
  await audit().compare.run({ dump: GEORGIA, earlier: ["sent-GA10.txt"], ignored: [] });
  await audit().showLetter(GEORGIA);
  expect(me.rows("udsm_Changes").length).toBeGreaterThan(1);
  me.willAnswer("Remove");
  await audit().files.removeAll();
  expect(JSON.stringify(me.contents())).not.toMatch(/THORNBURY|WC-\d|block \d/);
});

test("stored bytes that were changed make their file unreadable, and never a verdict", async () => {
  const { me, audit, outcome, verdicts } = await receiver();
  await me.type("udsm_History", "Data", 4, "[oops]");
  await me.reopen();
  await audit().refresh();
  expect(outcome()).toEqual(["missing", "missing"]);
  expect(verdicts().unreadable[0].message).toMatch(/^oh\.txt can no longer be read/);
});

test("the workbooks to send hold no SSN, and nothing of another fund", async () => {
  const { audit, add, downloads } = await receiver();
  await add({
    "ga.txt": dump([own(1, { gender: "7" }, { fundClaimNumber: claimant(1).ssn }), own(4)]),
  });
  await audit().makeWorkbooks();
  const files = await downloads();
  expect(Object.keys(files)).toEqual(["summary.xlsx", `${GEORGIA}.xlsx`]);
  expect(JSON.stringify(files[`${GEORGIA}.xlsx`])).not.toMatch(/5120000|OH10|F-4/);
});

test("the sample January has every verdict and every kind of finding, and yields to real files", async () => {
  const { me, audit, add, outcome } = await receiver({});
  await audit().files.takeSample();
  expect(outcome()).toEqual([
    "accept",
    "question short unknown-claim insurer-tin",
    "send-back errors foreign duplicate",
    "send-back addressee stale",
    "missing",
  ]);
  await add(A_FILES);
  expect(auditFilesOf(me.state.settings).map(({ name }) => name)).toEqual(Object.keys(A_FILES));
});

describe("a spot-check", () => {
  test("of a dump keeps its questions over a new sample number and a reopening, and draws no other fund's claimant", async () => {
    const { me, audit, add, downloads } = await receiver();
    await add({ "ga.txt": dump([...CLEAN, own(4)]) });
    const claims = new Set();
    for (const seed of "123456") {
      await audit().spotCheck.draw(GEORGIA, "1", seed);
      const { key, sections } = (await me.pane.engine.audit.card(0))!;
      claims.add(sections[0].lines[1].value);
      await audit().spotCheck.mark(key, { verdict: "questioned", note: "" });
      await audit().spotCheck.mark(key, { note: "=SUM(A1) is 512-00-0005 right?" });
    }
    await me.reopen();
    await audit().spotCheck.makeFindings(GEORGIA);
    const rows = (await downloads())[`${GEORGIA}-spot-check.xlsx`].slice(3);
    expect(claims.size).toBeGreaterThan(1);
    expect(claims).not.toContain("WC-4");
    expect(new Set(rows.map((row) => row[1]))).toEqual(claims);
    expect(rows[0].slice(4)).toEqual([
      "00001",
      expect.any(String),
      "Questioned",
      "=SUM(A1) is [withheld] right?",
      "GA10",
    ]);
    expect(me.told).toContain("now reads [withheld]");
  });

  test("that questions a report changes the fund's verdict, and is on the list until it is sent", async () => {
    const { me, audit, add, outcome, downloads } = await receiver();
    await add({ "ga.txt": dump(CLEAN) });
    expect(await me.todo()).toEqual([]);
    await audit().spotCheck.draw(GEORGIA, "1", "1");
    const { key } = (await me.pane.engine.audit.card(0))!;
    await audit().spotCheck.mark(key, { verdict: "questioned", note: "Is 512-00-0005 right?" });
    await me.reopen();
    expect(await me.todo()).toEqual(["questions-not-sent 1"]);
    await audit().makeWorkbooks();
    expect(outcome()).toEqual(["question spot-check", "accept"]);
    expect((await downloads())[`${GEORGIA}.xlsx`].at(-1)).toContain("Is [withheld] right?");
    expect(await me.todo()).toEqual(["not-sent 1"]);
    await me.pane.jobs.export.markAsSent(madeFilesOf(me.state.settings));
    expect(await me.todo()).toEqual(["fund-to-answer 1"]);

    await audit().spotCheck.mark(key, { note: "Is the date right?" });
    expect(await me.todo()).toEqual(["questions-not-sent 1"]);
    await audit().spotCheck.mark(key, { verdict: "fine", note: "" });
    expect(await me.todo()).toEqual([]);
  });

  test("of next January's dump calls only the unchanged reports fine", async () => {
    const { me, audit, add } = await receiver();
    await add({ "ga.txt": dump(CLEAN) });
    await audit().spotCheck.draw(GEORGIA, "3", "1");
    for (const position of [0, 1, 2]) {
      const { key } = (await me.pane.engine.audit.card(position))!;
      await audit().spotCheck.mark(key, { verdict: "fine", note: "" });
    }
    me.setToday("20270131");
    await me.reopen();
    await add({ "ga.txt": dump([own(1), own(2), own(3, { gender: "1" })], { date: "20270115" }) });
    await audit().spotCheck.open(GEORGIA);
    expect(audit().spotCheck.store.getState().verdicts.toSorted()).toEqual([
      "fine",
      "fine",
      undefined,
    ]);
  });

  test("of imported dumps gives a fund no SSN of the A files, and nothing that another sent", async () => {
    const { me, audit, downloads } = await receiver({});
    const bySsn = own(
      1,
      { ssn: "", medicareId: "4TK7QW2HN58" },
      { fundClaimNumber: claimant(1).ssn },
    );
    me.willAnswer("These are my own reports");
    await me.import(...filesOf({ ...A_FILES, "ga.txt": dump([bySsn, own(4)]) }));
    await audit().spotCheck.draw(OWN_REPORTS, "25", "1");
    await audit().spotCheck.makeFindings(OWN_REPORTS);
    const files = await downloads();
    expect(Object.keys(files)).toEqual([
      `${GEORGIA}-spot-check.xlsx`,
      "fund-unknown-spot-check.xlsx",
    ]);
    expect(JSON.stringify(files)).not.toContain(claimant(1).ssn);
  });

  test("of the workbook's own reports outlasts a sort, and gives each fund its own findings", async () => {
    const { me, audit, downloads } = await receiver({});
    await me.import(...filesOf({ ...A_FILES, ...SENT_FILES }));
    await audit().spotCheck.draw(OWN_REPORTS, "25", "1");
    await audit().spotCheck.mark((await me.pane.engine.audit.card(1))!.key, {
      verdict: "fine",
      note: "",
    });
    await me.sort(DETAIL, "DCN");
    await me.reopen();
    await audit().spotCheck.makeFindings(OWN_REPORTS);
    expect(audit().spotCheck.store.getState().verdicts.slice(0, 2)).toEqual([undefined, "fine"]);
    const claims = Object.entries(await downloads()).map(([name, rows]) => [
      name,
      ...rows
        .slice(3)
        .map((row) => row[1])
        .sort(),
    ]);
    expect(claims).toEqual([
      [`${GEORGIA}-spot-check.xlsx`, "WC-1", "WC-2", "WC-3"],
      ["12345-OH10-spot-check.xlsx", "WC-4", "WC-5"],
    ]);
  });
});

describe("a comparison", () => {
  const changes = (me) =>
    me.rows("udsm_Changes").map((row) => [row[0], row[2], ...row.slice(5)].join(" ").trim());

  test("of a dump takes that fund's share of several files, and its result outlasts the pane", async () => {
    const { me, audit, add, compareWith, verdicts } = await receiver();
    await add({ "ga.txt": dump([own(1, { ormTerminationDate: "20240101" }), own(3)]) });
    await compareWith(
      filesOf({ "1.txt": [own(1), own(4)], "2.txt": [own(2)], "old-oh.txt": OHIO }),
    );
    expect(changes(me)).toEqual([
      "Added WC-3",
      "Removed WC-2",
      "Changed WC-1 ORM Termination Date  2024-01-01",
    ]);
    expect(verdicts().funds[0].received).toBe(2);
    await me.reopen();
    expect(me.state.settings.comparisons[GEORGIA]).toMatchObject({
      earlier: ["1.txt", "2.txt"],
      counts: { added: 1, removed: 1, changed: 1, unchanged: 0 },
    });
    await audit().compare.run({
      dump: GEORGIA,
      earlier: ["sent-GA10.txt"],
      ignored: ["tin", "fund-claim-number"],
    });
    expect(changes(me)).toEqual(["Removed WC-2", "Changed WC-1 ORM Termination Date  2024-01-01"]);
    expect(me.state.settings.comparisons[GEORGIA].ignoredFields).toContainEqual([
      "Fund Claim Number",
      2,
    ]);
  });

  test("starts from last year's dump, and ignores nothing unasked", async () => {
    const { me, add, verdicts } = await receiver();
    await add({ "ga.txt": dump(CLEAN) });
    expect(compareChoiceOf(me.state, verdicts(), GEORGIA)).toMatchObject({
      earlier: ["sent-GA10.txt"],
      ignored: [],
    });
    await add({ "last-year.txt": dump(CLEAN, { date: "20250115" }) });
    expect(compareChoiceOf(me.state, verdicts(), GEORGIA).earlier).toEqual(["last-year.txt"]);
  });

  test("of the workbook's own reports imports nothing, and says what is wrong with a file", async () => {
    const { me, compareWith } = await receiver({});
    await me.import(file("m.txt", CLEAN));
    await compareWith([file("old.txt", [own(1), own(2)])]);
    expect(changes(me)).toEqual(["Added WC-3"]);
    expect(me.rows(DETAIL)).toHaveLength(3);
    await compareWith([file("a.txt", [claimant(1).a()])]);
    expect(me.told).toContain("a.txt is a UDS A file");
    await compareWith([file("cut.txt", dump(CLEAN).slice(0, -1))]);
    expect(me.told).toMatch(/Nothing was compared.*\ncut\.txt:4: M20/);
  });
});

test("imported M files are summed up one by one", async () => {
  const { me } = await receiver({});
  me.willAnswer("These are my own reports");
  await me.import(
    ...filesOf({ ...A_FILES, "ga.txt": dump([own(1, { gender: "7" }), own(2)]), "oh.txt": OHIO }),
  );
  expect(await me.pane.engine.audit.summaries()).toMatchObject([
    { file: "ga.txt", reports: 2, errors: 1, shares: [{ fund: "GA10" }] },
    { file: "oh.txt", reports: 2, errors: 0, shares: [{ fund: "OH10" }] },
  ]);
});
