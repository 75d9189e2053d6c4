import { Refusal } from "../../../core/problem";
import { count, number } from "../../../core/words";
import type { Question } from "../../state";
import type { ExportResult } from "./engine";
import type { FirstLines } from "../../../core/book/batches/outcome";

const FIRST_ERRORS = 5;

export function linesToShow({ lines, total }: FirstLines, most = lines.length): string[] {
  const shown = lines.slice(0, most);
  return total > shown.length ? [...shown, `And ${number(total - shown.length)} more.`] : shown;
}

/** Throws a Refusal where the job is blocked, or has nothing to write. */
export function refuseIfEmpty({ state, blockers, files, leftOut, hasBatches }: ExportResult): void {
  if (state === "blocked") {
    const text = `Nothing was exported. Correct ${blockers.total === 1 ? "this" : "these"} first:`;
    throw new Refusal([text, ...linesToShow(blockers)].join("\n"));
  }
  if (files.length > 0) return;
  const text = hasBatches
    ? "There is nothing to export: no matched report is new, changed or deleted."
    : "There is nothing to export: no report can go into a file.";
  throw new Refusal([text, ...linesToShow(leftOut)].join("\n"));
}

/** What the user must see before she gets the files, if anything. */
export function questionAbout({
  state,
  errors,
  leftOut,
  cautions,
  clashes,
}: ExportResult): Question | undefined {
  if (state === "ready" && cautions.total === 0) {
    const title = "Are the batch number and date right?";
    const question = {
      title,
      text: "Leave both empty, and udsm takes the next number and today's date.",
      details: clashes,
      choices: ["Export anyway"],
    };
    return clashes.length > 0 ? question : undefined;
  }
  const title =
    errors.total > 0
      ? `Export with ${count(errors.total, "error")}?`
      : leftOut.total > 0
        ? `Export without ${count(leftOut.total, "row")}?`
        : `Export with ${count(cautions.total, "warning")}?`;
  const text = [
    errors.total > 0 && "Cells with errors are written as they are, so the file may be sent back.",
    leftOut.total > 0 && `${count(leftOut.total, "row")} will be left out, as listed below.`,
    cautions.total > 0 && "Read the warnings below before you send the file.",
  ];
  return {
    title,
    text: text.filter(Boolean).join(" "),
    warning: clashes.length > 0 ? clashes.join(" ") : undefined,
    choices: ["Export anyway"],
    details: [
      ...linesToShow(cautions, FIRST_ERRORS),
      ...linesToShow(errors, FIRST_ERRORS),
      ...linesToShow({ ...leftOut, lines: leftOut.lines.map((line) => `Left out: ${line}`) }),
    ],
  };
}

/** Whether the user would now agree to more than she was shown. */
export function isWorse(now: ExportResult, shown: ExportResult): boolean {
  return (["errors", "leftOut", "cautions"] as const).some(
    (list) =>
      now[list].total > shown[list].total ||
      now[list].lines.some((line) => !shown[list].lines.includes(line)),
  );
}
