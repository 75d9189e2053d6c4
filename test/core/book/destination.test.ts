import { destinationsOf } from "../../../src/core/book/import/destination";

const receiver = { isFund: false, isAuditing: false, hasReports: true };

test.each([
  [
    "a receiver's later batch",
    ["a", "other", "m", "list"],
    receiver,
    ["rows", "rows", "rows", "list"],
  ],
  ["dumps with what was sent", ["dump", "a", "m"], receiver, ["audit", "audit", "audit"]],
  ["a dump without a header", ["likely-dump"], receiver, ["unsure"]],
  [
    "a dump in an empty workbook",
    ["dump", "a"],
    { ...receiver, hasReports: false },
    ["unsure", "unsure"],
  ],
  ["a fund's own dump", ["dump", "a"], { ...receiver, isFund: true }, ["rows", "rows"]],
  [
    "January's files",
    ["m", "unreadable", "likely-dump"],
    { ...receiver, isAuditing: true },
    ["audit", "audit", "audit"],
  ],
  ["a later batch in January", ["a"], { ...receiver, isAuditing: true }, ["rows"]],
] as const)("%s", (_name, kinds, situation, expected) => {
  expect(destinationsOf(kinds, situation)).toEqual(expected);
});
