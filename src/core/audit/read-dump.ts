import { batchOf } from "../reports/locations";
import type { ARecords } from "../addressing/a-records";
import { createReportChecks, type ReportCheckOptions } from "../rules/report-checks";
import { eachItem, type ReportSource } from "../reports/source";
import { prefixLayout } from "../layouts";
import { Refusal, type Problem } from "../problem";
import type { Location } from "../records";
import type { Steps } from "../steps";
import { dumpHeaderOf, type DumpBatch, type DumpHeader, type DumpReport } from "./dumps";
import { keep } from "./kept-report";
import { versionOf } from "../history/version";
import { submissionOf } from "../history/submission";
import { claimantNamedBy } from "../matching";

/** One M file that a fund sent. */
export interface DumpFile {
  readonly reports: ReportSource;
  /** Higher for a file that was added later. */
  readonly arrival?: number;
  /** It came for an earlier January, and is not judged again. */
  readonly isLastYears?: boolean;
}

export interface ReadDump {
  readonly batches: DumpBatch[];
  /** Why the file could not be read to its end. */
  readonly refusal?: string;
}

/** A dump is one state of a fund's reports, in however many parts it comes. */
const ONE_DUMP = submissionOf("", "m", undefined);

/** Checks each report as a fund's, and sorts reports and problems under their headers. */
export function* readDump(
  { reports: source, arrival = 0, isLastYears = false }: DumpFile,
  { claimants, funds }: ARecords,
  options: ReportCheckOptions,
): Steps<ReadDump> {
  const { file } = source.origins[0]!;
  const checks = createReportChecks({ ...options, role: "fund", claimants });
  const headers: DumpHeader[] = [];
  const reports: DumpReport[] = [];
  const problems: Problem[] = [];
  const listener = {
    problem: (problem: Problem) => void problems.push(problem),
    onHeader: ({ line, text }: { line: number; text: string }) =>
      void (batchOf(text) && headers.push(dumpHeaderOf(line, text))),
  };
  let refusal: string | undefined;
  try {
    yield* eachItem(source, listener, (item) => {
      const { report } = item;
      const { prefix = prefixLayout.blank } = report.detail;
      const all = checks.check(item);
      // An unknown claimant always has the warning M15, which the finding replaces.
      const isKnown = all.length === 0 || claimants.byPrefix(prefix) !== undefined;
      const found = isKnown ? all : all.filter(({ code }) => code !== "M15");
      const version = versionOf(report, ONE_DUMP, { claimant: claimantNamedBy(report) });
      reports.push(Object.assign(version, keep(report, funds), { isKnown, problems: found }));
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    refusal = error.message;
    const line = reports.at(-1)?.line ?? 1;
    const message = "The file is damaged, and cannot be read beyond this line. Send it again.";
    problems.push({ file, line, field: "", severity: "error", code: "M20", message });
  }
  problems.push(...checks.finish());

  const batches = (headers.length > 0 ? headers : [undefined]).map((header): DumpBatch => ({
    file,
    arrival,
    isLastYears,
    header,
    reports: [],
    problems: [],
  }));
  // Lines above the first header belong to that header.
  const batchAt = ({ line }: Location): DumpBatch =>
    batches.findLast(({ header }) => header && header.line <= line) ?? batches[0]!;
  for (const report of reports) batchAt(report).reports.push(report);
  for (const problem of problems) batchAt(problem).problems.push(problem);
  return { batches, refusal };
}
