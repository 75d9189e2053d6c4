import { isAcceptance, type Answer } from "../../history/answer";
import type { Problem } from "../../problem";
import { receivedCode } from "../../problem-codes";
import type { Report } from "../../records";
import { explainCode } from "../../rules";

type AnswerNotes = Readonly<Record<"response" | "responseCodes", string>>;

const SEPARATOR = " | ";
const LONGEST_NOTE = 600;

/**
 * CMS's answer in words, for the cell beside its report. Every code is listed, even if there is no
 * room to explain it.
 */
function responseNote({ disposition, errors, complianceFlags }: Answer): string {
  const flags = complianceFlags.map((flag) => ({ ...flag, code: `Flag ${flag.code}` }));
  const remarks = [disposition, ...errors, ...flags];
  const noteWith = (explained: number): string =>
    remarks
      .map(({ code, summary }, at) => (at < explained ? `${code}: ${summary}` : `${code}: …`))
      .join(SEPARATOR);
  let explained = remarks.length;
  while (explained > 1 && noteWith(explained).length > LONGEST_NOTE) explained--;
  return noteWith(explained);
}

/** Whose record CMS answered: one of this RRE's own, or any other that was imported. */
export type Answered = "own" | "imported";

/** What a row's two cells say of CMS's answer: the words for people, and the codes for udsm. */
export function answerNotes(answer: Answer | undefined, answered: Answered): AnswerNotes {
  if (!answer) return { response: "", responseCodes: "" };
  const codes = [answer.disposition, ...answer.errors].map(({ code }) => code);
  return { response: responseNote(answer), responseCodes: [answered, ...codes].join() };
}

/**
 * Whether CMS returned this code to this RRE. It then has its own to-do item, and needs no warning.
 */
export function isInOwnAnswer(notes: AnswerNotes, code: string): boolean {
  return notes.responseCodes.startsWith("own,") && codesIn(notes).includes(code);
}

/** The disposition, and then the error codes. */
function codesIn({ response, responseCodes }: AnswerNotes): string[] {
  if (response === "") return [];
  return responseCodes ? responseCodes.split(",").slice(1) : migrateFromFormat2(response);
}

/** Formats 1 and 2 had only the words, and format 1 kept no response to write the codes from. */
function migrateFromFormat2(response: string): string[] {
  const errors = response
    .split(SEPARATOR)
    .flatMap((remark) => /^([A-Z]{2}\d{2,3}):/.exec(remark)?.[1] ?? []);
  return [response.slice(0, 2), ...errors];
}

/**
 * One warning for each error code in CMS's answer to a report. They are not errors, since the field
 * may have been corrected since. They end when the report is sent again.
 */
export function responseProblems(report: Report, notes: AnswerNotes): Problem[] {
  const [disposition = "", ...codes] = codesIn(notes);
  const verdict = isAcceptance(disposition)
    ? "CMS accepted this report with an error"
    : "CMS rejected this report";
  return [...new Set(codes)].map((code) => {
    const explained = explainCode(code, report.edition);
    const auxiliary = explained?.record === "auxiliary" ? report.auxiliaries[0] : undefined;
    const { file, line } = auxiliary ?? report.detail;
    const isOnRecord = explained?.record !== "auxiliary" || auxiliary !== undefined;
    const message = explained
      ? `${verdict}. ${explained.summary} ${explained.nextStep}`
      : `${verdict}, and udsm does not know its code. Ask your EDI representative at CMS what it means.`;
    const field = isOnRecord ? (explained?.field ?? "") : "";
    return { file, line, field, severity: "warning", code: receivedCode(code), message };
  });
}
