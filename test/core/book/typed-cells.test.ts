import fc from "fast-check";
import { recordTables } from "../../../src/core/book/record-tables";
import { readRow, rowCells } from "../../../src/core/book/row";
import { shownCell, storedCell } from "../../../src/core/book/typed-cells";
import { encodeCell } from "../../../src/core/cells";
import { EDITIONS } from "../../../src/core/layouts";
import { pixelsOf } from "../../../src/workbook/table-format";
import { detail } from "../../builders/records";

const digits = (most: number) => fc.stringMatching(new RegExp(`^\\d{1,${most}}$`));
const padded = (max: number, length: number) =>
  fc.nat(max).map((n) => String(n).padStart(length, "0"));
const dates = fc
  .tuple(
    fc.oneof(padded(9999, 4), fc.integer({ min: 1899, max: 1905 })),
    padded(13, 2),
    padded(32, 2),
  )
  .map((parts) => parts.join("-"));
const amounts = fc
  .tuple(fc.constantFrom("", "-"), digits(16), digits(3))
  .map(([sign, whole, cents]) => `${sign}${whole}.${cents}`);

test.each([
  ["date", dates],
  ["amount", amounts],
] as const)("any text in a column of the type %s comes back as it was", (type, texts) => {
  fc.assert(
    fc.property(texts, fc.boolean(), (text, uses1904Dates) => {
      expect(shownCell(type, storedCell(type, text, uses1904Dates), uses1904Dates)).toBe(text);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.each([
  ["1900-03-01", false, 61],
  ["1900-02-28", false, "1900-02-28"],
  ["1903-12-31", true, "1903-12-31"],
  ["1905-05-03", false, "1905-05-03"],
  ["1904-01-02", true, 1],
  ["9999-12-31", false, 2_958_465],
])("%s (from 1904: %s) is stored as %p", (text, uses1904Dates, stored) => {
  expect(storedCell("date", text, uses1904Dates)).toBe(stored);
});

test("a date's number is encoded as the text that it is shown as", () => {
  const field = recordTables("current").detail.field("birthDate")!;
  const serials = fc.oneof(
    fc.nat(70),
    fc.nat(60_000),
    fc.integer({ min: 2_956_000, max: 2_959_000 }),
  );
  const property = fc.property(serials, fc.boolean(), (serial, uses1904Dates) => {
    const encoded = (cell) => encodeCell(field, cell, { uses1904Dates });
    expect(encoded(serial)).toEqual(encoded(shownCell("date", serial, uses1904Dates)));
  });
  fc.assert(property, { seed: 2, numRuns: 2000 });
});

test("a record with typed cells encodes back byte for byte, in either date system", () => {
  const date = fc
    .date({ min: new Date("1890-01-01"), max: new Date("2110-01-01"), noInvalidDate: true })
    .map((day) => day.toISOString().slice(0, 10).replaceAll("-", ""));
  const amount = fc.oneof(fc.stringMatching(/^\d{11}$/), fc.stringMatching(/^[1-9]\d{7}\.\d\d$/));
  let numbers = 0;
  fc.assert(
    fc.property(
      fc.oneof(date, fc.constant("1/1/1950")),
      amount,
      fc.boolean(),
      (birthDate, tpocAmount1, uses1904Dates) => {
        const record = detail({ birthDate, tpocAmount1 });
        const table = recordTables("current").detail;
        const values = rowCells(table, { text: record }, {}).map((cell, at) =>
          storedCell(table.columns[at].type, cell, uses1904Dates),
        );
        numbers += values.filter((value) => typeof value === "number").length;
        expect(readRow(table, values, { uses1904Dates })).toMatchObject({
          text: record,
          cellProblems: [],
        });
      },
    ),
    { seed: 17, numRuns: 300 },
  );
  expect(numbers).toBeGreaterThan(600);
});

test("the frozen columns of every table name the person, in at most 320 pixels", () => {
  for (const table of EDITIONS.flatMap((edition) => Object.values(recordTables(edition)))) {
    const frozen = table.columns.slice(0, table.frozenColumns);
    expect(frozen.map(({ heading }) => heading)).toEqual([
      expect.stringContaining("Name"),
      expect.stringContaining("Name"),
      "Problems",
    ]);
    expect(frozen.reduce((sum, { width }) => sum + pixelsOf(width), 0)).toBeLessThanOrEqual(320);
  }
});
