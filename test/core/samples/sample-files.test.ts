import { certainFix, showField } from "../../../src/core/cells";
import { openFiles, reportsOf } from "../../../src/core/files";
import { detailLayouts, responseLayout, textOf, valueOf } from "../../../src/core/layouts";
import { createClaimantIndex, createMatcher } from "../../../src/core/matching";
import { createReportCheck } from "../../../src/core/rules";
import { sampleFiles, type SampleFile } from "../../../src/core/samples";
import { bytesSource } from "../../../src/core/source";
import { openClaimLists } from "../../../src/core/lists";

const files = sampleFiles();
const sources = (kind: SampleFile["kind"]) =>
  files.filter((file) => file.kind === kind).map(({ name, bytes }) => bytesSource(name, bytes));
const fail = (cause: unknown) => expect(cause).toBeUndefined();
const records = (kind: SampleFile["kind"]) =>
  sources(kind).flatMap((source) => [...openFiles(source)[0]!.records(fail)]);
const reports = (kind: SampleFile["kind"]) => [...reportsOf(records(kind), "current", fail)];

const claimants = createClaimantIndex();
records("a").forEach((record) => claimants.add(record));
const check = createReportCheck({ today: "20250201", role: "fund", claimants });

test("the samples are the same every time, with an A file for each of two funds", () => {
  expect(sampleFiles().map(({ bytes }) => Buffer.from(bytes).toString())).toEqual(
    files.map(({ bytes }) => Buffer.from(bytes).toString()),
  );
  expect(sources("a").map(({ name }) => name)).toEqual([
    "99101AIN01IN1000120240701.txt",
    "99101AIN01IL1000120240701.txt",
  ]);
});

test("six of the 25 reports need review, two as near matches, and the list has a number for the others", async () => {
  const { claims } = await openClaimLists(sources("claimList"));
  const matcher = createMatcher(claimants, { role: "fund", fundClaims: claims });
  const keys = new Set<string>();
  const near = [];
  let reviews = 0;
  for (const report of reports("cms")) {
    const matchResult = matcher.match(report);
    if (matchResult.matched) {
      keys.add(matchResult.claimant.key);
      expect(matcher.prefixFor(matchResult.claimant, report).fundNumberMissing).toBeUndefined();
    } else {
      reviews++;
      if (matchResult.near) near.push(matchResult.near.kind);
      expect(matchResult.candidates).not.toEqual([]);
    }
  }
  expect([keys.size, reviews]).toEqual([19, 6]);
  expect(near).toEqual(["lastName", "ssn"]);
  expect(claimants.size).toBeGreaterThan(keys.size);
});

test("the Section 111 file has a few mistakes, some with a certain fix", () => {
  const found = reports("cms").flatMap((report) =>
    check(report).map(({ code, severity, field: key }) => {
      const field = detailLayouts.current.field(key);
      const cell = showField(field, textOf(report.detail.text, field));
      return [code, severity, certainFix(field, cell, { uses1904Dates: false })];
    }),
  );
  expect(found).toEqual([
    ["CI05", "error", "M5450"],
    ["CB10", "error", "2"],
    ["CB10", "error", "1"],
    ["CI04", "error", undefined],
    ["CI02", "warning", undefined],
  ]);
});

test("CMS's response rejects the reports that have errors", () => {
  const codes = records("response").map(({ text }) =>
    valueOf(text, responseLayout.field("error1")),
  );
  const errors = reports("cms").map((report) => check(report).find((p) => p.severity === "error"));
  expect(codes).toEqual(errors.map((problem) => problem?.code ?? ""));
});

test("both dumps are clean, and differ by added, removed and changed reports", () => {
  const [now, before] = [reports("m"), reports("earlierM")];
  expect([...now, ...before].flatMap(check)).toEqual([]);
  const earlier = new Map(before.map(({ detail }) => [detail.prefix, detail.text]));
  const kept = now.filter(({ detail }) => earlier.has(detail.prefix));
  const changed = kept.filter(({ detail }) => earlier.get(detail.prefix) !== detail.text);
  expect([now.length - kept.length, before.length - kept.length, changed.length]).toEqual([
    3, 2, 3,
  ]);
});
