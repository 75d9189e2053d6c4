import { statSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import { createLatestState, inDateOrder } from "../../core/history/latest";
import { isFund } from "../../core/addressing/funds";
import { numbersOf, withoutNumbers } from "../../core/reports/privacy";
import { udsFileName, type InputFile, type ReportWriter, type UdsBatch } from "../../core/files";
import { createMatcher, describeClaimant, type Claimant, type Matcher } from "../../core/matching";
import { Refusal, type Problem } from "../../core/problem";
import type { CmsRecord, FundClaim, Report } from "../../core/records";
import { openClaimList } from "../../core/lists";
import { checkContext, createChecks, type FileCheck } from "../checking";
import { printerBeside } from "../draft";
import { readEstate } from "../estate";
import { accessing } from "../file-errors";
import type { ExitCode } from "../host";
import { openDistinct } from "../inputs";
import { runJob, type Job } from "../job";
import { lookAhead } from "../look-ahead";
import { createMFiles, type MFiles } from "../m-files";
import * as option from "../options";
import { eachReport, eachReportToWrite } from "../reading";
import { count, type Terminal } from "../terminal";

const schema = z.object({
  a: option.paths,
  cms: option.paths,
  out: option.path,
  as: option.role,
  fundClaims: z.optional(option.path),
  latest: option.flag,
  force: option.flag,
  style: option.oneOf(["basic", "uds"]),
  to: option.addressee,
  ...option.batchOptions,
  ...option.checkingOptions,
});
type Options = z.infer<typeof schema>;

export function convert(terminal: Terminal, _files: string[], given: unknown): Promise<ExitCode> {
  const options = option.parseOptions(schema, given);
  return runJob(terminal, options, async (job) => {
    const uds = udsBatchOf(job, options);
    const { edition } = options;
    const aFiles = openDistinct(job, options.a, { by: "--a", kinds: ["a"] });
    const given = openDistinct(job, options.cms, { by: "--cms", kinds: ["cms"], edition });
    const cmsFiles = options.latest ? inDateOrder(given) : given;
    noteDoubts(job, options, cmsFiles);
    const { aCheck, ...context } = lookAhead(
      job,
      cmsFiles,
      await checkContext(job, options),
      aFiles,
    );
    const fundClaims = await readFundClaims(job, options.fundClaims);
    const mFiles = createMFiles(job);
    const writerFor = openTarget(mFiles, options.out, uds);

    const reading = { terminal, onProblem: job.log.add };
    const claimants = await readEstate(aFiles, reading, undefined, aCheck);
    const matcher = createMatcher(claimants, { role: options.as, fundClaims });
    const checkOf = createChecks({ ...context, role: options.as, claimants });
    const survivors = options.latest ? await findSurvivors(terminal, cmsFiles) : undefined;

    let index = 0;
    for (const file of cmsFiles) {
      const check = checkOf(file);
      await eachReportToWrite(file, reading, (report, unfit) => {
        if (survivors && !survivors[index++]) return;
        convertReport(report, unfit, { job, matcher, check, writerFor });
      });
      check.finish().forEach(job.log.add);
    }
    const lines = (): string[] => [...mFiles.finish(), ...describeLatest(survivors)];
    return job.conclude(lines, printerBeside(options.out, terminal));
  });
}

interface Conversion {
  readonly job: Job;
  readonly matcher: Matcher;
  readonly check: FileCheck;
  writerFor(claimant: Claimant): ReportWriter;
}

function convertReport(
  report: Report,
  unfit: readonly Problem[],
  { job, matcher, check, writerFor }: Conversion,
): void {
  const placement = matcher.place(report);
  if (!placement.placed) {
    const numbers = numbersOf(report.detail.text);
    const candidates = placement.candidates.map(
      (one) => `\n    candidate: ${withoutNumbers(describeClaimant(one), numbers)}`,
    );
    job.leaveOut(report.detail, placement.reason + candidates.join(""));
    check.check(report, unfit).forEach(job.log.add);
    return;
  }
  const { prefix, fundNumberMissing } = matcher.prefixFor(placement.claimant, report);
  const placed = withPrefix(report, prefix);
  const problems = check.check(placed, unfit);
  if (job.admit(fundNumberMissing ? explained(problems, fundNumberMissing) : problems)) {
    job.write(() => writerFor(placement.claimant).add(placed));
  }
}

function withPrefix({ edition, detail, auxiliaries }: Report, prefix: string): Report {
  const prefixed: CmsRecord[] = [];
  for (const auxiliary of auxiliaries) prefixed.push(behind(prefix, auxiliary));
  return { edition, detail: behind(prefix, detail), auxiliaries: prefixed };
}

function behind(prefix: string, { file, line, text, unfit }: CmsRecord): CmsRecord {
  return { file, line, text, unfit, prefix };
}

/** The rule sees only a blank Fund Claim Number; the matcher knows why it is blank. */
function explained(problems: readonly Problem[], why: string): Problem[] {
  return problems.map((problem) =>
    problem.code === "M13" ? { ...problem, message: `${problem.message} ${why}` } : problem,
  );
}

function udsBatchOf(job: Job, { style, from, to, batch, date }: Options): UdsBatch | undefined {
  if (style === "basic") {
    if (from ?? to ?? batch ?? date) {
      job.note("--from, --to, --batch and --date have no effect without --style uds.");
    }
    return undefined;
  }
  if (!from || !to) {
    throw new Refusal("--style uds needs --from and --to, such as --from IN01 --to IN10.");
  }
  return { from, to, batch: batch ?? 1, date: date ?? job.terminal.host.today };
}

function noteDoubts(job: Job, options: Options, files: readonly InputFile[]): void {
  if (options.as === "receiver" && (options.fundClaims || isFund(options.from ?? ""))) {
    job.note("Fund Claim Number is left blank, as a receiver leaves it. A fund adds --as fund.");
  }
  const editions = new Set(files.flatMap((file) => file.edition ?? []));
  if (editions.size > 1) {
    job.note(
      "The files are of both CMS editions, and a workbook holds only one. Convert each apart.",
    );
  }
  for (const file of options.latest && files.length > 1 ? files : []) {
    if (!file.date) job.note(`${file.name} has no header date, so it counts in the order given.`);
  }
}

async function readFundClaims(
  job: Job,
  path: string | undefined,
): Promise<FundClaim[] | undefined> {
  if (!path) return undefined;
  const source = job.sources.open(path);
  const { claims, problems } = await openClaimList(source);
  problems.forEach(job.log.add);
  return claims;
}

/** A UDS file is for one company, so a folder gets one for each, under its UDS name. */
function openTarget(files: MFiles, out: string, uds?: UdsBatch): Conversion["writerFor"] {
  const stats = accessing("written", out, () => statSync(out, { throwIfNoEntry: false }));
  if (uds && stats?.isDirectory()) {
    const naicOf = ({ naic }: Claimant): string => (/^\d{5}$/.test(naic) ? naic : "00000");
    return (claimant) => {
      const naic = naicOf(claimant);
      return files.writerFor(naic, () => ({ path: join(out, udsFileName(naic, uds)), uds }));
    };
  }
  const writer = files.writerFor(out, () => ({ path: out, uds }));
  return () => writer;
}

/** The first of two passes. The second reports the files' problems. */
async function findSurvivors(terminal: Terminal, files: readonly InputFile[]): Promise<boolean[]> {
  const state = createLatestState();
  for (const file of files) {
    await eachReport(file, { terminal, onProblem: () => undefined }, (report, _unfit, header) =>
      state.add(report, header?.date),
    );
  }
  return state.survivors();
}

function describeLatest(survivors: readonly boolean[] | undefined): string[] {
  if (!survivors) return [];
  const dropped = survivors.filter((survives) => !survives).length;
  return [`Latest state: ${count(dropped, "report")} of ${survivors.length} replaced or deleted.`];
}
