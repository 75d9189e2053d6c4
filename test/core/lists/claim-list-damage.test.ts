import { openClaimLists } from "../../../src/core/lists";
import { areSplitAlike } from "../../../src/core/matching/claim-numbers";
import { formatted, raw, textFile, workbookFile } from "./lists";

const HEADINGS = ["Insolvent Co Claim Number", "Fund Claim Number"];
const csv = (lines, name?) => textFile([HEADINGS.join(), ...lines].join("\r\n"), name);
const sheet = (rows, name?) => ({ name, rows: [HEADINGS, ...rows] });

async function read(sources, naics?) {
  const { claims, problems } = await openClaimLists([sources].flat(), naics);
  return {
    numbers: claims.map((claim) => claim.fundClaimNumber),
    naics: claims.map((claim) => claim.naic),
    problems: problems.map(({ line, code }) => `${line} ${code}`),
  };
}

test.each(["NULL", "n/a", "TBD", "0", "000", "(blank)", "-", "None", "\\N", "pending"])(
  "%s is no fund claim number",
  async (word) => {
    expect(await read(csv([`A-1,${word}`]))).toMatchObject({ numbers: [], problems: ["2 M30"] });
  },
);

test("a formula without a result gives no claim number", async () => {
  const rows = [
    ["A-1", raw("", '<f>"GF-"&amp;ROW()</f><v>0</v>')],
    ["A-2", raw("", '<f>"GF-"&amp;ROW()</f>')],
  ];
  const found = await read(workbookFile([sheet(rows)]));
  expect(found).toMatchObject({ numbers: [], problems: ["2 M30", "3 M30"] });
});

test.each([
  ['"GF-"0000', 123, "GF-0123"],
  ["0000000", 123, "0000123"],
  ["00\\-00000", 2400123, "24-00123"],
  ["#,##0", 7700123, "7700123"],
  ["0.00", 123, "123"],
  ['_("$"* #,##0.00_)', 1234, "1234"],
  ["0.00E+00", 5512940468989, "5512940468989"],
])("a number in the format %s is read as the cell shows it", async (format, value, number) => {
  const file = workbookFile([sheet([["A-1", formatted(value, format)]])]);
  expect((await read(file)).numbers).toEqual([number]);
});

describe("a comma inside a value", () => {
  const withNames = (lines) =>
    textFile(["Carrier Claim #,Name,Fund Claim #,Closed", ...lines].join("\n"));

  test("leaves its row out, though the last column is empty", async () => {
    const found = await read(withNames(["A-1,VALE,OTIS,GF-1,", "A-2,a,GF-2,"]));
    expect(found).toMatchObject({ numbers: ["GF-2"], problems: ["2 M32"] });
  });

  test("is seen when every row has one", async () => {
    const found = await read(withNames(["A-1,VALE, OTIS,GF-1,", "A-2,ROE, IDA,GF-2,"]));
    expect(found).toMatchObject({ numbers: [], problems: ["2 M32", "3 M32"] });
  });

  test("is not seen in a separator at the end of every row", async () => {
    const found = await read(withNames(["A-1,a,GF-1,,", "A-2,b,GF-2,,", "Total"]));
    expect(found).toMatchObject({ numbers: ["GF-1", "GF-2"], problems: [] });
  });
});

test.each([
  ["11-234", "1-1234", false],
  ["WC 20-177", "WC201-77", false],
  ["11-234", "11234", true],
  ["11-234", "011/234", true],
  ["WC-0042-1", "wc42.1", true],
  ["1-12-34", "1-1234", true],
])("%s and %s can be one claim number: %s", (a, b, expected) => {
  expect([areSplitAlike(a, b), areSplitAlike(b, a)]).toEqual([expected, expected]);
});

describe("lists of two companies that share a claim number", () => {
  const NAICS = ["11111", "22222"];
  const both = { numbers: ["GF-1", "GF-2"], naics: NAICS, problems: [] };

  test("are kept apart by the names of their sheets", async () => {
    const sheets = [sheet([["7", "GF-1"]], "Acme 11111"), sheet([["7", "GF-2"]], "22222")];
    expect(await read(workbookFile(sheets), NAICS)).toEqual(both);
  });

  test("are kept apart by the names of their files", async () => {
    const files = [csv(["7,GF-1"], "11111.csv"), csv(["7,GF-2"], "claims_22222.csv")];
    expect(await read(files, NAICS)).toEqual(both);
  });

  test("conflict where nothing tells the company", async () => {
    const files = [csv(["7,GF-1"], "a.csv"), csv(["7,GF-2"], "report 33333.csv")];
    expect(await read(files, NAICS)).toMatchObject({ numbers: [], problems: ["2 M33", "2 M33"] });
  });
});

test("a sheet with other headings is named, not passed over in silence", async () => {
  const other = {
    name: "Beta",
    rows: [
      ["Old", "New"],
      ["A-2", "GF-2"],
    ],
  };
  const found = await read(workbookFile([sheet([["A-1", "GF-1"]], "Acme"), other]));
  expect(found).toMatchObject({ numbers: ["GF-1"], problems: ["1 M38"] });
});
