import fc from "fast-check";
import { zipSync } from "fflate";
import { survey } from "../../../src/core/book/intake";
import { arrivalsOf, storeArrival } from "../../../src/core/book/import/incoming";
import { inverseOf, Plan, settingsAfter } from "../../../src/core/book/plan";
import { DEFAULT_SETTINGS, readSettings } from "../../../src/core/book/settings";
import { archiveOf, pack } from "../../../src/core/book/store/archive";
import {
  readStored,
  storeBytes,
  storedReport,
  storedSource,
} from "../../../src/core/book/store/store";
import { batchesOf, storedFileOf } from "../../../src/core/book/store/stored-files";
import { newsForFund, readSentBatches } from "../../../src/core/book/batches/differences";
import { fundDifference } from "../../../src/core/addressing/fund-holdings";
import { openFiles } from "../../../src/core/files";
import { bytesSource } from "../../../src/core/source";
import { runToEnd } from "../../../src/core/steps";
import { person, submission } from "../../builders/estate";
import { lines, udsFile } from "../../cli/office";
import { workbookInMemory } from "../history/in-memory";

const bytesOf = (archive, file) => Buffer.from(storedSource(archive, file).read(0, file.size));
const list = (name: string, bytes: Uint8Array) =>
  runToEnd(storeBytes({ name, kind: "list", origin: "loaded" }, [bytes]));

test("any bytes come back as they were", () => {
  const runs = fc.array(fc.tuple(fc.constantFrom(0, 0x20, 0x22, 0x7e, 0xff), fc.nat(600)));
  const property = fc.property(runs, (parts) => {
    const bytes = Buffer.concat(parts.map(([byte, length]) => Buffer.alloc(length, byte)));
    const { file, rows } = list("any", bytes);
    return bytesOf(archiveOf(rows), file).equals(bytes);
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});

const named = person(0, { lastName: "O’NUÑEZ" });
const text = lines(submission("20240115", [named.detail]));
const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");

test.each([
  ["UTF-8 with bare line feeds", Buffer.from(text.replaceAll("\r", "")), undefined],
  ["UTF-16", utf16, undefined],
  ["a zip", utf16, zipSync({ "q1.txt": utf16 })],
])("a file in %s is kept as it came, and the replay reads that copy", (_, bytes, zip) => {
  const [input] = openFiles(bytesSource("q1", zip ?? bytes));
  const { file, rows } = runToEnd(storeArrival(runToEnd(survey(input)), "current", "20250301"));
  const { versions } = runToEnd(readStored(archiveOf(rows), [file]));
  expect(bytesOf(archiveOf(rows), file).equals(bytes)).toBe(true);
  expect(versions.map((one) => storedReport(one).detail.text)).toEqual([named.detail]);
});

test("an A file is kept too, with its company, addressee, day and user", () => {
  const me = workbookInMemory();
  me.settings = { ...me.settings, userName: "Ana Ruiz" };
  const content = udsFile("12345AIN01OH1000420240701", [named.a]);
  me.import([{ name: "a.txt", lines: content }]);
  const [file] = me.settings.files;
  expect(file).toMatchObject({
    naic: "12345",
    addressee: "OH10",
    batch: 4,
    storedOn: me.today,
    by: "Ana Ruiz",
  });
  expect(bytesOf(me.archive, file).toString("latin1")).toBe(lines(content));
});

test("undoing a plan leaves alone a file that came after it, and no id is given twice", () => {
  const adding = (settings, name: string) => {
    const plan = new Plan(name);
    plan.addFile(settings, list(name, Buffer.from(name)));
    return plan;
  };
  const first = adding(DEFAULT_SETTINGS, "one");
  const undo = inverseOf(workbookInMemory().book, DEFAULT_SETTINGS, first);
  let settings = settingsAfter(DEFAULT_SETTINGS, first);
  settings = settingsAfter(settingsAfter(settings, adding(settings, "two")), undo);
  settings = settingsAfter(settings, adding(settings, "three"));
  expect(settings.files.map(({ id, name }) => `${id} ${name}`)).toEqual(["2 two", "3 three"]);
});

test("erasing a file leaves the blocks that a copy of it needs", () => {
  const plan = new Plan("Add");
  const [one, copy, other] = ["same", "same", "other"].map((content) =>
    plan.addFile(DEFAULT_SETTINGS, list(content, Buffer.from(content))),
  );
  const erasing = new Plan("Erase");
  erasing.eraseFiles(settingsAfter(DEFAULT_SETTINGS, plan), archiveOf(plan.blocks), [one, other]);
  const left = archiveOf(erasing.blocks);
  expect(bytesOf(left, copy).toString()).toBe("same");
  expect(() => bytesOf(left, other)).toThrow("other can no longer be read");
});

test.each([
  ["sent a delete that it did not store, so none is due", 2, 0],
  ["sent no delete, so the old key is deleted now", 1, 1],
])("where format 2 corrected a key and %s", (_, records, deletes) => {
  const versions = [person(0), person(0, { policyNumber: "P-2" })];
  const packed = versions.map(({ detail, prefix }) => runToEnd(pack([[1, [1, detail, prefix]]])));
  const sentFiles = packed.map(({ blocks }, at) => ({
    ...{ name: `b${at}.txt`, kind: "m", origin: "exported", edition: "current", headers: [] },
    ...{ storedOn: "20250301", records: 1, checksum: "1-0", blocks, addressee: "12345 IN10" },
  }));
  const exports = [1, records].map((n, at) => ({
    name: `b${at}.txt`,
    date: "20250301",
    records: n,
    checksum: "",
  }));
  const settings = readSettings([
    ["format", 2],
    ["part 1", `[${JSON.stringify({ sentFiles, exports })}]`],
  ]);
  const archive = archiveOf(packed.flatMap(({ rows }) => rows));
  const sent = runToEnd(readSentBatches(archive, batchesOf(settings))).get("12345 IN10");
  const { detail: text, prefix } = versions[1];
  const row = { edition: "current", detail: { file: "", line: 1, text, prefix }, auxiliaries: [] };
  const { reports } = runToEnd(fundDifference(sent, [row]));
  expect([reports[0].deletes.length, reports[0].action]).toEqual([deletes, undefined]);
  // The command repeats an export of format 2 as it was, without that delete.
  const asInFormat2 = { isWhole: false, keepsEveryRecord: false, leavesWronglyHeld: true };
  expect(runToEnd(newsForFund(sent, [{ report: row }], asInFormat2)).records).toEqual([]);
});

test.each([
  ["old-records", 1],
  ["bytes", 0],
] as const)("a response that is kept as %s is taken %i more times", (holds, times) => {
  const entry = storedFileOf({ name: "r.txt", kind: "response", origin: "imported", holds });
  const { files } = arrivalsOf([{ entry }], { ...DEFAULT_SETTINGS, files: [entry] });
  expect(files).toHaveLength(times);
});
