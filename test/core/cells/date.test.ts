import { showField } from "../../../src/core/cells";
import { encode, fieldOf, fixOf, outcome } from "./fields";

const dateIn = (cell, uses1904Dates = false) => outcome("birthDate", cell, { uses1904Dates });

test.each([45322, 45322.99, 20240131, "20240131", "2024-01-31", "2024/1/31", "1/31/2024"])(
  "%p is 31 January 2024",
  (cell) => expect(dateIn(cell)).toBe("20240131"),
);

test("slashed text is month first", () => {
  expect(dateIn("1/2/2024")).toBe("20240102");
});

test.each([
  [1, "19000101"],
  [59, "19000228"],
  [60, "M01"],
  [61, "19000301"],
  [2958465, "99991231"],
  [2958466, "M01"],
  [-1, "M01"],
  [0.5, "M01"],
  [0, "00000000"],
])("day %d of the 1900 system gives %s", (serial, date) => expect(dateIn(serial)).toBe(date));

test.each([
  [0, "19040101"],
  [59, "19040229"],
  [60, "19040301"],
  [45322 - 1462, "20240131"],
])("day %d of the 1904 system gives %s", (serial, date) => expect(dateIn(serial, true)).toBe(date));

test.each([
  ["18991231", "1899-12-31"],
  ["19000101", "1900-01-01"],
  ["19000228", "1900-02-28"],
  ["19000301", "1900-03-01"],
  ["20000229", "2000-02-29"],
  ["19000229", "19000229"],
  ["20230229", "20230229"],
  ["UNKNOWN ", "UNKNOWN"],
])("%j is shown as %s and comes out the same in either date system", (text, shown) => {
  expect(showField(fieldOf("birthDate"), text)).toBe(shown);
  expect([dateIn(shown), dateIn(shown, true)]).toEqual([text.trimEnd(), text.trimEnd()]);
});

test("no date depends on the machine's time zone", () => {
  const local = ["getFullYear", "getMonth", "getDate", "getHours", "getTimezoneOffset"] as const;
  const spies = [
    ...local.map((name) => jest.spyOn(Date.prototype, name)),
    jest.spyOn(Date, "parse"),
  ];
  const dates = [dateIn(45361.1), dateIn("3/10/2024"), fixOf("birthDate", "Mar 10, 2024 2:30 AM")];
  const calls = spies.flatMap((spy) => spy.mock.calls);
  jest.restoreAllMocks();
  expect(dates).toEqual(["20240310", "20240310", "2024-03-10"]);
  expect(calls).toEqual([]);
});

test.each([
  "31/1/2024",
  "31.01.2024",
  "1-31-2024",
  "2024.01.31",
  "January 31st, 2024",
  "31-Jan-2024",
  "31JAN2024",
  "Wednesday, January 31, 2024",
  "2024-01-31T08:15:00",
  "1/31/2024 0:00",
  "2024–01–31",
])("%s is marked, with a fix", (cell) => {
  expect(dateIn(cell)).toBe("M01");
  expect(fixOf("birthDate", cell)).toBe("2024-01-31");
});

test("eight digits with the year last are left to the rules, with a fix", () => {
  expect(dateIn("01312024")).toBe("01312024");
  expect(fixOf("birthDate", "01312024")).toBe("2024-01-31");
});

test.each([
  ["1/31/24", /two-digit year/],
  ["31-Jan-24", /two-digit year/],
  ["2023-02-29", /must be a real date/],
  ["13/13/2024", /must be a real date/],
  ["01.02.2024", /such as 2024-01-31/],
  ["2024-01-31T23:00:00-05:00", /such as 2024-01-31/],
  ["Foo 31, 2024", /such as 2024-01-31/],
])("%s is marked, with no certain fix", (cell, message) => {
  expect(encode("birthDate", cell).problem.message).toMatch(message);
  expect(fixOf("birthDate", cell)).toBeUndefined();
});
