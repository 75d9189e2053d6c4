import * as z from "zod/mini";
import {
  batchOf,
  createFundIndex,
  fundOfBatch,
  isFund,
  type FundIndex,
} from "../../core/addressing/funds";
import { createSummarizer, type Summary } from "../../core/audit/summary";
import { describeKind, type InputFile } from "../../core/files";
import type { Problem } from "../../core/problem";
import type { Role } from "../../core/records";
import { createACheck, type CheckContext } from "../../core/rules";
import { checkContext, createChecks } from "../checking";
import { errorsOnly, readEstate } from "../estate";
import { EXIT, type ExitCode } from "../host";
import { openDistinct, openInputs } from "../inputs";
import { runJob, type Job } from "../job";
import * as option from "../options";
import { createProblemLog } from "../problem-log";
import { eachRecord, eachReport, type Reading } from "../reading";
import { count, grouped, printJson, type Terminal } from "../terminal";

const schema = z.object({
  a: option.paths,
  as: z.optional(option.role),
  json: option.flag,
  ...option.checkingOptions,
});

export function check(terminal: Terminal, paths: string[], given: unknown): Promise<ExitCode> {
  const options = option.parseOptions(schema, given);
  return runJob(terminal, options, async (job) => {
    const { edition } = options;
    const files = openInputs(job, paths, { by: "check", kinds: ["a", "cms", "m"], edition });
    const aFiles = openDistinct(job, options.a, { by: "--a", kinds: ["a"] });
    const context = await checkContext(job, options);

    const problems: Problem[] = [];
    const log = createProblemLog(options.json ? () => undefined : terminal.print, options);
    const onProblem = (problem: Problem): void => {
      log.add(problem);
      const { file, line, field, severity, code, message } = problem;
      if (options.json) problems.push({ file, line, field, severity, code, message });
    };

    const funds = aFiles.length > 0 ? createFundIndex() : undefined;
    const onAProblem = errorsOnly((problem) => {
      if (!files.some(({ name }) => name === problem.file)) onProblem(problem);
    });
    const claimants =
      funds && (await readEstate(aFiles, { terminal, onProblem: onAProblem }, funds));

    const lines: string[] = [];
    for (const file of files) {
      const role = options.as ?? roleOf(file);
      const summary = await checkFile(
        file,
        { terminal, onProblem },
        { ...context, role, claimants },
        funds,
        edition ? undefined : job.note,
      );
      lines.push(...describeFile(file, summary, funds !== undefined));
    }

    if (options.json) printJson(terminal, { problems });
    else {
      log.finish();
      const { error, warning } = log.counts;
      if (error + warning > 0) terminal.print("");
      lines.push(`${count(error, "error")}, ${count(warning, "warning")}.`);
      lines.forEach(terminal.print);
    }
    return log.counts.error > 0 ? EXIT.dataErrors : EXIT.done;
  });
}

function roleOf({ header }: InputFile): Role {
  return isFund(batchOf(header)?.from ?? "") ? "fund" : "receiver";
}

async function checkFile(
  file: InputFile,
  { terminal, onProblem }: Reading,
  context: CheckContext,
  funds: FundIndex | undefined,
  note: Job["note"] | undefined,
): Promise<Summary> {
  const summarizer = createSummarizer();
  const reading: Reading = {
    terminal,
    onTrailer: summarizer.addTrailer,
    onProblem(problem) {
      summarizer.addProblem(problem);
      onProblem(problem);
    },
  };
  if (file.kind === "a") {
    const checkRecord = createACheck();
    let records = 0;
    await eachRecord(file, reading, (record) => {
      records++;
      checkRecord(record).forEach(reading.onProblem);
    });
    return { ...summarizer.finish(), records };
  }
  const fileCheck = createChecks(context, note)(file);
  await eachReport(file, reading, (report, unfit, header) => {
    const problems = fileCheck.check(report, unfit);
    const batch = funds ? undefined : batchOf(header?.text);
    const fund = funds?.route(report).destination?.fund ?? (batch ? fundOfBatch(batch) : "");
    summarizer.addReport(report, problems, fund);
    problems.forEach(onProblem);
  });
  fileCheck.finish().forEach(reading.onProblem);
  return summarizer.finish();
}

function describeFile(file: InputFile, summary: Summary, withAFiles: boolean): string[] {
  const { kind, style, edition } = file;
  const traits = [describeKind(kind), style && `${style} style`, edition && `${edition} edition`];
  const records = count(summary.records, "record");
  const shares = summary.shares.map(
    ({ naic, fund, reports }) =>
      `NAIC ${/^\d{5}$/.test(naic) ? naic : "unusable"}${fund && `, fund ${fund}`}: ${count(reports, "report")}`,
  );
  const facts = [
    kind === "a"
      ? records
      : `${count(summary.reports, "report")} in ${records}, ${grouped(summary.reportsWithErrors)} with errors`,
    ...summary.trailers.map(
      ({ line, stated, counted }) =>
        `trailer on line ${line}: ${grouped(stated)} stated, ${grouped(counted)} counted`,
    ),
    ...(kind === "m" ? shares : []),
    ...(kind === "m" && withAFiles
      ? [`disagreeing with the A records: ${count(summary.prefixDisagreements, "report")}`]
      : []),
    ...summary.byRule.map((rule) => `${rule.code}: ${count(rule.count, rule.severity)}`),
  ];
  return [
    `${file.name}: ${traits.filter(Boolean).join(", ")}`,
    ...facts.map((fact) => `  ${fact}`),
  ];
}
