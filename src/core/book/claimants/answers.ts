import { strToU8 } from "fflate";
import type { MedicareAnswer } from "../../claimants/answer";
import { answersInList } from "../../claimants/list";
import { claimantDcn } from "../../claimants/query-file";
import { linesOf, readQueryResponse } from "../../claimants/response";
import { answerWarnings, type ClaimantStatus } from "../../claimants/status";
import type { Content } from "../../files/content";
import { createMemoryOutputs } from "../../files/outputs";
import { query } from "../../jobs/query";
import type { ListRows } from "../../lists/list-rows";
import type { Matcher } from "../../matching";
import { Refusal, type Problem } from "../../problem";
import { showRreId } from "../../reporting/profile";
import type { Steps } from "../../steps";
import { dashed } from "../../words";
import { Plan } from "../plan";
import { savedProfile } from "../quarter/stored";
import { storeBytes } from "../store/store";
import { unusedFileName } from "../store/stored-files";
import type { CheckedWorkbook } from "../todo/list";
import { listedFundNumber } from "./drafts";
import { coveredIn, withMoreAnswers, type Roster } from "./roster";

/** Makes the month's query, and keeps it among the workbook's files. */
export function* planQuery({ settings, today }: CheckedWorkbook, roster: Roster): Steps<Plan> {
  const { rreId } = savedProfile(settings, "claims");
  const name = unusedFileName(settings, `query-${showRreId(rreId)}-${today}`, "txt");
  const outputs = createMemoryOutputs();
  const { asked } = query(coveredIn(roster), { name, rreId, date: today }, outputs);
  if (asked.length === 0) throw new Refusal("There is nobody to ask CMS about.");
  const plan = new Plan("Make the query", { canBeUndone: false });
  const facts = { name, storedOn: today, addressee: "CMS", records: asked.length };
  const chunks = outputs.files.get(name)!;
  plan.addFile(settings, yield* storeBytes({ ...facts, kind: "query", origin: "made" }, chunks));
  return plan;
}

/** Answers that are about to be kept, and what they change. */
export interface AnswersPlan {
  readonly plan: Plan;
  readonly answers: number;
  /** How many claimants were not known to be on Medicare before. */
  readonly newlyOnMedicare: number;
  readonly newlyClosed: number;
  /** How many were said not to be on Medicare, and are on it by CMS's word or their report. */
  readonly overruled: number;
  readonly problems: readonly Problem[];
}

function* outcomeOf(
  plan: Plan,
  roster: Roster,
  answers: readonly MedicareAnswer[],
  problems: readonly Problem[],
): Steps<AnswersPlan> {
  const after = yield* withMoreAnswers(roster, answers);
  const newly = (test: (status: ClaimantStatus) => boolean): number =>
    after.filter((status, at) => test(status) && !test(roster.statuses[at]!)).length;
  const denied = new Set(answers.flatMap(({ medicare, dcn }) => (medicare === "no" ? dcn : [])));
  const isOverruled = ({ medicare, claimant }: ClaimantStatus): boolean =>
    medicare === "yes" && denied.has(claimantDcn(claimant));
  return {
    plan,
    answers: answers.length,
    newlyOnMedicare: newly(({ medicare }) => medicare === "yes"),
    newlyClosed: newly(({ isClosed }) => isClosed),
    overruled: after.filter(isOverruled).length,
    problems: [...problems, ...answerWarnings(answers, after)],
  };
}

/** Stores CMS's responses to a query. A query that CMS has answered is marked as sent. */
export function* planResponse(
  { settings, today }: CheckedWorkbook,
  roster: Roster,
  responses: readonly Content[],
): Steps<AnswersPlan> {
  const plan = new Plan("Load CMS's answers");
  let [answers, problems]: [MedicareAnswer[], Problem[]] = [[], []];
  for (const content of responses) {
    const { name, size } = content;
    const read = yield* readQueryResponse(content);
    const gone = linesOfClosedEstates(settings, roster, read.answers);
    const kept = read.answers.filter(({ line }) => !gone.has(line));
    if (kept.length === 0)
      throw new Refusal(`${name} is only about a closed estate, and was not kept.`);
    const isAbridged = gone.size > 0 || undefined;
    const facts = { name, size, storedOn: today, sender: "CMS", records: kept.length, isAbridged };
    const stored = yield* storeBytes(
      { ...facts, kind: "queryResponse", origin: "loaded" },
      isAbridged ? withoutLines(content, gone) : content.chunks(),
    );
    if (settings.files.some(({ blocks }) => blocks.join() === stored.file.blocks.join())) continue;
    plan.addFile(settings, stored);
    [answers, problems] = [answers.concat(kept), problems.concat(read.problems)];
  }
  const dates = new Set(answers.map(({ date }) => date));
  for (const file of settings.files) {
    const isAnswered = file.kind === "query" && !file.isWithdrawn && dates.has(file.storedOn);
    if (isAnswered && !file.sentOn) plan.changeFile({ ...file, sentOn: file.storedOn });
  }
  return yield* outcomeOf(plan, roster, answers, problems);
}

/**
 * The lines whose answers are about a closed estate. A claimant's DCN begins with the NAIC number,
 * or with H if it is a hash. A hash that fits no claimant is taken for a closed estate's.
 */
function linesOfClosedEstates(
  { closedEstates }: CheckedWorkbook["settings"],
  { statuses }: Roster,
  answers: readonly MedicareAnswer[],
): Set<number> {
  const suspects = answers.filter(({ dcn }) =>
    closedEstates.some(({ naic }) => dcn.startsWith(naic) || dcn.startsWith("H")),
  );
  const known = new Set(suspects[0] && statuses.map(({ claimant }) => claimantDcn(claimant)));
  return new Set(suspects.flatMap(({ dcn, line }) => (known.has(dcn) ? [] : line)));
}

function withoutLines(content: Content, gone: ReadonlySet<number>): Uint8Array[] {
  const lines = Array.from(linesOf(content), (text, at) => (gone.has(at + 1) ? "" : text));
  return [strToU8(lines.join("\r\n"), true)];
}

export function* planList(
  workbook: CheckedWorkbook,
  roster: Roster,
  matcher: Matcher,
  name: string,
  list: ListRows,
): Steps<AnswersPlan> {
  const { answers, problems } = yield* answersInList(list, roster.statuses, {
    today: workbook.today,
    fundNumberOf: ({ claimant }) => listedFundNumber(matcher, claimant),
  });
  const plan = yield* planStoringAnswers(workbook, `Load ${name}`, `answers in ${name}`, answers);
  return yield* outcomeOf(plan, roster, answers, problems);
}

export type Mark = Partial<Pick<MedicareAnswer, "medicare" | "isClosed">>;

export function* planMarks(
  workbook: CheckedWorkbook,
  roster: Roster,
  marked: readonly ClaimantStatus[],
  mark: Mark,
): Steps<AnswersPlan> {
  const { today } = workbook;
  const answers = marked.map(({ claimant, person }): MedicareAnswer => ({
    ...{ file: "", line: 0, source: "hand", date: today, medicare: "unknown", ...mark },
    ...{ dcn: claimantDcn(claimant), ssn: person.ssn, medicareId: "", birthDate: "", gender: "" },
  }));
  const plan = yield* planStoringAnswers(
    workbook,
    "Mark the claimants",
    `marks ${dashed(today)}`,
    answers,
  );
  return yield* outcomeOf(plan, roster, answers, []);
}

/** Stores the answers from a list, or from marking by hand, as a JSON file. */
function* planStoringAnswers(
  { settings, today }: CheckedWorkbook,
  title: string,
  stem: string,
  answers: readonly MedicareAnswer[],
): Steps<Plan> {
  const plan = new Plan(title);
  if (answers.length === 0) return plan;
  const text = `[\n${answers.map((answer) => JSON.stringify(answer)).join(",\n")}\n]\n`;
  const facts = {
    name: unusedFileName(settings, stem, "json"),
    storedOn: today,
    records: answers.length,
  };
  const stored = storeBytes({ ...facts, kind: "answers", origin: "loaded" }, [strToU8(text)]);
  plan.addFile(settings, yield* stored);
  return plan;
}
