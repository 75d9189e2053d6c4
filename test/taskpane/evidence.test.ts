import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { saveWorkbook } from "../../preview/xlsx";
import { readGrids } from "../../src/core/lists";
import { sampleQueryResponse } from "../../src/core/samples/query-response";
import { bytesSource } from "../../src/core/source";
import { people } from "../builders/estate";
import { claimants, useOffice } from "../cli/office";
import { answerTo, response } from "../core/history/records";
import { PROFILE } from "../core/reporting/fund-year";
import { afterFill, analyst, DETAIL, file } from "./analyst";

const office = useOffice();
const [one, two, three] = claimants(3);
const MEDICARE_ID = "4TK7QW2HN58";
const VALE = { claimantName1: "VALE", claimantName2: "IRIS" };
const REASON = `=Refused; SSN ${three.ssn}, 987-65-4321, ends 00003, 1EG4-TE5-MK73. As WC-2, Iris Vale, not WC-3`;

/** Each sheet's rows, with a row's cells joined and merged ones read once, and all the text of the file's parts. */
async function read(bytes: Uint8Array) {
  const grids = await readGrids(bytesSource("made.xlsx", bytes));
  const rowsOf = ({ rows }) =>
    rows.map((row) =>
      [...row]
        .filter((cell, at) => cell && (cell !== row[at - 1] || !/[a-z]/.test(cell)))
        .join(" | "),
    );
  return {
    sheets: Object.fromEntries(grids.map((grid) => [grid.sheet, rowsOf(grid)])),
    text: Object.values(unzipSync(bytes))
      .map((part) => strFromU8(part))
      .join(),
  };
}

/** A fund that has sent two reports, loaded CMS's answer, applied a list, typed, and asked CMS. */
async function fundAfterAYear() {
  const me = await analyst();
  const { quarter, lists, todo, claimants: asking } = me.pane.jobs;
  const others = [
    three.a({ claimantName1: "OKAFOR" }),
    one.a({ naic: "54321", ...VALE, claimantId: "512000099" }),
  ];
  await me.import(
    file(`a ${one.ssn}.txt`, [one.a(), two.a(VALE), ...others]),
    file("m.txt", [one.m(), two.m({ lastName: "VALE", firstName: "IRIS" })]),
  );
  await quarter.setUp.saveProfile(PROFILE, "fund");
  me.agreesTo(() => true);
  await quarter.setUp.takeOver("all", false);
  await quarter.refresh();
  await quarter.files.makeFile();
  me.agreesTo(undefined);
  const sent = (await me.downloaded(1))!.slice(1, -1);

  me.setToday("20250401");
  const answers = sent.map((record, at) =>
    answerTo(record, at ? {} : { appliedMedicareId: MEDICARE_ID }),
  );
  await me.import(file(`r ${MEDICARE_ID}.txt`, response("20250320", answers, "000077777")));
  me.setToday("20250515");
  await me.import(
    file("settled.csv", ["NAIC,Claim Number,TPOC Date,TPOC Amount", "12345,WC-1,5/1/2025,85000"]),
  );
  await lists.spreadsheet.previewChanges();
  await lists.spreadsheet.applyChanges();
  await me.type(DETAIL, "Middle Initial", 0, "Q");
  await me.todo();
  me.willAnswer(REASON);
  await todo.settle("not-asked");
  await asking.makeQuery();
  const answered = sampleQueryResponse((await me.downloaded())!.join("\r\n"));
  await me.import(file("answers.txt", Buffer.from(answered)));
  me.setToday("20250601");
  await me.reopen();
  return me;
}

let me: Awaited<ReturnType<typeof fundAfterAYear>>;
beforeAll(async () => void (me = await fundAfterAYear()), 60_000);

async function downloaded() {
  return read(new Uint8Array(await me.state.downloads!.files[0]!.blob.arrayBuffer()));
}

async function evidenceFor(wanted) {
  await me.pane.jobs.evidence.makeEvidence(wanted);
  return downloaded();
}

test("a history shows a record as it was sent, then the list and the typing that followed", async () => {
  await me.pane.jobs.history.load();
  const { entries } = (await me.pane.engine.history.timeline(1))!;
  const told = entries.map(({ heading, facts, changes }) => [
    heading,
    facts.at(0),
    ...changes.map(({ name }) => name),
  ]);
  expect(told).toEqual([
    ["Add", "m.txt:1"],
    [
      "Take over the claims",
      "Done on 2025-03-01 by Pat Lee.",
      expect.anything(),
      expect.anything(),
      expect.anything(),
    ],
    ["Add made for CMS on 2025-03-01", "claims-77777-20250301.txt:2"],
    ["Apply settled.csv", "Done on 2025-05-15 by Pat Lee.", "TPOC Date 1", "TPOC Amount 1"],
    ["Changed in this workbook", "Made between 2025-03-01 and 2025-06-01.", "Middle Initial"],
  ]);
  expect(entries[0].facts).toContain("Imported on 2025-03-01 by Pat Lee.");
  expect(entries[2].facts).toContain("It says: ORM; no TPOC.");
  expect(entries[2].sent!.filter(({ name }) => /TPOC/.test(name))).toEqual([]);
});

test("a claim's evidence has what came, went and was answered, and no number or other claim", async () => {
  const { sheets, text } = await evidenceFor({ rowId: 1 });
  expect(sheets["Claim"]).toContain("First day of reporting | 2025-01-01");
  expect(sheets["Events"].filter((row) => /^\d/.test(row))).toEqual([
    "2025-03-01 | 1 | A record imported | a [withheld].txt | 1 | Pat Lee",
    expect.stringMatching(/^2025-03-01 \| 1 \| M record imported/),
    expect.stringMatching(/^2025-03-01 \| 1 \| Take over the claims .* Pat Lee$/),
    expect.stringMatching(/^2025-03-01 .* made for CMS \| Add: ORM; no TPOC/),
    expect.stringMatching(/^2025-04-01 .* answer to record 1 .* 01: .* r \[withheld\].txt/),
    expect.stringMatching(/^2025-05-15 \| 1 \| Apply settled.csv/),
    expect.stringMatching(/^2025-06-01 .* between 2025-03-01 and 2025-06-01.* Middle Initial/),
  ]);
  expect(sheets["Fields as sent"]).toContain("SSN | [withheld]");
  expect(text).not.toMatch(/5120000|4TK7|WC-2|VALE|OKAFOR|54321/);
});

test("a claimant without a report has evidence, and a reason loses its numbers and stays text", async () => {
  const { sheets, text } = await evidenceFor({ number: " wc-3" });
  const events = sheets["Events"].join("\n");
  expect(events).toMatch(/2025-05-15 \| 1 \| Query made for CMS .* query-77777-20250515.txt/);
  expect(events).toContain("CMS's answer to the query of 2025-05-15 loaded");
  expect(events).toContain(
    "Reason: =Refused; SSN [withheld], [withheld], ends [withheld], [withheld]. As [withheld], [withheld], not WC-3 | Pat Lee",
  );
  expect(text).not.toMatch(/<f>|WC-1|claims-77777/);
});

test("a number that two companies have is a question, and nothing is made without an answer", async () => {
  await me.pane.jobs.evidence.makeEvidence({ number: "WC-1" });
  expect(me.asked.at(-1)).toMatchObject({
    isOpen: true,
    choices: ["NAIC 12345, claim WC-1", "NAIC 54321, claim WC-1"],
  });
  expect(me.state.downloads).toBeUndefined();
  me.willAnswer("NAIC 54321, claim WC-1");
  expect((await evidenceFor({ number: "WC-1" })).text).not.toMatch(/12345|claims-77777/);
});

test("the status counts by company on one page, and names no person or claim", async () => {
  await me.pane.jobs.evidence.makeStatus();
  const { sheets, text } = await downloaded();
  expect(sheets["Status"]).toEqual(
    expect.arrayContaining([
      "Company | Accepted | Change to send | Total",
      "12345 | 1 | 1 | 2",
      "12345 | 2026-05-01 | 334 days left | TPOC on 1 report",
      "Not stated | 2025-03-01 | Made: Claim file | 1 file, 2 records. Accepted: 2.",
    ]),
  );
  expect(text).toMatch(/fitToPage="(1|true)"/);
  expect(text).not.toMatch(/Pat Lee|VALE|WC-\d|5120000/);
});

test("the command gives what the pane does, and never guesses the claim", async () => {
  writeFileSync(office.at("book.xlsx"), await saveWorkbook(me.excel));
  const run = (options: string) =>
    office.udsm(`export @book.xlsx --today 2025-06-01 --out @out.xlsx ${options}`);
  const written = async () => (await read(readFileSync(office.at("out.xlsx")))).sheets;
  const several = await run("--evidence WC-1");
  expect(several.stderr).toMatch(/fits 2 claims[^]*NAIC 12345, claim WC-1[^]*NAIC 54321/);
  const none = await run(`--evidence ${one.ssn}`);
  expect(none.stderr).toContain("No claim in this workbook has that number");
  expect(none.stderr).not.toContain(one.ssn);
  expect([several.code, none.code, office.list()]).toEqual([2, 2, ["book.xlsx"]]);

  await run("--evidence WC-1 --naic 12345");
  const { sheets } = await evidenceFor({ rowId: 1 });
  expect(sheets["Claim"].at(-1)).toBe("Made | On 2025-06-01 by Pat Lee");
  expect(await written()).toEqual({
    ...sheets,
    Claim: sheets["Claim"].with(-1, "Made | On 2025-06-01"),
  });
  await run("--status");
  await me.pane.jobs.evidence.makeStatus();
  expect(await written()).toEqual((await downloaded()).sheets);
});

test("a record stays with its claim when its row is deleted, or typed over with another claim", async () => {
  await me.type(DETAIL, "Claim Number", 1, "WC-3");
  await me.type(DETAIL, "Insolvent Co's Claim Number", 1, "WC-3");
  await me.rowsAction("delete", DETAIL, 0);
  me.willAnswer("NAIC 12345, claim WC-1");
  const sentOn = async (number: string) =>
    (await evidenceFor({ number })).sheets["Records sent"].join();
  expect(await sentOn("WC-1")).toMatch(/claims-77777-20250301.txt \| 2 /);
  expect(await sentOn("WC-2")).toMatch(/claims-77777-20250301.txt \| 3 /);
  expect(await sentOn("WC-3")).toContain("holds no record that was sent");
});

test("a workbook of format 2 gives its evidence, and says what it never kept", async () => {
  const saved = path.join(__dirname, "../saved-workbooks/format-2.xlsx");
  const { code, stderr } = await office.udsm([
    "export",
    saved,
    "--evidence",
    "WC-1002",
    "--out",
    "@e.xlsx",
  ]);
  expect([code, stderr]).toEqual([0, expect.stringContaining("never kept who did something")]);
  const { sheets } = await read(readFileSync(office.at("e.xlsx")));
  expect(sheets["Claim"].join()).toContain("Not kept | An earlier version of udsm");
  expect(sheets["Records sent"].filter((row) => / CMS \| claims-/.test(row))).toHaveLength(3);
});

test("a receiver's status shows what the funds lack, and Undo takes a fix out of the history", async () => {
  me = await afterFill(people(3));
  await me.export();
  me.willAnswer("Apply");
  await me.select(DETAIL, "Middle Initial", 1);
  await me.pane.jobs.bulk.setField({
    kind: "detail",
    field: "middleInitial",
    within: "selection",
    value: "Q",
  });
  await me.type(DETAIL, "Gender", 2, "7");
  await me.pane.jobs.evidence.makeStatus();
  const { sheets, text } = await downloaded();
  expect(sheets["Status"]).toContain(
    "Company | In a file not marked as sent | Due to its fund | Has errors | Total",
  );
  expect(text).toContain("<c:barChart>");
  const lastHeading = async () => {
    await me.pane.jobs.history.load();
    return (await me.pane.engine.history.timeline(2))!.entries.at(-1)!.heading;
  };
  expect(await lastHeading()).toBe("Set Middle Initial");
  await me.pane.edits.undo();
  expect(await lastHeading()).toMatch(/^Exported/);
});
