import { readFileSync } from "node:fs";
import path from "node:path";
import { describeNews } from "../../src/core/book/batches/made-files";
import { batchesOf, importsOf } from "../../src/core/book/store/stored-files";
import { buildRecord, detailLayouts } from "../../src/core/layouts";
import { openWorkbook } from "../../preview/xlsx";
import { auxiliaryOf } from "../builders/records";
import { mLines, people, person, submission } from "../builders/estate";
import { MEDICARE_ID } from "../builders/reports";
import { udsFile } from "../cli/office";
import { workbookInMemory } from "../core/history/in-memory";
import { answerTo, response } from "../core/history/records";
import { afterFill, analyst, AUXILIARY, BASIC, DETAIL, file } from "./analyst";

const [first, second, third] = people(3);

describe("a later file", () => {
  const batch = (number: string, date: string, list) => {
    const name = `12345MIN01IN10${number}${date}`;
    return file(`${name}.txt`, udsFile(name, mLines(list)));
  };
  const later = () =>
    batch("002", "20250201", [person(0, { diagnosis2: "M5126", venueState: "OH" })]);
  const pendingOf = (me) => me.pane.jobs.import.store.getState().pending;

  async function withEdit() {
    const me = await analyst();
    await me.import(file("a.txt", [first.a, second.a]), batch("001", "20250101", [first, second]));
    await me.type(DETAIL, "Middle Initial", 0, "Q");
    return me;
  }

  test("changes nothing until she agrees, keeps her edit, and can be undone after reopening", async () => {
    const me = await withEdit();
    const before = me.contents();
    await me.pane.jobs.import.takeFiles([later()]);
    expect(pendingOf(me).preview.groups.changed.count).toBe(1);
    expect(me.contents()).toEqual(before);
    await me.pane.jobs.import.confirm();
    const merged = person(0, { diagnosis2: "M5126", venueState: "OH", middleInitial: "Q" });
    expect(await me.export()).toEqual(mLines([merged, second]));

    await me.reopen();
    await me.pane.jobs.history.load();
    const { entries } = await me.pane.engine.history.timeline(1);
    expect(
      entries.map(({ heading, changes }) => [heading, ...changes.map(({ theirs }) => theirs)]),
    ).toEqual([
      ["Add of 2025-01-01"],
      ["Add of 2025-02-01", "OH", "M5126"],
      ["Changed in this workbook", "Q"],
      ["Exported for 12345 IN10 on 2025-03-01"],
    ]);
    me.willAnswer("Undo the import");
    await me.pane.jobs.import.undoLastImport();
    expect(me.rows(DETAIL)).toEqual(before[DETAIL]);
    expect(importsOf(me.state.settings)).toHaveLength(2);
  });

  test("is shown again if an edit during the preview brings a conflict", async () => {
    const me = await withEdit();
    await me.pane.jobs.import.takeFiles([later()]);
    await me.type(DETAIL, "State of Venue", 0, "KY");
    await me.pane.jobs.import.confirm();
    expect(pendingOf(me).preview.conflicts).toHaveLength(1);
    await me.pane.jobs.import.confirm();
    expect(me.column(DETAIL, "State of Venue")).toEqual(["KY", "IN"]);
    expect(me.column(DETAIL, "ICD Diagnosis Code 2")).toEqual(["M5126", ""]);
  });

  test("from the receiver holds only the news, and gives the fund the receiver's reports", async () => {
    const [receiver, fund] = [await afterFill([first, second, third]), workbookInMemory()];
    const form = { ...BASIC, style: "uds", from: "IN01", to: "IN10", date: "2025-03-01" } as const;
    const send = async () => {
      const lines = await receiver.export(form);
      if (lines) fund.import([{ name: receiver.state.downloads.files[0].name, lines }]);
      return lines?.slice(1, -1).map((line) => line.slice(75, 91).replace(/ +/, " "));
    };
    await send();
    await receiver.type(DETAIL, "Middle Initial", 0, "Q");
    await receiver.type(DETAIL, "Policy Number", 1, "P-2");
    await receiver.reopen();
    expect(await send()).toEqual(["D0 0", "D1 1", "D1 0"]);
    const edited = [person(0, { middleInitial: "Q" }), person(1, { policyNumber: "P-2" }), third];
    expect(fund.records()).toEqual(edited.map((each) => each.detail));
    expect(await send()).toBeUndefined();
    receiver.willAnswer("Withdraw");
    await receiver.pane.jobs.export.withdraw(batchesOf(receiver.state.settings)[1]);
    expect(await send()).toHaveLength(3);
  });
});

describe("a batch of only the news", () => {
  const sentIn = (lines) => lines?.map((line) => line.slice(74, 90).replace(/ +/, " "));

  test("knows the reports of a file that was imported again, and deletes one that has gone", async () => {
    const me = await afterFill([first, second, third]);
    await me.export();
    await me.pane.jobs.import.removeFile("cms.txt");
    await me.pane.jobs.import.confirm();
    await me.import(file("new.txt", [person(1, { policyNumber: "P-2" }).detail, first.detail]));
    await me.pane.jobs.fill.fill();
    expect(sentIn(await me.export(BASIC))).toEqual(["D2 1", "D1 1", "D1 0"]);
    await me.export(BASIC);
    expect(me.told).toMatch(/nothing to export/);
  });

  test("holds a report that she has turned into a delete", async () => {
    const me = await afterFill([first, second]);
    await me.export();
    await me.type(DETAIL, "Action Type", 1, "1");
    expect(sentIn(await me.export(BASIC))).toEqual(["D1 1"]);
  });

  test("holds a report again whose claim has come back from another fund", async () => {
    const aBatch = (name: string) => file(name, udsFile(name, [first.a]));
    const me = await analyst();
    await me.import(aBatch("12345AIN01IN1000120240101"), file("cms.txt", [first.detail]));
    await me.pane.jobs.fill.fill();
    const addressees = [];
    for (const later of ["12345AIN01OH1000120240601", "12345AIN01IN1000220241201", ""]) {
      await me.export(BASIC);
      const made = batchesOf(me.state.settings).slice(-me.state.downloads.files.length);
      addressees.push(
        made.map(({ addressee, news }) => `${addressee} ${describeNews(news)}`).join(),
      );
      if (later) await me.import(aBatch(later));
    }
    expect(addressees).toEqual([
      "IN10 1 add",
      "IN10 1 delete,OH10 1 add",
      "IN10 1 add,OH10 1 delete",
    ]);
  });
});

test("the news in a later A batch are proposed edits, accepted singly or together", async () => {
  const aBatch = (name: string, list) =>
    file(
      `${name}.txt`,
      udsFile(
        name,
        list.map(({ a }) => a),
      ),
    );
  const me = await analyst();
  const reports = file("cms.txt", [first.detail, auxiliaryOf(first.detail), second.detail]);
  await me.import(aBatch("12345AIN01IN1000120240101", [first, second]), reports);
  await me.pane.jobs.fill.fill();
  const news = [
    person(0, {}, { claimantName1: "HALE" }),
    person(1, {}, { lossDate: "20140701" }),
    third,
  ];
  await me.pane.jobs.import.takeFiles([aBatch("12345AIN01IN1000220240601", news)]);
  const { preview } = me.pane.jobs.import.store.getState().pending;
  expect(preview.files[0].claimants).toEqual({ new: 1, changed: 2, unchanged: 0 });
  await me.pane.jobs.import.confirm();

  const { first: proposals } = await me.pane.engine.history.proposals();
  expect(proposals.map(({ ours, theirs }) => `${ours} ${theirs}`)).toEqual([
    "THORNBURY HALE",
    "2014-06-12 2014-07-01",
  ]);
  await me.pane.jobs.history.accept([proposals[0].key]);
  expect(me.column(DETAIL, "Last Name")).toEqual(["HALE", "THORNBURY"]);
  expect(me.column(AUXILIARY, "Last Name")).toEqual(["HALE"]);
  expect((await me.pane.engine.history.proposals()).count).toBe(1);
  await me.pane.jobs.history.accept();
  expect(me.problems).toEqual([]);
  expect((await me.export())[2]).toBe(
    second.prefix + person(1, { cmsIncidentDate: "20140701" }).detail,
  );
});

test("a Medicare ID in a response is a proposed edit", async () => {
  const me = await afterFill([first]);
  await me.import(
    file(
      "r.txt",
      response("20240501", [answerTo(first.detail, { appliedMedicareId: MEDICARE_ID })]),
    ),
  );
  await me.pane.jobs.history.accept();
  expect(me.column(DETAIL, "Medicare ID")).toEqual([MEDICARE_ID]);
});

test("leftovers that are set aside are no errors, until a later A batch has their claim", async () => {
  const closed = person(
    9,
    { lastName: "QUILLAN", firstName: "BRAM", gender: "7" },
    { claimantName1: "QUILLAN", claimantName2: "BRAM" },
  );
  const me = await afterFill([first], closed.detail);
  expect(await me.export()).toBeUndefined();
  await me.pane.jobs.review.decide(me.copy.book.detail.rows[1].id, undefined);
  await me.reopen();
  expect(me.overview).toMatchObject({ errors: 0, toReview: 0 });
  expect(await me.export()).toEqual(mLines([first]));
  await me.pane.jobs.history.makeLeftoversFile();
  expect(await me.downloaded()).toEqual([closed.detail]);

  await me.pane.jobs.import.takeFiles([file("e.txt", [closed.a])]);
  await me.pane.jobs.import.confirm();
  expect(await me.export()).toBeUndefined();
  await me.pane.jobs.fill.fill();
  expect(me.overview).toMatchObject({ matched: 2, errors: 1 });
});

test("a leftover waits for review again when a later A batch nearly fits it", async () => {
  const named = (n: number, lastName: string, firstName: string) =>
    person(
      n,
      { lastName, firstName, ssn: "", medicareId: MEDICARE_ID, birthDate: `194${n}0101` },
      { claimantName1: "QUILLAN", claimantName2: firstName, claimantBirthDate: `194${n}0101` },
    );
  const [misspelled, closed] = [named(8, "QUILAN", "BRAM"), named(9, "VOSS", "IDA")];
  const me = await afterFill([first], misspelled.detail, closed.detail);
  me.willAnswer("A closed claim");
  await me.pane.jobs.todo.settle("no-claim");
  await me.import(file("e.txt", [misspelled.a]));
  await me.pane.jobs.fill.fill();
  expect(me.overview).toMatchObject({ toReview: 1, setAside: 1 });
});

test("the sample and real files are never in one workbook", async () => {
  const me = await analyst();
  await me.pane.jobs.import.takeSample();
  const { reports } = me.overview;
  await me.pane.jobs.fill.fill();
  me.willAnswer("Export anyway");
  await me.export({ ...BASIC, style: "uds", from: "PA01" });
  expect(me.state.settings.from).toBe("PA01");
  await me.importPeople([first]);
  expect(me.overview.reports).toBe(reports);
  me.willAnswer("Remove the sample and continue");
  await me.importPeople([first]);
  expect(me.overview).toMatchObject({ reports: 1, aRows: 1, auxiliaries: 0 });
  expect(me.state.settings).toMatchObject({ from: "", exportedBatches: {} });
  expect(batchesOf(me.state.settings)).toEqual([]);
  await me.pane.jobs.import.takeSample();
  expect(me.told).toContain("holds your own data");
  expect(me.overview.reports).toBe(1);
});

test("the saved workbook of format 1 takes a later file in the one row that it concerns, and gives it up again", async () => {
  const me = await analyst();
  const saved = readFileSync(path.join(__dirname, "../saved-workbooks/format-1.xlsx"));
  await me.rewind((await openWorkbook(saved)).standIn.snapshot());
  const rows = () =>
    me.copy.book.detail.records().map(({ content }) => [content.prefix, content.text]);
  const before = rows();
  const change = (texts) => buildRecord(detailLayouts.current, texts, before[0][1]);
  const rreId = importsOf(me.state.settings)[0].headers[0].text.slice(4, 13);
  const update = change({ action: "2", venueState: "AK", contactPhoneExtension: "7" });
  await me.pane.jobs.import.takeFiles([file("later.txt", submission("20250215", [update], rreId))]);
  await me.pane.jobs.import.confirm();
  expect(rows()).toEqual(before.with(0, [before[0][0], update]));
  await me.reopen();
  me.willAnswer("Undo the import");
  await me.pane.jobs.import.undoLastImport();
  expect(rows()).toEqual(before);
});
