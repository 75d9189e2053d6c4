import type { Answer } from "../history/answer";
import type { Problem } from "../problem";
import { receivedCode } from "../problem-codes";
import type { Report } from "../records";
import { explainCode } from "../rules";

const SEPARATOR = " | ";
const ERROR_CODE = /^([A-Z]{2}\d{2,3}):/;
const LONGEST_NOTE = 600;

/**
 * CMS's answer in words, for the cell beside its report. Every code is listed, even if there is no
 * room to explain it.
 */
export function responseNote({ disposition, errors, complianceFlags }: Answer): string {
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

/**
 * One warning for each error code in a report's CMS Response cell. They are not errors, since the
 * field may have been corrected since. They end when the report is sent again.
 */
export function responseProblems(report: Report, note: string): Problem[] {
  if (note === "") return [];
  const codes = note.split(SEPARATOR).flatMap((remark) => ERROR_CODE.exec(remark)?.[1] ?? []);
  return [...new Set(codes)].map((code) => {
    const explained = explainCode(code, report.edition);
    const auxiliary = explained?.record === "auxiliary" ? report.auxiliaries[0] : undefined;
    const { file, line } = auxiliary ?? report.detail;
    const isOnRecord = explained?.record !== "auxiliary" || auxiliary !== undefined;
    const message = explained
      ? `CMS rejected this report. ${explained.summary} ${explained.nextStep}`
      : "CMS rejected this report with a code that udsm does not know. Ask your EDI representative at CMS what it means.";
    const field = isOnRecord ? (explained?.field ?? "") : "";
    return { file, line, field, severity: "warning", code: receivedCode(code), message };
  });
}
