import { bytesSource } from "../../../src/core/source";
import { openClaimLists } from "../../../src/core/lists";
import { readClaimLists } from "../../../src/core/lists/claim-list";
import { NO_MAPPING } from "../../../src/core/lists/mapping";
import { MappedTables } from "../../../src/core/lists/open-lists";
import { date, raw, textFile, workbookFile, zipFile } from "./lists";

const HEADER = ["Insolvent Co Claim Number", "Fund Claim Number"];
const ROWS = [HEADER, ["0012345", "F-1"], ["WC 2", "FÑ/2"]];
const csv = (rows, separator = ",", end = "\r\n") =>
  rows.map((row) => row.join(separator) + end).join("");
const openClaimList = (source) => openClaimLists([source]);
const encoded = (text, encoding) => bytesSource("list.csv", Buffer.from(text, encoding));

async function read(source) {
  const { claims, problems } = await openClaimList(source);
  return {
    pairs: claims.map((claim) => [claim.insolventClaimNumber, claim.fundClaimNumber]),
    faults: problems.map(({ line, code, field }) => `${line} ${code} ${field}`.trim()),
  };
}

test.each([
  ["commas", textFile(csv(ROWS))],
  ["semicolons", textFile(csv(ROWS, ";"))],
  ["tabs", textFile(csv(ROWS, "\t"))],
  ["bars", textFile(csv(ROWS, "|"))],
  ["spaces around the values", textFile(csv(ROWS, " , "))],
  ["Excel's separator hint", textFile(`sep=;\n${csv(ROWS, ";")}`)],
  ["quotes", textFile(csv(ROWS.map((row) => row.map((cell) => `"${cell}"`))))],
  ["guarded values", textFile(csv([HEADER, ['="0012345"', "'F-1"], ROWS[2]]))],
  ["CR line ends", textFile(csv(ROWS, ",", "\r"))],
  ["mixed line ends and a Ctrl-Z", textFile(`${csv(ROWS).replace("\r\n", "\n")}\x1a`)],
  ["a byte order mark", textFile(`\ufeff${csv(ROWS)}`)],
  ["UTF-16", encoded(`\ufeff${csv(ROWS, "\t")}`, "utf16le")],
  ["Windows-1252", encoded(csv(ROWS), "latin1")],
  ["titles", textFile(`Open claims, all, 2024\n\nRun 1/2/2024\n${csv(ROWS, ";")}`)],
  ["empty rows", textFile(csv(ROWS.flatMap((row) => [["", ""], [], row])))],
  ["a total", textFile(csv([...ROWS, ["Total", ""]]))],
  ["a NUL in a note", textFile(csv(ROWS.map((row) => [...row, row === HEADER ? "\0" : ""])))],
  ["its header repeated", textFile(csv([HEADER, ROWS[1], HEADER, ROWS[2]]))],
  [
    "other columns, in another order",
    textFile(
      csv(
        ROWS.map(([a, b], i) => [i ? "1,50" : "Paid", b, i ? "DOE" : "Claimant", a]),
        ";",
      ),
    ),
  ],
  ["a workbook", workbookFile([{ rows: [["Claims"], [], ...ROWS.map((row) => ["", ...row])] }])],
  [
    "a workbook with other sheets",
    workbookFile([
      { name: "Notes", rows: [["Ask Pat"]] },
      { name: "Old", hidden: "hidden", rows: [HEADER, ["WC 2", "OLD"]] },
      { name: "Claims", rows: ROWS },
    ]),
  ],
  ["a zip", zipFile({ "claims.csv": csv(ROWS) })],
])("a list with %s reads like a clean one", async (_, source) => {
  expect(await read(source)).toEqual({ pairs: ROWS.slice(1), faults: [] });
});

test("a sheet of the open workbook is read by the columns that the user picks", () => {
  const grid = {
    name: "Ours",
    rows: [
      ["A", "B", "C", "D"],
      [2, 12345, 5512940468989, 55555],
    ],
  };
  const columns = {
    A: "claimantNumber",
    B: "insolventClaimNumber",
    C: "fundClaimNumber",
    D: "naic",
  };
  const tables = new MappedTables([grid], "claims", { ...NO_MAPPING, columns });
  expect(readClaimLists([tables]).claims).toEqual([
    {
      file: "Ours",
      line: 2,
      insolventClaimNumber: "12345",
      fundClaimNumber: "5512940468989",
      naic: "55555",
      claimantNumber: "00002",
    },
  ]);
});

describe("the columns", () => {
  function columnsOf(...headings) {
    const grid = { name: "list", rows: [headings, ["A", "B", "1", "1"]] };
    const { main } = new MappedTables([grid], "claims", NO_MAPPING);
    if (main.lack() || main.questions().length > 0) return undefined;
    return Object.fromEntries(
      main.columns.flatMap(({ field, index }) => (field ? [[field.key, index]] : [])),
    );
  }

  test.each([
    ["Insolvent Co Claim Number", "Fund Claim #"],
    ["insolvent_claim_no", "fund_claim_no"],
    ["INSOLVENT CO'S CLAIM NBR", "GuarantyFundClaimNumber"],
    ["Claim No. (Insolvent Company)", "Claim No.\n(Fund)"],
    ["Ins. Co. Claim #", "Our File No"],
    ["Claim Number", "Fund Claim Number"],
    ["Carrier Claim ID", "Claim #"],
  ])("are found as %j and %j", (insolvent, fund) => {
    expect(columnsOf(fund, insolvent, "Clmt #", "NAIC Code")).toEqual({
      fundClaimNumber: 0,
      insolventClaimNumber: 1,
      claimantNumber: 2,
      naic: 3,
    });
  });

  test.each([
    [["Claim Number", "Claim ID"]],
    [["Claim Number", "Paid"]],
    [["Receiver Claim Number", "Fund Claim Number"]],
    [["Insolvent Claim", "Fund Claim Status"]],
    [["Insolvent Claim", "Fund Claim", "Our Claim"]],
    [[...HEADER, "NAIC", "NAIC Number"]],
  ])("are not guessed from %j", (headings) => expect(columnsOf(...headings)).toBeUndefined());

  test("never take a claimant's ID for the claimant number", () => {
    expect(columnsOf(...HEADER, "Claimant ID Number").claimantNumber).toBeUndefined();
  });

  test("are named in the refusal where they are unsure", async () => {
    await expect(openClaimList(textFile("Claims\nOld,New\nA1,B1\n"))).rejects.toThrow(
      /^list\.csv:2 .* Its headings are "Old", "New"\./,
    );
  });

  test("are not named from a row of data, which may hold an SSN", async () => {
    await expect(openClaimList(textFile("A1,B1,DOE,219-09-9999\n"))).rejects.toThrow(
      /^list\.csv has no row of headings\. [^\d]*$/,
    );
  });
});

describe("a row is left out, by its line,", () => {
  test.each([
    ["1.23457E+15", "F", "M31 insolventClaimNumber"],
    ["A", "1E+15", "M31 fundClaimNumber"],
    ["2-Jan", "F", "M31 insolventClaimNumber"],
    ["A", "Mar-01", "M31 fundClaimNumber"],
    ["A", "1/2/2019", "M31 fundClaimNumber"],
    ["A", "#N/A", "M31 fundClaimNumber"],
    ["A", "F".repeat(21), "M32 fundClaimNumber"],
    ["A", "FŁ", "M32 fundClaimNumber"],
    ["A", '"F\nG"', "M32 fundClaimNumber"],
    ["A", "F,stray", "M32"],
    ["A", "", "M30 fundClaimNumber"],
    ["", "F", "M30 insolventClaimNumber"],
  ])("for the text %j, %j", async (insolvent, fund, fault) => {
    expect(await read(textFile(csv([HEADER, [insolvent, fund], ["B", "G"]])))).toEqual({
      pairs: [["B", "G"]],
      faults: [`2 ${fault}`],
    });
  });

  test.each([
    ["a number of 16 digits", 1234567890123450],
    ["a fraction", 2019.1],
    ["a date", date(43467)],
    ["an error", raw('t="e"', "<f>NA()</f><v>#N/A</v>")],
  ])("for %s in a workbook", async (_, cell) => {
    expect(await read(workbookFile([{ rows: [HEADER, ["A", cell]] }]))).toEqual({
      pairs: [],
      faults: ["2 M31 fundClaimNumber"],
    });
  });

  test("for a NAIC or claimant number that is none", async () => {
    const rows = [
      [...HEADER, "NAIC", "Claimant No"],
      ["A", "F", "ACME", 1],
      ["B", "G", 5, 123456],
    ];
    expect((await read(textFile(csv(rows)))).faults).toEqual([
      "2 M32 naic",
      "3 M32 claimantNumber",
    ]);
  });

  test("also below a value that has line breaks", async () => {
    const text = csv([
      [...HEADER, "Note"],
      ["A", "F", '"one\ntwo"'],
      ["B", "", ""],
    ]);
    expect((await read(textFile(text))).faults).toEqual(["4 M30 fundClaimNumber"]);
  });
});

test("whole numbers are read without the format that a program gave them", async () => {
  const rows = [
    [...HEADER, "NAIC", "Claimant #"],
    ["12345.0", "7,700,123", "55.000", "2.0"],
  ];
  expect((await openClaimList(textFile(csv(rows, ";")))).claims).toMatchObject([
    {
      insolventClaimNumber: "12345",
      fundClaimNumber: "7700123",
      naic: "55000",
      claimantNumber: "00002",
    },
  ]);
});

test("numbers that only look spoiled, or are just long enough, are kept", async () => {
  const pairs = [
    ["100E10", "MAR-01"],
    ["L".repeat(30), "1".repeat(20)],
  ];
  expect(await read(textFile(csv([HEADER, ...pairs])))).toEqual({ pairs, faults: [] });
});

describe("one claim with two fund numbers", () => {
  const linesOf = async (...rows) =>
    (await read(textFile(csv([[...HEADER, "NAIC", "Claimant #"], ...rows])))).faults.map(
      parseFloat,
    );

  test("uses neither, and names both rows on each", async () => {
    const { claims, problems } = await openClaimList(
      textFile(csv([HEADER, ["wc1", "F1"], ["B", "F2"], ["WC1", "F3"]])),
    );
    expect(claims.map(({ line }) => line)).toEqual([3]);
    expect(problems).toMatchObject([
      { line: 2, code: "M33", message: expect.stringContaining("list.csv:4") },
      { line: 4, code: "M33", message: expect.stringContaining("list.csv:2") },
    ]);
  });

  test("is no conflict for two companies or two claimants, nor is a row given twice", async () => {
    const rows = [
      ["A", "F1", 11111, 1],
      ["A", "F2", 22222, 1],
      ["A", "F3", 22222, 2],
    ];
    expect(await linesOf(...rows, rows[0])).toEqual([]);
  });

  test("is a conflict where one row speaks for every claimant", async () => {
    expect(await linesOf(["A", "F1", 1, ""], ["A", "F2", 1, 2], ["A", "F3", 2, 2])).toEqual([2, 3]);
  });

  test("is found across the sheets of a workbook", async () => {
    const sheets = ["One", "Two"].map((name) => ({ name, rows: [HEADER, ["A", name]] }));
    const { problems } = await openClaimList(workbookFile(sheets));
    expect(problems.map(({ file }) => file)).toEqual(["list.xlsx[One]", "list.xlsx[Two]"]);
  });
});

test("a list of headings alone is refused", async () => {
  await expect(openClaimList(textFile(csv([HEADER])))).rejects.toThrow("headings but no rows");
});
