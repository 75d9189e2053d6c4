import { readdirSync } from "node:fs";
import { isAuditWorkbook, workbooksOf } from "../../core/audit/letters";
import { textWorkbook } from "../../core/audit/text-workbook";
import { passes, VERDICT_NAMES, type Audit, type FundAudit } from "../../core/audit/verdicts";
import { describeFinding, fundName, NO_DUMP, reasonsOf, tallyOf } from "../../core/audit/wording";
import { audit as judge } from "../../core/jobs/audit";
import { count, fileAndLine, number } from "../../core/words";
import { openAuditInputs } from "../audit-inputs";
import { defineCommand } from "../command";
import { EXIT } from "../host";
import { createJsonLists } from "../json";
import * as option from "../option";
import { createReporter, jobContext } from "../reporter";
import type { Session } from "../session";

/** How many findings of each kind are printed for a fund. */
const FINDINGS_SHOWN = 3;

export const audit = defineCommand({
  name: "audit",
  operands: "<path...>",
  summary: "check each fund's dump, and write a findings workbook for each fund",
  examples: ["udsm audit dumps --a a-files --sent sent --out findings"],
  options: {
    a: option.required(option.aFiles("the A files, which say which funds owe a dump")),
    sent: option.files("the M files that you sent to the funds, or last year's dumps", ["m"]),
    since: option.date("a dump from before this day is out of date (default: a year ago)"),
    out: option.path("where to write summary.xlsx and each fund's findings", "folder"),
    json: option.flag('print {"funds": [...], "unreadable": [...]} for programs'),
    ...option.checking,
  },
  async run(session, dumps, options) {
    const { print, tell } = session.terminal;
    const input = openAuditInputs(session, { ...options, dumps });
    const context = await jobContext(session, createReporter(session, {}), options);
    const result = await session.pace(
      judge(input, { ...context, since: options.since }),
      "Judging",
    );
    result.notes.forEach(session.note);
    const written = options.out === undefined ? [] : await write(session, result, options.out);

    if (options.json) printJson(session, result);
    else for (const line of linesOf(result, options.all ? Infinity : FINDINGS_SHOWN)) print(line);
    for (const line of written) (options.json ? tell : print)(line);
    return passes(result) ? EXIT.done : EXIT.dataErrors;
  },
});

async function write(session: Session, result: Audit, folder: string): Promise<string[]> {
  const out = session.outputs.folder(folder);
  const workbooks = workbooksOf(result);
  for (const { name, sheets } of workbooks) out.open(name)(await textWorkbook(sheets()));
  await session.outputs.commit();
  for (const name of readdirSync(folder).filter(isAuditWorkbook)) {
    if (workbooks.some((workbook) => workbook.name === name)) continue;
    session.note(
      `${out.pathOf(name)} is from an earlier audit, and no longer applies. Do not send it.`,
    );
  }
  return workbooks.map(({ name, about }) => `Wrote ${out.pathOf(name)}: ${about}.`);
}

function printJson(session: Session, { funds, unreadable }: Audit): void {
  const lists = createJsonLists(session, ["funds", "unreadable"]);
  for (const { naic, fund, verdict, files, expected, received, findings: all } of funds) {
    const findings = all.map((finding) => {
      const { kind, file, line } = finding;
      return { kind, message: describeFinding(finding), file, line };
    });
    lists.add("funds", { naic, fund, verdict, files, expected, received, findings });
  }
  lists.addAll("unreadable", unreadable);
  lists.print();
}

function* linesOf({ funds, unreadable }: Audit, limit: number): Iterable<string> {
  for (const fund of funds) yield* linesOfFund(fund, limit);
  for (const { message } of unreadable) yield `Could not be read: ${message}`;
  const bad =
    unreadable.length > 0 ? ` ${count(unreadable.length, "file")} could not be read.` : "";
  yield `${count(funds.length, "dump")}: ${tallyOf(funds)}.${bad}`;
}

function* linesOfFund(fund: FundAudit, limit: number): Iterable<string> {
  const expected = fund.expected > 0 ? `, ${number(fund.expected)} expected` : "";
  yield `${fundName(fund)}: ${VERDICT_NAMES[fund.verdict]}. ${count(fund.received, "report")} received${expected}.`;
  if (fund.verdict === "missing") yield `  ${NO_DUMP}`;
  for (const { kind, text } of reasonsOf(fund)) {
    const findings = fund.findings.filter((finding) => finding.kind === kind);
    yield `  ${text}`;
    for (const finding of findings.slice(0, limit))
      yield `    ${fileAndLine(finding)}: ${describeFinding(finding)}`;
    if (findings.length > limit)
      yield `    And ${number(findings.length - limit)} more; --all lists them.`;
  }
}
