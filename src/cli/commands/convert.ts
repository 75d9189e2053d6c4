import { isFund } from "../../core/reports/locations";
import type { InputFile } from "../../core/files";
import { filesInSendingOrder } from "../../core/history/submission";
import { readARecords } from "../../core/addressing/a-records";
import { convert as convertReports, type ConvertResult } from "../../core/jobs/convert";
import { recordsInFiles, reportsInFiles } from "../../core/jobs/file-source";
import { joinSources, type ReportSource } from "../../core/reports/source";
import { openClaimLists, openClaimsExports, readMapFile } from "../../core/lists";
import { Refusal } from "../../core/problem";
import { count, fileAndLine, number } from "../../core/words";
import { defineCommand } from "../command";
import { openDistinct } from "../inputs";
import { createJsonLists } from "../json";
import * as option from "../option";
import { createReporter, describeWritten, jobContext } from "../reporter";
import type { Session } from "../session";

const OPTIONS = {
  a: option.required(option.aFiles("the UDS A files")),
  cms: option.files("the Section 111 claim input files"),
  sheet: option.files("a claims system's exports, one report to a row: CSV, TSV or .xlsx"),
  map: option.path("a JSON file that says which of their columns is which field"),
  out: option.out(
    "the M file, or - for stdout; with --style uds, a folder gets one file per company and addressee",
  ),
  as: option.role("who sends the file (default: receiver)"),
  fundClaims: option.files("the fund's claim lists: CSV, TSV or .xlsx"),
  latest: option.flag("keep the latest state of each report: updates replace, deletes remove"),
  response: option.files("CMS's response files, which show what it accepted; implies --latest"),
  acceptNear: option.flag("accept every near match, and list them"),
  leftovers: option.path("a Section 111 file for the reports that match no claimant"),
  force: option.force,
  json: option.flag("print the problems, and what was left out, dropped and written, for programs"),
  ...option.group("UDS header and trailer:", {
    style: option.choice(["basic", "uds"], "uds adds them (default: basic)"),
    from: option.location("the sender, such as IN01 (default: from the A file's header)"),
    to: option.location("the addressee, such as IN10 (default: from the A file's header)"),
    batch: option.batch("from 1 to 999 (default: 1)"),
    date: option.date("such as 2024-07-01 (default: today)"),
  }),
  ...option.checking,
};
type ConvertFlags = option.OptionValues<typeof OPTIONS>;

export const convert = defineCommand({
  name: "convert",
  summary: "make an M file from A files and Section 111 files",
  examples: [
    "udsm convert --a estate-a.txt --cms q2.txt --out m.txt",
    "udsm convert --a a-files/*.txt --cms q1.txt q2.txt --latest \\",
    "    --as fund --fund-claims claims.xlsx --style uds --batch 7 --out outbox/",
  ],
  options: OPTIONS,
  async run(session, _paths, options) {
    const { edition, as: role = "receiver", style = "basic", batch = 1 } = options;
    const { date = session.terminal.host.today, from, to, acceptNear } = options;
    if (options.cms.length + options.sheet.length === 0) {
      throw new Refusal("convert needs the reports: give --cms, --sheet or both.");
    }
    const latest = options.latest || options.response.length > 0;
    const aFiles = openDistinct(session, options.a, { by: "--a", kinds: ["a"] });
    const given = openDistinct(session, options.cms, { by: "--cms", kinds: ["cms"], edition });
    const files = latest ? filesInSendingOrder(given) : given;
    const responses = openDistinct(session, options.response, {
      by: "--response",
      kinds: ["response"],
    });
    const claimLists = [...new Set(options.fundClaims.map((path) => session.sources.open(path)))];
    const sheets = await openSheets(session, options);
    noteDoubts(session, options, files);

    const json = options.json
      ? createJsonLists(session, ["problems", "leftOut", "dropped", "written"])
      : undefined;
    const reporter = createReporter(session, {
      ...options,
      json,
      onLeftOut: ({ file, line, reason }) => json?.add("leftOut", { file, line, reason }),
    });
    const { gate } = reporter;
    const context = await jobContext(session, reporter, options);
    const { outputs } = session;
    const out = style === "uds" ? outputs.fileOrFolder(options.out) : outputs.file(options.out);
    const leftovers = options.leftovers ? outputs.file(options.leftovers) : undefined;

    const aRecords = await session.pace(
      readARecords(recordsInFiles(aFiles), gate),
      "Reading the A files",
    );
    const naics = [...new Set(aRecords.funds.destinations().map(({ naic }) => naic))];
    const list = claimLists.length > 0 ? await openClaimLists(claimLists, naics) : undefined;
    list?.problems.forEach(gate.problem);
    const inputs = {
      aRecords,
      reports: joinSources([reportsInFiles(files, edition), ...sheets]),
      responses: responses.length > 0 ? recordsInFiles(responses) : undefined,
      fundClaims: list?.claims,
    };
    const settings = { role, style, from, to, batch, date, latest, acceptNear, leftovers };
    const result = await session.pace(convertReports(inputs, settings, out, context), "Converting");

    for (const record of json ? [] : (result.latest?.dropped ?? [])) {
      session.terminal.tell(`${fileAndLine(record)}: dropped: ${record.reason}`);
    }
    if (result.near > 0 && !acceptNear) {
      session.note(
        `--accept-near would match ${count(result.near, "more report")}, and list each.`,
      );
    }
    const code = await reporter.conclude([
      ...describeWritten(out, result.written),
      ...(leftovers && result.leftovers ? describeWritten(leftovers, [result.leftovers]) : []),
      ...describeLatest(result),
    ]);
    json?.addAll("dropped", result.latest?.dropped ?? []);
    for (const { name, reports } of gate.mayWrite() ? result.written : []) {
      json?.add("written", { file: out.pathOf(name), reports });
    }
    json?.print();
    return code;
  },
});

async function openSheets(session: Session, options: ConvertFlags): Promise<ReportSource[]> {
  const { sheet, map: mapPath, today = session.terminal.host.today } = options;
  if (sheet.length === 0) {
    if (mapPath) session.note("--map has no effect without --sheet.");
    return [];
  }
  const map = mapPath ? readMapFile(session.sources.open(mapPath)) : undefined;
  const sources = new Set(sheet.map((path) => session.sources.open(path)));
  const { reports, notes } = await openClaimsExports([...sources], { map, today });
  for (const note of notes) session.note(note);
  return [reports];
}

function noteDoubts({ note }: Session, options: ConvertFlags, files: readonly InputFile[]): void {
  const { style, from, to, batch, date } = options;
  if (style !== "uds" && (from ?? to ?? batch ?? date)) {
    note("--from, --to, --batch and --date have no effect without --style uds.");
  }
  if (options.as !== "fund" && (options.fundClaims.length > 0 || isFund(from ?? ""))) {
    note(
      "Fund Claim Number is left blank, as it is in a receiver's file. If you are a fund, add --as fund.",
    );
  }
  if (new Set(files.flatMap((file) => file.edition ?? [])).size > 1) {
    note("The files use both CMS editions. Each report keeps its own layout in the M file.");
  }
  if (options.response.length > 0 && !options.latest) {
    note("--response also keeps only the latest state of each report, as --latest does.");
  }
}

function describeLatest({ latest }: ConvertResult): string[] {
  if (!latest) return [];
  const dropped = count(latest.dropped.length, "report");
  return [`Latest state: ${dropped} of ${number(latest.total)} replaced or deleted.`];
}
