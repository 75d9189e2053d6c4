import { digestOfFindings, type AuditWorkbook } from "../../audit/letters";
import { fundKey, type FundAudit } from "../../audit/verdicts";
import { fundName } from "../../audit/wording";
import type { Steps } from "../../steps";
import { todoItem, type TodoItem } from "../../todo";
import { count } from "../../words";
import { Plan } from "../plan";
import type { Settings } from "../settings";
import type { Archive } from "../store/archive";
import { storeBytes } from "../store/store";
import { auditFilesOf, madeFilesOf, type StoredFile } from "../store/stored-files";
import type { CheckedWorkbook } from "../todo/list";
import { digestOfQuestions, questionsOn } from "./spot-checks";
import { isAuditing, OWN_REPORTS } from "./stored-files";
import { AuditFiles, hasAFiles } from "./workbook-audit";

/** The findings workbooks that were made and not withdrawn, oldest first. */
export function findingsFilesOf(settings: Settings): StoredFile[] {
  return madeFilesOf(settings).filter(({ digest, isWithdrawn }) => digest && !isWithdrawn);
}

/** The workbook that tells a fund its present findings, if one was made since its dump came. */
export function findingsFileOf(fund: FundAudit, settings: Settings): StoredFile | undefined {
  const dumps = auditFilesOf(settings).filter(({ name }) => fund.files.includes(name));
  const [name, digest] = [`${fundKey(fund)}.xlsx`, digestOfFindings(fund)];
  return findingsFilesOf(settings).findLast(
    (file) => file.name === name && file.digest === digest && dumps.every(({ id }) => id < file.id),
  );
}

/** Puts workbooks for the funds on record. Each withdraws one of its name that was never sent. */
export function* planFindingsFiles(
  { settings, today }: Pick<CheckedWorkbook, "settings" | "today">,
  workbooks: readonly (AuditWorkbook & { readonly bytes: Uint8Array })[],
): Steps<Plan> {
  const plan = new Plan("Make the findings workbooks", { canBeUndone: false });
  const isSample = auditFilesOf(settings).some((file) => file.isSample) || undefined;
  for (const { name, to, digest, bytes } of workbooks) {
    for (const file of findingsFilesOf(settings)) {
      if (file.name === name && !file.sentOn) plan.changeFile({ ...file, isWithdrawn: true });
    }
    const facts = { name, digest, isSample, storedOn: today, naic: to?.naic, addressee: to?.fund };
    plan.addFile(
      settings,
      yield* storeBytes({ ...facts, kind: "findings", origin: "made" }, [bytes]),
    );
  }
  return plan;
}

/** The to-do items of a receiver's check of the funds' dumps. */
export function* auditItems(workbook: CheckedWorkbook, archive: Archive): Steps<TodoItem[]> {
  const { settings, audit: kept } = workbook;
  if (!kept) return [];
  const items = questionsOnOwnReports(questionsOn(OWN_REPORTS, kept.marks), settings);
  if (!isAuditing(workbook.settings)) return items;
  if (!hasAFiles(workbook)) {
    return [...items, todoItem("no-a-files", "Add the A files. They say which funds owe a dump.")];
  }
  const audit = (yield* kept.judge(new AuditFiles(workbook, archive)))!;
  return [
    ...items,
    ...audit.unreadable.map(({ file, message }) =>
      todoItem("unreadable-file", audit.ssns.withhold(message), {
        about: audit.ssns.withhold(file),
      }),
    ),
    ...audit.funds.flatMap((fund) => itemOf(fund, settings, audit.today) ?? []),
  ];
}

function questionsOnOwnReports(
  questions: ReturnType<typeof questionsOn>,
  settings: Settings,
): TodoItem[] {
  const facts = digestOfQuestions(questions);
  if (questions.length === 0 || findingsFilesOf(settings).some(({ digest }) => digest === facts)) {
    return [];
  }
  const message = `You questioned ${count(questions.length, "report")} of this workbook in a spot-check. Send the questions.`;
  const details = { facts, count: questions.length, screen: "spotCheck" } as const;
  return [todoItem("questions-not-sent", message, details)];
}

function itemOf(fund: FundAudit, settings: Settings, today: string): TodoItem | undefined {
  const { verdict, findings } = fund;
  const [name, about] = [fundName(fund), fundKey(fund)];
  if (verdict === "accept") return undefined;
  // A dump is owed each year, so a decision to do without it lasts only for this year.
  if (verdict === "missing") {
    const message = `No dump has come from ${name}. Ask the fund for it.`;
    return todoItem("fund-to-answer", message, { about, facts: today.slice(0, 4) });
  }
  // The next dump may have the very same findings, and needs a decision of its own.
  const details = { about, facts: [digestOfFindings(fund), ...fund.files].join() };
  const file = findingsFileOf(fund, settings);
  if (file) {
    const wanted = verdict === "send-back" ? "a corrected dump" : "an answer or a corrected dump";
    const message = `${name} was sent its findings, and owes you ${wanted}.`;
    // A findings file that is not marked as sent already has a to-do item of its own.
    return file.sentOn ? todoItem("fund-to-answer", message, details) : undefined;
  }
  const questions = findings.filter(({ kind }) => kind === "spot-check").length;
  return questions > 0
    ? todoItem(
        "questions-not-sent",
        `${name} has not been sent your ${count(questions, "spot-check question")}.`,
        details,
      )
    : todoItem(
        "findings-not-sent",
        `${name} has not been sent its ${count(findings.length, "finding")}.`,
        details,
      );
}
