import * as z from "zod/mini";
import { coverage as findCoverage, type Coverage } from "../../core/jobs/coverage";
import { recordsInFiles, reportsInFiles } from "../../core/jobs/file-source";
import { claimantNumbers, describeClaimant, type Reportability } from "../../core/matching";
import { withoutNumbers } from "../../core/reports/privacy";
import { count, number } from "../../core/words";
import { defineCommand } from "../command";
import { EXIT } from "../host";
import { openDistinct } from "../inputs";
import { createJsonLists } from "../json";
import * as option from "../option";
import { where } from "../problem-log";
import { createReporter, jobContext } from "../reporter";
import type { Session } from "../session";

const MOST_LINES = 100;
const LIKELIHOODS: Record<Reportability, string> = {
  likely: "likely needs one",
  possible: "may need one",
  notInjury: "not an injury",
};

const coverageCodes = z.pipe(
  z
    .string()
    .check(z.regex(/^\d{6}(,\d{6})*$/, "must be six-digit coverage codes, separated by commas")),
  z.transform((codes) => codes.split(",")),
);

export const coverage = defineCommand({
  name: "coverage",
  operands: "<m-file...>",
  summary: "list the claimants that have no report, and the reports that have no claimant",
  examples: ["udsm coverage m.txt --a a.txt --not-injury 635045"],
  options: {
    a: option.required(option.aFiles("the A files that hold the claimants")),
    notInjury: option.value(
      "codes",
      "coverage codes that are not injuries, such as 635045,635050",
      coverageCodes,
    ),
    json: option.flag('print {"withoutReport": [...], "withoutClaimant": [...]} for programs'),
    force: option.flag("list the gaps even if a file is cut off or has unreadable lines"),
    ...option.checking,
  },
  async run(session, paths, options) {
    const { edition, force, all } = options;
    const mFiles = openDistinct(session, paths, { by: "coverage", kinds: ["m"], edition });
    const aFiles = openDistinct(session, options.a, { by: "--a", kinds: ["a"] });
    const reporter = createReporter(session, { force, all });
    const job = findCoverage(
      reportsInFiles(mFiles, edition),
      recordsInFiles(aFiles),
      { notInjuryCoverages: options.notInjury ?? [] },
      await jobContext(session, reporter, options),
    );
    const result = await session.pace(job, "Looking for gaps");
    reporter.finish();
    if (!reporter.gate.mayWrite()) {
      session.terminal.tell(
        `Nothing was listed: the files have ${count(reporter.gate.tally().errors, "error")}, so the ` +
          "lists could be wrong. Add --force to use what could be read.",
      );
      return EXIT.dataErrors;
    }
    if (options.json) printJson(session, result);
    else printLists(session, result, all ? Infinity : MOST_LINES);
    return EXIT.done;
  },
});

function printJson(session: Session, { withoutReport, withoutClaimant }: Coverage): void {
  const json = createJsonLists(session, ["withoutReport", "withoutClaimant"]);
  for (const { claimant, likelihood } of withoutReport) {
    const { naic, claimantNumber } = claimant;
    const insolventClaimNumber = withoutNumbers(
      claimant.insolventClaimNumber,
      claimantNumbers(claimant),
    );
    json.add("withoutReport", { naic, insolventClaimNumber, claimantNumber, likelihood });
  }
  for (const { file, line } of withoutClaimant) json.add("withoutClaimant", { file, line });
  json.print();
}

function printLists({ terminal: { print } }: Session, result: Coverage, limit: number): void {
  const { withoutReport, withoutClaimant } = result;
  const printAll = <T>(items: readonly T[], lineOf: (item: T) => string): void => {
    for (const item of items.slice(0, limit)) print(lineOf(item));
    if (items.length > limit)
      print(`And ${number(items.length - limit)} more. Add --all to see them.`);
  };
  printAll(
    withoutClaimant,
    (report) => `${where(report)}: no A record has the claimant that this report names.`,
  );
  printAll(withoutReport, ({ claimant, likelihood, possibleReport }) => {
    const remark = possibleReport
      ? ` The report at ${where(possibleReport)} may be this claimant's.`
      : "";
    return `${describeClaimant(claimant)}: no report; ${LIKELIHOODS[likelihood]}.${remark}`;
  });
  print(
    `Claimants without a report: ${number(withoutReport.length)} of ${number(result.claimants)}.`,
  );
  print(
    `Reports without a claimant: ${number(withoutClaimant.length)} of ${number(result.reports)}.`,
  );
}
