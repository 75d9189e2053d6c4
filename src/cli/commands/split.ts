import { reportsInFiles, recordsInFiles } from "../../core/jobs/file-source";
import { split as splitReports } from "../../core/jobs/split";
import { defineCommand } from "../command";
import { openDistinct } from "../inputs";
import * as option from "../option";
import { createReporter, describeWritten, jobContext } from "../reporter";

export const split = defineCommand({
  name: "split",
  operands: "<m-file>",
  summary: "split an M file into one file per fund and company",
  examples: ["udsm split estate-m.txt --a indiana-a.txt ohio-a.txt --out funds"],
  options: {
    a: option.required(option.aFiles("the A files that the funds were sent")),
    out: option.out("the folder for the files", "dir"),
    as: option.role("who sends the files; a fund's files go to the receivers (default: receiver)"),
    force: option.force,
    ...option.group("UDS header and trailer:", {
      style: option.choice(["basic", "uds"], "uds adds them (default: the M file's style)"),
      from: option.location("the sender (default: the A file's)"),
      batch: option.batch("from 1 to 999 (default: the M file's)"),
      date: option.date("such as 2024-07-01 (default: the M file's)"),
    }),
    ...option.checking,
  },
  async run(session, paths, options) {
    const { edition, style, from, batch, date } = options;
    const files = openDistinct(session, paths, { by: "split", kinds: ["m"], edition });
    const aFiles = openDistinct(session, options.a, { by: "--a", kinds: ["a"] });
    const reporter = createReporter(session, options);
    const context = await jobContext(session, reporter, options);
    const out = session.outputs.folder(options.out);
    const steps = splitReports(
      { reports: reportsInFiles(files, edition), aRecords: recordsInFiles(aFiles) },
      { style, sender: options.as, from, date, batchFor: batch ? () => batch : undefined },
      out,
      context,
    );
    const { written } = await session.pace(steps, "Splitting");
    return reporter.conclude(describeWritten(out, written));
  },
});
