import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { openWorkbook } from "../../preview/xlsx";
import { analyst } from "../taskpane/analyst";
import { downloads, exportM, makeCmsFile } from "../taskpane/two-estates";

// Users hold workbooks like this one. Never make it anew: change the code until it opens again.
// It is a fund's with two companies. She has asked CMS, drafted, sent, withdrawn, edited and decided.
const SAVED = path.join(__dirname, "format-3.xlsx");

const digests = (files: Record<string, string>) =>
  Object.entries(files).map(
    ([name, text]) =>
      `${name} ${createHash("sha256").update(text, "latin1").digest("hex").slice(0, 16)}`,
  );

async function opened() {
  const me = await analyst();
  me.setToday("20250601");
  await me.rewind((await openWorkbook(readFileSync(SAVED))).standIn.snapshot());
  return me;
}

test("a workbook of format 3 opens without a word, and gives every file that came or went", async () => {
  const me = await opened();
  expect(me.told).toBe("");
  const { format, role, files, decisions } = me.state.settings;
  expect({ format, role, reports: me.overview.reports }).toEqual({
    format: 3,
    role: "fund",
    reports: 7,
  });
  expect(decisions).toEqual([
    {
      kind: "not-asked",
      topic: "",
      reason: "Left off with BERTRAM YARBOROUGH",
      made: { by: "Pat Lee", on: "20250601" },
      items: [
        [0, "11111", "WC-1002", "00001", "", 1038604337],
        [0, "11111", "WC-1004", "00001", "", 654979097],
        [0, "22222", "WC-20010", "00001", "", 3915516611],
      ],
    },
  ]);
  const given = [];
  for (const stored of files.filter(({ holds }) => holds === "bytes")) {
    await me.pane.jobs.export.downloadAgain(stored);
    given.push(...digests(await downloads(me)));
  }
  expect(given).toEqual([
    "a.txt 22ad5873b0ba0928",
    "11111MIN01IN1000120250101 929329cbd4e660d5",
    "22222MIN01IN1000120250101 af0a6e3285fe3134",
    "Take over the claims a476ceaf86e0b18f",
    "query-77777-20250301.txt 576f0a898a78ca15",
    "answer.txt e9a0500d41ae6723",
    "Draft reports b9cd856076080bdc",
    "answers in medicare.csv.json 0bc09a83f341836d",
    "medicare.csv b702a75ca317ba6e",
    "claims.xlsx 3525b86c0a3bb2a5",
    "tin-77777-20250301.txt 1cb6a9a207fe0302",
    "claims-77777-20250301.txt 6d7f63f4a2cabd82",
    "response.txt 93423c53db83b01b",
    "11111MIN10IN0100120250301.txt 7f289b86753bbef4",
    "22222MIN10IN0100120250301.txt bcdda89347817db5",
    "claims-77777-20250601.txt 9bedce592754d505",
    "claims-77777-20250601-2.txt 26c80c5e1d5f248d",
    "a2.txt 0ad4fceeefa64e1d",
  ]);
});

test("it has the same things to do, and makes the same next files", async () => {
  const me = await opened();
  expect(await me.todo()).toEqual([
    "unfinished-draft 2",
    "errors 2",
    "missing 1",
    "not-sent 3",
    "quarter-week 3",
  ]);
  expect(digests(await makeCmsFile(me))).toEqual(["claims-77777-20250601-3.txt edc23d245a5e6a69"]);
  expect(digests(await exportM(me, { from: "IN10", to: "IN01" }))).toEqual([
    "11111MIN10IN0100220250601.txt 3dfd956d199e6824",
    "22222MIN10IN0100220250601.txt d26cdad39a21c503",
  ]);
});
