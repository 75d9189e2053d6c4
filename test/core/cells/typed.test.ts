import { dateFormattedCell } from "../../../src/core/cells";
import { encode, fieldOf, outcome } from "./fields";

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
