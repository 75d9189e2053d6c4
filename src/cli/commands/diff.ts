import * as z from "zod/mini";
import { createComparison, type Diff } from "../../core/audit/diff";
import type { FieldChange } from "../../core/reports/changes";
import type { ReportLabel } from "../../core/reports/label";
import { errorsOnly } from "../estate";
import { EXIT, type ExitCode } from "../host";
import { openDistinct } from "../inputs";
import { runJob } from "../job";
import * as option from "../options";
import { where } from "../problem-log";
import { eachReport } from "../reading";
import { count, grouped, printJson, type Terminal } from "../terminal";

const schema = z.object({ json: option.flag, force: option.flag, ...option.readingOptions });

export function diff(terminal: Terminal, paths: string[], given: unknown): Promise<ExitCode> {
  const options = option.parseOptions(schema, given);
  return runJob(terminal, options, async (job) => {
    const { edition } = options;
    const [olds = [], news = []] = paths.map((path) =>
      openDistinct(job, [path], { by: "diff", kinds: ["m"], edition }),
    );
    const comparison = createComparison();
    const reading = { terminal, onProblem: errorsOnly(job.log.add) };
    for (const file of olds) await eachReport(file, reading, comparison.addOld);
    for (const file of news) await eachReport(file, reading, comparison.addNew);

    job.log.finish();
    if (job.log.counts.error > 0 && !options.force) {
      terminal.tell(
        `Not compared: ${count(job.log.counts.error, "error")} in reading the files, so reports ` +
          "could seem added or removed. Add --force to compare what could be read.",
      );
      return EXIT.dataErrors;
    }
    const { unchanged, ...lists } = comparison.finish();
    if (options.json) printJson(terminal, lists);
    else printDiff(terminal, { unchanged, ...lists });
    return EXIT.done;
  });
}

function printDiff({ print }: Terminal, { added, removed, changed, unchanged }: Diff): void {
  for (const report of removed) print(`${where(report)}: removed: ${describeReport(report)}`);
  for (const report of added) print(`${where(report)}: added: ${describeReport(report)}`);
  for (const report of changed) {
    const heading = `${where(report)}: changed from ${where(report.old)}: ${describeReport(report)}`;
    print([heading, ...report.changes.map(describeChange)].join("\n    "));
  }
  const counts = Object.entries({ added, removed, changed }).map(
    ([name, reports]) => `${grouped(reports.length)} ${name}`,
  );
  print(`${counts.join(", ")}, ${grouped(unchanged)} unchanged.`);
}

function describeReport({ naic, insolventClaimNumber, claimantNumber }: ReportLabel): string {
  return `NAIC ${naic}, claim ${insolventClaimNumber}, claimant ${claimantNumber}`;
}

function describeChange(change: FieldChange): string {
  const name = change.record === "auxiliary" ? `${change.name} (auxiliary)` : change.name;
  return `${name}: ${change.old || "(empty)"} -> ${change.new || "(empty)"}`;
}
