import { openFiles, reportsOf } from "../../../src/core/files";
import { detailLayouts, EDITIONS, valueOf } from "../../../src/core/layouts";
import type { Problem } from "../../../src/core/problem";
import { createACheck, createDcnCheck, createReportCheck } from "../../../src/core/rules";
import { inventEstate, type InventedFile } from "../../../src/core/samples";
import { bytesSource } from "../../../src/core/source";
import { openClaimLists } from "../../../src/core/lists";

const sourceOf = (file: InventedFile) =>
  bytesSource(file.name, Buffer.from([...file.lines(), ""].join("\r\n"), "latin1"));

test.each(EDITIONS)("an estate of the %s edition breaks no rule", (edition) => {
  const estate = inventEstate({ seed: 11, reports: 600, edition, tellableOnly: true });
  const problems: Problem[] = [];
  const read = (file: InventedFile) => [
    ...openFiles(sourceOf(file))[0]!.records((problem) => problems.push(problem)),
  ];

  const aRecords = estate.aFiles().flatMap(read);
  problems.push(...aRecords.flatMap(createACheck()));
  const reports = [
    ...reportsOf(read(estate.cmsFile), edition, (stray) => expect(stray).toBeUndefined()),
  ];
  const [check, checkDcn] = [createReportCheck({ today: "20240701" }), createDcnCheck()];
  for (const report of reports) {
    const repeat = checkDcn(report.detail, { file: "cms", kind: "cms" });
    problems.push(...check(report), ...(repeat ? [repeat] : []));
  }

  const answered = [...estate.reports()];
  expect(problems).toEqual([]);
  expect(openFiles(sourceOf(estate.cmsFile))[0]!.edition).toBe(edition);
  expect(aRecords.map(({ text }) => text).sort()).toEqual([...estate.aRecords()].sort());
  expect(reports).toEqual(answered.map(({ report }) => report));
  expect(reports).toHaveLength(600);
  expect(reports.some(({ auxiliaries }) => auxiliaries.length > 0)).toBe(true);
  expect(answered.filter(({ answer }) => !answer)).toEqual([]);
});

test("the claim list reads back as the estate's fund claims", async () => {
  const estate = inventEstate({ seed: 11, reports: 300, usesClaimList: true });
  expect(await openClaimLists([sourceOf(estate.claimListFile)])).toEqual({
    claims: [...estate.fundClaims()],
    problems: [],
  });
});

test("a seed always gives the same estate, and another seed another", () => {
  const lines = (seed: number) => [...inventEstate({ seed, reports: 50 }).cmsFile.lines()];
  expect(lines(1)).toEqual(lines(1));
  expect(lines(2)).not.toEqual(lines(1));
});

test("every full SSN is of a range that is never issued, or a placeholder", () => {
  const ssns = [...inventEstate({ seed: 3, reports: 500 }).reports()]
    .map(({ report }) => valueOf(report.detail.text, detailLayouts.current.field("ssn")))
    .filter((ssn) => ssn.length === 9);
  expect(ssns.length).toBeGreaterThan(400);
  expect(ssns.filter((ssn) => !/^(9\d\d[0-4]\d{5}|(\d)\2{8}|123456789)$/.test(ssn))).toEqual([]);
});

test.each([0, 0.1, 1])("a hard share of %d makes that share of the reports hard", (hardShare) => {
  const reports = [...inventEstate({ seed: 3, reports: 400, hardShare }).reports()];
  const hard = reports.filter(({ caseName }) => caseName !== "plain");
  expect(reports).toHaveLength(400);
  expect(hard.length / 400).toBeCloseTo(hardShare, 1);
});
