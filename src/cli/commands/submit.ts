import { claimantItems } from "../../core/claimants/items";
import { recordsInFiles, reportsInFiles } from "../../core/jobs/file-source";
import { submit as submitJob, type SubmitResult } from "../../core/jobs/submit";
import { listedClaimsIn, readGrids } from "../../core/lists";
import { chooseListed } from "../../core/reporting/chosen-claims";
import { describeNames } from "../../core/reporting/names";
import { unreadFileItems } from "../../core/reporting/open-items";
import { readProfileFile } from "../../core/reporting/profile";
import { readCorrespondence } from "../../core/reporting/sent";
import { describeDeadline, WHY_NOT_SENT, WHY_SENT, wording } from "../../core/reporting/wording";
import { addTo } from "../../core/groups";
import { aboutKind, type ClaimNames, type TodoItem, type TodoKind } from "../../core/todo";
import { count, dashed, fileAndLine, number } from "../../core/words";
import { claimantOptions, coverageBeside } from "../claimant-inputs";
import { defineCommand } from "../command";
import { openDistinct } from "../inputs";
import { createJsonLists, type JsonLists } from "../json";
import * as option from "../option";
import { createReporter, describeWritten, jobContext } from "../reporter";

const LISTS = ["problems", "records", "notSent", "deadlines", "open"] as const;
/** Of the deadlines, and of each kind of open item. */
const SHOWN = 10;

export const submit = defineCommand({
  name: "submit",
  operands: "<m-file...>",
  summary: "write the quarter's file for CMS, with the adds, updates and deletes that are due",
  examples: [
    "udsm submit m.txt --profile fund.json --out q1.txt",
    "udsm submit m.txt --profile fund.json --sent q1.txt --response r1.txt --out q2.txt",
  ],
  options: {
    profile: option.required(option.path("your RRE ID, TIN and contact, as JSON")),
    sent: option.files("every claim file that you have sent to CMS so far", ["cms"]),
    response: option.files("CMS's responses to those files", ["response"]),
    a: option.aFiles("the A files, to list the claimants who need a report or a query"),
    ...claimantOptions,
    only: option.path("a list of the claim numbers that are yours to report"),
    firstAs: option.choice(
      ["add", "update"],
      "how to send a report for the first time (default: add)",
    ),
    deleteMissing: option.flag("delete the accepted reports that are in none of the M files"),
    date: option.date("the date in the file's header (default: today)"),
    out: option.out("the claim file to write"),
    force: option.flag("leave out the reports that have errors, and write the others"),
    json: option.flag("print the problems, records, reports not sent, deadlines and open items"),
    ...option.checking,
  },
  async run(session, paths, options) {
    const { edition, only } = options;
    const profile = readProfileFile(session.sources.open(options.profile), "claims");
    const files = openDistinct(session, paths, { by: "submit", kinds: ["m"], edition });
    const sent = openDistinct(session, options.sent, { by: "--sent", kinds: ["cms"] });
    const answers = openDistinct(session, options.response, {
      by: "--response",
      kinds: ["response"],
    });
    const list = only && (await readGrids(session.sources.open(only))).flatMap(listedClaimsIn);
    const json = options.json ? createJsonLists(session, LISTS) : undefined;
    const reporter = createReporter(session, { ...options, json, wayOut: wording.wayOut });
    const context = await jobContext(session, reporter, options);
    const out = session.outputs.file(options.out);

    const reports = reportsInFiles(files, edition);
    const earlier = await session.pace(
      readCorrespondence(reportsInFiles(sent), recordsInFiles(answers), reporter.gate),
      "Reading earlier files",
    );
    const choiceOf = list
      ? await session.pace(chooseListed(list, reports, reporter.gate.problem), "Finding the claims")
      : (): "yes" => "yes";
    const job = submitJob(
      reports,
      earlier,
      {
        ...{ profile, choiceOf, where: fileAndLine, name: options.out },
        date: options.date ?? context.today,
        firstAction: options.firstAs ?? "add",
        deletesMissing: () => options.deleteMissing,
      },
      out,
      context,
    );
    const compared = await session.pace(job, "Comparing");
    const inputs = { ...options, atCms: compared.quarter.reports };
    const { statuses = [], problems = [] } =
      (await coverageBeside(session, reports, inputs, context)) ?? {};
    const ofClaimants = [...unreadFileItems(problems), ...claimantItems(statuses, context)];
    const result = { ...compared, open: [...compared.open, ...ofClaimants] };

    const isWritten = reporter.gate.mayWrite();
    const code = await reporter.conclude([
      ...(result.written.length > 0 ? describeWritten(out, result.written) : [nothingSent(result)]),
      ...describeResult(result, options.all),
      ...(options.a.length > 0 ? [] : ["Add --a to list the claimants who may need a report."]),
    ]);
    if (json) printJson(json, isWritten ? result : { ...result, records: [] });
    return code;
  },
});

function nothingSent({ notSent, open }: SubmitResult): string {
  return notSent.some(({ why }) => why === "errors")
    ? "No file was written: every report that is due has errors."
    : `No file was written: nothing is due, and ${describeCount(open)}.`;
}

function describeCount({ length }: readonly TodoItem[]): string {
  return length === 0
    ? "no item is open"
    : `${count(length, "item")} ${length === 1 ? "is" : "are"} open`;
}

function describeOpen(open: readonly TodoItem[], all: boolean): string[] {
  const kinds = new Map<TodoKind, TodoItem[]>();
  for (const item of open) addTo(kinds, item.kind, item);
  const lines = [...kinds].flatMap(([kind, items]) => {
    // The errors have been printed as problems.
    const shown = kind === "errors" ? [] : all ? items : items.slice(0, SHOWN);
    const rest = kind === "errors" ? 0 : items.length - shown.length;
    return [
      `  ${number(items.length)} ${kind}: ${aboutKind(kind).title}`,
      ...shown.map((item) => {
        const claim = item.insolventClaimNumber && `${describeNames(item)}: `;
        return `    ${claim}${item.message}`;
      }),
      ...(rest > 0 ? [`    Add --all to see ${number(rest)} more.`] : []),
    ];
  });
  return open.length > 0 ? [`To do: ${describeCount(open)}.`, ...lines] : [];
}

function describeResult(result: SubmitResult, all: boolean): string[] {
  const { records, notSent, deadlines } = result;
  const lines = [
    ...tally(records, ({ action, why }, n) => `  ${count(n, action)} (${why}): ${WHY_SENT[why]}`),
    ...tally(
      notSent,
      ({ why }, n) => `  ${count(n, "report")} not sent (${why}): ${WHY_NOT_SENT[why]}`,
    ),
  ];
  if (deadlines.length > 0) lines.push("Not accepted by CMS yet:");
  const shown = all ? deadlines : deadlines.slice(0, SHOWN);
  for (const each of shown) lines.push(`  ${describeNames(each)}: ${describeDeadline(each)}`);
  const rest = deadlines.length - shown.length;
  if (rest > 0) lines.push(`  Add --all to see ${count(rest, "later deadline")}.`);
  if (records.length > 0 && result.needsTinFile) {
    lines.push(`${wording.tinFirst} udsm tin-file writes it.`);
  }
  if (records.length > 0 && result.timing) lines.push(result.timing.message);
  return [...lines, ...describeOpen(result.open, all)];
}

/** One line for each kind of entry. */
function tally<T extends { why: string; action?: string }>(
  entries: readonly T[],
  describe: (first: T, count: number) => string,
): string[] {
  const kinds = new Map<string, T[]>();
  for (const entry of entries) addTo(kinds, `${entry.why} ${entry.action}`, entry);
  return [...kinds.values()].map((kind) => describe(kind[0]!, kind.length));
}

function printJson(json: JsonLists<(typeof LISTS)[number]>, result: SubmitResult): void {
  const names = ({ naic, insolventClaimNumber, claimantNumber }: ClaimNames): object => ({
    naic,
    insolventClaimNumber,
    claimantNumber,
  });
  for (const { dcn, action, why, ...rest } of result.records) {
    json.add("records", { dcn, action, why, ...names(rest) });
  }
  for (const { why, ...rest } of result.notSent) json.add("notSent", { why, ...names(rest) });
  for (const { event, date, daysLeft, ...rest } of result.deadlines) {
    json.add("deadlines", { event, date: dashed(date), daysLeft, ...names(rest) });
  }
  for (const { kind, message, ...rest } of result.open) {
    json.add("open", { kind, message, ...names(rest) });
  }
  json.print();
}
