import { aBatchOf, isNewer, newestOf, replacedBatches } from "../../../src/core/matching/a-batches";
import { buildRecord, udsHeaderLayout } from "../../../src/core/layouts";

const batch = (preparedDate: string, number = "001", more: Record<string, string> = {}) =>
  aBatchOf(
    buildRecord(udsHeaderLayout, {
      naic: "54321",
      fromState: "IN",
      fromLocation: "01",
      toState: "IL",
      toLocation: "10",
      batch: number,
      preparedDate,
      replacement: "N",
      ...more,
    }),
  );
const replacement = (date: string, number = "001", more = {}) =>
  batch(date, number, { replacement: "Y", ...more });

test("the date decides which batch is newer, and then the batch number", () => {
  expect(isNewer(batch("20260102", "001"), batch("20260101", "009"))).toBe(true);
  expect(isNewer(batch("20260101", "002"), batch("20260101", "001"))).toBe(true);
  expect(isNewer(batch("20260101", "001"), batch("20260101", "002"))).toBe(false);
});

test("two funds on one date, and a batch without a real date, are all the newest", () => {
  const [old, illinois] = [batch("20250101"), batch("20260101", "005")];
  const others = [batch("20260101", "001", { toState: "OH" }), batch("99999999"), aBatchOf("")];
  expect(newestOf([old, illinois, ...others], (one) => one)).toEqual([illinois, ...others]);
});

test("a replacement replaces the last earlier batch of its number, in any order", () => {
  const [yearsAgo, first] = [batch("20200101"), batch("20260101")];
  const [second, third] = [replacement("20260101"), replacement("20260301")];
  const untouched = [batch("20260101", "002"), batch("20260101", "001", { toState: "OH" })];
  const replaced = replacedBatches([
    third,
    batch("20260401"),
    second,
    ...untouched,
    first,
    yearsAgo,
  ]);
  expect([...replaced]).toEqual([
    [first, second],
    [second, third],
  ]);
});
