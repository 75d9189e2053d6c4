import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { createStandIn } from "../../preview/excel";
import { toArea } from "../../preview/excel/areas";
import { openWorkbook, saveWorkbook } from "../../preview/xlsx";

/** A workbook whose one table has a text column for each heading. */
function withTable(rows, changes = {}, options = {}) {
  const standIn = createStandIn({ apostropheFlagInTextCells: false, ...options });
  const area = { row: 0, column: 0, rowCount: rows.length, columnCount: rows[0].length };
  standIn.act({ type: "format", at: area, numberFormat: "@" });
  standIn.act({ type: "paste", at: "A1", rows });
  const book = standIn.snapshot();
  const tables = [{ id: "1", name: "People", area, hasTotals: false }];
  standIn.restore({ ...book, sheets: [{ ...book.sheets[0], tables, ...changes }] });
  return standIn;
}

const reopened = async (standIn) => (await openWorkbook(await saveWorkbook(standIn))).standIn;

const PEOPLE = [
  ["Number", "Name"],
  ["00123", ""],
  ["007", "Quill"],
];

test("any text comes back as the same text", async () => {
  const awkward = [
    "007",
    "1E5",
    "=A1",
    "#N/A",
    "TRUE",
    " ",
    "_x0041_",
    "_x005F_",
    "<&>",
    "\t\r\n\0",
  ];
  const text = fc.string({ unit: fc.constantFrom(...awkward), minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(fc.array(text, { minLength: 1, maxLength: 20 }), async (texts) => {
      const rows = [["Note"], ...texts.map((one) => [one])];
      const [sheet] = (await reopened(withTable(rows))).snapshot().sheets;
      expect(sheet.columns[0].cells).toEqual(rows.flat());
    }),
    { seed: 1, numRuns: 25 },
  );
});

test.each([
  ["an empty cell", "B2"],
  ["a new row", "B4"],
])("%s of a text column still keeps what is typed as text", async (_, at) => {
  const standIn = await reopened(withTable(PEOPLE));
  standIn.act({ type: "type", at, text: "007" });
  expect(standIn.values("Sheet1", at)).toEqual([["007"]]);
});

test("numbers, dates, Booleans, errors and formulas keep their kind", async () => {
  const standIn = withTable(PEOPLE);
  standIn.act({ type: "paste", at: "E1", rows: [["1.5", "2024-01-31", "TRUE", "#N/A", "=E1+1"]] });
  const row = (one) => one.view("Sheet1", [0], [4, 5, 6, 7, 8]);

  const after = await reopened(standIn);

  expect(after.values("Sheet1", "E1:I1")).toEqual([[1.5, 45322, true, "#N/A", 2.5]]);
  expect(row(after)).toEqual(row(standIn));
});

test("the file holds a real table, by name and with its headings", async () => {
  const parts = unzipSync(await saveWorkbook(withTable(PEOPLE)));
  expect(strFromU8(parts["xl/tables/table1.xml"])).toMatch(
    /displayName="People" ref="A1:B3".*name="Number".*name="Name"/,
  );
});

test("tables, hidden sheets, rows and columns, widths and frozen panes come back", async () => {
  const standIn = withTable(PEOPLE, { frozenRows: 1, frozenColumns: 1, isVisible: false });
  standIn.act({ type: "hide", axis: "columns", index: 1 });
  standIn.act({ type: "hide", axis: "rows", index: 2 });
  standIn.act({ type: "showTotals", at: "A1" });
  standIn.act({ type: "protect" });
  standIn.act({ type: "addSheet", name: "Notes & more" });
  const shape = (one) => one.outline().sheets.map((sheet) => ({ ...sheet, id: "" }));

  const after = await reopened(standIn);

  expect(shape(after)).toEqual(shape(standIn));
  expect(after.snapshot().sheets[0].tables[0].hasTotals).toBe(true);
});

test("marks, drop-downs, looks and names come back", async () => {
  const area = toArea("B2:B3");
  const look = { fill: "#FDE7E9", color: "#A4262C", bold: true, border: "#A4262C" };
  const extras = {
    looks: [{ area: toArea("A1:A2"), look: { italic: true, fill: "#EEEEEE" } }],
    conditionalLooks: [{ area, look, formula: '=ISNUMBER(FIND("✖",$A2))' }],
    validations: [{ area, choices: ["Y", "N"], blocksTyping: false }],
    names: [{ name: "Anchor", formula: "=Sheet1!$A$1", isVisible: true }],
  };
  expect((await reopened(withTable(PEOPLE, extras))).snapshot().sheets[0]).toMatchObject(extras);
});

test("a workbook that counts from 1904 still does", async () => {
  const standIn = withTable(PEOPLE, {}, { uses1904Dates: true });
  standIn.act({ type: "type", at: "E1", text: "2024-01-31" });

  const opened = await openWorkbook(await saveWorkbook(standIn, { uses1904Dates: true }));

  expect(opened.uses1904Dates).toBe(true);
  expect(opened.standIn.values("Sheet1", "E1")).toEqual([[45322 - 1462]]);
});

test("a workbook too large to save is refused with the limit", async () => {
  const standIn = withTable(PEOPLE);
  standIn.act({ type: "type", at: "DZ100000", text: "far" });
  await expect(saveWorkbook(standIn)).rejects.toThrow(/at most [\d,]+ cells/);
});

test("a file that is no workbook is refused", async () => {
  await expect(openWorkbook(Buffer.from("a,b"))).rejects.toThrow("cannot be read as an .xlsx");
});
