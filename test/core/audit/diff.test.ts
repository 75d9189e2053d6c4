import fc from "fast-check";
import { diff as diffJob } from "../../../src/core/jobs/diff";
import { createCollectingGate } from "../../../src/core/reports/gate";
import type { ReportSource } from "../../../src/core/reports/source";
import { ignoredFields } from "../../../src/core/audit/ignored-fields";
import { runToEnd } from "../../../src/core/steps";
import type { Report } from "../../../src/core/records";
import { MEDICARE_ID, report, SSN, STRANGER } from "../../builders/reports";

function diffOfFiles(oldFiles: Report[][], news: Report[], ignore: string[] = []) {
  const sourceOf = (files: Report[][]): ReportSource => {
    const origins = files.map(() => ({ file: "m.txt", kind: "m" as const }));
    const items = files.flatMap((reports, i) =>
      reports.map((report) => ({ report, origin: origins[i], problems: [], progress: 0 })),
    );
    return { origins, read: () => items };
  };
  const options = { ignored: ignoredFields(ignore) };
  const { added, removed, changed, counts } = runToEnd(
    diffJob(sourceOf(oldFiles), sourceOf([news]), options, createCollectingGate({})),
  )!;
  const lists = { added, removed, changed };
  expect(Object.values(lists).map(({ length }) => length)).toEqual(
    Object.values(counts).slice(0, 3),
  );
  return { ...lists, unchanged: counts.unchanged };
}

const diff = (olds: Report[], news: Report[], ignore?: string[]) =>
  diffOfFiles([olds], news, ignore);

const changes = (old: Report, now: Report) =>
  diff([old], [now]).changed.flatMap((entry) => entry.changes.map((c) => [c.field, c.old, c.new]));
const sizes = ({ added, removed, changed }: ReturnType<typeof diff>) =>
  [added, removed, changed].map((list) => list.length);

test("a changed report lists each field with its old and new value, as cells show them", () => {
  const now = report({ tpocDate1: "20240131", tpocAmount1: "00000123450" }, { line: 9 });
  expect(diff([report({}, { line: 4 })], [now]).changed).toEqual([
    {
      file: "m.txt",
      line: 9,
      naic: "12345",
      insolventClaimNumber: "WC-1001",
      claimantNumber: "00001",
      dcn: "DCN000000000001",
      old: { file: "m.txt", line: 4 },
      changes: [
        { record: "detail", field: "tpocDate1", name: "TPOC Date 1", old: "", new: "2024-01-31" },
        { record: "detail", field: "tpocAmount1", name: "TPOC Amount 1", old: "", new: "1234.50" },
      ],
    },
  ]);
});

test.each([{ naic: "54321" }, { insolventClaimNumber: "WC-2" }, { claimantNumber: "00002" }])(
  "a report under %j is added, and the old one removed",
  (m) => expect(sizes(diff([report()], [report({}, { m })]))).toEqual([1, 1, 0]),
);

test.each([
  ["DCN and Action Type", report({ dcn: "D2", action: "2" }, { auxiliary: {} })],
  [
    "spaces for zeros",
    report({ tpocAmount1: " ", repZip: " " }, { auxiliary: { tpocDate2: " " } }),
  ],
  ["zeros for spaces", report({ officeCode: "000000000" }, { auxiliary: {} })],
  ["an unfilled claimant number", report({}, { m: { claimantNumber: "1" }, auxiliary: {} })],
])("%s are no change", (_, now) => {
  expect(diff([report({}, { auxiliary: {} })], [now])).toMatchObject({ changed: [], unchanged: 1 });
});

test("a new Fund Claim Number is a change", () => {
  const now = report({}, { m: { fundClaimNumber: "F-7" } });
  expect(changes(report(), now)).toEqual([["fundClaimNumber", "", "F-7"]]);
});

test("an auxiliary that comes or goes shows as its own fields", () => {
  const settled = report({}, { auxiliary: { tpocAmount2: "00000000500" } });
  expect(changes(report(), settled)).toEqual([["tpocAmount2", "", "5.00"]]);
  expect(diff([settled], [report()]).changed[0].changes).toMatchObject([{ record: "auxiliary" }]);
});

test("a name that the auxiliary repeats changes once", () => {
  const [old, now] = [{}, { lastName: "VANE" }].map((texts) => report(texts, { auxiliary: {} }));
  expect(changes(old, now)).toEqual([["lastName", "THORNBURY", "VANE"]]);
});

test("an entity's name changes once, and not also the person's name beneath it", () => {
  const estate = (name: string) =>
    report({ claimant1Relationship: "X", claimant1EntityName: name });
  expect(changes(estate("ONE"), estate("TWO"))).toEqual([["claimant1EntityName", "ONE", "TWO"]]);
});

test("a claimant's only report is paired even where what identifies it has changed", () => {
  expect(changes(report(), report({ orm: "N" }))).toEqual([["orm", "Y", "N"]]);
});

test("a claimant's several reports are paired by what identifies each", () => {
  const olds = [report({ medicareId: "" }), report({ planType: "L" }), report({ planType: "D" })];
  const news = [report({ planType: "L", gender: "1" }), report(), report({ orm: "N" })];
  const result = diff(olds, news);
  expect(sizes(result)).toEqual([1, 1, 2]);
  expect(result.changed.map((entry) => entry.changes.map((change) => change.field))).toEqual([
    ["gender"],
    ["medicareId"],
  ]);
});

test.each([{ policyNumber: "POL-99" }, { cmsIncidentDate: "20140613" }, { orm: "N" }])(
  "a correction of %j is a change, also where the claimant has two reports",
  (corrected) => {
    const other = { planType: "L", tpocAmount1: "00000100000" };
    const result = diff(
      [report(), report(other)],
      [report({ ...other, ...corrected }), report(corrected)],
    );
    expect(sizes(result)).toEqual([0, 0, 2]);
    for (const { changes } of result.changed) {
      expect(changes.map(({ field }) => field)).toEqual(Object.keys(corrected));
    }
  },
);

test("two people's reports are not paired, though neither is matched to a claimant", () => {
  const m = { naic: "", insolventClaimNumber: "", claimantNumber: "" };
  const kept = report({ planType: "L", orm: "N" }, { m });
  expect(sizes(diff([kept, report({}, { m })], [kept, report(STRANGER, { m })]))).toEqual([
    1, 1, 0,
  ]);
});

describe("fields to ignore", () => {
  const takenOver = (texts = {}) =>
    report(
      { planTin: "361234567", officeCode: "000000007", contactPhone: "3125550100", ...texts },
      { m: { fundClaimNumber: "F-7" } },
    );
  const expected = ["fund-claim-number", "TIN", "contact"];

  test("make a report that was only taken over unchanged, and hide nothing else", () => {
    expect(diff([report()], [takenOver()], expected)).toMatchObject({ changed: [], unchanged: 1 });
    expect(
      diff([report()], [takenOver({ gender: "1" })], expected).changed[0].changes,
    ).toMatchObject([{ field: "gender" }]);
  });

  test("can be named by name or key, and an unknown one is refused", () => {
    expect([...ignoredFields(["Date of Birth", "policyNumber"])]).toEqual([
      "birthDate",
      "policyNumber",
    ]);
    expect(() => ignoredFields(["shoe size"])).toThrow('No field is named "shoe size"');
  });
});

describe("of several earlier files", () => {
  const ended = report({ ormTerminationDate: "20240101", action: "2" });

  test("the last that holds a report counts", () => {
    expect(diffOfFiles([[report()], [ended]], [ended])).toEqual({
      added: [],
      removed: [],
      changed: [],
      unchanged: 1,
    });
  });

  test("a later one may delete a report, or add a second", () => {
    expect(sizes(diffOfFiles([[report()], [report({ action: "1" })]], []))).toEqual([0, 0, 0]);
    expect(sizes(diffOfFiles([[report()], [report({ planType: "L" })]], [report()]))).toEqual([
      0, 1, 0,
    ]);
  });
});

test("a delete is a removal, also beside a new report on its claimant", () => {
  const withdrawn = report({ action: "1" });
  expect(sizes(diff([report()], [withdrawn]))).toEqual([0, 1, 0]);
  expect(sizes(diff([], [withdrawn]))).toEqual([0, 0, 0]);
  expect(sizes(diff([report()], [withdrawn, report({ planType: "L" })]))).toEqual([1, 1, 0]);
  expect(diff([report()], [withdrawn, report()]).unchanged).toBe(1);
});

test("a report about someone else on the same claimant is no change of the earlier one", () => {
  expect(sizes(diff([report()], [report(STRANGER)]))).toEqual([1, 1, 0]);
});

test("a report that now stands twice is added once", () => {
  expect(sizes(diff([report()], [report(), report()]))).toEqual([1, 0, 0]);
});

test("the same ICD-9 report in the two editions is no change, and a lost field is one", () => {
  const current = report({ cause: "E8859", diagnosis1: "8472", icdIndicator: "9" });
  const old = (texts = {}) => report(texts, { edition: "2010" });
  expect(changes(old(), current)).toEqual([]);
  expect(changes(old({ injuryDescription: "SPRAIN" }), current)).toEqual([
    ["injuryDescription", "SPRAIN", ""],
  ]);
});

test("no SSN or Medicare ID is shown, also not from another field", () => {
  const old = report({ claimNumber: "512-44-7093", claimant1Tin: "734669215", dcn: MEDICARE_ID });
  const m = { insolventClaimNumber: `C${SSN}` };
  const result = diff([old, report({}, { m })], [report({ ssn: STRANGER.ssn })]);
  expect(result.changed[0].changes).toEqual(
    expect.arrayContaining([expect.objectContaining({ field: "ssn", new: "[withheld]" })]),
  );
  expect(JSON.stringify(result)).not.toMatch(/512.?44.?7093|623558104|734669215|4TK7|7GH2/);
});

describe("for any file", () => {
  const anyReport = fc
    .tuple(
      fc.constantFrom("WC-1", "WC-2"),
      fc.constantFrom({}, STRANGER, { ssn: "" }, { medicareId: "" }),
      fc.constantFrom("E", "L"),
      fc.constantFrom("IN", "OH", "KY"),
    )
    .map(([insolventClaimNumber, person, planType, venueState]) =>
      report({ ...person, planType, venueState }, { m: { insolventClaimNumber } }),
    );
  const twoOrders = fc
    .array(anyReport, { maxLength: 10 })
    .chain((all) =>
      fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
    );
  const runs = { seed: 6, numRuns: 60 };

  test("another order is no change, duplicates included", () => {
    const property = fc.property(twoOrders, ([reports, shuffled]) => {
      const none = { added: [], removed: [], changed: [], unchanged: reports.length };
      expect(diff(reports, shuffled)).toEqual(none);
    });
    fc.assert(property, runs);
  });

  test("every report is accounted for once, the same way in any order", () => {
    const property = fc.property(twoOrders, twoOrders, ([olds, olds2], [news, news2]) => {
      const { added, removed, changed, unchanged } = diff(olds, news);
      expect(removed.length + changed.length + unchanged).toBe(olds.length);
      expect(added.length + changed.length + unchanged).toBe(news.length);
      const sorted = (list: object[]) => list.map((entry) => JSON.stringify(entry)).sort();
      expect(sorted(diff(olds2, news2).changed)).toEqual(sorted(changed));
    });
    fc.assert(property, runs);
  });
});
