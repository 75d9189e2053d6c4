import type { Answer } from "../history/answer";
import type { Problem } from "../problem";
import type { Report } from "../records";
import { explainCode } from "../rules";

/** CMS's answer in words, for the cell beside its report. */
export function responseNote({ disposition, errors, complianceFlags }: Answer): string {
  const flags = complianceFlags.map(({ code, summary }) => `Flag ${code}: ${summary}`);
  return [
    ...[disposition, ...errors].map(({ code, summary }) => `${code}: ${summary}`),
    ...flags,
  ].join(" | ");
}

/**
 * Marks the fields that the codes in a report's "CMS Response" cell concern. They are warnings,
 * since the field may have been corrected since; clearing the cell clears them.
 */
export function responseProblems(report: Report, note: string): Problem[] {
  if (note === "") return [];
  return [...new Set(note.match(/\b[A-Z]{2}\d{2,3}(?=:)/g))].flatMap((code) => {
    const explained = explainCode(code, report.edition);
    const record = explained?.record === "auxiliary" ? report.auxiliaries[0] : report.detail;
    if (!explained || !record) return [];
    const { file, line } = record;
    const message = `CMS sent this back: ${explained.summary}`;
    return { file, line, field: explained.field, severity: "warning", code, message };
  });
}
