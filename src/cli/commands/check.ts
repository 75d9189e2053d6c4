import type { Summary } from "../../core/audit/summary";
import { describeKind, type InputFile } from "../../core/files";
import { readARecords } from "../../core/addressing/a-records";
import { checkAFile, checkReports } from "../../core/jobs/check";
import { recordsInFiles, reportsInFiles } from "../../core/jobs/file-source";
import { isNaic } from "../../core/layouts";
import { errorsOnly } from "../../core/reports/source";
import { count, number as grouped } from "../../core/words";
import { defineCommand } from "../command";
import { EXIT } from "../host";
import { openDistinct, openInputs } from "../inputs";
import { createJsonLists } from "../json";
import * as option from "../option";
import { createReporter, jobContext } from "../reporter";

export const check = defineCommand({
  name: "check",
  operands: "<file...>",
  summary: "check A, Section 111 or M files",
  examples: ["udsm check q2.txt", "udsm check incoming-m.txt --a estate-a.txt --as fund --json"],
  options: {
    a: option.aFiles("the UDS A files to compare the five M fields with"),
    as: option.role("who sent the M file (default: as its UDS header says, or else receiver)"),
    json: option.flag('print {"problems": [...]} for programs'),
    ...option.checking,
  },
  async run(session, paths, options) {
    const { terminal } = session;
    const { edition } = options;
    const files = openInputs(session, paths, { by: "check", kinds: ["a", "cms", "m"], edition });
    const aFiles = openDistinct(session, options.a, { by: "--a", kinds: ["a"] });
    const json = options.json ? createJsonLists(session, ["problems"]) : undefined;
    const reporter = createReporter(session, { all: options.all, json, print: terminal.print });
    const context = await jobContext(session, reporter, options);
    const { gate } = context;

    // An A file that is also among the files to check would otherwise report its errors twice.
    const aListener = errorsOnly({
      problem: (found) => files.some(({ name }) => name === found.file) || gate.problem(found),
    });
    const aRecords =
      aFiles.length > 0
        ? await session.pace(readARecords(recordsInFiles(aFiles), aListener), "Reading the A files")
        : undefined;
    aRecords?.notes.forEach(gate.note);

    const lines: string[] = [];
    for (const file of files) {
      const steps =
        file.kind === "a"
          ? checkAFile(recordsInFiles([file]), context)
          : checkReports(
              reportsInFiles([file], edition),
              { sender: options.as, aRecords },
              context,
            );
      lines.push(
        ...describeFile(file, await session.pace(steps, file.name), aRecords !== undefined),
      );
    }

    const { errors, warnings } = gate.tally();
    if (json) json.print();
    else {
      reporter.finish();
      if (errors + warnings > 0) terminal.print("");
      lines.push(`${count(errors, "error")}, ${count(warnings, "warning")}.`);
      lines.forEach(terminal.print);
    }
    return errors > 0 ? EXIT.dataErrors : EXIT.done;
  },
});

function describeFile(file: InputFile, summary: Summary, withAFiles: boolean): string[] {
  const { kind, style, edition } = file;
  const traits = [describeKind(kind), style && `${style} style`, edition && `${edition} edition`];
  const records = count(summary.records, "record");
  const shares = summary.shares.map(
    ({ naic, fund, reports }) =>
      `NAIC ${isNaic(naic) ? naic : "unusable"}${fund && `, fund ${fund}`}: ${count(reports, "report")}`,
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
