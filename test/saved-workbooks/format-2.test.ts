import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { openWorkbook } from "../../preview/xlsx";
import { describeContent } from "../../src/core/book/batches/made-files";
import { nextBatchFor } from "../../src/core/book/batches/next-files";
import { withChoice } from "../../src/core/book/quarter/row-choices";
import { archiveOf, isIntact } from "../../src/core/book/store/archive";
import { whyNotKept } from "../../src/core/book/store/store";
import {
  auditFilesOf,
  batchesOf,
  importsOf,
  isImported,
  madeFilesOf,
} from "../../src/core/book/store/stored-files";
import { person } from "../builders/estate";
import { useOffice } from "../cli/office";
import { analyst, BASIC, DETAIL, file } from "../taskpane/analyst";

// Users hold workbooks like this one. Never make it anew: change the code until it opens again.
// It is a receiver's, who has sent two funds two batches, reports three claims to CMS herself, and
// is auditing Ohio's dump. Its reports are sorted by name, last first.
const SAVED = path.join(__dirname, "format-2.xlsx");
const EXPORTED = {
  "12345MIN01IN1000220260131.txt":
    "e8a5896bfd9864d146d590f91d03a687fbb2ff989a35b399d512894e546d87df",
  "12345MIN01OH1000220260131.txt":
    "e59ff9b3b354e1bfa46816a96c8f68ef3980fe73ae19b030f2b9174114aa4d60",
};
const SUBMISSION = "2882264a40c0d9ea9f15ae26a5874a644c266738a701344e3409319d25666357";
const TIN_FILE = "1cb6a9a207fe030295ab118535ddc735f9748ee14d576b7e30c66f3ae21e423c";
const ENVELOPE = { ...BASIC, style: "uds", from: "IN01", date: "2026-01-31" } as const;
const OHIO = "12345-OH10";

const sha256 = (bytes: Uint8Array) => createHash("sha256").update(bytes).digest("hex");
const office = useOffice();

async function opened() {
  const me = await analyst();
  me.setToday("20260131");
  await me.rewind((await openWorkbook(readFileSync(SAVED))).standIn.snapshot());
  return me;
}

test("a workbook of format 2 opens without a word, with its settings, lists and rows", async () => {
  const me = await opened();
  expect(me.told).toBe("");
  expect({ ...me.state.settings, imports: importsOf(me.state.settings) }).toMatchObject({
    role: "receiver",
    style: "uds",
    from: "IN01",
    notInjuryCoverages: ["635045"],
    hiddenBlocks: expect.arrayContaining(["rep"]),
    lastRowIds: { a: 11, detail: 9, auxiliary: 1 },
    imports: [6, 5, 9, 1, 1].map((records) => ({ records })),
    profile: { rreId: "77777", tin: "361234567" },
  });
  for (const to of ["IN10", "OH10"]) {
    expect(nextBatchFor(me.state.settings, { naic: "12345", from: "IN01", to })).toBe(3);
  }
  expect(me.overview).toMatchObject({
    aRows: 11,
    reports: 9,
    auxiliaries: 1,
    matched: 7,
    setAside: 2,
    errors: 0,
  });
  expect(me.column(DETAIL, "TPOC Amount 1")[1]).toBe(1234.5);
  expect(me.copy.circumstances.icdLists).toMatchObject([{ version: "10", kind: "valid" }]);
});

test("its decisions outlast a fill, and it exports the bytes that it did then", async () => {
  const me = await opened();
  await me.pane.jobs.fill.fill();
  expect((await me.pane.engine.review.decisions("", 0, 10)).total).toBe(2);
  me.willAnswer("Export anyway");
  await me.export({ ...ENVELOPE, batch: "2", isWhole: true });
  const files = me.state.downloads!.files.map(async ({ name, blob }) => [
    name,
    sha256(new Uint8Array(await blob.arrayBuffer())),
  ]);
  expect(Object.fromEntries(await Promise.all(files))).toEqual(EXPORTED);
});

test("it knows what the funds were sent, and each report's history", async () => {
  const me = await opened();
  expect(await me.export(ENVELOPE)).toBeUndefined();
  expect(me.told).toContain("nothing to export");
  await me.pane.jobs.history.load();
  const { entries } = await me.pane.engine.history.timeline(3);
  expect(entries.map(({ heading }) => heading)).toEqual([
    "Add",
    "Update",
    "Changed in this workbook",
    "Exported for 12345 IN10 on 2025-03-01",
    "Changed in this workbook",
    "Add made for CMS on 2025-03-01",
    "Add made for CMS on 2025-06-01",
    "Add made for CMS on 2025-06-01",
    "Exported for 12345 IN10 on 2026-01-31",
  ]);
});

test("it knows what CMS was sent and has answered, and which file was withdrawn", async () => {
  const me = await opened();
  await me.pane.jobs.quarter.refresh();
  expect(me.column(DETAIL, "CMS Status").slice(0, 4)).toEqual([
    "Waiting for CMS",
    "Waiting for CMS",
    "Accepted",
    "Not taken over",
  ]);
  expect((await me.pane.engine.quarter.summary())!.files).toMatchObject([
    { name: "claims-77777-20250601-2.txt", results: { waiting: 2 } },
    { name: "claims-77777-20250301.txt", results: { accepted: 2, "no-beneficiary": 1 } },
  ]);
  expect(me.state.settings.files.filter(({ isWithdrawn }) => isWithdrawn)).toMatchObject([
    { name: "claims-77777-20250601.txt" },
  ]);
});

test("its CMS Status stays udsm's column when the newer ones are added", async () => {
  const me = await opened();
  const before = me.headings(DETAIL);
  await me.import(file("later.txt", [person(20).detail]));
  expect(me.headings(DETAIL).filter((one) => !before.includes(one))).toEqual(["udsm CMS Codes"]);
});

test("it remembers the mapping of a claims system's export", async () => {
  const me = await opened();
  const { columns } = me.state.settings.mappings[0].mapping;
  await me.import(
    file("next.csv", [
      Object.keys(columns).join(),
      'WC-1008,"WINSLOW, FERN",512-00-0008,Female,3/17/1948,6/12/2014,IN,WC,POL-1,S33.5XXA,Yes,KIM',
    ]),
  );
  expect(me.pane.jobs.lists.spreadsheet.state.getState().sheet).toMatchObject({
    isRemembered: true,
    description: { questions: [], missing: [] },
  });
});

test("a row that it left out is asked about once it has a new settlement", async () => {
  const me = await opened();
  const row = me.column(DETAIL, "CMS Status").indexOf("Not taken over");
  const id = Number(me.column(DETAIL, "udsm Row")[row]);
  await me.pane.edits.save({ takenOver: withChoice(me.state.settings.takenOver, [id], "no") });
  const isAsked = async () => {
    await me.todo();
    const items = await me.pane.engine.todo.all();
    return items.some(({ kind, rowId }) => kind === "not-taken-over" && rowId === id);
  };
  expect(await isAsked()).toBe(false);
  await me.paste(DETAIL, "TPOC Date 1", row, [["1/15/2026", "250000"]]);
  expect(await isAsked()).toBe(true);
});

test("its audit has its verdicts, its comparison and the marks of both spot-checks", async () => {
  const me = await opened();
  const { audit } = me.pane.jobs;
  await audit.refresh();
  expect(audit.store.getState().verdicts!.funds).toMatchObject([
    { verdict: "missing" },
    {
      verdict: "send-back",
      reasons: [{ kind: "errors" }, { kind: "short" }, { kind: "spot-check" }],
    },
  ]);
  expect(me.state.settings.comparisons[OHIO].counts).toMatchObject({ added: 1, changed: 1 });
  await audit.spotCheck.open(OHIO);
  expect(await me.pane.engine.audit.card(0)).toMatchObject({
    verdict: "questioned",
    note: "Check the date",
  });
  await audit.spotCheck.open("*");
  expect(await me.pane.engine.audit.card(1)).toMatchObject({ verdict: "fine" });
});

test("udsm export gives the same M files, submission and TIN file", async () => {
  const written = (name: string) => sha256(readFileSync(office.at(name)));
  for (const flags of [
    ["--out", "@m/"],
    ["--submission", "--out", "@claims.txt"],
    ["--tin-file", "--out", "@tin.txt"],
  ]) {
    expect(await office.udsm(["export", SAVED, ...flags])).toMatchObject({ code: 0 });
  }
  const files = office.list("m").map((name) => [name, written(path.join("m", name))]);
  expect(Object.fromEntries(files)).toEqual(EXPORTED);
  expect([written("claims.txt"), written("tin.txt")]).toEqual([SUBMISSION, TIN_FILE]);
});

test("its five lists are one, which gives the files that it kept and says which it never did", async () => {
  const me = await opened();
  const made = madeFilesOf(me.state.settings);
  const [RECORDS, NOTHING] = ["kept its records", "kept no copy"].map((words) =>
    expect.stringContaining(words),
  );
  expect(made.map((one) => [describeContent(one), whyNotKept(one), one.sentOn])).toEqual([
    ["Batch 1 for IN10: 4 reports.", RECORDS, "20250301"],
    ["Batch 1 for OH10: 3 reports.", RECORDS, "20250301"],
    ["TIN reference file for CMS.", NOTHING, "20250301"],
    ["Claim file for CMS: 3 records.", undefined, "20250301"],
    ["Claim file for CMS: 2 records.", undefined, undefined],
    ["Claim file for CMS: 2 records.", undefined, "20250601"],
    ["Batch 2 for IN10: 4 reports.", RECORDS, "20260131"],
    ["Batch 2 for OH10: 3 reports.", RECORDS, "20260131"],
  ]);
  await me.pane.jobs.export.downloadAgain(made.findLast(({ kind }) => kind === "cms"));
  expect(sha256(new Uint8Array(await me.state.downloads!.files[0].blob.arrayBuffer()))).toBe(
    SUBMISSION,
  );
  await me.pane.jobs.export.downloadAgain(batchesOf(me.state.settings)[0]);
  expect(me.told).toContain("kept its records, but not the file itself");
});

test("its imports can be undone one after another, after one of today's", async () => {
  const me = await opened();
  const names = () =>
    me.state.settings.files.filter(isImported).map(({ id, name }) => `${id} ${name}`);
  const [before, made] = [names(), madeFilesOf(me.state.settings)];
  await me.import(file("later.txt", [person(20).detail]));
  const lengths = [names().length];
  while (me.state.settings.history.lastImport) {
    me.willAnswer("Undo the import");
    await me.pane.jobs.import.undoLastImport();
    await me.rewind(me.excel.snapshot());
    expect(names()).toEqual(before.slice(0, names().length));
    expect(names().length).toBeLessThan(lengths.at(-1));
    lengths.push(names().length);
  }
  expect([lengths[1], lengths.at(-1), me.overview.reports]).toEqual([before.length, 0, 0]);
  expect(madeFilesOf(me.state.settings)).toEqual(made);
});

test("removing one of its audit's files takes that file's blocks out, and leaves all others readable", async () => {
  const me = await opened();
  const [gone, ...rest] = auditFilesOf(me.state.settings).reverse();
  await me.pane.jobs.audit.files.remove(gone.name);
  const archive = archiveOf(me.rows("udsm_History"));
  expect(me.rows("udsm_AuditFiles").flat().join("")).toBe("");
  expect(isIntact(archive, gone.blocks)).toBe(false);
  expect(auditFilesOf(me.state.settings).reverse()).toEqual(rest);
  expect(me.state.settings.files.filter(({ blocks }) => !isIntact(archive, blocks))).toEqual([]);
});
