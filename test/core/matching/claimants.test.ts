import { buildRecord, detailLayouts, valueOf } from "../../../src/core/layouts";
import {
  claimantDetails,
  claimantKeyOf,
  createClaimantIndex,
  createMatcher,
  describeClaimant,
  draftReport,
  prefixKeyOf,
  sideBySide,
  unreported,
} from "../../../src/core/matching";
import { aRecord, prefix, type Texts } from "../../builders/records";
import { claimantOf, FIRST_KEY, indexOf, NAME_ONLY, OTHER_SSN, reportOf } from "./builders";

describe("the index", () => {
  test("makes one claimant of its coverages, also from rows given twice in two files", () => {
    const claimants = createClaimantIndex();
    for (const file of ["b.txt", "a.txt"]) {
      claimants.add({ file, line: 9, text: aRecord({ coverageCode: "965010" }) });
      claimants.add({ file, line: 4, text: aRecord() });
    }
    const claimant = claimants.byKey(FIRST_KEY)!;
    expect(claimants.size).toBe(1);
    expect(claimant.files).toEqual(["a.txt", "b.txt"]);
    expect(describeClaimant(claimant)).toBe("NAIC 12345, claim WC-1001, claimant 1 (a.txt:4)");
    expect(claimantDetails(structuredClone(claimant))).toMatchObject({
      name: "THORNBURY, ODESSA",
      birthDate: "19480317",
      lossDate: "20140612",
      policyNumber: "POL-48213",
      coverages: ["965005", "965010"],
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

test("claimants without a report come likely first, and not injury only if all coverages are", () => {
  const row = (insolventClaimNumber: string, texts: Texts = {}) => ({
    ...NAME_ONLY,
    insolventClaimNumber,
    ...texts,
  });
  const rental = { coverageCode: "635045" };
  const claimants = indexOf([
    row("A", { ...rental, claimantBirthDate: "19480317" }),
    row("B", rental),
    row("B"),
    row("C", { claimantBirthDate: "19010101", wcioCause: "000", wcioVocationalRehab: "U" }),
    row("D", { claimantBirthDate: "19480317" }),
    row("E", { wcioPartOfBody: "42" }),
    row("F", { injuryDescription: "FELL" }),
    {},
  ]);
  const found = unreported(claimants, new Set([FIRST_KEY]), new Set(["635045"]));
  expect(found.map((it) => `${it.claimant.insolventClaimNumber} ${it.reportability}`).join()).toBe(
    "D likely,E likely,F likely,B possible,C possible,A notInjury",
  );
});

describe("a draft", () => {
  const drafted = (key: string, rows: Texts[], edition: "current" | "2010" = "current") =>
    valueOf(draftReport(claimantOf(...rows), edition).text, detailLayouts[edition].field(key));

  test("holds what the A record knows and nothing else", () => {
    expect(draftReport(claimantOf({ claimantName2: "Odessa K." }), "current")).toEqual({
      prefix: prefix(),
      text: buildRecord(detailLayouts.current, {
        recordId: "NGCD",
        action: "0",
        ssn: "512447093",
        lastName: "THORNBURY",
        firstName: "ODESSA",
        middleInitial: "K",
        birthDate: "19480317",
        cmsIncidentDate: "20140612",
        planType: "E",
        policyNumber: "POL-48213",
        claimNumber: "WC-1001",
      }),
    });
  });

  test.each<[string, Texts[]]>([
    ["ssn", [{ claimantIdIndicator: "F" }]],
    ["ssn", [{ claimantId: "123456789" }]],
    ["ssn", [{}, { claimantId: OTHER_SSN }]],
    ["birthDate", [{ claimantBirthDate: "19010101" }]],
    ["policyNumber", [{ policyNumber: "UDSUNKNOWN" }]],
    ["planType", [{}, { coverageCode: "785005" }]],
  ])("leaves %s empty for %j", (key, rows) => expect(drafted(key, rows)).toBe(""));

  test("splits a name at its comma, and prefers the long claim number", () => {
    const row = { claimantName1: "VALE, OTIS", claimantName2: "", longClaimNumber: "L".repeat(25) };
    expect(drafted("firstName", [row])).toBe("OTIS");
    expect(drafted("claimNumber", [row])).toBe(row.longClaimNumber);
  });

  test("takes an injury description only where it fits whole", () => {
    const described = (length: number) =>
      drafted("injuryDescription", [{ injuryDescription: "X".repeat(length) }], "2010");
    expect([described(50), described(51)]).toEqual(["X".repeat(50), ""]);
  });
});
