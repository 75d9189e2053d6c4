import {
  claimantDetails,
  claimantKeyOf,
  createClaimantIndex,
  createMatcher,
  describeClaimant,
  prefixKeyOf,
  sideBySide,
} from "../../../src/core/matching";
import { textsOf } from "../../../src/core/matching/claimant";
import { aRecord, prefix } from "../../builders/records";
import { FIRST_KEY, indexOf, OTHER_SSN, reportOf } from "./builders";

describe("the index", () => {
  test("makes one claimant of its coverages, also from rows given twice in two files", () => {
    const claimants = createClaimantIndex();
    for (const file of ["b.txt", "a.txt"]) {
      claimants.add({ file, line: 9, text: aRecord({ coverageCode: "965010" }) });
      claimants.add({ file, line: 4, text: aRecord() });
    }
    const claimant = claimants.byKey(FIRST_KEY)!;
    expect(claimants.size).toBe(1);
    expect(textsOf(claimant, "coverageCode")).toEqual(["965005", "965010"]);
    expect(describeClaimant(claimant)).toBe("NAIC 12345, claim WC-1001, claimant 1 (a.txt:4)");
    expect(claimantDetails(structuredClone(claimant))).toMatchObject({
      name: "THORNBURY, ODESSA",
      birthDate: "19480317",
      lossDate: "20140612",
      policyNumber: "POL-48213",
    });
  });

  test("keeps every claimant of a large file whole, whatever its characters", () => {
    const numbers = Array.from({ length: 1200 }, (_, i) => `C-${i}`);
    const rows = numbers.map((number) => ({
      insolventClaimNumber: number,
      claimantName1: `’${number}`,
    }));
    const claimants = indexOf([...rows, ...rows]);
    expect(claimants.size).toBe(1200);
    expect(
      numbers.map((number) => claimantDetails(claimants.byKey(`12345|${number}|00001`)!).name),
    ).toEqual(numbers.map((number) => `’${number}, ODESSA`));
  });

  test("judges an M record by its own text and prefix, not by the last one matched", () => {
    const claimants = indexOf([{}]);
    const matcher = createMatcher(claimants, { role: "receiver" });
    const matchResult = matcher.match(reportOf());
    const matched = matchResult.matched
      ? matcher.prefixFor(matchResult.claimant, reportOf()).prefix
      : "";
    expect(claimants.disagreement(reportOf({}, matched))).toBeUndefined();
    expect(claimants.disagreement(reportOf({ ssn: OTHER_SSN }, matched))).toBe("ssn");
    expect(claimants.disagreement(reportOf({}, prefix({ naic: "54321" })))).toBe("notInAFile");
  });

  test("an A record and its prefix have one key, however they write it", () => {
    expect(claimantKeyOf(aRecord())).toBe(FIRST_KEY);
    const loose = prefix({ insolventClaimNumber: " wc-1001", claimantNumber: "1" });
    expect(prefixKeyOf(loose)).toBe(FIRST_KEY);
    expect(prefixKeyOf(prefix({ insolventClaimNumber: "WC1001" }))).not.toBe(FIRST_KEY);
  });

  test.each([
    [{}, {}, undefined],
    [{}, { claimantNumber: "00002" }, "notInAFile"],
    [{ ssn: OTHER_SSN }, {}, "ssn"],
    [{ ssn: "12468" }, {}, "ssn"],
    [{ ssn: "" }, {}, undefined],
    [{ lastName: "VALE" }, {}, "name"],
    [{ cmsIncidentDate: "20140613" }, {}, "lossDate"],
    [{ cmsIncidentDate: "20140613", industryIncidentDate: "20140612" }, {}, undefined],
  ])("an M record with %j and the prefix %j disagrees in: %s", (texts, prefixed, expected) => {
    expect(indexOf([{}]).disagreement(reportOf(texts, prefix(prefixed)))).toBe(expected);
  });
});

describe("search", () => {
  const claimants = indexOf([
    { insolventClaimNumber: "A-77", claimantName1: "O'Vale-Muñoz", claimantId: OTHER_SSN },
    { insolventClaimNumber: "B-0770", claimantName1: "THORN", tpaClaimNumber: "TP/55" },
    { insolventClaimNumber: "A-1", policyNumber: "Z9" },
  ]);
  const search = (text: string, limit = 10) =>
    claimants.search(text, limit).map((claimant) => claimant.insolventClaimNumber);

  test.each([
    ["munoz", ["A-77"]],
    ["o vale", ["A-77"]],
    ["odessa, thornb", ["A-1"]],
    ["thorn", ["B-0770", "A-1"]],
    ["b770", ["B-0770"]],
    ["tp 55", ["B-0770"]],
    ["z9", ["A-1"]],
    ["930-11-2468", ["A-77"]],
    ["2468", ["A-77"]],
    ["nobody", []],
    [" , ", []],
  ])("%j finds %j", (text, found) => expect(search(text)).toEqual(found));

  test("stops at the limit, and sees a claimant added since the last search", () => {
    expect(search("odessa", 2)).toHaveLength(2);
    const growing = indexOf([]);
    expect(growing.search("odessa", 5)).toEqual([]);
    growing.add({ file: "a.txt", line: 2, text: aRecord() });
    expect(growing.search("odessa", 5)).toHaveLength(1);
  });
});

test("a report and a claimant are shown side by side, each fact graded as the rules grade it", () => {
  const claimants = indexOf([{ claimantBirthDate: "19010101", claimantName1: "Thornbury Jr." }]);
  const report = reportOf({ ssn: OTHER_SSN, claimNumber: "r1001", cmsIncidentDate: "20141206" });
  const facts = sideBySide(report, claimants.compare(report, claimants.byKey(FIRST_KEY)!));
  expect(facts.map((fact) => [fact.label, fact.report, fact.claimant, fact.grade])).toEqual([
    ["Name", "THORNBURY, ODESSA", "Thornbury Jr., ODESSA", "agrees"],
    ["SSN", OTHER_SSN, "512447093", "differs"],
    ["Birth date", "1948-03-17", "", "unknown"],
    ["Date of loss", "2014-12-06", "2014-06-12", "slips"],
    ["Claim number", "r1001", "WC-1001 / R-1001", "agrees"],
    ["Policy number", "POL-48213", "POL-48213", "agrees"],
  ]);
});
