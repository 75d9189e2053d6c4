import type { ChangedReport } from "../../core/audit/diff";
import { apply as applyJob, openChangeList } from "../../core/jobs/apply";
import { reportsInFiles } from "../../core/jobs/file-source";
import { readMapFile } from "../../core/lists";
import { Refusal } from "../../core/problem";
import { count, fileAndLine } from "../../core/words";
import { coverageBeside } from "../claimant-inputs";
import { defineCommand } from "../command";
import { openDistinct } from "../inputs";
import { createJsonLists } from "../json";
import * as option from "../option";
import { createReporter, describeWritten, jobContext } from "../reporter";

const MOST_REPORTS_PRINTED = 20;

function describeChanges(changed: readonly ChangedReport[], all: boolean): string[] {
  const printed = all ? changed : changed.slice(0, MOST_REPORTS_PRINTED);
  const lines = printed.flatMap((report) => [
    `${fileAndLine(report)}: claim ${report.insolventClaimNumber}, claimant ${report.claimantNumber}`,
    ...report.changes.map(
      (one) => `    ${one.name}: ${one.old || "(empty)"} -> ${one.new || "(empty)"}`,
    ),
  ]);
  const rest = changed.length - printed.length;
  return rest > 0
    ? [...lines, `Add --all to see the changes to ${count(rest, "more report")}.`]
    : lines;
}

export const apply = defineCommand({
  name: "apply",
  operands: "<m-file>",
  summary: "change the reports of an M file from a list, such as new ORM end dates or settlements",
  examples: ["udsm apply dump.txt --list closed-claims.xlsx --out dump-new.txt"],
  options: {
    list: option.required(option.path("the list of changes: CSV or .xlsx")),
    a: option.aFiles("the A files, to draft a report where a settlement's claimant has none"),
    map: option.path("a JSON file that says which column is which field"),
    out: option.out("the M file to write"),
    force: option.flag("write despite errors, and skip the list's rows that have errors"),
    json: option.flag(
      'print {"problems": [...], "changed": [...], "unmatched": [...]} for programs',
    ),
    ...option.checking,
  },
  async run(session, paths, options) {
    const { edition } = options;
    const files = openDistinct(session, paths, { by: "apply", kinds: ["m"], edition });
    if (files.length > 1) {
      throw new Refusal(
        `${paths[0]} holds ${files.length} M files, and apply takes one. Extract it first.`,
      );
    }
    const source = session.sources.open(options.list);
    const map = options.map ? readMapFile(session.sources.open(options.map)) : undefined;
    const json = options.json
      ? createJsonLists(session, ["problems", "changed", "unmatched"])
      : undefined;
    const reporter = createReporter(session, { ...options, json });
    const context = await jobContext(session, reporter, options);
    const reports = reportsInFiles(files, edition);
    const list = await openChangeList(source, reports, { map, today: context.today });

    const out = session.outputs.file(options.out);
    const claimants = await coverageBeside(
      session,
      reports,
      { a: options.a, answers: [] },
      context,
    );
    const job = applyJob(reports, list, out, context, claimants?.statuses);
    const { changed, unmatched, alreadyRight, written } = await session.pace(
      job,
      "Applying the list",
    );
    json?.addAll("changed", changed);
    json?.addAll(
      "unmatched",
      unmatched.map(({ line, message }) => ({ line, reason: message })),
    );
    const code = await reporter.conclude([
      ...(json ? [] : describeChanges(changed, options.all)),
      `Changed ${count(changed.length, "report")}.` +
        (alreadyRight > 0 ? ` ${count(alreadyRight, "report")} needed no change.` : ""),
      ...describeWritten(out, written),
    ]);
    json?.print();
    return code;
  },
});
