import * as z from "zod/mini";
import { responsesIn } from "../core/claimants/response";
import { describeKind, tryOpenFiles } from "../core/files";
import {
  coverage,
  type AnswerSources,
  type Coverage,
  type CoverageOptions,
} from "../core/jobs/coverage";
import type { JobContext } from "../core/jobs/context";
import { recordsInFiles } from "../core/jobs/file-source";
import { openLists } from "../core/lists";
import { Refusal, type Problem } from "../core/problem";
import { IGNORE_PROBLEMS, type ReportSource } from "../core/reports/source";
import type { Source } from "../core/source";
import { openDistinct } from "./inputs";
import * as option from "./option";
import type { Session } from "./session";

const coverageCodes = z.pipe(
  z
    .string()
    .check(z.regex(/^\d{6}(,\d{6})*$/, "must be six-digit coverage codes, separated by commas")),
  z.transform((codes) => codes.split(",")),
);

/** The options of the commands that ask who is on Medicare, besides --a. */
export const claimantOptions = {
  answers: option.files("CMS's query responses, and lists of who is on Medicare or closed", ["a"]),
  notInjury: option.value(
    "codes",
    "coverage codes that are not injuries, such as 635045,635050",
    coverageCodes,
  ),
};

interface ClaimantInputs {
  readonly a: readonly string[];
  readonly answers: readonly string[];
  readonly notInjury?: readonly string[];
  readonly atCms?: CoverageOptions["atCms"];
}

/** Where each claimant of the --a files stands, given these reports and the --answers. */
export async function readCoverage(
  session: Session,
  reports: ReportSource,
  { a, answers, notInjury = [], atCms }: ClaimantInputs,
  context: JobContext,
): Promise<Coverage> {
  const open = (path: string): Source => session.sources.open(path);
  // An E file is an answer too, since it closes its claims.
  const isUds = (path: string): boolean => tryOpenFiles(open(path)).some((one) => "kind" in one);
  const aPaths = [...a, ...answers.filter(isUds)];
  for (const file of answers.flatMap((path) => tryOpenFiles(open(path)))) {
    if (!("kind" in file) || file.kind === "a") continue;
    throw new Refusal(
      `${file.name} is ${describeKind(file.kind)}, but --answers takes responses to a query, lists and E files.`,
    );
  }
  const aRecords = recordsInFiles(openDistinct(session, aPaths, { by: "--a", kinds: ["a"] }));
  const others = new Set(answers.filter((path) => !isUds(path)).map(open));
  const sources = { reports, aRecords, answers: await openAnswers([...others], context) };
  const job = coverage(sources, { notInjuryCoverages: notInjury, atCms }, context);
  return session.pace(job, "Reading the claimants");
}

/**
 * As `readCoverage`, for a command whose own work does not rest on the A files: their errors are
 * warnings, and it reports those of the M files itself. Undefined without --a.
 */
export async function coverageBeside(
  session: Session,
  { origins, read }: ReportSource,
  inputs: ClaimantInputs,
  context: JobContext,
): Promise<(Coverage & { problems: Problem[] }) | undefined> {
  if (inputs.a.length === 0) {
    if (inputs.answers.length === 0) return undefined;
    throw new Refusal("--answers are about the claimants of the A files. Add those with --a.");
  }
  const problems: Problem[] = [];
  const problem = (found: Problem): void => {
    problems.push(found);
    context.gate.problem({ ...found, severity: "warning" });
  };
  const reports = { origins, read: () => read(IGNORE_PROBLEMS) };
  const gate = { ...context.gate, problem };
  return { ...(await readCoverage(session, reports, inputs, { ...context, gate })), problems };
}

async function openAnswers(sources: Source[], { gate, today }: JobContext): Promise<AnswerSources> {
  const responses = sources.map((source) => responsesIn(source));
  const lists = [];
  for (const source of sources.filter((_, at) => responses[at]!.length === 0)) {
    const list = await openLists([source], "answers", { today });
    list.notes.forEach(gate.note);
    if (list.rows.some(({ values }) => values.onMedicare === "N" && !values.answerDate)) {
      gate.note(`${source.name} has answers without a date. They count as today's.`);
    }
    lists.push(list);
  }
  return { responses: responses.flat(), lists };
}
