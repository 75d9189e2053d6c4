import type { Medicare } from "../../core/claimants/answer";
import { ageOf, whyNotAsked, type ClaimantStatus } from "../../core/claimants/status";
import { withoutReport, type Coverage } from "../../core/jobs/coverage";
import { reportsInFiles } from "../../core/jobs/file-source";
import { describeClaimant } from "../../core/matching";
import { count, fileAndLine, number } from "../../core/words";
import { claimantOptions, readCoverage } from "../claimant-inputs";
import { defineCommand } from "../command";
import { EXIT } from "../host";
import { openDistinct } from "../inputs";
import { createJsonLists } from "../json";
import * as option from "../option";
import { createReporter, jobContext } from "../reporter";
import type { Session } from "../session";

const MOST_LINES = 100;
/** In the order of the list. */
const MEDICARE: Record<Medicare, string> = {
  yes: "on Medicare, and needs one",
  several: "CMS found several people",
  unknown: "not known whether on Medicare",
  no: "not on Medicare",
};

export const coverage = defineCommand({
  name: "coverage",
  operands: "[m-file...]",
  summary: "list the claimants that have no report, and the reports that have no claimant",
  examples: ["udsm coverage m.txt --a a.txt --answers response.txt --not-injury 635045"],
  options: {
    a: option.required(option.aFiles("the A files that hold the claimants")),
    ...claimantOptions,
    json: option.flag('print {"withoutReport": [...], "withoutClaimant": [...]} for programs'),
    force: option.flag("list the gaps even if a file is cut off or has unreadable lines"),
    ...option.checking,
  },
  async run(session, paths, options) {
    const { edition, force, all } = options;
    const mFiles = openDistinct(session, paths, { by: "coverage", kinds: ["m"], edition });
    const reporter = createReporter(session, { force, all });
    const context = await jobContext(session, reporter, options);
    const result = await readCoverage(session, reportsInFiles(mFiles, edition), options, context);
    reporter.finish();
    if (!reporter.gate.mayWrite()) {
      session.terminal.tell(
        `Nothing was listed: the files have ${count(reporter.gate.tally().errors, "error")}, so the ` +
          "lists could be wrong. Add --force to use what could be read.",
      );
      return EXIT.dataErrors;
    }
    if (options.json) printJson(session, result, context.today);
    else printLists(session, result, context.today, all ? Infinity : MOST_LINES);
    return EXIT.done;
  },
});

function printJson(session: Session, result: Coverage, today: string): void {
  const json = createJsonLists(session, ["withoutReport", "withoutClaimant"]);
  for (const { status, likelihood } of withoutReport(result)) {
    const { names, medicare } = status;
    json.add("withoutReport", {
      ...names,
      likelihood,
      medicare,
      age: ageOf(status, today) ?? null,
    });
  }
  json.addAll("withoutClaimant", result.withoutClaimant);
  json.print();
}

function printLists({ terminal }: Session, result: Coverage, today: string, limit: number): void {
  const { print } = terminal;
  const { statuses, withoutClaimant, possibleReports } = result;
  const printAll = <T>(items: readonly T[], lineOf: (item: T) => string): void => {
    for (const item of items.slice(0, limit)) print(lineOf(item));
    if (items.length > limit)
      print(`And ${number(items.length - limit)} more. Add --all to see them.`);
  };
  printAll(
    withoutClaimant,
    (report) => `${fileAndLine(report)}: no A record has the claimant that this report names.`,
  );
  const rankOf = ({ medicare }: ClaimantStatus): number => Object.keys(MEDICARE).indexOf(medicare);
  const gaps = withoutReport(result).map(({ status }) => status);
  gaps.sort((a, b) => rankOf(a) - rankOf(b));
  printAll(gaps, (status) => {
    const age = ageOf(status, today);
    const words = [
      "no report",
      ...(age === undefined ? [] : [`aged ${age}`]),
      whyNotAsked(status) === "not-injury" ? "not an injury" : MEDICARE[status.medicare],
    ];
    const possible = possibleReports.get(status.claimant.key);
    const remark = possible
      ? ` The report at ${fileAndLine(possible)} may be this claimant's.`
      : "";
    return `${describeClaimant(status.claimant)}: ${words.join("; ")}.${remark}`;
  });
  const beneficiaries = gaps.filter(({ medicare }) => medicare === "yes").length;
  print(`Claimants without a report: ${number(gaps.length)} of ${number(statuses.length)}.`);
  print(`Of those, known to be on Medicare: ${number(beneficiaries)}.`);
  print(
    `Reports without a claimant: ${number(withoutClaimant.length)} of ${number(result.reports)}.`,
  );
}
