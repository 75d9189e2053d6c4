import { join } from "node:path";
import * as z from "zod/mini";
import { isRealDate } from "../../core/dates";
import { batchOf, createFundIndex, type Destination } from "../../core/addressing/funds";
import { udsFileName, type InputFile, type UdsBatch } from "../../core/files";
import { Refusal } from "../../core/problem";
import { checkContext, createChecks } from "../checking";
import { errorsOnly, readEstate } from "../estate";
import type { ExitCode } from "../host";
import { openDistinct } from "../inputs";
import { runJob } from "../job";
import { lookAhead } from "../look-ahead";
import { createMFiles } from "../m-files";
import * as option from "../options";
import { eachReportToWrite } from "../reading";
import type { Terminal } from "../terminal";

const schema = z.object({
  a: option.paths,
  out: option.path,
  force: option.flag,
  ...option.batchOptions,
  ...option.checkingOptions,
});
type Options = z.infer<typeof schema>;

export function split(terminal: Terminal, paths: string[], given: unknown): Promise<ExitCode> {
  const options = option.parseOptions(schema, given);
  return runJob(terminal, options, async (job) => {
    const { edition, out } = options;
    const files = openDistinct(job, paths, { by: "split", kinds: ["m"], edition });
    const aFiles = openDistinct(job, options.a, { by: "--a", kinds: ["a"] });
    const { aCheck, ...context } = lookAhead(job, files, await checkContext(job, options), aFiles);
    job.outputs.makeFolder(out);

    const funds = createFundIndex();
    const claimants = await readEstate(
      aFiles,
      { terminal, onProblem: errorsOnly(job.log.add) },
      funds,
      aCheck,
    );
    const checkOf = createChecks({ ...context, claimants }, edition ? undefined : job.note);
    const mFiles = createMFiles(job);
    for (const file of files) {
      const check = checkOf(file);
      const describe = (to: Destination): { path: string; uds?: UdsBatch } => {
        if (file.style !== "uds") return { path: join(out, `${to.naic}-${to.fund}.txt`) };
        const uds = batchFor(to, file, options, terminal.host.today);
        return { path: join(out, udsFileName(to.naic, uds)), uds };
      };
      await eachReportToWrite(file, { terminal, onProblem: job.log.add }, (report, unfit) => {
        const problems = check.check(report, unfit);
        const routing = funds.route(report);
        const { destination } = routing;
        if (!destination) {
          job.leaveOut(report.detail, routing.reason);
          problems.filter(({ code }) => code !== "M15").forEach(job.log.add);
        } else if (job.admit(problems)) {
          job.write(() => mFiles.writerFor(destination, () => describe(destination)).add(report));
        }
      });
      check.finish().forEach(job.log.add);
    }
    return job.conclude(mFiles.finish);
  });
}

/** What the options leave open comes from the fund's A file, then from the M file's header. */
function batchFor(to: Destination, file: InputFile, options: Options, today: string): UdsBatch {
  const own = batchOf(file.header);
  const from = options.from ?? (to.receiver || own?.from);
  if (!from) {
    throw new Refusal(
      `Neither ${file.name} nor the A file has a UDS header that names the sender. ` +
        "Add --from, such as --from IN01.",
    );
  }
  const date = options.date ?? (file.date && isRealDate(file.date) ? file.date : today);
  return { from, to: to.fund, batch: options.batch ?? own?.batch ?? 1, date };
}
