import { fundOfBatch } from "../../reports/locations";
import { createSummarizer, type Summarizer, type Summary } from "../../audit/summary";
import { aRecordsInBook, reportsInBook } from "../source";
import { readARecords } from "../../addressing/a-records";
import { createReportChecks } from "../../rules/report-checks";
import { eachItem, IGNORE_PROBLEMS } from "../../reports/source";
import { runToEnd } from "../../steps";
import type { AuditedWorkbook } from "./workbook-audit";

export interface FileSummary extends Summary {
  /** "" for rows that were typed in, and for problems that belong to no file. */
  readonly file: string;
}

/** The workbook's reports as they stand, counted and checked file by file. */
export function fileSummaries({ book, settings, today, icdLists }: AuditedWorkbook): FileSummary[] {
  const { claimants, funds } = runToEnd(
    readARecords(aRecordsInBook(book, settings), IGNORE_PROBLEMS),
  );
  const checks = createReportChecks({
    today,
    icdLists,
    claimants: claimants.size > 0 ? claimants : undefined,
  });
  const source = reportsInBook(book, settings);
  const byFile = new Map<string, Summarizer>(
    source.origins.map(({ file }) => [file, createSummarizer()]),
  );
  const of = (file: string): Summarizer =>
    byFile.get(file) ?? byFile.get("") ?? byFile.set("", createSummarizer()).get("")!;
  runToEnd(
    eachItem(source, { problem: (problem) => of(problem.file).addProblem(problem) }, (item) => {
      const { report, origin } = item;
      const fund =
        funds.route(report).destination?.fund ?? (origin.batch ? fundOfBatch(origin.batch) : "");
      of(origin.file).addReport(report, checks.check(item), fund);
    }),
  );
  return [...byFile].map(([file, summarizer]) => ({ file, ...summarizer.finish() }));
}
