import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { findTable, openSavedWorkbook, readGrids } from "../../../src/core/lists";
import { bytesOf, date, raw, workbookFile, zipFile } from "./lists";

const ROWS = [
  ["Claim", "Amount"],
  ["GF-1", 12.5],
];

/** The same workbook, with each part's path and text rewritten. */
function rewritten(source, path = (p) => p, text = (xml, _path) => xml) {
  const parts = Object.entries(unzipSync(bytesOf(source)));
  return zipFile(
    Object.fromEntries(parts.map(([p, bytes]) => [path(p), text(strFromU8(bytes), p)])),
    "list.xlsx",
  );
}
const rowsOf = async (source) => (await readGrids(source))[0].rows;
const same = (p) => p;

test.each([
  ["backslashes", (p) => p.replaceAll("/", "\\"), same],
  ["capitals", (p) => p.toUpperCase(), same],
  ["a leading slash", (p) => `/${p}`, same],
  [
    "other names",
    (p) => p.replace("xl/", "book/").replace("workbook.xml", "main.xml").replace("shared", "s"),
    (xml) => xml.replace("xl/workbook.xml", "book/main.xml").replace('"sharedS', '"sS'),
  ],
  ["absolute targets", same, (xml) => xml.replace(/Target="(?!xl)/g, 'Target="/xl/')],
  [
    "the strict format's types",
    same,
    (xml) => xml.replaceAll("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/x"),
  ],
  ["prefixed elements", same, (xml) => xml.replace(/<(\/?)/g, "<$1x:")],
  ["indented XML", same, (xml) => xml.replaceAll("><", ">\r\n  <")],
  ["no addresses", same, (xml) => xml.replace(/ r="\w+"/g, "")],
  [
    "a row element for each cell",
    same,
    (xml) => xml.replace(/<c r="B(\d)/g, '</row><row r="$1">$&'),
  ],
  ["UTF-16", same, (xml) => new Uint8Array(Buffer.from(`\ufeff${xml}`, "utf16le"))],
  [
    "plain text followed by rich text and a phonetic guide",
    same,
    (xml) => xml.replace("GF-1</t>", "GF</t><r><rPr><b/></rPr><t>-1</t></r><rPh><t>x</t></rPh>"),
  ],
])("a workbook with %s gives the same rows", async (_, path, text) => {
  expect(await rowsOf(rewritten(workbookFile([{ rows: ROWS }]), path, text))).toEqual(ROWS);
});

test("a cell without an address follows the empty cell before it", async () => {
  const xml = '<row r="1"><c r="A1"><v>1</v></c><c r="C1" s="1"/><c><v>2</v></c></row>';
  expect(await rowsOf(workbookFile([{ xml }]))).toEqual([[1, "", "", 2]]);
});

test("rows are put in place in whatever order the file has them", async () => {
  const cell = (at, value) => `<row r="${at[1]}"><c r="${at}"><v>${value}</v></c></row>`;
  const xml = cell("A1", 1) + cell("A2", 3) + cell("B1", 2) + cell("B2", 4);
  expect(await rowsOf(workbookFile([{ xml }]))).toEqual([
    [1, 2],
    [3, 4],
  ]);
});

test("a long sheet is read the same wherever its pieces are cut", async () => {
  const text = (i) => `é>"${i * 7919}'&`;
  const cell = (i) =>
    `<c t="inlineStr" x="a>b"><is><t>${text(i).replace("&", "&amp;")}</t></is></c>`;
  const xml = Array.from({ length: 20_000 }, (_, i) => `<row>${cell(i)}</row>`).join("");
  const rows = await rowsOf(workbookFile([{ xml }]));
  expect(rows.join()).toBe(Array.from({ length: 20_000 }, (_, i) => text(i)).join());
});

test("each of thousands of shared texts is found by its number", async () => {
  const rows = Array.from({ length: 2500 }, (_, i) => [`${"é’".repeat(i % 9)}${i}`]);
  expect(await rowsOf(workbookFile([{ rows }]))).toEqual(rows);
});

test("the shortcut for plain cells reads what the parser reads", async () => {
  const cell = fc.constantFrom(
    "",
    '<c r="@"/>',
    '<c r="@" s="1" />',
    '<c r="@" s="1"><v>45322</v></c>',
    '<c r="@" t="s"><v>0</v></c>',
    '<c r="@" s="1" t="s"><v>0</v></c>',
    '<c r="@" s="0"><v>-1234.5</v></c>',
    '<c r="@"><v>1.5E-3</v></c>',
    '<c r="@" t="b"><v>1</v></c>',
    '<c r="@"><v></v></c>',
    '<c r="@"><f>A1</f></c>',
    '<c r="@" t="str"><f>A1</f><v>a&amp;b</v></c>',
    '<c r="@" t="inlineStr"><is><t xml:space="preserve"> a_x000A_</t></is></c>',
    "<c><v>7</v></c>",
    '<c r="@"><v>8</v></c>',
    '<!-- <c r="@"><v>9</v></c> -->',
  );
  const traits = fc.constantFrom(
    "",
    ' hidden="1"',
    ' spans="1:9" x14ac:dyDescent="0.25"',
    ' spans="1:9" ht="30" hidden="1" customHeight="1"',
    ' ht="12.5" customHeight="1"',
  );
  const rows = fc.array(fc.tuple(traits, fc.array(cell, { maxLength: 8 })), { maxLength: 6 });
  const property = fc.asyncProperty(rows, async (cells) => {
    const rowXml = ([traits, row], r) =>
      `<row r="${2 * r + 2}"${traits}>${row.map((xml, c) => xml.replace("@", "ACEGIKMO"[c] + (2 * r + 2))).join("")}</row>`;
    const file = workbookFile([{ xml: cells.map(rowXml).join("") }, { name: "B", rows: [["a"]] }]);
    // A comment at the start turns the shortcut off.
    const slow = rewritten(file, same, (xml) => `<!-- -->${xml}`);
    const read = async (source) => [...(await openSavedWorkbook(source)).sheets[0].rows()];
    const plain = (found) =>
      found.map((row) => ({ ...row, formats: [...(row.formats?.keys() ?? [])] }));
    expect(plain(await read(file))).toEqual(plain(await read(slow)));
  });
  await fc.assert(property, { seed: 17, numRuns: 200 });
});

test("a date that is written out is the same number as any other date", async () => {
  const [grid] = await readGrids(workbookFile([{ rows: [[raw('t="d"', "<v>2024-01-31</v>")]] }]));
  expect([grid.rows, grid.formats.get(0).isDate]).toEqual([[[45322]], true]);
});

test("a text that the workbook lacks is damage, and never an empty cell", async () => {
  const file = workbookFile([{ rows: [[raw('t="s"', "<v>7</v>")]] }]);
  await expect(readGrids(file)).rejects.toThrow("is a damaged workbook");
});

test("a formula that was never calculated is told from one that gives 0", async () => {
  const file = workbookFile([
    { rows: [["a", raw("", "<f>1-1</f><v>0</v>"), raw("", "<f>1</f>")]] },
  ]);
  const [byExcel] = await readGrids(file);
  expect([byExcel.rows, [...byExcel.uncalculated]]).toEqual([[["a", 0]], [2]]);
  const [byProgram] = await readGrids(rewritten(file, same, (x) => x.replace("<calcPr/>", "")));
  expect([...byProgram.uncalculated]).toEqual([1, 2]);
});

describe("a table of a saved workbook", () => {
  const rows = [
    ["Title"],
    ["", "Id", "When", "beside"],
    ["beside", "1", date(45322), "beside"],
    [],
    ["", "3", 45322],
    ["", "under"],
    ["", "", "under too"],
    ["beside"],
    ["", "far below"],
  ];
  const open = async (table) =>
    findTable(await openSavedWorkbook(workbookFile([{ name: "S", rows, table }])), "DETAILS");

  test("streams its own cells, and tells the dates and the rows straight under it", async () => {
    const table = await open('name="Table1" displayName="Details" ref="B2:C5"');
    const below = [];
    expect(table).toMatchObject({
      sheet: "S",
      corner: { row: 1, column: 1 },
      headings: ["Id", "When"],
      rowCount: 3,
    });
    expect([...table.rows((row) => below.push(row.line))]).toMatchObject([
      { line: 3, cells: ["1", 45322], dateColumns: [1] },
      { line: 4, cells: [] },
      { line: 5, cells: ["3", 45322], dateColumns: [] },
    ]);
    expect(below).toEqual([6, 7]);
  });

  test("leaves out its totals row", async () => {
    const table = await open('name="Details" ref="B2:C6" totalsRowCount="1"');
    const below = [];
    expect([...table.rows((row) => below.push(row.line))].map(({ line }) => line)).toEqual([
      3, 4, 5,
    ]);
    expect(below).toEqual([7]);
  });

  test("is not found under another name", async () => {
    expect(await open('name="Other" ref="B2:C5"')).toBeUndefined();
  });
});
