import { createACheck } from "../../../src/core/rules";
import { aRecord } from "../../builders/records";
import { aCases, aRowCases } from "./cases/a-record";
import { brief, checkRows } from "./report";

describe.each([
  ...aCases.map((aCase) => ({ ...aCase, before: [] })),
  ...aRowCases.map((aCase) => ({ ...aCase, before: [{}] })),
])("$code on $key", ({ code, key, fault, severity, breaking, passing, before }) => {
  test(`one that ${fault} gives one ${severity}`, () => {
    expect(brief(checkRows(...before, breaking))).toEqual([
      `${before.length + 1} ${code} ${key} ${severity}`,
    ]);
  });

  test(`the neighbor of one that ${fault} passes`, () => {
    expect(checkRows(...before, passing)).toEqual([]);
  });
});

test("a name is held against the first row that knows it", () => {
  const rows = ["UDSUNKNOWN", "VANE", "THORNBURY", "VANE"].map((claimantName1, i) => ({
    claimantName1,
    coverageCode: `96500${i}`,
  }));
  expect(brief(checkRows(...rows))).toEqual(["3 A04 claimantName1 warning"]);
});

test("rows without a claim number are not taken for one claim", () => {
  const row = { insolventClaimNumber: "" };
  expect(brief(checkRows(row, { ...row, policyNumber: "P2" }))).toEqual([
    "1 A01 insolventClaimNumber error",
    "2 A01 insolventClaimNumber error",
  ]);
});

test("a cell that could not be encoded is not called empty as well", () => {
  const text = aRecord({ naic: "", lossDate: "" });
  expect(
    createACheck()({ file: "a", line: 1, text, unfit: new Set(["naic", "lossDate"]) }),
  ).toEqual([]);
});

test("among thousands of claims and claimants, only the rows that stand twice are found", () => {
  const rows = Array.from({ length: 6000 }, (_, i) => ({
    insolventClaimNumber: `WC-${i % 2000}`,
    claimantNumber: `0000${1 + Math.floor(i / 2000)}`,
    claimantId: String(512440000 + i),
  }));
  expect(brief(checkRows(...rows, rows[0], rows[4321]))).toEqual([
    "6001 A03 coverageCode warning",
    "6002 A03 coverageCode warning",
  ]);
});

test("two checks that run in turn know nothing of each other's rows", () => {
  const [one, other] = [createACheck(), createACheck()];
  const row = { file: "a", line: 1, text: aRecord() };
  expect([one(row), other(row), one(row)].map(brief)).toEqual([
    [],
    [],
    ["1 A03 coverageCode warning"],
  ]);
});
