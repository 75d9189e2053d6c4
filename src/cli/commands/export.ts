import * as z from "zod/mini";
import { exportWorkbook } from "../../core/book";
import { readWorkbookSheets } from "../../core/lists";
import { printerBeside } from "../draft";
import type { ExitCode } from "../host";
import { runJob } from "../job";
import * as option from "../options";
import { count, type Terminal } from "../terminal";

const schema = z.object({
  out: option.path,
  force: option.flag,
  all: option.flag,
  today: z.optional(option.date),
});

export function exportBook(terminal: Terminal, paths: string[], given: unknown): Promise<ExitCode> {
  const options = option.parseOptions(schema, given);
  return runJob(terminal, options, async (job) => {
    const { out, force, today = terminal.host.today } = options;
    const source = job.sources.open(paths[0]!);
    const book = await readWorkbookSheets(source);
    const result = exportWorkbook(book, { name: source.name, today, force }, job.outputs.open(out));
    if (result.written) result.problems.forEach(job.log.add);
    else job.refuse(result.problems);
    for (const report of result.leftOut) job.leaveOut(report, report.message);
    const lines = (): string[] => [`Wrote ${out}: ${count(result.reports, "report")}.`];
    return job.conclude(lines, printerBeside(out, terminal));
  });
}
