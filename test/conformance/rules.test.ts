import { readFileSync } from "node:fs";
import { openFiles, reportsOf } from "../../src/core/files";
import type { Problem } from "../../src/core/problem";
import {
  createACheck,
  createDcnCheck,
  createFileCheck,
  createReportCheck,
  strayAuxiliary,
} from "../../src/core/rules";
import { bytesSource } from "../../src/core/source";
import { describeWithReference, sample } from "./shared";

const open = (name: string) => openFiles(bytesSource(name, readFileSync(sample(name))))[0];

function check(name: string) {
  const file = open(name);
  const problems: Problem[] = [];
  const checkReport = createReportCheck({ today: "20240701" });
  const checkDcn = createDcnCheck();
  const verdict = createFileCheck(name);
  const records = file.records((problem) => problems.push(problem));
  const reports = [
    ...reportsOf(records, file.edition ?? "current", (stray) =>
      problems.push(strayAuxiliary(stray)),
    ),
  ];
  for (const report of reports) {
    const repeat = checkDcn(report.detail, { file: name, kind: file.kind === "m" ? "m" : "cms" });
    const found = [...checkReport(report), ...(repeat ? [repeat] : [])];
    verdict.add(report, found);
    problems.push(...found);
  }
  return { reports: reports.length, problems: [...problems, ...verdict.finish()] };
}

const PLACEHOLDERS = ["CB05 warning", "CB05 warning"];
const brief = (problems) => problems.map(({ code, severity }) => `${code} ${severity}`).sort();

describeWithReference("the rules on the reference samples", () => {
  test.each([
    "section111-current.txt",
    "section111-2010.txt",
    "m-basic.txt",
    "m-basic-2010.txt",
    "55555MIN01IN9900120240701.txt",
  ])("%s has no problem but its two placeholder SSNs", (name) => {
    const { reports, problems } = check(name);
    expect([reports, brief(problems)]).toEqual([4, PLACEHOLDERS]);
  });

  test("the M file with CMS's header is also told that its claimant numbers lack zeros", () => {
    const { problems } = check("m-with-cms-header.txt");
    expect(brief(problems)).toEqual([...PLACEHOLDERS, ...Array(4).fill("M12 warning")]);
  });

  test("the public A file has no problem in its rows", () => {
    const rows = [...open("55555AIN01IN9900120240701.txt").records(() => {})];
    expect(rows).toHaveLength(5);
    expect(rows.flatMap(createACheck())).toEqual([]);
  });
});
