import { addTo } from "../../core/groups";
import { reportsInFiles } from "../../core/jobs/file-source";
import { query as queryJob, WHY_NOT_ASKED, type QueryResult } from "../../core/jobs/query";
import type { WhyNotAsked } from "../../core/claimants/status";
import { readProfileFile } from "../../core/reporting/profile";
import { wording } from "../../core/reporting/wording";
import { count } from "../../core/words";
import { claimantOptions, readCoverage } from "../claimant-inputs";
import { defineCommand } from "../command";
import { openDistinct } from "../inputs";
import { createJsonLists } from "../json";
import * as option from "../option";
import { createReporter, jobContext } from "../reporter";

export const query = defineCommand({
  name: "query",
  operands: "[m-file...]",
  summary: "write the month's query, which asks CMS which claimants are on Medicare",
  examples: [
    "udsm query --a a.txt --profile fund.json --out query.txt",
    "udsm query m.txt --a a.txt --answers may.txt june.txt --profile fund.json --out july.txt",
  ],
  options: {
    a: option.required(option.aFiles("the A files that hold the claimants, and any E files")),
    profile: option.required(option.path("your RRE ID, TIN and contact, as JSON")),
    ...claimantOptions,
    date: option.date("the date in the file's header (default: today)"),
    out: option.out("the query file to write, for CMS's HEW program"),
    force: option.flag("write the query even if a file is cut off or has unreadable lines"),
    json: option.flag('print {"problems": [...], "asked": [...], "notAsked": [...]} for programs'),
    ...option.checking,
  },
  async run(session, paths, options) {
    const { edition } = options;
    const { rreId } = readProfileFile(session.sources.open(options.profile), "claims");
    const files = openDistinct(session, paths, { by: "query", kinds: ["m"], edition });
    const json = options.json
      ? createJsonLists(session, ["problems", "asked", "notAsked"])
      : undefined;
    const reporter = createReporter(session, { ...options, json });
    const context = await jobContext(session, reporter, options);
    const reports = reportsInFiles(files, edition);
    const { statuses } = await readCoverage(session, reports, options, context);

    const out = session.outputs.file(options.out);
    const date = options.date ?? context.today;
    const { asked, notAsked } = queryJob(statuses, { name: options.out, rreId, date }, out);
    if (asked.length > 0 && date > context.today) reporter.gate.note(wording.futureDate(date));
    if (reporter.gate.mayWrite()) json?.addAll("asked", asked);
    json?.addAll("notAsked", notAsked);
    const code = await reporter.conclude([
      asked.length === 0
        ? "No file was written: there is nobody to ask about."
        : `Wrote ${out.pathOf(options.out)}: ${count(asked.length, "claimant")}. Convert it with CMS's HEW program, and upload the result.`,
      ...describeNotAsked(notAsked),
    ]);
    json?.print();
    return code;
  },
});

function describeNotAsked(notAsked: QueryResult["notAsked"]): string[] {
  const groups = new Map<WhyNotAsked, unknown[]>();
  for (const entry of notAsked) addTo(groups, entry.why, entry);
  return [...groups].map(
    ([why, { length }]) =>
      `  ${count(length, "claimant")} not asked (${why}): ${WHY_NOT_ASKED[why]}`,
  );
}
