import { readIcdLists } from "../../../src/core/lists";
import { textFile, workbookFile, zipFile } from "./lists";

const HEADINGS = ["CODE", "SHORT DESCRIPTION (VALID ICD-10 FY2026)", "LONG DESCRIPTION", "NF EXCL"];

test("a workbook in CMS's form gives the valid codes and the no-fault exclusions", async () => {
  const rows = [
    HEADINGS,
    ["A000", "An illness", "An illness", "Y"],
    ["H02881\r\n", "An eyelid", "An eyelid"],
    ["HO5831", "A slip", "A slip"],
    ["NOINJ", "No injury", "No injury"],
    ["QA00101 ", "A disorder", "A disorder", "Y"],
    ["S335XXA", "A sprain", "A sprain, first", "  encounter"],
  ];
  const sheets = [
    { name: "Valid ICD10 FY2026 & NF Exclude", rows },
    { name: "Deleted for 2026", hidden: "hidden", rows: [HEADINGS, ["B999"]] },
  ];
  expect(await readIcdLists(workbookFile(sheets))).toMatchObject([
    { version: "10", kind: "valid", codes: ["A000", "H02881", "QA00101", "S335XXA"] },
    { version: "10", kind: "excludedNoFault", codes: ["A000", "QA00101"] },
  ]);
});

test.each([
  ["valid.txt", "s33.5xxa\nM545\n\nM545\n", "10", "valid", ["S335XXA", "M545"]],
  [
    "Section111ExcludedICD9.txt",
    "7999  Other, unknown\n0010 Cholera\n",
    "9",
    "excluded",
    ["7999", "0010"],
  ],
  ["no-fault excluded.txt", "2449\n250.00\n", "9", "excludedNoFault", ["2449", "25000"]],
  ["invalid icd10.txt", "E119\n", "10", "excluded", ["E119"]],
  [
    "valid order.txt",
    "00001 A00     0 Cholera\n00002 A000    1 Cholera, one\n",
    "10",
    "valid",
    ["A000"],
  ],
  ["x.csv", "2026 excluded ICD codes\nText;Code\nPain;R52\n", "10", "excluded", ["R52"]],
])("%s is told by its content and its name", async (name, text, version, kind, codes) => {
  expect(await readIcdLists(textFile(text, name))).toMatchObject([{ version, kind, codes }]);
});

test("CMS's excluded list has a sheet for no-fault, whose heading calls its codes valid", async () => {
  const sheets = [
    { name: "Excl ICD10 All Types E, L, D", rows: [["CODE", "DESCRIPTION (EXCLUDED)"], ["R69"]] },
    { name: "Excl ICD10 NF Type D", rows: [["CODE", "DESCRIPTION (VALID ICD-10)"], ["A000"]] },
  ];
  expect(await readIcdLists(workbookFile(sheets, { name: "excluded.xlsx" }))).toMatchObject([
    { version: "10", kind: "excluded", codes: ["R69"] },
    { version: "10", kind: "excludedNoFault", codes: ["A000"] },
  ]);
});

test("each file of a zip is told by its own name", async () => {
  const files = { "valid.txt": "M545", "excluded.txt": "R69", "more valid.txt": "R52" };
  expect(await readIcdLists(zipFile(files, "valid lists.zip"))).toMatchObject([
    { version: "10", kind: "valid", codes: ["M545", "R52"] },
    { version: "10", kind: "excluded", codes: ["R69"] },
  ]);
});

test.each([
  ["codes.txt", "M545", "valid or excluded"],
  ["valid and excluded.txt", "M545", "valid or excluded"],
  ["excluded.csv", `${HEADINGS.join()}\nM545,a,b,`, "valid or excluded"],
  ["valid.txt", "E119\nV700", "ICD-9 or ICD-10"],
  ["valid.txt", "M545\n8472", "both ICD-9 and ICD-10"],
  ["valid.csv", "CODE\n10\n8472", "valid.csv:2 does not start with an ICD code"],
  ["valid.csv", `${HEADINGS.join()}\nM545,a,b,maybe`, "valid.csv:2 has neither Y nor N"],
  ["valid.csv", "Claim,Fund\nWC-1,F-1", "holds no ICD codes"],
])("%s with %j is refused, not guessed at", async (name, text, words) => {
  await expect(readIcdLists(textFile(text, name))).rejects.toThrow(words);
});
