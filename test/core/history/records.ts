import { historyOf } from "../../../src/core/history/history";
import { submissionOf } from "../../../src/core/history/submission";
import { versionOf } from "../../../src/core/history/version";
import { buildRecord, detailLayouts, responseLayout, textOf } from "../../../src/core/layouts";
import { runToEnd } from "../../../src/core/steps";
import { submission } from "../../builders/estate";
import { detail, type Texts } from "../../builders/records";

/** CMS's answer to a detail, which repeats the detail's person and claim. */
export function answerTo(sent: string, texts: Texts = {}): string {
  const repeated = responseLayout.fields.flatMap(({ key, type }) => {
    const field = type === "reserved" ? undefined : detailLayouts.current.find(key);
    return field ? [[key, textOf(sent, field)]] : [];
  });
  const answer = { recordId: "NGRD", disposition: "01", ...texts };
  return buildRecord(responseLayout, { ...Object.fromEntries(repeated), ...answer });
}

export const REJECTED = { disposition: "SP", error1: "TN99" };

/** Answers between CMS's header and trailer. */
export function response(date: string, answers: string[], rreId = "000054321") {
  const count = String(answers.length).padStart(7, "0");
  const lines = [`NGRH${rreId}NGHPRSP${date}`, ...answers, `NGRT${rreId}NGHPRSP${date}${count}`];
  return lines.map((line) => line.padEnd(responseLayout.length));
}

/** A detail's fields, and beside them its claimant and what CMS answered. */
export type Sent = Record<string, unknown>;

export interface Quarter {
  records: Sent[];
  date?: string;
  rreId?: string;
  isExport?: boolean;
}

/** The history of files q1, q2 and so on, each with its own response. A DCN is its file and line. */
export function historyOfQuarters(...quarters: (Sent[] | Quarter)[]) {
  const versions = [];
  const responses = [];
  quarters.forEach((quarter, i) => {
    const given = Array.isArray(quarter) ? { records: quarter } : quarter;
    const { records, date = `${2020 + i}0115`, rreId = "000054321", isExport } = given;
    const [header] = submission(date, [], rreId);
    const [file, answerFile] = [`q${i + 1}`, `r${i + 1}`];
    const sent = { ...submissionOf(file, "cms", header), isExport };
    const answered = submissionOf(answerFile, "response", header);
    records.forEach(({ claimant, hasErrors, answer, ...texts }, j) => {
      const line = j + 1;
      const text = detail({ dcn: `${file}-${line}`, ...texts });
      const report = { edition: "current" as const, detail: { file, line, text }, auxiliaries: [] };
      versions.push(versionOf(report, sent, { claimant, hasErrors }));
      if (!answer) return;
      responses.push({
        file: answerFile,
        line,
        text: answerTo(text, answer),
        submission: answered,
      });
    });
  });
  const history = runToEnd(historyOf(versions, responses));
  const at = (version) => version && `${version.file}:${version.line}`;
  return {
    ...history,
    live: history.reports.flatMap(({ current }) => at(current) ?? []).sort(),
    accepted: history.reports.flatMap(({ accepted }) => at(accepted) ?? []).sort(),
    codes: history.problems.map((problem) => `${problem.code} ${at(problem)}`),
    fates: history.dropped.map(({ version, why, by }) =>
      [at(version), why, at(by)].join(" ").trim(),
    ),
  };
}
