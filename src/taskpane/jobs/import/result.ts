import { isDamaged } from "../../../core/book/intake";
import type { ImportPreview } from "../../../core/book/import/preview";
import { count, number, problemLine } from "../../../core/words";
import { FILE_KINDS } from "../../../core/files";
import type { Notices } from "../../tasks/notices";

/** Says what an import did, and what was wrong with its files. */
export function tellImported(
  notices: Notices,
  { files, leftOut, warnings, notes, needsConsent }: ImportPreview,
  removed: readonly string[] = [],
): void {
  const records = files.reduce((sum, { entry }) => sum + entry.records, 0);
  const sentences = [
    files.length > 0 && `Read ${count(records, "record")} from ${count(files.length, "file")}.`,
    removed.length > 0 && `Removed ${removed.join(", ")}.`,
    leftOut > 0 &&
      `The sheet shows each report's latest state, which leaves out ${count(leftOut, "record")}. History lists each with its reason.`,
  ].filter(Boolean);
  notices.add(
    "success",
    sentences.join(" ") || "Your choice was saved in the workbook.",
    files.map(
      ({ entry }) =>
        `${entry.name}: ${entry.isExport ? "a spreadsheet of reports" : FILE_KINDS[entry.kind].description}`,
    ),
  );
  for (const { entry } of files) {
    if (entry.problems.length === 0) continue;
    const lines = entry.problems.map((problem) => problemLine({ ...problem, file: entry.name }));
    if (entry.unlistedProblems > 0) {
      lines.push(`And ${number(entry.unlistedProblems)} more. "udsm check" lists them all.`);
    }
    if (isDamaged(entry)) {
      notices.add(
        "error",
        `${entry.name} is damaged or cut short, so records may be missing.`,
        lines,
      );
    } else notices.add("warning", `${entry.name} was read, with a warning.`, lines);
  }
  // After a preview the user has seen the rest.
  if (needsConsent) return;
  if (warnings.count > 0) {
    const text = `The files' history gave ${count(warnings.count, "warning")}.`;
    notices.add("warning", text, warnings.first.map(problemLine));
  }
  if (notes.length > 0)
    notices.add("info", "The dates did not settle the order of the files.", notes);
}
