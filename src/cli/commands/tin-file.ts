import { writeTinFile } from "../../core/reporting/tin-file";
import { readProfileFile } from "../../core/reporting/profile";
import { wording } from "../../core/reporting/wording";
import { defineCommand } from "../command";
import * as option from "../option";
import { createReporter } from "../reporter";

export const tinFile = defineCommand({
  name: "tin-file",
  operands: "",
  summary: "write the TIN reference file, which CMS needs before your first claim file",
  examples: ["udsm tin-file --profile fund.json --out tin.txt"],
  options: {
    profile: option.required(option.path("your RRE ID, TIN and mailing address, as JSON")),
    date: option.date("the date in the file's header (default: today)"),
    out: option.out("the TIN reference file to write"),
    ...option.group("Checking:", { icd: option.icd, today: option.today, all: option.all }),
  },
  run(session, _, options) {
    const { today = session.terminal.host.today, date = today } = options;
    const profile = readProfileFile(session.sources.open(options.profile), "tin");
    const reporter = createReporter(session, options);
    const out = session.outputs.file(options.out);
    const name = writeTinFile(profile, date, out);
    if (date > today) reporter.gate.note(wording.futureDate(date));
    return reporter.conclude([
      `Wrote ${out.pathOf(name)}. Upload it to CMS before or with your next claim file.`,
    ]);
  },
});
