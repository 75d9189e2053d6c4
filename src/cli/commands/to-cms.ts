import * as z from "zod/mini";
import { forCms } from "../../core/reporting/for-cms";
import { createCmsWriter } from "../../core/files";
import { detailLayouts } from "../../core/layouts";
import { checkContext, createChecks } from "../checking";
import { printerBeside } from "../draft";
import type { ExitCode } from "../host";
import { openDistinct } from "../inputs";
import { runJob } from "../job";
import { describeWritten } from "../m-files";
import * as option from "../options";
import { eachReportToWrite } from "../reading";
import type { Terminal } from "../terminal";

const ACTIONS = { add: "0", delete: "1", update: "2" };
const DCN = detailLayouts.current.field("dcn");

const schema = z.object({
  rre: option.digits(1, 9, "must be your RRE ID: up to nine digits, and not zero"),
  date: z.optional(option.date),
  out: option.path,
  force: option.flag,
  tin: z.optional(option.digits(9, 9, "must be nine digits, without a dash")),
  officeCode: z.optional(option.digits(1, 9, "must be up to nine digits, and not zero")),
  action: z.optional(option.oneOf(["add", "update", "delete"])),
  newDcns: option.flag,
  ...option.checkingOptions,
});

export function toCms(terminal: Terminal, paths: string[], given: unknown): Promise<ExitCode> {
  const options = option.parseOptions(schema, given);
  return runJob(terminal, options, async (job) => {
    const { edition, out, date = terminal.host.today, officeCode } = options;
    const files = openDistinct(job, paths, { by: "to-cms", kinds: ["m"], edition });
    const checkOf = createChecks(await checkContext(job, options));
    const writer = createCmsWriter(job.outputs.open(out), { rreId: options.rre, date });
    const takeover = {
      planTin: options.tin,
      officeCode,
      action: options.action && ACTIONS[options.action],
    };

    let number = 0;
    let repeatsDcn = false;
    for (const file of files) {
      // What is judged is the one submission that the records become.
      const check = checkOf(file, { file: out, kind: "cms" });
      await eachReportToWrite(file, { terminal, onProblem: job.log.add }, (original, unfit) => {
        const dcn = options.newDcns ? newDcn(date, ++number) : undefined;
        const report = forCms(original, { ...takeover, dcn });
        const problems = check.check(report, unfit);
        repeatsDcn ||= problems.some(({ code }) => code === "CB02");
        if (job.admit(problems)) writer.add(report);
      });
      check.finish().forEach(job.log.add);
    }
    if (repeatsDcn) job.note("--new-dcns gives every report a DCN of its own.");
    return job.conclude(
      () => [describeWritten(out, writer.finish())],
      printerBeside(out, terminal),
    );
  });
}

function newDcn(date: string, number: number): string {
  return date + String(number).padStart(DCN.length - date.length, "0");
}
