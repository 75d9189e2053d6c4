import { reportsInFiles } from "../../core/jobs/file-source";
import { toCms as writeForCms } from "../../core/jobs/to-cms";
import { defineCommand } from "../command";
import { openDistinct } from "../inputs";
import * as option from "../option";
import { createReporter, describeWritten, jobContext } from "../reporter";

const rreId = option.digits(1, 9, "must be your RRE ID: up to nine digits, and not zero");
const tin = option.digits(9, 9, "must be nine digits, without a dash");
const officeCode = option.digits(1, 9, "must be up to nine digits, and not zero");

export const toCms = defineCommand({
  name: "to-cms",
  operands: "<m-file>",
  summary: "turn an M file back into a Section 111 claim input file",
  examples: [
    "udsm to-cms m.txt --rre 54321 --date 2024-07-01 --out section111.txt",
    "udsm to-cms m.txt --rre 54321 --tin 351234567 --action add --new-dcns \\",
    "    --out section111.txt",
  ],
  options: {
    rre: option.required(option.value("id", "your RRE ID, for the header and the trailer", rreId)),
    date: option.date("the submission date, such as 2024-07-01 (default: today)"),
    out: option.out("the Section 111 file, or - for stdout"),
    force: option.flag("write despite errors"),
    ...option.group("To set in every report:", {
      tin: option.value("digits", "Plan TIN", tin),
      officeCode: option.value("digits", "Office Code", officeCode),
      action: option.choice(["add", "update", "delete"], "Action Type"),
      newDcns: option.flag("DCN: the date and a running number"),
    }),
    ...option.checking,
  },
  async run(session, paths, options) {
    const { edition, date = session.terminal.host.today } = options;
    const files = openDistinct(session, paths, { by: "to-cms", kinds: ["m"], edition });
    const reporter = createReporter(session, options);
    const context = await jobContext(session, reporter, options);
    const out = session.outputs.file(options.out);
    const steps = writeForCms(
      reportsInFiles(files, edition),
      { ...options, rreId: options.rre, planTin: options.tin, date },
      out,
      context,
    );
    const { written, repeatedDcns } = await session.pace(steps, "Writing");
    if (repeatedDcns > 0) session.note("--new-dcns gives every report a DCN of its own.");
    return reporter.conclude(describeWritten(out, written));
  },
});
