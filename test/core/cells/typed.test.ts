import fc from "fast-check";
import {
  dateFormattedCell,
  encodeRecord,
  showField,
  showRecord,
  typedCell,
} from "../../../src/core/cells";
import { detail } from "../../builders/records";
import { encode, fieldOf, layout, outcome } from "./fields";

const typed = (key, text, uses1904Dates = false) =>
  typedCell(fieldOf(key), showField(fieldOf(key), text), { uses1904Dates });

test.each([
  ["20240131", 45322, 43860],
  ["19000101", 1, "1900-01-01"],
  ["19000228", 59, "1900-02-28"],
  ["19000301", 61, "1900-03-01"],
  ["19040101", 1462, 0],
  ["18991231", "1899-12-31", "1899-12-31"],
  ["19050503", "1905-05-03", 488],
  ["20230229", "20230229", "20230229"],
  ["00000000", "", ""],
])("the date %s is %j in the 1900 system and %j in the 1904 system", (text, in1900, in1904) => {
  expect([typed("birthDate", text), typed("birthDate", text, true)]).toEqual([in1900, in1904]);
});

test.each([
  ["tpocAmount1", "00000001999", 19.99],
  ["tpocAmount1", "99999999999", 999999999.99],
  ["tpocAmount1", "1234       ", "1234␣␣␣␣␣␣␣"],
  ["noFaultLimit", "99999999999", "No limit"],
  ["transactionAmount", "00000000100-", -1],
  ["transactionAmount", "00000000000-", "-0.00"],
  ["claimNumber", "19.99", "19.99"],
  ["repZip", "02108", "02108"],
])("%s %j is the cell %j", (key, text, cell) => {
  expect(typed(key, text)).toBe(cell);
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
        const { cells, kept } = showRecord(layout, record);
        const values = cells.map((cell, i) => typedCell(layout.fields[i], cell, { uses1904Dates }));
        numbers += values.filter((value) => typeof value === "number").length;
        expect(encodeRecord(layout, values, kept, { uses1904Dates })).toEqual({
          text: record,
          problems: [],
        });
      },
    ),
    { seed: 17, numRuns: 300 },
  );
  expect(numbers).toBeGreaterThan(600);
});

test.each(["claimNumber", "tpocAmount1", "repZip", "gender"])(
  "a number with a date format is no %s",
  (key) => {
    const { unfit, problem } = encode(key, dateFormattedCell(fieldOf(key), 45293));
    expect([unfit, problem.code, problem.message]).toEqual([
      true,
      "M01",
      expect.stringMatching(/into a date/),
    ]);
  },
);

test("a number with a date format is a date in a date field", () => {
  expect(outcome("birthDate", dateFormattedCell(fieldOf("birthDate"), 45293))).toBe("20240102");
});
