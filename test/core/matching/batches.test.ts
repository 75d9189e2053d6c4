import { aBatchOf } from "../../../src/core/matching/a-batches";
import { createClaimantIndex, createMatcher } from "../../../src/core/matching";
import { withPrefix } from "../../../src/core/reports/prefix";
import { aRecord, prefix, type Texts } from "../../builders/records";
import { FIRST_KEY, NO_SSN, OTHER_SSN, reportOf, SECOND_CLAIMANT } from "./builders";

/** Batch n is dated n days into 2025. `order` is that in which the batches are read. */
function estate(batches: Texts[][], order = batches.map((_, i) => i)) {
  const claimants = createClaimantIndex();
  for (const i of order) {
    const batch = { ...aBatchOf(undefined), date: `2025010${i + 1}`, number: i + 1 };
    batches[i].forEach((texts, line) =>
      claimants.add({ file: `a${i + 1}.txt`, line: line + 2, text: aRecord(texts) }, batch),
    );
    // Using the index in between must not fix its state.
    claimants.byKey(FIRST_KEY);
  }
  const matcher = createMatcher(claimants, { role: "receiver" });
  const keyFor = (texts: Texts = {}) => {
    const matchResult = matcher.match(reportOf(texts));
    return matchResult.matched ? matchResult.claimant.key : "review";
  };
  return { claimants, matcher, keyFor };
}

test.each([[[0, 1, 2]], [[2, 1, 0]], [[1, 2, 0]]])(
  "the newest batch holds, read in the order %j",
  (order) => {
    const numbered = (receiverClaimNumber: string) => [
      { receiverClaimNumber },
      { receiverClaimNumber, coverageCode: "965010" },
    ];
    const { claimants, matcher } = estate(
      [numbered("R-1"), numbered("R-9"), numbered("R-5")],
      order,
    );
    const claimant = claimants.byKey(FIRST_KEY)!;
    expect([claimants.size, claimant.rows.length, claimant.file]).toEqual([1, 2, "a3.txt"]);
    expect(matcher.prefixFor(claimant, reportOf()).prefix).toBe(
      prefix({ receiverClaimNumber: "R-5" }),
    );
    expect(claimants.earlierVersions(claimant).map(({ file }) => file)).toEqual([
      "a2.txt",
      "a1.txt",
    ]);
  },
);

test.each([
  ["R-2", ["M15 receiverClaimNumber"]],
  ["R-1", []],
  ["", []],
])("beside R-1, an equally new batch with the number '%s' gives %j", (number, expected) => {
  const claimants = createClaimantIndex();
  for (const receiverClaimNumber of ["R-1", number]) {
    const text = aRecord({ receiverClaimNumber });
    claimants.add({ file: "a.txt", line: 1, text }, aBatchOf(undefined));
  }
  const warnings = claimants.warnings(withPrefix(reportOf(), prefix()));
  expect(warnings.map(({ code, field }) => `${code} ${field}`)).toEqual(expected);
});

test("a batch that only repeats a claimant makes no earlier version", () => {
  const { claimants } = estate([[{}], [{}]]);
  expect(claimants.earlierVersions(claimants.byKey(FIRST_KEY)!)).toEqual([]);
});

test.each<[Texts, string, string, string]>([
  [{ claimantId: OTHER_SSN }, "ssn", "512447093", OTHER_SSN],
  [{ claimantName1: "VALE" }, "lastName", "THORNBURY", "VALE"],
  [{ claimantName1: "OPAL THORNBURY", claimantName2: "" }, "firstName", "ODESSA", "OPAL"],
  [{ claimantBirthDate: "19500101" }, "birthDate", "19480317", "19500101"],
  [{ lossDate: "20100101" }, "cmsIncidentDate", "20140612", "20100101"],
  [{ policyNumber: "P-7" }, "policyNumber", "POL-48213", "P-7"],
])(
  "after the change %j the report keeps its claimant, with one warning",
  (change, field, old, now) => {
    const { claimants, keyFor } = estate([[{}], [change], [change]]);
    const report = reportOf({}, prefix());
    expect(keyFor()).toBe(FIRST_KEY);
    expect(claimants.batchChanges(report)).toMatchObject([
      { field, old, new: now, file: "a3.txt" },
    ]);
    expect(claimants.warnings(report)).toMatchObject([{ code: "M17", field, severity: "warning" }]);
    expect(JSON.stringify(claimants.warnings(report))).not.toMatch(/\d{9}/);
    expect(claimants.disagreement(report)).toBeUndefined();
    expect(claimants.warnings(reportOf({ [field]: now }, prefix()))).toEqual([]);
  },
);

test("a difference that no batch changed stays an M15", () => {
  const { claimants } = estate([[{}], [{ policyNumber: "P-7" }]]);
  expect(claimants.disagreement(reportOf({ ssn: OTHER_SSN }, prefix()))).toBe("ssn");
});

test("another claimant's newest version goes before an earlier one", () => {
  const her = NO_SSN;
  const him = { ...NO_SSN, claimantName2: "WENDELL", claimantBirthDate: "19400101" };
  const swapped = estate([
    [her, { ...him, ...SECOND_CLAIMANT }],
    [him, { ...her, ...SECOND_CLAIMANT }],
  ]);
  expect(swapped.keyFor()).toBe("12345|WC-1001|00002");
});

test("a report that fits earlier versions of two claimants goes to review", () => {
  const other = { claimantId: OTHER_SSN, claimantName2: "WENDELL" };
  const { keyFor } = estate([[{}], [other, SECOND_CLAIMANT], [{ ...other, ...SECOND_CLAIMANT }]]);
  expect(keyFor()).toBe("review");
});
