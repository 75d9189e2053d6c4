import fc from "fast-check";
import { Refusal } from "../../../src/core/problem";
import { bytesSource } from "../../../src/core/source";
import { openSavedWorkbook, readGrids } from "../../../src/core/lists";
import { sheetGrid } from "../../../src/core/lists/read-grids";
import { bytesOf, date, raw, textFile, workbookFile, zipFile } from "./lists";

async function readWorkbookSheets(source) {
  const { sheets, uses1904Dates } = await openSavedWorkbook(source);
  const grids = sheets.map((sheet) => sheetGrid(sheet, uses1904Dates));
  return { grids, uses1904Dates };
}

const binary = (text) => bytesSource("list", Buffer.from(text, "latin1"));

/** The same zip, with its directory stating another size for the last part. */
function withStatedSize(source, size) {
  const bytes = Buffer.from(bytesOf(source));
  bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
  return bytesSource(source.name, bytes);
}

describe("a saved workbook", () => {
  test("gives each cell's own value, in its place from A1", async () => {
    const row = [
      "",
      " 007 <&> ",
      19.99,
      raw('t="b"', "<v>1</v>"),
      raw('t="e"', "<f>NA()</f><v>#N/A</v>"),
      raw('t="str"', '<f>"A"&amp;1</f><v>A1</v>'),
      raw("", "<f>1+1</f><v>2</v>"),
      raw('t="inlineStr"', "<is><r><t>O</t></r><r><t>K_x000D_</t></r></is>"),
    ];
    const { grids } = await readWorkbookSheets(workbookFile([{ rows: [[], row] }]));
    expect(grids[0].rows).toEqual([[], ["", " 007 <&> ", 19.99, true, "#N/A", "A1", 2, "OK\r"]]);
  });

  test.each([false, true])("gives dates as their numbers when 1904 is %s", async (date1904) => {
    const serials = [1, 59, 60, 61, 45322.5, 20240131];
    const file = workbookFile([{ rows: [serials.map(date)] }], { date1904 });
    expect(await readWorkbookSheets(file)).toMatchObject({
      grids: [{ rows: [serials] }],
      uses1904Dates: date1904,
    });
  });

  test("gives hidden and empty sheets, and passes over a chart", async () => {
    const { grids } = await readWorkbookSheets(
      workbookFile([
        { name: "Chart", isChart: true },
        { name: "A & B" },
        { name: "Settings", hidden: "veryHidden", rows: [["x"]] },
      ]),
    );
    expect(grids).toMatchObject([
      { name: "A & B", rows: [] },
      { name: "Settings", rows: [["x"]] },
    ]);
  });

  test.each([textFile("a,b"), zipFile({ "a.csv": "a,b" })])("is not $name", async (source) => {
    await expect(readWorkbookSheets(source)).rejects.toThrow("is not an .xlsx workbook");
  });

  test("with a byte changed or its end cut off reads the same, or is refused", async () => {
    const file = workbookFile([{ rows: [["WC-1", 12345]] }]);
    const { grids } = await readWorkbookSheets(file);
    const at = fc.nat(file.size - 1);
    const damaged = fc.oneof(
      at.map((end) => bytesOf(file).slice(0, end)),
      fc.tuple(at, fc.nat(255)).map(([index, byte]) => bytesOf(file).with(index, byte)),
    );
    const property = fc.asyncProperty(damaged, async (bytes) => {
      const result = await readWorkbookSheets(bytesSource("list.xlsx", bytes)).catch((e) => e);
      if (!(result instanceof Refusal)) expect(result.grids).toEqual(grids);
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

test("a source that reuses its buffer is read whole", async () => {
  const bytes = bytesOf(textFile("a,b\n".repeat(50_000) + "y,z"));
  const buffer = new Uint8Array(1000);
  const read = (offset, length) => {
    const piece = bytes.subarray(offset, offset + Math.min(length, buffer.length));
    buffer.set(piece);
    return buffer.subarray(0, piece.length);
  };
  const [{ rows }] = await readGrids({ name: "list.csv", size: bytes.length, read });
  expect([rows.length, rows[0], rows.at(-1)]).toEqual([50_001, ["a", "b"], ["y", "z"]]);
});

test.each([
  ["is empty", binary("")],
  ["is empty", binary("\r\n , \r\n")],
  ["is an older .xls or a password-protected", binary("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")],
  ["is a PDF", binary("%PDF-1.7")],
  ["is a web page", binary("<html><table>")],
  ["is neither text nor a workbook", binary("\x01\x02\x03abc")],
  ["is an OpenDocument", zipFile({ "content.xml": "" })],
  ["is a binary (.xlsb)", zipFile({ "xl/workbook.bin": "" })],
  ["is a document", zipFile({ "[Content_Types].xml": "" })],
  ["is a zip inside a zip", zipFile({ "in.zip": bytesOf(zipFile({ "a.csv": "a" })) })],
  ["is a damaged workbook", zipFile({ "xl/workbook.xml": "<workbook/>" })],
  ["list.csv:2 has a quotation mark", textFile('a,b\n"c,d\ne,f\n')],
])("a file is refused in words: %s", async (words, source) => {
  const refusal = await readGrids(source).catch((error) => error);
  expect(refusal).toBeInstanceOf(Refusal);
  expect(refusal.message).toContain(words);
});

describe("input past a limit is refused by name:", () => {
  const small = () => workbookFile([{ rows: [["a"]] }]);
  const farCells = Array.from(
    { length: 400 },
    (_, i) => `<row><c r="XFD${i + 1}"><v>1</v></c></row>`,
  );
  const manyParts = Object.fromEntries(Array.from({ length: 1001 }, (_, i) => [`${i}`, ""]));

  test.each([
    ["32 MiB", () => ({ ...textFile("a,b"), size: 33 * 2 ** 20 })],
    ["64 KiB for a line", () => textFile("a".repeat(70_000))],
    ["1,048,576 rows", () => textFile("a\n".repeat(1_100_000))],
    ["1,048,576 rows", () => workbookFile([{ xml: '<row r="9999999"><c><v>1</v></c></row>' }])],
    ["5,000,000 cells", () => textFile(`${",".repeat(10_000)}\n`.repeat(501))],
    ["5,000,000 cells", () => workbookFile([{ xml: farCells.join("") }])],
    ["1,000 parts", () => zipFile(manyParts)],
    ["256 MiB", () => withStatedSize(small(), 2 ** 30)],
    ["200 times its size", () => withStatedSize(small(), 2 ** 24)],
    ["32 MiB", () => withStatedSize(zipFile({ "a.csv": "a,b" }), 2 ** 30)],
  ])("%s", async (limit, source) => {
    await expect(readGrids(source())).rejects.toThrow(`the limit of ${limit}`);
  });

  test("a sheet that unpacks to larger inside than it says", async () => {
    await expect(readGrids(withStatedSize(small(), 10))).rejects.toThrow(
      "larger inside than it says",
    );
  });
});
