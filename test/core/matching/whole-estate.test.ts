import { aLayout, buildRecord } from "../../../src/core/layouts";
import { createClaimantIndex, createMatcher, type ClaimantIndex } from "../../../src/core/matching";
import { inventEstate, type EstateOptions } from "../../../src/core/samples";
import { CASES } from "../../../src/core/samples/invent-estate";
import { Random } from "../../../src/core/samples/random";
import { aRecord, type Texts } from "../../builders/records";
import { listOf, NAME_ONLY, NO_NUMBER, NO_SSN, reportOf } from "./builders";

function indexed(records: Iterable<string>) {
  const claimants = createClaimantIndex();
  let line = 0;
  for (const text of records) claimants.add({ file: "a.txt", line: ++line, text });
  return claimants;
}

/** The cases in which a report goes to another claimant, is treated otherwise than due, or that never came up. */
function faultsIn(options: EstateOptions) {
  const estate = inventEstate(options);
  const role = options.usesClaimList ? "fund" : "receiver";
  const fundClaims = options.usesClaimList ? [...estate.fundClaims()] : undefined;
  const matcher = createMatcher(indexed(estate.aRecords()), { role, fundClaims });
  const [seen, wrong, unexpected] = [new Set<string>(), new Set<string>(), new Set<string>()];
  let reports = 0;
  for (const { report, truth, expected, caseName } of estate.reports()) {
    reports++;
    seen.add(caseName);
    const matchResult = matcher.match(report);
    const claimant = matchResult.matched ? matchResult.claimant : matchResult.near?.claimant;
    if (claimant && matcher.prefixFor(claimant, report).prefix !== truth?.[role])
      wrong.add(caseName);
    const outcome = matchResult.matched ? "match" : claimant ? "near" : "review";
    if (expected !== "either" && outcome !== expected) unexpected.add(caseName);
  }
  const unseen = Object.keys(CASES).filter((name) => !seen.has(name));
  return { reports, wrong: [...wrong], unexpected: [...unexpected], unseen };
}

test("of 100,000 reports none is matched or offered as near to the wrong claimant", () => {
  expect(faultsIn({ seed: 2024, reports: 100_000, hardShare: 0.25 })).toEqual({
    reports: 100_000,
    wrong: [],
    unexpected: [],
    unseen: ["noReport", "fundNumber"],
  });
}, 300_000);

test("a fund with its claim list fares as well on 5,000 hard cases", () => {
  expect(faultsIn({ seed: 2025, reports: 5000, hardShare: 1, usesClaimList: true })).toEqual({
    reports: 5000,
    wrong: [],
    unexpected: [],
    unseen: ["plain", "noReport"],
  });
});

test("shuffling the A records, or giving them twice, changes no match and no candidate", () => {
  const estate = inventEstate({ seed: 5, reports: 1000, hardShare: 1 });
  const reports = [...estate.reports()];
  const resultsOf = (records: string[]) => {
    const matcher = createMatcher(indexed(records), { role: "receiver" });
    return reports.map(({ report }) => {
      const it = matcher.match(report);
      return it.matched
        ? `${it.rule} ${it.evidence} ${matcher.prefixFor(it.claimant, report).prefix}`
        : `${it.reason} ${it.candidates.map(({ key }) => key).join()}`;
    });
  };
  const records = [...estate.aRecords()];
  const random = new Random(1, 1);
  const shuffled = [...records, ...records]
    .map((text) => ({ text, rank: random.below(1e9) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ text }) => text);
  expect(resultsOf(shuffled)).toEqual(resultsOf(records));
});

describe("the work grows in step with a crowd", () => {
  const letters = (i: number) => `A${[...String(i)].map((digit) => "BCDFGHKLMN"[+digit]).join("")}`;
  const born = (i: number) =>
    `${1900 + (i % 90)}0${1 + (Math.floor(i / 90) % 9)}1${Math.floor(i / 810)}`;
  const ssn = (i: number) => String(930_000_001 + i);
  const ownClaim = (i: number) => ({ insolventClaimNumber: `C${i}`, claimantNumber: "00001" });

  /** Counts the looks at claimants' rows, which stands for the time taken. */
  function counting(claimants: ClaimantIndex) {
    const counter = { looks: 0 };
    for (const claimant of claimants.all()) {
      const { rows } = claimant;
      Object.defineProperty(claimant, "rows", { get: () => (counter.looks++, rows) });
    }
    return counter;
  }

  test.each<[string, (i: number) => [row: Texts, report: Texts], boolean]>([
    ["one claim and one name, by SSN", (i) => [{ claimantId: ssn(i) }, { ssn: ssn(i) }], true],
    [
      "one claim and one name, by birth date",
      (i) => [{ ...NO_SSN, claimantBirthDate: born(i) }, { birthDate: born(i) }],
      true,
    ],
    [
      "one claim and one surname, by first name",
      (i) => [{ ...NAME_ONLY, claimantName2: letters(i) }, { firstName: letters(i) }],
      true,
    ],
    [
      "one day, surname and birth date, without claim numbers",
      (i) => [
        { ...NO_SSN, ...ownClaim(i), claimantName2: letters(i) },
        { ...NO_NUMBER, firstName: letters(i) },
      ],
      true,
    ],
    ["one claim and nothing to tell them apart", () => [NAME_ONLY, {}], false],
    ["one claim and only strangers' reports", (i) => [{ claimantId: ssn(i) }, {}], false],
    ["one person with every claim on one day", (i) => [ownClaim(i), NO_NUMBER], false],
  ])("%s", (_, build, canBeTold) => {
    const base = aRecord();
    const looksAt = (size: number) => {
      const pairs = Array.from({ length: size }, (_, i) => build(i));
      const claimants = indexed(
        pairs.map(([row], i) => buildRecord(aLayout, { claimantNumber: `${i + 1}`, ...row }, base)),
      );
      const all = [...claimants.all()];
      const counter = counting(claimants);
      const fundClaims = listOf(...all.map(({ claimantNumber }) => ({ claimantNumber })));
      const matcher = createMatcher(claimants, { role: "fund", fundClaims });
      const matched = pairs.map(([, texts]) => {
        const matchResult = matcher.match(reportOf(texts));
        return matchResult.matched && matchResult.claimant.key;
      });
      expect(matched).toEqual(all.map(({ key }) => canBeTold && key));
      return counter.looks;
    };
    expect(looksAt(400) / looksAt(100)).toBeLessThan(5);
  });
});
